/** What each method minimises, and how far a plan may be from the best. */
import type { Method } from "../scenario/scenario";
import type { Plan } from "./plan";

export const isJoint = (method: Method): boolean => method === "fewest-aircraft" || method === "cheapest-fleet";

/** What the plan's method minimises, and so what its `lowerBound` bounds. */
export function objectiveOf(plan: Pick<Plan, "method" | "cost" | "cutLengthKm"> & { regions: unknown[] }): number {
  if (plan.method === "fewest-aircraft") return plan.regions.length;
  return plan.method === "cheapest-fleet" ? plan.cost : plan.cutLengthKm;
}

/** The share of `best` that a better plan could save at most. */
export const gapOf = (best: number, lowerBound: number): number => (best > 0 ? Math.max(0, 1 - lowerBound / best) : 0);
