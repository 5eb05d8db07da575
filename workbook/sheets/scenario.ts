/**
 * The scenario sheet. What most people fill in comes first, and what is still blank or as it was is folded away.
 * The UAV types follow the points, so that a paste too long even for the folded rows breaks a heading that is required.
 */
import { baseId, isOnTheMap, ownTimeZone, parseScenario, pointId, type Scenario } from "../../model";
import { areaAt } from "../cells";
import { dataOf, type SheetDescription, type Style } from "../description";
import { PACKED } from "../packed";
import { heightRows } from "../read/storedHeights";
import { widthFor } from "../textSize";
import { FORMATS, STYLES } from "../theme";
import {
  axisLabels,
  DRIFT_LABEL,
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
import { inputSection, inputTable, optionalSection, placeCells, validate } from "./inputs";
import { Page } from "./page";
import { outlineTable, zoneTables } from "./shapeTables";
import { MAP_COLUMNS, SITE_MAP, siteMapOn } from "./siteMap";

const WIDTHS = { names: 129, values: 96, others: 66 };
/** As many as print legibly across a page. */
const SHOWN_COLUMNS = 11;
const SPARE_POINT_ROWS = { shown: 5, folded: 500 };
/** Of the optional columns that are blank, these are shown while there is room. */
const USEFUL_COLUMNS = ["stock", "altitudeM", "bankDeg", "maxWindKmh"];

const DEFAULTS = parseScenario({ area: { width: 1, height: 1 }, points: [] });

const differs = (field: Field, own: object, usual: object): boolean =>
  shownValue(field, own) !== shownValue(field, usual);

function settings(page: Page, fields: Field[], scenario: Scenario): void {
  const area = areaAt(page.nextRow, 1, fields.length);
  for (const field of fields)
    validate(
      page,
      areaAt(page.add([field.label, shownValue(field, settingsOf(scenario)), field.help ?? ""]), 1),
      field,
    );
  page.style(area, { ...STYLES.input, align: "right" });
  page.style({ ...area, column: 2 }, STYLES.help);
}

/** The columns to show, and those to fold away. */
function fleetColumns({ fleet }: Scenario): [Field[], Field[]] {
  const { turnaroundHours, spares } = DEFAULTS.fleet[0];
  const optional = FLEET_COLUMNS.slice(FIRST_OPTIONAL_FLEET_COLUMN);
  const used = optional.filter((field) => fleet.some((type) => differs(field, type, { turnaroundHours, spares })));
  const useful = optional.filter((field) => USEFUL_COLUMNS.includes(field.key) && !used.includes(field));
  const extra = useful.slice(0, Math.max(0, SHOWN_COLUMNS - FIRST_OPTIONAL_FLEET_COLUMN - used.length));
  const folded = optional.filter((field) => !used.includes(field) && !extra.includes(field));
  return [FLEET_COLUMNS.filter((field) => !folded.includes(field)), folded];
}

function fleetTable(page: Page, scenario: Scenario): void {
  const [shown, folded] = fleetColumns(scenario);
  const fields = [...shown, ...folded];
  inputSection(
    page,
    SECTIONS.fleet,
    "Least capable first. Pale columns are optional, and more are folded away to the right. The default costs are illustrative.",
  );
  const types = scenario.fleet.map((type) => fields.map((field) => shownValue(field, type)));
  const body = inputTable(
    page,
    fields.map(({ label }) => label),
    FIRST_OPTIONAL_FLEET_COLUMN,
    types,
    2,
  );
  fields.forEach((field, column) => validate(page, { ...body, column, columns: 1 }, field));
  const columns = folded.length > 0 ? { first: shown.length, count: folded.length } : undefined;
  page.sheet.folded = { rows: page.sheet.folded?.rows ?? [], columns };
}

function pointsTable(page: Page, { points }: Scenario, axes: string[]): void {
  inputSection(page, SECTIONS.points, "Type or paste them, with your own headers if you like.");
  const rows = points.map((point, i) => [
    pointId(point, i),
    ...placeCells(point),
    ...[point.maxRevisitHours, point.driftKm, point.snapKm].map((value) => value ?? ""),
  ]);
  const headers = ["Name", ...axes, POINT_LIMIT_LABEL, DRIFT_LABEL, POINT_SIZE_LABEL];
  inputTable(page, headers, 3, rows, SPARE_POINT_ROWS.shown + SPARE_POINT_ROWS.folded);
  page.foldFrom(page.nextRow - SPARE_POINT_ROWS.folded);
}

/** The sheet without its map. */
export function describeTables(
  name: string,
  scenario: Scenario,
  notes: string[] = [],
  geographic = isOnTheMap(scenario),
): SheetDescription {
  const { points, bases, fleet, area } = scenario;
  const axes = axisLabels(geographic);
  const names = [...points.map((point) => point.id ?? ""), ...fleet.map((type) => type.name)];
  const others = Array<number>(FLEET_COLUMNS.length - 2).fill(WIDTHS.others);
  const page = new Page(name, [widthFor(names, WIDTHS.names), WIDTHS.values, ...others], {
    landscape: true,
    printedColumns: SHOWN_COLUMNS,
  });
  const line = (text: string, style: Style, height?: number): void =>
    page.style(areaAt(page.add([text], height), 0), style);

  line("Coverage scenario", STYLES.title, 27);
  line(
    `Change any shaded cell, then click Solve. Each + in the margin opens more: under the points, room for ${SPARE_POINT_ROWS.folded} more.`,
    STYLES.note,
  );
  inputSection(page, SECTIONS.settings, "");
  settings(page, MAIN_SETTINGS, scenario);
  for (const { cells, hidden } of scenario.terrain ? heightRows(scenario.terrain) : []) {
    const row = page.add(cells);
    page.style(areaAt(row, 2), STYLES.help);
    if (cells.length > 1) page.style(areaAt(row, 1), { format: FORMATS.stored });
    page.sheet.blocks.push({ row, column: PACKED.column, cells: [hidden] });
  }
  pointsTable(page, scenario, axes);
  if (page.sheet.pageBreaks.length > 0) page.newPage();
  const fleetRow = page.nextRow;
  fleetTable(page, scenario);
  outlineTable(page, scenario, axes);
  zoneTables(page, scenario, axes);
  optionalSection(
    page,
    SECTIONS.bases,
    "Launch sites. With none, they are assumed on the ground to be watched.",
    bases.length > 0,
    () =>
      inputTable(
        page,
        ["Name", ...axes, RUNWAY_LABEL],
        0,
        bases.map((base, i) => [baseId(base, i), ...placeCells(base), base.runwayDeg ?? ""]),
        2,
      ),
  );
  const corners = (area?.corners ?? []).map((corner) => ["", ...placeCells(corner)]);
  optionalSection(
    page,
    SECTIONS.corners,
    "Two opposite corners, in place of the width and height.",
    corners.length > 0,
    () => inputTable(page, ["Corner", ...axes], 0, corners, corners.length > 0 ? 0 : 2),
  );
  const isChanged = MORE_SETTINGS.some(
    (field) => field.key !== "seed" && differs(field, settingsOf(scenario), settingsOf(DEFAULTS)),
  );
  optionalSection(page, SECTIONS.more, "The time limit, the reserve, the seed and other details.", isChanged, () =>
    settings(page, MORE_SETTINGS, scenario),
  );
  if (notes.length > 0) inputSection(page, SECTIONS.notes, "");
  for (const note of notes) page.paragraph(note, STYLES.note);

  inputSection(
    page,
    SECTIONS.map,
    "The hidden columns below this hold the map's shapes. Sweepgrid writes over them.",
    true,
  );
  page.style(areaAt(0, SITE_MAP.column), STYLES.note);
  const firstHidden = page.sheet.blocks.some(({ column }) => column === PACKED.column)
    ? PACKED.column
    : MAP_COLUMNS.first;
  return {
    ...page.sheet,
    // Rows are often added, so the other pages are left to break where they will.
    pageBreaks: page.sheet.pageBreaks.filter((row) => row === fleetRow || row === fleetRow + 1),
    hiddenColumns: { first: firstHidden, count: MAP_COLUMNS.first + MAP_COLUMNS.count - firstHidden },
    printArea: areaAt(0, 0, page.nextRow - 1, PACKED.column),
  };
}

/** `geographic` chooses the headers, for a scenario that has no places yet. */
export function describeScenario(
  name: string,
  scenario: Scenario,
  notes: string[] = [],
  geographic = isOnTheMap(scenario),
): SheetDescription {
  const sheet = describeTables(name, scenario, notes, geographic);
  const { blocks, charts } = siteMapOn(dataOf(sheet));
  return { ...sheet, blocks: [...sheet.blocks, ...blocks], charts };
}

/** For a site that is still to be drawn. */
export const describeBlankScenario = (name: string, settings: Partial<Scenario> = {}): SheetDescription =>
  describeScenario(
    name,
    { ...DEFAULTS, ...settings, area: undefined, turns: "flown", method: "timetable", timeZone: ownTimeZone() },
    [],
    true,
  );
