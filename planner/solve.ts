/** Scenario in, plan out. */
import { placesOf } from "./conditioning/places";
import { siteOf } from "./conditioning/site";
import { deadlineIn } from "./deadline";
import { loadEngine } from "./engines";
import type { Solver } from "./engines/program";
import { InputError } from "./errors";
import { merged } from "./fleet/merge";
import { costOfWatches, type Watch } from "./fleet/posting";
import { quickAlternatives } from "./joint";
import { METHOD_RUNNERS, type Outcome } from "./methods";
import { type Mission, missionOf } from "./mission";
import { isJoint, objectiveOf, type Plan, type Progress } from "./plan";
import { named, planOf } from "./report";
import { parseScenario } from "./scenario";
import type { ScenarioInput } from "./schema";
import { checkNotTooFine, checkSize } from "./size";
import { verify } from "./verify";
import { planWarnings, sliverWarnings, stockWarnings } from "./warnings";
import { counted, figure } from "./words";

export interface SolveOptions {
  /** Called with the best so far, a few times a second. */
  onProgress?(progress: Progress): void;
  /** Polled while the search runs. Once it is true, the best plan so far is returned. */
  cancelled?(): boolean;
}

/** The search stops at this share of the time limit. Each step after it may take the next share, or a moment. */
const SEARCH_SHARE = 0.95;
const FINISHING_SHARE = 0.03;
const MOMENT_SECONDS = 0.1;
const PROGRESS_EVERY_SECONDS = 0.2;

function mergeNote(before: Watch[], after: Watch[]): string {
  if (after.length === before.length)
    return "Merge changed nothing: no neighbours can share one aircraft for the same cost.";
  const [from, to] = [before, after].map((watches) => figure(costOfWatches(watches)));
  return `Merge joined ${before.length} subregions into ${after.length}, and took the cost from ${from} to ${to}. Some points now lie inside subregions.`;
}

function remedies(mission: Mission, { withFleet }: Outcome): string[] {
  try {
    return stockWarnings(mission, withFleet);
  } catch (error) {
    // More stock would make a plan too large to compute. The plan in hand still stands.
    if (error instanceof InputError) return [];
    throw error;
  }
}

/**
 * Solves a scenario on the calling thread. A plan that misses a limit is still a plan: see `meetsLimits`.
 * @throws InputError if the scenario is wrong or too large.
 */
export async function solve(input: ScenarioInput, { onProgress, cancelled }: SolveOptions = {}): Promise<Plan> {
  const scenario = parseScenario(input);
  const { method, timeLimitSeconds } = scenario;
  const engine = await loadEngine();
  const started = performance.now();
  const elapsed = (): number => (performance.now() - started) / 1000;
  const solver: Solver = { engine, deadline: deadlineIn(SEARCH_SHARE * timeLimitSeconds, cancelled) };
  const finisher = (): Solver => ({
    engine,
    deadline: deadlineIn(Math.max(solver.deadline.secondsLeft(), FINISHING_SHARE * timeLimitSeconds, MOMENT_SECONDS)),
  });
  let reported = -Infinity;
  const report = (best: Omit<Progress, "method" | "seconds">): void => {
    if (elapsed() - reported >= PROGRESS_EVERY_SECONDS)
      onProgress?.({ method, ...best, seconds: (reported = elapsed()) });
  };

  const site = siteOf(scenario);
  const mission = missionOf(scenario, site.area, site.points, site.bases);
  checkSize(mission);
  const { places, notes, warnings } = placesOf(site, scenario);
  const alternatives = quickAlternatives(mission, solver);
  const outcome = METHOD_RUNNERS[method]({ mission, places, solver, finisher, report });
  const stopped = !outcome.proven && solver.deadline.passed();
  checkNotTooFine(mission, outcome.watches);
  const watches = scenario.merge ? merged(mission, outcome.watches, finisher().deadline) : outcome.watches;
  const plan = planOf(scenario, site, mission, named(watches));
  const wasMerged = watches.length < outcome.watches.length;
  const onBorders = !isJoint(method) && !wasMerged;
  verify(plan, mission, onBorders ? places : []);

  // Merging lets points lie inside regions, so a bound on cuts through all of them no longer applies.
  if (onBorders || isJoint(method)) plan.lowerBound = Math.min(outcome.lowerBound, objectiveOf(plan));
  if (outcome.proven && !wasMerged) Object.assign(plan, { status: "optimal", lowerBound: objectiveOf(plan) });
  if (stopped) plan.stopped = cancelled?.() ? "cancelled" : "time-limit";
  plan.alternatives = alternatives.filter(
    (other) =>
      other.method !== method &&
      (other.method === "fewest-aircraft" ? other.regions < watches.length : other.cost < plan.cost - 1e-9),
  );
  plan.notes.push(...(isJoint(method) ? [] : notes), ...(scenario.merge ? [mergeNote(outcome.watches, watches)] : []));
  plan.warnings.push(
    ...planWarnings(plan, mission),
    ...(plan.meetsLimits ? [] : remedies(mission, outcome)),
    ...warnings,
  );
  if (outcome.splitCount > 0)
    plan.warnings.push(
      `${counted(outcome.splitCount, "subregion")} had to be split, because no UAV in stock could fly the whole within its radius and the limits.`,
    );
  if (onBorders && outcome.splitCount === 0) plan.warnings.push(...sliverWarnings(plan, mission));
  return { ...plan, solveSeconds: Math.round(1000 * elapsed()) / 1000 };
}
