/** A wing holds its speed by the air's pressure, so on high ground it flies faster and turns wider. */
import { maxOf } from "../basics/lists";
import { figure, listed } from "../basics/words";
import { typeOver } from "../plan/path";
import type { PlanType } from "../plan/plan";
import { aircraftKindOf } from "../scenario/flown";
import type { AnyPlan } from "../timetable/timetable";

/** The air's density at the sea over that at a height, in the standard atmosphere. A wing's turn widens by this, and its speed by the root. */
export const thinnessAt = (metres: number): number =>
  (1 - 2.25577e-5 * Math.max(0, Math.min(11_000, metres))) ** -4.2559;

/** Less than this much faster is within what any wind forecast misses by. */
const NOTICED_SHARE = 0.03;

/** A warning for each wing of a plan over hills that flies high enough for it to matter. */
export function thinAirWarnings(plan: AnyPlan): string[] {
  const { profiles = [] } = plan;
  const metres = maxOf(profiles, ({ samples }) => maxOf(samples, ([, , aircraftM]) => aircraftM));
  const faster = Math.sqrt(thinnessAt(metres)) - 1;
  const wings = plan.order.filter((line) => aircraftKindOf(typeOver(plan, line) as PlanType) !== "multirotor");
  return wings.length > 0 && faster >= NOTICED_SHARE
    ? [
        `At ${figure(metres)} m above the sea, ${listed(wings.map(({ uav }) => uav))} will fly up to ${Math.ceil(100 * faster)}% faster than planned, and so pass and land early. The turns leave room for that. Keep other UAVs further apart in time than the schedule does.`,
      ]
    : [];
}
