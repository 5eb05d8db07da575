/** Chooses regions and types together: several searches propose layouts, each is staffed, and the best is kept. */
import type { Rect } from "../../../model";
import type { Solver } from "../../engines";
import { assign, type AssignedRegion, usableTypes } from "../fleet";
import type { Task } from "../task";
import { boxPlans } from "./boxes/layouts";
import type { SearchContext } from "./context";
import { type Effort, FULL } from "./effort";
import { plansAsBoxes } from "./ground/asBoxes";
import { groundPlans } from "./ground/plans";
import { patrolledPlans } from "./patrols/plans";
import { withVisits } from "./patrols/staffing";
import { type Aim, better, meets, priceFor, priceOf, scored, type ScoredRegions } from "./score";

const FEW_POINTS = 2;
const FAR_TOO_LATE = 3;

/** Whether every type's path over the ground in a rectangle would be far too late, by its estimate. */
export function isFarTooLarge(task: Task, rect: Rect): boolean {
  const [patch, types] = [task.flight.patchOf?.(rect), usableTypes(task)];
  return (
    patch !== undefined &&
    types.length > 0 &&
    types.every((type) => patch.estimate(type).hours > FAR_TOO_LATE * task.limitHours)
  );
}

function* sweepPlans(context: SearchContext): Generator<AssignedRegion[]> {
  const { area, fleet, flight } = context.task;
  if (!flight.patchOf) return yield* boxPlans(context);
  const standIn = flight.standIn?.(area, fleet);
  if (standIn) yield* plansAsBoxes(context, standIn);
  if (!standIn?.isClose || context.toBeat() === Infinity) yield* groundPlans(context, flight.patchOf(area));
}

function* plansFor(context: SearchContext, aim: Aim): Generator<AssignedRegion[]> {
  const { task, price, effort, solver, toBeat } = context;
  if (!task.flight.patrolling || task.urgent.length === 0) return yield* sweepPlans(context);
  yield* patrolledPlans(context, (own, ownEffort) => bestOf(own, aim, ownEffort, solver).assignedRegions);
  // Among many urgent points, small regions that are swept at their pace can do better.
  const points = task.urgent.filter(({ rings }) => rings.length === 0);
  if (points.length > 0 && (toBeat() === Infinity || (points.length > FEW_POINTS && effort === FULL)))
    for (const assignedRegions of sweepPlans({ ...context, task: { ...task, urgent: points } }))
      yield withVisits(task, assignedRegions, price, solver.deadline, toBeat());
}

/** Yields the best so far after each layout. There is a plan whatever the deadline. */
export function* search(task: Task, aim: Aim, effort: Effort, solver: Solver): Generator<ScoredRegions> {
  const types = usableTypes(task);
  const price = priceFor(task, aim);
  const asOneRegion = (): ScoredRegions => scored(task, aim, assign(task, [task.area], solver));
  // One path over far too much ground is slow to lay out, so it is tried last, and only if nothing else meets the limits.
  const isTooLarge = isFarTooLarge(task, task.area);
  let best = isTooLarge ? scored(task, aim, [{ rect: task.area }]) : asOneRegion();
  const toBeat = (): number => (meets(best) ? priceOf(best.assignedRegions, price) : Infinity);

  yield best;
  if (types.length === 0) return;
  const context = { task, types, price, effort, solver, toBeat };
  for (const assignedRegions of plansFor(context, aim)) yield (best = better(best, scored(task, aim, assignedRegions)));
  if (isTooLarge && !meets(best)) yield better(asOneRegion(), best);
}

export function bestOf(task: Task, aim: Aim, effort: Effort, solver: Solver): ScoredRegions {
  let best: ScoredRegions | undefined;
  for (best of search(task, aim, effort, solver));
  return best as ScoredRegions;
}
