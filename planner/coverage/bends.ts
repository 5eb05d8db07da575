/**
 * Follows a thin band of ground, or a zone's edge, round its bends with the camera on. The ground's edges are moved inwards, and
 * an aircraft is steered along them for as long as it need not bank too steeply. Ordinary lanes see whatever that leaves.
 */
import {
  between,
  boundsOf,
  boxAround,
  closed,
  combined,
  DEGREE,
  distance,
  type FlightPath,
  flyPath,
  footprintOf,
  grown,
  type HalfPlane,
  lookingTurnRate,
  meet,
  offset,
  type Position,
  range,
  type Rect,
  type Ring,
  ringsKm2,
  ringsOf,
  ringsWithin,
  sidesOf,
  sumOf,
  surveyBy,
  TOLERANCE_KM,
} from "../../model";
import { type Aircraft, type AircraftType, angleOf, type Pose, poseAfter } from "../motion";
import { type Cell, cellsIn } from "./cells";
import { NO_WAY_HOURS, shortened, withLanes } from "./order/laneOrder";
import { bentPass, type Pass } from "./lanes";
import { PathWriter } from "./path";
import { type TimedTour, TourBuilder } from "./tourBuilder";
import { GRAIN } from "./watchedGround";

/** As shares of the band's width: how far in its edges are moved, for one pass along it and for two. */
const INSET = { one: 0.4, two: 0.25 };
/** As shares of a swath: how far from a zone's edge wide ground is followed, and the least and most that will do. */
const BESIDE_ZONE = { inset: 0.42, least: 0.08, most: 0.6 };
/** A bend keeps this share of a swath inside open air. */
const CLEAR_SHARE = 0.02;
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

