/** Changes a few cells of a scenario sheet, and can put back just what they held. */
import { areaAt, type CellChange, problemError, type Run, type SheetChange, type Value } from "../../workbook";
import { ifPossible, patiently, supports } from "./batch";
import { hiddenRange, rangeAt, rowsAt, typed } from "./cells";
import { onSheet } from "./looks";

/** A cell that was written. `before` is as it would be typed. */
export type Written = CellChange & { before: unknown };

/** Under a filter, Excel puts values in the wrong rows. */
const contentsOf = (name: string, cells: CellChange[], inserted?: Run): Promise<{ value: Value; typed: unknown }[]> =>
  patiently(async (context) => {
    const sheet = context.workbook.worksheets.getItem(name);
    if (supports("1.9")) {
      const filter = sheet.autoFilter.load("isDataFiltered");
      await context.sync();
      if (filter.isDataFiltered)
        throw problemError("Some rows are filtered out. Clear the filter, and try again.", name);
    }
    if (inserted) rowsAt(sheet, inserted).insert("Down");
    const ranges = cells.map(({ row, column }) => rangeAt(sheet, areaAt(row, column)).load("values,formulas"));
    await context.sync();
    return ranges.map(({ values: [[value]], formulas: [[formula]] }) => ({
      value,
      typed: formula === value ? typed(value) : formula,
    }));
  });

const write = (name: string, cells: Written[], contentOf: (cell: Written) => unknown): Promise<void> =>
  onSheet(
    name,
    cells.map((cell) => (sheet) => void (rangeAt(sheet, areaAt(cell.row, cell.column)).formulas = [[contentOf(cell)]])),
  );

export async function changeCells(
  name: string,
  { inserted, cells, unfolded, hidden }: SheetChange,
): Promise<Written[]> {
  const old = await contentsOf(name, cells, inserted);
  const written = cells.map((cell, i) => ({ ...cell, before: old[i].typed }));
  try {
    await write(name, written, ({ value }) => typed(value));
  } catch (error) {
    await write(name, written, ({ before }) => before).catch(() => undefined);
    throw error;
  }
  if (unfolded)
    await ifPossible(({ workbook }) => void (rowsAt(workbook.worksheets.getItem(name), unfolded).rowHidden = false));
  if (hidden)
    await ifPossible(
      ({ workbook }) => void (hiddenRange(workbook.worksheets.getItem(name), hidden).columnHidden = true),
    );
  return written;
}

/** False, with nothing changed, if any of the cells has been changed or moved since. */
export async function putBack(name: string, written: Written[]): Promise<boolean> {
  const isAsWritten = (await contentsOf(name, written)).every(({ value }, i) => value === written[i].value);
  if (isAsWritten) await write(name, written, ({ before }) => before);
  return isAsWritten;
}

/** False on a host that has no such event. */
export const onCellsChanged = async (handler: () => void): Promise<boolean> =>
  supports("1.9") && ifPossible(({ workbook }) => void workbook.worksheets.onChanged.add(async () => handler()));
