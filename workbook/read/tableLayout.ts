/** Finds a table of points on a sheet: its columns by their headers or, without any, by what they hold. */
import { groupBy, leastBy, maxOf, range } from "../../model";
import { addressOf, type Cell, cellAt, columnName, isBlank, type SheetData, textOf } from "../cells";
import { problemError } from "../problems";
import { markedAs, readDegrees, readPosition } from "./coordinates";
import { type Header, headersIn, type Role } from "./headers";
import { attempt, readNumber } from "./numbers";

export interface TableLayout {
  headerRow?: number;
  /** The rows below the header that are not blank. */
  rows: number[];
  columns: Header[];
  notes: string[];
}

/** In order of preference. */
const COORDINATE_SETS: Role[][] = [["lat", "lon"], ["x", "y"], ["latLon"], ["lonLat"]];
const COORDINATE_ROLES = COORDINATE_SETS.flat();
const MAX_TITLE_ROWS = 100;

export const isCoordinate = ({ role }: Header): boolean => COORDINATE_ROLES.includes(role);

export const filledRows = (sheet: SheetData, from = 0, to = sheet.rows.length): number[] =>
  range(Math.max(0, to - from))
    .map((i) => from + i)
    .filter((row) => sheet.rows[row]?.some((cell) => !isBlank(cell)));

const isNumber = (cell: Cell): boolean => attempt(() => readNumber(cell, "km", { mark: "." })) !== undefined;
const isPosition = (cell: Cell): boolean =>
  !isNumber(cell) && !markedAs(cell) && attempt(() => readPosition(cell)) !== undefined;
const isAngle = (cell: Cell): boolean =>
  attempt(() => readDegrees(cell, "lon")) !== undefined || markedAs(cell) !== undefined;
const isMeasure = (cell: Cell): boolean => isNumber(cell) || isAngle(cell);

/** The columns that a header row names, or undefined if it names no coordinates. */
export function columnsUnder(sheet: SheetData, headerRow: number, rows: number[]): Header[] | undefined {
  const byRole = groupBy(headersIn(sheet.rows[headerRow]), (header) => header.role);
  const has = (header: Header, test: (cell: Cell) => boolean): boolean =>
    rows.some((row) => test(cellAt(sheet, row, header.column)));
  const hasData = (header: Header): boolean => has(header, (cell) => !isBlank(cell));
  // "Location" and "Grid" head columns of names too, so what is under them decides.
  const holds = (header: Header): boolean =>
    header.role === "latLon" || header.role === "lonLat"
      ? has(header, isPosition) || /mgrs|lat|coord/i.test(header.text)
      : true;
  const named = COORDINATE_SETS.filter((roles) => roles.every((role) => byRole.get(role)?.some(holds)));
  const set = named.find((roles) => roles.some((role) => byRole.get(role)?.some(hasData))) ?? named[0];
  if (!set) return undefined;
  return [...set, ...(["id", "maxRevisitHours", "snapKm"] as const)].flatMap((role) => {
    const all = byRole.get(role)?.filter(holds) ?? [];
    const usable = all.some(hasData) ? all.filter(hasData) : all;
    if (usable.length === 0) return [];
    const best = leastBy(usable, (header) => header.rank);
    const rival = usable.find((header) => header !== best && header.rank === best.rank);
    if (!rival || role === "id") return [best];
    const both = `"${best.text}" in column ${columnName(best.column)} and "${rival.text}"`;
    throw problemError(
      `${both} could both be meant. Rename or remove the one that is not.`,
      sheet.name,
      addressOf(headerRow, rival.column),
    );
  });
}

/** Without a header for names, the first column of text serves. */
function withNames(sheet: SheetData, rows: number[], columns: Header[]): Header[] {
  if (columns.some(({ role }) => role === "id")) return columns;
  const isText = (cell: Cell): boolean => !isBlank(cell) && !isNumber(cell);
  const column = range(maxOf(rows, (row) => sheet.rows[row].length)).find(
    (c) =>
      columns.every((header) => header.column !== c) &&
      rows.some((row) => isText(cellAt(sheet, row, c))) &&
      new Set(rows.map((row) => textOf(cellAt(sheet, row, c))).filter(Boolean)).size > rows.length / 2,
  );
  return column === undefined ? columns : [...columns, { role: "id", column, rank: 0, text: "" }];
}

