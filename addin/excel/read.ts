/** Reads sheets through Office.js, a part at a time, since Excel on the web allows 5 MB a request. */
import {
  type Cell,
  checkExtent,
  columnName,
  errorCell,
  HEAD,
  kindOf,
  numberCell,
  parseRange,
  type SheetData,
  type SheetHead,
  type Value,
} from "../../workbook";
import { patiently, supports } from "./batch";

const CELLS_A_BATCH = 20_000;
/** A lone hidden column holds stored text, which format 1 put 30,000 characters to a cell. */
const LONG_CELLS_A_BATCH = 50;

export const readHeads = (): Promise<SheetHead[]> =>
  patiently(async (context) => {
    const sheets = context.workbook.worksheets.load("items/name,items/protection/protected");
    await context.sync();
    const heads = sheets.items.map((sheet) => sheet.getRangeByIndexes(0, 0, HEAD.rows, HEAD.columns).load("formulas"));
    await context.sync();
    return sheets.items.map((sheet, i) => ({
      name: sheet.name,
      isProtected: sheet.protection.protected,
      ...kindOf(heads[i].formulas),
    }));
  });

interface Reader<T> {
  properties: string;
  cellsABatch: number;
  cellAt(part: Excel.Range, row: number, column: number): T;
}

/** The used part of a range, with its cells at their own rows and columns. */
async function readUsed<T>(
  sheet: Excel.Worksheet,
  used: Excel.Range,
  { properties, cellsABatch, cellAt }: Reader<T>,
): Promise<T[][]> {
  const rows: T[][] = [];
  if (used.isNullObject) return rows;
  const { rowIndex, columnIndex, rowCount, columnCount } = used;
  const step = Math.ceil(cellsABatch / columnCount);
  for (let first = 0; first < rowCount; first += step) {
    const count = Math.min(step, rowCount - first);
    const part = sheet.getRangeByIndexes(rowIndex + first, columnIndex, count, columnCount).load(properties);
    await sheet.context.sync();
    for (let r = 0; r < count; r++)
      rows[rowIndex + first + r] = Array.from({ length: columnIndex + columnCount }, (_, c) =>
        c < columnIndex ? ("" as T) : cellAt(part, r, c - columnIndex),
      );
  }
  return rows;
}

const EXTENT = "rowIndex,columnIndex,rowCount,columnCount,rowHidden";

const CELLS: Reader<Cell> = {
  properties: "values,valueTypes,numberFormat",
  cellsABatch: CELLS_A_BATCH,
  cellAt(part, row, column) {
    const value = part.values[row][column] as Value;
    if (part.valueTypes[row][column] === "Error") return errorCell(String(value));
    return typeof value === "number" ? numberCell(value, String(part.numberFormat[row][column])) : value;
  },
};

/** Null before ExcelApi 1.13, and past the 512 that it will list. */
const readMerges = async (name: string): Promise<SheetData["merges"]> =>
  !supports("1.13")
    ? null
    : patiently(async (context) => {
        const merged = context.workbook.worksheets
          .getItem(name)
          .getRange()
          .getMergedAreasOrNullObject()
          .load("address");
        await context.sync();
        return merged.isNullObject
          ? []
          : [...merged.address.replace(/'(?:[^']|'')*'/g, "").matchAll(/!([A-Z\d:$]+)/g)].map(([, range]) =>
              parseRange(range),
            );
      }).catch(() => null);

export const readSheet = async (name: string): Promise<SheetData> => ({
  ...(await readCells(name)),
  merges: await readMerges(name),
});

const readCells = (name: string): Promise<SheetData> =>
  patiently(async (context) => {
    const sheet = context.workbook.worksheets.getItem(name);
    const used = sheet.getUsedRangeOrNullObject(true).load(EXTENT);
    await context.sync();
    if (used.isNullObject) return { name, rows: [] };
    checkExtent(name, used.rowIndex + used.rowCount, used.columnIndex + used.columnCount);
    // rowHidden is null when only some rows are.
    return { name, rows: await readUsed(sheet, used, CELLS), hasHiddenRows: used.rowHidden !== false };
  });

export const readStored = (name: string, firstColumn: number, columns: number): Promise<Value[][]> =>
  patiently(async (context) => {
    const sheet = context.workbook.worksheets.getItem(name);
    const whole = sheet.getRange(`${columnName(firstColumn)}:${columnName(firstColumn + columns - 1)}`);
    const used = whole.getUsedRangeOrNullObject(true).load(EXTENT);
    await context.sync();
    const rows = await readUsed<Value>(sheet, used, {
      properties: "formulas",
      cellsABatch: columns === 1 ? LONG_CELLS_A_BATCH : 3 * CELLS_A_BATCH,
      cellAt: (part, row, column) => part.formulas[row][column] as Value,
    });
    return rows.map((row) => row.slice(firstColumn));
  });
