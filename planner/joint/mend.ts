/** When the limits cannot be met: the plan with the shortest worst revisit time that the fleet can keep. */
import type { Solver } from "../engines/program";
import { meetsLimits } from "../fleet/posting";
import { areaOf, touches } from "../geometry";
import { maxOf, minOf } from "../lists";
import type { Mission } from "../mission";
import { type Aim, bestOf, QUICK, type Staffed } from "./search";

const BISECTIONS = 12;

/** The mission with every limit raised to at least `hours`. */
export function eased(mission: Mission, hours: number): Mission {
  const limitHours = Math.max(hours, mission.limitHours);
  const urgent = mission.urgent.map((point) => ({ ...point, limitHours: Math.max(hours, point.limitHours) }));
  return { ...mission, limitHours, urgent: urgent.filter((point) => point.limitHours < limitHours) };
}

export const NO_LIMIT_HOURS = 1e9;

/** Ground beyond the bases' reach has a ragged edge, so plans that leave about the same unwatched count alike. */
const UNWATCHED_SLACK = 0.01;

export function nearestToLimits(mission: Mission, aim: Aim, failed: Staffed, solver: Solver): Staffed {
  let best = bestOf(eased(mission, NO_LIMIT_HOURS), aim, QUICK, solver);
  const unwatchedKm2 = best.score[0] > 0 ? best.score[0] + UNWATCHED_SLACK * areaOf(mission.area) : 0;
  /** It watches all the ground that can be watched, and that within the limits. */
  const holds = (own: Mission, { watches, score }: Staffed): boolean => {
    const watched = watches.filter((watch) => watch.posting);
    const urgent = own.urgent.filter((point) => watched.some((watch) => touches(watch.rect, point)));
    return score[0] <= unwatchedKm2 && meetsLimits({ ...own, urgent }, watched);
  };
  if (holds(mission, failed)) return failed;
  const tightest = Math.min(
    mission.limitHours,
    minOf(mission.urgent, (point) => point.limitHours),
  );
  const turn = minOf(mission.fleet, (type) => type.turnMinutes / 60);
  // Limits near the time of a turn would need aircraft without end.
  let low = Math.max(tightest, tightest <= turn ? 2 * turn : 0);
  let high = maxOf(best.watches, (watch) => watch.posting?.revisitHours ?? 0);
  for (let step = 0; step < BISECTIONS && high > low * 1.002 && !solver.deadline.passed(); step++) {
    const middle = Math.sqrt(low * high);
    const attempt = bestOf(eased(mission, middle), aim, QUICK, solver);
    if (holds(eased(mission, middle), attempt)) [best, high] = [attempt, middle];
    else low = middle;
  }
  return best;
}
