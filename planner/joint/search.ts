/** Chooses regions and types together: several searches propose layouts, each is staffed, and the best is kept. */
import type { Solver } from "../engines";
import { assign, usableTypes, type Watch } from "../fleet";
import type { AircraftType } from "../flight";
import type { Task } from "../task";
import { boxPlans } from "./boxes/layouts";
import { type Effort, FULL } from "./effort";
import { plansAsBoxes } from "./ground/asBoxes";
import { groundPlans } from "./ground/plans";
import { patrolledPlans } from "./patrols/plans";
import { withVisits } from "./patrols/staffing";
import { type Aim, better, meets, type Price, priceFor, priceOf, scored, type Staffed } from "./score";

/** What a search for layouts works from. */
export interface Brief {
  task: Task;
  /** The usable types. There is at least one. */
  types: AircraftType[];
  price: Price;
  effort: Effort;
  solver: Solver;
  /** The price of the best plan so far, or Infinity while none meets the limits. */
  toBeat(): number;
}

const FEW_POINTS = 2;

function* sweepPlans(brief: Brief): Generator<Watch[]> {
  const { area, fleet, flight } = brief.task;
  if (!flight.plotOf) return yield* boxPlans(brief);
  const standIn = flight.standIn?.(area, fleet);
  if (standIn) yield* plansAsBoxes(brief, standIn);
  if (!standIn?.isClose || brief.toBeat() === Infinity) yield* groundPlans(brief, flight.plotOf(area));
}

function* plansFor(brief: Brief, aim: Aim): Generator<Watch[]> {
  const { task, price, effort, solver, toBeat } = brief;
  if (!task.flight.patrolling || task.urgent.length === 0) return yield* sweepPlans(brief);
  yield* patrolledPlans(brief, (own, ownEffort) => bestOf(own, aim, ownEffort, solver).watches);
  // Among many urgent points, small regions that are swept at their pace can do better.
  const points = task.urgent.filter(({ rings }) => rings.length === 0);
  if (points.length > 0 && (toBeat() === Infinity || (points.length > FEW_POINTS && effort === FULL)))
    for (const watches of sweepPlans({ ...brief, task: { ...task, urgent: points } }))
      yield withVisits(task, watches, price, solver.deadline, toBeat());
}

/** Yields the best so far after each layout. There is a plan whatever the deadline. */
export function* search(task: Task, aim: Aim, effort: Effort, solver: Solver): Generator<Staffed> {
  const types = usableTypes(task);
  const price = priceFor(task, aim);
  let best = scored(task, aim, assign(task, [task.area], solver));
  const toBeat = (): number => (meets(best) ? priceOf(best.watches, price) : Infinity);

  yield best;
  if (types.length === 0) return;
  const brief = { task, types, price, effort, solver, toBeat };
  for (const watches of plansFor(brief, aim)) yield (best = better(best, scored(task, aim, watches)));
}

export function bestOf(task: Task, aim: Aim, effort: Effort, solver: Solver): Staffed {
  let best: Staffed | undefined;
  for (best of search(task, aim, effort, solver));
  return best as Staffed;
}
