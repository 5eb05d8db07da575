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

/** The indices by rising key, for keys below `size`. */
function sortedBy(indices: Int32Array, size: number, keyOf: (index: number) => number): Int32Array {
  const starts = new Int32Array(size + 1);
  for (const index of indices) starts[keyOf(index) + 1]++;
  for (let key = 0; key < size; key++) starts[key + 1] += starts[key];
  const sorted = new Int32Array(indices.length);
  for (const index of indices) sorted[starts[keyOf(index)]++] = index;
  return sorted;
}

export function withPartners(grid: Grid, { columns, costs }: Listed, tiling: Column[], budget: number): Column[] {
  const [demand, size, n] = [demandOf(grid, tiling), grid.corners.length, grid.ys.length];
  const { nodes } = flattened(grid, columns);

  /** For each node, the cheapest chain onward from a corner there. Those nearest the end of a chain go first. */
  const chains = (alive: Int32Array, corner: number): Float64Array => {
    const onward = new Float64Array(size).fill(Infinity);
    for (const [node, total] of demand) if (CORNER_SIGNS[corner] * total > 0) onward[node] = 0;
    const [isRight, isUp] = [corner % 2 === 1, corner === 1 || corner === 2];
    const order = sortedBy(alive, size, (c) => {
      const k = nodes[4 * c + corner] % n;
      const foot = nodes[4 * c + corner] - k;
      return (isRight ? size - n - foot : foot) + (isUp ? n - 1 - k : k);
    });
    const other = corner < 2 ? 2 : 0;
    for (const c of order) {
      const cost = Math.max(0, costs[c]) + onward[nodes[4 * c + corner]];
      for (let at = 4 * c + other; at < 4 * c + other + 2; at++) if (cost < onward[nodes[at]]) onward[nodes[at]] = cost;
    }
    return onward;
  };

  let alive = new Int32Array(columns.length).map((_, c) => c);
  for (let before = Infinity; alive.length < SETTLED_SHARE * before;) {
    before = alive.length;
    for (const corner of [0, 2]) {
      const [one, other] = [chains(alive, corner), chains(alive, corner + 1)];
      let kept = 0;
      for (const c of alive)
        if (Math.max(0, costs[c]) + one[nodes[4 * c + corner]] + other[nodes[4 * c + corner + 1]] <= budget)
          alive[kept++] = c;
      alive = alive.subarray(0, kept);
    }
  }
  return Array.from(alive, (c) => columns[c]);
}
