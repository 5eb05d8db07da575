/** The few rectangles that the relaxation iterates on, flattened for speed. */
import { type Column, columnAt, type Grid } from "../grid";
import type { Prices } from "./prices";
import type { Priced } from "./pricing";

/** A node's cheapest rectangle joins below this reduced cost, and an unused one leaves above the next. */
const JOIN_BELOW = 0;
const LEAVE_ABOVE = 0.02;
/** Rounds that it is kept first, since prices swing early on. */
const PATIENCE = 3;

export interface WorkingSet {
  /** In rising order. */
  columns: Float64Array;
  /** Four for each column, as `nodesOf` gives them. */
  nodes: Int32Array;
  costs: Float64Array;
  /** How much of each column the fractional solution uses. */
  shares: Float64Array;
  /** Rounds since each column was last of use. */
  idle: Uint8Array;
}

/** The columns' corners and costs, as in a working set. */
export function flattened(
  { xs, ys, unitKm, corners }: Grid,
  columns: ArrayLike<Column>,
): Pick<WorkingSet, "nodes" | "costs"> {
  const nodes = new Int32Array(4 * columns.length);
  const costs = new Float64Array(columns.length);
  const n = ys.length;
  for (let c = 0; c < columns.length; c++) {
    const low = Math.floor(columns[c] / corners.length) | 0;
    const high = (columns[c] - low * corners.length) | 0;
    const rise = (high % n) - (low % n);
    nodes[4 * c] = low;
    nodes[4 * c + 1] = high;
    nodes[4 * c + 2] = low + rise;
    nodes[4 * c + 3] = high - rise;
    costs[c] = (xs[(high / n) | 0] - xs[(low / n) | 0] + ys[high % n] - ys[low % n]) / unitKm;
  }
  return { nodes, costs };
}

/** At a price for each node and one for a region. */
export function reducedCostsOf(
  { nodes, costs }: Pick<WorkingSet, "nodes" | "costs">,
  price: Float64Array,
  regionPrice: number,
): Float64Array {
  const reduced = new Float64Array(costs.length);
  for (let c = 0, at = 0; c < costs.length; c++, at += 4)
    reduced[c] =
      costs[c] - regionPrice - (price[nodes[at]] + price[nodes[at + 1]] - price[nodes[at + 2]] - price[nodes[at + 3]]);
  return reduced;
}

/** All shares are 0. A column may be given more than once. */
export function workingSet(grid: Grid, given: Column[]): WorkingSet {
  // Repeats are dropped in place, since `filter` on a typed array is slow.
  const sorted = new Float64Array(given).sort();
  let count = 0;
  for (let c = 0; c < sorted.length; c++) if (c === 0 || sorted[c] !== sorted[c - 1]) sorted[count++] = sorted[c];
  const columns = sorted.subarray(0, count);
  return {
    columns,
    ...flattened(grid, columns),
    shares: new Float64Array(columns.length),
    idle: new Uint8Array(columns.length),
  };
}

/** The columns in use or near to paying, each node's cheapest, and a whole partition, which keeps the set feasible. */
export function refreshed(
  grid: Grid,
  old: WorkingSet,
  prices: Prices,
  { least, cheapest }: Priced,
  partition: Column[],
): WorkingSet {
  const { columns, shares, idle } = old;
  const reduced = reducedCostsOf(old, prices.nodes, prices.region);
  const joining = [...partition];
  for (let node = 0; node < least.length; node++)
    if (least[node] < JOIN_BELOW) joining.push(columnAt(grid, node, cheapest[node]));
  const fresh = new Float64Array(joining).sort();

  // Both lists are in rising order, so they are merged.
  const most = columns.length + fresh.length;
  const [all, allShares, allIdle] = [new Float64Array(most), new Float64Array(most), new Uint8Array(most)];
  let count = 0;
  for (let c = 0, f = 0; c < columns.length || f < fresh.length;)
    if (f === fresh.length || (c < columns.length && columns[c] <= fresh[f])) {
      const rounds = shares[c] > 0 || reduced[c] < LEAVE_ABOVE ? 0 : idle[c] + 1;
      if (rounds <= PATIENCE) {
        allShares[count] = shares[c];
        allIdle[count] = rounds;
        all[count++] = columns[c];
      }
      c++;
    } else {
      if (count === 0 || all[count - 1] !== fresh[f]) all[count++] = fresh[f];
      f++;
    }
  const kept = all.subarray(0, count);
  return {
    columns: kept,
    ...flattened(grid, kept),
    shares: allShares.subarray(0, count),
    idle: allIdle.subarray(0, count),
  };
}