function byHeaders(sheet: SheetData, filled: number[]): TableLayout | undefined {
  for (const [i, headerRow] of filled.slice(0, MAX_TITLE_ROWS).entries()) {
    const rows = filled.slice(i + 1);
    const columns = columnsUnder(sheet, headerRow, rows);
    // A lone cell such as "Coordinates" above a fuller header is a title.
    if (!columns || (columns.length === 1 && rows.length > 0 && columnsUnder(sheet, rows[0], rows.slice(1)))) continue;
    const coordinates = columns.filter(isCoordinate);
    const holdsPoint = (row: number): boolean =>
      coordinates.every(({ column }) => (coordinates.length > 1 ? isMeasure : isPosition)(cellAt(sheet, row, column)));
    const stray = filled.slice(0, i).find(holdsPoint);
    if (stray !== undefined)
      throw problemError(
        "This looks like a point, but it is above the headers. Move it below them.",
        sheet.name,
        addressOf(stray, coordinates[0].column),
      );
    return { headerRow, rows, columns: rows.length > 0 ? withNames(sheet, rows, columns) : columns, notes: [] };
  }
  return undefined;
}

const NAME_THE_COLUMNS = "Put the headers x and y, or lat and lon, above the coordinates.";

function byContent(sheet: SheetData, filled: number[]): TableLayout | undefined {
  const mostly = (test: (cell: Cell) => boolean): number[] =>
    range(maxOf(filled, (row) => sheet.rows[row].length)).filter(
      (column) => filled.filter((row) => test(cellAt(sheet, row, column))).length >= filled.length / 2,
    );
  const [positions, measures] = [mostly(isPosition), mostly(isMeasure)];
  const paired = positions.length === 1 && measures.length < 2;
  const numbered =
    measures.length === 3 && isNumbering(filled.map((row) => cellAt(sheet, row, measures[0])).filter(isNumber));
  const used = paired ? positions : measures.slice(Number(numbered));
  if (!paired && used.length < 2) return undefined;
  if (used.length > 2)
    throw problemError(
      `Columns ${used.slice(0, 8).map(columnName).join(", ")} all hold numbers. ${NAME_THE_COLUMNS}`,
      sheet.name,
      addressOf(filled[0], used[0]),
    );

  // Rows above the first point are titles if they hold one cell. With more, they are headers that were not understood.
  const first = filled.findIndex((row) =>
    used.some((column) => (paired ? isPosition : isMeasure)(cellAt(sheet, row, column))),
  );
  const unknown = filled
    .slice(0, first)
    .find((row) => used.length > 1 && used.every((column) => !isBlank(cellAt(sheet, row, column))));
  if (unknown !== undefined) {
    const names = used.map((column) => `"${textOf(cellAt(sheet, unknown, column))}"`).join(" and ");
    throw problemError(
      `${names} are neither numbers nor known headers. ${NAME_THE_COLUMNS}`,
      sheet.name,
      addressOf(unknown, used[0]),
    );
  }
  const rows = filled.slice(first);
  const marks = rows.map((row) => markedAs(cellAt(sheet, row, used[0])));
  const roles: Role[] = paired
    ? ["latLon"]
    : marks.includes("lon")
      ? ["lon", "lat"]
      : marks.some(Boolean)
        ? ["lat", "lon"]
        : ["x", "y"];
  const columns = used.map((column, i): Header => ({ role: roles[i], column, rank: 0, text: "" }));
  if (numbered) columns.push({ role: "id", column: measures[0], rank: 0, text: "" });
  const notes = first > 0 ? [`Everything above row ${rows[0] + 1} was taken as a title.`] : [];
  if (roles[0] === "x")
    notes.push("There are no headers. If these are degrees, put the headers lat and lon above them.");
  return { rows, columns: withNames(sheet, rows, columns), notes };
}

const isNumbering = (cells: Cell[]): boolean =>
  cells.length > 1 && cells.every((cell, i) => Number(textOf(cell)) === i + 1);

/** Undefined if nothing on the sheet looks like coordinates. */
export function findTable(sheet: SheetData): TableLayout | undefined {
  const filled = filledRows(sheet);
  return filled.length === 0 ? undefined : (byHeaders(sheet, filled) ?? byContent(sheet, filled));
}

export const hasHeaders = (sheet: SheetData): boolean => {
  const filled = filledRows(sheet).slice(0, MAX_TITLE_ROWS);
  return filled.some((row) => headersIn(sheet.rows[row]).filter(isCoordinate).length > 1);
};
