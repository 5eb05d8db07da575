import { maxOf } from "../../../model";
import { cellAt, isBlank, type SheetData, textOf } from "../../cells";

/** A table's cells, before it is known what its columns are. */
export interface Cells {
  sheet: SheetData;
  /** The header of each column, from one row or two. */
  texts: string[];
  /** The rows below the header that are not blank. */
  rows: number[];
}

export const valuesIn = ({ sheet, rows }: Cells, column: number): string[] =>
  rows.map((row) => textOf(cellAt(sheet, row, column))).filter(Boolean);

export const columnCount = ({ sheet, rows, texts }: Cells): number =>
  Math.max(
    texts.length,
    maxOf(rows, (row) => sheet.rows[row].length),
  );

/** In a text file, a row wider than the first has a separator inside a value, and its values are in the wrong columns. */
export function tooWideRows(
  { sheet, headerRow, rows, texts }: Cells & { headerRow?: number },
  delimiter: string,
): { row: number; column: number; message: string }[] {
  const width = Math.max(texts.length, sheet.rows[headerRow ?? rows[0]].length);
  const message = `This row has more values than the first. Put quotes around any value with a "${delimiter}" in it.`;
  return rows
    .filter((row) => sheet.rows[row].slice(width).some((cell) => !isBlank(cell)))
    .map((row) => ({ row, column: width, message }));
}
