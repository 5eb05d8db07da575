/** All that the searches may ask about flying. Each set of flight rules answers it in its own folder. */
import type { Axis, Lane, PlanPlace, PlanRegion, Position, Rect, Wind } from "../../../model";
import type { Deadline } from "../../engines";
import type { AircraftType } from "../../motion";
import type { UrgentPlace } from "../../site";

/** How one type flies one region. */
export interface Sweep {
  revisitHours: number;
  /** The least that `improved` is likely to bring that to. */
  optimisticHours: number;
  laneCount: number;
  base?: PlanPlace;
  /** The farthest that it goes from where it is launched. */
  reachKm: number;
  withinRadius: boolean;
  /** Out and back, at the worst. */
  transitHours: number;
  /** The longest that one sortie can stay. */
  onStationHours: number;
  /** Of the region's ground. */
  unseenKm2: number;
  /** Points off the ground that it should see and does not. */
  missedPoints: number;
  /** Whether zones part the region, so that it leaves ground that another aircraft could see. */
  isCutOff: boolean;
  /** Around the region and all that is flown. */
  bounds: Rect;
  /** The same after more search. It is never slower, and keeps within the radius if this one does. */
  improved(): Sweep;
  /** A path with fewer loops, if there is one that sees as much and is nearly as quick. */
  smoother?(): Sweep | undefined;
  /** Whether it has had all the search that a path within its limits gets. */
  isFinished: boolean;
  /** Whether it brings a place within its limit. A timed sweep knows only of those in its region. */
  keeps(place: UrgentPlace): boolean;
  /** Its lanes before any visits were woven in. */
  sweptLanes?(): Lane[];
  /** The region's fields that say where the aircraft goes. */
  course(): Pick<PlanRegion, "route" | "lanes" | "path" | "cycleHours" | "launch" | "ferries">;
}

/** Rough figures for one type over one patch of ground. */
export interface RoughEstimate {
  hours: number;
  reachKm: number;
  /** For a flight out and back. */
  speedKmh: number;
}

/** What there is to watch in a rectangle, for searches that must try many. */
export interface GroundPatch {
  rect: Rect;
  /** Around what there is to watch. */
  box: Rect;
  km2: number;
  /** How much work it is to cut. 0 if there is nothing to watch. */
  size: number;
  part(rect: Rect): GroundPatch;
  /** The cut that passes furthest from any ground, if one passes none. */
  widestGap(): { axis: Axis; at: number } | undefined;
  estimate(type: AircraftType): RoughEstimate;
}

/** Rules under which only width and height matter, with types that take about as long under them. */
export interface StandIn {
  flight: FlightRules;
  fleet: AircraftType[];
  /** Whether the rectangle is all ground, with no zones. */
  isClose: boolean;
}

/** For rules under which a path may break off its sweep. A rectangle with no width or height asks for a patrol. */
export interface Patrolling {
  /** A quick test. False if it is plain that the type could not keep both the rectangle and the places. */
  mightKeep(rect: Rect, type: AircraftType, places: UrgentPlace[], limitHours: number): boolean;
  /** It goes back to each place as often as that needs. If no way to do so is found, it only sweeps. */
  sweep(rect: Rect, type: AircraftType, places: UrgentPlace[]): Sweep | undefined;
  /** Never understated: `capacityKm2` for an aircraft that also passes one spot every `returnHours`. */
  capacityKm2(type: AircraftType, limitHours: number, returnHours: number): number;
}

export interface FlightRules {
  patrolling?: Patrolling;
  /** The same ground in another wind, under rules that know of wind. */
  inWind?(wind: Wind, deadline: Deadline): FlightRules;
  /** Given lanes, in their order, with new turns and visits. Undefined if they cannot be flown. */
  sweepAlong?(rect: Rect, type: AircraftType, places: UrgentPlace[], lanes: Lane[]): Sweep | undefined;
  /** Whether airframes settle a tie between plans or types that cost the same. */
  prefersFewerAirframes: boolean;
  /** Whether the deadline has cut any sweep short. */
  wasHurried: boolean;
  /** Left out if a region's width and height are all that matter. */
  patchOf?(rect: Rect): GroundPatch;
  /** Undefined unless the rectangle is nearly all ground. */
  standIn?(rect: Rect, fleet: AircraftType[]): StandIn | undefined;
  /** The work that sweeps have taken, in rounds of improvement of all the ground. */
  workDone(): number;
  /** Whether a rectangle holds anything to watch. */
  hasWork(rect: Rect): boolean;
  /** No sweep that sees all of a rectangle's ground is quicker. Infinity if none is within the radius. */
  leastHours(rect: Rect, type: AircraftType): number;
  /** The farthest from its base that ground can be kept by the type. */
  sightKm(type: AircraftType): number;
  /** False for a point so deep in a no-fly zone that no type could see it. */
  canSee(point: Position): boolean;
  /** Why the type cannot fly at all, as the end of a sentence about it. */
  whyGrounded(type: AircraftType): string | undefined;
  /** How much of a rectangle's ground a plan that meets its limits must see. */
  mustSeeKm2(rect: Rect): number;
  /** Undefined if the type could not even get there and back. `asThesis` asks for the thesis's pattern, if the rules have one. */
  sweep(rect: Rect, type: AircraftType, asThesis: boolean): Sweep | undefined;
  /** The ground to be watched in a rectangle. */
  groundKm2(rect: Rect): number;
  /** Never overstated: how much of the ground that must be seen lies further than `km` from every base. */
  groundBeyondKm2(rect: Rect, km: number, deadline: Deadline): number;
  /** Never understated: the most ground of an area that one aircraft could keep, by any route that the rules allow. */
  capacityKm2(type: AircraftType, area: Rect, limitHours: number): number;
  /** False if the type could meet this limit nowhere. */
  couldMeet(type: AircraftType, limitHours: number): boolean;
  /** True only if, with no bases, the type keeps every rectangle that fits in the area. */
  keepsAnyPartOf(area: Rect, type: AircraftType, limitHours: number): boolean;
}

/** A sortie with less time on station than this is not worth flying. */
export const MIN_ON_STATION_HOURS = 0.01;

/** How far from a base the type can work: within its radius, with time left on station. */
export const reachKm = (type: AircraftType): number =>
  Math.min(type.radiusKm, ((type.sortieHours - MIN_ON_STATION_HOURS) * type.speedKmh) / 2);

export const leavesTimeOnStation = (type: AircraftType, { transitHours }: Pick<Sweep, "transitHours">): boolean =>
  type.sortieHours - transitHours >= MIN_ON_STATION_HOURS - 1e-9;
