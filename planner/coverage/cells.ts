/** Ground as convex cells, which are quick to cut and to measure. Together they hold all of it, and a little more. */
import {
  beyond,
  boxAround,
  centreOf,
  cornersOf,
  distance,
  halfPerimeter,
  type HalfPlane,
  hullOf,
  longAxisOf,
  maxOf,
  meet,
  otherHalf,
  range,
  type Rect,
  type Ring,
  ringKm2,
  ringsKm2,
  ringsWithin,
  ringWithin,
  sumOf,
} from "../../model";

export interface Cell extends Rect {
  ring: Ring;
  /** It stands for a point of interest, so it matters however small it is. */
  isPoint?: boolean;
  /** Where zones part the ground, which piece it is in, from 1. */
  piece: number;
}

const MAX_CORNERS = 12;
const FEW_CORNERS = 32;

export function cellOf(ring: Ring): Cell {
  const { x0, y0, x1, y1 } = boxAround(ring);
  return { x0, y0, x1, y1, ring, isPoint: false, piece: 0 };
}

/** A ring of few corners round a hull of many. */
const circumscribed = (hull: Ring): Ring =>
  range(8).reduce(
    (ring, i) => {
      const [x, y] = [Math.cos(((2 * i + 1) * Math.PI) / 8), Math.sin(((2 * i + 1) * Math.PI) / 8)];
      return ringWithin(ring, { x, y, most: maxOf(hull, (p) => x * p.x + y * p.y) });
    },
    cornersOf(boxAround(hull)),
  );

/** The line of the longest edge that has ground on both sides. Cutting there keeps a long straight border exact. */
function alongEdge(rings: Ring[], hull: Ring, leastKm: number): HalfPlane | undefined {
  let best: HalfPlane | undefined;
  let bestKm = leastKm;
  for (const ring of rings)
    for (let i = 0; i < ring.length; i++) {
      const from = ring[(i || ring.length) - 1];
      const to = ring[i];
      const km = distance(from, to);
      if (km <= bestKm) continue;
      const half = { x: (from.y - to.y) / km, y: (to.x - from.x) / km, most: (to.x * from.y - to.y * from.x) / km };
      if (!hull.some((corner) => beyond(half, corner) > 1e-5) || !hull.some((corner) => beyond(half, corner) < -1e-5))
        continue;
      best = half;
      bestKm = km;
    }
  return best;
}

/** The ground is halved until each part is nearly its own hull: short of it by a fraction of `grainKm` squared. */
export function cellsIn(rings: Ring[], grainKm: number): Cell[] {
  const km2 = ringsKm2(rings);
  if (km2 < 1e-12) return [];
  const corners: Ring = [];
  for (const ring of rings) for (const corner of ring) corners.push(corner);
  const hull = hullOf(corners);
  const edge = corners.length <= FEW_CORNERS ? alongEdge(rings, hull, 2 * grainKm) : undefined;
  const halves = (half: HalfPlane): Cell[] =>
    cellsIn(ringsWithin(rings, [half]), grainKm).concat(cellsIn(ringsWithin(rings, [otherHalf(half)]), grainKm));
  if (edge) return halves(edge);
  const box = boxAround(hull);
  const isSmall = halfPerimeter(box) < grainKm;
  if (hull.length <= MAX_CORNERS && (isSmall || ringKm2(hull) - km2 < grainKm ** 2 / 8)) return [cellOf(hull)];
  if (isSmall) return [cellOf(circumscribed(hull))];
  const axis = longAxisOf(box);
  return halves({ x: Number(axis === "x"), y: Number(axis === "y"), most: centreOf(box)[axis] });
}

/** Less than this past a line is rounding. */
export const HAIR_KM = 1e-8;

function reachesInto({ ring }: Cell, sides: HalfPlane[]): boolean {
  for (const side of sides) {
    let reaches = false;
    for (let i = 0; i < ring.length && !reaches; i++) reaches = beyond(side, ring[i]) < -HAIR_KM;
    if (!reaches) return false;
  }
  return true;
}

/** The parts of the cells that are inside all the sides. `box` holds those. */
export function cellsWithin(cells: readonly Cell[], sides: HalfPlane[], box: Rect): Cell[] {
  const inside: Cell[] = [];
  for (const cell of cells) {
    if (!meet(cell, box) || !reachesInto(cell, sides)) continue;
    const ring = sides.reduce(ringWithin, cell.ring);
    if (ring.length > 0) inside.push(ring === cell.ring ? cell : cellOf(ring));
  }
  return inside;
}

/** The parts that are not. */
export function cellsOutside(cells: readonly Cell[], sides: HalfPlane[], box: Rect): Cell[] {
  const outside: Cell[] = [];
  for (const cell of cells) {
    if (!meet(cell, box) || !reachesInto(cell, sides)) {
      outside.push(cell);
      continue;
    }
    let { ring } = cell;
    for (const side of sides) {
      if (!ring.some((corner) => beyond(side, corner) > HAIR_KM)) continue;
      const cut = ringWithin(ring, otherHalf(side));
      if (cut.length > 0) outside.push(cellOf(cut));
      ring = ringWithin(ring, side);
    }
  }
  return outside;
}

export const cellsKm2 = (cells: readonly Cell[]): number => sumOf(cells, ({ ring }) => ringKm2(ring));

/** The least and the most that the cells reach along a unit vector. */
export function spanAlong(cells: readonly Cell[], dx: number, dy: number): [low: number, high: number] {
  let [low, high] = [Infinity, -Infinity];
  for (const { ring } of cells)
    for (const { x, y } of ring) {
      const along = x * dx + y * dy;
      if (along < low) low = along;
      if (along > high) high = along;
    }
  return [low, high];
}
