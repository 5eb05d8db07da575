/** Accounts for every column of a table: it is read, or named as left out, or it stops the reading. */
import { type LatLon, type Position, range } from "../../../model";
import { cellAt, columnName, isBlank, textOf } from "../../cells";
import type { Reading } from "../reading";
import { quoted } from "../values/numbers";
import { chosenAmong, type ColumnChoices, HOW_TO_CHOOSE } from "./choices";
import { companionsOf } from "./companions";
import { doubtsAbout, doubtsAboutZones } from "./doubts";
import { GRID_NAME, type Header, isCoordinate, mayBeLimit } from "./headers";
import { type Cells, columnCount, valuesIn } from "./tableCells";
import { isNumber, type TableLayout } from "./tableLayout";

export interface TableOptions {
  choices?: ColumnChoices;
  /** The grid that x and y are in. */
  crs?: string;
  /** Makes the conversion from a grid to degrees. Without it, grids are refused. */
  gridOf?(crs: string): Grid;
}

export interface Grid {
  /** In the grid's own unit, or degrees. */
  toDegrees(x: number, y: number): LatLon;
  /** By the datum's shift that holds at `site`. */
  fromDegrees(place: LatLon, site?: LatLon): Position;
  /** Undefined for degrees. */
  unitKm?: number;
  notes: string[];
}

export interface Accounted extends TableLayout {
  leftOut: number[];
}

/** Without a header for names, the first column of text serves. */
function namesAmong(table: Cells, free: number[]): Header[] {
  const column = free.find((own) => {
    const values = valuesIn(table, own);
    return (
      values.some((text) => !isNumber(text)) &&
      new Set(values).size > table.rows.length / 2 &&
      !mayBeLimit(table.texts[own] ?? "")
    );
  });
  return column === undefined ? [] : [{ role: "id", column, rank: 0, text: table.texts[column] ?? "" }];
}

/** Leaves out repeats of the headers, and the further rows of a point whose cells are merged. */
function pointRows({ sheet, headerRow, rows, columns }: TableLayout): number[] {
  const coordinates = columns.filter(isCoordinate);
  const tall = (sheet.merges ?? []).filter(
    (area) => area.rows > 1 && coordinates.some(({ column }) => column === area.column),
  );
  const lower = new Set(
    tall.flatMap((area) =>
      range(Math.min(area.rows, sheet.rows.length) - 1).map((i) => `${area.row + 1 + i} ${area.column}`),
    ),
  );
  const repeats = (row: number, column: number): boolean =>
    headerRow !== undefined &&
    textOf(cellAt(sheet, row, column)) === textOf(cellAt(sheet, headerRow, column)) &&
    !isBlank(cellAt(sheet, row, column));
  const addsNothing = (row: number): boolean =>
    columns.every(
      ({ role, column }) => role === "id" || lower.has(`${row} ${column}`) || isBlank(cellAt(sheet, row, column)),
    );
  return rows.filter(
    (row) =>
      !coordinates.every(({ column }) => repeats(row, column)) &&
      !(lower.has(`${row} ${coordinates[0].column}`) && addsNothing(row)),
  );
}

export const columnWords = ({ texts }: Cells, column: number): string =>
  `${columnName(column)}${texts[column] ? ` (${quoted(texts[column])})` : ""}`;

export function accountedFor(
  reading: Reading,
  given: TableLayout,
  { choices = {}, crs }: TableOptions,
  /** False for a table of a scenario sheet, whose columns are fixed. */
  isOwnTable: boolean,
): Accounted {
  const table = { ...given, rows: pointRows(given) };
  const { settled } = chosenAmong(table.sheet.name, table.texts, columnCount(table), choices);
  const columns = [...table.columns];
  const unread = (): number[] =>
    range(columnCount(table)).filter(
      (column) => !columns.some((header) => header.column === column) && valuesIn(table, column).length > 0,
    );
  const free = (): number[] => unread().filter((column) => !settled.has(column));
  columns.push(...companionsOf(table, columns, free()));
  const doubts = doubtsAbout(
    table,
    columns,
    free(),
    crs !== undefined || columns.some(({ text }) => GRID_NAME.test(text) && columns[0].role === "x"),
  );
  if (isOwnTable) {
    const sure = free().filter((column) => !doubts.some(([own]) => own === column));
    if (!columns.some(({ role }) => role === "id")) columns.push(...namesAmong(table, sure));
    const names = columns.find(({ role }) => role === "id")?.column;
    const unsettled = range(columnCount(table)).filter(
      (column) => sure.includes(column) || (column === names && !settled.has(column)),
    );
    doubts.push(...doubtsAboutZones(table, unsettled, names));
  }
  for (const [column, why] of doubts)
    reading.complain(
      table.headerRow ?? table.rows[0],
      column,
      `Column ${columnWords(table, column)} ${why}. ${isOwnTable ? HOW_TO_CHOOSE : "Mend its header, or clear it."}`,
    );
  for (const { row, column, columns: width } of table.sheet.merges ?? [])
    if (
      width > 1 &&
      columns.some((header) => header.role !== "id" && header.column > column && header.column < column + width) &&
      table.rows.includes(row)
    )
      reading.complain(row, column, "This cell is merged over a column that is read. Unmerge it.");
  return { ...table, columns, leftOut: unread() };
}
