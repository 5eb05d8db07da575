/**
 * Solves one problem to a proven optimum: relax it, then give the integer program only the rectangles that matter.
 *
 * A partition costs at least the relaxation's bound plus its regions' reduced costs. So if the best partition made of
 * rectangles within some budget of reduced cost is found, every other one costs more than the bound plus the budget.
 * The budget grows until that covers the best partition known.
 */
import type { Deadline, Solver } from "../../engines";
import { branches } from "./branching";
import { type Column, gridSize, nodeCount, type Problem } from "./grid";
import { Incumbent, type Solution } from "./incumbent";
import { partitionProgram } from "./model";
import { withPartners } from "./partners";
import { probed, type Shortlist } from "./probing";
import { columnsWithin, MOST_NODES } from "./relaxation/pricing";
import { relax, type Round } from "./relaxation/relaxation";

/** In the grid's unit, a typical region's side. */
const CONVERGED_WITHIN = 0.02;
/** After so many rounds it gains slowly, and is close enough within this share of the gap. */
const SLOW_ROUNDS = 100;
const GAP_SHARE = 0.05;
/** For each region, where only a bound is wanted. */
const ROUGHLY_WITHIN = 0.02;
const FIRST_BUDGET = 0.02;
const MAX_ROUNDS = 300;
/** Caps that keep the grid, the list of columns and the engine within memory. */
export const MAX_GRID_SIZE = 350;
const MAX_LISTED = 2_500_000;
const MAX_PROBED = 100_000;
const MAX_VARIABLES = 30_000;
/** Once a budget leaves this many columns and finds nothing better, the next goes all the way. */
const MANY_COLUMNS = 2000;

const isWithinReach = (problem: Problem, deadline: Deadline): boolean =>
  !deadline.passed() && gridSize(problem) <= MAX_GRID_SIZE && nodeCount(problem) <= MOST_NODES;

/** Runs the relaxation until it settles, and returns its best round. */
function* relaxed(best: Incumbent, deadline: Deadline, within = CONVERGED_WITHIN): Generator<Solution, Round> {
  const rounds = relax(best.grid, best.columns, best.keepCount);
  let strongest = rounds.next().value;
  for (let count = 0; count < MAX_ROUNDS && !best.proven && !deadline.passed(); count++) {
    const round = rounds.next().value;
    const { columns, shares } = round.working;
    if (round.bound > strongest.bound) strongest = round;
    best.offer(Array.from(columns.filter((_, c) => shares[c] > 0.5)));
    best.raise(round.bound);
    yield best.solution;
    const slack = Math.max(within, count > SLOW_ROUNDS ? GAP_SHARE * (best.cost - round.bound) : 0);
    const settled = round.error < 1 && round.shortfall + Math.abs(round.estimate - round.bound) < slack;
    if (settled || best.cost - round.bound < CONVERGED_WITHIN) break;
  }
  return strongest;
}

/** The columns that a partition within a budget of reduced cost could use. Undefined if they are too many. */
function shortlistFor(best: Incumbent, round: Round, budget: number, deadline: Deadline): Shortlist | undefined {
  const listed = columnsWithin(round.strips, round.prices, budget + 1e-9, MAX_LISTED);
  const partnered = listed && withPartners(best.grid, listed, best.columns, budget + 1e-9);
  if (!partnered || partnered.length > MAX_PROBED) return undefined;
  const duals = Float64Array.from([...round.prices.nodes, round.prices.region]);
  return probed(best, { columns: partnered, duals, last: round.working }, round.bound + budget + 1e-9, deadline);
}

/** Offers the best partition made of the columns. False if it could not finish. */
function solveWith(best: Incumbent, given: Column[], { engine, deadline }: Solver): boolean {
  if (given.length > MAX_VARIABLES || deadline.passed()) return false;
  if (given.length === 0) return true;
  const known = new Set(best.columns);
  const columns = [...new Set([...known, ...given])];
  const program = partitionProgram(best.grid, columns, best.columns, best.keepCount);
  // An engine that sees whole costs gives up a branch as soon as it cannot gain a whole one.
  if (best.grain > 0) for (const variable of program.variables) variable.cost = Math.round(variable.cost / best.grain);
  const answer = engine(program, { deadline, start: columns.map((column) => Number(known.has(column))) });
  best.offer(columns.filter((_, j) => answer.values?.[j]));
  return answer.finished;
}

/**
 * Yields the best so far after every step. It ends with a proof, at the deadline, or when the model grows too large.
 */
export function* solveExactly(problem: Problem, solver: Solver): Generator<Solution> {
  const { deadline } = solver;
  if (!isWithinReach(problem, deadline)) return;
  const best = new Incumbent(problem);
  const round = yield* relaxed(best, deadline);
  let [budget, leaps, hasLeapt] = [FIRST_BUDGET, false, false];
  for (; !best.proven && !deadline.passed(); budget *= 1.5) {
    // A better partition is better by a whole grain.
    const [before, enough] = [best.cost, best.cost - 0.999 * best.grain - round.bound];
    let list: Shortlist | undefined = leaps ? shortlistFor(best, round, enough, deadline) : undefined;
    if (list || enough < 1.2 * budget) budget = enough;
    list ??= shortlistFor(best, round, budget, deadline);
    if (!list) return;
    const most = (): number => Math.min(round.bound + budget, best.cost - 0.999 * best.grain) + 1e-9;
    for (const columns of branches(best, list, most, deadline)) {
      const finished = solveWith(best, columns, solver);
      yield best.solution;
      if (!finished) return;
    }
    best.raise(round.bound + budget);
    yield best.solution;
    hasLeapt ||= leaps;
    leaps = !hasLeapt && best.cost === before && list.columns.length > MANY_COLUMNS;
  }
}

/** The relaxation's bound alone, as `Solution.boundKm`. */
export function relaxedBoundKm(problem: Problem, deadline: Deadline): number {
  let boundKm = 0;
  const within = ROUGHLY_WITHIN * problem.start.length;
  if (isWithinReach(problem, deadline)) for ({ boundKm } of relaxed(new Incumbent(problem), deadline, within));
  return boundKm;
}
