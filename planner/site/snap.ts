/** Thesis §3.2 and §4.3.3: moves points, each within its own distance, onto as few lines as possible. */
import { type Axis, depthIn, leastBy, maxOf, minOf, type Position, type Rect, spanOf, sumOf } from "../../model";

export interface Movable extends Position {
  /** How much further it may move. */
  freeKm: number;
}

/** The fewest lines that reach every point on one axis: the greedy rule for piercing intervals, which is exact. */
function sharingLines(points: Movable[], axis: Axis): Movable[][] {
  const groups: Movable[][] = [];
  let reach = -Infinity;
  for (const point of points.toSorted((a, b) => a[axis] + a.freeKm - (b[axis] + b.freeKm))) {
    if (point[axis] - point.freeKm <= reach + 1e-12) groups[groups.length - 1].push(point);
    else {
      groups.push([point]);
      reach = point[axis] + point.freeKm;
    }
  }
  return groups;
}

/** How many points can join a line that another is on, over both axes. */
export const linedUpCount = (points: Movable[]): number =>
  2 * points.length - sharingLines(points, "x").length - sharingLines(points, "y").length;

/** The two moves are at right angles, so what is left for the second follows from Pythagoras. */
function move(point: Movable, axis: Axis, to: number): void {
  point.freeKm = Math.sqrt(Math.max(0, point.freeKm ** 2 - (to - point[axis]) ** 2));
  point[axis] = to;
}

function snappedInOrder(area: Rect, points: Movable[], axes: Axis[]): Movable[] {
  const moved = points.map((point) => ({ ...point }));
  // A point that can reach the border needs no cut at all.
  for (const point of moved)
    for (const axis of axes)
      for (const edge of spanOf(area, axis))
        if (depthIn(area, point) > 0 && Math.abs(point[axis] - edge) <= point.freeKm) move(point, axis, edge);
  const inside = moved.filter((point) => depthIn(area, point) > 0);
  for (const axis of axes)
    for (const group of sharingLines(inside, axis)) {
      const [low, high] = [maxOf(group, (p) => p[axis] - p.freeKm), minOf(group, (p) => p[axis] + p.freeKm)];
      const line = Math.min(high, Math.max(low, sumOf(group, (p) => p[axis]) / group.length));
      if (group.some((p) => p[axis] !== group[0][axis])) for (const point of group) move(point, axis, line);
    }
  return moved;
}

/** The points in the same order. The axis that moves first has the most freedom, so both orders are tried. */
export const snapped = (area: Rect, points: Movable[]): Position[] =>
  leastBy(
    [snappedInOrder(area, points, ["y", "x"]), snappedInOrder(area, points, ["x", "y"])],
    (moved) => new Set(moved.map((p) => p.x)).size + new Set(moved.map((p) => p.y)).size,
  ).map(({ x, y }) => ({ x, y }));
