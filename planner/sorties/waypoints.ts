/**
 * A flight as waypoints. An autopilot starts each turn before its waypoint and cuts the corner, so the waypoints are the
 * corners of a polygon drawn round the turn, and cutting them gives the planned path. The first and last lie on the
 * lanes' own lines, as their overshoot and lead-in.
 */
import { between, DEGREE, distance, type Edges, type FlightPath, type Position, sumOf } from "../../model";
import { type Aircraft, angleOf, type Arc, type Pose, poseAfter } from "../motion";

export interface Stretch extends Arc {
  looks?: boolean;
}

export interface Waypoint extends Position {
  /** How far before it the turn starts. */
  acceptKm: number;
  /** Whether the camera is on after it. */
  looks: boolean;
  /** Over terrain: above the launch place. */
  heightM?: number;
  /** Since the start of the flight. */
  hours: number;
}

export interface Traced {
  waypoints: Waypoint[];
  /** On the path itself, which lies between these and the waypoints. */
  track: Position[];
  end: Pose;
  hours: number;
}

const MAX_BEND = 46 * DEGREE;
const LEAST_BEND = 2 * DEGREE;
/** ArduPlane holds a waypoint's radius in one byte. */
const MAX_ACCEPT_KM = 0.254;
/** Waypoints nearer together than this are one, and none is taken as reached from further off than it need be. */
const APART_KM = 0.002;
const ON_LINE_ACCEPT_KM = 0.005;

export class Tracer {
  constructor(
    private readonly aircraft: Aircraft,
    private readonly zones?: Edges,
  ) {}

  private courseAt({ heading }: Pose): number {
    const { speedKmh, wind } = this.aircraft;
    return Math.atan2(speedKmh * Math.sin(heading) + wind.y, speedKmh * Math.cos(heading) + wind.x);
  }

  /** Halves a turn until each part bends little, and its corner is clear of the zones. */
  private turn(traced: Traced, arc: Stretch): void {
    const { aircraft, zones } = this;
    const [from, to] = [traced.end, poseAfter(aircraft, traced.end, arc)];
    const [first, last] = [this.courseAt(from), this.courseAt(to)];
    const bend = Math.abs(angleOf(last - first));
    const aheadKm =
      bend < 1e-4
        ? distance(from, to) / 2
        : ((to.x - from.x) * Math.sin(last) - (to.y - from.y) * Math.cos(last)) / Math.sin(last - first);
    const corner = { x: from.x + aheadKm * Math.cos(first), y: from.y + aheadKm * Math.sin(first) };
    const isNear = (): boolean => [from, to].some((end) => zones?.nearer(end, corner, aircraft.clearanceKm / 2));
    if (
      arc.km > 0 &&
      (Math.abs(arc.turn) > Math.PI / 2 ||
        bend > MAX_BEND ||
        aheadKm > MAX_ACCEPT_KM ||
        (bend > LEAST_BEND && isNear()))
    ) {
      for (let half = 0; half < 2; half++) this.turn(traced, { ...arc, km: arc.km / 2, turn: arc.turn / 2 });
      return;
    }
    traced.hours += arc.km / aircraft.speedKmh;
    traced.track.push((traced.end = to));
    const lane = traced.waypoints.at(-1);
    // The camera stops when a lane's end is taken as reached, so that end is moved on by as much.
    if (lane && !arc.looks && distance(lane, from) < 1e-9 && aheadKm > 3 * lane.acceptKm)
      Object.assign(lane, between(from, corner, lane.acceptKm / aheadKm));
    addWaypoint(traced, corner, Boolean(arc.looks), Math.max(APART_KM, aheadKm));
  }

  trace(start: Pose, stretches: Stretch[]): Traced {
    const traced: Traced = { waypoints: [], track: [start], end: start, hours: 0 };
    const acceptKm = this.aircraft.turnKm > 0 ? ON_LINE_ACCEPT_KM : APART_KM;
    const isTurn = ({ turn }: Stretch): boolean => Math.abs(turn) > 1e-9;
    // A lane that runs into a bend needs no waypoint of its own there, and its camera stays on.
    const isBend = (stretch?: Stretch): boolean => Boolean(stretch?.looks && isTurn(stretch));
    for (const [i, stretch] of stretches.entries()) {
      if (isTurn(stretch)) {
        if (stretch.looks && !stretches[i - 1]?.looks) addWaypoint(traced, traced.end, true, acceptKm);
        this.turn(traced, stretch);
        if (stretch.looks && !stretches[i + 1]?.looks) addWaypoint(traced, traced.end, false, acceptKm);
        continue;
      }
      if (stretch.looks && !isBend(stretches[i - 1])) addWaypoint(traced, traced.end, true, acceptKm);
      traced.track.push((traced.end = poseAfter(this.aircraft, traced.end, stretch)));
      traced.hours += stretch.km / this.aircraft.speedKmh;
      if (stretch.looks && !isBend(stretches[i + 1])) addWaypoint(traced, traced.end, false, acceptKm);
    }
    addWaypoint(traced, traced.end, false, acceptKm);
    return traced;
  }
}

function addWaypoint({ waypoints, hours }: Traced, { x, y }: Position, looks: boolean, acceptKm: number): void {
  const last = waypoints.at(-1);
  if (last && distance(last, { x, y }) < APART_KM) last.looks ||= looks;
  else waypoints.push({ x, y, looks, acceptKm, hours });
}

export const cycleHoursOf = ({ steps }: FlightPath): number => sumOf(steps, ([hours]) => hours);

/** The part of a path between two times, which may be rounds apart. */
export function pathPart(
  aircraft: Aircraft,
  path: FlightPath,
  fromHours: number,
  toHours: number,
): { start: Pose; stretches: Stretch[] } {
  const cycleHours = cycleHoursOf(path);
  let clock = cycleHours * Math.floor(fromHours / cycleHours);
  let start = { x: path.x, y: path.y, heading: Math.PI / 2 - path.headingDeg * DEGREE };
  const stretches: Stretch[] = [];
  for (let i = 0; clock < toHours - 1e-12 || clock < fromHours; i = (i + 1) % path.steps.length) {
    const [hours, turnDeg, looks] = path.steps[i];
    const shareBy = (time: number): number =>
      hours > 0 ? Math.min(1, Math.max(0, (time - clock) / hours)) : Number(clock < time);
    const [before, within] = [shareBy(fromHours), shareBy(toHours) - shareBy(fromHours)];
    const arc = { km: hours * aircraft.speedKmh, turn: -turnDeg * DEGREE };
    if (before > 0) start = poseAfter(aircraft, start, arc, before);
    if (within > 0) stretches.push({ km: within * arc.km, turn: within * arc.turn, looks });
    clock += hours;
  }
  return { start, stretches };
}
