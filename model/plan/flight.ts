/** Flies a list of lanes by the flight rules, whatever pattern they came from. */
import { maxOf } from "../basics/lists";
import { type Position, TOLERANCE_KM } from "../space/geometry";
import { between } from "../space/rings";
import type { Lane } from "./plan";

export interface Performance {
  speedKmh: number;
  swathKm: number;
  turnMinutes: number;
}

export interface Leg {
  from: Position;
  to: Position;
  /** Its direction, as a unit vector. */
  dx: number;
  dy: number;
  km: number;
  startHours: number;
  /** Over the ground. */
  speedKmh: number;
}

/** Where an aircraft is, and when. */
export interface Fix extends Position {
  hours: number;
}

export interface Flight {
  swathKm: number;
  legs: Leg[];
  /** One whole cycle. Between timed lanes it goes straight from one to the next. */
  track: Fix[];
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
      speedKmh: type.speedKmh,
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
  const track = legs.flatMap(({ from, to, km, startHours }) => [
    { ...from, hours: startHours },
    { ...to, hours: startHours + km / type.speedKmh },
  ]);
  return { swathKm: type.swathKm, legs, track: [...track, { ...track[0], hours: cycleHours }], cycleHours };
}

/** The times in one cycle at which the aircraft passes abeam of a spot, within half a swath. */
export function sightings({ swathKm, legs }: Pick<Flight, "swathKm" | "legs">, spot: Position): number[] {
  const times: number[] = [];
  for (const { from, dx, dy, km, startHours, speedKmh } of legs) {
    const ahead = (spot.x - from.x) * dx + (spot.y - from.y) * dy;
    const aside = Math.abs((spot.x - from.x) * dy - (spot.y - from.y) * dx);
    if (ahead >= -TOLERANCE_KM && ahead <= km + TOLERANCE_KM && aside <= swathKm / 2 + TOLERANCE_KM)
      times.push(startHours + Math.min(km, Math.max(0, ahead)) / speedKmh);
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

/** Where the aircraft is at a time. */
export function positionAt({ track, cycleHours }: Flight, hours: number): Position {
  const now = hours % cycleHours;
  const index = Math.min(
    track.length - 2,
    track.findLastIndex((fix) => fix.hours <= now),
  );
  const [from, to] = [track[index], track[index + 1]];
  return between(from, to, to.hours > from.hours ? (now - from.hours) / (to.hours - from.hours) : 0);
}
