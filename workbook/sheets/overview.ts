/** The overview sheet: the user's own scenarios side by side, each with the plan that it has. */
import { type AnyPlan, figuresOf, sumOf } from "../../model";
import type { SheetDescription } from "../description";
import type { Stamp } from "../record";
import { fleetInWords, verdictOf } from "../summary/answer";
import { widthFor } from "../textSize";
import { FORMATS, SIGNS, STYLES } from "../theme";
import { freshnessOfAll } from "./freshness";
import { type Column, Page } from "./page";

export interface OverviewRow {
  scenario: string;
  /** Undefined if it has no plan, or has been changed since. */
  solved?: { sheet: string; plan: AnyPlan };
}

const ofPlan =
  (value: (plan: AnyPlan) => string | number) =>
  ({ solved }: OverviewRow): string | number | undefined =>
    solved && value(solved.plan);

export const OVERVIEW_COLUMNS: Column<OverviewRow>[] = [
  { header: "Scenario", value: ({ scenario }) => scenario },
  { header: "UAVs", value: ofPlan(fleetInWords) },
  { header: "Revisit limit (h)", value: ofPlan((plan) => plan.maxRevisitHours), format: "General" },
  {
    header: "Longest wait (h)",
    value: ofPlan((plan) => figuresOf(plan).worstRevisitHours ?? "Not all seen"),
    format: FORMATS.hours,
  },
  {
    header: "Airframes",
    value: ofPlan(({ order }) => sumOf(order, ({ airframes }) => airframes)),
    format: FORMATS.count,
  },
  { header: "Flight hours", value: ofPlan((plan) => plan.flightHours ?? ""), format: "#,##0.0" },
  { header: "Fleet cost", value: ofPlan((plan) => plan.fleetCost ?? ""), format: "General" },
  {
    header: "Limits",
    value: ({ solved }) =>
      !solved ? "Not solved" : verdictOf(solved.plan).good ? `${SIGNS.good} Met` : `${SIGNS.bad} Not met`,
    flagsMisses: true,
  },
];

export function describeOverview(stamp: Stamp, rows: OverviewRow[]): SheetDescription {
  const [names, fleets] = [
    rows.map(({ scenario }) => scenario),
    rows.map(({ solved }) => (solved ? fleetInWords(solved.plan) : "")),
  ];
  const page = new Page(stamp.name, [widthFor(names, 102), widthFor(fleets, 132), 57, 63, 63, 57, 54, 84]);
  page.paragraph("The scenarios side by side", STYLES.title);
  freshnessOfAll(
    page,
    rows.flatMap(({ solved }) => solved ?? []),
  );
  page.table(OVERVIEW_COLUMNS, rows, { isLast: true });
  if (rows.some(({ solved }) => !solved))
    page.paragraph(
      "Not solved: it has no plan, or was changed since. Click Solve all, and compare them again.",
      STYLES.note,
    );
  page.paragraph("Airframes include spares. Fleet cost does not.", STYLES.note);
  return page.stamped(stamp, rows[0].scenario);
}
