/** Where the user is in the workbook. */
import { type Area, areaAt } from "../../workbook";
import { patiently } from "./batch";
import { rangeAt } from "./cells";

export interface Selection {
  sheet: string;
  /** Undefined if a chart, or several ranges, are selected. */
  area?: Area;
}

/** It does not wait for a cell being edited, so a command that starts with it says so at once. */
export async function readSelection(): Promise<Selection> {
  const sheet = await Excel.run(async (context) => {
    const active = context.workbook.worksheets.getActiveWorksheet().load("name");
    await context.sync();
    return active.name;
  });
  const area = await Excel.run(async (context) => {
    const range = context.workbook.getSelectedRange().load("rowIndex,columnIndex,rowCount,columnCount");
    await context.sync();
    return areaAt(range.rowIndex, range.columnIndex, range.rowCount, range.columnCount);
  }).catch(() => undefined);
  return { sheet, area };
}

export const checkNotEditing = async (): Promise<void> => void (await readSelection());

export const select = (name: string, area: Area): Promise<void> =>
  Excel.run(async ({ workbook }) => {
    const sheet = workbook.worksheets.getItem(name);
    sheet.activate();
    rangeAt(sheet, area).select();
  });

/** A sheet keeps its id when it is renamed. */
export const sheetIds = (): Promise<Map<string, string>> =>
  patiently(async (context) => {
    const sheets = context.workbook.worksheets.load("items/id,items/name");
    await context.sync();
    return new Map(sheets.items.map(({ name, id }) => [name, id]));
  });
