/**
 * Taking off and landing. A multirotor goes straight up and down. A wing leaves and returns into the wind or along a
 * runway, with room beside that line to circle up and down. A VTOL does the same, but hovers the lowest part.
 */
import {
  DEGREE,
  type Frame,
  leastBy,
  maxOf,
  type PlanPlace,
  type Position,
  range,
  type Terrain,
  turned,
} from "../../model";
import { type Aircraft, FULL_TURN, type Pose, type Router } from "../motion";

/** Climbs and descents are no steeper than this, which is just under the most that PX4 allows for a landing. */
const SLOPE = Math.tan(4.8 * DEGREE);
/** A fixed wing holds its heading until it is this high, and a VTOL changes between its rotors and its wing here. */
const LOW_M = 40;
/** A VTOL needs a straight leg of this length to slow down. */
const TRANSITION_KM = 0.4;
/** Autopilots slow a vertical landing to half a metre a second for the last ten metres. */
const SOFT_LANDING = { metres: 10, rate: 1800 };

export interface Terminal {
  /** The direction of take-off and landing. */
  dx: number;
  dy: number;
  /** From the launch place to the end of the climb-out, and to the start of the final approach. */
  lineKm: number;
  lowM: number;
  circleKm: number;
  /** Beside the end of the climb-out, and beside the start of the approach: 1 for the left, -1 for the right. */
  sides: [number, number];
}

/** In metres an hour, on the wing. */
export const wingRate = ({ speedKmh, climbRate, descentRate }: Aircraft, isUp: boolean): number =>
  Math.min(1000 * SLOPE * speedKmh, isUp ? climbRate : descentRate);

function sizesFor(aircraft: Aircraft): Pick<Terminal, "lineKm" | "lowM" | "circleKm"> {
  const { turnKm, wind, speedKmh, kind } = aircraft;
  if (kind === "multirotor") return { lineKm: 0, lowM: 0, circleKm: 0 };
  // To hold a circle over the ground, the turn must be tightest downwind.
  const circleKm = Math.max(turnKm, 0.02) * (1 + Math.hypot(wind.x, wind.y) / speedKmh) ** 2;
  if (kind === "vtol") return { lineKm: Math.max(TRANSITION_KM, 2 * turnKm), lowM: LOW_M, circleKm };
  const metresPerKm = Math.min(wingRate(aircraft, true), wingRate(aircraft, false)) / speedKmh;
  const lineKm = Math.max(LOW_M / metresPerKm, 2 * turnKm);
  return { lineKm, lowM: metresPerKm * lineKm, circleKm };
}

export const besideLine = (
  { x, y }: Position,
  { dx, dy }: Pick<Terminal, "dx" | "dy">,
  aheadKm: number,
  leftKm = 0,
): Position => ({
  x: x + aheadKm * dx - leftKm * dy,
  y: y + aheadKm * dy + leftKm * dx,
});

/** A VTOL may hover up to this height, to leave over rising ground. */
const MAX_HOVER_M = 120;
const LINE_SAMPLES = 24;

/** The least that `lowM` must be for the climb-out, the approach and their circles to keep clear of the ground. */
function lowestOver(terrain: Terrain, place: Position, terminal: Terminal, isVtol: boolean): number {
  const { lineKm, circleKm, sides } = terminal;
  const homeM = terrain.lowAt(place);
  const needed = (spot: Position, km: number): number => terrain.floorNear(spot, km, place) - homeM;
  return maxOf([0, 1], (end) => {
    const way = 1 - 2 * end;
    const circle = range(LINE_SAMPLES).map((i) => {
      const { x, y } = turned({ x: circleKm, y: 0 }, (360 * i) / LINE_SAMPLES);
      return needed(besideLine(place, terminal, way * lineKm + x, sides[end] * circleKm + y), circleKm / 7);
    });
    const line = range(LINE_SAMPLES).map((i) => {
      const share = i / LINE_SAMPLES;
      // A VTOL is at that height three quarters of the way out, and all the way in.
      const shareOfHeight = isVtol ? (way > 0 ? Math.min(1, share / 0.75) : 1) : share;
      return (
        needed(besideLine(place, terminal, way * lineKm * (share + 0.5 / LINE_SAMPLES)), lineKm / LINE_SAMPLES / 2) /
        (shareOfHeight || 1)
      );
    });
    return Math.max(
      ...circle,
      ...line,
      needed(besideLine(place, terminal, way * lineKm, sides[end] * circleKm), circleKm * 0.75),
    );
  });
}

