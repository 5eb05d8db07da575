/**
 * Solves one problem to a proven optimum: relax it, then give the integer program only the rectangles that matter.
 *
 * A partition costs at least the relaxation's bound plus its regions' reduced costs. So if the best partition made of
 * rectangles within some budget of reduced cost is found, every other one costs more than the bound plus the budget.
 * The budget grows until that covers the best partition known.
 */
import type { Deadline, Solver } from "../engines";
import { gridSize, type Problem } from "./grid";
import { Incumbent, type Solution } from "./incumbent";
import { partitionProgram } from "./model";
import { withPartners } from "./partners";
import { columnsWithin } from "./pricing";
import { relax, type Round } from "./relaxation";

/** In the grid's unit, a typical region's side. */
const CONVERGED_WITHIN = 0.02;
const FIRST_BUDGET = 0.02;
const MAX_ROUNDS = 300;
/** Caps that keep the grid, the list of columns and the engine within memory. */
const MAX_GRID_SIZE = 350;
const MAX_LISTED = 400_000;
const MAX_VARIABLES = 30_000;

const isWithinReach = (problem: Problem, deadline: Deadline): boolean =>
  !deadline.passed() && gridSize(problem) <= MAX_GRID_SIZE;

/** Runs the relaxation until it settles, and returns its best round. */
function* relaxed(best: Incumbent, deadline: Deadline): Generator<Solution, Round> {
  const rounds = relax(best.grid, best.columns, best.keepCount);
  let strongest = rounds.next().value;
  for (let count = 0; count < MAX_ROUNDS && !best.proven && !deadline.passed(); count++) {
    const round = rounds.next().value;
    const { columns, shares } = round.working;
    if (round.bound > strongest.bound) strongest = round;
    best.offer(Array.from(columns.filter((_, c) => shares[c] > 0.5)));
    best.raise(round.bound);
    yield best.solution;
    const settled = round.error < 1 && round.shortfall + Math.abs(round.estimate - round.bound) < CONVERGED_WITHIN;
    if (settled || best.cost - round.bound < CONVERGED_WITHIN) break;
  }
  return strongest;
}

/**
 * Yields the best so far after every step. It ends with a proof, at the deadline, or when the model grows too large.
 */
export function* solveExactly(problem: Problem, { engine, deadline }: Solver): Generator<Solution> {
  if (!isWithinReach(problem, deadline)) return;
  const best = new Incumbent(problem);
  const { grid } = best;
  const { prices, bound } = yield* relaxed(best, deadline);

  for (let budget = FIRST_BUDGET; !best.proven && !deadline.passed(); budget *= 1.5) {
    budget = Math.min(budget, best.cost - bound);
    const listed = columnsWithin(grid, prices, budget + 1e-9, MAX_LISTED);
    if (!listed) return;
    const known = new Set(best.columns);
    const columns = [...new Set([...known, ...withPartners(grid, listed, best.columns, budget + 1e-9)])];
    if (columns.length > MAX_VARIABLES) return;
    const program = partitionProgram(grid, columns, best.columns, problem.keepCount);
    const answer = engine(program, { deadline, start: columns.map((column) => Number(known.has(column))) });
    best.offer(columns.filter((_, j) => answer.values?.[j]));
    best.raise(Math.min(answer.bound, bound + budget));
    yield best.solution;
    if (!answer.finished) return;
  }
}

/** The relaxation's bound alone, as `Solution.boundKm`. */
export function relaxedBoundKm(problem: Problem, deadline: Deadline): number {
  let boundKm = 0;
  if (isWithinReach(problem, deadline)) for ({ boundKm } of relaxed(new Incumbent(problem), deadline));
  return boundKm;
}
