/**
 * Reduced costs of all rectangles, without storing any.
 *
 * Give every node a price. A rectangle's reduced cost is its half perimeter, less the prices at its lower left and
 * upper right corners, plus those at the other two. Between two upright lines that is `top(l) - bottom(k)`, so one
 * sweep down the strip with a running minimum finds the cheapest rectangle on every bottom line.
 */
import {
  type Column,
  columnAt,
  type Grid,
  LOWER_LEFT,
  LOWER_RIGHT,
  OUTSIDE,
  POINT,
  UPPER_LEFT,
  UPPER_RIGHT,
  WALL_RIGHT,
  WALL_UP,
} from "../grid";
import type { Prices } from "./prices";
import type { StripCosts } from "./strips";

export interface Priced {
  /** For each node, the least reduced cost of a rectangle with its lower left corner there, or 0 if that is less. */
  least: Float64Array;
  /** The upper right node of that rectangle. */
  cheapest: Int32Array;
}

/** It is given every rectangle whose reduced cost is at most `limit`, until it has more than `most`. */
interface Listing {
  limit: number;
  most: number;
  columns: Column[];
  costs: number[];
}

/** No larger grid can be priced. */
export const MOST_NODES = 2 ** 19;

/**
 * Two for each node: what a lower corner there adds to a reduced cost, and then an upper one. It is infinite where the
 * corner rule allows none. These arrays are constants for speed, as in `steps.ts`, and hold one pricing at a time.
 */
const leftCorners = new Float64Array(2 * MOST_NODES);
const rightCorners = new Float64Array(2 * MOST_NODES);
/** For each level line: its obstacles within the strip, and the least reduced cost of a rectangle that stands on it. */
const inStrip = new Uint8Array(MOST_NODES);
const leastOnLine = new Float64Array(MOST_NODES);
/** As in `Priced`. */
const least = new Float64Array(MOST_NODES);
const cheapest = new Int32Array(MOST_NODES);

function priceCorners({ ys, unitKm, corners }: Grid, { nodes }: Prices): void {
  for (let node = 0; node < corners.length;)
    for (let k = 0; k < ys.length; k++, node++) {
      const allowed = corners[node];
      const priced = nodes[node] + (ys[k] - ys[0]) / unitKm;
      leftCorners[2 * node] = allowed & LOWER_LEFT ? -priced : Infinity;
      leftCorners[2 * node + 1] = allowed & UPPER_LEFT ? priced : Infinity;
      rightCorners[2 * node] = allowed & LOWER_RIGHT ? nodes[node] : Infinity;
      rightCorners[2 * node + 1] = allowed & UPPER_RIGHT ? -nodes[node] : Infinity;
    }
}

/** Two upright lines, by their lowest nodes. */
interface Strip {
  left: number;
  right: number;
  /** How many level lines cross it. */
  lines: number;
  /** The part of the reduced cost that all its rectangles share. */
  fixed: number;
}

/** Prices the rectangles that span a strip, and returns the least reduced cost. Any call in this loop halves its speed. */
function sweep({ left, right, lines, fixed }: Strip): number {
  let lowest = Infinity;
  let lowestTop = Infinity;
  let bestLine = 0;
  for (let k = lines - 1; k >= 0; k--) {
    const found = inStrip[k];
    const onLeft = (left + k) << 1;
    const onRight = (right + k) << 1;
    if (found & (WALL_UP | OUTSIDE)) lowestTop = Infinity;
    const cost = fixed + leftCorners[onLeft] + rightCorners[onRight] + lowestTop;
    leastOnLine[k] = cost;
    if (cost < lowest) lowest = cost;
    if (cost < least[left + k]) {
      least[left + k] = cost;
      cheapest[left + k] = right + bestLine;
    }
    const top = leftCorners[onLeft | 1] + rightCorners[onRight | 1];
    if (found & (POINT | WALL_RIGHT) || top <= lowestTop) {
      lowestTop = top;
      bestLine = k;
    }
  }
  return lowest;
}

/** For the strip that was last swept. */
function list(grid: Grid, { left, right, lines, fixed }: Strip, { limit, columns, costs }: Listing): void {
  for (let k = lines - 1; k >= 0; k--) {
    if (leastOnLine[k] > limit) continue;
    const base = fixed + leftCorners[2 * (left + k)] + rightCorners[2 * (right + k)];
    for (let l = k + 1; l < lines; l++) {
      const cost = base + (leftCorners[2 * (left + l) + 1] + rightCorners[2 * (right + l) + 1]);
      if (cost <= limit) {
        columns.push(columnAt(grid, left + k, right + l));
        costs.push(cost);
      }
      if (inStrip[l]) break;
    }
  }
}

/** `widest` is in the grid's unit. */
export function priceAll(strips: StripCosts, prices: Prices, listing?: Listing, widest = Infinity): Priced {
  const { grid, obstructed } = strips;
  const { xs, ys, unitKm, obstacles, corners } = grid;
  const n = ys.length;
  const threshold = Math.max(0, listing?.limit ?? 0);
  priceCorners(grid, prices);
  least.fill(0, 0, corners.length);
  strips.moveTo(prices);

  for (let i = 0; i < xs.length - 1; i++) {
    inStrip.fill(0, 0, n);
    for (let j = i + 1; j < xs.length && xs[j - 1] - xs[i] < widest * unitKm; j++) {
      // Points and upright walls on the strip's own left side are not inside it.
      const counted = j === i + 1 ? WALL_RIGHT | OUTSIDE : POINT | WALL_RIGHT | WALL_UP | OUTSIDE;
      for (const k of obstructed[j - 1]) inStrip[k] |= obstacles[(j - 1) * n + k] & counted;
      if (strips.atLeast(i, j) > threshold) continue;
      const strip = { left: i * n, right: j * n, lines: n, fixed: (xs[j] - xs[i]) / unitKm - prices.region };
      const lowest = sweep(strip);
      strips.record(i, j, lowest);
      if (listing && lowest <= listing.limit && listing.columns.length <= listing.most) list(grid, strip, listing);
    }
  }
  return { least: least.slice(0, corners.length), cheapest: cheapest.slice(0, corners.length) };
}

export interface Listed {
  columns: ArrayLike<Column>;
  /** Reduced. */
  costs: ArrayLike<number>;
}

/** The rectangles with a reduced cost up to `limit`, or undefined if there are more than `most`. */
export function columnsWithin(strips: StripCosts, prices: Prices, limit: number, most: number): Listed | undefined {
  const listing: Listing = { limit, most, columns: [], costs: [] };
  priceAll(strips, prices, listing);
  return listing.columns.length <= most ? listing : undefined;
}

/**
 * The most that negative reduced costs can take off a partition. Its regions have different lower left corners,
 * so it is the sum of the worst nodes, one for each region.
 */
export function shortfall(grid: Grid, { least }: Pick<Priced, "least">): number {
  const negative = [];
  for (let node = 0; node < least.length; node++) if (least[node] < 0) negative.push(least[node]);
  const worst = new Float64Array(negative).sort();
  return worst.subarray(0, grid.maxRegions).reduce((total, cost) => total - cost, 0);
}
