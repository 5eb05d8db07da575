/** Cuts up the regions that no type in stock can fly within the limits. Points on borders stay on them. */
import { areaOf, leastBy, type Rect, touches } from "../../model";
import type { Solver } from "../engines";
import { airframesOf, assign, checkRegionCount, isTimely, serves, unservedPlaces, type Watch } from "../fleet";
import type { Task } from "../task";
import { ROUGH } from "./effort";
import { eased, NO_LIMIT_HOURS } from "./mend";
import { withVisits } from "./patrols/staffing";
import { better, meets, priceFor, scored, type Staffed } from "./score";
import { bestOf } from "./search";

/** The task for one region: the stock that the others leave, and the points that they do not serve. */
function ownTask(task: Task, rect: Rect, others: Watch[]): Task {
  const fleet = task.fleet.map((type) =>
    type.stock === Infinity ? type : { ...type, stock: type.stock - airframesOf(others, type) },
  );
  const urgent = task.urgent.filter(
    (point) =>
      touches(rect, point) &&
      fleet.some((type) => task.flight.couldMeet(type, point.limitHours)) &&
      !others.some((watch) => serves(task, watch, point)),
  );
  return { ...task, area: rect, fleet, urgent };
}

function piecesFor(task: Task, watch: Watch, solver: Solver): Watch[] {
  const pieces = bestOf(task, "count", ROUGH, solver);
  if (meets(pieces)) return pieces.watches;
  const attempts: Staffed[] = [scored(task, "count", [watch]), pieces];
  if (task.urgent.length > 0) attempts.push(bestOf({ ...task, urgent: [] }, "count", ROUGH, solver));
  // Ground that is seen late is better than ground that is never seen.
  if (!watch.posting) attempts.push(bestOf(eased(task, NO_LIMIT_HOURS), "count", ROUGH, solver));
  return attempts.map(({ watches }) => scored(task, "count", watches)).reduce(better).watches;
}

export interface Split {
  watches: Watch[];
  /** How many of the given regions were cut up. */
  splitCount: number;
}

function splitWhereNeeded(task: Task, rects: Rect[], solver: Solver): Split {
  let watches = assign(task, rects, solver);
  const smallestAt = unservedPlaces(task, watches).flatMap(
    (point) =>
      leastBy(
        watches.filter((watch) => touches(watch.rect, point)),
        (watch) => areaOf(watch.rect),
      ) ?? [],
  );
  const failing = new Set([...watches.filter((watch) => !isTimely(task, watch)), ...smallestAt]);
  let splitCount = 0;
  for (const watch of [...failing].sort((a, b) => areaOf(b.rect) - areaOf(a.rect))) {
    const others = watches.filter((other) => other !== watch);
    const pieces = piecesFor(ownTask(task, watch.rect, others), watch, solver);
    if (pieces.length > 1) splitCount++;
    watches = [...others, ...pieces];
    checkRegionCount(watches.length);
  }
  if (splitCount === 0) return { watches, splitCount };
  const afresh = assign(
    task,
    watches.map((watch) => watch.rect),
    solver,
  );
  const misses = (given: Watch[]): Staffed => {
    const [unwatched, missed] = scored(task, "count", given).score;
    return { watches: given, score: [unwatched, missed, 0, 0, 0] };
  };
  return { watches: better(misses(afresh), misses(watches)).watches, splitCount };
}

/** Where the rules allow it, urgent places get visits or patrols, and no region is cut up for them. */
export function assignWithSplits(task: Task, rects: Rect[], solver: Solver): Split {
  if (!task.flight.patrolling) return splitWhereNeeded(task, rects, solver);
  const { watches, splitCount } = splitWhereNeeded({ ...task, urgent: [] }, rects, solver);
  return { watches: withVisits(task, watches, priceFor(task, "count"), solver.deadline), splitCount };
}
