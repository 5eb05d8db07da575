/** The axes and plot area that keep a map true to scale. */
import { type AnyPlan, heightOf, type Rect, widthOf } from "../../model";
import type { Axis, Box } from "../description";
import { routeKeyOf } from "../subregions";
import { type ChartDraft, MARGINS, plotIn, roundStep, type Scale, scaleOver } from "./draft";

const MIN_PLOT_HEIGHT = 90;
/** The room that is kept for a legend. Its first line is in the chart's margin. */
const LEGEND = { leastLines: 3, mostLines: 5, lineHeight: 18, namesInLine: 4 };
/** A legend names about this much beside the routes: the outline, zones, bases and so on. */
const OTHER_NAMES = 6;

interface View {
  x: Scale;
  y: Scale;
  pointsPerKm: number;
}

/** A tall area gets enough of its surroundings to fill the width, and a flat one enough for the numbers on its axis. */
function viewOf(bounds: Rect, room: Pick<Box, "width" | "height">): View {
  const roughly = Math.min(room.width / widthOf(bounds), room.height / heightOf(bounds));
  const step = roundStep(Math.max(room.width, room.height) / roughly, 18);
  const over = (low: number, high: number, leastKm: number): Scale => {
    const extra = Math.max(0, leastKm - (high - low)) / 2;
    // Ticks count from the lower end, so only that must be a round figure.
    return { ...scaleOver(low - extra, high + extra, step), max: Number((high + extra + step / 4).toPrecision(9)) };
  };
  const y = over(bounds.y0, bounds.y1, MIN_PLOT_HEIGHT / roughly);
  // Rounding its ends widens a scale by up to a step and a quarter.
  const x = over(bounds.x0, bounds.x1, ((y.max - y.min) * room.width) / room.height - 1.25 * step);
  return { x, y, pointsPerKm: Math.min(room.width / (x.max - x.min), room.height / (y.max - y.min)) };
}

function axesOf({ frame: { centre } }: AnyPlan, view: View): [Axis, Axis] {
  const place = centre && `${centre.lat.toFixed(4)}, ${centre.lon.toFixed(4)}`;
  // Without a format, a tick at 0 can show the rounding of those before it.
  const format = (0).toFixed(Math.max(0, -Math.floor(Math.log10(view.x.step) + 1e-9)));
  return [
    { format, title: centre ? `km east of ${place}` : "x (km)", scale: view.x },
    { format, title: centre ? "km north" : "y (km)", scale: view.y },
  ];
}

export interface MapFrame {
  chart: Pick<ChartDraft, "width" | "height" | "plot" | "x" | "y">;
  /** What it shows, the right way up. */
  seen: Rect;
  pointsPerKm: number;
}

export function mapFrameOf(plan: AnyPlan, bounds: Rect, width: number, mostHeight: number): MapFrame {
  const lines = Math.ceil((routeKeyOf(plan).length + OTHER_NAMES) / LEGEND.namesInLine);
  const moreLegend = LEGEND.lineHeight * Math.min(LEGEND.mostLines - 1, Math.max(LEGEND.leastLines, lines) - 1);
  const view = viewOf(bounds, plotIn(width, mostHeight - moreLegend));
  const { pointsPerKm } = view;
  const seen = { x0: view.x.min, y0: view.y.min, x1: view.x.max, y1: view.y.max };
  const plot = { top: MARGINS.top, width: pointsPerKm * widthOf(seen), height: pointsPerKm * heightOf(seen) };
  const [x, y] = axesOf(plan, view);
  const height = plot.height + MARGINS.top + MARGINS.bottom + moreLegend;
  const left = MARGINS.left + (plotIn(width, 0).width - plot.width) / 2;
  return { chart: { width, height, plot: { ...plot, left }, x, y }, seen, pointsPerKm };
}
