/** One type in one wind, and the work that planning for it has taken. Angles here are radians anticlockwise from +x. */
import {
  type AircraftKind,
  aircraftKindOf,
  climbRateOf,
  descentRateOf,
  MISSION_LIMITS,
  type Position,
  roundTripHours,
  type Terrain,
  thinnessAt,
  turnRadiusOf,
} from "../../model";
import type { AircraftType } from "./aircraftType";

/** Where an aircraft is, and where its nose points. */
export interface Pose extends Position {
  heading: number;
}

export const FULL_TURN = 2 * Math.PI;

/** The same direction, within half a turn of 0. */
export const angleOf = (radians: number): number => Math.atan2(Math.sin(radians), Math.cos(radians));

/** An autopilot can correct its course in a turn only if that turn is wider than its tightest. */
const STEERING_ROOM = 1.15;

export class Aircraft {
  readonly speedKmh: number;
  readonly swathKm: number;
  /** At its altitude over level ground. It is wider than `swathKm` if the lanes are spaced for slopes. */
  readonly levelSwathKm: number;
  readonly turnKm: number;
  readonly kind: AircraftKind;
  /** The fastest that it climbs and descends, in metres an hour. */
  readonly climbRate: number;
  readonly descentRate: number;
  readonly terrain?: Terrain;
  readonly altitudeM?: number;
  /** The most items that its autopilot holds. */
  readonly mostItems: number;
  /** No closed path has a higher mean speed over the ground. It is the speed straight across the wind. */
  readonly meanKmh: number;
  /** The farthest that one full turn can take it from where it began. */
  readonly loopKm: number;
  /** Roughly the way from the end of one lane to the start of the next. */
  readonly aboutKm: number;
  /** A path keeps at least half of this from every zone. It is small beside the swath, so a zone's edge can be seen. */
  readonly clearanceKm: number;
  /** Counted in steps of about equal time, so that a search can stop at the same point on every machine. */
  work = 0;
  /** Gives each pass its id. */
  passCount = 0;

  constructor(
    type: AircraftType,
    readonly wind: Position,
  ) {
    const windKmh = Math.hypot(wind.x, wind.y);
    this.speedKmh = type.speedKmh;
    this.swathKm = type.swathKm;
    this.kind = aircraftKindOf(type);
    const widening =
      type.terrain && this.kind !== "multirotor" ? thinnessAt(type.terrain.highestM + (type.altitudeM ?? 0)) : 1;
    this.turnKm = turnRadiusOf(type) * widening * (type.isPiloted ? STEERING_ROOM : 1);
    this.terrain = type.terrain;
    this.levelSwathKm = type.levelSwathKm ?? type.swathKm;
    this.altitudeM = type.altitudeM;
    this.mostItems = type.djiModel ? Infinity : MISSION_LIMITS.items;
    this.climbRate = 3600 * climbRateOf(type);
    this.descentRate = 3600 * descentRateOf(type);
    this.clearanceKm = Math.max(
      Math.min(0.05, type.swathKm / 16),
      type.isPiloted ? Math.min(this.turnKm / 5, type.swathKm / 9) : 0,
    );
    this.meanKmh = Math.sqrt(type.speedKmh ** 2 - windKmh ** 2);
    this.loopKm = this.turnKm * (2 + (FULL_TURN * windKmh) / type.speedKmh);
    this.aboutKm =
      Math.PI * this.turnKm + Math.abs(type.swathKm - 2 * this.turnKm) ** 2 / (type.swathKm + 4 * this.turnKm);
  }

  /** The heading that holds a track along a unit vector. */
  headingAlong(dx: number, dy: number): number {
    return Math.atan2(dy, dx) - Math.asin((this.wind.y * dx - this.wind.x * dy) / this.speedKmh);
  }

  /** The mean of the times to fly a straight line one way and the other. */
  evenHours(a: Position, b: Position): number {
    return roundTripHours(a, b, this.speedKmh, this.wind) / 2;
  }

  /** To fly a straight line from `a` to `b`. */
  hoursBetween(a: Position, b: Position): number {
    return this.evenHours(a, b) - this.helpHours(a, b);
  }

  /** What the wind takes off that mean, from `a` to `b`. Over a closed path these add up to 0. */
  helpHours(a: Position, b: Position): number {
    return (this.wind.x * (b.x - a.x) + this.wind.y * (b.y - a.y)) / this.meanKmh ** 2;
  }
}
