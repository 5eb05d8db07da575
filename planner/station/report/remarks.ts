/** The notes and warnings of a solve: what its method changed, and which settings or stock would help. */
import {
  areaOf,
  counted,
  figure,
  heightOf,
  idsListed,
  InputError,
  isJoint,
  isPatrol,
  leastBy,
  listed,
  maxOf,
  minOf,
  type Plan,
  type Rect,
  roundedUp,
  sumOf,
  widthOf,
} from "../../../model";
import { type Deadline, unlessLate } from "../../engines";
import type { Places } from "../../site";
import { airframesOf, type AssignedRegion, costOfRegions, meetsLimits } from "../fleet";
import type { Outcome } from "../search";
import { type Task, withoutStockLimits } from "../task";
import { planRemarks } from "./warnings";

function mergeNote(before: AssignedRegion[], after: AssignedRegion[]): string {
  if (after.length === before.length)
    return "Merge changed nothing: no neighbours can share one aircraft for the same cost.";
  const [from, to] = [before, after].map((assignedRegions) => figure(costOfRegions(assignedRegions)));
  return `Merge joined ${before.length} subregions into ${after.length}, and took the cost from ${from} to ${to}. Some points now lie inside subregions.`;
}

const splitWarning = (count: number): string =>
  `${counted(count, "subregion")} had to be split, because no UAV in stock could fly the whole within its radius and the limits.`;

/** Regions no wider than the narrowest swath, and far thinner than the rest. */
function sliverWarnings({ regions }: Plan, { area, fleet }: Task): string[] {
  const thinKm = Math.min(
    minOf(fleet, (type) => type.swathKm),
    0.1 * Math.sqrt(areaOf(area) / regions.length),
  );
  const thickness = (rect: Rect): number => Math.min(widthOf(rect), heightOf(rect));
  const slivers = regions.filter((region) => !isPatrol(region) && thickness(region) <= thinKm);
  if (slivers.length === 0) return [];
  const km = figure(roundedUp(maxOf(slivers, thickness)));
  return [
    `${idsListed(slivers)} ${slivers.length === 1 ? "is a sliver" : "are slivers"}, ${km} km wide at most, between points that are nearly in line. ` +
      `Set Snap (snapKm) to ${km} km to line them up, or turn on Merge (merge).`,
  ];
}

/** How many more airframes would meet the limits: of one type if one will do, the cheapest. */
function stockWarnings(task: Task, withFleet: (task: Task) => AssignedRegion[]): string[] {
  const limited = task.fleet.filter((type) => type.stock < Infinity);
  const lacking = (trial: Task): { name: string; more: number; cost: number }[][] => {
    const assignedRegions = withFleet(trial);
    const short = limited
      .map((type) => ({ ...type, more: airframesOf(assignedRegions, type) - type.stock }))
      .filter(({ more }) => more > 0);
    return short.length > 0 && meetsLimits(trial, assignedRegions) ? [short] : [];
  };
  const singly = limited.slice(-5).flatMap((freed) =>
    lacking({
      ...task,
      fleet: task.fleet.map((type) => (type === freed ? { ...type, stock: Infinity } : type)),
    }),
  );
  const remedies = singly.length > 0 || limited.length < 2 ? singly : lacking(withoutStockLimits(task));
  if (remedies.length === 0) return [];
  const remedy = leastBy(remedies, (short) => sumOf(short, ({ more, cost }) => more * cost));
  const more = listed(remedy.map(({ name, more }) => `${counted(more, "more airframe")} of ${name}`));
  return [`The stock is too small. With ${more}, the limits can be met.`];
}

export const mayLackStock = (plan: Plan, { fleet }: Task): boolean =>
  !plan.meetsLimits && fleet.some(({ stock }) => stock < Infinity);

/** A search with more stock can take far longer than the plan's own did, so it is given up at the deadline. */
export function stockAdvice(task: Task, { withFleet }: Outcome, deadline: Deadline): string[] {
  try {
    return unlessLate(deadline, () => stockWarnings(task, (trial) => withFleet(trial, deadline))) ?? [];
  } catch (error) {
    // More stock would make a plan too large to compute. The plan in hand still stands.
    if (error instanceof InputError) return [];
    throw error;
  }
}

export function remarksOn(
  plan: Plan,
  task: Task,
  outcome: Outcome,
  places: Places,
  advice: string[],
): Pick<Plan, "notes" | "warnings"> {
  const { assignedRegions, beforeMerge, splitCount, onBorders } = outcome;
  const own = planRemarks(plan, task);
  return {
    notes: [
      ...plan.notes,
      ...own.notes,
      ...(isJoint(plan.method) ? [] : places.notes),
      ...(beforeMerge ? [mergeNote(beforeMerge, assignedRegions)] : []),
    ],
    warnings: [
      ...own.warnings,
      ...advice,
      ...plan.warnings,
      ...places.warnings,
      ...(splitCount > 0 ? [splitWarning(splitCount)] : onBorders ? sliverWarnings(plan, task) : []),
    ],
  };
}
