/**
 * How long ground waits under a timetable, from the sightings of all its sorties. It is worked out piece by piece and
 * not from samples, and is never understated.
 *
 * If a chain of sightings leads from a period's start to its end in steps of at most G, no spot waits longer than G.
 * Each step is linear in position, so over a piece of ground it is longest at a corner.
 */
import { firstAtLeast, groupBy, maxOf, minOf, remembered } from "../basics/lists";
import type { Leg } from "../plan/flight";
import { footprintOf, type Survey, surveyBy } from "../plan/survey";
import { combined, inBoth } from "../space/clipping";
import { Edges } from "../space/edges";
import { cornersOf, grown, type Position, TOLERANCE_KM } from "../space/geometry";
import { beyond, boxAround, type HalfPlane, type Polygon, type Ring, ringsOf, ringsWithin } from "../space/rings";
import type { Calendar } from "./periods";
import { flightAlong, type Timetable } from "./timetable";

/** A limit this long or longer holds over the whole mission, nights included. A shorter one holds within each period. */
export const WHOLE_MISSION_HOURS = 24;

/** A lane, and the times at which some sortie starts along it. */
export interface FlownLane {
  leg: Leg;
  sides: HalfPlane[];
  region: string;
  /** In order. */
  times: number[];
}

const ROUNDING_HOURS = 1e-7;

/** Hours into the mission, less the days that are left out. */
export const countedHours = ({ daysOff }: Calendar, hours: number): number => hours - 24 * firstAtLeast(daysOff, hours);

export const countedMissionHours = (calendar: Calendar): number =>
  Math.max(...[calendar.missionHours, calendar.periods.at(-1)?.[1] ?? 0].map((hours) => countedHours(calendar, hours)));

/** A lane that several routes or laps fly is listed once. */
export function flownLanesOf(plan: Pick<Timetable, "fleet" | "frame" | "wind" | "routes" | "schedule">): FlownLane[] {
  const sorties = groupBy(plan.schedule, ({ route }) => route);
  const lanes = new Map<string, FlownLane>();
  for (const route of plan.routes) {
    const { legs, swathKm } = flightAlong(plan, route, Infinity);
    for (const leg of legs) {
      const key = [swathKm, leg.speedKmh, leg.from.x, leg.from.y, leg.to.x, leg.to.y]
        .map((value) => Math.round(1e7 * value))
        .join();
      const { times } = remembered(lanes, key, () => ({
        leg,
        region: route.region,
        sides: footprintOf(leg, swathKm, TOLERANCE_KM),
        times: [],
      }));
      for (const { launchHours } of sorties.get(route.id) ?? [])
        times.push(launchHours + route.climbHours + leg.startHours);
    }
  }
  for (const { times } of lanes.values()) times.sort((a, b) => a - b);
  return [...lanes.values()].filter(({ times }) => times.length > 0);
}

export const hoursAlong = ({ leg }: FlownLane, { x, y }: Position): number =>
  ((x - leg.from.x) * leg.dx + (y - leg.from.y) * leg.dy) / leg.speedKmh;

export const lanesSeeing = (lanes: FlownLane[], spot: Position): FlownLane[] =>
  lanes.filter(({ sides }) => sides.every((side) => beyond(side, spot) <= 0));

/** `isNew` is for ground that a replan added and no sortie has seen, which starts to wait only then. */
type Counting = Calendar & { isNew?: boolean };

