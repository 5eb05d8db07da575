/**
 * Splits a shortlist that is too long for the engine.
 *
 * A point cannot lie part way along both an upright side of one region and a level side of another, since the two would
 * overlap. So every partition does without the rectangles of one kind or without those of the other. Either loss raises
 * the bound, which rules out many more.
 */
import { leastBy } from "../../../model";
import type { Deadline } from "../../engines";
import { type Column, type Grid, nodesOf, POINT } from "./grid";
import type { Incumbent } from "./incumbent";
import { FEW_COLUMNS, repriced, type Shortlist } from "./probing";

/** A smaller share than this is the iteration's noise. */
const LEAST_SHARE = 0.01;

/** The points part way along a rectangle's upright sides, and those along its level sides. */
function pointsAlong(grid: Grid, column: Column): [number[], number[]] {
  const [lowerLeft, upperRight, upperLeft, lowerRight] = nodesOf(grid, column);
  const between = (from: number, to: number, step: number): number[] => {
    const points = [];
    for (let node = from + step; node < to; node += step) if (grid.obstacles[node] & POINT) points.push(node);
    return points;
  };
  const n = grid.ys.length;
  return [
    [...between(lowerLeft, upperLeft, 1), ...between(lowerRight, upperRight, 1)],
    [...between(lowerLeft, lowerRight, n), ...between(upperLeft, upperRight, n)],
  ];
}

/** The point that the fractional solution shares most evenly between the two kinds of side, if it shares any. */
function leastDecidedPoint(grid: Grid, { columns, last }: Shortlist): number | undefined {
  const listed = new Set(columns);
  const shares = new Map<number, number[]>();
  last.columns.forEach((column, c) => {
    if (last.shares[c] < LEAST_SHARE || !listed.has(column)) return;
    for (const [kind, points] of pointsAlong(grid, column).entries())
      for (const point of points) {
        const own = shares.get(point) ?? [0, 0];
        own[kind] += last.shares[c];
        shares.set(point, own);
      }
  });
  const shared = [...shares].filter(([, own]) => Math.min(...own) > 0);
  return shared.length > 0 ? leastBy(shared, ([, own]) => -Math.min(...own))[0] : undefined;
}

/**
 * Yields lists of columns, split until they have `few` if they can be. Any partition from the shortlist that costs
 * `most()` or less is made from one of them.
 */
export function* branches(
  best: Incumbent,
  given: Shortlist,
  most: () => number,
  deadline: Deadline,
  few = FEW_COLUMNS,
): Generator<Column[]> {
  const isLong = ({ columns }: Shortlist): boolean => columns.length > few && !deadline.passed();
  const list = isLong(given) ? repriced(best, given, most()) : given;
  const point = isLong(list) ? leastDecidedPoint(best.grid, list) : undefined;
  if (point === undefined) yield list.columns;
  else
    for (const kind of [0, 1]) {
      const columns = list.columns.filter((column) => !pointsAlong(best.grid, column)[kind].includes(point));
      yield* branches(best, { ...list, columns }, most, deadline, few);
    }
}
