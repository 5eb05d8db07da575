/** What it costs to lay lanes across the contours. */
import { range, sumOf, type Terrain } from "../../model";
import type { Aircraft } from "../motion";
import { type Line, placeOn } from "./lanes";

/** A lane's ground is looked at in no more places than this, and a set of lanes along no more of them. */
const SAMPLES = { places: 40, lanes: 12 };

function lagAlong({ climbRate, descentRate, meanKmh }: Aircraft, terrain: Terrain, line: Line): number {
  const km = line.end - line.start;
  const count = Math.max(1, Math.min(SAMPLES.places, Math.floor(km / (2 * terrain.cellKm))));
  const heights = range(count + 1).map((i) => terrain.lowAt(placeOn(line, line.start + (km * i) / count)));
  // A lane may be flown either way, so the climb and the descent count for half each.
  const lagOver = (riseM: number): number =>
    sumOf([climbRate, descentRate], (rate) => Math.max(0, riseM / rate - km / count / meanKmh)) / 2;
  return sumOf(range(count), (i) => lagOver(Math.abs(heights[i + 1] - heights[i]) || 0));
}

/**
 * The hours that an aircraft lacks to climb and descend with the ground along some lanes. It does not take them: it flies
 * that much higher above the low ground instead. 0 on level ground and gentle slopes.
 */
export function slopeLagHours(aircraft: Aircraft, lines: Line[]): number {
  const { terrain } = aircraft;
  if (!terrain || lines.length === 0) return 0;
  const every = Math.ceil(lines.length / SAMPLES.lanes);
  const sampled = lines.filter((_, i) => i % every === every >> 1);
  aircraft.work += 10 * sampled.length;
  return (sumOf(sampled, (line) => lagAlong(aircraft, terrain, line)) * lines.length) / sampled.length;
}
