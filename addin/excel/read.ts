/** Reads sheets through Office.js, a part at a time, since Excel on the web allows 5 MB a request. */
import { range } from "../../model";
import {
  type Area,
  areaAt,
  type Block,
  type Cell,
  checkExtent,
  type Content,
  errorCell,
  HEAD,
  HIDDEN,
  kindOf,
  numberCell,
  parseRange,
  type SheetData,
  type SheetDescription,
  type SheetHead,
  type Value,
} from "../../workbook";
import { patiently, supports } from "./batch";
import { hiddenRange, rangeAt } from "./cells";

const CELLS_A_BATCH = 20_000;
/** Fewer blank rows than this cost less to read than another request does. */
const ROWS_BRIDGED = 100;
/** A lone hidden column holds stored text, which format 1 put 30,000 characters to a cell. */
const LONG_CELLS_A_BATCH = 50;
const PLAIN_COLUMNS: number[] = [HIDDEN.snapshot, HIDDEN.chart, HIDDEN.chart + 1, HIDDEN.typed, HIDDEN.typed + 1];
const MAX_FORMULA_CHARACTERS = 8000;

/** Excel may refuse to give the formulas of a range with a very long text in it. Its values then serve. */
async function formulasOrValues<T>(
  read: (property: "formulas" | "values") => Promise<T>,
  isAtFault: () => Promise<boolean>,
): Promise<T> {
  try {
    return await read("formulas");
  } catch (error) {
    if (await isAtFault()) return read("values");
    throw error;
  }
}

const isLong = (rows: Value[][]): boolean =>
  rows.some((row) => row.some((value) => String(value).length > MAX_FORMULA_CHARACTERS));

const readHeadsOf = (names: string[], property: "formulas" | "values"): Promise<Value[][][]> =>
  patiently(async (context) => {
    const heads = names.map((name) =>
      context.workbook.worksheets.getItem(name).getRangeByIndexes(0, 0, HEAD.rows, HEAD.columns).load(property),
    );
    await context.sync();
    return heads.map((head) => head[property]);
  });

export async function readHeads(): Promise<SheetHead[]> {
  const sheets = await patiently(async (context) => {
    const { items } = await loaded(context.workbook.worksheets.load("items/name,items/protection/protected"));
    return items.map(({ name, protection }) => ({ name, isProtected: protection.protected }));
  });
  const oneByOne = async (): Promise<Value[][][]> => {
    const heads: Value[][][] = [];
    for (const { name } of sheets)
      heads.push(
        ...(await formulasOrValues(
          (property) => readHeadsOf([name], property),
          async () => isLong((await readHeadsOf([name], "values"))[0]),
        )),
      );
    return heads;
  };
  const heads = await readHeadsOf(
    sheets.map(({ name }) => name),
    "formulas",
  ).catch(oneByOne);
  return sheets.map((sheet, i) => ({ ...sheet, ...kindOf(heads[i]) }));
}

async function loaded<T extends OfficeExtension.ClientObject>(object: T): Promise<T> {
  await object.context.sync();
  return object;
}

/** The used part of a range, with its cells at their own rows and columns. A blank row is empty. */
async function readUsed(
  sheet: Excel.Worksheet,
  used: Excel.Range,
  property: "formulas" | "values",
  cellsABatch: number,
): Promise<Value[][]> {
  const rows: Value[][] = [];
  if (used.isNullObject) return rows;
  const { rowIndex, columnIndex, rowCount, columnCount } = used;
  const [step, before] = [Math.ceil(cellsABatch / columnCount), Array<Value>(columnIndex).fill("")];
  for (let first = 0; first < rowCount; first += step) {
    const part = sheet.getRangeByIndexes(rowIndex + first, columnIndex, Math.min(step, rowCount - first), columnCount);
    const lines: Value[][] = (await loaded(part.load(property)))[property];
    for (const [r, line] of lines.entries())
      rows[rowIndex + first + r] = line.some((value) => value !== "") ? before.concat(line) : [];
  }
  return rows;
}

const EXTENT = "rowIndex,columnIndex,rowCount,columnCount,rowHidden";

/** A number's format may change its meaning, and text that starts like an error may be one. */
const needsMore = (value: Value): boolean => typeof value === "number" || String(value).startsWith("#");

