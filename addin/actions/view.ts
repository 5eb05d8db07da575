/**
 * Keeps the pane in step with the workbook: the active scenario's method, its plan, and the subregion that is picked.
 */
import { type Method, METHOD_TRAITS, METHODS } from "../../model";
import {
  type Area,
  areaAt,
  FRESHNESS_ROW,
  METHOD_SETTING,
  planSheetFor,
  ProblemError,
  problemError,
  readStoredPlan,
  type SheetHead,
  SIGNS,
  subregionRows,
  subregionsOf,
  textOf,
  type Value,
} from "../../workbook";
import { book } from "../excel/book";
import { rangeAt } from "../excel/cells";
import { readSelection, select } from "../excel/selection";
import { type State, state, update } from "../state";

const SETTINGS_AREA = areaAt(0, 0, 80, 2);
const ROW_COLUMNS = 14;

const textsIn = (sheet: string, area: Area): Promise<string[][]> =>
  Excel.run(async (context) => {
    const range = rangeAt(context.workbook.worksheets.getItem(sheet), area).load("values");
    await context.sync();
    return range.values.map((row) => row.map(textOf));
  });

function methodIn(sheet: string, cells: Value[][]): State["method"] {
  const rows = cells.map((row) => row.map((cell) => textOf(cell).toLowerCase()));
  const row = rows.findIndex(([label]) => label === METHOD_SETTING.toLowerCase());
  const typed = rows[row]?.[1] || METHODS[0];
  return row < 0
    ? undefined
    : {
        sheet,
        row,
        value: METHODS.find((method) => [method, METHOD_TRAITS[method].label.toLowerCase()].includes(typed)),
      };
}

async function shownPlan(head: SheetHead | undefined): Promise<State["shown"]> {
  try {
    return head && { sheet: head.name, plan: await readStoredPlan(book, head) };
  } catch (error) {
    // Recheck says so if it is asked to use such a plan. Merely passing over the sheet should not.
    if (error instanceof ProblemError) return undefined;
    throw error;
  }
}

let seen: { sheet: string; scenario?: string } | undefined;

/** All that a click on the sheet in view can change, in one batch. False if another sheet is now in view. */
const glance = ({ sheet, scenario }: NonNullable<typeof seen>): Promise<boolean> =>
  Excel.run(async (context) => {
    const { workbook } = context;
    const cellsOn = (name: string | undefined, area: Area): Excel.Range | undefined =>
      name === undefined ? undefined : rangeAt(workbook.worksheets.getItem(name), area).load("values");
    const active = workbook.worksheets.getActiveWorksheet().load("name");
    const [freshness, settings] = [
      cellsOn(state.shown?.sheet, areaAt(FRESHNESS_ROW, 0)),
      cellsOn(scenario, SETTINGS_AREA),
    ];
    const first =
      sheet === state.shown?.sheet ? workbook.getActiveCell().getEntireRow().getCell(0, 0).load("values") : undefined;
    await context.sync();
    if (active.name !== sheet) return false;
    const [line, id] = [freshness, first].map((range) => textOf(range?.values[0][0]));
    update({
      method: settings && methodIn(scenario ?? "", settings.values),
      outOfDate: line.startsWith(SIGNS.caution) ? line : undefined,
    });
    if (state.shown && subregionsOf(state.shown.plan).some((subregion) => subregion.id === id)) update({ picked: id });
    return true;
  });

async function lookAgain(afresh: boolean): Promise<void> {
  if (!afresh && seen && (await glance(seen).catch(() => false))) return;
  const [{ sheet }, heads] = [await readSelection(), await book.heads()];
  const head = planSheetFor(heads, sheet);
  const owner = (head ?? heads.find(({ name }) => name === sheet))?.mark?.owner ?? sheet;
  seen = { sheet, scenario: heads.find(({ name, isScenario }) => isScenario && name === owner)?.name };
  update({ isOnWhatIf: heads.find(({ name }) => name === sheet)?.mark?.sweepgrid === "what-if" });
  if (afresh || head?.name !== state.shown?.sheet) update({ shown: await shownPlan(head), picked: undefined });
  await glance(seen);
}

let looking = Promise.resolve();
let oneIsWaiting = false;

/**
 * One look at a time, and no more than one waits, however fast the selection moves. A look that fails, as while a cell
 * is being edited, is made good by the next.
 */
export function refreshView(afresh = false): Promise<void> {
  if (oneIsWaiting && !afresh) return looking;
  oneIsWaiting = true;
  return (looking = looking.then(() => {
    oneIsWaiting = false;
    return lookAgain(afresh).catch(() => (seen = undefined));
  }));
}

export async function pickSubregion(id: string): Promise<void> {
  const sheet = state.shown?.sheet;
  update({ picked: id });
  const row = sheet === undefined ? undefined : (await subregionRows(book, sheet)).get(id)?.row;
  if (sheet !== undefined && row !== undefined) await select(sheet, areaAt(row, 0, 1, ROW_COLUMNS));
}

/** Writes the choice to the scenario's own cell, found afresh in case rows have moved. */
export async function chooseMethod(method: Method): Promise<void> {
  const { sheet } = state.method ?? {};
  const place = sheet === undefined ? undefined : methodIn(sheet, await textsIn(sheet, SETTINGS_AREA));
  if (!place) throw problemError("Go to a scenario sheet to choose its method.");
  await Excel.run(async ({ workbook }) => {
    rangeAt(workbook.worksheets.getItem(place.sheet), areaAt(place.row, 1)).values = [[METHOD_TRAITS[method].label]];
  });
}
