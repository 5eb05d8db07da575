/** The form that generates a scenario. */
import { generate } from "../actions/scenarios";
import { byId } from "./dom";

export function showGenerator(): void {
  byId("generator").onsubmit = (event) => {
    event.preventDefault();
    const [points, width, height, seed] = ["points", "width", "height", "seed"].map((id) => {
      const { value } = byId<HTMLInputElement>(id);
      return value === "" ? undefined : Number(value);
    });
    void generate({ points, width, height, seed });
  };
}
