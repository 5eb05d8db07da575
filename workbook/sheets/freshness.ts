/** A line that says whether an answer still matches its scenario. It is a formula, so it works without the add-in. */
import { type AnyPlan, isTimetable, range, sortedDistinct, sumOf } from "../../model";
import { absoluteRangeOf, type Area, areaAt, cellAt, columnName, rawOf, sheetPrefix } from "../cells";
import type { Content, Formula } from "../description";
import type { Reading } from "../read/reading";
import { digestOf, FRESHNESS_ROW, HIDDEN, UP_TO_DATE } from "../record";
import { CAUTION, SIGNS, STYLES } from "../theme";
import type { Page } from "./page";

/** How many cells differ between two ranges of one shape. LibreOffice needs the numbers made text first. */
export const differences = (a: string, b: Area): string => `SUMPRODUCT(1-EXACT(${a}&"",${absoluteRangeOf(b)}&""))`;

/** Copies the cells that the scenario was read from, and returns an expression that is 0 while they are unchanged. */
function changesTo(page: Page, { sheet, watched }: Reading): string {
  const prefix = sheetPrefix(sheet.name);
  const snapshot: Content[][] = [];
  const terms = watched.map((area) => {
    const copy = areaAt(snapshot.length, HIDDEN.snapshot, area.rows);
    for (const row of range(area.rows)) snapshot.push([rawOf(cellAt(sheet, area.row + row, area.column))]);
    return differences(prefix + absoluteRangeOf(area), copy);
  });
  page.hide(HIDDEN.snapshot, snapshot);
  // Rows added below a table are in none of those ranges, but they change the count of filled cells.
  const columns = sortedDistinct([0, ...watched.map(({ column }) => column)]).at(-1) ?? 0;
  const filled = sumOf(
    sheet.rows.filter(Boolean),
    (row) => row.slice(0, columns + 1).filter((cell) => cell !== "").length,
  );
  const whole = `${prefix}$A:$${columnName(columns)}`;
  // COUNTA would count a formula that gives "", which is read as a blank.
  return `${terms.join("+")}+ABS(ROWS(${whole})*COLUMNS(${whole})-COUNTBLANK(${whole})-${filled})`;
}

/** Adds the line. Its text comes with `fillFreshness` or a link to another sheet's. */
export function freshnessLine(page: Page, content: Content = UP_TO_DATE): void {
  const row = page.paragraph(content, STYLES.note, 3);
  page.sheet.highlights.push({ area: areaAt(row, 0, 1, page.columns), column: 0, sign: SIGNS.caution, ...CAUTION });
}

/** `otherwise` is the formula's value while the scenario is unchanged. */
export function fillFreshness(page: Page, reading: Reading, button: string, otherwise = `"${UP_TO_DATE}"`): void {
  const stale = `"${SIGNS.caution} Out of date: the scenario has been edited or deleted since this sheet was written. Click ${button} again."`;
  const formula: Formula = {
    formula: `=IF(IFERROR(${changesTo(page, reading)},1)>0,${stale},${otherwise})`,
    result: UP_TO_DATE,
  };
  page.set(FRESHNESS_ROW, 0, formula);
}

/** Tells one plan from the next. */
const markOf = (plan: AnyPlan): string =>
  `plan ${digestOf(JSON.stringify([plan.solveSeconds, plan.order, isTimetable(plan) ? [plan.flightHours, plan.stretch] : plan.regions.map((region) => [region.revisitHours, region.sorties])]))}`;

/** Puts the mark on its sheet, or on one that goes with it. */
export function markPlan(page: Page, plan: AnyPlan): Area {
  page.sheet.blocks.push({
    row: 1,
    column: HIDDEN.mark,
    cells: [[markOf(plan)]],
  });
  return areaAt(1, HIDDEN.mark);
}

/** Adds the line, as a copy of a plan sheet's for as long as that holds the same plan. */
export function freshnessOf(page: Page, planSheet: string, plan: AnyPlan): void {
  const [prefix, mark] = [sheetPrefix(planSheet), markPlan(page, plan)];
  const gone = `"${SIGNS.caution} The plan has been deleted, or solved again, since this sheet was written."`;
  const formula = `=IF(IFERROR(${differences(prefix + absoluteRangeOf(mark), mark)},1)>0,${gone},${prefix}${absoluteRangeOf(areaAt(FRESHNESS_ROW, 0))})`;
  freshnessLine(page, { formula, result: UP_TO_DATE });
}

/** So many keep the formula within what a cell holds. */
const MAX_WATCHED_PLANS = 40;

/** Adds the line for a sheet that is made from several plans. */
export function freshnessOfAll(page: Page, solved: { sheet: string; plan: AnyPlan }[]): void {
  const terms = solved
    .slice(0, MAX_WATCHED_PLANS)
    .flatMap(({ sheet, plan }) =>
      [[areaAt(1, HIDDEN.mark), markOf(plan)] as const, [areaAt(FRESHNESS_ROW, 0), UP_TO_DATE] as const].map(
        ([cell, text]) => `(1-EXACT(${sheetPrefix(sheet)}${absoluteRangeOf(cell)},"${text}"))`,
      ),
    );
  const fresh = `Up to date: none of ${solved.length > MAX_WATCHED_PLANS ? `the first ${MAX_WATCHED_PLANS}` : "these"} plans has changed since.`;
  const stale = `${SIGNS.caution} Out of date: a scenario or a plan has changed since this sheet was written.`;
  freshnessLine(page, {
    formula: `=IF(IFERROR(${["0", ...terms].join("+")},1)>0,"${stale}","${fresh}")`,
    result: fresh,
  });
}
