/** One method from start to finish: a look at the others, its own search, and merging. */
import { type Alternative, isJoint, type Plan, type Scenario, type StationMethod } from "../../../model";
import { type Deadline, type Solver, unlessLate } from "../../engines";
import { type AssignedRegion, checkNotTooFine, merged, polished, smoothed } from "../fleet";
import { quickAlternatives } from "../joint";
import type { Task } from "../task";
import { type Found, SEARCHES, type Work } from "./searches";

export interface Outcome extends Pick<Found, "assignedRegions" | "idle" | "splitCount" | "lowerBound" | "proven"> {
  stopped: Plan["stopped"];
  /** The regions that Merge started from, if it was asked for. */
  beforeMerge?: AssignedRegion[];
  /** Whether every place must lie on a border. */
  onBorders: boolean;
  /** What the joint methods are sure to reach. */
  alternatives: Alternative[];
  /** The method's quickest answer for the same ground with another fleet, to tell what more stock would do. */
  withFleet(task: Task, deadline: Deadline): AssignedRegion[];
}

/**
 * The other methods get a look before the search, which may leave no time. If that look was hurried, it is taken again
 * with what time there is, so that the plan does not depend on a limit that it never reached.
 */
function alternativesFor(task: Task, early: Solver): (late: Solver) => Alternative[] {
  const look = (solver: Solver): Alternative[] =>
    solver.deadline.passed()
      ? []
      : (unlessLate(solver.deadline, () => quickAlternatives(task, { ...solver, isForAdvice: true })) ?? []);
  const first = look(early);
  if (!early.deadline.passed()) return () => first;
  return (late) => {
    const second = look(late);
    return late.deadline.passed() ? first : second;
  };
}

export function runMethod({ method, merge }: Scenario, work: Work): Outcome {
  const { task, engine, budget, time } = work;
  const alternatives = alternativesFor(task, { engine, deadline: budget.hint });
  const found = SEARCHES[method as StationMethod](work);
  checkNotTooFine(task, found.assignedRegions);
  const finisher = { engine, deadline: budget.finishing() };
  const assignedRegions = merge
    ? time.checking(() => merged(task, found.assignedRegions, finisher.deadline))
    : found.assignedRegions;
  const finished = [...assignedRegions];
  const polish = (): boolean => {
    for (const [i, assigned] of assignedRegions.entries()) finished[i] = smoothed(task, polished(task, assigned));
    return true;
  };
  // One more try at a long true path can take seconds, and the path that it has will do.
  const isPolished = task.flight.patchOf ? time.improving(budget.search, polish) : time.checking(polish);
  const others = alternatives(finisher);
  return {
    ...found,
    assignedRegions: finished,
    stopped: found.stopped || task.flight.wasHurried || !isPolished ? budget.whyStopped() : undefined,
    beforeMerge: merge ? found.assignedRegions : undefined,
    onBorders: !isJoint(method) && assignedRegions.length === found.assignedRegions.length,
    alternatives: others,
    withFleet: (own, deadline) => found.withFleet(own, { engine, deadline, isForAdvice: true }),
  };
}