/** The stretches of a closed line that have no sharp corner, and may be followed all the way. */
function gentleStretches(line: Position[], mostTurn: number, mayFollow: (place: Position) => boolean): Position[][] {
  const at = (i: number): Position => line[(i + line.length) % line.length];
  const isGentle = line.map(
    (place, i) =>
      Math.abs(angleOf(courseOf(place, at(i + 1)) - courseOf(at(i - 1), place))) <= mostTurn && mayFollow(place),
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

const flightOf = (
  aircraft: Aircraft,
  type: AircraftType,
  { from, steps = [] }: Pass,
  strayKm: number,
): ReturnType<typeof flyPath> =>
  flyPath({ ...new PathWriter(aircraft, from).path, steps }, type, aircraft.wind, strayKm);

interface Footprint {
  sides: HalfPlane[];
  box: Rect;
}

function footprintsOf({ aircraft }: TourBuilder, type: AircraftType, pass: Pass): Footprint[] {
  // A swath that is a little narrower than the true one leaves room for the chords' stray.
  const swathKm = 0.99 * type.swathKm;
  return flightOf(aircraft, { ...type, swathKm }, pass, Infinity).legs.map((leg) => ({
    sides: footprintOf(leg, swathKm, TOLERANCE_KM),
    box: grown(boxAround([leg.from, leg.to]), swathKm),
  }));
}

const piecesLeft = (ground: Ring[], footprints: Footprint[]): Ring[] =>
  surveyBy(ground, footprints, () => 0).unseen.flat();

const unseenAfter = (ground: Ring[], footprints: Footprint[]): Ring[] =>
  ringsOf(combined(piecesLeft(ground, footprints)));

/** The ground that some fresh footprints add. Only what is near them is measured, since a coast has hundreds of bends. */
function gainKm2(ground: Ring[], earlier: Footprint[], fresh: Footprint[]): number {
  const around = boundsOf(fresh.map(({ box }) => box));
  const [near, others] = [ringsWithin(ground, sidesOf(around)), earlier.filter(({ box }) => meet(box, around))];
  return ringsKm2(piecesLeft(near, others)) - ringsKm2(piecesLeft(near, [...others, ...fresh]));
}

/** Bends are not trusted to see the points of interest. */
const cellsLeft = ({ aircraft, ground }: TourBuilder, unseen: Ring[]): Cell[] => [
  ...cellsIn(unseen, GRAIN.swath * aircraft.swathKm),
  ...ground.filter(({ isPoint }) => isPoint),
];

/** What some passes, bent and straight, leave of the ground. */
export function unseenByBends(builder: TourBuilder, type: AircraftType, passes: Pass[], rings: Ring[]): Cell[] {
  const seen = passes.flatMap((pass) => (pass.steps ? footprintsOf(builder, type, pass) : []));
  return builder.lanes.unseenBy(passes, cellsLeft(builder, unseenAfter(rings, seen)));
}

interface Guide {
  /** How far in from the ground's edges it runs. */
  insetKm: number;
  mayFollow(place: Position): boolean;
}

/** A band of one or two swaths is followed where no zone is near. Wider ground is followed only along its zones. */
function guideOver({ aircraft, router: { airspace }, airspacePart }: TourBuilder, widthKm: number): Guide | undefined {
  const { swathKm, loopKm } = aircraft;
  const isOpen = (place: Position, clearKm: number): boolean =>
    !airspace || (airspace.partAt(place) === airspacePart && !airspace.edges.nearer(place, place, clearKm));
  if (widthKm < 1.9 * swathKm)
    return {
      insetKm: widthKm * ((1 - INSET.one) * widthKm < 0.47 * swathKm ? INSET.one : INSET.two),
      mayFollow: (place) => isOpen(place, 2 * loopKm + 2 * swathKm),
    };
  return (
    airspace && {
      insetKm: BESIDE_ZONE.inset * swathKm,
      mayFollow: (place) => isOpen(place, BESIDE_ZONE.least * swathKm) && !isOpen(place, BESIDE_ZONE.most * swathKm),
    }
  );
}

/** A pass strays a little from its line, and runs on past its ends. */
function keepsClear({ aircraft, router: { airspace } }: TourBuilder, type: AircraftType, pass: Pass): boolean {
  if (!airspace) return true;
  const clearKm = CLEAR_SHARE * aircraft.swathKm;
  const { track } = flightOf(aircraft, type, pass, clearKm / 10);
  return track.every((to, i) => !airspace.edges.nearer(track[i - 1] ?? to, to, clearKm));
}

/** Undefined unless the type looks in a bank, and the ground has a band or a zone's edge that it can follow. */
export function tourRoundBends(builder: TourBuilder, type: AircraftType, rings: Ring[]): TimedTour | undefined {
  const { aircraft, links, deadline } = builder;
  const mostRate = Math.min(lookingTurnRate(type), aircraft.speedKmh / aircraft.turnKm);
  if (!(mostRate > 0)) return undefined;
  const edgeKm = sumOf(rings, (ring) => sumOf([...ring.keys()], (i) => distance(ring.at(i - 1) as Position, ring[i])));
  const widthKm = (2 * ringsKm2(rings)) / edgeKm;
  const guide = edgeKm > 0 ? guideOver(builder, widthKm) : undefined;
  if (!guide) return undefined;
  const { insetKm, mayFollow } = guide;
  const stepKm = STEP_SHARE * type.swathKm;
  const stepHours = stepKm / (aircraft.speedKmh + Math.hypot(aircraft.wind.x, aircraft.wind.y));
  const stretches = offset(rings, -insetKm, stepKm / 100)
    .map((ring) => smoothed(ring, stepKm))
    .flatMap((line) =>
      line.length < WORTHWHILE.steps ? [] : gentleStretches(line, Math.min(0.3, 0.7 * mostRate * stepHours), mayFollow),
    )
    .sort((a, b) => b.length - a.length);
  let [passes, seen]: [Pass[], Footprint[]] = [[], []];
  for (const line of stretches) {
    if (deadline.passed()) return undefined;
    const isRing = line[0] === line[line.length - 1];
    const pass = steeredAlong(aircraft, line, isRing ? stepKm / 2 : insetKm + 2 * stepKm, mostRate);
    if (!pass || !keepsClear(builder, type, pass)) continue;
    const fresh = footprintsOf(builder, type, pass);
    if (gainKm2(rings, seen, fresh) > WORTHWHILE.share * Math.min(widthKm, type.swathKm) * stepKm * line.length)
      [passes, seen] = [[...passes, pass], seen.concat(fresh)];
  }
  if (passes.length === 0) return undefined;
  const cells = cellsLeft(builder, unseenAfter(rings, seen));
  const rest =
    cells.length > 0 ? new TourBuilder(builder.router, cells, deadline, links).first([builder.airspacePart]).tour : [];
  const tour = shortened(links, withLanes(links, rest, passes), [], () => !deadline.passed());
  const hours = links.cycleHours(tour);
  return hours < NO_WAY_HOURS && (rest.length > 0 || cells.length === 0) ? { tour, hours } : undefined;
}
