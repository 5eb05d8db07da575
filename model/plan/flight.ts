/** Flies a list of lanes by the flight rules, whatever pattern they came from. */
import { maxOf } from "../basics/lists";
import { type Position, TOLERANCE_KM } from "../space/geometry";
import type { Lane } from "./plan";

export interface Performance {
  speedKmh: number;
  swathKm: number;
  turnMinutes: number;
}

export interface Leg {
  from: Position;
  to: Position;
  /** The heading, as a unit vector. */
  dx: number;
  dy: number;
  km: number;
  startHours: number;
}

export interface Flight {
  type: Performance;
  legs: Leg[];
  cycleHours: number;
}

export function flightOf(lanes: Lane[], type: Performance): Flight {
  const legs = lanes.map(([x0, y0, x1, y1]): Leg => {
    const km = Math.hypot(x1 - x0, y1 - y0);
    return {
      from: { x: x0, y: y0 },
      to: { x: x1, y: y1 },
      dx: Math.sign(x1 - x0),
      dy: Math.sign(y1 - y0),
      km,
      startHours: 0,
    };
  });
  const turn = type.turnMinutes / 60;
  let cycleHours = 0;
  for (const [i, leg] of legs.entries()) {
    const next = legs[(i + 1) % legs.length];
    const transfer = Math.hypot(next.from.x - leg.to.x, next.from.y - leg.to.y) / type.speedKmh;
    const reverses = next.dx === -leg.dx && next.dy === -leg.dy;
    leg.startHours = cycleHours;
    cycleHours += leg.km / type.speedKmh + (reverses ? Math.max(turn, transfer) : 2 * turn + transfer);
  }
  return { type, legs, cycleHours };
}

/** The times in one cycle at which the aircraft passes abeam of a spot, within half a swath. */
export function sightings({ type, legs }: Flight, spot: Position): number[] {
  const times: number[] = [];
  for (const { from, dx, dy, km, startHours } of legs) {
    const ahead = (spot.x - from.x) * dx + (spot.y - from.y) * dy;
    const aside = Math.abs((spot.x - from.x) * dy - (spot.y - from.y) * dx);
    if (ahead >= -TOLERANCE_KM && ahead <= km + TOLERANCE_KM && aside <= type.swathKm / 2 + TOLERANCE_KM)
      times.push(startHours + Math.min(km, Math.max(0, ahead)) / type.speedKmh);
  }
  return times;
}

/** The longest that a spot goes unseen: Infinity if it is never seen. */
export function revisitHoursAt(flight: Flight, spot: Position): number {
  const times = sightings(flight, spot);
  if (times.length === 0) return Infinity;
  const gaps = times.map((time, i) => (times[i + 1] ?? times[0] + flight.cycleHours) - time);
  return maxOf(gaps, (gap) => gap);
}

/** Where the aircraft is at a time. Between lanes it is shown moving straight from one to the next. */
export function positionAt({ type, legs, cycleHours }: Flight, hours: number): Position {
  const now = hours % cycleHours;
  const index = legs.findLastIndex((leg) => leg.startHours <= now);
  const [leg, next] = [legs[index], legs[(index + 1) % legs.length]];
  const endHours = leg.startHours + leg.km / type.speedKmh;
  const [from, to, since, until] =
    now < endHours
      ? [leg.from, leg.to, leg.startHours, endHours]
      : [leg.to, next.from, endHours, next.startHours || cycleHours];
  const share = until > since ? (now - since) / (until - since) : 0;
  return { x: from.x + share * (to.x - from.x), y: from.y + share * (to.y - from.y) };
}
