/**
 * Follows a thin band of ground round its bends, with the camera on. The band's edges are moved inwards, and an aircraft is
 * steered along them for as long as it need not bank too steeply. Ordinary lanes see whatever that leaves.
 */
import {
  between,
  closed,
  combined,
  DEGREE,
  distance,
  type FlightPath,
  flyPath,
  footprintOf,
  lookingTurnRate,
  offset,
  type Position,
  range,
  type Ring,
  ringsKm2,
  ringsOf,
  sumOf,
  surveyBy,
  TOLERANCE_KM,
} from "../../model";
import { type Aircraft, type AircraftType, type Pose, poseAfter } from "../motion";
import { type Cell, cellsIn } from "./cells";
import { NO_WAY_HOURS, shortened, withLanes } from "./laneOrder";
import { bentPass, type Pass } from "./lanes";
import { PathWriter } from "./path";
import { type TimedTour, TourBuilder } from "./tourBuilder";
import { GRAIN } from "./watchedGround";

/** As shares of the band's width: how far in its edges are moved, for one pass along it and for two. */
const INSET = { one: 0.4, two: 0.25 };
/** A step is this share of a swath long. */
const STEP_SHARE = 0.5;
/** An aircraft that is off its line aims to be back on it after so many steps. */
const RETURN_STEPS = 3;
/** A pass is kept only if it is so many steps long, and if this share of what it could see is still unseen ground. */
const WORTHWHILE = { steps: 6, share: 0.25 };

/** Evenly spaced along a ring, with its small kinks smoothed away. */
function smoothed(ring: Ring, stepKm: number): Position[] {
  const line = closed(ring);
  const lengthKm = sumOf([...ring.keys()], (i) => distance(line[i], line[i + 1]));
  const count = Math.round(lengthKm / stepKm);
  let [i, passedKm] = [0, 0];
  const even = range(count).map((k) => {
    const km = (k * lengthKm) / count;
    for (; i < ring.length - 1 && passedKm + distance(line[i], line[i + 1]) < km; i++)
      passedKm += distance(line[i], line[i + 1]);
    return between(line[i], line[i + 1], (km - passedKm) / (distance(line[i], line[i + 1]) || 1));
  });
  return even.map((place, k) => between(place, between(even.at(k - 1) as Position, even[(k + 1) % count], 0.5), 0.25));
}

const courseOf = (from: Position, to: Position): number => Math.atan2(to.y - from.y, to.x - from.x);
const angleOf = (radians: number): number => Math.atan2(Math.sin(radians), Math.cos(radians));

/** The stretches of a closed line between its sharp corners, and between the places where zones are near. */
function gentleStretches(
  { router: { airspace }, aircraft, airspacePart }: TourBuilder,
  line: Position[],
  mostTurn: number,
): Position[][] {
  const at = (i: number): Position => line[(i + line.length) % line.length];
  const isGentle = line.map(
    (place, i) =>
      Math.abs(angleOf(courseOf(place, at(i + 1)) - courseOf(at(i - 1), place))) <= mostTurn &&
      (!airspace ||
        (airspace.partAt(place) === airspacePart &&
          !airspace.edges.nearer(place, place, 2 * aircraft.loopKm + 2 * aircraft.swathKm))),
  );
  const first = isGentle.indexOf(false);
  if (first < 0) return [[...line, line[0]]];
  const stretches: Position[][] = [];
  for (let i = first; i < first + line.length; i++)
    if (isGentle[i % line.length]) stretches[stretches.length - 1].push(at(i));
    else stretches.push([]);
  return stretches.filter(({ length }) => length >= WORTHWHILE.steps);
}

/** Steers along a line, from `runOnKm` before it to as far past it. Undefined if that would bank too steeply. */
function steeredAlong(aircraft: Aircraft, line: Position[], runOnKm: number, mostRate: number): Pass | undefined {
  const past = (from: Position, to: Position): Position => between(from, to, 1 + runOnKm / distance(from, to));
  const stops = [past(line[1], line[0]), ...line, past(line[line.length - 2], line[line.length - 1])];
  const headingOn = (course: number): number => aircraft.headingAlong(Math.cos(course), Math.sin(course));
  const from: Pose = { ...stops[0], heading: headingOn(courseOf(stops[0], stops[1])) };
  const steps: FlightPath["steps"] = [];
  let pose = from;
  for (let i = 1; i < stops.length; i++) {
    const [stop, hours] = [stops[i], aircraft.hoursBetween(pose, stops[i])];
    const along = courseOf(stops[i - 1], stop);
    const course = i + 1 < stops.length && i > 1 ? along + angleOf(courseOf(stop, stops[i + 1]) - along) / 2 : along;
    const leftKm = (pose.y - stops[i - 1].y) * Math.cos(along) - (pose.x - stops[i - 1].x) * Math.sin(along);
    const turn = angleOf(headingOn(course - Math.atan(leftKm / (RETURN_STEPS * distance(pose, stop)))) - pose.heading);
    if (Math.abs(turn) > mostRate * hours) return undefined;
    // Even a straight stretch is a slight turn, so that every step joins the one before it as a bend.
    const own = Math.abs(turn) < 1e-7 ? 1e-7 : turn;
    steps.push([hours, -own / DEGREE, true]);
    pose = poseAfter(aircraft, pose, { km: hours * aircraft.speedKmh, turn: own });
  }
  return bentPass(aircraft, from, steps);
}

