/** Scenario in, plan out. */
import { placesOf } from "./conditioning/places";
import { siteOf } from "./conditioning/site";
import { loadEngine } from "./engines";
import type { Solver } from "./engines/program";
import { InputError } from "./errors";
import { merged } from "./fleet/merge";
import { costOfWatches, type Watch } from "./fleet/posting";
import { quickAlternatives } from "./joint";
import { METHOD_RUNNERS, type Outcome, type Work } from "./methods";
import { type Mission, missionOf } from "./mission";
import { type Alternative, isJoint, objectiveOf, type Plan, type Progress } from "./plan";
import { named, planOf } from "./report";
import { parseScenario } from "./scenario";
import type { Method, ScenarioInput } from "./schema";
import { checkNotTooFine, checkSize } from "./size";
import { type Timing, timingFor } from "./timing";
import { verify } from "./verify";
import { planWarnings, sliverWarnings, splitWarning, stockWarnings } from "./warnings";
import { figure } from "./words";

export interface SolveOptions {
  /** Called with the best so far, a few times a second. */
  onProgress?(progress: Progress): void;
  /** Polled while the search runs. Once it is true, the best plan so far is returned. */
  cancelled?(): boolean;
}

const PROGRESS_EVERY_SECONDS = 0.2;

function mergeNote(before: Watch[], after: Watch[]): string {
  if (after.length === before.length)
    return "Merge changed nothing: no neighbours can share one aircraft for the same cost.";
  const [from, to] = [before, after].map((watches) => figure(costOfWatches(watches)));
  return `Merge joined ${before.length} subregions into ${after.length}, and took the cost from ${from} to ${to}. Some points now lie inside subregions.`;
}

function remedies(mission: Mission, { withFleet }: Outcome, solver: Solver): string[] {
  try {
    return stockWarnings(mission, (own) => withFleet(own, solver));
  } catch (error) {
    // More stock would make a plan too large to compute. The plan in hand still stands.
    if (error instanceof InputError) return [];
    throw error;
  }
}

/** What is proven of the plan. Merging lets points lie inside regions, so a bound on cuts through them lapses. */
function claims(plan: Plan, { proven, lowerBound }: Outcome, wasMerged: boolean): Pick<Plan, "status" | "lowerBound"> {
  if (proven && !wasMerged) return { status: "optimal", lowerBound: objectiveOf(plan) };
  const applies = isJoint(plan.method) || !wasMerged;
  return { status: "feasible", lowerBound: applies ? Math.min(lowerBound, objectiveOf(plan)) : 0 };
}

const beats = ({ method, regions, cost }: Alternative, plan: Plan): boolean =>
  method !== plan.method && (method === "fewest-aircraft" ? regions < plan.regions.length : cost < plan.cost - 1e-9);

/**
 * The other methods get a look before the search, which may leave no time. If that look was hurried, it is taken again
 * with what time there is, so that the plan does not depend on a limit that it never reached.
 */
function alternativesFor(mission: Mission, early: Solver): (late: Solver) => Alternative[] {
  const first = quickAlternatives(mission, early);
  if (!early.deadline.passed()) return () => first;
  return (late) => {
    const second = quickAlternatives(mission, late);
    return late.deadline.passed() ? first : second;
  };
}

function reporter(method: Method, timing: Timing, onProgress: SolveOptions["onProgress"]): Work["report"] {
  let last = -Infinity;
  return (best) => {
    const seconds = timing.elapsedSeconds();
    if (seconds - last >= PROGRESS_EVERY_SECONDS) onProgress?.({ method, ...best, seconds: (last = seconds) });
  };
}

/**
 * Solves a scenario on the calling thread. A plan that misses a limit is still a plan: see `meetsLimits`.
 * @throws InputError if the scenario is wrong or too large.
 */
export async function solve(input: ScenarioInput, { onProgress, cancelled }: SolveOptions = {}): Promise<Plan> {
  const scenario = parseScenario(input);
  const { method } = scenario;
  const engine = await loadEngine();
  const timing = timingFor(scenario.timeLimitSeconds, cancelled);

  const site = siteOf(scenario);
  const mission = missionOf(scenario, site.area, site.points, site.bases);
  checkSize(mission);
  const { places, moved, notes, warnings } = placesOf(site, scenario);
  const alternatives = alternativesFor(mission, { engine, deadline: timing.hint });
  const outcome = METHOD_RUNNERS[method]({
    mission,
    places,
    engine,
    timing,
    report: reporter(method, timing, onProgress),
  });
  checkNotTooFine(mission, outcome.watches);
  const finisher = { engine, deadline: timing.finishing() };
  const watches = scenario.merge ? merged(mission, outcome.watches, finisher.deadline) : outcome.watches;
  const plan = planOf(scenario, site, mission, named(watches));
  const wasMerged = watches.length < outcome.watches.length;
  const onBorders = !isJoint(method) && !wasMerged;
  verify(plan, mission, onBorders ? places : []);

  return {
    ...plan,
    ...claims(plan, outcome, wasMerged),
    ...(outcome.stopped && { stopped: cancelled?.() ? "cancelled" : "time-limit" }),
    ...(outcome.splitCount > 0 && { splitRegions: outcome.splitCount }),
    ...((site.frame.rotationDeg !== 0 || (moved && !isJoint(method))) && { refined: true }),
    alternatives: alternatives(finisher).filter((other) => beats(other, plan)),
    notes: [
      ...plan.notes,
      ...(isJoint(method) ? [] : notes),
      ...(scenario.merge ? [mergeNote(outcome.watches, watches)] : []),
    ],
    warnings: [
      ...planWarnings(plan, mission),
      ...(plan.meetsLimits ? [] : remedies(mission, outcome, finisher)),
      ...plan.warnings,
      ...warnings,
      ...(outcome.splitCount > 0 ? [splitWarning(outcome.splitCount)] : onBorders ? sliverWarnings(plan, mission) : []),
    ],
    solveSeconds: Math.round(1000 * timing.elapsedSeconds()) / 1000,
  };
}
