/** What a plan's reader must know, and what would mend it. Settings go by their sheet label and their field name. */
import { airframesOf, meetsLimits, mostRegions, postingOf, reachKm, type Watch } from "./fleet/posting";
import { areaOf, heightOf, type Rect, widthOf } from "./geometry";
import { couldMeet } from "./joint/shapes";
import { LIMITS } from "./limits";
import { leastBy, maxOf, minOf, sumOf } from "./lists";
import { type Mission, withoutStockLimits } from "./mission";
import type { Plan } from "./plan";
import { counted, figure, hours, listed, roundedUp } from "./words";

const names = (items: { id: string }[]): string => listed(items.map((item) => item.id));
const isOrAre = (items: unknown[]): string => (items.length === 1 ? "is" : "are");

function* misses(plan: Plan, mission: Mission): Generator<string> {
  const late = plan.regions.filter((region) => region.uav !== null && !region.meetsLimit);
  if (late.length > 0) {
    const worst = hours(maxOf(late, (region) => region.revisitHours ?? 0));
    const cause =
      mission.asThesis && !plan.rechecked ? " The thesis's estimate counts part lanes; whole lanes take longer." : "";
    const help = plan.rechecked
      ? "Choose a faster type or add an aircraft"
      : mission.asThesis
        ? "Use another method"
        : "Add faster or more UAVs";
    yield `${names(late)} ${isOrAre(late)} over the ${figure(mission.limitHours)} h limit as flown.${cause} ${help}, or allow ${worst}.`;
  }
  const unwatched = plan.regions.filter((region) => region.uav === null);
  if (unwatched.length > 0) {
    const share = figure((100 * sumOf(unwatched, areaOf)) / areaOf(mission.area));
    yield `${names(unwatched)} (${share}% of the area) ${isOrAre(unwatched)} not watched. ${whyUnwatched(plan, mission, unwatched)}`.trim();
  }
  const urgent = plan.points.filter((point) => !point.meetsLimit && point.limitHours < mission.limitHours);
  if (urgent.length > 0) {
    const times = urgent.map(
      (p) =>
        `${p.id} (${p.revisitHours === null ? "not watched" : hours(p.revisitHours)} against ${figure(p.limitHours)} h)`,
    );
    const help = mission.asThesis ? "Use another method" : "Add a faster UAV type or more stock";
    yield `Points that miss their own limit: ${listed(times)}. ${help}, or ease those limits.`;
  }
  const tightest = Math.min(
    mission.limitHours,
    minOf(mission.urgent, (point) => point.limitHours),
  );
  if (!plan.meetsLimits && !mission.fleet.some((type) => couldMeet(type, tightest)))
    yield `No UAV can meet a limit of ${figure(tightest)} h, because one turn takes that long or longer.`;
}

function whyUnwatched(plan: Plan, mission: Mission, regions: Rect[]): string {
  if (plan.rechecked) return "";
  const inStock = mission.fleet.filter((type) => mostRegions(type, mission.missionHours) > 0);
  const inReach = (rect: Rect): boolean =>
    inStock.some((type) => {
      const posting = postingOf(mission, rect, type);
      return posting && (mission.asThesis || posting.withinRadius);
    });
  const which = inStock.length < mission.fleet.length ? "type in stock" : "type";
  if (mission.bases.length > 0 && inStock.length > 0 && !regions.every(inReach))
    return `No ${which} reaches more than ${figure(maxOf(inStock, reachKm))} km from a base. Add a base nearer to it.`;
  const needed = maxOf(regions, (rect) =>
    minOf(mission.fleet, (type) => postingOf(mission, rect, type)?.estimateHours ?? Infinity),
  );
  if (!mission.asThesis || needed <= mission.limitHours) return "There are not enough aircraft in stock.";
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
export const planWarnings = (plan: Plan, mission: Mission): string[] => [...misses(plan, mission), ...logistics(plan)];

export const splitWarning = (count: number): string =>
  `${counted(count, "subregion")} had to be split, because no UAV in stock could fly the whole within its radius and the limits.`;

/** Regions no wider than the narrowest swath, and far thinner than the rest. */
export function sliverWarnings({ regions }: Plan, { area, fleet }: Mission): string[] {
  const thinKm = Math.min(
    minOf(fleet, (type) => type.swathKm),
    0.1 * Math.sqrt(areaOf(area) / regions.length),
  );
  const thickness = (rect: Rect): number => Math.min(widthOf(rect), heightOf(rect));
  const slivers = regions.filter((region) => thickness(region) <= thinKm);
  if (slivers.length === 0) return [];
  const km = figure(roundedUp(maxOf(slivers, thickness)));
  return [
    `${names(slivers)} ${slivers.length === 1 ? "is a sliver" : "are slivers"}, ${km} km wide at most, between points that are nearly in line. ` +
      `Set Snap (snapKm) to ${km} km to line them up, or turn on Merge (merge).`,
  ];
}

/** How many more airframes would meet the limits: of one type if one will do, the cheapest. */
export function stockWarnings(mission: Mission, withFleet: (mission: Mission) => Watch[]): string[] {
  const limited = mission.fleet.filter((type) => type.stock < Infinity);
  const lacking = (trial: Mission): { name: string; more: number; cost: number }[][] => {
    const watches = withFleet(trial);
    const short = limited
      .map((type) => ({ ...type, more: airframesOf(watches, type) - type.stock }))
      .filter(({ more }) => more > 0);
    return short.length > 0 && meetsLimits(trial, watches) ? [short] : [];
  };
  const singly = limited.slice(-5).flatMap((freed) =>
    lacking({
      ...mission,
      fleet: mission.fleet.map((type) => (type === freed ? { ...type, stock: Infinity } : type)),
    }),
  );
  const remedies = singly.length > 0 || limited.length < 2 ? singly : lacking(withoutStockLimits(mission));
  if (remedies.length === 0) return [];
  const remedy = leastBy(remedies, (short) => sumOf(short, ({ more, cost }) => more * cost));
  const more = listed(remedy.map(({ name, more }) => `${counted(more, "more airframe")} of ${name}`));
  return [`The stock is too small. With ${more}, the limits can be met.`];
}
