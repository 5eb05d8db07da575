/** What it takes to keep one aircraft type over one region. */
import {
  heightOf,
  isPatrol,
  MAX_UNSEEN_SHARE,
  overlap,
  type Rect,
  sumOf,
  touches,
  widthOf,
  within,
} from "../../../model";
import type { AircraftType } from "../../motion";
import type { UrgentPlace } from "../../site";
import { estimateHours, type Sweep } from "../rules";
import type { Task } from "../task";

export interface Assignment {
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
export interface AssignedRegion {
  rect: Rect;
  assignment?: Assignment;
}

const ceiling = (value: number): number => Math.ceil(value - 1e-9) + 0;

/** Ha's rule (thesis §2.2.1): while one aircraft is away, others must fill its time. */
export function rotaOf(
  type: AircraftType,
  transitHours: number,
  missionHours: number,
  onStationHours = type.sortieHours - transitHours,
): Pick<Assignment, "onStationHours" | "sorties" | "airframes"> {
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

export function assignmentFor(
  { missionHours }: Task,
  rect: Rect,
  type: AircraftType,
  sweep: Sweep,
  visits: UrgentPlace[] = [],
): Assignment {
  const { onStationHours, sorties, airframes } = rotaOf(type, sweep.transitHours, missionHours, sweep.onStationHours);
  const estimate = estimateHours(type, widthOf(rect), heightOf(rect));
  return { type, sweep, visits, estimateHours: estimate, onStationHours, sorties, airframes };
}

/** A late sweep is improved while that may bring it within the limit. Undefined if the type could not get there and back. */
export function assignmentOf(
  task: Task,
  rect: Rect,
  type: AircraftType,
  visits: UrgentPlace[] = [],
): Assignment | undefined {
  const { flight, asThesis } = task;
  let sweep = visits.length > 0 ? flight.patrolling?.sweep(rect, type, visits) : flight.sweep(rect, type, asThesis);
  while (sweep && !within(sweep.revisitHours, task.limitHours) && within(sweep.optimisticHours, task.limitHours))
    sweep = sweep.improved();
  return sweep && assignmentFor(task, rect, type, sweep, visits);
}

/** The same region with an improved sweep, unless that loses a point its limit. */
export function polished<T extends AssignedRegion>(task: Task, assigned: T): T {
  const { rect, assignment } = assigned;
  if (!assignment || assignment.sweep.isFinished) return assigned;
  const next = {
    ...assigned,
    assignment: assignmentFor(task, rect, assignment.type, assignment.sweep.improved(), assignment.visits),
  };
  const holds = task.urgent.every((point) => !serves(task, assigned, point) || serves(task, next, point));
  return holds && next.assignment.airframes <= assignment.airframes ? polished(task, next) : assigned;
}

/** With a path that has fewer loops, if that keeps the limits with no more airframes. */
export function smoothed<T extends AssignedRegion>(task: Task, assigned: T): T {
  const { rect, assignment } = assigned;
  const sweep = assignment?.sweep.smoother?.();
  if (!assignment || !sweep) return assigned;
  const next = { ...assigned, assignment: assignmentFor(task, rect, assignment.type, sweep, assignment.visits) };
  const holds =
    isTimely(task, next) && task.urgent.every((point) => !serves(task, assigned, point) || serves(task, next, point));
  return holds && next.assignment.airframes <= assignment.airframes ? next : assigned;
}

/** Whether it leaves more unseen than a plan that meets its limits can, on ground of this size. */
export const isBlind = ({ flight }: Task, rect: Rect, { sweep }: Assignment): boolean =>
  sweep.missedPoints > 0 || (sweep.unseenKm2 > 0 && sweep.unseenKm2 > MAX_UNSEEN_SHARE * flight.groundKm2(rect));

/** The time by which the method judges an assignment. */
const judgedHours = (task: Task, assignment: Assignment): number =>
  task.asThesis ? assignment.estimateHours : assignment.sweep.revisitHours;

/** The assignments that the method may use for a region, the preferred first. Those that miss the limit come last. */
export function optionsFor(task: Task, rect: Rect): Assignment[] {
  const { fleet, flight, limitHours, asThesis } = task;
  const allowedOf = (types: AircraftType[]): Assignment[] =>
    types
      .flatMap((type) => assignmentOf(task, rect, type) ?? [])
      .filter((p) => (asThesis || p.sweep.withinRadius) && p.airframes <= p.type.stock);
  const least = fleet.map((type) =>
    asThesis ? estimateHours(type, widthOf(rect), heightOf(rect)) : flight.leastHours(rect, type),
  );
  const allowed = allowedOf(fleet.filter((_, i) => within(least[i], limitHours)));
  const quickest = (a: Assignment, b: Assignment): number => judgedHours(task, a) - judgedHours(task, b);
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

/** Whether the region's aircraft brings a place within its own limit. */
export function serves(task: Task, { rect, assignment }: AssignedRegion, place: UrgentPlace): boolean {
  if (!assignment || !(touches(rect, place) || assignment.visits.length > 0)) return false;
  return task.asThesis ? within(assignment.estimateHours, place.limitHours) : assignment.sweep.keeps(place);
}

/** Ground may lie in several regions, each quick enough for it. */
const isSweptInTime = (assignedRegions: AssignedRegion[], { isGround, box, limitHours }: UrgentPlace): boolean =>
  isGround &&
  assignedRegions.every(
    ({ rect, assignment }) =>
      isPatrol(rect) ||
      !overlap(rect, box) ||
      (assignment && assignment.sweep.unseenKm2 === 0 && within(assignment.sweep.revisitHours, limitHours)),
  );

export const isTimely = (task: Task, { assignment }: AssignedRegion): boolean =>
  assignment !== undefined && !assignment.sweep.isCutOff && within(judgedHours(task, assignment), task.limitHours);

export const unservedPlaces = (task: Task, assignedRegions: AssignedRegion[]): UrgentPlace[] =>
  task.urgent.filter(
    (place) =>
      !isSweptInTime(assignedRegions, place) && !assignedRegions.some((assigned) => serves(task, assigned, place)),
  );

export const meetsLimits = (task: Task, assignedRegions: AssignedRegion[]): boolean =>
  assignedRegions.every((assigned) => isTimely(task, assigned)) && unservedPlaces(task, assignedRegions).length === 0;

export const costOfRegions = (assignedRegions: AssignedRegion[]): number =>
  sumOf(assignedRegions, (assigned) => assigned.assignment?.type.cost ?? 0);

export const airframesOf = (assignedRegions: AssignedRegion[], type: AircraftType): number =>
  sumOf(assignedRegions, ({ assignment }) => (assignment?.type.name === type.name ? assignment.airframes : 0));
