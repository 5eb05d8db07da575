/** Cuts up the regions that no type in stock can fly within the limits. Points on borders stay on them. */
import { areaOf, leastBy, type Rect, touches } from "../../../model";
import type { Solver } from "../../engines";
import { airframesOf, assign, type AssignedRegion, checkRegionCount, isTimely, serves, unservedPlaces } from "../fleet";
import type { Task } from "../task";
import { ROUGH } from "./effort";
import { eased, NO_LIMIT_HOURS } from "./mend";
import { withVisits } from "./patrols/staffing";
import { better, meets, priceFor, scored, type ScoredRegions } from "./score";
import { bestOf, isFarTooLarge } from "./search";

/** The task for one region: the stock that the others leave, and the points that they do not serve. */
function ownTask(task: Task, rect: Rect, others: AssignedRegion[]): Task {
  const fleet = task.fleet.map((type) =>
    type.stock === Infinity ? type : { ...type, stock: type.stock - airframesOf(others, type) },
  );
  const urgent = task.urgent.filter(
    (point) =>
      touches(rect, point) &&
      fleet.some((type) => task.flight.couldMeet(type, point.limitHours)) &&
      !others.some((assigned) => serves(task, assigned, point)),
  );
  return { ...task, area: rect, fleet, urgent };
}

function piecesFor(task: Task, assigned: AssignedRegion, solver: Solver): AssignedRegion[] {
  const pieces = bestOf(task, "count", ROUGH, solver);
  if (meets(pieces)) return pieces.assignedRegions;
  const attempts: ScoredRegions[] = [scored(task, "count", [assigned]), pieces];
  if (task.urgent.length > 0) attempts.push(bestOf({ ...task, urgent: [] }, "count", ROUGH, solver));
  // Ground that is seen late is better than ground that is never seen.
  if (!assigned.assignment) attempts.push(bestOf(eased(task, NO_LIMIT_HOURS), "count", ROUGH, solver));
  return attempts.map(({ assignedRegions }) => scored(task, "count", assignedRegions)).reduce(better).assignedRegions;
}

export interface Split {
  assignedRegions: AssignedRegion[];
  /** How many of the given regions were cut up. */
  splitCount: number;
}

function splitWhereNeeded(task: Task, rects: Rect[], solver: Solver): Split {
  // A path that is sure to be thrown away is not laid out.
  const large = new Set(rects.filter((rect) => task.flight.hasWork(rect) && isFarTooLarge(task, rect)));
  let assignedRegions: AssignedRegion[] = [
    ...assign(
      task,
      rects.filter((rect) => !large.has(rect)),
      solver,
    ),
    ...[...large].map((rect) => ({ rect })),
  ];
  const smallestAt = unservedPlaces(task, assignedRegions).flatMap(
    (point) =>
      leastBy(
        assignedRegions.filter((assigned) => touches(assigned.rect, point)),
        (assigned) => areaOf(assigned.rect),
      ) ?? [],
  );
  const failing = new Set([...assignedRegions.filter((assigned) => !isTimely(task, assigned)), ...smallestAt]);
  let splitCount = 0;
  for (const assigned of [...failing].sort((a, b) => areaOf(b.rect) - areaOf(a.rect))) {
    const others = assignedRegions.filter((other) => other !== assigned);
    const pieces = piecesFor(ownTask(task, assigned.rect, others), assigned, solver);
    if (pieces.length > 1) splitCount++;
    assignedRegions = [...others, ...pieces];
    checkRegionCount(assignedRegions.length);
  }
  if (splitCount === 0) return { assignedRegions, splitCount };
  const afresh = assign(
    task,
    assignedRegions.map((assigned) => assigned.rect),
    solver,
  );
  const misses = (given: AssignedRegion[]): ScoredRegions => {
    const [unwatched, missed] = scored(task, "count", given).score;
    return { assignedRegions: given, score: [unwatched, missed, 0, 0, 0] };
  };
  return { assignedRegions: better(misses(afresh), misses(assignedRegions)).assignedRegions, splitCount };
}

/** Where the rules allow it, urgent places get visits or patrols, and no region is cut up for them. */
export function assignWithSplits(task: Task, rects: Rect[], solver: Solver): Split {
  if (!task.flight.patrolling) return splitWhereNeeded(task, rects, solver);
  const { assignedRegions, splitCount } = splitWhereNeeded({ ...task, urgent: [] }, rects, solver);
  return { assignedRegions: withVisits(task, assignedRegions, priceFor(task, "count"), solver.deadline), splitCount };
}
