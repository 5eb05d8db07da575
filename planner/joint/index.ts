/** The methods `fewest-aircraft` and `cheapest-fleet`: regions and types chosen together, with cuts anywhere. */
import type { Solver } from "../engines/program";
import { assign } from "../fleet/assign";
import { costOfWatches, isTimely, type Watch } from "../fleet/posting";
import type { Rect } from "../geometry";
import type { AircraftType, Mission } from "../mission";
import type { Alternative } from "../plan";
import { fleetBounds } from "./bound";
import { nearestToLimits } from "./mend";
import { type Aim, better, bestOf, type Effort, FULL, meets, QUICK, scored, search, type Staffed } from "./search";
import { couldMeet } from "./shapes";

export interface JointPlan {
  watches: Watch[];
  /** On the aim's first figure, for plans that meet the limits. 0 if this one does not. */
  lowerBound: number;
  /** Both of the aim's figures are proven. */
  proven: boolean;
}

const one = (): number => 1;
const cost = (type: AircraftType): number => type.cost;

/** Without the points whose limit no type could meet in any region. The plan reports those as missed. */
const feasiblePart = (mission: Mission): Mission => ({
  ...mission,
  asThesis: false,
  prefer: "cheapest",
  urgent: mission.urgent.filter((point) => mission.fleet.some((type) => couldMeet(type, point.limitHours))),
});

/** Yields the best so far. `rivals` gives other methods' layouts, when told the best plan that they must beat. */
export function* planJointly(
  given: Mission,
  aim: Aim,
  rivals: (best: Staffed) => Iterable<Rect[]>,
  solver: Solver,
): Generator<JointPlan> {
  const mission = feasiblePart(given);
  const [first, second] = aim === "count" ? [one, cost] : [cost, one];
  const boundAt = fleetBounds(mission, solver);
  const bound = boundAt(first);
  const judged = (staffed: Staffed): JointPlan => {
    const [, , firstFigure, secondFigure] = staffed.score;
    const fits = meets(staffed) && mission.urgent.length === given.urgent.length;
    const reached = fits && firstFigure <= bound + 1e-9 * firstFigure;
    const proven = reached && secondFigure * (1 - 1e-9) <= boundAt(second, [first, firstFigure]);
    return { watches: staffed.watches, lowerBound: reached ? firstFigure : fits ? bound : 0, proven };
  };

  let best: Staffed | undefined;
  let nearest: Staffed | undefined;
  // The other aim's search runs too, so that neither method can be beaten by the other.
  function* attempts(effort: Effort): Generator<Watch[]> {
    for (const own of [aim, aim === "count" ? "cost" : "count"] as const)
      if (!best || !solver.deadline.passed())
        for (const { watches } of search(mission, own, effort, solver)) yield watches;
    if (effort === FULL) for (const layout of rivals(best as Staffed)) yield assign(mission, layout, solver);
  }
  // An infinite bound proves that the stock is too small, and then a full search would find nothing.
  for (const effort of bound < Infinity ? [QUICK, FULL] : [QUICK]) {
    for (const watches of attempts(effort)) {
      const attempt = scored(mission, aim, watches);
      if (best && better(best, attempt) === best) continue;
      const plan = judged((best = attempt));
      if (
        meets(best) ||
        !nearest ||
        (best.score[0] < nearest.score[0] && best.watches.every((watch) => !watch.posting || isTimely(mission, watch)))
      )
        yield plan;
      if (plan.proven) return;
    }
    // This comes before the full search, so that there is a good plan to return if time runs out in that.
    if (best && !meets(best) && !nearest) {
      nearest = nearestToLimits(mission, aim, best, solver);
      yield { watches: nearest.watches, lowerBound: 0, proven: false };
    }
  }
}

/** A short search. The full one starts with the same steps, so it does at least as well. */
export const quickWatches = (mission: Mission, aim: Aim, solver: Solver): Watch[] =>
  bestOf(feasiblePart(mission), aim, QUICK, solver).watches;

/** What each joint method is sure to reach while meeting the limits. */
export function quickAlternatives(given: Mission, solver: Solver): Alternative[] {
  const mission = { ...given, asThesis: false };
  const aims = ["count", "cost"] as const;
  const found = aims.flatMap((aim) => (solver.deadline.passed() ? [] : [quickWatches(mission, aim, solver)]));
  if (found.length === 0) return [];
  return aims.flatMap((aim) => {
    const best = found.map((watches) => scored(mission, aim, watches)).reduce(better);
    const method = aim === "count" ? "fewest-aircraft" : "cheapest-fleet";
    return meets(best) ? [{ method, regions: best.watches.length, cost: costOfWatches(best.watches) }] : [];
  });
}