function unseenAfter({ aircraft }: TourBuilder, type: AircraftType, passes: Pass[], ground: Ring[]): Ring[] {
  // A swath that is a little narrower than the true one leaves room for the chords' stray.
  const swathKm = 0.99 * type.swathKm;
  const footprints = passes
    .flatMap(
      ({ from, steps = [] }) =>
        flyPath({ ...new PathWriter(aircraft, from).path, steps }, { ...type, swathKm }, aircraft.wind, Infinity).legs,
    )
    .map((leg) => ({ sides: footprintOf(leg, swathKm, TOLERANCE_KM) }));
  return ringsOf(combined(surveyBy(ground, footprints, () => 0).unseen.flat()));
}

/** Bends are not trusted to see the points of interest. */
const cellsLeft = ({ aircraft, ground }: TourBuilder, unseen: Ring[]): Cell[] => [
  ...cellsIn(unseen, GRAIN.swath * aircraft.swathKm),
  ...ground.filter(({ isPoint }) => isPoint),
];

/** What some passes, bent and straight, leave of the ground. */
export function unseenByBends(builder: TourBuilder, type: AircraftType, passes: Pass[], rings: Ring[]): Cell[] {
  const bends = passes.filter(({ steps }) => steps);
  return builder.lanes.unseenBy(passes, cellsLeft(builder, unseenAfter(builder, type, bends, rings)));
}

/** Undefined unless the type looks in a bank, and the ground is a band of one or two swaths that it can follow. */
export function tourRoundBends(builder: TourBuilder, type: AircraftType, rings: Ring[]): TimedTour | undefined {
  const { aircraft, links, deadline } = builder;
  const mostRate = Math.min(lookingTurnRate(type), aircraft.speedKmh / aircraft.turnKm);
  if (!(mostRate > 0)) return undefined;
  const edgeKm = sumOf(rings, (ring) => sumOf([...ring.keys()], (i) => distance(ring.at(i - 1) as Position, ring[i])));
  const widthKm = (2 * ringsKm2(rings)) / edgeKm;
  if (!(widthKm < 1.9 * type.swathKm)) return undefined;
  const insetKm = widthKm * ((1 - INSET.one) * widthKm < 0.47 * type.swathKm ? INSET.one : INSET.two);
  const stepKm = STEP_SHARE * type.swathKm;
  const stepHours = stepKm / (aircraft.speedKmh + Math.hypot(aircraft.wind.x, aircraft.wind.y));
  const stretches = offset(rings, -insetKm, stepKm / 100)
    .map((ring) => smoothed(ring, stepKm))
    .flatMap((line) =>
      line.length < WORTHWHILE.steps ? [] : gentleStretches(builder, line, Math.min(0.3, 0.7 * mostRate * stepHours)),
    )
    .sort((a, b) => b.length - a.length);
  let [passes, unseen]: [Pass[], Ring[]] = [[], rings];
  for (const line of stretches) {
    if (deadline.passed()) return undefined;
    const isRing = line[0] === line[line.length - 1];
    const pass = steeredAlong(aircraft, line, isRing ? stepKm / 2 : insetKm + 2 * stepKm, mostRate);
    const left = pass && unseenAfter(builder, type, [...passes, pass], rings);
    if (
      pass &&
      left &&
      ringsKm2(unseen) - ringsKm2(left) > WORTHWHILE.share * Math.min(widthKm, type.swathKm) * stepKm * line.length
    )
      [passes, unseen] = [[...passes, pass], left];
  }
  if (passes.length === 0) return undefined;
  const cells = cellsLeft(builder, unseen);
  const rest =
    cells.length > 0 ? new TourBuilder(builder.router, cells, deadline, links).first([builder.airspacePart]).tour : [];
  const tour = shortened(links, withLanes(links, rest, passes), [], () => !deadline.passed());
  const hours = links.cycleHours(tour);
  return hours < NO_WAY_HOURS && (rest.length > 0 || cells.length === 0) ? { tour, hours } : undefined;
}
