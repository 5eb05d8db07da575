/**
 * A job is slow to start, and a direct solve says nothing until it ends. So a lone scenario first gets a few seconds
 * directly. Most finish in those. The rest then have a plan to show, and to keep if the user cancels.
 */
import { type AnyPlan, InputError, objectiveOf, planView, type Scenario } from "../../model";
import { progressInWords } from "../../workbook";
import { describeActivity } from "../state";
import { Cancelled, type Service } from "./client";
import { type Outcome, solveOne } from "./solving";

const LOOK_SECONDS = 3;
/** Larger scenarios go straight to a job, where there are jobs. */
const QUICK_POINTS = 40;

export interface Look {
  /** What is still to be solved. */
  rest: Scenario[];
  /** One outcome for each scenario that was given, from those of `rest`. */
  settle(outcomes: Outcome[]): Outcome[];
}

/** Aborts some time after `signal` does, so that an answer that is nearly there is not thrown away. */
function delayed(signal: AbortSignal, seconds: number): AbortSignal {
  const later = new AbortController();
  signal.addEventListener("abort", () => setTimeout(() => later.abort(), 1000 * seconds));
  return signal.aborted ? signal : later.signal;
}

const ranOutOfTime = (outcome: Outcome): boolean =>
  outcome instanceof InputError && outcome.issues[0].path[0] === "timeLimitSeconds";

/** Both runs take the same steps, so the one that ran longer has the better plan. */
function furthest(draft: AnyPlan, outcome: Outcome): Outcome {
  const fellShort =
    outcome instanceof Error
      ? outcome instanceof Cancelled || ranOutOfTime(outcome)
      : outcome.stopped === "cancelled" && outcome.solveSeconds < draft.solveSeconds;
  return fellShort ? { ...draft, stopped: ranOutOfTime(outcome) ? "time-limit" : "cancelled" } : outcome;
}

export async function firstLook(service: Service, scenarios: Scenario[], signal: AbortSignal): Promise<Look> {
  const [scenario] = scenarios;
  if (scenarios.length > 1 || (service.hasJobs && scenario.points.length > QUICK_POINTS))
    return { rest: scenarios, settle: (outcomes) => outcomes };
  const limit = scenario.timeLimitSeconds;
  const seconds = limit < 2 * LOOK_SECONDS ? limit : LOOK_SECONDS;
  const draft = await solveOne(service, scenario, seconds, delayed(signal, 2 * LOOK_SECONDS));
  if (seconds < limit && ranOutOfTime(draft) && !signal.aborted)
    return { rest: scenarios, settle: (outcomes) => outcomes };
  if (draft instanceof Error || seconds === limit || !(draft.stopped || draft.solveSeconds >= seconds))
    return { rest: [], settle: () => [draft] };
  const settle = ([outcome = new Cancelled()]: Outcome[]): Outcome[] => [furthest(draft, outcome)];
  if (signal.aborted) return { rest: [], settle };
  const best = progressInWords({
    ...draft,
    regions: planView(draft).subregions.length,
    best: objectiveOf(draft),
    seconds,
  });
  describeActivity({ detail: `${best} Looking for a better plan.` });
  return { rest: [{ ...scenario, timeLimitSeconds: limit - seconds }], settle };
}
