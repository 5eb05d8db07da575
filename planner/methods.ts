/** Runs the scenario's method: from places and a mission to regions with aircraft over them. */
import type { Solver } from "./engines/program";
import { assign } from "./fleet/assign";
import { costOfWatches, type Watch } from "./fleet/posting";
import { cutLength, type Position, type Rect } from "./geometry";
import { planJointly, quickWatches } from "./joint";
import { type Aim, meets, type Staffed } from "./joint/search";
import { assignWithSplits, type Split } from "./joint/split";
import { minOf } from "./lists";
import type { Mission } from "./mission";
import { type Goal, type Partition, partition } from "./partition";
import type { Progress } from "./plan";
import type { Method } from "./schema";

export interface Outcome extends Split {
  lowerBound: number;
  proven: boolean;
  /** The method's quickest answer for the same ground with another fleet, to tell what more stock would do. */
  withFleet(mission: Mission): Watch[];
}

export interface Work {
  mission: Mission;
  places: Position[];
  /** For the method's search. */
  solver: Solver;
  /** For the steps after it, which get a little time of their own. */
  finisher(): Solver;
  report(progress: Pick<Progress, "regions" | "best" | "lowerBound">): void;
}

function pointsOnBorders(goal: Goal, { mission, places, solver, finisher, report }: Work): Outcome {
  let best: Partition | undefined;
  for (best of partition(mission.area, places, goal, solver))
    report({
      regions: best.regions.length,
      best: cutLength(mission.area, best.regions),
      lowerBound: best.lowerBoundKm,
    });
  const { regions, lowerBoundKm, proven } = best as Partition;
  const staff = (own: Mission): Split =>
    own.asThesis
      ? { watches: assign(own, regions, finisher()), splitCount: 0 }
      : assignWithSplits(own, regions, finisher());
  const staffed = staff(mission);
  const lowerBound = Math.min(lowerBoundKm, cutLength(mission.area, regions));
  return { ...staffed, lowerBound, proven: proven && staffed.splitCount === 0, withFleet: (own) => staff(own).watches };
}

/** The other two methods' layouts, unless they have too many regions to win. */
function* rivalLayouts(aim: Aim, best: Staffed, { mission, places, solver }: Work): Generator<Rect[]> {
  const least = aim === "count" ? 1 : minOf(mission.fleet, (type) => type.cost);
  for (const goal of ["count", "length"] as const) {
    let last: Partition | undefined;
    for (last of partition(mission.area, places, goal, solver))
      if (goal === "count" && meets(best) && last.regions.length * least > best.score[2]) return;
    if (!last || solver.deadline.passed()) return;
    if (goal === "length") yield last.regions;
    else
      yield assignWithSplits({ ...mission, prefer: "least-capable" }, last.regions, solver).watches.map((w) => w.rect);
  }
}

function cutsAnywhere(aim: Aim, work: Work): Outcome {
  const { mission, solver, finisher, report } = work;
  let outcome: Outcome | undefined;
  for (const plan of planJointly(mission, aim, (best) => rivalLayouts(aim, best, work), solver)) {
    const { watches, lowerBound } = plan;
    report({ regions: watches.length, best: aim === "count" ? watches.length : costOfWatches(watches), lowerBound });
    outcome = { ...plan, splitCount: 0, withFleet: (own) => quickWatches(own, aim, finisher()) };
  }
  return outcome as Outcome;
}

export const METHOD_RUNNERS: Record<Method, (work: Work) => Outcome> = {
  thesis: (work) => pointsOnBorders("length", work),
  "fewest-regions": (work) => pointsOnBorders("count", work),
  "fewest-aircraft": (work) => cutsAnywhere("count", work),
  "cheapest-fleet": (work) => cutsAnywhere("cost", work),
};
