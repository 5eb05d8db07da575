/** Text for people. Answers go to standard output; progress and messages to standard error. */
import {
  type AnyPlan,
  figure,
  isFlownPlan,
  isPatrol,
  isTimetable,
  maxOf,
  METHOD_TRAITS,
  type Plan,
  type Timetable,
} from "../model";
import {
  alternativesOf,
  changeLinesOf,
  clockInWords,
  type Column,
  fleetLinesOf,
  NUMBER_COLUMN,
  numberedSorties,
  proofOf,
  shiftOf,
  sortieColumns,
  statusOf,
  subregionsOf,
  UNWATCHED,
  verdictOf,
  visitsInWords,
  windOfPlanInWords,
} from "../workbook";

const MAX_ROWS = 60;

/** A name from a file must not be able to drive the terminal. */
const printable = (text: string): string => text.replace(/[^\P{Cc}\n]/gu, "\ufffd");

/** Rewrites one line in place, on a terminal only. "" clears it. */
export function showStatus(text: string): void {
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${text.slice(0, (process.stderr.columns || 80) - 1)}`);
}

export function say(text: string): void {
  showStatus("");
  console.error(printable(text));
}

/** Columns whose first row of data starts with a digit stand right. */
function tableText(rows: string[][]): string {
  const widths = rows[0].map((_, column) => maxOf(rows, (row) => row[column].length));
  const padded = (cell: string, column: number): string =>
    /^-?\d/.test(rows[1]?.[column]) ? cell.padStart(widths[column]) : cell.padEnd(widths[column]);
  return rows.map((row) => row.map(padded).join("  ").trimEnd()).join("\n");
}

export function columnsText<T>(columns: Column<T>[], items: T[]): string {
  const cell = (value: unknown): string =>
    typeof value === "number" ? figure(value) : typeof value === "string" ? value : "-";
  return printable(
    tableText([
      columns.map(({ header }) => header),
      ...items.map((item) => columns.map(({ value }) => cell(value(item)))),
    ]),
  );
}

const hours = (value: number | null): string => value?.toFixed(2) ?? "-";

const restOf = (count: number): string =>
  count > MAX_ROWS ? `\n... and ${figure(count - MAX_ROWS)} more. --out or --json gives them all.` : "";

function sortiesText(plan: Timetable): string {
  const sorties = numberedSorties(plan).filter(({ isFlown }) => !isFlown);
  const table = columnsText([NUMBER_COLUMN, ...sortieColumns(plan, false)], sorties.slice(0, MAX_ROWS));
  return sorties.length > 0 ? `${clockInWords(plan)}\n${table}${restOf(sorties.length)}` : "";
}

function subregionsText(plan: Plan): string {
  const subregions = subregionsOf(plan);
  const shift = shiftOf(plan);
  const ifThesis = (text: string): string[] => (plan.method === "thesis" ? [text] : []);
  const rows = subregions
    .slice(0, MAX_ROWS)
    .map((s) => [
      s.id,
      `${s.aircraft > 1 ? `${s.aircraft} × ` : ""}${s.uav ?? UNWATCHED}`,
      isPatrol(s)
        ? `a patrol of ${visitsInWords(s.visits, 3)}`
        : `(${figure(s.x0 + shift.x)}, ${figure(s.y0 + shift.y)}) to (${figure(s.x1 + shift.x)}, ${figure(s.y1 + shift.y)})`,
      hours(s.revisitHours),
      ...ifThesis(hours(s.estimateHours)),
      String(s.sorties),
      String(s.airframes),
      statusOf(s),
    ]);
  const headers = [
    "Subregion",
    "UAV type",
    "Corners (km)",
    "Revisit (h)",
    ...ifThesis("Estimate (h)"),
    "Sorties",
    "Airframes",
    "Limit",
  ];
  return tableText([headers, ...rows]) + restOf(subregions.length);
}

export function planText(plan: AnyPlan): string {
  const parts = [
    [
      verdictOf(plan).text,
      ...changeLinesOf(plan),
      ...fleetLinesOf(plan),
      `Method: ${METHOD_TRAITS[plan.method].label}. ${proofOf(plan)}`,
      ...(isFlownPlan(plan) ? [windOfPlanInWords(plan)] : []),
    ].join("\n"),
    isTimetable(plan) ? sortiesText(plan) : subregionsText(plan),
    (plan.zones ?? [])
      .map(
        (zone) => `${zone.id}: ${hours(zone.revisitHours)} h against ${figure(zone.limitHours)} h. ${statusOf(zone)}`,
      )
      .join("\n"),
    [...alternativesOf(plan), ...plan.notes, ...plan.warnings.map((warning) => `Warning: ${warning}`)].join("\n"),
  ];
  return printable(parts.filter(Boolean).join("\n\n"));
}
