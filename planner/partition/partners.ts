/**
 * A rectangle cannot be used alone: at each of its corners, some region with a corner of the other sign must cancel it,
 * unless the outline of the ground does. If the rectangle and the cheapest such partner together overspend the budget
 * of reduced cost, no partition within the budget uses it. Dropping it can raise the price of others, so this repeats.
 */
import { type Column, CORNER_SIGNS, type Grid, nodesOf } from "./grid";
import { demandOf } from "./model";

export function withPartners(grid: Grid, costs: Map<Column, number>, tiling: Column[], budget: number): Column[] {
  const demand = demandOf(grid, tiling);
  let alive = [...costs].map(([column, cost]) => ({ column, own: Math.max(0, cost), nodes: nodesOf(grid, column) }));
  const cheapest = new Float64Array(2 * grid.corners.length);
  for (let before = Infinity; alive.length < before;) {
    before = alive.length;
    cheapest.fill(Infinity);
    for (const { own, nodes } of alive)
      for (let i = 0; i < 4; i++) cheapest[2 * nodes[i] + (i >> 1)] = Math.min(cheapest[2 * nodes[i] + (i >> 1)], own);
    alive = alive.filter(({ own, nodes }) => {
      const [lowerLeft, upperRight, upperLeft, lowerRight] = nodes.map((node, i) =>
        CORNER_SIGNS[i] * (demand.get(node) ?? 0) > 0 ? 0 : cheapest[2 * node + 1 - (i >> 1)],
      );
      // One neighbour can serve both ends of a side, but none can serve opposite corners.
      return own + Math.max(lowerLeft + upperRight, upperLeft + lowerRight) <= budget;
    });
  }
  return alive.map(({ column }) => column);
}
