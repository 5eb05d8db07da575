import { highsEngine } from "./highs";
import { lpSolverEngine } from "./lpSolver";
import type { Engine, IntegerProgram } from "./program";

/** Up to about this many variables, javascript-lp-solver is the faster engine (see docs/benchmarks.md). */
const SMALL_MODEL_VARIABLES = 150;

/** It cannot be interrupted, and knapsack rows can keep it branching for minutes, so it gets only rows of ones. */
const isSmall = ({ variables }: IntegerProgram): boolean =>
  variables.length <= SMALL_MODEL_VARIABLES &&
  variables.every(({ upper, terms }) => upper < Infinity && terms.every(([, value]) => Math.abs(value) === 1));

/** The engine that the planner uses: javascript-lp-solver for small models, HiGHS for the rest and as its backstop. */
export async function loadEngine(): Promise<Engine> {
  const highs = await highsEngine();
  return (program, options) => {
    const answer = isSmall(program) ? lpSolverEngine(program, options) : undefined;
    return answer?.finished ? answer : highs(program, options);
  };
}
