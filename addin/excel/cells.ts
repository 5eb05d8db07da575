/** A sheet's values as steps for Office.js. */
import { type Area, areaOfBlock, type Block, columnName, type Content, isFormula, type Run } from "../../workbook";

/** Something to do to a sheet, and about how many characters of a request it takes. */
export interface Step {
  size: number;
  apply(sheet: Excel.Worksheet): void;
}

const PART_SIZE = 500_000;

export const rangeAt = (sheet: Excel.Worksheet, { row, column, rows, columns }: Area): Excel.Range =>
  sheet.getRangeByIndexes(row, column, rows, columns);

/** Excel reads what it is sent as if it were typed. An apostrophe keeps "007", "1-2" and "=1+1" as they are. */
export const typed = (content: Content): unknown =>
  isFormula(content) ? content.formula : typeof content === "string" && content !== "" ? `'${content}` : content;

export function* valueSteps(block: Block): Generator<Step> {
  let [rows, size, first]: [unknown[][], number, number] = [[], 0, block.row];
  for (const [i, line] of block.cells.entries()) {
    rows.push(line.map(typed));
    size += JSON.stringify(rows[rows.length - 1]).length;
    if (size < PART_SIZE && i < block.cells.length - 1) continue;
    const [area, formulas] = [{ ...areaOfBlock(block), row: first, rows: rows.length }, rows];
    yield { size, apply: (sheet) => void (rangeAt(sheet, area).formulas = formulas) };
    [first, rows, size] = [first + rows.length, [], 0];
  }
}

export const hiddenRange = (sheet: Excel.Worksheet, { first, count }: Run): Excel.Range =>
  sheet.getRange(`${columnName(first)}:${columnName(first + count - 1)}`);

export const rowsAt = (sheet: Excel.Worksheet, { first, count }: Run): Excel.Range =>
  sheet.getRange(`${first + 1}:${first + count}`);
