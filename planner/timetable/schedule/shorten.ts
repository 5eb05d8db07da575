/**
 * A sortie that is launched before hour 0 goes straight to where it must be by then, and one that would land after the
 * end comes home once the mission is over. What it sees within the mission, and when, stays the same.
 */
import type { Pass } from "../../coverage";
import { type FlownRoute, flyRoute, limitBroken } from "../routes";
import type { Allowance, Booking, Timeline } from "./timeline";

/** Each shortened sortie needs a mission file of its own, so it must save this much, and this share of its time. */
const LEAST_SAVING = { hours: 3 / 60, share: 0.08 };
/** If the shortest form clashes with another sortie, longer ones are tried, each this much longer. */
const RETRY_HOURS = [0, 0.02, 0.04, 0.07, 0.1, 0.15];

/** The lanes that are flown between two times along a route, and when the first of them starts. */
function lanesBetween(
  { lanes, flight, crew }: FlownRoute,
  from: number,
  to: number,
): { lanes: Pass[]; startHours: number } {
  const kept = flight.legs.flatMap(({ startHours, km, speedKmh }, i) => {
    const hours = km / speedKmh;
    const [low, high] = [(from - startHours) / hours, (to - startHours) / hours];
    if (low >= 1 || high <= 0) return [];
    // Short ends of a lane are not worth a cut.
    const [first, last] = [low > 0.1 ? Math.min(low, 0.9) : 0, high < 0.9 ? Math.max(high, 0.1) : 1];
    const tail = first > 0 ? crew.flyer.lanes.cut(lanes[i], first)[1] : lanes[i];
    return {
      pass: last < 1 && last > first ? crew.flyer.lanes.cut(tail, (last - first) / (1 - first))[0] : tail,
      startHours: startHours + first * hours,
    };
  });
  return { lanes: kept.map(({ pass }) => pass), startHours: kept[0]?.startHours };
}

export function shortenEnds(timeline: Timeline, bookings: Booking[], missionHours: number, allowance: Allowance): void {
  for (const booking of bookings) {
    const { route, launchHours, landingHours, climbHours } = booking;
    const leastSaving = Math.max(LEAST_SAVING.hours, LEAST_SAVING.share * (landingHours - launchHours));
    const start = launchHours + climbHours;
    const isUseless = start + route.lastLookHours < -1e-6 || start + route.firstLookHours > missionHours + 1e-6;
    if (!isUseless && Math.max(0, -launchHours) + Math.max(0, landingHours - missionHours) < leastSaving) continue;
    // A route round bends has many legs to a lane, and is flown whole.
    if (!isUseless && route.lanes.some(({ steps }) => steps)) continue;
    timeline.cancel(booking);
    if (isUseless) continue;
    let shorter: Booking | undefined;
    for (const moreHours of RETRY_HOURS) {
      const { lanes, startHours } = lanesBetween(route, -start - moreHours, missionHours - start + moreHours);
      const own = lanes.length > 0 ? flyRoute(route.crew, lanes) : undefined;
      if (!own || own.flight.cycleHours > route.flight.cycleHours - leastSaving) break;
      const launch = launchHours + startHours - own.firstLookHours;
      shorter = timeline.firstFree({ ...own, whole: route }, launch, launch, { ...allowance, isOnTheMinute: false });
      if (shorter && !limitBroken(own, shorter.offsetM)) break;
      shorter = undefined;
    }
    timeline.book(shorter ?? booking);
  }
}
