/** A sketch of a scenario's places, with their extent in words. */
import { boxAround, figure, heightOf, type Place, type Position, type Scenario, widthOf } from "../../model";
import { html, svg } from "./dom";

export async function showSite(holder: HTMLElement, scenario: Scenario): Promise<void> {
  const flat = ({ x = 0, y = 0, lat, lon = 0 }: Place): Position => (lat === undefined ? { x, y } : { x: lon, y: lat });
  const rings = [...(scenario.area?.outline ?? []), ...(scenario.noFly ?? [])].map(({ ring = [] }) => ring.map(flat));
  const points = scenario.points.map(flat);
  const box = boxAround([...rings.flat(), ...points, ...(points.length + rings.length > 0 ? [] : [{ x: 0, y: 0 }])]);
  const scale = 180 / (Math.max(widthOf(box), heightOf(box)) || 1);
  const at = ({ x, y }: Position): string => `${60 + scale * (x - box.x0)} ${190 - scale * (y - box.y0)}`;
  const extent = `From (${figure(box.x0)}, ${figure(box.y0)}) to (${figure(box.x1)}, ${figure(box.y1)})`;
  const outline = svg("path", { class: "outline", d: rings.map((ring) => `M${ring.map(at).join("L")}Z`).join("") });
  const marks = svg("path", { class: "unseen-marks", d: points.map((point) => `M${at(point)}h0`).join("") });
  holder.replaceChildren(
    svg("svg", { viewBox: "0 0 300 200", role: "img", "aria-label": extent }, outline, marks),
    html("p", {}, extent),
  );
}
