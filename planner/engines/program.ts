import type { Deadline } from "./deadline";

/** A whole-number variable from 0 to `upper`, and its nonzero coefficients. */
export interface Variable {
  cost: number;
  upper: number;
  terms: [row: number, coefficient: number][];
}

/** Minimise the variables' cost, with every row's total between its `min` and `max`. */
export interface IntegerProgram {
  variables: Variable[];
  rows: { min: number; max: number }[];
}

export interface Answer {
  /** The best solution found, if any. */
  values?: number[];
  /** No solution costs less. Infinity if there is none. */
  bound: number;
  /** Whether the search ran to its end. */
  finished: boolean;
}

export interface SearchOptions {
  deadline: Deadline;
  /** A known solution. */
  start?: number[];
  /** For a caller that needs a good solution more than a proof: the most branches to try. */
  maxNodes?: number;
}

/** Solves integer programs. */
export type Engine = (program: IntegerProgram, options: SearchOptions) => Answer;

/** What a search runs on, and for how long. */
export interface Solver {
  engine: Engine;
  deadline: Deadline;
  /** A first plan is mended past the deadline, but not past this. */
  lastCall?: Deadline;
  /** The search is only for advice, so it gives up at the deadline even if it has no plan. */
  isForAdvice?: boolean;
}

export const costOf = (program: IntegerProgram, values: number[]): number =>
  program.variables.reduce((total, variable, j) => total + variable.cost * values[j], 0);

export function satisfies({ variables, rows }: IntegerProgram, values: number[]): boolean {
  const totals = new Float64Array(rows.length);
  for (const [j, { upper, terms }] of variables.entries()) {
    if (!Number.isInteger(values[j]) || values[j] < 0 || values[j] > upper) return false;
    for (const [row, coefficient] of terms) totals[row] += coefficient * values[j];
  }
  return rows.every(({ min, max }, i) => totals[i] >= min - 1e-6 && totals[i] <= max + 1e-6);
}
