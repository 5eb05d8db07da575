import { firstAtLeast, type Position } from "../../model";

/** For any position, the points within `km` of it. */
function neighbourFinder<T extends Position>(points: T[], km: number): (centre: Position) => T[] {
  const byX = points.toSorted((a, b) => a.x - b.x);
  const xs = byX.map((point) => point.x);
  const reach = km * (1 + 1e-9);
  return ({ x, y }) =>
    byX
      .slice(firstAtLeast(xs, x - reach), firstAtLeast(xs, x + 2 * reach))
      .filter((point) => (point.x - x) ** 2 + (point.y - y) ** 2 <= reach ** 2);
}

/**
 * Groups points around leaders, the most crowded first. A group starts with its leader and every member is within
 * `km` of it, so a chain of near points does not become one long group.
 */
export function clustersOf<T extends Position>(points: T[], km: number): T[][] {
  const near = neighbourFinder(points, km);
  const crowds = new Map(points.map((point) => [point, near(point).length]));
  const free = new Set(points);
  const clusters: T[][] = [];
  for (const leader of points.toSorted((a, b) => (crowds.get(b) ?? 0) - (crowds.get(a) ?? 0)))
    if (free.delete(leader)) clusters.push([leader, ...near(leader).filter((point) => free.delete(point))]);
  return clusters;
}
