/**
 * Remembers the cheapest reduced cost in each strip between two upright lines, so that dear strips need not be priced
 * again while the prices move little.
 *
 * A rectangle's two corners on one line have opposite signs. So when prices move, its reduced cost falls by no more than
 * the spread of the moves along each of its two lines, plus the rise in the price of a region.
 */
import type { Grid } from "../grid";
import type { Prices } from "./prices";

/** In the grid's unit. It covers the rounding of the running totals. */
const ROUNDING = 1e-6;

function obstructedOnLines({ xs, ys, obstacles }: Grid): number[][] {
  return Array.from(xs, (_, i) => {
    const found = [];
    for (let k = 0; k < ys.length; k++) if (obstacles[i * ys.length + k]) found.push(k);
    return found;
  });
}

export class StripCosts {
  /** For each upright line, the level lines on which it has an obstacle. Even a skipped strip must pass these on. */
  readonly obstructed: number[][];
  /** For each line, the most that its moves so far can have taken off a rectangle. Half a region's rise is in each. */
  private readonly falls: Float64Array;
  /** By right line and then left: the cheapest cost when the strip was last priced, plus its lines' falls by then. */
  private readonly known: Float64Array[];
  private last?: Prices;

  constructor(readonly grid: Grid) {
    this.obstructed = obstructedOnLines(grid);
    this.falls = new Float64Array(grid.xs.length);
    this.known = Array.from(grid.xs, (_, right) => new Float64Array(right).fill(-Infinity));
  }

  /** The prices must not be changed afterwards. */
  moveTo(prices: Prices): void {
    const { falls, last = prices } = this;
    const n = this.grid.ys.length;
    for (let line = 0; line < falls.length; line++) {
      let [least, most] = [Infinity, -Infinity];
      for (let node = line * n; node < (line + 1) * n; node++) {
        const move = prices.nodes[node] - last.nodes[node];
        if (move < least) least = move;
        if (move > most) most = move;
      }
      falls[line] += most - least + (prices.region - last.region) / 2;
    }
    this.last = prices;
  }

  /** No rectangle between the two lines has a lower reduced cost. */
  atLeast(left: number, right: number): number {
    return this.known[right][left] - this.falls[left] - this.falls[right] - ROUNDING;
  }

  record(left: number, right: number, cheapest: number): void {
    this.known[right][left] = cheapest + this.falls[left] + this.falls[right];
  }
}
