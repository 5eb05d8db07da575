/** The rectangles that one aircraft can keep within a limit. Any smaller rectangle can be kept too. */
import { bestRoute } from "../flight/patterns";
import { mostRegions } from "../fleet/posting";
import { heightOf, type Rect, widthOf } from "../geometry";
import { range } from "../lists";
import type { AircraftType, Mission } from "../mission";

/** What a search pays for one aircraft of a type. */
export type Price = (type: AircraftType) => number;

/** Half the tolerance of the final check, so that rounding a region's corners cannot undo it. */
const SLACK = 5e-10;

export const canKeep = (type: AircraftType, limitHours: number, width: number, height: number): boolean =>
  Math.sqrt(width ** 2 + height ** 2) / 2 <= type.radiusKm + SLACK &&
  bestRoute(type, width, height).revisitHours <= limitHours + SLACK;

/** The greatest height, up to `most`, that can be kept at this width. 0 if none. Width and height can be swapped. */
export function tallest(type: AircraftType, limitHours: number, width: number, most: number): number {
  if (canKeep(type, limitHours, width, most)) return most;
  let [low, high] = [0, most];
  if (!canKeep(type, limitHours, width, most * 1e-9)) return 0;
  while (high - low > 1e-10 * Math.min(high, type.swathKm) && high - low > 1e-15 * high) {
    const middle = (low + high) / 2;
    if (canKeep(type, limitHours, width, middle)) low = middle;
    else high = middle;
  }
  // Step back from the edge at which one more lane is needed.
  return Math.max(0, low - SLACK * type.swathKm);
}

/** Nothing is seen during a turn, so no limit shorter than a turn can be met. */
export const couldMeet = (type: AircraftType, limitHours: number): boolean => limitHours > type.turnMinutes / 60 + 1e-9;

/** The types that are in stock and could meet the area's limit somewhere. */
export const usableTypes = ({ fleet, limitHours, missionHours }: Mission): AircraftType[] =>
  fleet.filter((type) => couldMeet(type, limitHours) && mostRegions(type, missionHours) > 0);

/** The fewest equal cells that one type can keep, or undefined if that is more than `most`. */
export function evenGrid(rect: Rect, type: AircraftType, limitHours: number, most: number): Rect[] | undefined {
  const [width, height] = [widthOf(rect), heightOf(rect)];
  const fewest = (side: number, other: number): number => Math.ceil(side / tallest(type, limitHours, other, side));
  const fewestRows = fewest(height, 1e-9);
  let best: [number, number] | undefined;
  for (let columns = fewest(width, 1e-9); columns * fewestRows <= most; columns += Math.ceil(columns / 200)) {
    const rows = fewest(height, width / columns);
    if (columns * rows <= most) [best, most] = [[columns, rows], columns * rows - 1];
  }
  return best && cellsOf(rect, ...best);
}

export function cellsOf({ x0, y0, x1, y1 }: Rect, columns: number, rows: number): Rect[] {
  const lines = (low: number, high: number, parts: number): number[] => [
    ...range(parts).map((i) => low + ((high - low) * i) / parts),
    high,
  ];
  const [xs, ys] = [lines(x0, x1, columns), lines(y0, y1, rows)];
  return range(rows).flatMap((k) =>
    range(columns).map((i) => ({ x0: xs[i], y0: ys[k], x1: xs[i + 1], y1: ys[k + 1] })),
  );
}
