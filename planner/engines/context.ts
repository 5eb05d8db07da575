/** What every method is given beside its scenario. */
import type { Method, Plan, Progress, Timetable } from "../../model";
import { type Deadline, deadlineIn } from "./deadline";
import type { Engine } from "./program";

export interface Clock {
  elapsedSeconds(): number;
  isCancelled(): boolean;
}

export interface SolveContext {
  engine: Engine;
  clock: Clock;
  /** By the clock. If there is no plan by then, the solve fails. With none, a first plan is always finished. */
  dueSeconds?: number;
  onProgress?(progress: Progress): void;
  /** Only the plan's paths and fleet are wanted, so the advice and the wind margin may be left out. */
  isBrief?: boolean;
  /** A timetable for much the same scenario, whose routes are taken up where they still serve. */
  earlier?: Timetable;
  /** Someone is waiting to fly, so the search ends once it meets the limits with a fleet that costs no more than this. */
  enoughCost?: number;
}

export function startClock(isCancelled: () => boolean = () => false): Clock {
  const started = performance.now();
  return { elapsedSeconds: () => (performance.now() - started) / 1000, isCancelled };
}

/** So many seconds after the clock was started, or as soon as the solve is cancelled. */
export const deadlineAt = (clock: Clock, seconds: number): Deadline =>
  deadlineIn(seconds - clock.elapsedSeconds(), clock.isCancelled);

export const whyStopped = (clock: Clock): Plan["stopped"] => (clock.isCancelled() ? "cancelled" : "time-limit");

const PROGRESS_EVERY_SECONDS = 0.2;

/** Passes progress on, a few times a second at most. */
export function progressReporter(
  method: Method,
  { clock, onProgress }: Omit<SolveContext, "engine">,
): (best: Omit<Progress, "method" | "seconds">) => void {
  let last = -Infinity;
  return (best) => {
    const seconds = clock.elapsedSeconds();
    if (seconds - last >= PROGRESS_EVERY_SECONDS) onProgress?.({ method, ...best, seconds: (last = seconds) });
  };
}
