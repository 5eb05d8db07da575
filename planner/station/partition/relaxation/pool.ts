/** The rectangles that are near to paying. While the prices move little, pricing these is much quicker than pricing all. */
import type { Grid } from "../grid";
import type { Prices } from "./prices";
import { columnsWithin, type Priced } from "./pricing";
import type { StripCosts } from "./strips";
import { flattened, type WorkingSet } from "./workingSet";

export type Pool = Pick<WorkingSet, "nodes" | "costs">;

/** Those with a reduced cost up to `limit`, or undefined if there are more than `most`. */
export function poolWithin(strips: StripCosts, prices: Prices, limit: number, most: number): Pool | undefined {
  const listed = columnsWithin(strips, prices, limit, most);
  return listed && flattened(strips.grid, listed.columns);
}

/** At the prices that the pool was made with, this is the same as pricing all. */
export function pricePool({ corners }: Grid, prices: Prices, { nodes, costs }: Pool): Priced {
  const [least, cheapest] = [new Float64Array(corners.length), new Int32Array(corners.length)];
  const price = prices.nodes;
  for (let c = 0, at = 0; c < costs.length; c++, at += 4) {
    const paid = prices.region + price[nodes[at]] + price[nodes[at + 1]] - price[nodes[at + 2]] - price[nodes[at + 3]];
    if (costs[c] - paid >= least[nodes[at]]) continue;
    least[nodes[at]] = costs[c] - paid;
    cheapest[nodes[at]] = nodes[at + 1];
  }
  return { least, cheapest };
}
