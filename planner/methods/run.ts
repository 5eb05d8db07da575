/** One method from start to finish: a look at the others, its own search, and merging. */
import { type Alternative, isJoint, type Method, type Plan, type Progress, type Scenario } from "../../model";
import type { Solver } from "../engines";
import { checkNotTooFine, merged, polished, type Watch } from "../fleet";
import { quickAlternatives } from "../joint";
import type { Task } from "../task";
import type { Budget } from "./budget";
import { type Found, METHOD_RUNNERS, type Work } from "./methods";

export interface Outcome extends Pick<Found, "watches" | "idle" | "splitCount" | "lowerBound" | "proven"> {
  stopped: Plan["stopped"];
  /** The regions that Merge started from, if it was asked for. */
  beforeMerge?: Watch[];
  /** Whether every place must lie on a border. */
  onBorders: boolean;
  /** What the joint methods are sure to reach. */
  alternatives: Alternative[];
  /** The method's quickest answer for the same ground with another fleet, to tell what more stock would do. */
  withFleet(task: Task): Watch[];
}

type Run = Omit<Work, "report"> & { onProgress?(progress: Progress): void };

const PROGRESS_EVERY_SECONDS = 0.2;

/**
 * The other methods get a look before the search, which may leave no time. If that look was hurried, it is taken again
 * with what time there is, so that the plan does not depend on a limit that it never reached.
 */
function alternativesFor(task: Task, early: Solver): (late: Solver) => Alternative[] {
  const first = quickAlternatives(task, early);
  if (!early.deadline.passed()) return () => first;
  return (late) => {
    const second = quickAlternatives(task, late);
    return late.deadline.passed() ? first : second;
  };
}

function reporter(method: Method, budget: Budget, onProgress: Run["onProgress"]): Work["report"] {
  let last = -Infinity;
  return (best) => {
    const seconds = budget.elapsedSeconds();
    if (seconds - last >= PROGRESS_EVERY_SECONDS) onProgress?.({ method, ...best, seconds: (last = seconds) });
  };
}

export function runMethod({ method, merge }: Scenario, { onProgress, ...work }: Run): Outcome {
  const { task, engine, budget } = work;
  const alternatives = alternativesFor(task, { engine, deadline: budget.hint });
  const found = METHOD_RUNNERS[method]({ ...work, report: reporter(method, budget, onProgress) });
  checkNotTooFine(task, found.watches);
  const finisher = { engine, deadline: budget.finishing() };
  const watches = merge ? merged(task, found.watches, finisher.deadline) : found.watches;
  const finished = watches.map((watch) => polished(task, watch));
  const others = alternatives(finisher);
  return {
    ...found,
    watches: finished,
    stopped: found.stopped || task.flight.wasHurried ? budget.whyStopped() : undefined,
    beforeMerge: merge ? found.watches : undefined,
    onBorders: !isJoint(method) && watches.length === found.watches.length,
    alternatives: others,
    withFleet: (own) => found.withFleet(own, finisher),
  };
}
