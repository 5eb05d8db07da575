/**
 * The steps that solve a relaxation on a working set: the primal-dual hybrid gradient method with diagonal steps,
 * reflection and Halpern's anchor (Lu and Yang, 2024).
 *
 * Most columns stay at a share of 0 throughout. They sleep, and are only looked at every few steps, until the prices
 * come near to paying for them. That cannot spoil a bound, since any prices give a valid one.
 */
import type { WorkingSet } from "./workingSet";

/** The duals' steps over the shares'. Adapting it sets off swings that last for most of a large solve. */
const WEIGHT = 4;
/** The row that counts regions is dense, so it is scaled down. */
const COUNT_ROW_SCALE = 0.25;
/** Every so many steps, a column wakes if its reduced cost is below this, in the grid's unit. */
const WAKING = { every: 10, below: 0.001 };

class Iteration {
  /** Columns, with those awake first. The four arrays after it are in the same order. */
  private readonly order: Int32Array;
  /** Four rows for each column. */
  private readonly rows: Int32Array;
  /** At the first prices. */
  private readonly reducedCosts: Float64Array;
  private readonly shares: Float64Array;
  private readonly firstShares: Float64Array;
  private awake = 0;

  /** Only the nodes of the working set get a row, so that the rows fit in the processor's cache. Row 0 counts regions. */
  private readonly nodeOfRow: number[];
  private readonly demand: Float64Array;
  private readonly dualSteps: Float64Array;
  /** How far each price has moved. */
  private readonly rises: Float64Array;
  private readonly supply: Float64Array;
  private readonly awakeRows: number[] = [];
  private readonly isRowAwake: Uint8Array;
  private readonly primalStep: number;

  constructor({ nodes, costs, shares }: WorkingSet, duals: Float64Array, demand: Float64Array) {
    const count = demand.length - 1;
    const rowOfNode = new Int32Array(count);
    const nodeOfRow = (this.nodeOfRow = [count]);
    const rows = (this.rows = new Int32Array(nodes.length));
    for (let at = 0; at < nodes.length; at++) rows[at] = rowOfNode[nodes[at]] ||= nodeOfRow.push(nodes[at]) - 1;
    this.order = new Int32Array(costs.length);
    this.reducedCosts = new Float64Array(costs.length);
    for (let c = 0, at = 0; c < costs.length; c++, at += 4) {
      const paid = duals[nodes[at]] + duals[nodes[at + 1]] - duals[nodes[at + 2]] - duals[nodes[at + 3]];
      this.order[c] = c;
      this.reducedCosts[c] = costs[c] - duals[count] - paid;
    }
    this.shares = shares.slice();
    this.firstShares = shares.slice();

    this.demand = new Float64Array(nodeOfRow.length);
    this.rises = new Float64Array(nodeOfRow.length);
    this.supply = new Float64Array(nodeOfRow.length);
    this.isRowAwake = new Uint8Array(nodeOfRow.length);
    // Steps of one over the nonzeros in a row or column always converge (Pock and Chambolle, 2011).
    const countScale = demand[count] > 0 ? COUNT_ROW_SCALE : 0;
    this.primalStep = 1 / (WEIGHT * (4 + countScale));
    this.dualSteps = new Float64Array(nodeOfRow.length);
    for (let at = 0; at < rows.length; at++) this.dualSteps[rows[at]]++;
    for (let row = 0; row < nodeOfRow.length; row++) {
      this.dualSteps[row] = row === 0 ? (WEIGHT * countScale) / costs.length : WEIGHT / this.dualSteps[row];
      this.demand[row] = demand[nodeOfRow[row]];
      if (this.demand[row] !== 0) this.wakeRow(row);
    }
  }

  private wakeRow(row: number): void {
    if (!this.isRowAwake[row]) this.awakeRows.push(row);
    this.isRowAwake[row] = 1;
  }

  wake(): void {
    const { order, rows, reducedCosts, shares, firstShares, rises } = this;
    const below = WAKING.below + rises[0];
    for (let c = this.awake, at = 4 * c; c < order.length; c++, at += 4) {
      const paid = rises[rows[at]] + rises[rows[at + 1]] - rises[rows[at + 2]] - rises[rows[at + 3]];
      if (reducedCosts[c] - paid >= below && shares[c] === 0) continue;
      const to = this.awake++;
      for (let i = 0; i < 4; i++) {
        this.wakeRow(rows[at + i]);
        swap(rows, at + i, 4 * to + i);
      }
      swap(order, c, to);
      swap(reducedCosts, c, to);
      swap(shares, c, to);
      firstShares[c] = shares[c];
      firstShares[to] = shares[to];
    }
  }

  /** `pull` is how far the step goes back towards the start. `result` is given the shares before their reflection. */
  moveShares(pull: number, result?: Float64Array): void {
    const { order, rows, reducedCosts, shares, firstShares, rises, supply, primalStep, awake } = this;
    const regionRise = rises[0];
    let regions = 0;
    for (let c = 0, at = 0; c < awake; c++, at += 4) {
      const a = rows[at];
      const b = rows[at + 1];
      const d = rows[at + 2];
      const e = rows[at + 3];
      const moved =
        shares[c] - primalStep * (reducedCosts[c] - regionRise - (rises[a] + rises[b]) + (rises[d] + rises[e]));
      // With share = max(moved, 0), this is twice the new share less the old.
      const reflected = moved + Math.abs(moved) - shares[c];
      if (result) result[order[c]] = Math.max(moved, 0);
      shares[c] = reflected + pull * (firstShares[c] - reflected);
      supply[a] += reflected;
      supply[b] += reflected;
      supply[d] -= reflected;
      supply[e] -= reflected;
      regions += reflected;
    }
    supply[0] = regions;
  }

  /** As `moveShares`. The rises are added to `result`. */
  movePrices(pull: number, result?: Float64Array): void {
    const { awakeRows, dualSteps, demand, supply, rises, nodeOfRow } = this;
    for (let r = 0; r < awakeRows.length; r++) {
      const row = awakeRows[r];
      const move = dualSteps[row] * (demand[row] - supply[row]);
      if (result) result[nodeOfRow[row]] += rises[row] + move;
      rises[row] = (1 - pull) * (rises[row] + 2 * move);
      supply[row] = 0;
    }
  }
}

function swap(values: Int32Array | Float64Array, i: number, j: number): void {
  const value = values[i];
  values[i] = values[j];
  values[j] = value;
}

/** Runs from the given shares and duals, and leaves its last step in them. The last row counts regions. */
export function iterate(working: WorkingSet, duals: Float64Array, demand: Float64Array, steps: number): void {
  const iteration = new Iteration(working, duals, demand);
  for (let step = 1; step <= steps; step++) {
    if ((step - 1) % WAKING.every === 0 || step < WAKING.every) iteration.wake();
    iteration.moveShares(1 / (step + 1), step === steps ? working.shares : undefined);
    iteration.movePrices(1 / (step + 1), step === steps ? duals : undefined);
  }
}
