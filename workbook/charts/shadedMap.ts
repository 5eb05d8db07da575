/** The ground shaded by its revisit time. A chart cannot fill a shape, so the shading is square markers edge to edge. */
import { type AnyPlan, fromFrame } from "../../model";
import { CHART_PREFIX } from "../description";
import { drawingOf, uprightBounds } from "../drawing";
import { shadesOf } from "../shading";
import { INK, URGENT_COLOUR } from "../theme";
import type { ChartDraft, SeriesDraft } from "./draft";
import { lineSeries } from "./ground";
import { mapFrameOf } from "./mapFrame";

const HEIGHT = 480;
const SQUARE_POINTS = 7;

export function shadedMap(plan: AnyPlan, width: number): ChartDraft | undefined {
  const { chart, seen, pointsPerKm } = mapFrameOf(plan, uprightBounds(plan), width, HEIGHT);
  const { outline, urgent } = drawingOf(plan, seen, 1 / pointsPerKm, false);
  const shades = shadesOf(plan, seen, SQUARE_POINTS / pointsPerKm).map(({ label, colour, middles }): SeriesDraft => ({
    name: label,
    colour,
    marker: { shape: "square", size: SQUARE_POINTS },
    inLegend: true,
    points: middles,
  }));
  // A map of one colour would say no more than the answer does.
  if (shades.length < 2) return undefined;
  const points = plan.points.filter(({ limitHours }) => limitHours < plan.maxRevisitHours);
  return {
    name: `${CHART_PREFIX}revisit map`,
    title: "How often the ground is seen, at the middle of each square",
    altText: "A map of the ground, darker where it is seen more often. The tables give the worst times.",
    ...chart,
    series: [
      ...shades,
      { ...lineSeries("Outline", INK, 1, outline), inLegend: false },
      lineSeries(
        "Urgent ground",
        URGENT_COLOUR,
        1.5,
        urgent.flatMap(({ rings }) => rings),
      ),
      {
        name: "Urgent points",
        colour: URGENT_COLOUR,
        marker: { shape: "circle", size: 6 },
        inLegend: true,
        points: points.map((point) => fromFrame(plan.frame, point)),
      },
    ],
  };
}
