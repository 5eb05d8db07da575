/**
 * The linear relaxation, solved well enough to bound the optimum and to rule most rectangles out.
 *
 * Rectangles tile the ground exactly when their signed corners (+1, +1, -1, -1) add up, at every node, to those of any
 * one tiling. So whatever the prices, a partition costs `prices . demand` plus its regions' reduced costs, and the
 * bound holds after every round, converged or not. Each round refreshes a working set, and iterates on it.
 */
import { areaOf } from "../../../../model";
import { type Column, CORNER_SIGNS, costOfColumn, type Grid, nodesOf, rectOfColumn } from "../grid";
import { iterate } from "./iteration";
import { type Pool, poolWithin, pricePool } from "./pool";
import type { Prices } from "./prices";
import { priceAll, shortfall } from "./pricing";
import { StripCosts } from "./strips";
import { refreshed, type WorkingSet, workingSet } from "./workingSet";

/** Early rounds are short, since the working set is still wrong. */
const stepsInRound = (round: number): number =>
  Math.min(400, Math.round(12 * 1.05 ** round), Math.max(100, 8 * (round - 80)));
/** Wide rectangles seldom pay, so on a large grid most rounds price only the others, and give no bound. */
const NARROW = { units: 4, wholeEvery: 4 };
/** Once the tiling is nearly right, most rounds price only the rectangles that were near to paying at the last whole one. */
const POOL = { settledError: 1, below: 0.1, most: 500_000, wholeEvery: 10 };
/** The start is a little too long, and so are prices taken from it. */
const FIRST_PRICE_SHARE = 0.97;

export interface Round {
  prices: Prices;
  /** No partition costs less, and none costs less than this plus the reduced cost of any one of its regions. */
  bound: number;
  /** What negative reduced costs took off the bound. It tends to 0 as the iteration converges. */
  shortfall: number;
  /** The cost of the fractional solution, which is nearly feasible. */
  estimate: number;
  /** How far the fractional solution is from a tiling: its excess or lack of corners, over all nodes. */
  error: number;
  working: WorkingSet;
  /** Shared by all the rounds. */
  strips: StripCosts;
}

/** Spreads each start region's cost evenly over its ground. A node's price is the total below and left of it. */
function firstPrices(grid: Grid, start: Column[]): Float64Array {
  const { xs, ys } = grid;
  const n = ys.length;
  const prices = new Float64Array(grid.corners.length);
  for (const column of start) {
    const [lowerLeft, upperRight] = nodesOf(grid, column);
    const density = (FIRST_PRICE_SHARE * costOfColumn(grid, column)) / areaOf(rectOfColumn(grid, column));
    for (let i = Math.floor(lowerLeft / n) + 1; i * n <= upperRight; i++)
      for (let k = (lowerLeft % n) + 1; k <= upperRight % n; k++)
        prices[i * n + k] = density * (xs[i] - xs[i - 1]) * (ys[k] - ys[k - 1]);
  }
  for (let node = n; node < prices.length; node++)
    if (node % n > 0) prices[node] += prices[node - 1] + prices[node - n] - prices[node - n - 1];
  return prices;
}

function tilingError({ nodes, shares }: WorkingSet, demand: Float64Array): number {
  const lack = demand.slice();
  for (let c = 0; c < shares.length; c++) {
    if (shares[c] === 0) continue;
    for (let i = 0; i < 4; i++) lack[nodes[4 * c + i]] -= CORNER_SIGNS[i] * shares[c];
    if (demand[demand.length - 1] > 0) lack[demand.length - 1] -= shares[c];
  }
  let error = 0;
  for (let row = 0; row < lack.length; row++) error += Math.abs(lack[row]);
  return error;
}

export function dot(a: Float64Array, b: Float64Array): number {
  let total = 0;
  for (let i = 0; i < a.length; i++) total += a[i] * b[i];
  return total;
}

/** What each node's signed corners add up to, and then the number of regions, or 0 if that is free. */
export function rowsOf(grid: Grid, tiling: Column[], keepCount: boolean): Float64Array {
  const demand = new Float64Array(grid.corners.length + 1);
  for (const column of tiling) nodesOf(grid, column).forEach((node, i) => (demand[node] += CORNER_SIGNS[i]));
  demand[grid.corners.length] = keepCount ? tiling.length : 0;
  return demand;
}

/** Yields ever better rounds, without end. `start` is any valid partition. */
export function* relax(grid: Grid, start: Column[], keepCount: boolean): Generator<Round, never> {
  const count = grid.corners.length;
  const demand = rowsOf(grid, start, keepCount);
  const duals = new Float64Array(count + 1);
  duals.set(firstPrices(grid, start));
  let working = workingSet(grid, start);
  working.shares.fill(1);
  const widthKm = grid.xs[grid.xs.length - 1] - grid.xs[0];

  const isLarge = widthKm >= 3 * NARROW.units * grid.unitKm;
  const strips = new StripCosts(grid);
  let pool: Pool | undefined;

  for (let round = 0, nextWhole = 0; ; round++) {
    const prices = { nodes: duals.slice(0, count), region: duals[count] };
    const error = tilingError(working, demand);
    const isWhole = round === nextWhole;
    if (isWhole) {
      pool =
        isLarge && round > 0 && error < POOL.settledError
          ? poolWithin(strips, prices, POOL.below, POOL.most)
          : undefined;
      nextWhole += pool ? POOL.wholeEvery : isLarge ? NARROW.wholeEvery : 1;
    }
    const priced = pool
      ? pricePool(grid, prices, pool)
      : priceAll(strips, prices, undefined, isWhole ? Infinity : NARROW.units);
    const lost = isWhole ? shortfall(grid, priced) : Infinity;
    const [estimate, bound] = [dot(working.shares, working.costs), dot(duals, demand) - lost];
    yield { prices, bound, shortfall: lost, estimate, error, working, strips };
    working = refreshed(grid, working, prices, priced, start);
    iterate(working, duals, demand, stepsInRound(round));
  }
}
