/** The first page of every plan sheet, which is a brief for whoever decides: the answer, a map, and then the caveats. */
import {
  type AnyPlan,
  doubtsOf,
  figuresOf,
  isFlownPlan,
  isTimetable,
  METHOD_TRAITS,
  sumOf,
  wholeRoutesOf,
  type Wind,
} from "../../model";
import { absoluteRangeOf, type Area, areaAt } from "../cells";
import { mapChart } from "../charts/map";
import { type Content, ROW_HEIGHT } from "../description";
import { MAX_DRAWN_LANES } from "../drawing";
import type { SheetSource } from "../read/reading";
import { subregionsOf } from "../subregions";
import { assumedLaunchesOf, changeLinesOf, fleetLinesOf, shortSortiesOf, verdictOf } from "../summary/answer";
import { alternativesOf, proofOf } from "../summary/claims";
import { windOfPlanInWords } from "../summary/wind";
import { widthFor } from "../textSize";
import { BAD, CAUTION, FORMATS, GOOD, SIGNS, STYLES } from "../theme";
import { OTHER_WIND } from "../vocabulary";
import { differences } from "./freshness";
import { Page } from "./page";

/** The page is this narrow so that it prints at 9 points or more. */
const PRINTED_COLUMNS = 10;
/** A sheet of an earlier release had this many, which are cleared when it is drawn again. */
const ALL_COLUMNS = 14;
const MAP_HEIGHT = { least: 390, most: 690 };
const HEADING_HEIGHT = 30;

/** A label, a value and its format. */
type Tile = [string, Content, string];

export function planPage(name: string, plan: AnyPlan, title: string): Page {
  const typeWidth = widthFor(
    plan.fleet.map((type) => type.name),
    96,
  );
  const widths = [57, typeWidth, ...Array<number>(7).fill(57), 84];
  const page = new Page(name, [...widths, ...Array<number>(ALL_COLUMNS - PRINTED_COLUMNS).fill(57)], {
    printedColumns: PRINTED_COLUMNS,
  });
  page.paragraph(title, STYLES.title);
  return page;
}

function tilesOf(plan: AnyPlan): Tile[] {
  const { aircraft, airframes, cost, worstRevisitHours } = figuresOf(plan);
  return isTimetable(plan)
    ? [
        ["Airframes that fly", sumOf(plan.order, (line) => line.airframes - line.spare), FORMATS.count],
        ["Routes", wholeRoutesOf(plan).length, FORMATS.count],
        ["Sorties", plan.schedule.length, FORMATS.count],
        ["Flight hours", plan.flightHours, FORMATS.hours],
        ["Longest wait (h)", worstRevisitHours ?? "Never seen", FORMATS.hours],
      ]
    : [
        ["Subregions", subregionsOf(plan).length, FORMATS.count],
        ["Aircraft on station", aircraft, FORMATS.count],
        ["Airframes in all", airframes, FORMATS.count],
        ["Relative cost", cost, "General"],
        ["Worst revisit time (h)", worstRevisitHours ?? "Never", FORMATS.hours],
      ];
}

function keyFigures(page: Page, tiles: Tile[]): void {
  const [labels, values] = [page.add([], 18), page.add([], 30)];
  page.style(areaAt(labels, 0, 1, page.columns), STYLES.tileLabel);
  page.style(areaAt(values, 0, 1, page.columns), STYLES.tileValue);
  for (const [i, [label, value, format]] of tiles.entries()) {
    const column = 2 * i;
    page.set(labels, column, label);
    page.set(values, column, value);
    page.style(areaAt(values, column), { format });
    for (const row of [labels, values]) page.sheet.merges.push(areaAt(row, column, 1, 2));
  }
}

export interface BriefOptions {
  /** What the scenario seldom means, each with where to find it. */
  doubts?: Map<string, string | undefined>;
  showsLanes?: boolean;
  otherWind?: Wind;
}