/** Boxes round the cells that need more than their values. Most of a scenario sheet is blank, and is left out. */
function boxesIn(rows: Value[][]): Area[] {
  const boxes: Area[] = [];
  rows.forEach((line, row) => {
    const [column, end] = [line.findIndex(needsMore), line.findLastIndex(needsMore) + 1];
    if (column < 0) return;
    const last = boxes.at(-1) ?? areaAt(row, column);
    const left = Math.min(last.column, column);
    const joined = areaAt(last.row, left, row + 1 - last.row, Math.max(last.column + last.columns, end) - left);
    const joins =
      boxes.length > 0 && row - last.row - last.rows < ROWS_BRIDGED && joined.rows * joined.columns <= CELLS_A_BATCH;
    if (joins) boxes[boxes.length - 1] = joined;
    else boxes.push(areaAt(row, column, 1, end - column));
  });
  return boxes;
}

async function cellsOf(sheet: Excel.Worksheet, values: Value[][]): Promise<Cell[][]> {
  const rows: Cell[][] = values;
  for (const box of boxesIn(values)) {
    const { valueTypes, numberFormat } = await loaded(rangeAt(sheet, box).load("valueTypes,numberFormat"));
    valueTypes.forEach((types, r) =>
      types.forEach((type, c) => {
        const [line, column] = [rows[box.row + r], box.column + c];
        const value = line[column];
        if (type === "Error") line[column] = errorCell(String(value));
        else if (typeof value === "number") line[column] = numberCell(value, String(numberFormat[r][c]));
      }),
    );
  }
  return rows;
}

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
    return {
      name,
      rows: await cellsOf(sheet, await readUsed(sheet, used, "values", CELLS_A_BATCH)),
      hasHiddenRows: used.rowHidden !== false,
    };
  });

const readColumns = (
  name: string,
  firstColumn: number,
  columns: number,
  property: "formulas" | "values",
): Promise<Value[][]> =>
  patiently(async (context) => {
    const sheet = context.workbook.worksheets.getItem(name);
    const used = await loaded(
      hiddenRange(sheet, { first: firstColumn, count: columns }).getUsedRangeOrNullObject(true).load(EXTENT),
    );
    const isText = columns === 1 && !PLAIN_COLUMNS.includes(firstColumn);
    const rows = await readUsed(sheet, used, property, isText ? LONG_CELLS_A_BATCH : 3 * CELLS_A_BATCH);
    return rows.map((row) => range(columns).map((c) => row[firstColumn + c] ?? ""));
  });

/** A lone column is stored text, and has no formulas. */
export function readStored(name: string, firstColumn: number, columns: number): Promise<Value[][]> {
  const read = (property: "formulas" | "values"): Promise<Value[][]> =>
    readColumns(name, firstColumn, columns, property);
  return columns === 1 ? read("values") : formulasOrValues(read, async () => isLong(await read("values")));
}

/** What an answer's cells hold, in a form that can be written back. */
export async function readBlocks(
  name: string,
  { rows, columns }: Area,
  hidden: SheetDescription["hiddenColumns"],
): Promise<Block[]> {
  const block = async (column: number, width: number, hasFormulas: boolean, height?: number): Promise<Block> => {
    const values = await readColumns(name, column, width, "values");
    const formulas = hasFormulas ? await readColumns(name, column, width, "formulas") : values;
    const contentAt = (row: number, c: number): Content => {
      const [result = "", formula = ""] = [values[row]?.[c], formulas[row]?.[c]];
      return formula === result ? result : { formula: String(formula), result };
    };
    return {
      row: 0,
      column,
      cells: range(height ?? formulas.length).map((row) => range(width).map((c) => contentAt(row, c))),
    };
  };
  const blocks = [await block(0, columns, true, rows)];
  for (const i of range(hidden?.count ?? 0))
    blocks.push(await block((hidden?.first ?? 0) + i, 1, (hidden?.first ?? 0) + i === HIDDEN.link));
  return blocks;
}

export const hasHiddenRows = (name: string): Promise<boolean> =>
  patiently(async ({ workbook }) => {
    const used = await loaded(workbook.worksheets.getItem(name).getUsedRangeOrNullObject(true).load("rowHidden"));
    return !used.isNullObject && used.rowHidden !== false;
  });
