/** What the planner returns. docs/formats.md describes each field for users. Lengths are km and times are hours. */
import type { Position, Rect, Size } from "./geometry";
import type { Method, Scenario } from "./schema";

/** `[x0, y0, x1, y1]`, flown from the first end to the second. */
export type Lane = [number, number, number, number];

export interface LatLon {
  lat: number;
  lon: number;
}

/** Enough to lay out a region's lanes again. */
export interface Route {
  /**
   * `retrace` flies back the way it came. `loop` returns to its first lane. `skip-loop` goes out on every other lane.
   */
  pattern: "retrace" | "loop" | "skip-loop";
  along: "x" | "y";
  laneCount: number;
  swathKm: number;
}

/** Turn a position in the plan by `rotationDeg`, then add `origin`, to get it in the user's own x and y. */
export interface Frame {
  origin: Position;
  rotationDeg: number;
  /** For latitudes and longitudes: "the user's own x and y" are km on the azimuthal equidistant map centred here. */
  centre?: LatLon;
}

export interface PlanRegion extends Rect {
  id: string;
  /** Set when Recheck shared a region between several aircraft. This is then one strip of it. */
  partOf?: string;
  uav: string | null;
  revisitHours: number | null;
  estimateHours: number | null;
  meetsLimit: boolean;
  /** False only where the method or the user ignored the radius. */
  withinRadius: boolean;
  sorties: number;
  airframes: number;
  base?: string;
  /** Out and back. */
  transitHours: number;
  onStationHours: number;
  /** Added to the type's flying height. No two regions that touch have the same. */
  altitudeOffsetM: number;
  /** With the offset, if the type's height was given. */
  altitudeM?: number;
  route?: Route;
  lanes: Lane[];
  /** Anticlockwise from (x0, y0), for a geographic scenario. */
  corners?: LatLon[];
}

export interface PlanPlace extends Position, Partial<LatLon> {
  id: string;
  /** The x and y that were given, if the plan's frame is shifted or turned from them. */
  given?: Position;
}

export interface PlanPoint extends PlanPlace {
  revisitHours: number | null;
  limitHours: number;
  meetsLimit: boolean;
  /** The region that gives it its best time. */
  region: string | null;
}

/** Hours from the start of the watch. A launch from a base comes before it. */
export interface Sortie {
  region: string;
  airframe: string;
  launchHours: number;
  onStationHours: number;
  reliefHours: number;
  landingHours: number;
}

export interface OrderLine {
  uav: string;
  flying: number;
  inTurnaround: number;
  spare: number;
  airframes: number;
  stock?: number;
  /** With a failure rate: the pooled spares that last the mission with the scenario's confidence. */
  sparesForConfidence?: number;
  shippingKg?: number;
}

/** A plan that another method is known to reach or beat. */
export interface Alternative {
  method: Method;
  regions: number;
  cost: number;
}

export interface Plan {
  version: 1;
  method: Method;
  area: Size;
  frame: Frame;
  status: "optimal" | "feasible";
  lowerBound: number;
  /** Why the search ended before it was done. */
  stopped?: "time-limit" | "cancelled";
  /** How many of the partition's regions no type could fly, and were cut up. */
  splitRegions?: number;
  /** The borders were drawn for turned, clustered or snapped points. `status` and `lowerBound` hold for those. */
  refined?: true;
  /** The types were chosen by the user, not by the method. */
  rechecked?: true;
  cutLengthKm: number;
  cost: number;
  solveSeconds: number;
  maxRevisitHours: number;
  missionHours: number;
  /** The types that it was solved with, each with its swath. */
  fleet: (Scenario["fleet"][number] & { swathKm: number })[];
  meetsLimits: boolean;
  regions: PlanRegion[];
  points: PlanPoint[];
  bases: PlanPlace[];
  order: OrderLine[];
  /** By weight alone, when every type in use has a shipping weight. */
  c17Loads?: number;
  /** Left out when there are too many sorties to list. */
  schedule?: Sortie[];
  alternatives: Alternative[];
  /** What each refinement changed, and how a default area was chosen. */
  notes: string[];
  warnings: string[];
}

/** The best so far, while a solve runs. `best` and `lowerBound` measure what the method minimises. */
export interface Progress {
  method: Method;
  regions: number;
  best: number;
  lowerBound: number;
  seconds: number;
}

export const isJoint = (method: Method): boolean => method === "fewest-aircraft" || method === "cheapest-fleet";

/** What the plan's method minimises, and so what its `lowerBound` bounds. */
export function objectiveOf(plan: Pick<Plan, "method" | "cost" | "cutLengthKm"> & { regions: unknown[] }): number {
  if (plan.method === "fewest-aircraft") return plan.regions.length;
  return plan.method === "cheapest-fleet" ? plan.cost : plan.cutLengthKm;
}

/** The share of `best` that a better plan could save at most. */
export const gapOf = (best: number, lowerBound: number): number => (best > 0 ? Math.max(0, 1 - lowerBound / best) : 0);
