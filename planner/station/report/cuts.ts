/** How rectangles lie in an area. */
import {
  cornersOf,
  firstAtLeast,
  groupBy,
  grown,
  halfPerimeter,
  heightOf,
  isPatrol,
  meetingPairs,
  overlap,
  type Position,
  type Rect,
  spanOf,
  sumOf,
  TOLERANCE_KM,
  widthOf,
} from "../../../model";
import type { Task } from "../task";

/** For rectangles that need not fill the area. A shared border counts once. */
export function borderLength(area: Rect, rects: Rect[]): number {
  let total = 0;
  for (const [across, along] of [
    ["x", "y"],
    ["y", "x"],
  ] as const) {
    const sides = rects.flatMap((rect) => spanOf(rect, across).map((at) => ({ at, span: spanOf(rect, along) })));
    const inner = sides.filter(({ at }) => !spanOf(area, across).includes(at));
    for (const inLine of groupBy(inner, ({ at }) => at).values()) {
      let end = -Infinity;
      for (const [low, high] of inLine.map(({ span }) => span).sort((a, b) => a[0] - b[0])) {
        total += Math.max(0, high - Math.max(low, end));
        end = Math.max(end, high);
      }
    }
  }
  return total;
}

/** Rectangles tile an area exactly when their signed corners cancel, leaving only the area's own. */
export function tiles(area: Rect, regions: Rect[]): boolean {
  const signs = new Map<string, number>();
  const add = (rect: Rect, sign: number): void =>
    cornersOf(rect).forEach(({ x, y }, i) =>
      signs.set(`${x} ${y}`, (signs.get(`${x} ${y}`) ?? 0) + (i % 2 ? -sign : sign)),
    );
  add(area, -1);
  for (const region of regions) add(region, 1);
  return regions.every((r) => widthOf(r) > 0 && heightOf(r) > 0) && [...signs.values()].every((total) => total === 0);
}

/** Whether the rectangles hold all the ground, with none of it twice. */
export function holdAll({ area, flight }: Task, rects: Rect[]): boolean {
  if (!flight.patchOf) return tiles(area, rects);
  for (const [a, b] of meetingPairs(rects, (rect) => rect))
    if (overlap(a, b) && !isPatrol(a) && !isPatrol(b)) return false;
  const km2 = flight.groundKm2(area);
  return Math.abs(sumOf(rects, (rect) => flight.groundKm2(rect)) - km2) <= 1e-7 * km2 + 1e-6 * halfPerimeter(area);
}

/** For each place, the indices of the rectangles that touch it, in order. It is quick for thousands of each. */
export function rectsAt(rects: Rect[], places: Position[]): number[][] {
  const byX = [...places.keys()].sort((a, b) => places[a].x - places[b].x);
  const [xs, ys] = (["x", "y"] as const).map((axis) => Float64Array.from(byX, (i) => places[i][axis]));
  const found = places.map((): number[] => []);
  rects.forEach((rect, r) => {
    const { x0, y0, x1, y1 } = grown(rect, TOLERANCE_KM);
    for (let i = firstAtLeast(xs, x0); i < xs.length && xs[i] <= x1; i++)
      if (ys[i] >= y0 && ys[i] <= y1) found[byX[i]].push(r);
  });
  return found;
}
