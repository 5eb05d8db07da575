/** A plan's regions as its readers see them: the strips of a region that several aircraft share count as one. */
import {
  type AnyPlan,
  areaOf,
  boundsOf,
  groupBy,
  isPatrol,
  isTimetable,
  listed,
  maxOf,
  mostAtOnce,
  type PlanRegion,
  planView,
  type Polygon,
  type Position,
  type Rect,
  type RouteView,
  spansOf,
  sumOf,
  type Timetable,
  type Visit,
} from "../model";
import { SIGNS, typeColour, UNWATCHED_COLOUR } from "./theme";

export interface Subregion extends Rect {
  id: string;
  uav: string | null;
  aircraft: number;
  revisitHours: number | null;
  estimateHours: number | null;
  groundKm2: number;
  unseenKm2: number;
  sorties: number;
  airframes: number;
  meetsLimit: boolean;
  withinRadius: boolean;
  /** The urgent places that its aircraft go back to. */
  visits: Visit[];
  /** None in a timetable. */
  strips: PlanRegion[];
  /** Left out where it is all the ground in its rectangle. */
  ground?: Polygon[];
}

function timetableSubregions(plan: Timetable): Subregion[] {
  const sorties = groupBy(plan.schedule, ({ region }) => region);
  const groundKm2 = new Map(plan.regions.map((region) => [region.id, region.groundKm2]));
  return planView(plan).subregions.map((region) => {
    const own = sorties.get(region.id) ?? [];
    return {
      ...region,
      aircraft: mostAtOnce(spansOf(own, -1e-7)),
      estimateHours: null,
      groundKm2: groundKm2.get(region.id) ?? 0,
      unseenKm2: region.unseenKm2 ?? 0,
      sorties: own.length,
      airframes: new Set(own.map(({ airframe }) => airframe)).size,
      withinRadius: true,
      visits: [],
      strips: [],
    };
  });
}

export function subregionsOf(plan: AnyPlan): Subregion[] {
  if (isTimetable(plan)) return timetableSubregions(plan);
  return [...groupBy(plan.regions, (region) => region.partOf ?? region.id)].map(([id, strips]) => {
    const { uav } = strips[0];
    const worst = (key: "revisitHours" | "estimateHours"): number | null =>
      uav === null ? null : maxOf(strips, (s) => s[key] ?? 0);
    return {
      id,
      ...boundsOf(strips),
      uav,
      aircraft: uav === null ? 0 : strips.length,
      revisitHours: worst("revisitHours"),
      estimateHours: isPatrol(strips[0]) ? null : worst("estimateHours"),
      groundKm2: sumOf(strips, (strip) => strip.groundKm2 ?? areaOf(strip)),
      unseenKm2: sumOf(strips, (strip) => strip.unseenKm2 ?? 0),
      sorties: sumOf(strips, (strip) => strip.sorties),
      airframes: sumOf(strips, (strip) => strip.airframes),
      meetsLimit: strips.every((strip) => strip.meetsLimit),
      withinRadius: strips.every((strip) => strip.withinRadius),
      visits: strips.flatMap((strip) => strip.visits ?? []),
      strips,
    };
  });
}

/**
 * What to add to a region's corners to show them: the user's own origin, unless the frame is turned from their axes.
 */
export const shiftOf = ({ frame }: AnyPlan): Position => (frame.rotationDeg === 0 ? frame.origin : { x: 0, y: 0 });

export const colourOf = (plan: AnyPlan, uav: string | null): string =>
  uav === null ? UNWATCHED_COLOUR : typeColour(plan.fleet.findIndex((type) => type.name === uav));

/** A timetable's routes may share ground, so each has a colour. Other paths have their type's. */
export const routeColourOf = (plan: AnyPlan, { id, uav }: Pick<RouteView, "id" | "uav">): string =>
  isTimetable(plan) ? typeColour(Number(/\d+/.exec(id)?.[0] ?? 1) - 1) : colourOf(plan, uav);

/** The name and colour of each kind of line that the routes are drawn in. */
export const routeKeyOf = (plan: AnyPlan): { name: string; colour: string; routes: RouteView[] }[] =>
  [
    ...groupBy(
      planView(plan)
        .routes.filter(({ partOf }) => !partOf)
        .sort((a, b) => (isTimetable(plan) ? 0 : typesIn(plan).indexOf(a.uav) - typesIn(plan).indexOf(b.uav))),
      (route) => (isTimetable(plan) ? routeColourOf(plan, route) : route.uav),
    ).values(),
  ].map((routes) => ({
    name: isTimetable(plan)
      ? listed(
          routes.map(({ id }) => id),
          routes.length === 3 ? 3 : 2,
        )
      : routes[0].uav,
    colour: routeColourOf(plan, routes[0]),
    routes,
  }));

/** The types in use, in the fleet's order, and null last if some ground is unwatched. */
export const typesIn = (plan: AnyPlan): (string | null)[] => [
  ...plan.order.map((line) => line.uav),
  ...(planView(plan).subregions.some((region) => region.uav === null) ? [null] : []),
];

export function statusOf(item: { revisitHours: number | null; meetsLimit: boolean; withinRadius?: boolean }): string {
  if (item.revisitHours === null && item.meetsLimit) return "Nothing to watch";
  if (item.revisitHours === null) return `${SIGNS.bad} Not watched`;
  if (!item.meetsLimit) return `${SIGNS.bad} Over the limit`;
  return item.withinRadius === false ? `${SIGNS.bad} Beyond radius` : `${SIGNS.good} Met`;
}

/** The names of the places, each once. */
export const visitsInWords = (visits: Visit[], most: number): string =>
  listed([...new Set(visits.map(({ id, part }) => (part ? `part of ${id}` : id)))], most);
