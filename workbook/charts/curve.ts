import { type ComparisonRow, groupBy, maxOf, METHOD_TRAITS } from "../../model";
import { CHART_PREFIX } from "../description";
import { typeColour } from "../theme";
import { type ChartDraft, MARKER_SHAPES, plotIn, scaleUpTo, type SeriesDraft } from "./draft";

const HEIGHT = 240;
const WORDS = { aircraft: "Aircraft on station", cost: "Relative cost" };

/** One figure of the joint methods' plans against the revisit limit. Plans that miss their limit are left out. */
export function curveChart(curve: ComparisonRow[], key: keyof typeof WORDS, width: number): ChartDraft {
  const met = curve.flatMap(({ method, maxRevisitHours, figures }) =>
    figures?.meetsLimits ? { method, x: maxRevisitHours, y: figures[key] } : [],
  );
  const series = [...groupBy(met, (point) => point.method)].map(([method, points], i): SeriesDraft => ({
    name: METHOD_TRAITS[method].label,
    colour: typeColour(i + 1),
    line: { width: 1.5, dashed: i > 0 },
    marker: { shape: MARKER_SHAPES[i], size: 7 },
    inLegend: true,
    points,
  }));
  return {
    name: `${CHART_PREFIX}${key} by limit`,
    title: `${WORDS[key]} against the revisit limit`,
    altText: "The figures in the table at other revisit limits.",
    width,
    height: HEIGHT,
    plot: plotIn(width, HEIGHT),
    x: {
      title: "Revisit limit (h)",
      scale: scaleUpTo(
        maxOf(curve, (row) => row.maxRevisitHours),
        10,
      ),
    },
    y: {
      title: WORDS[key],
      scale: scaleUpTo(
        Math.max(
          key === "aircraft" ? 5 : 0,
          maxOf(met, (point) => point.y),
        ),
      ),
      gridlines: true,
    },
    series,
  };
}