export const doubtsIn = ({ scenario, reading }: SheetSource): BriefOptions["doubts"] =>
  new Map(
    doubtsOf(scenario).map(({ path, message }) => [
      message,
      reading.addressAt(path) && `${reading.sheet.name}, cell ${reading.addressAt(path)}`,
    ]),
  );

/** The map takes the room that the words leave on the first page. */
export function decisionBrief(
  page: Page,
  plan: AnyPlan,
  { doubts = new Map(), showsLanes, otherWind }: BriefOptions = {},
): void {
  const { good, text } = verdictOf(plan);
  page.paragraph(`${good ? SIGNS.good : SIGNS.bad} ${text}`, { ...(good ? GOOD : BAD), bold: true, size: 14 }, 10);
  for (const [message, place] of doubts)
    page.paragraph(`${SIGNS.caution} ${message}${place ? ` See ${place}.` : ""}`, CAUTION, 3);
  for (const line of changeLinesOf(plan)) page.paragraph(line, { bold: true });
  keyFigures(page, tilesOf(plan));
  const [fleet, ...heights] = fleetLinesOf(plan);
  page.paragraph(fleet, {}, 6);
  const wantsLanes = showsLanes || isFlownPlan(plan);
  const drawsLanes =
    wantsLanes && (isTimetable(plan) || sumOf(plan.regions, ({ lanes }) => lanes.length) <= MAX_DRAWN_LANES);
  const warnings = plan.warnings.filter((own) => !doubts.has(own)).map((own) => `${SIGNS.caution} ${own}`);
  const assumed = [
    ...heights,
    windOfPlanInWords(plan, otherWind && ", in place of the scenario's"),
    ...assumedLaunchesOf(plan),
    ...(isTimetable(plan) ? [] : shortSortiesOf(plan)),
    ...plan.notes,
    `Method: ${METHOD_TRAITS[plan.method].label}. ${proofOf(plan)}`,
    ...alternativesOf(plan),
    ...(wantsLanes && !drawsLanes ? ["There are too many lanes to draw. The exports have them all."] : []),
  ];
  const wordsHeight =
    sumOf(warnings, (line) => page.heightOf(line, CAUTION, 3)) +
    sumOf(assumed, (line) => page.heightOf(line)) +
    HEADING_HEIGHT * (warnings.length > 0 ? 2 : 1);
  const height = Math.max(MAP_HEIGHT.least, Math.min(MAP_HEIGHT.most, page.room - wordsHeight - ROW_HEIGHT));
  page.chart(mapChart(plan, subregionsOf(plan), page.width, drawsLanes, height));
  if (warnings.length > 0) page.heading("What to watch for", 2 * ROW_HEIGHT);
  for (const line of warnings) page.paragraph(line, CAUTION, 3);
  page.heading("What is assumed", 2 * ROW_HEIGHT);
  for (const line of assumed) page.paragraph(line);
}

/** Two cells for a wind to recheck the plan in. Returns their row. */
export function windCells(page: Page, otherWind: Wind | undefined): number {
  const { label, speedColumn, fromColumn } = OTHER_WIND;
  const row = page.add([label]);
  for (const [column, words, value] of [
    [speedColumn, "km/h", otherWind?.speedKmh],
    [fromColumn, "from (°)", otherWind?.fromDeg],
  ] as const) {
    page.set(row, column - 1, words);
    page.set(row, column, value ?? "");
    page.style(areaAt(row, column - 1), { ...STYLES.note, align: "center" });
    page.style(areaAt(row, column), { ...STYLES.input, align: "center" });
  }
  page.set(row, fromColumn + 1, "then click Recheck.");
  page.style(areaAt(row, fromColumn + 1), STYLES.help);
  return row;
}

/** Terms that are 0 while the wind's cells hold what `written` does. */
export const windChanges = (windRow: number, written: Area): string[] =>
  [OTHER_WIND.speedColumn, OTHER_WIND.fromColumn].map((column, i) =>
    differences(absoluteRangeOf(areaAt(windRow, column)), areaAt(written.row + written.rows - 1, written.column + i)),
  );
