/** Parallel lanes over some ground: it is cut into strips a swath wide, and each lane spans its strip's whole shadow. */
import { hullOf, sumOf } from "../../model";
import type { Aircraft } from "../motion";
import { type Cell, HAIR_KM, spanAlong } from "./cells";
import type { Line } from "./lanes";
import { slopeLagHours } from "./slopes";

export interface Strips {
  lines: Line[];
  /** A rough time, for choosing between directions. Over hills it counts the climbs, so that the contours win where they pay. */
  hours: number;
}

/** The ground of one strip, from `start` to `end` along it and from `low` to `high` across. */
interface Shadow {
  start: number;
  end: number;
  low: number;
  high: number;
}

function shadowsOf(cells: readonly Cell[], dx: number, dy: number, first: number, swathKm: number): Shadow[][] {
  const strips: Shadow[][] = [];
  for (const { ring } of cells) {
    const [along, across] = [ring.map(({ x, y }) => x * dx + y * dy), ring.map(({ x, y }) => y * dx - x * dy)];
    const [least, most] = [Math.min(...across), Math.max(...across)];
    const lowest = Math.max(0, Math.floor((least - first + HAIR_KM) / swathKm));
    for (let strip = lowest; strip === lowest || first + strip * swathKm < most - HAIR_KM; strip++) {
      const [low, high] = [Math.max(least, first + strip * swathKm), Math.min(most, first + (strip + 1) * swathKm)];
      let [start, end] = [Infinity, -Infinity];
      for (let i = 0, j = ring.length - 1; i < ring.length; j = i++) {
        const rise = across[i] - across[j];
        if (Math.max(across[i], across[j]) < low - HAIR_KM || Math.min(across[i], across[j]) > high + HAIR_KM) continue;
        const isLevel = Math.abs(rise) < HAIR_KM;
        const a = along[j] + (along[i] - along[j]) * (isLevel ? 0 : Math.max(0, Math.min(1, (low - across[j]) / rise)));
        const b =
          along[j] + (along[i] - along[j]) * (isLevel ? 1 : Math.max(0, Math.min(1, (high - across[j]) / rise)));
        start = Math.min(start, a, b);
        end = Math.max(end, a, b);
      }
      if (start <= end) (strips[strip] ??= []).push({ start, end, low, high });
    }
  }
  return strips;
}

/** `shift` moves the strips across, from 0, flush with the right of the ground, to 1, flush with its left. */
export function stripsOver(aircraft: Aircraft, cells: readonly Cell[], direction: number, shift: number): Strips {
  const { swathKm, aboutKm } = aircraft;
  const [dx, dy] = [Math.cos(direction), Math.sin(direction)];
  const [low, high] = spanAlong(cells, -dy, dx);
  const count = Math.max(1, Math.ceil((high - low - HAIR_KM) / swathKm));
  const first = low - shift * Math.max(0, count * swathKm - (high - low));
  const lines: Line[] = [];
  for (const shadows of shadowsOf(cells, dx, dy, first, swathKm)) {
    const joined: Shadow[] = [];
    for (const shadow of shadows?.sort((a, b) => a.start - b.start) ?? []) {
      const last = joined.at(-1);
      // A gap shorter than a turn is flown across.
      if (!last || shadow.start > last.end + aboutKm) joined.push(shadow);
      else {
        last.end = Math.max(last.end, shadow.end);
        last.low = Math.min(last.low, shadow.low);
        last.high = Math.max(last.high, shadow.high);
      }
    }
    for (const own of joined) lines.push({ dx, dy, left: (own.low + own.high) / 2, start: own.start, end: own.end });
    aircraft.work += 3 * (shadows?.length ?? 0);
  }
  const km = sumOf(lines, ({ start, end }) => end - start);
  const hours = km * aircraft.evenHours({ x: 0, y: 0 }, { x: dx, y: dy }) + (lines.length * aboutKm) / aircraft.meanKmh;
  return { lines, hours: hours + slopeLagHours(aircraft, lines) };
}

/** The directions of the longest sides of the ground's hull. */
export function sideDirections(cells: readonly Cell[], most: number): number[] {
  const hull = hullOf(cells.flatMap(({ ring }) => ring));
  return hull
    .map((from, i) => ({ x: hull[(i + 1) % hull.length].x - from.x, y: hull[(i + 1) % hull.length].y - from.y }))
    .sort((a, b) => b.x ** 2 + b.y ** 2 - a.x ** 2 - a.y ** 2)
    .slice(0, most)
    .map(({ x, y }) => Math.atan2(y, x));
}
