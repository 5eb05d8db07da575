/** Every sortie, back to back: each aircraft arrives as the one before it leaves. */
import { range, sumOf } from "../basics/lists";
import { idsListed } from "../basics/words";
import { LIMITS } from "../limits";
import { flyingFiguresOf } from "./logistics";
import type { Plan, PlanRegion, Sortie } from "./plan";

/** Undefined if there are too many to list. */
export function scheduleOf({
  regions,
  fleet,
  missionHours,
}: Pick<Plan, "regions" | "fleet" | "missionHours">): Sortie[] | undefined {
  if (sumOf(regions, (region) => region.sorties) > LIMITS.listedSorties) return undefined;
  const spares = new Map(fleet.map((type) => [type.name, type.spares]));
  return regions.flatMap(({ id, uav, sorties, airframes, onStationHours, transitHours, ferries }) => {
    const rotating = airframes - (spares.get(uav ?? "") ?? 0);
    return range(sorties).map((sortie) => {
      const [outHours, backHours] = ferries?.[sortie] ?? ferries?.[0] ?? [transitHours / 2, transitHours / 2];
      const arrives = sortie * onStationHours;
      const leaves = sortie === sorties - 1 ? missionHours : (sortie + 1) * onStationHours;
      return {
        region: id,
        airframe: `${id}/${(sortie % rotating) + 1}`,
        launchHours: arrives - outHours,
        onStationHours: arrives,
        reliefHours: leaves,
        landingHours: leaves + backHours,
      };
    });
  });
}

/** Goes wherever a crew may read these regions' times. Undefined if they are those of the mission files. */
export function estimatedTimesWarning(regions: Pick<PlanRegion, "id" | "timesEstimated">[]): string | undefined {
  const estimated = regions.filter(({ timesEstimated }) => timesEstimated);
  if (estimated.length === 0) return undefined;
  return `There was no time to work out each sortie of ${idsListed(estimated)}, so the plan's launch and landing times are estimates. Solve again with more time, or fly by sorties.csv in the zip of missions.`;
}

/** The plan's figures of flying. With too many sorties to list, they are the most that they could be. */
export function stationFiguresOf(plan: Plan): Pick<Plan, "fleetCost" | "flightHours" | "mostAirborne" | "runningCost"> {
  const { regions, fleet, order, missionHours } = plan;
  const types = new Map(regions.map(({ id, uav }) => [id, uav ?? ""]));
  if (plan.schedule)
    return flyingFiguresOf(
      fleet,
      order,
      plan.schedule.map((sortie) => ({ ...sortie, uav: types.get(sortie.region) ?? "" })),
    );
  const flown = regions.flatMap(({ uav, sorties, transitHours }) =>
    uav === null ? [] : { uav, launchHours: 0, landingHours: missionHours + sorties * transitHours },
  );
  return {
    ...flyingFiguresOf(fleet, order, flown),
    mostAirborne: sumOf(regions, ({ uav, transitHours, onStationHours }) =>
      uav === null ? 0 : 1 + Math.ceil(transitHours / onStationHours),
    ),
  };
}
