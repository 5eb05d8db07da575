/** The what-if sheet: a row for each question, and the longest wait against the airframes. */
import {
  duration,
  figure,
  figuresOf,
  leastBy,
  maxOf,
  parseScenario,
  type Scenario,
  sumOf,
  type WhatIf,
  type WhatIfRow,
} from "../../model";
import { type Book, scenarioSheetBehind } from "../book";
import { type ChartDraft, plotIn, roundStep, scaleOver, scaleUpTo } from "../charts/draft";
import { lineSeries } from "../charts/ground";
import { CHART_PREFIX, type SheetDescription } from "../description";
import { inFile, problemError } from "../problems";
import type { SheetSource, Source } from "../read/reading";
import { readScenarioSheet } from "../read/scenarioSheet";
import { HIDDEN, type Stamp, unchunked } from "../record";
import { fillFreshness, freshnessLine } from "../sheets/freshness";
import { type Column, Page } from "../sheets/page";
import { fleetInWords } from "../summary/answer";
import { widthFor } from "../textSize";
import { BAD, CAUTION, FORMATS, NAVY, SIGNS, STYLES } from "../theme";

const CHART_HEIGHT = 270;
/** An airframe that shortens the longest wait by less than this share is not worth having. */
const WORTHWHILE_SHARE = 0.1;

const airframesOf = ({ plan }: WhatIfRow): number => sumOf(plan.order, ({ airframes, spare }) => airframes - spare);
const waitOf = ({ plan }: WhatIfRow): number | null => figuresOf(plan).worstRevisitHours;
const stockIn = ({ scenario }: WhatIfRow): number => sumOf(scenario.fleet, ({ stock }) => stock ?? 0);

export const WHAT_IF_COLUMNS: Column<WhatIfRow>[] = [
  { header: "What if", value: ({ label }) => label },
  { header: "Airframes that fly", value: ({ plan }) => fleetInWords(plan) },
  { header: "Longest wait (h)", value: (row) => waitOf(row) ?? "Not all seen", format: FORMATS.hours },
  { header: "Flight hours", value: ({ plan }) => plan.flightHours, format: "#,##0.0" },
  { header: "Fleet cost", value: ({ plan }) => plan.fleetCost, format: "General" },
  {
    header: "Limits",
    value: ({ plan }) => (plan.meetsLimits ? `${SIGNS.good} Met` : `${SIGNS.bad} Not met`),
    flagsMisses: true,
  },
];

export function nextAirframeInWords({ rows }: WhatIf): string {
  const fleets = rows.filter(({ kind }) => kind === "airframes");
  const same = fleets.find((row) => stockIn(row) === airframesOf(rows[0]));
  const best = leastBy(
    fleets.filter((row) => stockIn(row) > airframesOf(rows[0])),
    (row) => waitOf(row) ?? Infinity,
  );
  const [before, after] = [same, best].map((row) => (row ? waitOf(row) : null));
  if (after === null) return "Even with one more airframe, some ground is not seen.";
  if (before === null) return `${best.label} lets all the ground be seen, at least every ${duration(after)}.`;
  const saved = 1 - after / before;
  const now = `Flown as often as they can be, these airframes leave a wait of ${duration(before)}.`;
  return saved < WORTHWHILE_SHARE
    ? `${now} The next airframe does not pay: at best it brings that to ${duration(after)}.`
    : `${now} The next airframe still pays: "${best.label}" brings that to ${duration(after)}, ${Math.floor(100 * saved)}% less.`;
}

