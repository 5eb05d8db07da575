/** Keeps the chart on a scenario sheet in step with its tables. */
import type { Block, SheetData } from "../../workbook";
import { valueSteps } from "../excel/cells";
import { drawCharts } from "../excel/charts";
import { onSheet } from "../excel/looks";
import { sheetWork } from "./run";

/** `sheet` is as it was just read. */
export async function redrawSiteChart(sheet: SheetData): Promise<void> {
  const drawing = (await sheetWork()).freshSiteMap(sheet);
  if (!drawing) return;
  const write = (blocks: Block[]): Promise<void> =>
    onSheet(
      sheet.name,
      blocks.flatMap((block) => [...valueSteps(block)].map(({ apply }) => apply)),
    );
  const [caption, ...shapes] = drawing.blocks;
  try {
    await write(shapes);
    await drawCharts(sheet.name, drawing.charts);
    await write([caption]);
  } catch {
    // Excel refused, as it does on a protected sheet. The caption goes on saying that the chart is out of date.
  }
}
