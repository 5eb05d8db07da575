/** How much wind a plan's own aircraft and regions can take, whichever way it blows. */
import { type Lane, minOf, type Rect, sumOf, WIND_DIRECTIONS, windLimitOf } from "../../model";
import type { Deadline } from "../engines";
import type { AircraftType, FlightModel } from "../flight";
import type { UrgentPlace } from "../site";
import type { Task } from "../task";
import { isTimely, postingFor, unservedPlaces, type Watch } from "./posting";

/** Each wind plans every turn again, so larger plans are not tried. */
const MOST = { lanes: 2000, visits: 100 };

/** A watch on given lanes, under the task's rules. */
export function alongLanes(task: Task, rect: Rect, type: AircraftType, visits: UrgentPlace[], lanes: Lane[]): Watch {
  const sweep = task.flight.sweepAlong?.(rect, type, visits, lanes);
  return { rect, posting: sweep && postingFor(task, rect, type, sweep, visits) };
}

/**
 * The most, in whole km/h, that was found to break no limit from any direction tried, and to need no more airframes.
 * The lanes stay as they are, so a new plan may take more. Undefined if it was not worked out.
 */
export function windMarginKmh(task: Task, watches: Watch[], deadline: Deadline): number | undefined {
  const postings = watches.flatMap(({ rect, posting }) => (posting ? { rect, ...posting } : []));
  const isLarge =
    sumOf(postings, ({ sweep }) => sweep.laneCount) > MOST.lanes ||
    sumOf(postings, ({ visits }) => visits.length) > MOST.visits;
  if (!task.flight.inWind || isLarge) return undefined;
  const holds = (speedKmh: number, fromDeg: number): boolean => {
    if (deadline.passed()) return false;
    const own = { ...task, flight: task.flight.inWind?.({ speedKmh, fromDeg }, deadline) as FlightModel };
    const flown: Watch[] = [];
    for (const [i, { rect, type, visits, sweep, airframes }] of postings.entries()) {
      const watch = alongLanes(own, rect, type, visits, sweep.sweptLanes?.() ?? []);
      const { posting } = watch;
      if (posting?.sweep.withinRadius && posting.airframes <= airframes && isTimely(own, watch)) flown.push(watch);
      else {
        // The one that failed is likely to fail the next wind too.
        postings.unshift(...postings.splice(i, 1));
        return false;
      }
    }
    return unservedPlaces(own, flown).length === 0;
  };
  let most = Math.floor(minOf(postings, ({ type }) => windLimitOf(type)));
  // A step of five twelfths goes all round, and soon finds a bad direction.
  for (let [turn, held] = [0, 0]; held < WIND_DIRECTIONS && most > 0; turn += 5, held++) {
    const fromDeg = (360 * (turn % WIND_DIRECTIONS)) / WIND_DIRECTIONS;
    if (holds(most, fromDeg)) continue;
    let [low, high] = [0, most];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (holds(middle, fromDeg)) low = middle;
      else high = middle;
    }
    [most, held] = [low, 0];
  }
  return deadline.passed() ? undefined : most;
}
