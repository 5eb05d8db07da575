/** What is proven of a plan, and on what terms. */
import { type Alternative, isJoint, objectiveOf, type Plan } from "../../model";
import type { Outcome } from "../methods";
import type { Places } from "../site";

type Proof = Pick<Plan, "status" | "lowerBound">;

/** Merging lets points lie inside regions, so a bound on cuts through them lapses. */
function proofOf(plan: Plan, { proven, lowerBound, watches, beforeMerge = watches }: Outcome): Proof {
  const wasMerged = watches.length < beforeMerge.length;
  if (proven && !wasMerged) return { status: "optimal", lowerBound: objectiveOf(plan) };
  const applies = isJoint(plan.method) || !wasMerged;
  return { status: "feasible", lowerBound: applies ? Math.min(lowerBound, objectiveOf(plan)) : 0 };
}

const beats = ({ method, regions, cost }: Alternative, plan: Plan): boolean =>
  method !== plan.method && (method === "fewest-aircraft" ? regions < plan.regions.length : cost < plan.cost - 1e-9);

export function claimsOf(plan: Plan, outcome: Outcome, { moved }: Places): Partial<Plan> {
  const { stopped, splitCount, alternatives } = outcome;
  return {
    ...proofOf(plan, outcome),
    ...(stopped && { stopped }),
    ...(splitCount > 0 && { splitRegions: splitCount }),
    ...((plan.frame.rotationDeg !== 0 || (moved && !isJoint(plan.method))) && { refined: true }),
    alternatives: alternatives.filter((other) => beats(other, plan)),
  };
}
