/** What it takes to keep one aircraft type over one region. */
import { heightOf, type Rect, sumOf, touches, widthOf } from "../../model";
import { type AircraftType, estimateHours, type Sweep, within } from "../flight";
import type { LimitedPoint } from "../site";
import type { Task } from "../task";

export interface Posting {
  type: AircraftType;
  sweep: Sweep;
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
function rotaOf(
  type: AircraftType,
  transitHours: number,
  missionHours: number,
): Pick<Posting, "onStationHours" | "sorties" | "airframes"> {
  const onStationHours = type.sortieHours - transitHours;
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

/** Undefined if the type could not even get there and back. */
export function postingOf(task: Task, rect: Rect, type: AircraftType): Posting | undefined {
  const sweep = task.flight.sweep(rect, type, task.asThesis);
  if (!sweep) return undefined;
  const { onStationHours, sorties, airframes } = rotaOf(type, sweep.transitHours, task.missionHours);
  const estimate = estimateHours(type, widthOf(rect), heightOf(rect));
  return { type, sweep, estimateHours: estimate, onStationHours, sorties, airframes };
}

/** The time by which the method judges a posting. */
const judgedHours = (task: Task, posting: Posting): number =>
  task.asThesis ? posting.estimateHours : posting.sweep.revisitHours;

/** The postings that the method may use for a region, the preferred first. Those that miss the limit come last. */
export function optionsFor(task: Task, rect: Rect): Posting[] {
  const postings = task.fleet.flatMap((type) => postingOf(task, rect, type) ?? []);
  const quickest = (a: Posting, b: Posting): number => judgedHours(task, a) - judgedHours(task, b);
  const allowed = postings.filter((p) => (task.asThesis || p.sweep.withinRadius) && p.airframes <= p.type.stock);
  const timely = allowed.filter((p) => within(judgedHours(task, p), task.limitHours));
  if (task.prefer === "fastest") timely.sort(quickest);
  if (task.prefer === "cheapest") timely.sort((a, b) => a.type.cost - b.type.cost);
  // Appendix B gives a region no aircraft rather than a slow one.
  return task.asThesis ? timely : [...timely, ...allowed.filter((p) => !timely.includes(p)).sort(quickest)];
}

/** Whether the watch brings a point within its own limit. */
export function serves(task: Task, { rect, posting }: Watch, point: LimitedPoint): boolean {
  if (!posting || !touches(rect, point)) return false;
  return task.asThesis ? within(posting.estimateHours, point.limitHours) : posting.sweep.keeps(point, point.limitHours);
}

export const isTimely = (task: Task, { posting }: Watch): boolean =>
  posting !== undefined && within(judgedHours(task, posting), task.limitHours);

export const unservedPoints = (task: Task, watches: Watch[]): LimitedPoint[] =>
  task.urgent.filter((point) => !watches.some((watch) => serves(task, watch, point)));

export const meetsLimits = (task: Task, watches: Watch[]): boolean =>
  watches.every((watch) => isTimely(task, watch)) && unservedPoints(task, watches).length === 0;

export const costOfWatches = (watches: Watch[]): number => sumOf(watches, (watch) => watch.posting?.type.cost ?? 0);

export const airframesOf = (watches: Watch[], type: AircraftType): number =>
  sumOf(watches, ({ posting }) => (posting?.type.name === type.name ? posting.airframes : 0));
