/** Thesis §4.3.2: the angle at which the most points line up. */
import { distance, firstAtLeast, leastBy, type Position, turned } from "../../model";
import { linedUpCount, type Movable } from "./snap";

/** Directions are taken from at most about this many pairs of points, and this many are tried in full. */
const MAX_PAIRS = 100_000;
const MAX_ANGLES = 40;

/** A quarter turn lines up the same points, so angles run from -45 to 45 degrees. */
const direction = (a: Position, b: Position): number =>
  (((Math.atan2(b.y - a.y, b.x - a.x) * 180) / Math.PI + 405) % 90) - 45;

/** The directions that most pairs agree with, given how far their points may move. */
function likelyAngles(points: Movable[]): number[] {
  const stride = Math.ceil(points.length ** 2 / 2 / MAX_PAIRS);
  const pairs = points.flatMap((a, i) =>
    (i % stride === 0 ? points.slice(i + 1) : [])
      .filter((b) => distance(a, b) > a.freeKm + b.freeKm)
      .map((b) => ({
        angle: direction(a, b),
        slack: (Math.asin((a.freeKm + b.freeKm) / distance(a, b)) * 180) / Math.PI,
      })),
  );
  const opens = Float64Array.from(pairs, (pair) => pair.angle - pair.slack).sort();
  const closes = Float64Array.from(pairs, (pair) => pair.angle + pair.slack).sort();
  const ranked = pairs
    .map((pair) => ({ ...pair, votes: firstAtLeast(opens, pair.angle) - firstAtLeast(closes, pair.angle) }))
    .sort((a, b) => b.votes - a.votes || Math.abs(a.angle) - Math.abs(b.angle));
  const angles: number[] = [];
  for (const { angle, slack } of ranked)
    if (angles.length < MAX_ANGLES && angles.every((other) => Math.abs(other - angle) > slack / 4)) angles.push(angle);
  return angles;
}

/** In degrees anticlockwise. Turning enlarges the area, so ties go to the smallest turn. */
export function bestRotation(points: Movable[]): number {
  const angles = [0, ...likelyAngles(points).sort((a, b) => Math.abs(a) - Math.abs(b))];
  return leastBy(angles, (angle) => -linedUpCount(points.map((p) => ({ ...p, ...turned(p, -angle) }))));
}
