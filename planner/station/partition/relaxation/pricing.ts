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

export interface Listing {
  /** Called for every rectangle whose reduced cost is at most `limit`. Returning false ends the listing. */
  visit(column: Column, reducedCost: number): boolean;
  limit: number;
}

/** What a corner at each node adds to a reduced cost. It is infinite where the corner rule allows none. */
function cornerCosts({ ys, unitKm, corners }: Grid, { nodes }: Prices, corner: number): Float64Array {
  const priceSign = corner & (LOWER_LEFT | UPPER_RIGHT) ? -1 : 1;
  const heightShare = corner === UPPER_LEFT ? 1 : corner === LOWER_LEFT ? -1 : 0;
  const costs = new Float64Array(corners.length);
  for (let node = 0; node < costs.length;)
    for (let k = 0; k < ys.length; k++, node++)
      costs[node] =
        corners[node] & corner ? priceSign * nodes[node] + (heightShare * (ys[k] - ys[0])) / unitKm : Infinity;
  return costs;
}

/** `widest` is in the grid's unit. */
export function priceAll(strips: StripCosts, prices: Prices, listing?: Listing, widest = Infinity): Priced {
  const { grid, obstructed } = strips;
  const { xs, ys, unitKm, obstacles, corners } = grid;
  const n = ys.length;
  const lowerLeft = cornerCosts(grid, prices, LOWER_LEFT);
  const lowerRight = cornerCosts(grid, prices, LOWER_RIGHT);
  const upperLeft = cornerCosts(grid, prices, UPPER_LEFT);
  const upperRight = cornerCosts(grid, prices, UPPER_RIGHT);
  const least = new Float64Array(corners.length);
  const cheapest = new Int32Array(corners.length);
  const inStrip = new Uint8Array(n);
  let limit = listing?.limit ?? -Infinity;
  const threshold = Math.max(0, limit);
  strips.moveTo(prices);

  for (let i = 0; i < xs.length - 1; i++) {
    const left = i * n;
    inStrip.fill(0);
    for (let j = i + 1; j < xs.length && xs[j - 1] - xs[i] < widest * unitKm; j++) {
      const right = j * n;
      const fixed = (xs[j] - xs[i]) / unitKm - prices.region;
      // Points and upright walls on the strip's own left side are not inside it.
      const counted = j === i + 1 ? WALL_RIGHT | OUTSIDE : POINT | WALL_RIGHT | WALL_UP | OUTSIDE;
      for (const k of obstructed[j - 1]) inStrip[k] |= obstacles[right - n + k] & counted;
      if (strips.atLeast(i, j) > threshold) continue;
      let lowest = Infinity;
      let lowestTop = Infinity;
      let ceiling = n - 1;
      for (let k = n - 1; k >= 0; k--) {
        const found = inStrip[k];
        if (found & (WALL_UP | OUTSIDE)) {
          lowestTop = Infinity;
          ceiling = k;
        }
        const base = fixed + lowerLeft[left + k] + lowerRight[right + k];
        if (base + lowestTop < lowest) lowest = base + lowestTop;
        if (base + lowestTop <= threshold && (base + lowestTop < least[left + k] || base + lowestTop <= limit))
          for (let l = k + 1; l <= ceiling; l++) {
            const cost = base + (upperLeft[left + l] + upperRight[right + l]);
            if (cost < least[left + k]) {
              least[left + k] = cost;
              cheapest[left + k] = right + l;
            }
            if (cost <= limit && !listing?.visit(columnAt(grid, left + k, right + l), cost)) limit = -Infinity;
          }
        const top = upperLeft[left + k] + upperRight[right + k];
        if (found & (POINT | WALL_RIGHT)) {
          lowestTop = top;
          ceiling = k;
        } else lowestTop = Math.min(lowestTop, top);
      }
      strips.record(i, j, lowest);
    }
  }
  return { least, cheapest };
}

export interface Listed {
  columns: Column[];
  /** Reduced. */
  costs: number[];
}

/** The rectangles with a reduced cost up to `limit`, or undefined if there are more than `most`. */
export function columnsWithin(strips: StripCosts, prices: Prices, limit: number, most: number): Listed | undefined {
  const [columns, costs]: number[][] = [[], []];
  priceAll(strips, prices, {
    limit,
    visit: (column, reducedCost) => columns.push(column) <= most && costs.push(reducedCost) > 0,
  });
  return columns.length <= most ? { columns, costs } : undefined;
}

/**
 * The most that negative reduced costs can take off a partition. Its regions have different lower left corners,
 * so it is the sum of the worst nodes, one for each region.
 */
export function shortfall(grid: Grid, { least }: Pick<Priced, "least">): number {
  const worst = least.filter((cost) => cost < 0).sort();
  return worst.subarray(0, grid.maxRegions).reduce((total, cost) => total - cost, 0);
}
