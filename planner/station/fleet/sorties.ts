/** One calculation gives both the schedule's times and the steps in the mission files. */
import {
  estimatedTimesWarning,
  type FlightPath,
  LIMITS,
  maxOf,
  MISSION_LIMITS,
  type Plan,
  type PlanRegion,
  type Position,
  remembered,
  sumOf,
  typeOver,
} from "../../../model";
import { type StepsFlown, withProfiles } from "../../check";
import type { Deadline } from "../../engines";
import { type AircraftType, aircraftTypeOf } from "../../motion";
import { noWayWords, type Pilot, type PilotedSortie, pilotFor, runwayIn } from "../../sorties";
import { MIN_ON_STATION_HOURS } from "../rules";
import { rotaOf } from "./assignment";

/** Each time that the sorties do not fit, the transit is raised to what they took and this share more. */
const SPARE = 0.02;
const MAX_TRIES = 5;
/**
 * A relief joins the path this far ahead of the aircraft that it relieves, which flies on to that place and then leaves.
 * The two never meet, so they need no heights of their own, and no ground is seen later for it.
 */
const RELIEF_LEAD_HOURS = 1 / 60;

export class SortiePlanner {
  private readonly pilots = new Map<string, Pilot>();

  constructor(private readonly plan: Plan) {}

  typeOf(region: PlanRegion): AircraftType {
    return aircraftTypeOf(
      typeOver(this.plan, region) as Plan["fleet"][number],
      this.plan.frame,
      this.plan.reservePercent,
      this.plan,
    );
  }

  pilotOf(region: PlanRegion): Pilot {
    const type = this.typeOf(region);
    return remembered(this.pilots, type.name, () => pilotFor(this.plan, type));
  }

  /** Undefined if some sortie has no way out or back. */
  sortiesOver(region: PlanRegion, mayGoOn = (): boolean => true): PilotedSortie[] | undefined {
    const { frame, bases, missionHours } = this.plan;
    const runway = runwayIn(
      frame,
      bases.find(({ id }) => id === region.base),
    );
    const stationPath = { path: region.path as FlightPath, launch: region.launch as Position, runway };
    const all: PilotedSortie[] = [];
    const leadHours = Math.min(RELIEF_LEAD_HOURS, (region.cycleHours ?? 0) / 2);
    for (let i = 0; i < region.sorties; i++) {
      const isLast = i === region.sorties - 1;
      const from = i * (region.onStationHours + leadHours);
      const overlapHours = isLast ? 0 : leadHours;
      const hours = isLast ? missionHours - i * region.onStationHours : region.onStationHours;
      const sortie =
        mayGoOn() && this.pilotOf(region).sortie(stationPath, from, from + hours + overlapHours, region.altitudeM ?? 0);
      if (!sortie) return undefined;
      all.push({ ...sortie, backHours: sortie.backHours + overlapHours });
    }
    return all;
  }

  fits(region: PlanRegion, sorties: PilotedSortie[]): boolean {
    const { sortieHours } = this.typeOf(region);
    return (
      transitOf(sorties) <= region.transitHours &&
      sorties.every(({ steps, longestHours }) => steps.length < MISSION_LIMITS.items && longestHours <= sortieHours)
    );
  }

  /** The region with each sortie's own times, and with shorter sorties if those as planned do not fit. */
  settled(given: PlanRegion, mayGoOn?: () => boolean): { region: PlanRegion; sorties: PilotedSortie[] } | undefined {
    const type = this.typeOf(given);
    const { timesEstimated: _, ...planned } = given;
    for (
      let [region, tries] = [planned, 0];
      tries < MAX_TRIES && region.onStationHours >= MIN_ON_STATION_HOURS;
      tries++
    ) {
      const sorties = this.sortiesOver(region, mayGoOn);
      if (!sorties) return undefined;
      if (this.fits(region, sorties))
        return {
          region: { ...region, ferries: sorties.map(({ outHours, backHours }) => [outHours, backHours]) },
          sorties,
        };
      const transitHours = Math.max(region.transitHours, (1 + SPARE) * transitOf(sorties));
      const overHours = Math.max(0, maxOf(sorties, ({ longestHours }) => longestHours) - type.sortieHours);
      const share =
        Math.min(1, MISSION_LIMITS.items / maxOf(sorties, ({ steps }) => steps.length)) - SPARE * 2 ** tries;
      const hours = Math.min(type.sortieHours - transitHours, share * (region.onStationHours - overHours));
      region = { ...region, transitHours, ...rotaOf(type, transitHours, this.plan.missionHours, hours) };
    }
    return undefined;
  }
}

export const stepsFlownOver = ({ id, uav, launch }: PlanRegion, sorties: PilotedSortie[]): StepsFlown => ({
  id,
  uav: uav as string,
  launch: launch as Position,
  sorties: sorties.map(({ steps }) => steps),
});

const transitOf = (sorties: PilotedSortie[]): number =>
  maxOf(sorties, ({ outHours }) => outHours) + maxOf(sorties, ({ backHours }) => backHours);

/**
 * Settles the sorties of the regions that can be exported. Past the deadline, the rest keep their worst-case times, and
 * are marked.
 */
export function withSorties(plan: Plan, deadline: Deadline): Plan {
  const planner = new SortiePlanner(plan);
  const stuck: PlanRegion[] = [];
  const regions = [...plan.regions];
  const flown: StepsFlown[] = [];
  const isListed = sumOf(regions, ({ sorties }) => sorties) <= LIMITS.listedSorties;
  // Over terrain the climbs change the times, and must be checked, so no region is left unsettled.
  const mayGoOn = (): boolean => Boolean(plan.terrain) || !deadline.passed();
  for (const [i, region] of plan.regions.entries()) {
    if (!isListed || !region.path || !planner.typeOf(region).isPiloted) continue;
    const { region: settled, sorties } = planner.settled(region, mayGoOn) ?? {};
    if (sorties && plan.terrain) flown.push(stepsFlownOver(region, sorties));
    const others = sumOf(regions, (other) => (other.uav === region.uav && other !== region ? other.airframes : 0));
    if (
      settled &&
      (settled.airframes <= region.airframes || others + settled.airframes <= planner.typeOf(region).stock)
    )
      regions[i] = settled;
    else if (settled || mayGoOn()) stuck.push(region);
    else regions[i] = { ...region, timesEstimated: true };
  }
  const warnings = plan.warnings.concat(
    stuck.length > 0 ? noWayWords(stuck) : [],
    estimatedTimesWarning(regions) ?? [],
  );
  return withProfiles({ ...plan, regions, warnings, meetsLimits: plan.meetsLimits && stuck.length === 0 }, flown);
}
