import type { Size } from "../../model";
import type { Area } from "../cells";
import { CHART_PREFIX, type Series } from "../description";
import { INK, MUTED } from "../theme";
import { type ChartSpec, plotIn } from "./draft";

type Cells = { x: Area; y: Area };

/** It reads the scenario's own cells and its axes end automatically, so it follows the user's edits. */
export function pointsChart(
  points: Cells,
  corner: Cells | undefined,
  geographic: boolean,
  { width, height }: Size,
): ChartSpec {
  const series: Series[] = [
    { name: "Points", ...points, colour: INK, marker: { shape: "circle", size: 5 }, inLegend: true },
  ];
  if (corner)
    series.push({
      name: "Far corner of the area",
      ...corner,
      colour: MUTED,
      marker: { shape: "x", size: 7 },
      inLegend: true,
    });
  const scale = corner && { min: 0 };
  return {
    name: `${CHART_PREFIX}points`,
    title: "Points of interest",
    altText: "The points in the table beside it.",
    width,
    height,
    plot: plotIn(width, height),
    x: { title: geographic ? "Longitude" : "x (km)", gridlines: true, scale },
    y: { title: geographic ? "Latitude" : "y (km)", gridlines: true, scale },
    series,
  };
}
