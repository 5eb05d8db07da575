/**
 * The scenario sheet. Its tables are stacked with the points last, so that rows can be added to or removed from any.
 */
import { baseId, isOnTheMap, LIMITS, type Place, pointId, type Scenario } from "../../model";
import { type Area, areaAt } from "../cells";
import { pointsChart } from "../charts/points";
import { type Content, ROW_HEIGHT, type SheetDescription } from "../description";
import { STYLES } from "../theme";
import {
  type Field,
  FIRST_OPTIONAL_FLEET_COLUMN,
  FLEET_COLUMNS,
  MAIN_SETTINGS,
  MORE_SETTINGS,
  POINT_LIMIT_LABEL,
  POINT_SIZE_LABEL,
  RUNWAY_LABEL,
  SECTIONS,
  settingsOf,
  shownValue,
} from "../vocabulary";
import { inputSection, inputTable, placeCells, validate } from "./inputs";
import { Page, widthFor } from "./page";
import { noFlyTable, outlineTable } from "./shapeTables";

const CHART_COLUMN = 5;
const SPARE_POINT_ROWS = 10;
/** The chart and the formats reach this far below the last point, for points added later. */
const ROOM_FOR_POINTS = 1000;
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

export function describeScenario(name: string, scenario: Scenario, notes: string[] = []): SheetDescription {
  const { points, bases, fleet, area } = scenario;
  const corners = area?.corners ?? [];
  const geographic = isOnTheMap(scenario);
  const axes = geographic ? ["Latitude", "Longitude"] : ["x (km)", "y (km)"];
  const placed = (id: string, place: Place): Content[] => [id, ...placeCells(place)];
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
  inputSection(page, SECTIONS.settings, "");
  const main = settings(page, MAIN_SETTINGS, scenario);
  inputSection(page, SECTIONS.more, "Optional");
  settings(page, MORE_SETTINGS, scenario);
  const chartRows = page.nextRow - main.row + 1;

  inputSection(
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

  inputSection(page, SECTIONS.corners, "Optional: two opposite corners, in place of the width and height.");
  inputTable(
    page,
    ["Corner", ...axes],
    0,
    corners.map((corner) => placed("", corner)),
    corners.length > 0 ? 0 : 2,
  );
  outlineTable(page, scenario, axes);
  noFlyTable(page, scenario, axes);
  inputSection(
    page,
    SECTIONS.bases,
    "Optional: launch sites. With none, each UAV launches from the middle of its subregion.",
  );
  inputTable(
    page,
    ["Name", ...axes, RUNWAY_LABEL],
    0,
    bases.map((base, i) => [...placed(baseId(base, i), base), base.runwayDeg ?? ""]),
    2,
  );

  inputSection(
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
  if (points.length > 0 || !area?.outline)
    page.placeChart(pointsChart({ x, y }, corner, geographic, chartRows * ROW_HEIGHT), main.row - 1, CHART_COLUMN);
  return { ...page.sheet, pageBreaks: [], landscape: true };
}
