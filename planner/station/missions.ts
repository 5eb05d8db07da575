/** A plan's sorties as an autopilot's steps, each with its fence. */
import {
  bareRect,
  counted,
  DEFAULT_RESERVE_PERCENT,
  type Fence,
  figure,
  groupBy,
  hours,
  idsListed,
  type InputError,
  inputError,
  LIMITS,
  minOf,
  type Missions,
  parseScenario,
  type Plan,
  type PlanRegion,
  type PlanType,
  type Scenario,
  stockOf,
  sumOf,
  typeOver,
} from "../../model";
import { checkOverTerrain } from "../check";
import { siteOf } from "../site";
import { fenceRound, noFenceWords, noWayWords, type PilotedSortie } from "../sorties";
import { assignmentOf, polished, SortiePlanner, stepsFlownOver } from "./fleet";
import { planOf, planRemarks } from "./report";
import { taskOf } from "./task";

/** Half a minute, since a brief gives times to the minute. */
const SAME_TIME_HOURS = 1 / 120;

const refusal = (message: string): InputError => inputError([], message);

/** A timed plan's own regions and types, with true paths over them. */
function laidOver(plan: Plan): { flown: Plan; notes: string[] } {
  const { area, frame, bases, maxRevisitHours, missionHours } = plan;
  const offsets = plan.regions.map(({ altitudeOffsetM }) => altitudeOffsetM).filter(Boolean);
  const altitudeStepM = offsets.length > 0 ? minOf(offsets, Number) : undefined;
  const scenario: Scenario = {
    ...parseScenario({ area, points: [], turns: "flown", maxRevisitHours, missionHours, altitudeStepM }),
    fleet: plan.fleet,
  };
  const site = {
    ...siteOf(scenario),
    frame,
    bases,
    points: plan.points.map((point) => ({ ...point, meetsLimit: false, revisitHours: null, freeKm: 0 })),
  };
  const task = taskOf(scenario, site);
  const assignedRegions = plan.regions.map(({ id, uav, ...corners }) => {
    const [rect, type] = [bareRect(corners), task.fleet.find(({ name }) => name === uav)];
    const assignment = type && assignmentOf(task, rect, type);
    if (type && !assignment)
      throw refusal(
        `With a reserve and a landing, ${uav} cannot get to ${id} and back. Set Turns to "as flown" (turns: "flown"), and solve again.`,
      );
    return polished(task, { id, rect, assignment });
  });
  const flown = planOf(scenario, site, task, assignedRegions);
  const changes = flown.regions.flatMap(({ id, uav, revisitHours, sorties, airframes }, i) => {
    const was = plan.regions[i];
    return uav === null
      ? []
      : `${id}: revisit ${hours(revisitHours ?? 0)} (was ${hours(was.revisitHours ?? 0)}), ${counted(sorties, "sortie")} (was ${was.sorties}), ${counted(airframes, "airframe")} (was ${was.airframes}).`;
  });
  const why = `The plan is timed, so true paths were laid over its own subregions and types, with a reserve of ${DEFAULT_RESERVE_PERCENT}%. Its schedule does not hold for these files: use sorties.csv.`;
  return { flown, notes: [[why, ...changes].join("\n"), ...planRemarks({ ...flown, rechecked: true }, task).warnings] };
}

/** Whether each sortie's ways out and back take as long as was planned. A plan from an earlier release may differ. */
const hasTimesOf = ({ ferries: planned = [] }: PlanRegion, { ferries = [] }: PlanRegion): boolean =>
  ferries.every((ways, i) =>
    ways.every((hours, way) => Math.abs(hours - (planned[i] ?? planned[0])?.[way]) <= SAME_TIME_HOURS),
  );

/** @throws InputError if a sortie would break a rule. */
export function stationMissions(given: Plan): Missions {
  const { flown: plan, notes } = given.version === 1 ? laidOver(given) : { flown: given, notes: given.warnings };
  const own = plan.regions.filter(({ path }) => path);
  if (sumOf(own, ({ sorties }) => sorties) > LIMITS.exportedSorties)
    throw refusal(
      `There are more than ${figure(LIMITS.exportedSorties)} sorties, too many to export. Shorten the mission.`,
    );
  const far = own.filter(({ withinRadius }) => !withinRadius);
  const planner = new SortiePlanner(plan);
  const [changed, retimed]: PlanRegion[][] = [[], []];
  const regions = own.map((planned) => {
    const { region, sorties } = planner.settled(planned) ?? {};
    if (!region || !sorties) throw refusal(noWayWords([planned]));
    checkOverTerrain(plan, [stepsFlownOver(region, sorties)]);
    if (region.onStationHours !== planned.onStationHours) changed.push(region);
    else if (!planned.timesEstimated && !hasTimesOf(planned, region)) retimed.push(region);
    const fenceFor = (some: PilotedSortie[]): Fence | undefined =>
      fenceRound(
        some.flatMap(({ lines }) => lines),
        plan.noFly ?? [],
        planner.pilotOf(region).aircraft,
      );
    const shared = fenceFor(sorties);
    const fences = shared ? [shared] : sorties.map((sortie) => fenceFor([sortie]));
    if (fences.includes(undefined)) throw refusal(noFenceWords(region));
    return {
      region: { ...region, lanes: [], path: undefined },
      fences: fences as Fence[],
      sorties: sorties.map(({ steps }) => steps),
    };
  });
  // Shorter sorties or true paths can need more airframes than the plan counted.
  for (const [uav, flown] of groupBy(regions, ({ region }) => region.uav)) {
    const [needed, planned] = [
      flown.map(({ region }) => region),
      given.regions.filter((region) => region.uav === uav),
    ].map((all) => sumOf(all, ({ airframes }) => airframes));
    const stock = stockOf(typeOver(plan, { uav }) as PlanType) ?? Infinity;
    if (needed > Math.max(stock, planned))
      throw refusal(
        `As they are flown, these sorties need ${counted(needed, "airframe")} of ${uav}, but the stock is ${stock}. Solve again with Turns as flown, and with more time.`,
      );
  }
  return {
    regions,
    notes: [
      ...(far.length > 0 ? [`Do not fly ${idsListed(far)} as they are: they go beyond the UAV's radius.`] : []),
      ...(changed.length > 0
        ? [`The sorties of ${idsListed(changed)} were shortened to fit, so use the times in sorties.csv.`]
        : []),
      ...(retimed.length > 0
        ? [`The files of ${idsListed(retimed)} have other times than the plan, so use the times in sorties.csv.`]
        : []),
      ...notes,
    ],
  };
}
