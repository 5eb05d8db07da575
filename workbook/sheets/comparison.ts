/** The comparison sheet: the methods side by side, and the fleet against the revisit limit. */
import { type Comparison, type ComparisonRow, figure, listed, METHOD_TRAITS } from "../../model";
import { curveChart } from "../charts/curve";
import type { SheetDescription } from "../description";
import type { SheetSource } from "../read/reading";
import type { Stamp } from "../record";
import { percent } from "../summary/claims";
import { CAUTION, FORMATS, SIGNS, STYLES } from "../theme";
import { fillFreshness, freshnessLine } from "./freshness";
import { type Column, Page } from "./page";

function limitsOf({ figures }: ComparisonRow): string {
  if (!figures) return `${SIGNS.bad} Not solved`;
  if (!figures.meetsLimits) return `${SIGNS.bad} Not met`;
  return figures.withinRadius ? `${SIGNS.good} Met` : `${SIGNS.bad} Beyond radius`;
}

function proofOf({ figures }: ComparisonRow): string {
  if (!figures) return "";
  if (figures.status === "optimal") return "Proven optimal";
  return figures.gap === null ? "No bound" : `Within ${percent(figures.gap)}`;
}

export const COMPARISON_COLUMNS: Column<ComparisonRow>[] = [
  { header: "Method", value: (row) => METHOD_TRAITS[row.method].label },
  { header: "Revisit limit (h)", value: (row) => row.maxRevisitHours, format: "General" },
  { header: "Aircraft", value: (row) => row.figures?.aircraft, format: FORMATS.count },
  { header: "Airframes", value: (row) => row.figures?.airframes, format: FORMATS.count },
  { header: "Relative cost", value: (row) => row.figures?.cost, format: "General" },
  { header: "Fleet cost", value: (row) => row.figures?.fleetCost, format: "General" },
  { header: "Flight hours", value: (row) => row.figures?.flightHours, format: "#,##0.0" },
  { header: "Worst revisit (h)", value: (row) => row.figures?.worstRevisitHours, format: FORMATS.hours },
  { header: "Limits", value: limitsOf, flagsMisses: true },
  { header: "For its own aim", value: proofOf },
];

export const comparisonFailures = ({ methods, curve }: Comparison): string[] => [
  ...new Set(
    [...methods, ...curve].flatMap(({ method, maxRevisitHours, error }) =>
      error ? `${METHOD_TRAITS[method].label} at ${figure(maxRevisitHours)} h: ${error}` : [],
    ),
  ),
];

/** Which methods do best, of those that meet the limits within every UAV's radius. */
function comparisonAnswer({ methods }: Comparison): string {
  const met = methods.flatMap(({ method, figures }) =>
    figures?.meetsLimits && figures.withinRadius ? { label: `"${METHOD_TRAITS[method].label}"`, ...figures } : [],
  );
  if (met.length === 0) return "No method meets the limits.";
  const best = (words: string, key: "airframes" | "fleetCost"): string => {
    const least = Math.min(...met.map((own) => own[key] ?? Infinity));
    const labels = met.filter((own) => own[key] === least).map(({ label }) => label);
    return labels.length > 0 ? `${words} ${figure(least)}, by ${listed(labels)}. ` : "";
  };
  return (best("The lowest fleet cost is", "fleetCost") + best("The fewest airframes are", "airframes")).trim();
}

export function describeComparison(stamp: Stamp, { reading }: SheetSource, comparison: Comparison): SheetDescription {
  const page = new Page(stamp.name, [90, 51, 48, 57, 51, 45, 51, 54, 99, 93]);
  page.paragraph(`Methods compared for ${reading.sheet.name}`, STYLES.title);
  freshnessLine(page);
  page.paragraph(comparisonAnswer(comparison), { bold: true, size: 13 }, 9);
  page.heading("The methods");
  page.table(COMPARISON_COLUMNS, comparison.methods);
  for (const { label, when } of comparison.methods.map(({ method }) => METHOD_TRAITS[method]))
    page.paragraph(`${label}: ${when}`, STYLES.note);
  for (const failure of comparisonFailures(comparison)) page.paragraph(`${SIGNS.caution} ${failure}`, CAUTION, 3);
  page.gap();
  page.chart(curveChart(comparison.curve, "aircraft", page.width));
  page.chart(curveChart(comparison.curve, "cost", page.width));
  page.heading("At other revisit limits", 14 * 15);
  page.table(COMPARISON_COLUMNS, comparison.curve);
  fillFreshness(page, reading, "Compare");
  return page.stamped(stamp, reading.sheet.name);
}
