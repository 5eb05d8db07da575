/** Cuts up the regions that no type in stock can fly within the limits. Points on borders stay on them. */
import type { Solver } from "../engines/program";
import { assign } from "../fleet/assign";
import { airframesOf, isTimely, serves, unservedPoints, type Watch } from "../fleet/posting";
import { areaOf, type Rect, touches } from "../geometry";
import { leastBy } from "../lists";
import type { Mission } from "../mission";
import { checkRegionCount } from "../size";
import { eased, NO_LIMIT_HOURS } from "./mend";
import { better, bestOf, meets, ROUGH, scored, type Staffed } from "./search";
import { couldMeet } from "./shapes";

/** The mission for one region: the stock that the others leave, and the points that they do not serve. */
function ownMission(mission: Mission, rect: Rect, others: Watch[]): Mission {
  const fleet = mission.fleet.map((type) =>
    type.stock === Infinity ? type : { ...type, stock: type.stock - airframesOf(others, type) },
  );
  const urgent = mission.urgent.filter(
    (point) =>
      touches(rect, point) &&
      fleet.some((type) => couldMeet(type, point.limitHours)) &&
      !others.some((watch) => serves(mission, watch, point)),
  );
  return { ...mission, area: rect, fleet, urgent };
}

function piecesFor(mission: Mission, watch: Watch, solver: Solver): Watch[] {
  const pieces = bestOf(mission, "count", ROUGH, solver);
  if (meets(pieces)) return pieces.watches;
  const attempts: Staffed[] = [scored(mission, "count", [watch]), pieces];
  if (mission.urgent.length > 0) attempts.push(bestOf({ ...mission, urgent: [] }, "count", ROUGH, solver));
  // Ground that is seen late is better than ground that is never seen.
  if (!watch.posting) attempts.push(bestOf(eased(mission, NO_LIMIT_HOURS), "count", ROUGH, solver));
  return attempts.map(({ watches }) => scored(mission, "count", watches)).reduce(better).watches;
}

export interface Split {
  watches: Watch[];
  /** How many of the given regions were cut up. */
  splitCount: number;
}

export function assignWithSplits(mission: Mission, rects: Rect[], solver: Solver): Split {
  let watches = assign(mission, rects, solver);
  const smallestAt = unservedPoints(mission, watches).map((point) =>
    leastBy(
      watches.filter((watch) => touches(watch.rect, point)),
      (watch) => areaOf(watch.rect),
    ),
  );
  const failing = new Set([...watches.filter((watch) => !isTimely(mission, watch)), ...smallestAt]);
  let splitCount = 0;
  for (const watch of [...failing].sort((a, b) => areaOf(b.rect) - areaOf(a.rect))) {
    const others = watches.filter((other) => other !== watch);
    const pieces = piecesFor(ownMission(mission, watch.rect, others), watch, solver);
    if (pieces.length > 1) splitCount++;
    watches = [...others, ...pieces];
    checkRegionCount(watches.length);
  }
  if (splitCount === 0) return { watches, splitCount };
  const afresh = assign(
    mission,
    watches.map((watch) => watch.rect),
    solver,
  );
  const misses = (given: Watch[]): Staffed => {
    const [unwatched, missed] = scored(mission, "count", given).score;
    return { watches: given, score: [unwatched, missed, 0, 0] };
  };
  return { watches: better(misses(afresh), misses(watches)).watches, splitCount };
}
