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

/** All shares are 0. A column may be given more than once. */
export function workingSet(grid: Grid, given: Column[]): WorkingSet {
  // Repeats are dropped in place, since `filter` on a typed array is slow and this runs in every round.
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
  priced: Priced,
  partition: Column[],
): WorkingSet {
  const { columns, nodes, costs, shares, idle } = old;
  const y = prices.nodes;
  const wanted = [...partition];
  for (let node = 0; node < priced.least.length; node++)
    if (priced.least[node] < JOIN_BELOW) wanted.push(columnAt(grid, node, priced.cheapest[node]));
  for (let c = 0; c < columns.length; c++) {
    const paid = prices.region + y[nodes[4 * c]] + y[nodes[4 * c + 1]] - y[nodes[4 * c + 2]] - y[nodes[4 * c + 3]];
    idle[c] = shares[c] > 0 || costs[c] - paid < LEAVE_ABOVE ? 0 : idle[c] + 1;
    if (idle[c] <= PATIENCE) wanted.push(columns[c]);
  }
  const next = workingSet(grid, wanted);
  for (let c = 0, to = 0; c < columns.length; c++) {
    if (idle[c] > PATIENCE) continue;
    while (next.columns[to] < columns[c]) to++;
    next.shares[to] = shares[c];
    next.idle[to] = idle[c];
  }
  return next;
}
