/**
 * The grid of lines through the points, on which some best partition lies, and which corners its regions can have.
 *
 * The corner rule. At a region's corner, one of its two sides is the stem of a T (or an arm of a cross). If no point
 * or wall further along holds that stem in place, it can slide either way with the cut length changing in proportion.
 * One way is no worse, and ends when a region vanishes or something holds the stem. Neither the length nor the count
 * has risen, so some best partition has a held stem at every corner. Rectangles without one are never considered.
 */
import {
  areaOf,
  type Axis,
  boundsOf,
  depthIn,
  firstAtLeast,
  halfPerimeter,
  type Position,
  type Rect,
  sortedDistinct,
  spanOf,
  sumOf,
} from "../../../model";

/** Repartition the ground that `start` covers, with the least cut length. */
export interface Problem {
  /** A valid partition. It need not fill a rectangle. */
  start: Rect[];
  /** Points that must end up on borders. */
  points: Position[];
  /** Segments that must be cut. */
  walls: Rect[];
  /** Whether the number of regions must stay that of `start`. */
  keepCount: boolean;
}

/** Flags of a node, and of the edges and the cell to its right and above it. */
export const POINT = 1;
export const WALL_RIGHT = 2;
export const WALL_UP = 4;
export const OUTSIDE = 8;

/** Flags of a node: which corner of a region it may be. */
export const LOWER_LEFT = 1;
export const LOWER_RIGHT = 2;
export const UPPER_LEFT = 4;
export const UPPER_RIGHT = 8;

/** Node `i * ys.length + k` is at `(xs[i], ys[k])`. */
export interface Grid {
  xs: Float64Array;
  ys: Float64Array;
  /** Costs are in this unit, a typical region's side, so that the numerics do not depend on scale. */
  unitKm: number;
  obstacles: Uint8Array;
  corners: Uint8Array;
  /** Some best partition has no more regions than this. */
  maxRegions: number;
}

/** A rectangle as one number, made of its lower left and upper right nodes. */
export type Column = number;

export const columnAt = (grid: Grid, lowerLeft: number, upperRight: number): Column =>
  lowerLeft * grid.corners.length + upperRight;

const nodeAt = ({ xs, ys }: Grid, x: number, y: number): number =>
  firstAtLeast(xs, x) * ys.length + firstAtLeast(ys, y);

export const columnOf = (grid: Grid, r: Rect): Column =>
  columnAt(grid, nodeAt(grid, r.x0, r.y0), nodeAt(grid, r.x1, r.y1));

/** The corners that count +1 (lower left, upper right), then those that count -1. */
export function nodesOf(grid: Grid, column: Column): [number, number, number, number] {
  const upperRight = column % grid.corners.length;
  const lowerLeft = (column - upperRight) / grid.corners.length;
  const rise = (upperRight % grid.ys.length) - (lowerLeft % grid.ys.length);
  return [lowerLeft, upperRight, lowerLeft + rise, upperRight - rise];
}

export const CORNER_SIGNS = [1, 1, -1, -1];

export function rectOfColumn(grid: Grid, column: Column): Rect {
  const { xs, ys } = grid;
  const [low, high] = nodesOf(grid, column);
  const n = ys.length;
  return { x0: xs[Math.floor(low / n)], y0: ys[low % n], x1: xs[Math.floor(high / n)], y1: ys[high % n] };
}

export const costOfColumn = (grid: Grid, column: Column): number =>
  halfPerimeter(rectOfColumn(grid, column)) / grid.unitKm;

function markObstacles(grid: Grid, { start, points, walls }: Problem): void {
  const { obstacles } = grid;
  const n = grid.ys.length;
  obstacles.fill(OUTSIDE);
  for (const region of start) {
    const [lowerLeft, , upperLeft, lowerRight] = nodesOf(grid, columnOf(grid, region));
    for (let foot = lowerLeft; foot < lowerRight; foot += n) obstacles.fill(0, foot, foot + upperLeft - lowerLeft);
  }
  for (const { x, y } of points) obstacles[nodeAt(grid, x, y)] |= POINT;
  for (const wall of walls) {
    const [step, flag] = wall.x0 === wall.x1 ? [1, WALL_UP] : [n, WALL_RIGHT];
    const end = nodeAt(grid, wall.x1, wall.y1);
    for (let node = nodeAt(grid, wall.x0, wall.y0); node < end; node += step) obstacles[node] |= flag;
  }
}

/** Walks each line from both ends. Once something has held the line, stems that point back that way are held. */
function markCorners({ xs, ys, obstacles, corners }: Grid): void {
  const outside = (node: number): boolean => node < 0 || (obstacles[node] & OUTSIDE) > 0;
  const walk = (first: number, step: number, count: number, across: number, wall: number, onward: number): void => {
    const edgeHeld = (node: number): boolean =>
      (obstacles[node] & wall) > 0 || outside(node) !== outside(node - across);
    const last = first + (count - 1) * step;
    for (let node = last - step, held = false; node >= first; node -= step) {
      held ||= edgeHeld(node) || (obstacles[node + step] & POINT) > 0;
      if (held) corners[node] |= onward;
    }
    for (let node = first + step, held = false; node <= last; node += step) {
      held ||= edgeHeld(node - step) || (obstacles[node - step] & POINT) > 0;
      if (held) corners[node] |= 15 - onward;
    }
  };
  const n = ys.length;
  for (let i = 0; i < xs.length; i++) walk(i * n, 1, n, n, WALL_UP, LOWER_LEFT | LOWER_RIGHT);
  for (let k = 0; k < n; k++) walk(k, n, xs.length, 1, WALL_RIGHT, LOWER_LEFT | UPPER_LEFT);
}

function linesOf({ start, walls, points }: Problem, axis: Axis): Float64Array {
  const edges = [...start, ...walls].flatMap((r) => spanOf(r, axis));
  return Float64Array.from(sortedDistinct([...edges, ...points.map((p) => p[axis])]));
}

/** The side of a square grid that takes as long to price: about the number of points, if none are aligned. */
export const gridSize = (problem: Problem): number =>
  Math.cbrt(linesOf(problem, "x").length ** 2 * linesOf(problem, "y").length);

export const nodeCount = (problem: Problem): number => linesOf(problem, "x").length * linesOf(problem, "y").length;

export function gridOf(problem: Problem): Grid {
  const { start, points, walls, keepCount } = problem;
  const [xs, ys] = [linesOf(problem, "x"), linesOf(problem, "y")];
  const nodes = xs.length * ys.length;
  const bounds = boundsOf(start);
  const filled = sumOf(start, areaOf) >= areaOf(bounds) * (1 - 1e-12);
  // In a rectangle, every cut adds one region and is held by a point or a wall of its own.
  const holders = points.filter((p) => depthIn(bounds, p) > 0).length + walls.length;
  const grid = {
    xs,
    ys,
    unitKm: sumOf(start, halfPerimeter) / (2 * start.length),
    obstacles: new Uint8Array(nodes),
    corners: new Uint8Array(nodes),
    maxRegions: keepCount ? start.length : filled ? holders + 1 : nodes,
  };
  markObstacles(grid, problem);
  markCorners(grid);
  return grid;
}
