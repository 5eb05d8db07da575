/**
 * What makes the time limit a promise. Searches watch their deadlines, but one step on a large site, such as laying out
 * a path or clipping polygons, can take many seconds and cannot look up. Node can end such a step from outside.
 */
import { createContext, Script } from "node:vm";
import { figure, type InputError, inputError, LIMITS, type Scenario } from "../../model";
import type { SolveContext } from "./context";
import { type Deadline, deadlineIn } from "./deadline";

/** A step that was begun before its deadline may run on for this long, and this share of the time that it had. */
const GRACE = { seconds: 0.25, share: 0.03 };
/** The rest of the time until the answer is due is for the step in hand, and for the check. */
const LAST_CALL_SHARE = 0.8;
/** Node's timers take no more. */
const LONGEST_MS = 2 ** 31 - 1;

const CALL = new Script("work()");
const slot = createContext({});

/**
 * Undefined if the work was ended. It is then ended at any point, and no `finally` runs. So a search that was ended
 * must not be resumed, and a cache must take an entry only once it is whole.
 */
function endedAfter<T>(seconds: number, work: () => T): { result: T } | undefined {
  slot.work = work;
  try {
    const timeout = Math.min(LONGEST_MS, Math.max(1, Math.ceil(1000 * seconds)));
    return { result: CALL.runInContext(slot, { timeout, displayErrors: false }) };
  } catch (error) {
    if ((error as { code?: string }).code === "ERR_SCRIPT_EXECUTION_TIMEOUT") return undefined;
    throw error;
  } finally {
    slot.work = undefined;
  }
}

/** For work that a plan can do without. Undefined if it ran on too long after the deadline, and was ended. */
export function unlessLate<T>(deadline: Deadline, work: () => T): T | undefined {
  return endedAfter((1 + GRACE.share) * deadline.secondsLeft() + GRACE.seconds, work)?.result;
}

/** When the answer is due: a tenth and a second after the limit, less a moment to hand it over. */
export const dueSecondsOf = (limitSeconds: number): number => 1.1 * limitSeconds + 0.95;

function noPlanInTime({ timeLimitSeconds, noFly }: Scenario): InputError {
  const longer = Math.min(LIMITS.timeLimitSeconds, Math.max(30, Math.ceil(4 * timeLimitSeconds)));
  const helps = [
    longer > timeLimitSeconds && `a longer time limit, such as ${figure(longer)} s`,
    "a smaller area",
    Boolean(noFly?.length) && "fewer no-fly zones",
  ].filter(Boolean);
  return inputError(
    ["timeLimitSeconds"],
    `No plan could be made and checked within the time limit of ${figure(timeLimitSeconds)} s. Try ${helps.join(", ")} or a wider swath.`,
  );
}

/** Runs the steps of one solve. It fails only if the steps that any plan needs take until the answer is due. */
export class Timekeeper {
  private improvingSeconds = 0;

  constructor(
    private readonly scenario: Scenario,
    private readonly context: Pick<SolveContext, "clock" | "dueSeconds">,
  ) {}

  /** When a first plan must be taken as it is, if it is to be checked in time. */
  get lastCall(): Deadline {
    const { clock, dueSeconds = Infinity } = this.context;
    return deadlineIn(LAST_CALL_SHARE * dueSeconds - clock.elapsedSeconds());
  }

  /** For a step without which there is no plan. @throws InputError if it runs out of time. */
  needed<T>(work: () => T): T {
    const { clock, dueSeconds = Infinity } = this.context;
    // A search leaves time for the steps after it. If that proves too little, a late plan is better than none.
    const done = endedAfter(dueSeconds + this.improvingSeconds - clock.elapsedSeconds(), work);
    if (!done) throw noPlanInTime(this.scenario);
    return done.result;
  }

  /** For a search that starts from a plan. As `unlessLate`. */
  improving<T>(deadline: Deadline, work: () => T): T | undefined {
    const { clock } = this.context;
    const started = clock.elapsedSeconds();
    const result = unlessLate(deadline, work);
    this.improvingSeconds += clock.elapsedSeconds() - started;
    return result;
  }

  /** For writing a plan out and checking it. One that was found within the limit is kept, however long that takes. */
  checking<T>(work: () => T): T {
    return this.context.clock.elapsedSeconds() <= this.scenario.timeLimitSeconds ? work() : this.needed(work);
  }
}
