/** What a plan's reader must know, and what would mend it. Settings go by their sheet label and their field name. */
import { areaOf, counted, figure, hours, LIMITS, listed, maxOf, minOf, type Plan, type Rect, sumOf } from "../../model";
import { mostRegions, postingOf } from "../fleet";
import { reachKm } from "../flight";
import type { Task } from "../task";

export const names = (items: { id: string }[]): string => listed(items.map((item) => item.id));
const isOrAre = (items: unknown[]): string => (items.length === 1 ? "is" : "are");

function* misses(plan: Plan, task: Task): Generator<string> {
  const late = plan.regions.filter((region) => region.uav !== null && !region.meetsLimit);
  if (late.length > 0) {
    const worst = hours(maxOf(late, (region) => region.revisitHours ?? 0));
    const cause =
      task.asThesis && !plan.rechecked ? " The thesis's estimate counts part lanes; whole lanes take longer." : "";
    const help = plan.rechecked
      ? "Choose a faster type or add an aircraft"
      : task.asThesis
        ? "Use another method"
        : "Add faster or more UAVs";
    yield `${names(late)} ${isOrAre(late)} over the ${figure(task.limitHours)} h limit as flown.${cause} ${help}, or allow ${worst}.`;
  }
  const unwatched = plan.regions.filter((region) => region.uav === null);
  if (unwatched.length > 0) {
    const share = figure((100 * sumOf(unwatched, areaOf)) / areaOf(task.area));
    yield `${names(unwatched)} (${share}% of the area) ${isOrAre(unwatched)} not watched. ${whyUnwatched(plan, task, unwatched)}`.trim();
  }
  const urgent = plan.points.filter((point) => !point.meetsLimit && point.limitHours < task.limitHours);
  if (urgent.length > 0) {
    const times = urgent.map(
      (p) =>
        `${p.id} (${p.revisitHours === null ? "not watched" : hours(p.revisitHours)} against ${figure(p.limitHours)} h)`,
    );
    const help = task.asThesis ? "Use another method" : "Add a faster UAV type or more stock";
    yield `Points that miss their own limit: ${listed(times)}. ${help}, or ease those limits.`;
  }
  const tightest = Math.min(
    task.limitHours,
    minOf(task.urgent, (point) => point.limitHours),
  );
  if (!plan.meetsLimits && !task.fleet.some((type) => task.flight.couldMeet(type, tightest)))
    yield `No UAV can meet a limit of ${figure(tightest)} h, because one turn takes that long or longer.`;
}

function whyUnwatched(plan: Plan, task: Task, regions: Rect[]): string {
  if (plan.rechecked) return "";
  const inStock = task.fleet.filter((type) => mostRegions(type, task.missionHours) > 0);
  const inReach = (rect: Rect): boolean =>
    inStock.some((type) => {
      const posting = postingOf(task, rect, type);
      return posting && (task.asThesis || posting.sweep.withinRadius);
    });
  const which = inStock.length < task.fleet.length ? "type in stock" : "type";
  if (task.bases.length > 0 && inStock.length > 0 && !regions.every(inReach))
    return `No ${which} reaches more than ${figure(maxOf(inStock, reachKm))} km from a base. Add a base nearer to it.`;
  const needed = maxOf(regions, (rect) =>
    minOf(task.fleet, (type) => postingOf(task, rect, type)?.estimateHours ?? Infinity),
  );
  if (!task.asThesis || needed <= task.limitHours) return "There are not enough aircraft in stock.";
  return `By the thesis's estimate no type is fast enough. Use another method, which splits subregions, or allow ${hours(needed)}.`;
}

function* logistics(plan: Plan): Generator<string> {
  const far = plan.regions.filter((region) => !region.withinRadius);
  const help = plan.rechecked
    ? "Choose a type that reaches further."
    : "The thesis method ignores radius; the other methods respect it.";
  if (far.length > 0)
    yield `${names(far)} ${isOrAre(far)} beyond the radius of the UAV assigned, and cannot be flown as planned. ${help}`;
  for (const { uav, airframes, stock = Infinity, spare, sparesForConfidence = 0 } of plan.order) {
    if (airframes > stock)
      yield `The plan needs ${counted(airframes, "airframe")} of ${uav}, but the stock is ${stock}.`;
    if (sparesForConfidence > spare)
      yield `At its failure rate, ${uav} needs ${counted(sparesForConfidence, "spare")} for the chosen confidence, but the plan has ${spare}.`;
  }
  if (!plan.schedule)
    yield `There are more than ${figure(LIMITS.listedSorties)} sorties, so they are counted but not listed. Shorten the mission to list them.`;
}

/** Everything that can be read off the plan itself. */
export const planWarnings = (plan: Plan, task: Task): string[] => [...misses(plan, task), ...logistics(plan)];
