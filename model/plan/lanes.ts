import { range } from "../basics/lists";
import { type Rect, spanOf } from "../space/geometry";
import type { Lane, Route } from "./plan";

/** Two lanes over a strip barely wider than the swath are still kept apart, so that each has ground of its own. */
const MIN_SPACING_KM = 1e-4;

export const laneSpacing = (acrossKm: number, swathKm: number, laneCount: number): number =>
  laneCount > 1 ? Math.max((acrossKm - swathKm) / (laneCount - 1), Math.min(MIN_SPACING_KM, acrossKm / laneCount)) : 0;

/** How many entries `lanesOf` would give. */
export const legCount = ({ pattern, laneCount }: Route): number => (pattern === "retrace" ? 2 : 1) * laneCount;

function flyingOrder({ pattern, laneCount }: Route): number[] {
  const lanes = range(laneCount);
  if (pattern === "loop") return lanes;
  if (pattern === "retrace") return [...lanes, ...lanes.toReversed()];
  return [...lanes.filter((i) => i % 2 === 0), ...lanes.filter((i) => i % 2 === 1).reverse()];
}

/** A route's lanes in flying order. Each is flown the opposite way to the one before. */
export function lanesOf(region: Rect, route: Route): Lane[] {
  const { along, laneCount, swathKm } = route;
  const ends = spanOf(region, along);
  const [low, high] = spanOf(region, along === "x" ? "y" : "x");
  const spacing = laneSpacing(high - low, swathKm, laneCount);
  const first = (low + high - spacing * (laneCount - 1)) / 2;
  return flyingOrder(route).map((lane, leg) => {
    const [from, to, at] = [ends[leg % 2], ends[1 - (leg % 2)], first + lane * spacing];
    return along === "x" ? [from, at, to, at] : [at, from, at, to];
  });
}
