/** How a solve's time limit is shared between its steps. */
import { type Deadline, deadlineIn } from "./deadline";
import { heightOf, widthOf } from "./geometry";
import { canKeep } from "./joint/shapes";
import type { Mission } from "./mission";

/** The share of the limit by which each step must end. */
const ENDS = { hint: 0.15, search: 0.95, searchBeforeSplits: 0.7, staffing: 0.97, finishing: 1.02 };
/** The steps after the search get this long even when the limit is tiny, or the search was cancelled. */
const MOMENT_SECONDS = 0.1;

export interface Timing {
  elapsedSeconds(): number;
  /** For the quick look at the other methods. */
  hint: Deadline;
  search: Deadline;
  /** For a partition, which must leave time for splitting if some regions may need it. */
  partition(mission: Mission): Deadline;
  /** These two start when they are asked for. */
  staffing(): Deadline;
  finishing(): Deadline;
}

const staffsAtOnce = ({ area, fleet, limitHours, urgent, bases, asThesis }: Mission): boolean =>
  asThesis ||
  (urgent.length + bases.length === 0 &&
    fleet.some((type) => type.stock === Infinity && canKeep(type, limitHours, widthOf(area), heightOf(area))));

export function timingFor(limitSeconds: number, cancelled: () => boolean = () => false): Timing {
  const started = performance.now();
  const elapsedSeconds = (): number => (performance.now() - started) / 1000;
  const until = (share: number): Deadline => deadlineIn(share * limitSeconds - elapsedSeconds(), cancelled);
  const atLeastAMoment = (share: number): Deadline => {
    const [own, moment] = [until(share), deadlineIn(MOMENT_SECONDS)];
    const secondsLeft = (): number => Math.max(own.secondsLeft(), moment.secondsLeft());
    return { secondsLeft, passed: () => secondsLeft() === 0 };
  };
  return {
    elapsedSeconds,
    hint: until(ENDS.hint),
    search: until(ENDS.search),
    partition: (mission) => until(staffsAtOnce(mission) ? ENDS.search : ENDS.searchBeforeSplits),
    staffing: () => atLeastAMoment(ENDS.staffing),
    finishing: () => atLeastAMoment(ENDS.finishing),
  };
}
