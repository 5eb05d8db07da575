/**
 * Thesis §4.3.1: the times, totals and misses for the user's own choice of aircraft, on regions that stay as they
 * are.
 */
import {
  bareRect,
  cellsOf,
  compareScores,
  distance,
  groupBy,
  heightOf,
  inputError,
  InputError,
  isPatrol,
  type Issue,
  type Lane,
  leastBy,
  LIMITS,
  listed,
  maxOf,
  nearestKm,
  parseRecheck,
  type Plan,
  type Recheck,
  type RecheckInput,
  type Rect,
  type Scenario,
  touches,
  widthOf,
} from "../../model";
import { basisOf } from "../check";
import { deadlineIn } from "../engines";
import type { AircraftType } from "../motion";
import { siteOf } from "../site";
import {
  alongLanes,
  type AssignedRegion,
  assignmentOf,
  checkRegionCount,
  isBlind,
  isTimely,
  polished,
  serves,
  smoothed,
} from "./fleet";
import { holdAll, type NamedRegion, planOf, planRemarks, verify } from "./report";
import { type Task, taskOf } from "./task";

/** For improving paths. */
const MAX_SECONDS = 30;

/**
 * Aircraft are not assumed to fly in step, so each gets its own strip: whichever way round is in radius, then
 * quicker.
 */
function stripsOf(task: Task, rect: Rect, type: AircraftType, count: number): Rect[] {
  const ways = [cellsOf(rect, count, 1), cellsOf(rect, 1, count)].map((strips) => strips.filter(task.flight.hasWork));
  const hours = (strip: Rect): number => {
    const assignment = assignmentOf(task, strip, type);
    return assignment ? assignment.sweep.revisitHours + (assignment.sweep.withinRadius ? 0 : 1e6) : Infinity;
  };
  return leastBy(widthOf(rect) >= heightOf(rect) ? ways : ways.reverse(), (strips) => maxOf(strips, hours));
}

/** What is wrong with an assigned region, the worst first. */
function flawsOf(task: Task, assigned: AssignedRegion): number[] {
  const { rect, assignment } = assigned;
  if (!assignment) return [Infinity];
  const { withinRadius, revisitHours } = assignment.sweep;
  const served = task.urgent.filter((place) => serves(task, assigned, place)).length;
  return [
    Number(isBlind(task, rect, assignment)),
    Number(!withinRadius),
    Number(!isTimely(task, assigned)),
    -served,
    assignment.airframes,
    isTimely(task, assigned) ? 0 : revisitHours,
  ];
}

/** A bend is listed as many short lanes that run into one another. They cannot be flown as lanes, with a turn after each. */
const hasBends = (lanes: Lane[], { lookBankDeg, swathKm }: AircraftType): boolean =>
  Boolean(lookBankDeg) &&
  lanes.slice(1).some(([x, y], i) => distance({ x, y }, { x: lanes[i][2], y: lanes[i][3] }) < swathKm / 20);

/** The region's strips with their aircraft, or what is wrong with the choice. If its lanes are not kept, it is added to `relaid`. */
function assignedRegionsOf(
  task: Task,
  { id, uav, aircraft, visits = [], lanes = [], ...corners }: Recheck["regions"][number],
  relaid: string[],
): NamedRegion[] | string {
  const rect = bareRect(corners);
  if (uav === null || aircraft === 0) return [{ id, rect }];
  const type = task.fleet.find(({ name }) => name.toLowerCase() === uav.toLowerCase());
  if (!type) return `${id} has "${uav}", but the UAV types are ${listed(task.fleet.map(({ name }) => name))}.`;
  const why = task.flight.whyGrounded(type);
  if (why) return `${id} has ${type.name}, which ${why}.`;
  const places = task.urgent.filter((place) =>
    visits.some(({ id, part }) => id === place.id && (!part || touches(part, place))),
  );
  if (isPatrol(rect) && (places.length === 0 || aircraft > 1))
    return `${id} is a patrol, so it needs one aircraft, and places that are still urgent. Give it no aircraft, or solve again.`;
  const strips = isPatrol(rect) ? [rect] : stripsOf(task, rect, type, aircraft);
  const nearest = groupBy(places, (place) => leastBy(strips, (strip) => nearestKm(strip, place)));
  const assignedRegions = strips.map((strip, i) => ({
    ...(aircraft > 1 ? { id: id + String.fromCharCode(97 + i), partOf: id } : { id }),
    rect: strip,
    assignment: assignmentOf(task, strip, type, nearest.get(strip)),
  }));
  if (aircraft === 1 && places.length === 0 && lanes.length <= LIMITS.pathLanes && !hasBends(lanes, type)) {
    const kept = { id, ...alongLanes(task, rect, type, [], lanes) };
    // The lanes that a crew already has are given up only to mend something.
    if (kept.assignment && compareScores(flawsOf(task, kept), flawsOf(task, assignedRegions[0])) <= 0) return [kept];
    if (lanes.length > 0) relaid.push(id);
  }
  return assignedRegions.every(({ assignment }) => assignment)
    ? assignedRegions
    : `${type.name} cannot get to ${id} and back within its endurance.`;
}

/** @throws InputError */
export function recheckStations(input: RecheckInput): Plan {
  const { scenario, regions } = parseRecheck(input);
  if (scenario.method === "timetable")
    throw inputError(
      ["scenario", "method"],
      "The method is now Timetable, but this plan keeps a UAV over each subregion. Solve again.",
    );
  const site = siteOf(scenario);
  const task = taskOf(scenario, site, deadlineIn(Math.min(MAX_SECONDS, scenario.timeLimitSeconds)));
  if (!holdAll(task, regions))
    throw inputError(
      ["regions"],
      "The subregions do not fill the scenario's area. If the area has changed, solve again.",
    );
  const relaid: string[] = [];
  const results = regions.map((region) => assignedRegionsOf(task, region, relaid));
  const issues = results.flatMap((result, i): Issue[] =>
    typeof result === "string" ? [{ path: ["regions", i, "uav"], message: result }] : [],
  );
  if (issues.length > 0) throw new InputError(issues);
  const assignedRegions = (results as NamedRegion[][])
    .flat()
    .map((assigned) => smoothed(task, polished(task, assigned)));
  checkRegionCount(assignedRegions.length);
  const plan: Plan = { ...planOf(scenario, site, task, assignedRegions, [], deadlineIn(MAX_SECONDS)), rechecked: true };
  verify(plan, task, []);
  const { notes, warnings } = planRemarks(plan, task);
  if (relaid.length > 0)
    notes.push(`${listed(relaid)} got new lanes, since the old ones do worse in this wind and scenario.`);
  const changed = plan.regions.filter(({ id, lanes }) => {
    const given = regions.find((region) => region.id === id)?.lanes;
    return plan.version === 3 && given && !relaid.includes(id) && given.length !== lanes.length;
  });
  if (changed.length > 0)
    notes.push(
      `${listed(changed.map(({ id }) => id))} got a new path, since bends are laid out afresh for each wind and scenario.`,
    );
  return { ...plan, notes: [...plan.notes, ...notes], warnings: [...plan.warnings, ...warnings] };
}

/** Whether a plan was solved from this scenario, as far as the plan records it. */
export function stationAnswers(plan: Plan, scenario: Scenario): boolean {
  const site = siteOf(scenario);
  const own = planOf(scenario, site, taskOf(scenario, site), []);
  return basisOf(plan) === basisOf(own);
}
