/**
 * A rectangle cannot be used alone. At its upper right corner, some other region has a corner of the other sign, unless
 * the outline of the ground does. The same holds at that region's upper right corner, and so on to the edge: a chain of
 * regions, all different. Another runs from its lower left corner, and the two have no region in common.
 *
 * If a rectangle and its cheapest two chains, along either diagonal, overspend the budget of reduced cost, no partition
 * within the budget uses it. Dropping it can raise the price of others, so this repeats.
 */
import { type Column, CORNER_SIGNS, type Grid } from "./grid";
import { demandOf } from "./model";
import type { Listed } from "./relaxation/pricing";
import { flattened } from "./relaxation/workingSet";

/** It stops once a pass has kept this share. */
const SETTLED_SHARE = 0.995;

/** The columns by how far their `corner` is from the end of its chain, so that the rest of a chain comes before its start. */
function chainOrder({ ys, corners }: Grid, nodes: Int32Array, alive: Int32Array, corner: number): Int32Array {
  const [size, n] = [corners.length, ys.length];
  const [isRight, isUp] = [corner % 2 === 1, corner === 1 || corner === 2];
  const [keys, starts] = [new Int32Array(alive.length), new Int32Array(size + 1)];
  for (let i = 0; i < alive.length; i++) {
    const node = nodes[4 * alive[i] + corner];
    const k = node % n;
    keys[i] = (isRight ? size - n - (node - k) : node - k) + (isUp ? n - 1 - k : k);
    starts[keys[i] + 1]++;
  }
  for (let key = 0; key < size; key++) starts[key + 1] += starts[key];
  const sorted = new Int32Array(alive.length);
  for (let i = 0; i < alive.length; i++) sorted[starts[keys[i]]++] = alive[i];
  return sorted;
}

/** Lowers `onward` at each node to the cheapest chain from a corner there. */
function followChains(
  onward: Float64Array,
  order: Int32Array,
  nodes: Int32Array,
  costs: Float64Array,
  corner: number,
): void {
  const other = corner < 2 ? 2 : 0;
  for (let i = 0; i < order.length; i++) {
    const at = 4 * order[i];
    const cost = costs[order[i]] + onward[nodes[at + corner]];
    if (cost < onward[nodes[at + other]]) onward[nodes[at + other]] = cost;
    if (cost < onward[nodes[at + other + 1]]) onward[nodes[at + other + 1]] = cost;
  }
}

export function withPartners(grid: Grid, listed: Listed, tiling: Column[], budget: number): Column[] {
  const demand = demandOf(grid, tiling);
  const { nodes } = flattened(grid, listed.columns);
  const costs = new Float64Array(listed.costs);
  let alive = new Int32Array(costs.length);
  let count = 0;
  for (let c = 0; c < costs.length; c++) {
    if (costs[c] < 0) costs[c] = 0;
    if (costs[c] <= budget) alive[count++] = c;
  }
  alive = alive.subarray(0, count);

  const chains = (corner: number): Float64Array => {
    const onward = new Float64Array(grid.corners.length).fill(Infinity);
    for (const [node, total] of demand) if (CORNER_SIGNS[corner] * total > 0) onward[node] = 0;
    followChains(onward, chainOrder(grid, nodes, alive, corner), nodes, costs, corner);
    return onward;
  };
  for (let before = Infinity; alive.length < SETTLED_SHARE * before;) {
    before = alive.length;
    for (const corner of [0, 2]) {
      const [one, other] = [chains(corner), chains(corner + 1)];
      let kept = 0;
      for (let i = 0; i < alive.length; i++) {
        const c = alive[i];
        if (costs[c] + one[nodes[4 * c + corner]] + other[nodes[4 * c + corner + 1]] <= budget) alive[kept++] = c;
      }
      alive = alive.subarray(0, kept);
    }
  }
  return Array.from(alive, (c) => listed.columns[c]);
}
