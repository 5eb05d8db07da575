/** What it takes to keep one aircraft type over one region. */
import { revisitHoursAt, flightOf } from "../flight/flight";
import { lanesOf, legCount } from "../flight/lanes";
import { bestRoute, estimateHours, thesisRoute, type TimedRoute } from "../flight/patterns";
import { farthestKm, heightOf, type Rect, touches, widthOf } from "../geometry";
import { LIMITS } from "../limits";
import { leastBy, sumOf } from "../lists";
import { type AircraftType, type LimitedPoint, type Mission, within } from "../mission";
import type { PlanPlace } from "../plan";

/** A sortie with less time on station than this is not worth flying. */
const MIN_ON_STATION_HOURS = 0.01;

export interface Posting extends TimedRoute {
  type: AircraftType;
  estimateHours: number;
  base?: PlanPlace;
  withinRadius: boolean;
  transitHours: number;
  onStationHours: number;
  sorties: number;
  /** With spares. */
  airframes: number;
}

/** A region and the aircraft over it, if any. */
export interface Watch {
  rect: Rect;
  posting?: Posting;
}

/** How far from a base the type can work: within its radius, with time left on station. */
export const reachKm = (type: AircraftType): number =>
  Math.min(type.radiusKm, ((type.enduranceHours - MIN_ON_STATION_HOURS) * type.speedKmh) / 2);

const ceiling = (value: number): number => Math.ceil(value - 1e-9) + 0;

/** Ha's rule (thesis §2.2.1): while one aircraft is away, others must fill its time. */
function rotaOf(
  type: AircraftType,
  transitHours: number,
  missionHours: number,
): Pick<Posting, "onStationHours" | "sorties" | "airframes"> {
  const onStationHours = type.enduranceHours - transitHours;
  const sorties = Math.max(1, ceiling(missionHours / onStationHours));
  const rotating = sorties === 1 ? 1 : 1 + ceiling((transitHours + type.turnaroundHours) / onStationHours);
  return { onStationHours, sorties, airframes: rotating + type.spares };
}

/** The most regions that the type's stock could keep, if none needed any transit. */
export const mostRegions = (type: AircraftType, missionHours: number): number =>
  Math.floor(type.stock / rotaOf(type, 0, missionHours).airframes);

/** Undefined if the type could not even get there and back. */
export function postingOf(mission: Mission, rect: Rect, type: AircraftType): Posting | undefined {
  const [width, height] = [widthOf(rect), heightOf(rect)];
  const base = mission.bases.length > 0 ? leastBy(mission.bases, (b) => farthestKm(rect, b)) : undefined;
  const km = base ? farthestKm(rect, base) : Math.hypot(width, height) / 2;
  // A relief can fall anywhere on the route, so transit is counted to the farthest corner.
  const transitHours = base ? (2 * km) / type.speedKmh : 0;
  if (base && type.enduranceHours - transitHours < MIN_ON_STATION_HOURS - 1e-9) return undefined;
  const { route, revisitHours } = (mission.asThesis ? thesisRoute : bestRoute)(type, width, height);
  const { onStationHours, sorties, airframes } = rotaOf(type, transitHours, mission.missionHours);
  return {
    type,
    route,
    revisitHours,
    onStationHours,
    sorties,
    airframes,
    base,
    transitHours,
    withinRadius: km <= type.radiusKm + 1e-9,
    estimateHours: estimateHours(type, width, height),
  };
}

/** The time by which the method judges a posting. */
const judgedHours = (mission: Mission, posting: Posting): number =>
  mission.asThesis ? posting.estimateHours : posting.revisitHours;

/** The postings that the method may use for a region, the preferred first. Those that miss the limit come last. */
export function optionsFor(mission: Mission, rect: Rect): Posting[] {
  const postings = mission.fleet.flatMap((type) => postingOf(mission, rect, type) ?? []);
  const quickest = (a: Posting, b: Posting): number => judgedHours(mission, a) - judgedHours(mission, b);
  const allowed = postings.filter((p) => (mission.asThesis || p.withinRadius) && p.airframes <= p.type.stock);
  const timely = allowed.filter((p) => within(judgedHours(mission, p), mission.limitHours));
  if (mission.prefer === "fastest") timely.sort(quickest);
  if (mission.prefer === "cheapest") timely.sort((a, b) => a.type.cost - b.type.cost);
  // Appendix B gives a region no aircraft rather than a slow one.
  return mission.asThesis ? timely : [...timely, ...allowed.filter((p) => !timely.includes(p)).sort(quickest)];
}

/** Whether the watch brings a point within its own limit. */
export function serves(mission: Mission, { rect, posting }: Watch, point: LimitedPoint): boolean {
  if (!posting || !touches(rect, point)) return false;
  if (within(judgedHours(mission, posting), point.limitHours)) return true;
  // No spot is seen more than four times in a cycle, so a slower route need not be flown to find out.
  if (mission.asThesis || posting.revisitHours > 4 * point.limitHours || legCount(posting.route) > LIMITS.lanes)
    return false;
  return within(revisitHoursAt(flightOf(lanesOf(rect, posting.route), posting.type), point), point.limitHours);
}

export const isTimely = (mission: Mission, { posting }: Watch): boolean =>
  posting !== undefined && within(judgedHours(mission, posting), mission.limitHours);

export const unservedPoints = (mission: Mission, watches: Watch[]): LimitedPoint[] =>
  mission.urgent.filter((point) => !watches.some((watch) => serves(mission, watch, point)));

export const meetsLimits = (mission: Mission, watches: Watch[]): boolean =>
  watches.every((watch) => isTimely(mission, watch)) && unservedPoints(mission, watches).length === 0;

export const costOfWatches = (watches: Watch[]): number => sumOf(watches, (watch) => watch.posting?.type.cost ?? 0);

export const airframesOf = (watches: Watch[], type: AircraftType): number =>
  sumOf(watches, ({ posting }) => (posting?.type.name === type.name ? posting.airframes : 0));
