/** The places that a sweep at the area's own pace does not serve: points, urgent zones, and where points may drift. */
import {
  type Axis,
  boxAround,
  centreOf,
  combined,
  cutAt,
  dot,
  grown,
  type PlanZone,
  type Position,
  type Rect,
  type Ring,
  ringAround,
  ringsKm2,
  ringsOf,
  ringsWithin,
  sidesOf,
} from "../../model";
import type { Site, SitePoint } from "./site";
import { clearOf } from "./zones";

export interface UrgentPlace extends Position {
  id: string;
  limitHours: number;
  box: Rect;
  /** None for a point. */
  rings: Ring[];
  /** Whether it is all ground, so that the regions' own sweeps see it. */
  isGround: boolean;
}

/** All that a point may drift over. */
export const driftOf = ({ x, y, driftKm }: Position & { driftKm?: number }, noFly: PlanZone[]): Ring[] =>
  driftKm ? clearOf([ringAround({ centre: { x, y }, radiusKm: driftKm })], noFly) : [];

/** None if the rings hold next to nothing. */
function placeOver(rings: Ring[], own: Pick<UrgentPlace, "id" | "limitHours" | "isGround">): UrgentPlace[] {
  const box = boxAround(rings.flat());
  return ringsKm2(rings) > 1e-9 ? [{ ...own, ...centreOf(box), box, rings }] : [];
}

export const partsOf = (place: UrgentPlace, axis: Axis, at: number): UrgentPlace[] =>
  cutAt(place.box, axis, at).flatMap((side) => placeOver(ringsWithin(place.rings, sidesOf(side)), place));

export function urgentPlacesOf({ points, ground }: Site, areaLimitHours: number): UrgentPlace[] {
  const drifts = (point: SitePoint): UrgentPlace[] => {
    if (!ground || !point.driftKm) return [];
    const { id, limitHours } = point;
    const all = driftOf(point, ground.noFly);
    const off = ringsOf(combined(all, ringsWithin(ground.rings, sidesOf(grown(dot(point), 1.01 * point.driftKm)))));
    return limitHours < areaLimitHours
      ? placeOver(all, { id, limitHours, isGround: off.length === 0 })
      : placeOver(off, { id, limitHours: areaLimitHours, isGround: false });
  };
  return [
    ...points
      .filter(({ limitHours }) => limitHours < areaLimitHours)
      .map(({ id, x, y, limitHours }) => ({ id, x, y, limitHours, box: dot({ x, y }), rings: [], isGround: false })),
    ...points.flatMap(drifts),
    ...(ground?.zones ?? [])
      .filter(({ limitHours }) => limitHours < areaLimitHours)
      .flatMap(({ id, limitHours, ground }) => placeOver(ringsOf(ground), { id, limitHours, isGround: true })),
  ];
}
