import { boxAround, combined, cornersOf, grown, type PlanZone, type Ring, ringsOf } from "../../model";

/** What is left of some rings outside the zones and inside the fences. */
export function clearOf(rings: Ring[], zones: PlanZone[]): Ring[] {
  if (zones.length === 0) return rings;
  const around = cornersOf(grown(boxAround(rings.flat()), 1));
  const shut = zones.flatMap(({ withMargin, outside }) =>
    ringsOf(outside ? combined([around], ringsOf(withMargin)) : withMargin),
  );
  return ringsOf(combined(rings, shut));
}
