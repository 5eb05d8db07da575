/**
 * The scenario sheet. Its tables are stacked with the points last, so that rows can be added to or removed from any.
 */
import { baseId, isGeographic, LIMITS, type Place, pointId, type Scenario } from "../../model";
import { type Area, areaAt } from "../cells";
import { pointsChart } from "../charts/points";
import { type Content, ROW_HEIGHT, type Rule, type SheetDescription } from "../description";
import { FORMATS, STYLES } from "../theme";
import {
  type Field,
  FIRST_OPTIONAL_FLEET_COLUMN,
  FLEET_COLUMNS,
  MAIN_SETTINGS,
  MORE_SETTINGS,
  POINT_LIMIT_LABEL,
  POINT_SIZE_LABEL,
  SECTIONS,
  settingsOf,
  shownValue,
} from "../vocabulary";
import { Page, widthFor } from "./page";

const CHART_COLUMN = 5;
const SPARE_POINT_ROWS = 10;
/** The chart and the formats reach this far below the last point, for points added later. */
const ROOM_FOR_POINTS = 1000;
const MAY_BE_ZERO = new Set([
  "turnMinutes",
  "cost",
  "turnaroundHours",
  "failuresPer1000Hours",
  "tiltDeg",
  "overlapPercent",
  "clusterKm",
  "snapKm",
]);
const WHOLE = new Set(["stock", "spares", "seed", "version"]);

function validate(page: Page, area: Area, { key, label, kind }: Field): void {
  if (kind === "text") return;
  const [rule, needs]: [Rule, string] = Array.isArray(kind)
    ? [{ choices: kind.map(([, choice]) => choice) }, "one of the choices in the list"]
    : WHOLE.has(key)
      ? [{ atLeast: 0, whole: true }, "a whole number, 0 or more"]
      : MAY_BE_ZERO.has(key)
        ? [{ atLeast: 0 }, "a number, 0 or more"]
        : [{ above: 0 }, "a number above 0"];
  page.sheet.validations.push({ area, rule, message: `${label} must be ${needs}.` });
}

function section(page: Page, title: string, help: string): void {
  const row = page.heading(title, 0);
  page.set(row, 2, help);
  page.style(areaAt(row, 2), STYLES.help);
}

function settings(page: Page, fields: Field[], scenario: Scenario): Area {
  const area = areaAt(page.nextRow, 1, fields.length);
  for (const field of fields)
    validate(
      page,
      areaAt(page.add([field.label, shownValue(field, settingsOf(scenario)), field.help ?? ""]), 1),
      field,
    );
  page.style(area, { ...STYLES.input, align: "right" });
  page.style({ ...area, column: 2 }, STYLES.help);
  return area;
}

/** A table with blank rows to type in. Returns its body. */
function inputTable(page: Page, headers: string[], required: number, rows: Content[][], spareRows: number): Area {
  const header = page.add(headers, (headers.length > 3 ? 2 : 1) * ROW_HEIGHT + 3);
  page.style(areaAt(header, 0, 1, headers.length), STYLES.optionalHeader);
  if (required > 0) page.style(areaAt(header, 0, 1, required), STYLES.header);
  page.style(areaAt(header, 1, 1, headers.length - 1), { align: "right" });
  for (const row of [...rows, ...Array<Content[]>(spareRows).fill([])]) page.add(row);
  const body = areaAt(header + 1, 0, rows.length + spareRows, headers.length);
  page.style(body, STYLES.input);
  page.style({ ...body, columns: 1 }, { format: FORMATS.text });
  return body;
}

export function describeScenario(name: string, scenario: Scenario, notes: string[] = []): SheetDescription {
  const { points, bases, fleet, area } = scenario;
  const corners = area?.corners ?? [];
  const geographic = [...points, ...bases, ...corners].some(isGeographic);
  const axes = geographic ? ["Latitude", "Longitude"] : ["x (km)", "y (km)"];
  const placed = (id: string, { x = 0, y = 0, lat = 0, lon = 0 }: Place): Content[] =>
    geographic ? [id, lat, lon] : [id, x, y];
  const names = [...points.map((point) => point.id ?? ""), ...fleet.map((type) => type.name)];
  const page = new Page(name, [widthFor(names, 129), 102, ...Array<number>(FLEET_COLUMNS.length - 2).fill(78)]);

  page.style(areaAt(page.add(["Coverage scenario"], 27), 0), STYLES.title);
  page.style(
    areaAt(
      page.add([
        "Change any shaded cell, then click Solve. The points are in the last table, where you can paste your own.",
      ]),
      0,
    ),
    STYLES.note,
  );
  for (const note of notes) page.style(areaAt(page.add([note]), 0), STYLES.note);
  section(page, SECTIONS.settings, "");
  const main = settings(page, MAIN_SETTINGS, scenario);
  section(page, SECTIONS.more, "Optional");
  settings(page, MORE_SETTINGS, scenario);
  const chartRows = page.nextRow - main.row + 1;

  section(
    page,
    SECTIONS.fleet,
    "Least capable first; insert rows for more. The default costs are illustrative. Pale columns are optional.",
  );
  const types = fleet.map((type) => FLEET_COLUMNS.map((field) => shownValue(field, type)));
  const fleetBody = inputTable(
    page,
    FLEET_COLUMNS.map(({ label }) => label),
    FIRST_OPTIONAL_FLEET_COLUMN,
    types,
    2,
  );
  FLEET_COLUMNS.forEach((field, column) => validate(page, { ...fleetBody, column, columns: 1 }, field));

  section(page, SECTIONS.corners, "Optional: two opposite corners, in place of the width and height.");
  inputTable(
    page,
    ["Corner", ...axes],
    0,
    corners.map((corner) => placed("", corner)),
    corners.length > 0 ? 0 : 2,
  );
  section(
    page,
    SECTIONS.bases,
    "Optional: launch sites. With none, each UAV launches from the centre of its subregion.",
  );
  inputTable(
    page,
    ["Name", ...axes],
    0,
    bases.map((base, i) => placed(baseId(base, i), base)),
    2,
  );

  section(
    page,
    SECTIONS.points,
    `Up to ${LIMITS.points.toLocaleString("en-US")}. You may paste headers too: x and y, Latitude and Longitude, or MGRS.`,
  );
  const rows = points.map((point, i) => [
    ...placed(pointId(point, i), point),
    point.maxRevisitHours ?? "",
    point.snapKm ?? "",
  ]);
  const body = inputTable(page, ["Name", ...axes, POINT_LIMIT_LABEL, POINT_SIZE_LABEL], 3, rows, SPARE_POINT_ROWS);
  const room = { ...body, rows: Math.min(LIMITS.points, points.length + ROOM_FOR_POINTS), columns: 1 };

  const [x, y] = (geographic ? [2, 1] : [1, 2]).map((column) => ({ ...room, column }));
  const corner = geographic || !area?.width ? undefined : { x: areaAt(main.row, 1), y: areaAt(main.row + 1, 1) };
  page.placeChart(pointsChart({ x, y }, corner, geographic, chartRows * ROW_HEIGHT), main.row - 1, CHART_COLUMN);
  return { ...page.sheet, pageBreaks: [], landscape: true };
}
