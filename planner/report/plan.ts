/** Writes regions and their aircraft out as a plan: lanes, the points' times, the order list and the schedule. */
import {
  bareRect,
  cornersOf,
  cutLength,
  type Flight,
  flightOf,
  type Frame,
  groupBy,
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
  touches,
  type Visit,
} from "../../model";
import { deadlineIn } from "../engines";
import {
  altitudeOffsets,
  c17LoadsOf,
  checkLaneCount,
  costOfWatches,
  orderOf,
  type Watch,
  windMarginKmh,
} from "../fleet";
import { within } from "../flight";
import type { Site, SitePoint, UrgentPlace } from "../site";
import { withSorties } from "../sorties";
import type { Task } from "../task";
import { borderLength, tiles } from "./cuts";
import { withSight } from "./sight";

export type NamedWatch = Watch & Pick<PlanRegion, "id" | "partOf">;

/** S1, S2, ... as a page is read: from the top left. Patrols come last. */
export const named = (watches: Watch[]): NamedWatch[] =>
  watches
    .toSorted(
      (a, b) => Number(isPatrol(a.rect)) - Number(isPatrol(b.rect)) || b.rect.y1 - a.rect.y1 || a.rect.x0 - b.rect.x0,
    )
    .map((watch, i) => ({ ...watch, id: `S${i + 1}` }));

/** A place that one aircraft has to itself is named once. Otherwise each of its parts is. */
const visitsOf = (places: UrgentPlace[], all: UrgentPlace[]): Visit[] =>
  [...groupBy(places, ({ id }) => id)].flatMap(([id, own]) =>
    own.length === all.filter((place) => place.id === id).length
      ? { id }
      : own.map(({ box }) => ({ id, part: bareRect(box) })),
  );

function regionOf(
  { id, partOf, rect, posting }: NamedWatch,
  { limitHours, urgent }: Task,
  offsetM: number,
  frame: Frame,
): PlanRegion {
  const heightM = posting?.type.altitudeM;
  return {
    id,
    ...(partOf !== undefined && { partOf }),
    ...bareRect(rect),
    uav: posting?.type.name ?? null,
    revisitHours: posting?.sweep.revisitHours ?? null,
    estimateHours: posting?.estimateHours ?? null,
    meetsLimit: posting !== undefined && within(posting.sweep.revisitHours, limitHours),
    withinRadius: posting?.sweep.withinRadius ?? true,
    sorties: posting?.sorties ?? 0,
    airframes: posting?.airframes ?? 0,
    ...(posting?.sweep.base && { base: posting.sweep.base.id }),
    transitHours: posting?.sweep.transitHours ?? 0,
    onStationHours: posting?.onStationHours ?? 0,
    altitudeOffsetM: offsetM,
    ...(heightM !== undefined && { altitudeM: heightM + offsetM }),
    ...(isOnEarth(frame) && { corners: cornersOf(rect).map((corner) => latLonOf(frame, corner)) }),
    ...(posting?.sweep.course() ?? { lanes: [] }),
    ...(posting?.visits.length ? { visits: visitsOf(posting.visits, urgent) } : {}),
  };
}

/** A point on a border gets the best time of the regions that touch it. */
function pointOf({ freeKm: _, ...point }: SitePoint, flights: [PlanRegion, Flight][]): PlanPoint {
  let best: Pick<PlanPoint, "revisitHours" | "region"> = { revisitHours: null, region: null };
  for (const [region, flight] of flights) {
    if (!touches(region, point)) continue;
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
  watches: NamedWatch[],
  idle: Rect[] = [],
  deadline = deadlineIn(Infinity),
): Plan {
  checkLaneCount(watches);
  const offsets = altitudeOffsets(watches, scenario.altitudeStepM);
  const regions = watches.map((watch, i) => regionOf(watch, task, offsets[i], site.frame));
  const flights = watches.flatMap(({ posting }, i): [PlanRegion, Flight][] =>
    posting && regions[i].route ? [[regions[i], flightOf(regions[i].lanes, posting.type)]] : [],
  );
  const points = site.points.map((point) => pointOf(point, flights));

  const plan: Plan = {
    version: 1,
    method: scenario.method,
    area: { width: site.area.x1, height: site.area.y1 },
    frame: site.frame,
    status: "feasible",
    lowerBound: 0,
    cutLengthKm: cutLengthOf(
      site.area,
      regions.filter((region) => !isPatrol(region)),
      idle,
    ),
    cost: costOfWatches(watches),
    solveSeconds: 0,
    maxRevisitHours: task.limitHours,
    missionHours: task.missionHours,
    fleet: scenario.fleet.map((type, i) => ({ ...type, swathKm: task.fleet[i].swathKm })),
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
  const settled = { ...seen, ...withSorties(seen, deadline) };
  const order = orderOf(settled.regions, task, scenario.sparesConfidencePercent / 100);
  const [c17Loads, schedule] = [c17LoadsOf(order), scheduleOf(settled)];
  const margin = settled.meetsLimits ? windMarginKmh(task, watches, deadline) : undefined;
  return {
    ...settled,
    ...(margin !== undefined && { windMarginKmh: margin }),
    order,
    ...(c17Loads !== undefined && { c17Loads }),
    ...(schedule && { schedule }),
  };
}
