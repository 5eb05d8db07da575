/** Finds a table of points on a sheet: its columns by their headers or, without any, by what they hold. */
import { groupBy, leastBy, maxOf, range } from "../../../model";
import { addressOf, type Cell, cellAt, columnName, isBlank, type SheetData, textOf } from "../../cells";
import { problemError } from "../../problems";
import { markedAs, readDegrees, readPosition } from "../values/coordinates";
import { attempt, readNumber } from "../values/numbers";
import { UTM_POSITION } from "../values/positions";
import { chosenAmong, type ColumnChoices } from "./choices";
import { isPartOfAngle } from "./companions";
import { headerTexts } from "./headerRows";
import { COORDINATE_SETS, type Header, headersIn, isCoordinate, type Role } from "./headers";
import { type Cells, columnCount } from "./tableCells";

export interface TableLayout extends Cells {
  headerRow?: number;
  columns: Header[];
  notes: string[];
}

const MAX_TITLE_ROWS = 100;

export const titleNotes = (hasTitle: boolean, firstRow: number): string[] =>
  hasTitle ? [`Everything above row ${firstRow + 1} was taken as a title.`] : [];

export const filledRows = (sheet: SheetData, from = 0, to = sheet.rows.length): number[] =>
  range(Math.max(0, to - from))
    .map((i) => from + i)
    .filter((row) => sheet.rows[row]?.some((cell) => !isBlank(cell)));

export const isNumber = (cell: Cell): boolean => attempt(() => readNumber(cell, "km", { mark: "." })) !== undefined;
const isPosition = (cell: Cell): boolean =>
  !isNumber(cell) &&
  !markedAs(cell) &&
  (UTM_POSITION.test(textOf(cell)) || attempt(() => readPosition(cell)) !== undefined);
const isAngle = (cell: Cell): boolean =>
  attempt(() => readDegrees(cell, "lon")) !== undefined || markedAs(cell) !== undefined;
const isMeasure = (cell: Cell): boolean => isNumber(cell) || isAngle(cell);

/** The table under a header row, or undefined if that names no coordinates. */
export function tableUnder(
  sheet: SheetData,
  headerRow: number,
  below: number[],
  choices: ColumnChoices = {},
): TableLayout | undefined {
  if (!headersIn(sheet.rows[headerRow]).some(isCoordinate)) return undefined;
  const cells = { sheet, ...headerTexts(sheet, headerRow, below) };
  const columns = columnsOf(cells, headerRow, choices);
  return columns && { ...cells, headerRow, columns, notes: [] };
}

