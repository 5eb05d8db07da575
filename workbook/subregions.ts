/** A plan's regions as its readers see them: the strips of a region that several aircraft share count as one. */
import {
  areaOf,
  boundsOf,
  groupBy,
  isPatrol,
  listed,
  maxOf,
  type Plan,
  type PlanRegion,
  type Position,
  type Rect,
  sumOf,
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
  strips: PlanRegion[];
}

export function subregionsOf(plan: Plan): Subregion[] {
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
export const shiftOf = ({ frame }: Plan): Position => (frame.rotationDeg === 0 ? frame.origin : { x: 0, y: 0 });

export const colourOf = (plan: Plan, uav: string | null): string =>
  uav === null ? UNWATCHED_COLOUR : typeColour(plan.fleet.findIndex((type) => type.name === uav));

/** The types in use, in the fleet's order, and null last if some ground is unwatched. */
export const typesIn = (plan: Plan): (string | null)[] => [
  ...plan.order.map((line) => line.uav),
  ...(plan.regions.some((region) => region.uav === null) ? [null] : []),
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
