/** Generating a scenario, and importing one with a preview. */
import { counted, isGeographic, pointId, type Scenario } from "../../model";
import { addPreview, generate, previewFile } from "../actions/scenarios";
import { state, update, watch } from "../state";
import { byId, html, paragraphs } from "./dom";

const PREVIEW_ROWS = 5;

function previewTable({ points }: Scenario): HTMLElement {
  const geographic = points.some(isGeographic);
  const row = (tag: "th" | "td", cells: (string | number | undefined)[]): HTMLElement =>
    html(
      "tr",
      {},
      ...cells.map((cell) => html(tag, {}, String(typeof cell === "number" ? Number(cell.toFixed(6)) : cell))),
    );
  const rows = points
    .slice(0, PREVIEW_ROWS)
    .map((p, i) => row("td", [pointId(p, i), ...(geographic ? [p.lat, p.lon] : [p.x, p.y])]));
  const caption =
    points.length > PREVIEW_ROWS
      ? `The first ${PREVIEW_ROWS} of ${counted(points.length, "point")}`
      : counted(points.length, "point");
  const header = row("th", ["Name", ...(geographic ? ["Latitude", "Longitude"] : ["x (km)", "y (km)"])]);
  return html("table", {}, html("caption", {}, caption), html("thead", {}, header), html("tbody", {}, ...rows));
}

export function showScenarioTools(): void {
  byId("generator").onsubmit = (event) => {
    event.preventDefault();
    const [points, width, height, seed] = ["points", "width", "height", "seed"].map((id) => {
      const { value } = byId<HTMLInputElement>(id);
      return value === "" ? undefined : Number(value);
    });
    void generate({ points, width, height, seed });
  };
  const chooser = byId<HTMLInputElement>("file");
  chooser.onchange = () => {
    const [file] = chooser.files ?? [];
    // Cleared, so that the same file can be chosen again once it has been mended.
    if (file) void previewFile(file).then(() => (chooser.value = ""));
  };
  byId("add-preview").onclick = () => state.preview && addPreview(state.preview);
  byId("drop-preview").onclick = () => {
    update({ preview: undefined });
    chooser.focus();
  };
  watch(["preview"], () => {
    const { preview } = state;
    byId("preview").hidden = !preview;
    byId("preview-contents").replaceChildren(
      ...(preview ? [...paragraphs(preview.notes), previewTable(preview.scenario)] : []),
    );
  });
}