function columnsOf(cells: Cells, headerRow: number, choices: ColumnChoices): Header[] | undefined {
  const { sheet, texts, rows } = cells;
  const { headers, settled } = chosenAmong(sheet.name, texts, columnCount(cells), choices);
  const isOpen = ({ role, column, text }: Header): boolean =>
    !settled.has(column) &&
    !(
      (role === "lat" || role === "lon") &&
      isPartOfAngle(text) &&
      headersIn(texts.slice(0, column)).some((other) => other.role === role)
    );
  const byRole = groupBy([...headers, ...headersIn(texts).filter(isOpen)], (header) => header.role);
  const has = (header: Header, test: (cell: Cell) => boolean): boolean =>
    rows.some((row) => test(cellAt(sheet, row, header.column)));
  const hasData = (header: Header): boolean => has(header, (cell) => !isBlank(cell));
  // "Location" and "Grid" head columns of names too, so what is under them decides.
  const holds = (header: Header): boolean =>
    header.role === "latLon" || header.role === "lonLat"
      ? header.isChosen || has(header, isPosition) || /mgrs|lat|coord/i.test(header.text)
      : true;
  const named = COORDINATE_SETS.filter((roles) => roles.every((role) => byRole.get(role)?.some(holds)));
  const firstWith = (test: (header: Header) => unknown): Role[] | undefined =>
    named.find((roles) => roles.some((role) => byRole.get(role)?.some(test)));
  const set = firstWith(({ isChosen }) => isChosen) ?? firstWith(hasData) ?? named[0];
  if (!set) return undefined;
  const companions = headers.map(({ role }) => role).filter((role) => /Minutes|Seconds|Side|Zone/.test(role));
  return [...set, ...(["id", "maxRevisitHours", "snapKm", "driftKm"] as const), ...companions].flatMap((role) => {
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

function byHeaders(sheet: SheetData, filled: number[], choices: ColumnChoices): TableLayout | undefined {
  for (const [i, headerRow] of filled.slice(0, MAX_TITLE_ROWS).entries()) {
    const rows = filled.slice(i + 1);
    const table = tableUnder(sheet, headerRow, rows, choices);
    // "Coordinates" above a fuller header is a title, or that header's upper row.
    if (
      !table ||
      (table.columns.filter(isCoordinate).length === 1 && headersIn(sheet.rows[rows[0]]).some(isCoordinate))
    )
      continue;
    const stray = filled.slice(0, i).find((row) => holdsPoint(sheet, row, table.columns));
    if (stray !== undefined)
      throw problemError(
        "This looks like a point, but it is above the headers. Move it below them.",
        sheet.name,
        addressOf(stray, table.columns[0].column),
      );
    return table;
  }
  return undefined;
}

function holdsPoint(sheet: SheetData, row: number, columns: Header[]): boolean {
  const coordinates = columns.filter(isCoordinate);
  return coordinates.every(({ column }) =>
    (coordinates.length > 1 ? isMeasure : isPosition)(cellAt(sheet, row, column)),
  );
}

/**
 * Where no header is known, the header is the first row with words over all the chosen coordinates. Without one, the table
 * starts at the first row that has any. Either way a bad first row is read, and gets its error.
 */
function byChoices(sheet: SheetData, filled: number[], choices: ColumnChoices): TableLayout | undefined {
  for (const [i, row] of filled.slice(0, MAX_TITLE_ROWS).entries()) {
    const texts = Array.from(sheet.rows[row], textOf);
    const hasAll = Object.keys(choices).every(
      (key) => /^[A-Z]{1,2}$/.test(key) || texts.some((text) => text.toLowerCase() === key.toLowerCase()),
    );
    const under = { sheet, texts, rows: filled.slice(i + 1) };
    const chosen = (hasAll && columnsOf(under, row, choices)?.filter(isCoordinate)) || [];
    const cells = chosen.map(({ column }) => cellAt(sheet, row, column));
    const isData = cells.some(cells.length > 1 ? isMeasure : isPosition);
    if (!isData && (cells.length === 0 || cells.some(isBlank) || !filled.some((own) => holdsPoint(sheet, own, chosen))))
      continue;
    // A lone cell may be a title.
    if (!isData && cells.length === 1 && !holdsPoint(sheet, under.rows[0], chosen) && texts.filter(Boolean).length < 2)
      continue;
    const table = isData ? { sheet, texts: [], rows: filled.slice(i) } : { ...under, headerRow: row };
    const notes = titleNotes(i > 0, row);
    return { ...table, columns: columnsOf(table, row, choices) ?? [], notes };
  }
  return undefined;
}

const NAME_THE_COLUMNS = "Put the headers x and y, or lat and lon, above the coordinates.";

function byContent(sheet: SheetData, filled: number[]): TableLayout | undefined {
  const sample = filled.slice(0, 2 * MAX_TITLE_ROWS);
  const mostly = (test: (cell: Cell) => boolean): number[] =>
    range(maxOf(filled, (row) => sheet.rows[row].length)).filter(
      (column) => sample.filter((row) => test(cellAt(sheet, row, column))).length >= sample.length / 2,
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
  const notes = titleNotes(first > 0, rows[0]);
  if (roles[0] === "x")
    notes.push("There are no headers. If these are degrees, put the headers lat and lon above them.");
  return { sheet, texts: [], rows, columns, notes };
}

const isNumbering = (cells: Cell[]): boolean =>
  cells.length > 1 && cells.every((cell, i) => Number(textOf(cell)) === i + 1);

/** Undefined if nothing on the sheet looks like coordinates. */
export function findTable(sheet: SheetData, choices: ColumnChoices = {}): TableLayout | undefined {
  const filled = filledRows(sheet);
  if (filled.length === 0) return undefined;
  const table = byHeaders(sheet, filled, choices);
  if (table || Object.keys(choices).length === 0) return table ?? byContent(sheet, filled);
  const chosen = byChoices(sheet, filled, choices);
  if (!chosen)
    throw problemError(
      "No row has a position in the columns that were chosen. Choose both coordinates, or a whole position.",
      sheet.name,
    );
  return chosen;
}

export const hasHeaders = (sheet: SheetData): boolean => {
  const filled = filledRows(sheet).slice(0, MAX_TITLE_ROWS);
  return filled.some((row) => headersIn(sheet.rows[row]).filter(isCoordinate).length > 1);
};
