/** What is claimed of a plan, in words: how good it is known to be, and what another method would do. */
import {
  type AnyPlan,
  counted,
  figure,
  figuresOf,
  gapOf,
  isFlownPlan,
  isJoint,
  isTimetable,
  listed,
  type Method,
  METHOD_TRAITS,
  type Objective,
  objectiveOf,
  type Progress,
  roundedUp,
  stockOf,
} from "../../model";

export const percent = (share: number): string => `${figure(roundedUp(100 * share))}%`;

const OBJECTIVE_WORDS: Record<Objective, (value: number) => string> = {
  cutLengthKm: (km) => `${figure(km)} km of borders`,
  aircraft: (count) => counted(count, "aircraft", "aircraft"),
  fleetCost: (cost) => `a fleet that costs ${figure(cost)}`,
  cost: (cost) => `a cost of ${figure(cost)}`,
};

const measured = (method: Method, value: number): string => OBJECTIVE_WORDS[METHOD_TRAITS[method].objective](value);
const countsAircraft = (method: Method): boolean => METHOD_TRAITS[method].objective === "aircraft";

export function proofOf(plan: AnyPlan): string {
  if (plan.rechecked)
    return `${isTimetable(plan) ? "The routes and times were kept as they were" : "The aircraft are your own choice"}, so nothing is claimed about better plans.`;
  if (isTimetable(plan) && plan.replannedHours !== undefined)
    return "It was joined to what had been flown, so nothing is claimed about better plans.";
  if (isTimetable(plan) && plan.goal === "most-often")
    return "This is as often as the fleet was found to manage. It is not proven to be the best.";
  const terms = [
    ...(isFlownPlan(plan) && !isJoint(plan.method) ? ["the rectangle around the ground"] : []),
    ...("refined" in plan && plan.refined ? ["the points as turned, clustered or snapped"] : []),
  ];
  const refined = terms.length > 0 ? ` for ${listed(terms)}` : "";
  if (plan.status === "optimal") return `Proven optimal${refined}: ${METHOD_TRAITS[plan.method].proves}.`;
  const why = { "time-limit": "The time limit was reached. ", cancelled: "The search was cancelled. ", none: "" }[
    plan.stopped ?? "none"
  ];
  if ("splitRegions" in plan && plan.splitRegions)
    return `${why}Not proven to be the best, since subregions were split after the borders were drawn.`;
  if (plan.lowerBound === 0)
    return `${why}Not proven to be the best, and there is no bound on how much better a plan could be.`;
  const best = objectiveOf(plan);
  const gap = gapOf(best, plan.lowerBound);
  if (gap === 0 && isTimetable(plan))
    return `${why}No cheaper fleet can meet the limits. The flight hours are not proven to be the fewest.`;
  if (isTimetable(plan))
    return `${why}A cheaper fleet may exist, but none that costs less than ${figure(Math.floor(100 * plan.lowerBound) / 100)}.`;
  if (gap === 0)
    return `${why}No plan does with less than ${measured(plan.method, best)}. Its other figures are not proven to be the best.`;
  // Rounding a lower bound up would claim too much.
  const bound = countsAircraft(plan.method) ? Math.ceil(plan.lowerBound - 1e-9) : Math.floor(10 * plan.lowerBound) / 10;
  if (countsAircraft(plan.method))
    return `${why}It uses ${measured(plan.method, best)}. No plan can use fewer than ${figure(bound)}.`;
  if (isJoint(plan.method)) return `${why}A cheaper fleet may exist, but none that costs less than ${figure(bound)}.`;
  return `${why}Within ${percent(gap)} of the best possible${refined}: it has ${measured(plan.method, best)}, and no plan does with less than ${figure(bound)}.`;
}

/** A plan whose ground is seen this many times as often as asked is told of the timetable. */
const FAR_MORE_OFTEN = 2;

function timetableHint(plan: AnyPlan): string[] {
  const times = plan.maxRevisitHours / (figuresOf(plan).worstRevisitHours ?? Infinity);
  if (!isTimetable(plan) && !plan.meetsLimits && plan.fleet.some((type) => (stockOf(type) ?? Infinity) < Infinity))
    return [
      'If aircraft are short, the method "Timetable" sees urgent places first, and all other ground as often as it can.',
    ];
  return !isTimetable(plan) && plan.meetsLimits && times >= FAR_MORE_OFTEN && times < Infinity
    ? [
        `The ground is seen ${figure(Math.floor(times))} times as often as you asked. The method "Timetable" lands the UAVs when nothing is due, which saves flight hours and often airframes.`,
      ]
    : [];
}

export const alternativesOf = (plan: AnyPlan): string[] => [
  ...plan.alternatives.map(
    ({ method, regions, cost }) =>
      `The method "${METHOD_TRAITS[method].label}" meets the limits with ${counted(regions, "aircraft", "aircraft")} at a cost of ${figure(cost)}, or does better.`,
  ),
  ...timetableHint(plan),
];

export function progressInWords({ method, regions, best, lowerBound }: Progress): string {
  const size =
    countsAircraft(method) || method === "timetable"
      ? measured(method, best)
      : `${counted(regions, "subregion")}, ${measured(method, best)}`;
  return `Best so far: ${size}${lowerBound > 0 ? `, within ${percent(gapOf(best, lowerBound))} of the best possible` : ""}.`;
}
