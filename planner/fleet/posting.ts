/** What it takes to keep one aircraft type over one region. */
import { heightOf, isPatrol, MAX_UNSEEN_SHARE, overlap, type Rect, sumOf, touches, widthOf } from "../../model";
import { type AircraftType, estimateHours, type Sweep, within } from "../flight";
import type { UrgentPlace } from "../site";
import type { Task } from "../task";

export interface Posting {
  type: AircraftType;
  sweep: Sweep;
  /** The urgent places that it goes back to. */
  visits: UrgentPlace[];
  estimateHours: number;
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

const ceiling = (value: number): number => Math.ceil(value - 1e-9) + 0;

/** Ha's rule (thesis §2.2.1): while one aircraft is away, others must fill its time. */
export function rotaOf(
  type: AircraftType,
  transitHours: number,
  missionHours: number,
  onStationHours = type.sortieHours - transitHours,
): Pick<Posting, "onStationHours" | "sorties" | "airframes"> {
  const sorties = Math.max(1, ceiling(missionHours / onStationHours));
  const rotating = sorties === 1 ? 1 : 1 + ceiling((transitHours + type.turnaroundHours) / onStationHours);
  return { onStationHours, sorties, airframes: rotating + type.spares };
}

/** The most regions that the type's stock could keep, if none needed any transit. */
export const mostRegions = (type: AircraftType, missionHours: number): number =>
  Math.floor(type.stock / rotaOf(type, 0, missionHours).airframes);

/** The types that are in stock and could meet the area's limit somewhere. */
export const usableTypes = ({ fleet, flight, limitHours, missionHours }: Task): AircraftType[] =>
  fleet.filter((type) => flight.couldMeet(type, limitHours) && mostRegions(type, missionHours) > 0);

/** The most ground that one aircraft could keep within the area's limit. */
export const capacityKm2 = (type: AircraftType, { flight, area, limitHours }: Task): number =>
  flight.capacityKm2(type, area, limitHours);

export function postingFor(
  { missionHours }: Task,
  rect: Rect,
  type: AircraftType,
  sweep: Sweep,
  visits: UrgentPlace[] = [],
): Posting {
  const { onStationHours, sorties, airframes } = rotaOf(type, sweep.transitHours, missionHours, sweep.onStationHours);
  const estimate = estimateHours(type, widthOf(rect), heightOf(rect));
  return { type, sweep, visits, estimateHours: estimate, onStationHours, sorties, airframes };
}

/** A late sweep is improved while that may bring it within the limit. Undefined if the type could not get there and back. */
export function postingOf(task: Task, rect: Rect, type: AircraftType, visits: UrgentPlace[] = []): Posting | undefined {
  const { flight, asThesis } = task;
  let sweep = visits.length > 0 ? flight.patrolling?.sweep(rect, type, visits) : flight.sweep(rect, type, asThesis);
  while (sweep && !within(sweep.revisitHours, task.limitHours) && within(sweep.hopeHours, task.limitHours))
    sweep = sweep.improved();
  return sweep && postingFor(task, rect, type, sweep, visits);
}

/** The same watch on an improved sweep, unless that loses a point its limit. */
export function polished<T extends Watch>(task: Task, watch: T): T {
  const { rect, posting } = watch;
  if (!posting || posting.sweep.isFinished) return watch;
  const next = { ...watch, posting: postingFor(task, rect, posting.type, posting.sweep.improved(), posting.visits) };
  const holds = task.urgent.every((point) => !serves(task, watch, point) || serves(task, next, point));
  return holds && next.posting.airframes <= posting.airframes ? polished(task, next) : watch;
}

/** Whether it leaves more unseen than a plan that meets its limits can, on ground of this size. */
export const isBlind = ({ flight }: Task, rect: Rect, { sweep }: Posting): boolean =>
  sweep.missedPoints > 0 || (sweep.unseenKm2 > 0 && sweep.unseenKm2 > MAX_UNSEEN_SHARE * flight.groundKm2(rect));

/** The time by which the method judges a posting. */
const judgedHours = (task: Task, posting: Posting): number =>
  task.asThesis ? posting.estimateHours : posting.sweep.revisitHours;

/** The postings that the method may use for a region, the preferred first. Those that miss the limit come last. */
export function optionsFor(task: Task, rect: Rect): Posting[] {
  const { fleet, flight, limitHours, asThesis } = task;
  const allowedOf = (types: AircraftType[]): Posting[] =>
    types
      .flatMap((type) => postingOf(task, rect, type) ?? [])
      .filter((p) => (asThesis || p.sweep.withinRadius) && p.airframes <= p.type.stock);
  const least = fleet.map((type) =>
    asThesis ? estimateHours(type, widthOf(rect), heightOf(rect)) : flight.leastHours(rect, type),
  );
  const allowed = allowedOf(fleet.filter((_, i) => within(least[i], limitHours)));
  const quickest = (a: Posting, b: Posting): number => judgedHours(task, a) - judgedHours(task, b);
  const timely = allowed.filter((p) => within(judgedHours(task, p), limitHours));
  // A type that is sure to be late is worth planning for only if there may be no other.
  if (!asThesis && !timely.some((p) => p.type.stock === Infinity))
    allowed.push(...allowedOf(fleet.filter((_, i) => !within(least[i], limitHours) && least[i] < Infinity)));
  if (task.prefer === "fastest") timely.sort(quickest);
  if (task.prefer === "cheapest")
    timely.sort((a, b) => a.type.cost - b.type.cost || (flight.prefersFewerAirframes ? a.airframes - b.airframes : 0));
  if (!asThesis) timely.sort((a, b) => Number(isBlind(task, rect, a)) - Number(isBlind(task, rect, b)));
  // Appendix B gives a region no aircraft rather than a slow one.
  return task.asThesis ? timely : [...timely, ...allowed.filter((p) => !timely.includes(p)).sort(quickest)];
}

/** Whether the watch brings a place within its own limit. */
export function serves(task: Task, { rect, posting }: Watch, place: UrgentPlace): boolean {
  if (!posting || !(touches(rect, place) || posting.visits.length > 0)) return false;
  return task.asThesis ? within(posting.estimateHours, place.limitHours) : posting.sweep.keeps(place);
}

/** Ground may lie in several regions, each quick enough for it. */
const isSweptInTime = (watches: Watch[], { isGround, box, limitHours }: UrgentPlace): boolean =>
  isGround &&
  watches.every(
    ({ rect, posting }) =>
      isPatrol(rect) ||
      !overlap(rect, box) ||
      (posting && posting.sweep.unseenKm2 === 0 && within(posting.sweep.revisitHours, limitHours)),
  );

export const isTimely = (task: Task, { posting }: Watch): boolean =>
  posting !== undefined && !posting.sweep.isCutOff && within(judgedHours(task, posting), task.limitHours);

export const unservedPlaces = (task: Task, watches: Watch[]): UrgentPlace[] =>
  task.urgent.filter((place) => !isSweptInTime(watches, place) && !watches.some((watch) => serves(task, watch, place)));

export const meetsLimits = (task: Task, watches: Watch[]): boolean =>
  watches.every((watch) => isTimely(task, watch)) && unservedPlaces(task, watches).length === 0;

export const costOfWatches = (watches: Watch[]): number => sumOf(watches, (watch) => watch.posting?.type.cost ?? 0);

export const airframesOf = (watches: Watch[], type: AircraftType): number =>
  sumOf(watches, ({ posting }) => (posting?.type.name === type.name ? posting.airframes : 0));