function waitChart({ rows }: WhatIf, width: number): ChartDraft {
  const points = rows
    .flatMap((row) =>
      row.kind === "airframes" && waitOf(row) !== null ? { x: stockIn(row), y: waitOf(row) as number } : [],
    )
    .sort((a, b) => a.x - b.x);
  const [limit, most] = [
    rows[0].scenario.maxRevisitHours,
    1 +
      Math.max(
        1,
        maxOf(points, ({ x }) => x),
      ),
  ];
  return {
    name: `${CHART_PREFIX}wait by airframes`,
    title: "The longest wait against the number of airframes",
    altText: "The rows of the table that have one airframe fewer, the same and one more.",
    width,
    height: CHART_HEIGHT,
    plot: plotIn(width, CHART_HEIGHT),
    x: { title: "Airframes", scale: scaleOver(0, most, Math.max(1, roundStep(most, 12))) },
    y: {
      title: "Hours",
      scale: scaleUpTo(
        Math.max(
          limit,
          maxOf(points, ({ y }) => y),
        ),
      ),
      gridlines: true,
    },
    series: [
      { name: "Flown as often as can be", colour: NAVY, marker: { shape: "circle", size: 8 }, inLegend: true, points },
      lineSeries(`Limit, ${figure(limit)} h`, BAD.colour, 1.5, [[0, most].map((x) => ({ x, y: limit }))], true),
    ],
  };
}

/** A row's label, and the fields in which its scenario differs from the first. Null is a field that it does without. */
type StoredRow = [label: string, changes: Record<string, unknown>];

function changesIn({ label, scenario }: WhatIfRow, first: Scenario): StoredRow {
  const keys = Object.keys({ ...first, ...scenario }) as (keyof Scenario)[];
  const changed = keys.filter((key) => JSON.stringify(first[key]) !== JSON.stringify(scenario[key]));
  return [label, Object.fromEntries(changed.map((key) => [key, scenario[key] ?? null]))];
}

/** The scenario of one row: the one that was asked about, as it now stands, with that row's change. @throws ProblemError */
export async function whatIfRowAt(book: Book, sheet: string, row: number): Promise<Source> {
  const heads = await book.heads();
  const shift = heads.find(({ name }) => name === sheet)?.mark?.shift ?? 0;
  const stored = unchunked(await book.readStored(sheet, HIDDEN.state + shift, 1));
  if (!stored.startsWith("[["))
    throw problemError("This sheet does not hold its rows' scenarios. Click What if again.", sheet);
  const selected = (await book.readStored(sheet, shift, 1))[row]?.[0];
  const [label, changes] = (JSON.parse(stored) as StoredRow[]).find(([own]) => own === selected) ?? [];
  if (!changes) throw problemError("Select a cell in one of the table's rows first.", sheet);
  const owner = scenarioSheetBehind(heads, sheet);
  const fields = Object.entries({ ...readScenarioSheet(await book.read(owner)).scenario, ...changes });
  const scenario = inFile(owner, () => parseScenario(Object.fromEntries(fields.filter(([, value]) => value !== null))));
  return { scenario, notes: [`${owner}, with this change: ${label}.`] };
}

export function describeWhatIf(stamp: Stamp, { reading }: SheetSource, answer: WhatIf): SheetDescription {
  const fleets = answer.rows.map(({ plan }) => fleetInWords(plan));
  const page = new Page(stamp.name, [228, widthFor(fleets, 108), 66, 60, 54, 78]);
  page.paragraph(`What-ifs for ${reading.sheet.name}`, STYLES.title);
  freshnessLine(page);
  page.paragraph(nextAirframeInWords(answer), { bold: true, size: 13 }, 6);
  page.table(WHAT_IF_COLUMNS, answer.rows);
  page.paragraph(
    "Each row had only a part of the time limit, so solving it alone may do a little better. Rows that change the airframes keep no spares. To go on from a row, select it and click Make the selected row a scenario, in the pane.",
    STYLES.note,
  );
  for (const note of answer.notes) page.paragraph(`${SIGNS.caution} ${note}`, CAUTION, 3);
  page.gap();
  page.chart(waitChart(answer, page.width));
  fillFreshness(page, reading, "What if");
  page.store(HIDDEN.state, JSON.stringify(answer.rows.map((row) => changesIn(row, answer.rows[0].scenario))));
  return page.stamped(stamp, reading.sheet.name);
}