/** The longest step in the chain of all these lanes' sightings. Infinity if a sighting that is needed may be missing. */
function longestStep(lanes: FlownLane[], corners: Position[], calendar: Counting, limitHours: number): number {
  const isWholeMission = limitHours >= WHOLE_MISSION_HOURS;
  const { replannedHours = -Infinity } = calendar;
  const now = isWholeMission ? countedHours(calendar, replannedHours) : replannedHours;
  const offsets = lanes.map((lane) => corners.map((corner) => hoursAlong(lane, corner)));
  const [soonest, latest] = [offsets.map((own) => minOf(own, Number)), offsets.map((own) => maxOf(own, Number))];
  const lags = offsets.map((a) =>
    offsets.map((b) => b.reduce((most, hours, k) => Math.max(most, hours - a[k]), -Infinity)),
  );
  const sightings = lanes.flatMap(({ times }, lane) =>
    times.map((hours) => ({ lane, hours: isWholeMission ? countedHours(calendar, hours) : hours })),
  );
  if (lanes.length > 1) sightings.sort((a, b) => a.hours + offsets[a.lane][0] - b.hours - offsets[b.lane][0]);
  let [worst, isSeen, next] = [0, false, 0];
  for (const [opens, to] of isWholeMission ? [[0, countedMissionHours(calendar)]] : calendar.periods) {
    const from = calendar.isNew ? Math.min(to, Math.max(opens, now)) : opens;
    let [longest, isSeenWithin] = [0, false];
    let last: (typeof sightings)[number] | undefined;
    const sinceLast = (): number => to - (last ? Math.max(from, last.hours + soonest[last.lane]) : from);
    for (; next < sightings.length; next++) {
      const { lane, hours } = sightings[next];
      const [first, end] = [hours + soonest[lane], hours + latest[lane]];
      if (first > to + ROUNDING_HOURS) break;
      if (end < from - ROUNDING_HOURS) continue;
      const step = last ? hours - last.hours + lags[last.lane][lane] : Infinity;
      if (end > now) longest = Math.max(longest, Math.min(step, end - from, sinceLast()));
      isSeenWithin ||= first >= from - ROUNDING_HOURS && end <= to + ROUNDING_HOURS;
      last = sightings[next];
    }
    if (to > now) longest = Math.max(longest, sinceLast());
    isSeenWithin ||= to > now && longest < to - from - ROUNDING_HOURS;
    if (!isSeenWithin && !isWholeMission && from > Math.max(0, now) && to < calendar.missionHours) return Infinity;
    [worst, isSeen] = [Math.max(worst, longest), isSeen || isSeenWithin];
  }
  const final = sightings.at(-1);
  const isGivenUp =
    final &&
    final.hours + soonest[final.lane] <= now &&
    countedMissionHours(calendar) - countedHours(calendar, replannedHours) > limitHours;
  // Footprints reach half a millimetre past their lanes, which must not turn a wait of just the limit into a miss.
  if (worst > limitHours && worst < limitHours + ROUNDING_HOURS) worst = limitHours;
  return isSeen && !isGivenUp ? worst : Infinity;
}

/** The best of several chains: each lane's alone, those of lanes that run the same way, and that of all. */
function waitWithin(
  lanes: FlownLane[],
  corners: Position[],
  calendar: Counting,
  limitHours: number,
  enough: number,
): number {
  const alike = [...groupBy(lanes, ({ leg }) => `${Math.round(1e4 * leg.dx)} ${Math.round(1e4 * leg.dy)}`).values()];
  const several = [...(alike.length > 1 ? alike : []), lanes].filter(({ length }) => length > 1);
  let best = Infinity;
  for (const chain of [...lanes.map((lane) => [lane]), ...several]) {
    best = Math.min(best, longestStep(chain, corners, calendar, limitHours));
    if (best <= enough + 1e-10) return Math.min(best, enough);
  }
  return best;
}

/** Footprints are grown by this much when ground is shared out, so that rounding leaves no threads between them. */
const OVERLAP_KM = 2e-5;

export function footprintRing({ sides, leg }: FlownLane, growthKm = OVERLAP_KM): Ring {
  const grownSides = sides.map((side) => ({ ...side, most: side.most + growthKm }));
  return ringsWithin(
    [cornersOf(grown(boxAround([leg.from, leg.to]), 2 * (sides[0].most + sides[1].most)))],
    grownSides,
  )[0];
}

const wasFlown = ({ times }: FlownLane, { replannedHours = -Infinity }: Calendar): boolean => times[0] < replannedHours;

/** Ground that misses a whole period counts as unseen. */
export function surveyWaits(ground: Ring[], lanes: FlownLane[], calendar: Calendar, limitHours: number): Survey {
  const surveyed = (rings: Ring[], counting: Counting): Survey =>
    surveyBy(rings, lanes, (seenFrom, corners, enough) => waitWithin(seenFrom, corners, counting, limitHours, enough));
  if (calendar.replannedHours === undefined) return surveyed(ground, calendar);
  const seen = [
    ...ringsOf(calendar.firstGround ?? []),
    ...lanes.filter((lane) => wasFlown(lane, calendar)).map((lane) => footprintRing(lane, -OVERLAP_KM)),
  ];
  const parts = [
    surveyed(ringsOf(inBoth(ground, seen)), calendar),
    surveyed(ringsOf(combined(ground, seen)), { ...calendar, isNew: true }),
  ];
  return { worstHours: maxOf(parts, ({ worstHours }) => worstHours), unseen: parts.flatMap(({ unseen }) => unseen) };
}

const firstEdges = new WeakMap<Polygon[], Edges>();

function isFirstGround(spot: Position, { firstGround }: Calendar): boolean {
  if (firstGround && !firstEdges.has(firstGround)) firstEdges.set(firstGround, new Edges(ringsOf(firstGround)));
  return Boolean(firstGround && firstEdges.get(firstGround)?.enclose(spot));
}

/** Infinity if the spot is never seen, or misses a whole period. */
export function waitAt(spot: Position, lanes: FlownLane[], calendar: Calendar, limitHours: number): number {
  const { missionHours, periods, daysOff, replannedHours } = calendar;
  const seeing = lanesSeeing(lanes, spot);
  const isNew = !seeing.some((lane) => wasFlown(lane, calendar)) && !isFirstGround(spot, calendar);
  return longestStep(seeing, [spot], { missionHours, periods, daysOff, replannedHours, isNew }, limitHours);
}
