/** How a solve's time limit is shared between its steps. */
import { isFlown, isJoint, type Plan, type Scenario } from "../../../model";
import { type Clock, type Deadline, deadlineAt, deadlineIn, earlierBy, whyStopped } from "../../engines";
import type { Task } from "../task";

/** The share of the limit by which each step must end. */
const ENDS = {
  hint: 0.15,
  firstPaths: 0.35,
  search: 0.95,
  searchBeforeSplits: 0.7,
  staffing: 0.97,
  finishing: 1.02,
  sorties: 1.1,
};
/** The steps after the search get this long even when the limit is tiny, or the search was cancelled. */
const MOMENT_SECONDS = 0.1;

export interface Budget {
  whyStopped(): Plan["stopped"];
  /** For the quick look at the other methods. A joint method lays out the same paths itself, so its look can wait. */
  hint: Deadline;
  search: Deadline;
  /** For improving paths. It comes early until there is a plan, so that the first regions leave time for the others. */
  paths: Deadline;
  /** The more regions it has, the more time the later steps leave for writing them out and checking them. */
  noteFirstPlan(regions: number): void;
  /** For a partition, which has a region for each place, and must leave time for splitting if some regions may need it. */
  partition(task: Task, places: number): Deadline;
  /** These start when they are asked for. */
  staffing(): Deadline;
  finishing(): Deadline;
  sorties(): Deadline;
}

const staffsAtOnce = ({ area, flight, fleet, limitHours, urgent, bases, asThesis }: Task): boolean =>
  asThesis ||
  (urgent.length + bases.length === 0 &&
    fleet.some((type) => type.stock === Infinity && flight.keepsAnyPartOf(area, type, limitHours)));

/** A path that has been begun must be finished, and true ground takes longer to check. */
const FLOWN_SHARE = 0.88;
/** Laying out a small region's true path takes about this long, and so does writing it out and checking it. */
const SECONDS_PER_PATH = 0.001;

export function budgetFor(scenario: Scenario, clock: Clock): Budget {
  const limitSeconds = scenario.timeLimitSeconds * (isFlown(scenario) ? FLOWN_SHARE : 1);
  const secondsFor = (regions: number): number => (isFlown(scenario) ? regions * SECONDS_PER_PATH : 0);
  let checkSeconds = 0;
  const until = (share: number): Deadline => earlierBy(deadlineAt(clock, share * limitSeconds), () => checkSeconds);
  const atLeastAMoment = (share: number): Deadline => {
    const [own, moment] = [until(share), deadlineIn(MOMENT_SECONDS)];
    const secondsLeft = (): number => Math.max(own.secondsLeft(), moment.secondsLeft());
    return { secondsLeft, passed: () => secondsLeft() === 0 };
  };
  let paths = until(isJoint(scenario.method) ? ENDS.firstPaths : ENDS.search);
  return {
    paths: { passed: () => paths.passed(), secondsLeft: () => paths.secondsLeft() },
    noteFirstPlan(regions: number): void {
      checkSeconds = secondsFor(regions);
      paths = until(ENDS.search);
    },
    whyStopped: () => whyStopped(clock),
    hint: until(isJoint(scenario.method) && isFlown(scenario) ? 0 : ENDS.hint),
    search: until(ENDS.search),
    partition: (task, places) =>
      earlierBy(until(staffsAtOnce(task) ? ENDS.search : ENDS.searchBeforeSplits), () => secondsFor(places)),
    staffing: () => atLeastAMoment(ENDS.staffing),
    finishing: () => atLeastAMoment(ENDS.finishing),
    sorties: () => atLeastAMoment(ENDS.sorties),
  };
}
