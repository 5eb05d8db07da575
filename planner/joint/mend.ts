/** When the limits cannot be met: the plan with the shortest worst revisit time that the fleet can keep. */
import type { Solver } from "../engines/program";
import { areaOf } from "../geometry";
import { maxOf, minOf } from "../lists";
import type { Mission } from "../mission";
import { type Aim, bestOf, meets, QUICK, type Staffed } from "./search";

const BISECTIONS = 12;

/** The mission with every limit raised to at least `hours`. */
export function eased(mission: Mission, hours: number): Mission {
  const limitHours = Math.max(hours, mission.limitHours);
  const urgent = mission.urgent.map((point) => ({ ...point, limitHours: Math.max(hours, point.limitHours) }));
  return { ...mission, limitHours, urgent: urgent.filter((point) => point.limitHours < limitHours) };
}

export const NO_LIMIT_HOURS = 1e9;

export function nearestToLimits(mission: Mission, aim: Aim, failed: Staffed, solver: Solver): Staffed {
  let best = bestOf(eased(mission, NO_LIMIT_HOURS), aim, QUICK, solver);
  // If some ground cannot be watched at all, keep the limits on the rest unless giving them up gains real ground.
  if (!meets(best)) return best.score[0] < failed.score[0] - 0.01 * areaOf(mission.area) ? best : failed;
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
    if (meets(attempt)) [best, high] = [attempt, middle];
    else low = middle;
  }
  return best;
}
