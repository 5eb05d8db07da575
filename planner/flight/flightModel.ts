/** All that the searches may ask about flying. Each set of flight rules answers it in its own folder. */
import type { PlanPlace, PlanRegion, Position, Rect, Scenario } from "../../model";
import type { Deadline } from "../engines";

export type AircraftType = Scenario["fleet"][number] & {
  swathKm: number;
  radiusKm: number;
  stock: number;
  /** The longest that one sortie may take. */
  sortieHours: number;
};

/** How one type flies one region. */
export interface Sweep {
  revisitHours: number;
  laneCount: number;
  base?: PlanPlace;
  withinRadius: boolean;
  /** Out and back, at the worst. */
  transitHours: number;
  /** Whether it brings a spot of its region within a limit. */
  keeps(spot: Position, limitHours: number): boolean;
  /** The region's fields that say where the aircraft goes. */
  course(): Pick<PlanRegion, "route" | "lanes">;
}

export interface FlightModel {
  /** Undefined if the type could not even get there and back. `asThesis` asks for the thesis's own pattern. */
  sweep(rect: Rect, type: AircraftType, asThesis: boolean): Sweep | undefined;
  /** The ground to be watched in a rectangle. */
  groundKm2(rect: Rect): number;
  /** Never overstated: how much of that ground lies further than `km` from every base. */
  groundBeyondKm2(rect: Rect, km: number, deadline: Deadline): number;
  /** Never understated: the most ground of an area that one aircraft could keep, by any route that the rules allow. */
  capacityKm2(type: AircraftType, area: Rect, limitHours: number): number;
  /** False if the type could meet this limit nowhere. */
  couldMeet(type: AircraftType, limitHours: number): boolean;
  /** True only if, with no bases, the type keeps every rectangle that fits in the area. */
  keepsAnyPartOf(area: Rect, type: AircraftType, limitHours: number): boolean;
}

/** Times that differ by rounding alone are equal. */
export const within = (hours: number, limitHours: number): boolean => hours <= limitHours + 1e-9;

/** A sortie with less time on station than this is not worth flying. */
export const MIN_ON_STATION_HOURS = 0.01;

/** How far from a base the type can work: within its radius, with time left on station. */
export const reachKm = (type: AircraftType): number =>
  Math.min(type.radiusKm, ((type.sortieHours - MIN_ON_STATION_HOURS) * type.speedKmh) / 2);
