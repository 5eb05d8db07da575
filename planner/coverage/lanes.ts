/** Lanes, and the ground that they see. */
import {
  boundsOf,
  boxAround,
  DEGREE,
  distance,
  type FlightPath,
  footprintOf,
  grown,
  type HalfPlane,
  meet,
  type Position,
  type Rect,
  sumOf,
} from "../../model";
import { type Aircraft, type Airspace, type Pose, poseAfter, type Router } from "../motion";
import { type Cell, cellsOutside, cellsWithin } from "./cells";

/** A line along the unit vector (dx, dy), `left` km to the left of the origin, from `start` to `end` km along it. */
export interface Line {
  dx: number;
  dy: number;
  left: number;
  start: number;
  end: number;
}

/** A lane, flown one way. */
export interface Pass {
  id: number;
  from: Pose;
  to: Pose;
  back: Pass;
  /** Those below are the same both ways. */
  line: Line;
  /** The mean of the two ways. */
  hours: number;
  sides: HalfPlane[];
  /** Around what it sees. */
  box: Rect;
  /** Set if it follows a bend. It is then flown one way only, and its line and sides say nothing. */
  steps?: FlightPath["steps"];
  /** Set if it was cut from a longer bend: that bend, and the step of it at which this one starts. */
  partOf?: { whole: Pass; first: number };
  /** The hours to other passes, by their ids: with no zones in the way, and as flown. */
  leastTo: Map<number, number>;
  hoursTo: Map<number, number>;
}

export const placeOn = ({ dx, dy, left }: Line, along: number): Position => ({
  x: along * dx - left * dy,
  y: along * dy + left * dx,
});

export function lineBetween(a: Position, b: Position): Line {
  const km = distance(a, b);
  const [dx, dy] = [(b.x - a.x) / km, (b.y - a.y) / km];
  return { dx, dy, left: a.y * dx - a.x * dy, start: a.x * dx + a.y * dy, end: b.x * dx + b.y * dy };
}

/** Whether it is flown the way that its line points. */
export const isForward = ({ from, to, line }: Pass): boolean =>
  (to.x - from.x) * line.dx + (to.y - from.y) * line.dy > 0;

/** How far a lane may run on to find room for its turn, in loops. */
const RUN_OUT_LOOPS = 3;

/** Makes lanes that one type can fly. */
export class Lanes {
  readonly aircraft: Aircraft;

  constructor(readonly router: Router) {
    this.aircraft = router.aircraft;
  }

  private passOf(line: Line): Pass {
    const { aircraft } = this;
    const { dx, dy, start, end } = line;
    const [a, b] = [placeOn(line, start), placeOn(line, end)];
    const sides = footprintOf({ from: a, dx, dy, km: end - start }, aircraft.swathKm, 0);
    const [box, hours] = [grown(boxAround([a, b]), aircraft.swathKm / 2), aircraft.evenHours(a, b)];
    const oneWay = (from: Position, to: Position, heading: number, back?: Pass): Pass => ({
      id: aircraft.passCount++,
      from: { x: from.x, y: from.y, heading },
      to: { x: to.x, y: to.y, heading },
      back: back as Pass,
      line,
      hours,
      sides,
      box,
      leastTo: new Map(),
      hoursTo: new Map(),
    });
    const pass = oneWay(a, b, aircraft.headingAlong(dx, dy));
    pass.back = oneWay(b, a, aircraft.headingAlong(-dx, -dy), pass);
    aircraft.work += 12;
    return pass;
  }

  /** Undefined unless all of it is in open air. */
  exactly(from: Position, to: Position): Pass | undefined {
    const parts = this.router.airspace?.openParts(from, to) ?? [[0, 1]];
    const isOpen = parts.length === 1 && parts[0][1] - parts[0][0] === 1;
    return isOpen && distance(from, to) > 0 ? this.passOf(lineBetween(from, to)) : undefined;
  }

  /** The pass in two, cut at a share of the way along it. A bend is cut between its steps, so one of a single step stays whole. */
  cut(pass: Pass, share: number): Pass[] {
    if (pass.steps) {
      const { length } = pass.steps;
      const at = Math.max(1, Math.min(length - 1, Math.round(share * length)));
      return length > 1
        ? [partOfBend(this.aircraft, pass, 0, at), partOfBend(this.aircraft, pass, at, length)]
        : [pass];
    }
    const { line } = pass;
    const at = line.start + (isForward(pass) ? share : 1 - share) * (line.end - line.start);
    const [low, high] = [this.passOf({ ...line, end: at }), this.passOf({ ...line, start: at })];
    return isForward(pass) ? [low, high] : [high.back, low.back];
  }

