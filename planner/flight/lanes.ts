import { type Rect, spanOf } from "../geometry";
import { range } from "../lists";
import type { Lane, Route } from "../plan";
import { laneSpacing } from "./patterns";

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
