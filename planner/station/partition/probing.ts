/**
 * Rules out more rectangles by trying other prices. Any prices give a valid bound, and each set shows up different
 * rectangles as too dear. To find prices that are hard on some, the relaxation is made to use a little of each of them.
 */
import { centreOf, distance, firstAtLeast, type Position, seededRandom } from "../../../model";
import type { Deadline } from "../../engines";
import { type Column, CORNER_SIGNS, rectOfColumn } from "./grid";
import type { Incumbent } from "./incumbent";
import { withPartners } from "./partners";
import { iterate } from "./relaxation/iteration";
import { shortfall } from "./relaxation/pricing";
import { dot, rowsOf } from "./relaxation/relaxation";
import { reducedCostsOf, type WorkingSet, workingSet } from "./relaxation/workingSet";

/** An integer program this small is quicker to solve than to shrink. */
export const FEW_COLUMNS = 2500;
/** Each probe forces this many regions' worth onto the rectangles near one place, within a radius in the grid's unit. */
const PROBE = { regions: 2, radius: [1.5, 5], restarts: 5, steps: 200 };
/** It ends when a batch of probes has kept this share. */
const BATCH = { probes: 10, kept: 0.7 };

/** The demand that is left once a little of each rectangle near some place has been used. */
function probeOf(
  { grid, keepCount }: Incumbent,
  { columns, nodes }: WorkingSet,
  demand: Float64Array,
  random: () => number,
): Float64Array {
  const middleOf = (c: number): Position => centreOf(rectOfColumn(grid, columns[c]));
  const [centre, [least, most]] = [middleOf(Math.floor(random() * columns.length)), PROBE.radius];
  const km = (least + random() * (most - least)) * grid.unitKm;
  const near = [...columns.keys()].filter((c) => distance(centre, middleOf(c)) < km);
  const left = demand.slice();
  for (const c of near)
    for (let i = 0; i < 4; i++) left[nodes[4 * c + i]] -= (CORNER_SIGNS[i] * PROBE.regions) / near.length;
  if (keepCount) left[left.length - 1] -= PROBE.regions;
  return left;
}

/** The columns that are still in question, and the prices and shares that the next relaxation starts from. */
export interface Shortlist {
  columns: Column[];
  duals: Float64Array;
  last: WorkingSet;
}

/**
 * Relaxes the shortlist, and keeps the columns that a partition made of them and costing `most` or less could use.
 * `aim` may change the demand that the prices are sought for.
 */
export function repriced(
  best: Incumbent,
  { columns, last, ...given }: Shortlist,
  most: number,
  aim = (_: WorkingSet, demand: Float64Array): Float64Array => demand,
): Shortlist {
  const { grid } = best;
  const demand = rowsOf(grid, best.columns, best.keepCount);
  const [count, duals] = [demand.length - 1, given.duals.slice()];
  const working = workingSet(grid, columns);
  const { nodes, shares } = working;
  working.columns.forEach((column, c) => {
    const at = firstAtLeast(last.columns, column);
    shares[c] = last.columns[at] === column ? last.shares[at] : 0;
  });
  const aimed = aim(working, demand);
  for (let i = 0; i < PROBE.restarts; i++) iterate(working, duals, aimed, PROBE.steps);
  const least = new Float64Array(count);
  const reduced = reducedCostsOf(working, duals, duals[count]);
  for (let c = 0; c < reduced.length; c++) least[nodes[4 * c]] = Math.min(least[nodes[4 * c]], reduced[c]);
  const bound = dot(duals, demand) - shortfall(grid, { least });
  const listed = { columns: working.columns, costs: reduced };
  return { columns: withPartners(grid, listed, best.columns, most - bound), duals, last: working };
}

/** Shortens the list for as long as that pays. It keeps what a partition costing `most` or less could use. */
export function probed(best: Incumbent, given: Shortlist, most: number, deadline: Deadline): Shortlist {
  const random = seededRandom(1);
  let list = given;
  for (let before = Infinity; list.columns.length < BATCH.kept * before;) {
    before = list.columns.length;
    for (let probes = 0; probes < BATCH.probes && list.columns.length > FEW_COLUMNS && !deadline.passed(); probes++)
      list = repriced(best, list, most, (working, demand) => probeOf(best, working, demand, random));
  }
  return list;
}
