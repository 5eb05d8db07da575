/** Whether something is in a no-fly zone, from the zone's own corners and margin. */
import { sumOf } from "../basics/lists";
import { Edges } from "../space/edges";
import type { Position, Rect } from "../space/geometry";
import type { PlanZone } from "./plan";

/** Whether a segment enters the zone with its margin and `padKm` more. A margin is never taken as less than 0. */
export function entryTest({
  ring,
  centre,
  radiusKm = 0,
  marginKm,
  outside,
}: PlanZone): (a: Position, b: Position, padKm: number) => boolean {
  const edges = new Edges([ring ?? [centre as Position]]);
  // Where a ring goes round twice, the air is shut: that is inside a zone, but outside a fence.
  const winds = (p: Position): boolean => sumOf(edges.eastOf(p), ({ from, to }) => Math.sign(to.y - from.y)) !== 0;
  return (a, b, padKm) =>
    (outside ? !edges.enclose(a) : winds(a)) ||
    edges.nearer(a, b, Math.max(1e-12, radiusKm + marginKm + padKm)) !== undefined;
}

export const whereIn = ({ id, outside, marginKm }: PlanZone): string =>
  `${outside ? "outside the fence" : "in the no-fly zone"} ${id}${marginKm > 0 ? (outside ? ", or in its margin" : " or its margin") : ""}`;

/** A patrol has no ground of its own. Its aircraft only visits urgent places. */
export const isPatrol = ({ x0, y0, x1, y1 }: Rect): boolean => x0 === x1 && y0 === y1;
