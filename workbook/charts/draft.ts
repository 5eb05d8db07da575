/** A chart before its data has been given cells, and the helpers that all charts share. */
import type { Position } from "../../model";
import type { Axis, Box, Chart, Series } from "../description";

export type ChartSpec = Omit<Chart, "row" | "column">;

/** Null breaks the line. */
export type SeriesDraft = Omit<Series, "x" | "y"> & { points: (Position | null)[] };
export type ChartDraft = Omit<ChartSpec, "series"> & { series: SeriesDraft[] };

export type Scale = Required<NonNullable<Axis["scale"]>>;

/** Room around the plot for the title, the axes' labels and the legend below. */
export const MARGINS = { left: 60, top: 33, right: 21, bottom: 69 };

export const plotIn = (width: number, height: number): Box => ({
  left: MARGINS.left,
  top: MARGINS.top,
  width: width - MARGINS.left - MARGINS.right,
  height: height - MARGINS.top - MARGINS.bottom,
});

/** The first of 1, 2, 5, 10, ... that divides the span into at most `ticks` steps. */
export function roundStep(span: number, ticks: number): number {
  const power = 10 ** Math.floor(Math.log10(span / ticks));
  return Number((power * ([1, 2, 5].find((factor) => span / (factor * power) <= ticks + 1e-9) ?? 10)).toPrecision(1));
}

/** From a multiple of the step at or below `low` to one at or above `high`. */
export function scaleOver(low: number, high: number, step: number): Scale {
  const multiple = (count: number): number => Number((count * step).toPrecision(12)) + 0;
  return { min: multiple(Math.floor(low / step + 1e-9)), max: multiple(Math.ceil(high / step - 1e-9)), step };
}

/** From 0 to a little above `high`. */
export const scaleUpTo = (high: number, ticks = 6): Scale =>
  scaleOver(0, 1.05 * (high || 1), roundStep(high || 1, ticks));

/** Separate lines, as one series. */
export const strokes = (lines: Position[][]): (Position | null)[] =>
  lines.flatMap((line) => [...line, null]).slice(0, -1);

export const MARKER_SHAPES = ["circle", "square", "diamond", "triangle"] as const;
