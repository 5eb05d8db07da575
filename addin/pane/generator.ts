/** The form that generates a scenario. */
import type { ExampleName } from "../../model";
import { addExample, generate } from "../actions/scenarios";
import { byId } from "./dom";

export function showGenerator(): void {
  for (const button of document.querySelectorAll<HTMLElement>("[data-example]"))
    button.onclick = () => void addExample(button.dataset.example as ExampleName);
  byId("generator").onsubmit = (event) => {
    event.preventDefault();
    const [points, width, height, seed] = ["points", "width", "height", "seed"].map((id) => {
      const { value } = byId<HTMLInputElement>(id);
      return value === "" ? undefined : Number(value);
    });
    void generate({ points, width, height, seed });
  };
}
