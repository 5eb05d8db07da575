/** Runs the scenario's method: from places and a task to regions with aircraft over them. */
import {
  cutLength,
  isPatrol,
  minOf,
  type Position,
  type Progress,
  type Rect,
  type StationMethod,
} from "../../../model";
import { earlierBy, type Engine, type Solver, startClock, type Timekeeper } from "../../engines";
import { assign, type AssignedRegion, costOfRegions } from "../fleet";
import {
  type Aim,
  assignWithSplits,
  type JointPlan,
  meets,
  planJointly,
  quickRegions,
  type ScoredRegions,
  type Split,
} from "../joint";
import { type Goal, type Partition, partition } from "../partition";
import type { Task } from "../task";
import type { Budget } from "./budget";

export interface Found extends Split {
  /** The partition's rectangles that hold nothing to watch. Their borders still count as cuts. */
  idle: Rect[];
  lowerBound: number;
  proven: boolean;
  /** The search was cut short, so another run may give another plan. */
  stopped: boolean;
  withFleet(task: Task, solver: Solver): AssignedRegion[];
}

export interface Work {
  task: Task;
  places: Position[];
  engine: Engine;
  budget: Budget;
  time: Timekeeper;
  report(progress: Pick<Progress, "regions" | "best" | "lowerBound">): void;
}

/** Giving the regions aircraft and checking the plan take about as long as so many first partitions, on any machine. */
const FIRSTS_TO_FINISH = 4;

function pointsOnBorders(goal: Goal, { task, places, engine, budget, time, report }: Work): Found {
  let reservedSeconds = 0;
  const deadline = earlierBy(budget.partition(task, places.length), () => reservedSeconds);
  const [partitions, clock] = [partition(task.area, places, goal, { engine, deadline }), startClock()];
  const reported = (own: Partition): Partition => {
    report({ regions: own.regions.length, best: cutLength(task.area, own.regions), lowerBound: own.lowerBoundKm });
    return own;
  };
  let best = reported(time.needed(() => partitions.next().value));
  reservedSeconds = FIRSTS_TO_FINISH * clock.elapsedSeconds();
  time.improving(deadline, () => {
    for (best of partitions) reported(best);
  });
  const { regions, lowerBoundKm, proven } = best;
  const cutShort = !proven && deadline.passed();
  const staff = (own: Task, solver: Solver): Split =>
    own.asThesis
      ? { assignedRegions: assign(own, regions, solver), splitCount: 0 }
      : assignWithSplits(own, regions, solver);
  const staffing = budget.staffing();
  const result = time.needed(() => staff(task, { engine, deadline: staffing }));
  const hasSearched = result.splitCount > 0 || (task.flight.patrolling !== undefined && task.urgent.length > 0);
  return {
    ...result,
    idle: regions.filter((rect) => !task.flight.hasWork(rect)),
    lowerBound: lowerBoundKm,
    proven: proven && result.splitCount === 0 && !result.assignedRegions.some(({ rect }) => isPatrol(rect)),
    stopped: cutShort || (hasSearched && staffing.passed()),
    withFleet: (own, solver) => staff(own, solver).assignedRegions,
  };
}

/** The other two methods' layouts, unless they have too many regions to win. */
function* rivalLayouts(aim: Aim, best: ScoredRegions, { task, places }: Work, solver: Solver): Generator<Rect[]> {
  const least = aim === "count" ? 1 : minOf(task.fleet, (type) => type.cost);
  for (const goal of solver.deadline.passed() ? [] : (["count", "length"] as const)) {
    let last: Partition | undefined;
    for (last of partition(task.area, places, goal, solver))
      if (goal === "count" && meets(best) && last.regions.length * least > best.score[2]) return;
    if (!last || solver.deadline.passed()) return;
    if (goal === "length") yield last.regions;
    else
      yield assignWithSplits({ ...task, prefer: "least-capable" }, last.regions, solver).assignedRegions.map(
        (w) => w.rect,
      );
  }
}

function cutsAnywhere(aim: Aim, work: Work): Found {
  const { task, engine, budget, time, report } = work;
  const solver = { engine, deadline: budget.search, lastCall: time.lastCall };
  let best: JointPlan | undefined;
  const plans = planJointly(task, aim, (toBeat) => rivalLayouts(aim, toBeat, work, solver), solver);
  const searchUntil = (isEnough: (plan: JointPlan) => boolean): void => {
    // Leaving a loop over the plans would end them.
    for (let next = plans.next(); !next.done; next = plans.next()) {
      const { assignedRegions, lowerBound } = (best = next.value);
      report({
        regions: assignedRegions.length,
        best: aim === "count" ? assignedRegions.length : costOfRegions(assignedRegions),
        lowerBound,
      });
      if (isEnough(best)) return;
    }
  };
  time.needed(() => searchUntil(({ assignedRegions }) => assignedRegions.some(({ assignment }) => assignment)));
  budget.noteFirstPlan((best as JointPlan).assignedRegions.length);
  time.improving(solver.deadline, () => searchUntil(() => false));
  const plan = best as JointPlan;
  const stopped = !plan.proven && solver.deadline.passed();
  return { ...plan, stopped, idle: [], splitCount: 0, withFleet: (own, finisher) => quickRegions(own, aim, finisher) };
}

export const SEARCHES: Record<StationMethod, (work: Work) => Found> = {
  thesis: (work) => pointsOnBorders("length", work),
  "fewest-regions": (work) => pointsOnBorders("count", work),
  "fewest-aircraft": (work) => cutsAnywhere("count", work),
  "cheapest-fleet": (work) => cutsAnywhere("cost", work),
};
