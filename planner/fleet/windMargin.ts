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
  /** Those of `some` that a wind is too much for: the first that is found, or all if an urgent place is missed. */
  const failing = (some: typeof postings, speedKmh: number, fromDeg: number): typeof postings => {
    const own = { ...task, flight: task.flight.inWind?.({ speedKmh, fromDeg }, deadline) as FlightModel };
    const flown: Watch[] = [];
    for (const planned of some) {
      if (deadline.passed()) return some;
      const watch = alongLanes(own, planned.rect, planned.type, planned.visits, planned.sweep.sweptLanes?.() ?? []);
      const { posting } = watch;
      if (!posting?.sweep.withinRadius || posting.airframes > planned.airframes || !isTimely(own, watch))
        return [planned];
      flown.push(watch);
    }
    return some.length === postings.length && unservedPlaces(own, flown).length > 0 ? some : [];
  };
  let most = Math.floor(minOf(postings, ({ type }) => windLimitOf(type)));
  // It ends once every direction has held in turn. Steps of five twelfths go all round, and soon find a bad one.
  for (let [turn, held] = [0, 0]; held < WIND_DIRECTIONS && most > 0; turn += 5) {
    const fromDeg = (360 * (turn % WIND_DIRECTIONS)) / WIND_DIRECTIONS;
    const weakest = failing(postings, most, fromDeg);
    held = weakest.length > 0 ? 0 : held + 1;
    let low = weakest.length > 0 ? 0 : most;
    while (most - low > 1) {
      const middle = (low + most) >> 1;
      if (failing(weakest, middle, fromDeg).length > 0) most = middle;
      else low = middle;
    }
    most = low;
  }
  return deadline.passed() ? undefined : most;
}
