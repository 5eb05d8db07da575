/** The workbook that is open in Excel. Excel has no transactions, so values go first, and are put back if they fail. */
import { listed } from "../../model";
import {
  areaAt,
  type Block,
  type Book,
  type Content,
  FRESHNESS_ROW,
  type SheetDescription,
  SIGNS,
} from "../../workbook";
import { tell } from "../state";
import { ifPossible, patiently } from "./batch";
import { hiddenRange, rangeAt, type Step, valueSteps } from "./cells";
import { drawCharts } from "./charts";
import { clearingLooks, formatLooks } from "./formats";
import { applyLooks, inBatches, look, type Look, onSheet, type Refused } from "./looks";
import { hasHiddenRows, readBlocks, readHeads, readSheet, readStored } from "./read";

/** A formula, like the line that it stands in for, so that the ledger takes it as Sweepgrid's own. */
const UNFINISHED = {
  formula: `="${SIGNS.caution} This sheet is not complete: writing it was interrupted. Solve again."`,
  result: "",
};

async function runSteps(name: string, steps: Step[]): Promise<void> {
  for (const batch of inBatches(steps))
    await onSheet(
      name,
      batch.map(({ apply }) => apply),
    );
}

const small = (apply: Step["apply"]): Step => ({ size: 1000, apply });

/** An answer says that it is not complete until its last value has been written. */
function writingSteps([visible, ...hidden]: Block[], isAnswer: boolean, clearing: Step[] = []): Step[] {
  const line = (content: Content): Step[] =>
    isAnswer ? [...valueSteps({ row: FRESHNESS_ROW, column: 0, cells: [[content]] })] : [];
  const cells = visible.cells.map((row, r) => (isAnswer && r === FRESHNESS_ROW ? [UNFINISHED, ...row.slice(1)] : row));
  return [
    ...line(UNFINISHED),
    ...clearing,
    ...[{ ...visible, cells }, ...hidden].flatMap((block) => [...valueSteps(block)]),
    ...line(visible.cells[FRESHNESS_ROW]?.[0] ?? ""),
  ];
}

async function dress(description: SheetDescription, first: Look[], onRefused: OnRefused): Promise<void> {
  const { name, charts } = description;
  const refusals = [
    ...(await applyLooks(name, [...first, ...formatLooks(description)])),
    ...(await drawCharts(name, charts)),
  ].filter((own) => own.name);
  if (refusals.length > 0) onRefused(name, refusals);
}

type OnRefused = (sheet: string, refusals: Refused[]) => void;

export const bookIn = (onRefused: OnRefused): Book => ({
  heads: readHeads,
  read: readSheet,
  readStored,
  // Under a filter, Excel puts values in the wrong rows.
  whyNotRedrawn: async (name) =>
    (await hasHiddenRows(name)) ? "some of its rows are hidden or filtered out" : undefined,

  async add(description) {
    const { name, blocks, isAnswer } = description;
    await patiently(async ({ workbook }) => void workbook.worksheets.add(name));
    try {
      await runSteps(name, writingSteps(blocks, isAnswer));
    } catch (error) {
      await ifPossible(({ workbook }) => workbook.worksheets.getItem(name).delete());
      throw error;
    }
    await dress(description, [], onRefused);
  },

  async redraw(description, rows) {
    const { name, blocks, columnWidths, hiddenColumns } = description;
    const area = areaAt(0, 0, rows, columnWidths.length);
    const before = await readBlocks(name, area, hiddenColumns);
    const emptying = small((sheet) => {
      for (const range of [rangeAt(sheet, area), ...(hiddenColumns ? [hiddenRange(sheet, hiddenColumns)] : [])])
        range.clear("Contents");
    });
    const unmerging = small((sheet) => rangeAt(sheet, area).unmerge());
    const marked = [...valueSteps({ row: FRESHNESS_ROW, column: 0, cells: [[UNFINISHED]] })];
    await runSteps(name, [unmerging]);
    try {
      await runSteps(name, writingSteps(blocks, true, [emptying, ...marked]));
    } catch (error) {
      await runSteps(name, writingSteps(before, true, [emptying, ...marked])).catch(() => undefined);
      throw error;
    }
    await dress(description, clearingLooks(description, rows), onRefused);
  },

  activate: async (name) =>
    void (await applyLooks(name, [
      look(
        "",
        (sheet) => sheet,
        (sheet) => sheet.activate(),
        (sheet) => rangeAt(sheet, areaAt(0, 0)).select(),
      ),
    ])),
});

export const book = bookIn((sheet, refusals) =>
  tell(
    `Excel refused the ${listed([...new Set(refusals.map(({ name }) => name))])} on ${sheet}. The figures are not affected.`,
  ),
);
