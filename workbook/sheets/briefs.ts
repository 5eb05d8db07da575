/** The brief of each subregion's crew. */
import {
  counted,
  dayInWords,
  duration,
  estimatedTimesWarning,
  figure,
  groundCaveat,
  groupBy,
  isPatrol,
  type Plan,
  type PlanRegion,
  type PlanType,
  type Position,
  range,
  type Sortie,
  sortieFile,
  timeInWords,
  typeOver,
  whyNoMissions,
} from "../../model";
import { statusOf, visitsInWords } from "../subregions";
import { shortSortiesOf } from "../summary/answer";
import { SIGNS } from "../theme";
import { type Brief, briefHead, fileExtensionOf, reserveInWords, sortieList } from "./briefPage";
import type { Column } from "./page";

/** The plan as far as it concerns one crew. */
function partFor(plan: Plan, region: PlanRegion): Plan {
  const launch = { id: region.base ?? "Launch", ...(region.launch as Position) };
  const points = plan.points.filter(
    (point) => point.region === region.id || region.visits?.some(({ id }) => id === point.id),
  );
  return {
    ...plan,
    regions: [region],
    points,
    bases: [launch],
    order: plan.order.filter(({ uav }) => uav === region.uav),
  };
}

const factsOf = (plan: Plan, region: PlanRegion, sorties: Sortie[]): string[] => [
  region.altitudeM === undefined
    ? `Height: not given. Fly ${region.altitudeOffsetM > 0 ? `${figure(region.altitudeOffsetM)} m above` : "at"} this type's usual height, to keep clear of neighbours.`
    : `Height: ${figure(region.altitudeM)} m above ${plan.profiles ? "the ground" : "the launch place"}. ${groundCaveat(plan)}`,
  `Times: one round takes ${duration(region.cycleHours ?? 0)}. ${counted(region.sorties, "sortie")} with ${counted(region.airframes, "airframe")}, ${reserveInWords(typeOver(plan, region) as PlanType, sorties, plan.reservePercent)}. ${statusOf(region)}`,
  ...shortSortiesOf(plan, [region]),
  ...(region.timesEstimated ? [`${SIGNS.caution} ${estimatedTimesWarning([region])}`] : []),
  ...(region.visits
    ? [
        `${isPatrol(region) ? "A patrol of" : "It breaks off its sweep to go back to"} ${visitsInWords(region.visits, 12)}. Keep to the path and its speed, or they are seen late.`,
      ]
    : []),
];

export function stationBriefs(plan: Plan, inMgrs: boolean): Brief[] {
  const byRegion = groupBy(plan.schedule ?? [], ({ region }) => region);
  const minute = (hours: number, round: (minutes: number) => number): number =>
    round(Number((60 * hours).toFixed(6))) / 60;
  return plan.regions
    .filter(({ uav }) => uav !== null)
    .map((region) => (page, mostSorties) => {
      const sorties = byRegion.get(region.id) ?? [];
      // A file must not be flown at an estimated time, so none is named beside one.
      const hasFiles = !whyNoMissions(plan) && !region.timesEstimated;
      const extension = hasFiles ? fileExtensionOf(typeOver(plan, region) as PlanType) : undefined;
      // A launch is rounded to earlier, and a landing to later.
      const columns: Column<number>[] = [
        { header: "Day", value: (i) => dayInWords(plan, minute(sorties[i].launchHours, Math.floor)) },
        { header: "Airframe", value: (i) => sorties[i].airframe },
        { header: "Launch", value: (i) => timeInWords(plan, minute(sorties[i].launchHours, Math.floor)) },
        { header: "On station", value: (i) => timeInWords(plan, minute(sorties[i].onStationHours, Math.round)) },
        { header: "Relief", value: (i) => timeInWords(plan, minute(sorties[i].reliefHours, Math.round)) },
        { header: "Landing", value: (i) => timeInWords(plan, minute(sorties[i].landingHours, Math.ceil)) },
        {
          header: extension ? "Mission file" : "Notes",
          value: (i) => extension && `${sortieFile(region, i)}.${extension}`,
        },
      ];
      briefHead(page, plan, partFor(plan, region), factsOf(plan, region, sorties), inMgrs, sorties.length);
      sortieList(page, plan, region.id, columns, range(sorties.length), mostSorties);
    });
}
