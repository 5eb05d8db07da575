import solver from "javascript-lp-solver";
import { costOf, type Engine, satisfies } from "./program";

/** Its models take milliseconds. This is a backstop, which it looks at only between branches. */
const GIVE_UP_MS = 2000;

/**
 * javascript-lp-solver: no start-up cost, so the faster engine on small models. It cannot be interrupted, and it
 * reports "infeasible" when it detects cycling, so only a solution that checks out counts as a finished search.
 */
export const lpSolverEngine: Engine = (program) => {
  const constraints: Record<string, { min?: number; max?: number; equal?: number }> = {};
  const variables: Record<string, Record<string, number>> = {};
  const ints: Record<string, 1> = {};
  for (const [i, { min, max }] of program.rows.entries())
    constraints[`r${i}`] =
      min === max ? { equal: min } : { ...(min > -Infinity && { min }), ...(max < Infinity && { max }) };
  for (const [j, { cost, upper, terms }] of program.variables.entries()) {
    variables[`v${j}`] = { cost, ...Object.fromEntries(terms.map(([row, value]) => [`r${row}`, value])) };
    ints[`v${j}`] = 1;
    if (upper === Infinity) continue;
    variables[`v${j}`][`u${j}`] = 1;
    constraints[`u${j}`] = { max: upper };
  }
  const model = { optimize: "cost", opType: "min" as const, constraints, variables, ints, timeout: GIVE_UP_MS };
  const started = performance.now();
  const result = solver.Solve(model, 1e-9) as Record<string, number | boolean | undefined>;
  const values = program.variables.map((_, j) => Math.round(Number(result[`v${j}`] ?? 0)) + 0);
  const gaveUp = performance.now() - started >= GIVE_UP_MS - 1;
  if (gaveUp || !result.feasible || !satisfies(program, values)) return { bound: -Infinity, finished: false };
  return { values, bound: costOf(program, values), finished: true };
};
