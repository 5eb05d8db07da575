/** The way round zones for an aircraft that could turn on the spot, which is quicker to find than a flyable way. */
import FlatQueue from "flatqueue";
import type { Position } from "../../model";
import type { Aircraft } from "./aircraft";
import type { Airspace, Corner } from "./airspace";

/** The round trip from one place to any other, by straight lines between the corners of zones. It looks no further than `mostHours`. */
export function tripsFrom(
  start: Position,
  aircraft: Aircraft,
  { edges, corners }: Airspace,
): (to: Position, mostHours?: number) => number {
  const trip = (a: Position, b: Position): number => 2 * aircraft.evenHours(a, b);
  const touches = ({ x, y, dx, dy, bend }: Corner, from: Position): boolean => {
    const east = x - from.x;
    const north = y - from.y;
    return (dx * north - dy * east) ** 2 <= (east * east + north * north) * Math.min(1, bend + 0.1) ** 2 || bend > 0.9;
  };
  const reached: { at: Position; corner?: Corner; hours: number }[] = [];
  // A corner joins the search only once that has gone as far as the straight way to it.
  const waiting = corners
    .flat()
    .map((corner) => ({ corner, hours: trip(start, corner) }))
    .sort((a, b) => b.hours - a.hours);
  const left = new Set<Corner>();
  const queue = new FlatQueue<{ from: Position; corner: Corner; hours: number }>();
  const offer = ({ at, corner: own, hours }: (typeof reached)[number], some: Iterable<Corner>): void => {
    for (const corner of some)
      if (touches(corner, at) && (!own || touches(own, corner)))
        queue.push({ from: at, corner, hours: hours + trip(at, corner) }, hours + trip(at, corner));
  };
  const reach = (at: Position, hours: number, corner?: Corner): void =>
    offer(reached[reached.push({ at, corner, hours }) - 1], left);
  const bestSoFar = (to: Position): number =>
    reached
      .filter(({ corner }) => !corner || touches(corner, to))
      .map(({ at, hours }) => ({ at, hours: hours + trip(at, to) }))
      .sort((a, b) => a.hours - b.hours)
      .find(({ at }) => !edges.crossing(at, to))?.hours ?? Infinity;
  /** Dijkstra's search, taken only as far as is needed. */
  const searchUpTo = (hours: number): void => {
    const joining = waiting.splice(waiting.findLastIndex((own) => own.hours >= hours) + 1).map(({ corner }) => corner);
    for (const corner of joining) left.add(corner);
    for (const from of joining.length > 0 ? reached : []) offer(from, joining);
    while ((queue.peekValue() ?? Infinity) < hours) {
      const next = queue.pop() as { from: Position; corner: Corner; hours: number };
      if (left.has(next.corner) && !edges.crossing(next.from, next.corner) && left.delete(next.corner))
        reach(next.corner, next.hours, next.corner);
    }
  };
  reach(start, 0);
  return (to, mostHours = Infinity) => {
    if (!edges.crossing(start, to)) return trip(start, to);
    for (let hours = trip(start, to); ; hours *= 1.5) {
      searchUpTo(Math.min(hours, mostHours));
      const best = bestSoFar(to);
      if (best < Infinity || hours >= mostHours || queue.length + waiting.length === 0) return best;
    }
  };
}
