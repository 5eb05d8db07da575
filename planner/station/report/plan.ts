/** Writes regions and their aircraft out as a plan: lanes, the points' times, the order list and the schedule. */
import {
  bareRect,
  c17LoadsOf,
  carriedOver,
  cornersOf,
  cutLength,
  type Flight,
  flightOf,
  type Frame,
  groupBy,
  isAboveCeiling,
  isOnEarth,
  isPatrol,
  latLonOf,
  overlap,
  type Plan,
  type PlanPoint,
  type PlanRegion,
  type Rect,
  revisitHoursAt,
  type Scenario,
  scheduleOf,
  stationFiguresOf,
  type StationMethod,
  type Visit,
  within,
} from "../../../model";
import { withSight } from "../../check";
import { deadlineIn } from "../../engines";
import type { Site, SitePoint, UrgentPlace } from "../../site";
import {
  altitudeOffsets,
  type AssignedRegion,
  checkLaneCount,
  costOfRegions,
  orderOf,
  windMarginKmh,
  withSorties,
} from "../fleet";
import type { Task } from "../task";
import { borderLength, rectsAt, tiles } from "./cuts";

export type NamedRegion = AssignedRegion & Pick<PlanRegion, "id" | "partOf">;

/** S1, S2, ... as a page is read: from the top left. Patrols come last. */
export const named = (assignedRegions: AssignedRegion[]): NamedRegion[] =>
  assignedRegions
    .toSorted(
      (a, b) => Number(isPatrol(a.rect)) - Number(isPatrol(b.rect)) || b.rect.y1 - a.rect.y1 || a.rect.x0 - b.rect.x0,
    )
    .map((assigned, i) => ({ ...assigned, id: `S${i + 1}` }));

/** A place that one aircraft has to itself is named once. Otherwise each of its parts is. */
const visitsOf = (places: UrgentPlace[], all: UrgentPlace[]): Visit[] =>
  [...groupBy(places, ({ id }) => id)].flatMap(([id, own]) =>
    own.length === all.filter((place) => place.id === id).length
      ? { id }
      : own.map(({ box }) => ({ id, part: bareRect(box) })),
  );

function regionOf(
  { id, partOf, rect, assignment }: NamedRegion,
  { limitHours, urgent }: Task,
  offsetM: number,
  frame: Frame,
): PlanRegion {
  const heightM = assignment?.type.altitudeM;
  return {
    id,
    ...(partOf !== undefined && { partOf }),
    ...bareRect(rect),
    uav: assignment?.type.name ?? null,
    revisitHours: assignment?.sweep.revisitHours ?? null,
    estimateHours: assignment?.estimateHours ?? null,
    meetsLimit: assignment !== undefined && within(assignment.sweep.revisitHours, limitHours),
    withinRadius: assignment?.sweep.withinRadius ?? true,
    sorties: assignment?.sorties ?? 0,
    airframes: assignment?.airframes ?? 0,
    ...(assignment?.sweep.base && { base: assignment.sweep.base.id }),
    transitHours: assignment?.sweep.transitHours ?? 0,
    onStationHours: assignment?.onStationHours ?? 0,
    altitudeOffsetM: offsetM,
    ...(heightM !== undefined && { altitudeM: heightM + offsetM }),
    ...(isOnEarth(frame) && { corners: cornersOf(rect).map((corner) => latLonOf(frame, corner)) }),
    ...(assignment?.sweep.course() ?? { lanes: [] }),
    ...(assignment?.visits.length ? { visits: visitsOf(assignment.visits, urgent) } : {}),
  };
}

/** `flights` are those of the regions that touch it. A point on a border gets the best of their times. */
function pointOf({ freeKm: _, ...point }: SitePoint, flights: [PlanRegion, Flight][]): PlanPoint {
  let best: Pick<PlanPoint, "revisitHours" | "region"> = { revisitHours: null, region: null };
  for (const [region, flight] of flights) {
    const revisitHours = Math.min(revisitHoursAt(flight, point), region.revisitHours ?? Infinity);
    if (revisitHours < (best.revisitHours ?? Infinity)) best = { revisitHours, region: region.id };
  }
  return { ...point, ...best, meetsLimit: within(best.revisitHours ?? Infinity, point.limitHours) };
}

function cutLengthOf(area: Rect, regions: Rect[], idle: Rect[]): number {
  const all = [...regions, ...idle.filter((rect) => !regions.some((region) => overlap(region, rect)))];
  return tiles(area, all) ? cutLength(area, all) : borderLength(area, all);
}

/**
 * A plan with no claims yet: nothing proven, and only the site's own notes and warnings. `idle` are the rectangles of a
 * partition that hold nothing to watch.
 */
export function planOf(
  scenario: Scenario,
  site: Site,
  task: Task,
  assignedRegions: NamedRegion[],
  idle: Rect[] = [],
  deadline = deadlineIn(Infinity),
): Plan {
  checkLaneCount(assignedRegions);
  const offsets = altitudeOffsets(assignedRegions, scenario.altitudeStepM);
  const regions = assignedRegions.map((assigned, i) => regionOf(assigned, task, offsets[i], site.frame));
  const flights = assignedRegions.flatMap(({ assignment }, i): [PlanRegion, Flight][] =>
    assignment && regions[i].route ? [[regions[i], flightOf(regions[i].lanes, assignment.type)]] : [],
  );
  const touching = rectsAt(
    flights.map(([region]) => region),
    site.points,
  );
  const points = site.points.map((point, i) =>
    pointOf(
      point,
      touching[i].map((r) => flights[r]),
    ),
  );

  const plan: Plan = {
    version: 1,
    method: scenario.method as StationMethod,
    area: { width: site.area.x1, height: site.area.y1 },
    frame: site.frame,
    status: "feasible",
    lowerBound: 0,
    cutLengthKm: cutLengthOf(
      site.area,
      regions.filter((region) => !isPatrol(region)),
      idle,
    ),
    cost: costOfRegions(assignedRegions),
    solveSeconds: 0,
    maxRevisitHours: task.limitHours,
    missionHours: task.missionHours,
    fleet: task.fleet.map(({ swathKm, levelSwathKm }, i) => ({
      ...scenario.fleet[i],
      swathKm,
      ...(levelSwathKm && { levelSwathKm }),
    })),
    ...carriedOver(scenario),
    meetsLimits: [...regions, ...points].every((item) => item.meetsLimit),
    regions,
    points,
    bases: site.bases,
    order: [],
    alternatives: [],
    notes: [...site.notes],
    warnings: [...site.warnings],
  };
  const seen = site.ground ? { ...withSight(plan, site.ground), altitudeStepM: scenario.altitudeStepM } : plan;
  const settled = withSorties(seen, deadline);
  const order = orderOf(settled.regions, task, scenario.sparesConfidencePercent / 100);
  const [c17Loads, schedule] = [c17LoadsOf(order), scheduleOf(settled)];
  const found = settled.meetsLimits ? windMarginKmh(task, assignedRegions, deadline) : undefined;
  // Other winds are tried on straight lanes, which may be late where a path that looks in its turns is not.
  const margin = settled.version === 3 && found === 0 ? undefined : found;
  return {
    ...settled,
    meetsLimits: settled.meetsLimits && !isAboveCeiling(settled),
    ...stationFiguresOf({ ...settled, order, schedule }),
    ...(margin !== undefined && { windMarginKmh: margin }),
    order,
    ...(c17Loads !== undefined && { c17Loads }),
    ...(schedule && { schedule }),
  };
}
