/** The workbook that is open in Excel. */
import { listed } from "../../model";
import { areaAt, type Book, FRESHNESS_ROW, type SheetDescription, SIGNS } from "../../workbook";
import { tell } from "../state";
import { ifPossible, patiently, supports } from "./batch";
import { clearingStep, formatSteps, rangeAt, setUpPrinting, step, type Step, valueSteps } from "./cells";
import { drawCharts } from "./charts";
import { readHeads, readSheet, readStored } from "./read";

/** Excel on the web allows 5 MB a request. Most sheets take one. */
const BATCH_SIZE = 2_000_000;
/** A formula, like the line that it stands in for, so that the ledger takes it as Sweepgrid's own. */
const UNFINISHED = {
  formula: `="${SIGNS.caution} This sheet is not complete: writing it was interrupted. Solve again."`,
  result: "",
};

async function runSteps(name: string, steps: Step[]): Promise<void> {
  for (let next = 0; next < steps.length;) {
    const batch: Step[] = [];
    for (let size = 0; next < steps.length && size < BATCH_SIZE; size += steps[next++].size) batch.push(steps[next]);
    await patiently(async ({ workbook }) => {
      const sheet = workbook.worksheets.getItem(name);
      for (const { apply } of batch) apply(sheet);
    });
  }
}

/** Excel has no transactions. So an answer says that it is not complete until its last part has been written. */
async function draw(description: SheetDescription, first: Step[] = []): Promise<void> {
  const { name, blocks, printArea: isAnswer, charts } = description;
  const [visible, ...hidden] = blocks;
  const [status] = visible.cells[FRESHNESS_ROW] ?? [];
  const cells = isAnswer
    ? visible.cells.map((row, r) => (r === FRESHNESS_ROW ? [UNFINISHED, ...row.slice(1)] : row))
    : visible.cells;
  await runSteps(name, [
    ...first,
    ...[{ ...visible, cells }, ...hidden].flatMap((block) => [...valueSteps(block)]),
    ...formatSteps(description),
  ]);
  const refused = await drawCharts(name, charts);
  if (
    supports("1.9") &&
    !(await ifPossible(({ workbook }) => setUpPrinting(workbook.worksheets.getItem(name), description)))
  )
    refused.push("print settings");
  if (isAnswer) await runSteps(name, [...valueSteps({ row: FRESHNESS_ROW, column: 0, cells: [[status]] })]);
  if (refused.length > 0)
    tell(`This version of Excel refused the ${listed(refused)} on ${name}. The figures are not affected.`);
}

export const book: Book = {
  heads: readHeads,
  read: readSheet,
  readStored,
  canRedraw: () => true,

  async add(description) {
    await patiently(async ({ workbook }) => void workbook.worksheets.add(description.name));
    try {
      await draw(description);
    } catch (error) {
      await ifPossible(({ workbook }) => workbook.worksheets.getItem(description.name).delete());
      throw error;
    }
  },

  redraw: (description, rows) => draw(description, [clearingStep(description, rows)]),

  activate: (name) =>
    runSteps(name, [
      step((sheet) => {
        sheet.activate();
        rangeAt(sheet, areaAt(0, 0)).select();
      }),
    ]),
};
