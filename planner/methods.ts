/** Runs the scenario's method: from places and a mission to regions with aircraft over them. */
import type { Engine, Solver } from "./engines/program";
import { assign } from "./fleet/assign";
import { costOfWatches, type Watch } from "./fleet/posting";
import { cutLength, type Position, type Rect } from "./geometry";
import { type JointPlan, planJointly, quickWatches } from "./joint";
import { type Aim, meets, type Staffed } from "./joint/search";
import { assignWithSplits, type Split } from "./joint/split";
import { minOf } from "./lists";
import type { Mission } from "./mission";
import { type Goal, type Partition, partition } from "./partition";
import type { Progress } from "./plan";
import type { Method } from "./schema";
import type { Timing } from "./timing";

export interface Outcome extends Split {
  lowerBound: number;
  proven: boolean;
  /** The search was cut short, so another run may give another plan. */
  stopped: boolean;
  /** The method's quickest answer for the same ground with another fleet, to tell what more stock would do. */
  withFleet(mission: Mission, solver: Solver): Watch[];
}

export interface Work {
  mission: Mission;
  places: Position[];
  engine: Engine;
  timing: Timing;
  report(progress: Pick<Progress, "regions" | "best" | "lowerBound">): void;
}

function pointsOnBorders(goal: Goal, { mission, places, engine, timing, report }: Work): Outcome {
  const deadline = timing.partition(mission);
  let best: Partition | undefined;
  for (best of partition(mission.area, places, goal, { engine, deadline }))
    report({
      regions: best.regions.length,
      best: cutLength(mission.area, best.regions),
      lowerBound: best.lowerBoundKm,
    });
  const { regions, lowerBoundKm, proven } = best as Partition;
  const cutShort = !proven && deadline.passed();
  const staff = (own: Mission, solver: Solver): Split =>
    own.asThesis ? { watches: assign(own, regions, solver), splitCount: 0 } : assignWithSplits(own, regions, solver);
  const staffing = timing.staffing();
  const staffed = staff(mission, { engine, deadline: staffing });
  return {
    ...staffed,
    lowerBound: lowerBoundKm,
    proven: proven && staffed.splitCount === 0,
    stopped: cutShort || (staffed.splitCount > 0 && staffing.passed()),
    withFleet: (own, solver) => staff(own, solver).watches,
  };
}

/** The other two methods' layouts, unless they have too many regions to win. */
function* rivalLayouts(aim: Aim, best: Staffed, { mission, places }: Work, solver: Solver): Generator<Rect[]> {
  const least = aim === "count" ? 1 : minOf(mission.fleet, (type) => type.cost);
  for (const goal of solver.deadline.passed() ? [] : (["count", "length"] as const)) {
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
  const { mission, engine, timing, report } = work;
  const solver = { engine, deadline: timing.search };
  let best: JointPlan | undefined;
  for (best of planJointly(mission, aim, (toBeat) => rivalLayouts(aim, toBeat, work, solver), solver)) {
    const { watches, lowerBound } = best;
    report({ regions: watches.length, best: aim === "count" ? watches.length : costOfWatches(watches), lowerBound });
  }
  const plan = best as JointPlan;
  const stopped = !plan.proven && solver.deadline.passed();
  return { ...plan, stopped, splitCount: 0, withFleet: (own, finisher) => quickWatches(own, aim, finisher) };
}

export const METHOD_RUNNERS: Record<Method, (work: Work) => Outcome> = {
  thesis: (work) => pointsOnBorders("length", work),
  "fewest-regions": (work) => pointsOnBorders("count", work),
  "fewest-aircraft": (work) => cutsAnywhere("count", work),
  "cheapest-fleet": (work) => cutsAnywhere("cost", work),
};
