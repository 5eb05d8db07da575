/** Importing a file: what was read, what each column is, and where the places lie. */
import type { FileOptions, ShapeUse } from "../../files";
import { counted, figure, isGeographic, pointId, type Scenario } from "../../model";
import { CHOICES } from "../../workbook";
import { addPreview, changePreview, previewFiles, type Use } from "../actions/imports";
import { report } from "../actions/run";
import { type Preview, state, update, watch } from "../state";
import { byId, html, paragraphs } from "./dom";
import { showSite } from "./site";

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
    .map((p, i) => row("td", [pointId(p, i), ...(geographic ? [p.lat, p.lon] : [p.x, p.y]), p.maxRevisitHours ?? ""]));
  const caption =
    points.length > PREVIEW_ROWS
      ? `The first ${PREVIEW_ROWS} of ${counted(points.length, "point")}`
      : counted(points.length, "point");
  const header = row("th", [
    "Name",
    ...(geographic ? ["Latitude", "Longitude"] : ["x (km)", "y (km)"]),
    "Own limit (h)",
  ]);
  return html("table", {}, html("caption", {}, caption), html("thead", {}, header), html("tbody", {}, ...rows));
}

const choice = (
  title: string,
  name: string,
  options: [string, string][],
  chosen: string | undefined,
  ...hints: HTMLElement[]
): HTMLElement =>
  html(
    "label",
    { className: "field" },
    title.slice(0, 60),
    ...hints,
    html(
      "select",
      { name },
      ...options.map(([value, label]) => html("option", { value, selected: value === chosen }, label)),
    ),
  );

const columnList = ({ columns, options }: Preview): HTMLElement[] =>
  columns.map(({ key, header, samples, choice: guessed }) =>
    choice(
      header && header !== key ? `${key}: ${header}` : key,
      key,
      [...CHOICES].map(([value, { label }]) => [value, label]),
      options.choices?.[key] ?? guessed,
      html("small", {}, samples.join(", ").slice(0, 60)),
    ),
  );

const SHAPE_USES: [ShapeUse, string][] = [
  ["ground", "Ground to watch"],
  ["zone", "No-fly zone"],
  ["ignore", "Leave out"],
];
/** A longer list would be of no use in a pane. */
const MAX_SHAPES = 200;

/** Shapes that were given as no-fly zones cannot be ground. */
function partList({ contents: { shapes = [], sheets } = {} }: Preview, areZones: boolean): HTMLElement[] {
  if (sheets && sheets.names.length > 1)
    return [
      choice(
        "Sheet to read",
        "sheet",
        sheets.names.map((name) => [name, name]),
        sheets.read,
      ),
    ];
  return [
    ...shapes
      .slice(0, MAX_SHAPES)
      .map(({ key, name, use }) => choice(name, key, SHAPE_USES.slice(Number(areZones)), use)),
    ...paragraphs(
      shapes.length > MAX_SHAPES
        ? [`The other ${figure(shapes.length - MAX_SHAPES)} are read as the notes below say.`]
        : [],
    ),
  ];
}

function readingOptions(): FileOptions {
  const [crs, encoding, corridor, highest, unit, missing, edge] = [
    "crs",
    "encoding",
    "corridor",
    "highest",
    "height-unit",
    "missing-height",
    "edge",
  ].map((id) => byId<HTMLInputElement>(id).value.trim() || undefined);
  return {
    crs,
    encoding,
    corridorKm: Number(corridor) > 0 ? Number(corridor) : undefined,
    elevation: { unit: unit as "m" | "ft" | undefined, missingM: missing ? Number(missing) : undefined },
    edgeKm: Number(edge) > 0 ? Number(edge) : undefined,
    highestGroundM: highest ? Number(highest) : undefined,
  };
}

export function showImport(): void {
  const [chooser, use] = [byId<HTMLInputElement>("file"), byId<HTMLSelectElement>("use")];
  chooser.disabled = false;
  let files: File[] = [];
  let hasRead = false;
  const read = (): Promise<void> => previewFiles(files, use.value as Use, readingOptions());
  /** What was typed to read the last file or table was for that one alone. */
  const forget = (): void => {
    for (const field of byId("reading").querySelectorAll<HTMLInputElement>("input, select")) field.value = "";
    hasRead = false;
    update({ reading: undefined });
  };
  chooser.onchange = () => {
    if (hasRead) forget();
    files = [...(chooser.files ?? [])];
    // Cleared, so that the same file can be chosen again once it has been mended.
    if (files.length > 0) void read().then(() => (chooser.value = ""));
  };
  use.onchange = () => state.preview && files.length > 0 && read();
  byId("reading").onchange = () => {
    hasRead = false;
    update({ reading: readingOptions() });
    if (state.preview) void changePreview(state.preview, readingOptions());
  };
  byId("part-list").onchange = ({ target }) => {
    const [{ name, value }, { preview }] = [target as HTMLSelectElement, state];
    const change =
      name === "sheet"
        ? { sheet: value, choices: undefined }
        : { shapes: { ...preview?.options.shapes, [name]: value as ShapeUse } };
    if (preview)
      void changePreview(preview, change).then(() =>
        byId("part-list").querySelector<HTMLElement>(`[name="${name}"]`)?.focus(),
      );
  };
  byId("columns").onsubmit = (event) => {
    event.preventDefault();
    const choices = Object.fromEntries(
      [...byId("columns").querySelectorAll("select")].map(({ name, value }) => [name, value]),
    );
    if (state.preview) void changePreview(state.preview, { choices });
  };
  byId("add-preview").onclick = async () => {
    if (state.preview?.source) await addPreview(state.preview);
    if (!state.preview) byId("solve-button").focus();
  };
  byId("drop-preview").onclick = () => {
    update({ preview: undefined });
    chooser.focus();
  };
  watch(["preview"], () => {
    const { preview } = state;
    const source = preview?.source;
    const isNew = byId("preview").hidden;
    byId("preview").hidden = !preview;
    hasRead ||= source !== undefined;
    if (!preview) {
      files = [];
      return forget();
    }
    byId<HTMLDetailsElement>("import").open = true;
    byId("add-preview").hidden = byId("preview-map").hidden = !source;
    byId("column-choice").hidden = preview.columns.length === 0;
    byId<HTMLDetailsElement>("column-choice").open ||= !source;
    const parts = partList(preview, use.value === "noFly");
    byId("part-list").replaceChildren(...parts);
    byId("part-choice").hidden = parts.length === 0;
    byId<HTMLDetailsElement>("part-choice").open ||= !source || parts.length <= 12;
    byId("add-preview").textContent = preview.target === undefined ? "Add as a scenario" : `Add to ${preview.target}`;
    // An unclear table may have been met from the ribbon, with this part of the pane out of sight.
    if (!source && preview.columns.length > 0) byId("column-list").scrollIntoView?.({ block: "center" });
    byId("column-list").replaceChildren(...columnList(preview));
    byId("preview-contents").replaceChildren(
      ...paragraphs(source?.notes ?? []),
      ...(source?.scenario.points.length ? [previewTable(source.scenario)] : []),
    );
    if (source && isNew) byId("preview").scrollIntoView?.({ block: "start" });
    if (source) showSite(byId("preview-map"), source.scenario).catch(report);
  });
}
