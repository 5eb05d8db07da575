/** Cells as they are read, and their addresses. Rows and columns count from 0. */

export type Value = string | number | boolean;

/** A cell whose stored value is not what it shows, or is not usable. */
export interface SpecialCell {
  raw: Value;
  /** What to read it as. */
  text: string;
  /** Set if it cannot be read as a number: "a date or time", "the error #N/A". */
  problem?: string;
  /** Set if it is a length of time. */
  hours?: number;
}

/** A blank is "". */
export type Cell = Value | SpecialCell;

export interface SheetData {
  name: string;
  /** From A1. Rows may be short or missing. */
  rows: Cell[][];
  /** Hidden by a filter or by hand. They are in `rows` all the same. */
  hasHiddenRows?: boolean;
  /** Null if this Excel cannot tell. */
  merges?: Area[] | null;
}

export interface Area {
  row: number;
  column: number;
  rows: number;
  columns: number;
}

export const areaAt = (row: number, column: number, rows = 1, columns = 1): Area => ({ row, column, rows, columns });

export const cellAt = (sheet: SheetData, row: number, column: number): Cell => sheet.rows[row]?.[column] ?? "";
export const rawOf = (cell: Cell): Value => (typeof cell === "object" ? cell.raw : cell);

/** Without outer spaces, or the invisible marks that pasted text brings. */
export const textOf = (cell: Cell | undefined): string =>
  (typeof cell === "object" ? cell.text : String(cell ?? "")).replace(/[\u200b\u200e\u200f\ufeff]/g, "").trim();

export const isBlank = (cell: Cell | undefined): boolean => textOf(cell) === "";

export const errorCell = (code: string): SpecialCell => ({ raw: code, text: code, problem: `the error ${code}` });

export const columnName = (column: number): string =>
  (column >= 26 ? columnName(Math.floor(column / 26) - 1) : "") + String.fromCharCode(65 + (column % 26));

export const addressOf = (row: number, column: number): string => `${columnName(column)}${row + 1}`;

export function parseAddress(address: string): { row: number; column: number } {
  const [, letters = "A", digits = "1"] = /([A-Z]+)\$?(\d+)/.exec(address) ?? [];
  return {
    row: Number(digits) - 1,
    column: [...letters].reduce((n, letter) => 26 * n + letter.charCodeAt(0) - 64, 0) - 1,
  };
}

/** `A1:C5`, or `A1` for one cell. */
export function rangeOf({ row, column, rows, columns }: Area): string {
  const first = addressOf(row, column);
  return rows * columns === 1 ? first : `${first}:${addressOf(row + rows - 1, column + columns - 1)}`;
}

export const absoluteRangeOf = (area: Area): string => rangeOf(area).replace(/[A-Z]+|\d+/g, "$$$&");

/** `'Scenario 1'!` */
export const sheetPrefix = (name: string): string => `'${name.replaceAll("'", "''")}'!`;

/** From `A1:C5` or `A1`. */
export function parseRange(range: string): Area {
  const [first, last = first] = range.split(":").map(parseAddress);
  return areaAt(first.row, first.column, last.row - first.row + 1, last.column - first.column + 1);
}