/** With whichever sides let it keep clear of the ground, if any do. */
function clearOfHills({ terrain, kind }: Aircraft, place: Position, options: Terminal[]): Terminal | undefined {
  if (!terrain) return options[0];
  const raised = options.map((own) => ({
    ...own,
    lowM: Math.max(own.lowM, lowestOver(terrain, place, own, kind === "vtol")),
  }));
  return leastBy(
    raised.filter(({ lowM }) => lowM <= (kind === "vtol" ? MAX_HOVER_M : options[0].lowM)),
    ({ lowM }) => lowM,
  );
}

/** The ways that are clear, the most nearly into the wind first. `runway` is in radians anticlockwise from +x. */
export function* terminalsAt({ aircraft, airspace }: Router, place: Position, runway?: number): Generator<Terminal> {
  const { wind, turnKm } = aircraft;
  const upwind = Math.atan2(-wind.y, -wind.x);
  const sizes = sizesFor(aircraft);
  const { lineKm, circleKm } = sizes;
  const directions = (
    runway === undefined ? range(36).map((i) => upwind + i * 10 * DEGREE) : [runway, runway + Math.PI]
  )
    .map((angle) => ({
      dx: Math.cos(angle),
      dy: Math.sin(angle),
      tailwind: wind.x * Math.cos(angle) + wind.y * Math.sin(angle),
    }))
    .filter(({ tailwind }) => tailwind < 1e-6)
    .sort((a, b) => a.tailwind - b.tailwind);
  if (airspace && airspace.partAt(place) === undefined) return;
  if (aircraft.kind === "multirotor") {
    // It can leave on any heading.
    for (const { dx, dy } of directions.filter((_, i) => i % 3 === 0)) yield { dx, dy, ...sizes, sides: [1, 1] };
    return;
  }
  for (const line of directions) {
    const ends = [1, -1].map((way) => besideLine(place, line, way * (2 * lineKm + circleKm)));
    const sides = [1, -1].map((way) =>
      [1, -1].filter((side) => {
        const centre = besideLine(place, line, way * lineKm, side * circleKm);
        return !airspace?.edges.nearer(centre, centre, 1.1 * circleKm + turnKm / 4);
      }),
    );
    if (airspace?.edges.nearer(ends[0], ends[1], turnKm / 4)) continue;
    const options = sides[0].flatMap((out) =>
      sides[1].map((back): Terminal => ({ dx: line.dx, dy: line.dy, ...sizes, sides: [out, back] })),
    );
    const terminal = clearOfHills(aircraft, place, options);
    if (terminal) yield terminal;
  }
}

/** Where the take-off ends or, with `way` -1, the landing begins. */
export const gateOf = (aircraft: Aircraft, launch: Position, terminal: Terminal, way: number): Pose => ({
  ...besideLine(launch, terminal, way * (2 * terminal.lineKm + terminal.circleKm)),
  heading: aircraft.headingAlong(terminal.dx, terminal.dy),
});

/** The time on rotors, straight up and straight down, in a sortie at this height. */
export function hoverHours(
  { kind, climbRate, descentRate }: Aircraft,
  heightM: number,
  lowM = LOW_M,
): [up: number, down: number] {
  const metres = { multirotor: heightM, vtol: Math.min(heightM, lowM), "fixed-wing": 0 }[kind];
  const slowM = Math.min(metres, SOFT_LANDING.metres);
  return [metres / climbRate, (metres - slowM) / descentRate + slowM / Math.min(descentRate, SOFT_LANDING.rate)];
}

/** Never understated. */
export const circleHours = ({ meanKmh, speedKmh }: Aircraft, circleKm: number): number =>
  (FULL_TURN * circleKm * speedKmh) / meanKmh ** 2;

/** What is allowed for one way between the ground and the path, if that takes `ferryHours` from over the launch place. */
export function withTerminalHours(aircraft: Aircraft, ferryHours: number, heightM: number, isUp: boolean): number {
  const { lineKm, circleKm } = sizesFor(aircraft);
  const hours = ferryHours + (2 * (2 * lineKm + circleKm) * aircraft.speedKmh) / aircraft.meanKmh ** 2;
  const onWing =
    aircraft.kind === "multirotor" ? 0 : heightM / wingRate(aircraft, isUp) + circleHours(aircraft, circleKm);
  return Math.max(hours, onWing) + hoverHours(aircraft, heightM)[isUp ? 0 : 1];
}

/** A base's runway, in radians anticlockwise from the frame's +x. */
export const runwayIn = ({ rotationDeg }: Frame, base: PlanPlace | undefined): number | undefined =>
  base?.runwayDeg === undefined ? undefined : (90 - base.runwayDeg - rotationDeg) * DEGREE;
