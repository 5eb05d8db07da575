/**
 * Solves a relaxation on a working set, by the primal-dual hybrid gradient method with diagonal steps,
 * reflection and Halpern's anchor (Lu and Yang, 2024).
 *
 * Most columns stay at a share of 0 throughout. They sleep, and are only looked at now and then, until the prices
 * come near to paying for them. That cannot spoil a bound, since any prices give a valid one.
 */
import {
  COUNT_ROW,
  dualSteps,
  excess,
  firstShares,
  MOST_AWAKE,
  movePrices,
  moveShares,
  reducedCosts,
  rises,
  rowsOfColumns,
  shares,
} from "./steps";
import { reducedCostsOf, type WorkingSet } from "./workingSet";

/** The duals' steps over the shares'. Adapting it sets off swings that last for most of a large solve. */
const WEIGHT = 4;
/** The row that counts regions is dense, so it is scaled down. */
const COUNT_ROW_SCALE = 0.25;
/** A column wakes if its reduced cost is below this, in the grid's unit. Prices move less and less, so the looks get rarer. */
const WAKING = { below: 0.001, growth: 1.4 };

class Iteration {
  /** Columns of the working set. Those awake are in the order in which they woke. */
  private readonly awake: number[] = [];
  private asleep: Int32Array;
  /** At the first prices, for each column of the working set. */
  private readonly firstCosts: Float64Array;
  /** A node gets a row only when one of its columns wakes, so that the rows in use fit in the processor's cache. */
  private readonly rowOfNode: Int32Array;
  private readonly nodeOfRow: number[] = [];
  /** How far each node's price had moved at the last look. */
  private readonly nodeRises: Float64Array;
  /** How many of the working set's columns have a corner at each node. */
  private readonly degrees: Int32Array;
  /** Of the first rows. The others have none. */
  private readonly demands: number[] = [];
  private readonly primalStep: number;

  constructor(
    private readonly working: WorkingSet,
    private readonly duals: Float64Array,
    demand: Float64Array,
  ) {
    const { nodes, costs } = working;
    const count = demand.length - 1;
    this.degrees = degreesOf(nodes, count);
    this.firstCosts = reducedCostsOf(working, duals, duals[count]);
    this.asleep = new Int32Array(costs.length);
    for (let c = 0; c < costs.length; c++) this.asleep[c] = c;
    this.rowOfNode = new Int32Array(count + 1);
    this.nodeRises = new Float64Array(count + 1);

    // Steps of one over the nonzeros in a row or column always converge (Pock and Chambolle, 2011).
    const countScale = demand[count] > 0 ? COUNT_ROW_SCALE : 0;
    this.primalStep = 1 / (WEIGHT * (4 + countScale));
    this.addRow(count, (WEIGHT * countScale) / costs.length);
    for (let node = 0; node < count; node++) if (demand[node] !== 0 && this.degrees[node] > 0) this.rowFor(node);
    for (const node of this.nodeOfRow) this.demands.push(demand[node]);
  }

  private addRow(node: number, step: number): number {
    const row = this.nodeOfRow.push(node) - 1;
    dualSteps[row] = step;
    rises[row] = excess[row] = 0;
    return row;
  }

  private rowFor(node: number): number {
    return (this.rowOfNode[node] ||= this.addRow(node, WEIGHT / this.degrees[node]));
  }

  private wakeColumn(column: number): void {
    const c = this.awake.push(column) - 1;
    for (let i = 0; i < 4; i++) rowsOfColumns[4 * c + i] = this.rowFor(this.working.nodes[4 * column + i]);
    reducedCosts[c] = this.firstCosts[column];
    shares[c] = firstShares[c] = this.working.shares[column];
  }

  wake(): void {
    const { asleep, awake, firstCosts, nodeOfRow, nodeRises: rise } = this;
    const { nodes, shares: given } = this.working;
    for (let row = 0; row < nodeOfRow.length; row++) rise[nodeOfRow[row]] = rises[row];
    const below = WAKING.below + rises[COUNT_ROW];
    let left = 0;
    for (let i = 0; i < asleep.length; i++) {
      const column = asleep[i];
      const at = 4 * column;
      const paid = rise[nodes[at]] + rise[nodes[at + 1]] - rise[nodes[at + 2]] - rise[nodes[at + 3]];
      const isWanted = firstCosts[column] - paid < below || given[column] > 0;
      if (isWanted && awake.length < MOST_AWAKE && nodeOfRow.length + 4 <= MOST_AWAKE) this.wakeColumn(column);
      else asleep[left++] = column;
    }
    this.asleep = asleep.subarray(0, left);
  }

  private moveShares(pull: number): void {
    const { demands } = this;
    for (let row = 0; row < demands.length; row++) excess[row] = -demands[row];
    moveShares(this.awake.length, this.primalStep, pull);
  }

  step(pull: number): void {
    this.moveShares(pull);
    movePrices(this.nodeOfRow.length, pull);
  }

  /** The last step is a plain one, which goes halfway to its reflection. */
  finish(): void {
    const { awake, nodeOfRow, working, duals } = this;
    const before = shares.slice(0, awake.length);
    this.moveShares(0);
    for (let c = 0; c < awake.length; c++) working.shares[awake[c]] = Math.max(0, (before[c] + shares[c]) / 2);
    for (let row = 0; row < nodeOfRow.length; row++) duals[nodeOfRow[row]] += rises[row] - dualSteps[row] * excess[row];
  }
}

function degreesOf(nodes: Int32Array, count: number): Int32Array {
  const degrees = new Int32Array(count);
  for (let at = 0; at < nodes.length; at++) degrees[nodes[at]]++;
  return degrees;
}

/** Runs from the given shares and duals, and leaves its last step in them. The last row counts regions. */
export function iterate(working: WorkingSet, duals: Float64Array, demand: Float64Array, steps: number): void {
  const iteration = new Iteration(working, duals, demand);
  for (let step = 1, nextLook = 1; step < steps; step++) {
    if (step >= nextLook) {
      iteration.wake();
      nextLook = WAKING.growth * step;
    }
    iteration.step(1 / (step + 1));
  }
  iteration.finish();
}
