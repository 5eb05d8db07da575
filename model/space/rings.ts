/** Rings and polygons in the plane. */
import { sumOf } from "../basics/lists";
import { distance, type Position, type Rect } from "./geometry";

/** The last corner joins the first. Anticlockwise round ground, and clockwise round a hole. */
export type Ring = Position[];

export interface Polygon {
  ring: Ring;
  holes: Ring[];
}

/** The positions for which `x * p.x + y * p.y <= most`. `x` and `y` make a unit vector. */
export interface HalfPlane extends Position {
  most: number;
}

export const ringsOf = (polygons: readonly Polygon[]): Ring[] =>
  polygons.flatMap(({ ring, holes }) => [ring, ...holes]);

/** Positive if the ring runs anticlockwise. */
export function ringKm2(ring: Ring): number {
  let twice = 0;
  for (let i = 2; i < ring.length; i++) twice += turnAt(ring[0], ring[i - 1], ring[i]);
  return twice / 2;
}

export const ringsKm2 = (rings: readonly Ring[]): number => sumOf(rings, ringKm2);

/** Twice the triangle's area: positive if `c` is left of the line from `a` to `b`. */
export const turnAt = (a: Position, b: Position, c: Position): number =>
  (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);

export function boxAround(positions: readonly Position[]): Rect {
  let [x0, y0, x1, y1] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y } of positions) {
    if (x < x0) x0 = x;
    if (x > x1) x1 = x;
    if (y < y0) y0 = y;
    if (y > y1) y1 = y;
  }
  return { x0, y0, x1, y1 };
}

export const between = (a: Position, b: Position, share: number): Position => ({
  x: a.x + share * (b.x - a.x),
  y: a.y + share * (b.y - a.y),
});

export const beyond = ({ x, y, most }: HalfPlane, p: Position): number => x * p.x + y * p.y - most;
export const otherHalf = ({ x, y, most }: HalfPlane): HalfPlane => ({ x: -x, y: -y, most: -most });

/**
 * The part of a ring in a half plane, by Sutherland and Hodgman: the ring itself if that is all of it. If it falls
 * into pieces, they stay joined by edges along the cut, which hold no area.
 */
export function ringWithin(ring: Ring, half: HalfPlane): Ring {
  let inside = 0;
  for (const corner of ring) if (beyond(half, corner) <= 0) inside++;
  if (inside === ring.length) return ring;
  const kept: Ring = [];
  if (inside === 0) return kept;
  let last = ring[ring.length - 1];
  let was = beyond(half, last);
  for (const corner of ring) {
    const is = beyond(half, corner);
    if (is * was < 0) kept.push(between(last, corner, was / (was - is)));
    if (is <= 0) kept.push(corner);
    last = corner;
    was = is;
  }
  return kept.length > 2 ? kept : [];
}

export const ringsWithin = (rings: readonly Ring[], halves: readonly HalfPlane[]): Ring[] =>
  rings.map((ring) => halves.reduce(ringWithin, ring)).filter((ring) => ring.length > 0);

export const sidesOf = ({ x0, y0, x1, y1 }: Rect): HalfPlane[] => [
  { x: -1, y: 0, most: -x0 },
  { x: 1, y: 0, most: x1 },
  { x: 0, y: -1, most: -y0 },
  { x: 0, y: 1, most: y1 },
];

function leftTurning(sorted: Position[]): Ring {
  const kept: Ring = [];
  for (const next of sorted) {
    while (kept.length > 1 && turnAt(kept[kept.length - 2], kept[kept.length - 1], next) <= 0) kept.pop();
    kept.push(next);
  }
  return kept;
}

/** The convex hull, anticlockwise, by Andrew's monotone chain. */
export function hullOf(positions: readonly Position[]): Ring {
  const sorted = [...positions].sort((a, b) => a.x - b.x || a.y - b.y);
  if (sorted.length < 3) return sorted;
  return leftTurning(sorted).slice(0, -1).concat(leftTurning(sorted.reverse()).slice(0, -1));
}

/** The place on the segment from `a` to `b` that is nearest to `p`. */
export function nearestOn(a: Position, b: Position, p: Position): Position {
  const [dx, dy] = [b.x - a.x, b.y - a.y];
  return between(a, b, Math.max(0, Math.min(1, ((p.x - a.x) * dx + (p.y - a.y) * dy) / (dx * dx + dy * dy || 1))));
}

export const segmentsCross = (a: Position, b: Position, c: Position, d: Position): boolean =>
  turnAt(a, b, c) > 0 !== turnAt(a, b, d) > 0 && turnAt(c, d, a) > 0 !== turnAt(c, d, b) > 0;

export function kmBetweenSegments(a: Position, b: Position, c: Position, d: Position): number {
  const to = (from: Position, end: Position, p: Position): number => distance(p, nearestOn(from, end, p));
  return segmentsCross(a, b, c, d) ? 0 : Math.min(to(a, b, c), to(a, b, d), to(c, d, a), to(c, d, b));
}

/** Douglas and Peucker: the fewest corners of a line that it finds to stay within `km` of it. */
export function thinned<T extends Position>(line: readonly T[], km: number): T[] {
  const kept = line.map((_, i) => i === 0 || i === line.length - 1);
  const waiting = [[0, line.length - 1]];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const [first, last] = next;
    let [worst, most] = [-1, km];
    for (let i = first + 1; i < last; i++) {
      const off = distance(line[i], nearestOn(line[first], line[last], line[i]));
      if (off > most) [worst, most] = [i, off];
    }
    if (worst < 0) continue;
    kept[worst] = true;
    waiting.push([first, worst], [worst, last]);
  }
  return line.filter((_, i) => kept[i]);
}

export const closed = (ring: Ring): Position[] => [...ring, ...ring.slice(0, 1)];
