/** A plan as the sheets, the pane and the exports read it, whichever method and flight rules made it. */
import { groupBy, leastBy } from "../basics/lists";
import { cornersOf, distance, type Position, type Rect, rectOf } from "../space/geometry";
import { boxAround, type Polygon, ringsOf } from "../space/rings";
import { type AnyPlan, flightAlong, isTimetable, type Timetable } from "../timetable/timetable";
import type { Flight } from "./flight";
import { flightOver } from "./path";
import type { Plan, PlanPlace, PlanRegion } from "./plan";

/** What one aircraft flies. */
export interface RouteView {
  id: string;
  /** Set if it is a shortened form of another route, which a map need not show. */
  partOf?: string;
  /** The subregion that it answers for. */
  region: string;
  uav: string;
  /** Undefined in a timed plan, which does not say where each aircraft is launched. */
  launch?: Position;
  base?: string;
  /** Its track follows each turn to within `strayKm`. */
  flight(strayKm: number): Flight;
}

/** The ground that some routes answer for. Its rectangle holds that ground. */
export interface SubregionView extends Rect {
  id: string;
  uav: string | null;
  revisitHours: number | null;
  meetsLimit: boolean;
  unseenKm2?: number;
  /** Left out where it is all the ground in its rectangle. */
  ground?: Polygon[];
}

/** One launch and landing. */
export interface SortieView {
  /** A route's id. */
  route: string;
  region: string;
  uav: string;
  airframe: string;
  launchHours: number;
  landingHours: number;
  altitudeOffsetM: number;
  /** When it takes over from the aircraft before it, and when it hands on. Not in a timetable. */
  onStationHours?: number;
  reliefHours?: number;
  /** Set if its mission file will have other times. */
  timesEstimated?: boolean;
}

export interface PlanView {
  /** Whether it has real ground and true turns. If not, it is timed: straight lanes over a whole rectangle. */
  isFlown: boolean;
  /** What is to be watched, before the no-fly zones are taken out. */
  outline: Polygon[];
  subregions: SubregionView[];
  routes: RouteView[];
  /** The bases, or else the places that a timetable assumed. */
  launchPlaces: PlanPlace[];
  /** None if there are too many to list. */
  sorties(): SortieView[];
}

function stationView(plan: Plan): PlanView {
  const regions = new Map(plan.regions.map((region) => [region.id, region]));
  return {
    isFlown: plan.version > 1,
    outline: plan.outline ?? [{ ring: cornersOf(rectOf(plan.area)), holes: [] }],
    subregions: plan.regions,
    routes: plan.regions.flatMap((region): RouteView[] => {
      const { id, uav, launch, base } = region;
      const flight = (strayKm: number): Flight => flightOver(plan, region, strayKm) as Flight;
      return uav === null ? [] : [{ id, region: id, uav, launch, base, flight }];
    }),
    launchPlaces: plan.bases,
    sorties: () =>
      (plan.schedule ?? []).map((sortie) => {
        const { uav, altitudeOffsetM, timesEstimated } = regions.get(sortie.region) as PlanRegion;
        return { ...sortie, route: sortie.region, uav: uav as string, altitudeOffsetM, timesEstimated };
      }),
  };
}

function timetableView(plan: Timetable): PlanView {
  const types = new Map(plan.routes.map(({ id, uav }) => [id, uav]));
  const launchOf = (id: string): Position => plan.routes.find(({ region }) => region === id)?.launch as Position;
  const assumed = [...groupBy(plan.routes, ({ launch }) => `${launch.x} ${launch.y}`).values()];
  return {
    isFlown: true,
    launchPlaces:
      plan.bases.length > 0 ? plan.bases : assumed.map(([{ launch }], i) => ({ id: `Launch ${i + 1}`, ...launch })),
    outline: plan.outline ?? [],
    subregions: plan.regions.map((region) => ({
      ...region,
      ...boxAround(region.ground.length > 0 ? ringsOf(region.ground).flat() : [launchOf(region.id)]),
    })),
    routes: plan.routes.map((route) => ({ ...route, flight: (strayKm) => flightAlong(plan, route, strayKm) })),
    sorties: () => plan.schedule.map((sortie) => ({ ...sortie, uav: types.get(sortie.route) as string })),
  };
}

const views = new WeakMap<AnyPlan, PlanView>();

export function planView(plan: AnyPlan): PlanView {
  const view = views.get(plan) ?? (isTimetable(plan) ? timetableView(plan) : stationView(plan));
  views.set(plan, view);
  return view;
}

export const isFlownPlan = (plan: AnyPlan): boolean => planView(plan).isFlown;

export const launchPlaceOf = (plan: AnyPlan, launch: Position): PlanPlace =>
  leastBy(planView(plan).launchPlaces, (place) => distance(place, launch));