  /** The end nearest to `wanted` that has room to turn: further on towards `edge` if it can be, else back to `other`. */
  private endNear(airspace: Airspace, line: Line, wanted: number, edge: number, other: number): number | undefined {
    const way = Math.sign(edge - other);
    const { loopKm, turnKm } = this.aircraft;
    const hasRoom = (along: number): boolean =>
      airspace.hasRoomToTurn(placeOn(line, along), way * line.dx, way * line.dy);
    const further = Math.min(RUN_OUT_LOOPS * loopKm, way * (edge - wanted));
    if (hasRoom(wanted)) return wanted;
    for (let km = turnKm / 2; km <= further; km += turnKm / 2) if (hasRoom(wanted + way * km)) return wanted + way * km;
    for (let km = turnKm / 4; km < way * (wanted - other); km += Math.max(turnKm, km) / 4)
      if (hasRoom(wanted - way * km)) return wanted - way * km;
    return undefined;
  }

  /** As much of a line as can be flown, in as many lanes as the zones make of it. */
  along(given: Line): Pass[] {
    const { airspace } = this.router;
    // A lane needs some length to have a direction.
    const spare = Math.max(0, this.aircraft.swathKm / 50 - (given.end - given.start)) / 2;
    const line = { ...given, start: given.start - spare, end: given.end + spare };
    if (!airspace) return [this.passOf(line)];
    const reachKm = RUN_OUT_LOOPS * this.aircraft.loopKm + airspace.clearanceKm;
    const [low, high] = [line.start - reachKm, line.end + reachKm];
    return airspace.openParts(placeOn(line, low), placeOn(line, high)).flatMap(([from, to]) => {
      const [first, last] = [
        low + from * (high - low) + airspace.clearanceKm / 4,
        low + to * (high - low) - airspace.clearanceKm / 4,
      ];
      const [wantedStart, wantedEnd] = [Math.max(first, line.start), Math.min(last, line.end)];
      if (wantedEnd - wantedStart < this.aircraft.swathKm / 100) return [];
      const start = this.endNear(airspace, line, wantedStart, first, wantedEnd);
      const end =
        start === undefined ? undefined : this.endNear(airspace, line, wantedEnd, last, Math.max(start, wantedStart));
      return start === undefined || end === undefined ? [] : this.passOf({ ...line, start, end });
    });
  }

  /** The part of the ground that none of the lanes sees. */
  unseenBy(passes: readonly Pass[], ground: Cell[]): Cell[] {
    const around = boundsOf(ground);
    let cells = ground;
    for (const { sides, box } of passes) {
      if (!meet(box, around) || cells.length === 0) continue;
      this.aircraft.work += 2 + cells.length / 4;
      cells = cellsOutside(cells, sides, box);
    }
    this.aircraft.work += passes.length / 16;
    return cells;
  }

  seenBy({ sides, box }: Pass, ground: Cell[]): Cell[] {
    const cells = cellsWithin(ground, sides, box);
    this.aircraft.work += ground.length / 12 + 4 * cells.length;
    return cells;
  }
}

const NOWHERE: Rect = { x0: Infinity, y0: Infinity, x1: -Infinity, y1: -Infinity };

/** A pass that is no straight lane. It is its own way back, and no footprint is known for it. */
export function oneWayPass(aircraft: Aircraft, from: Pose, to: Pose, hours: number, steps?: Pass["steps"]): Pass {
  const line = { dx: 1, dy: 0, left: 0, start: 0, end: 0 };
  const pass = {
    id: aircraft.passCount++,
    from,
    to,
    line,
    hours,
    steps,
    sides: [],
    box: NOWHERE,
    leastTo: new Map(),
    hoursTo: new Map(),
  };
  return Object.assign(pass, { back: pass as unknown as Pass });
}

const poseAfterSteps = (aircraft: Aircraft, from: Pose, steps: FlightPath["steps"]): Pose =>
  steps.reduce(
    (pose, [hours, turnDeg]) => poseAfter(aircraft, pose, { km: hours * aircraft.speedKmh, turn: -turnDeg * DEGREE }),
    from,
  );

/** A pass that looks all through some gentle turns. */
export function bentPass(aircraft: Aircraft, from: Pose, steps: FlightPath["steps"]): Pass {
  const to = poseAfterSteps(aircraft, from, steps);
  return oneWayPass(aircraft, from, to, sumOf(steps, ([hours]) => hours) + aircraft.helpHours(from, to), steps);
}

/** The steps of a bend from `start` up to `end`. If it was cut from a longer one, `end` may be past its own last step. */
export function partOfBend(aircraft: Aircraft, pass: Pass, start: number, end: number): Pass {
  const { whole, first } = pass.partOf ?? { whole: pass, first: 0 };
  const { from, steps = [] } = whole;
  const part = bentPass(
    aircraft,
    poseAfterSteps(aircraft, from, steps.slice(0, first + start)),
    steps.slice(first + start, first + end),
  );
  return Object.assign(part, { partOf: { whole, first: first + start } });
}
