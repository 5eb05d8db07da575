/** When two aircraft, each on a straight line at a steady speed, pass near one spot. */
import { between, type Fix, type Position } from "../../model";

export interface Stretch {
  from: Fix;
  to: Fix;
}

export const fixBetween = (from: Fix, to: Fix, share: number): Fix => ({
  ...between(from, to, share),
  hours: from.hours + share * (to.hours - from.hours),
});

/** The shares of the way from `a` to `b` between which it is within `km` of a spot. Undefined if it never is. */
export function sharesWithin(a: Position, b: Position, spot: Position, km: number): [number, number] | undefined {
  const [dx, dy, x, y] = [b.x - a.x, b.y - a.y, spot.x - a.x, spot.y - a.y];
  const square = dx * dx + dy * dy;
  if (square < 1e-24) return x * x + y * y <= km * km ? [0, 1] : undefined;
  const nearest = (x * dx + y * dy) / square;
  const half = Math.sqrt(km * km * square - (x * dy - y * dx) ** 2) / square;
  return nearest + half >= 0 && nearest - half <= 1
    ? [Math.max(0, nearest - half), Math.min(1, nearest + half)]
    : undefined;
}

/**
 * The least and the most by which a moment on `a` is later than one on `b`, of the pairs at which the two are within
 * `km`. Undefined if there are none.
 *
 * Those pairs of moments form an ellipse, cut off by the ends of the stretches. So each extreme is either at an end of
 * one stretch, or where the ellipse itself is widest.
 */
export function lagsWithin(a: Stretch, b: Stretch, km: number): [least: number, most: number] | undefined {
  const [hoursA, hoursB] = [a.to.hours - a.from.hours, b.to.hours - b.from.hours];
  const lags: number[] = [];
  const take = (shareA: number, shareB: number): unknown =>
    lags.push(a.from.hours + shareA * hoursA - b.from.hours - shareB * hoursB);
  for (const end of [0, 1]) {
    for (const share of sharesWithin(a.from, a.to, end ? b.to : b.from, km) ?? []) take(share, end);
    for (const share of sharesWithin(b.from, b.to, end ? a.to : a.from, km) ?? []) take(end, share);
  }
  const [ux, uy, vx, vy] = [a.to.x - a.from.x, a.to.y - a.from.y, b.to.x - b.from.x, b.to.y - b.from.y];
  const cross = ux * vy - uy * vx;
  // At an extreme, the line between the two aircraft is square to the difference of their velocities.
  const [nx, ny] = [vy * hoursA - uy * hoursB, ux * hoursB - vx * hoursA];
  for (const side of cross === 0 ? [] : [km, -km]) {
    const scale = side / (Math.hypot(nx, ny) || 1);
    const [x, y] = [b.from.x - a.from.x + scale * nx, b.from.y - a.from.y + scale * ny];
    const [shareA, shareB] = [(x * vy - y * vx) / cross, (x * uy - y * ux) / cross];
    if (Math.min(shareA, shareB) >= 0 && Math.max(shareA, shareB) <= 1) take(shareA, shareB);
  }
  return lags.length > 0 ? [Math.min(...lags), Math.max(...lags)] : undefined;
}
