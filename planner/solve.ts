/** Scenario in, plan out. */
import { parseScenario, type Plan, type Progress, type ScenarioInput } from "../model";
import { loadEngine } from "./engines";
import { checkSize } from "./fleet";
import { budgetFor, runMethod } from "./methods";
import { claimsOf, named, planOf, remarksOn, verify } from "./report";
import { placesOf, siteOf } from "./site";
import { taskOf } from "./task";

export interface SolveOptions {
  /** Called with the best so far, a few times a second. */
  onProgress?(progress: Progress): void;
  /** Polled while the search runs. Once it is true, the best plan so far is returned. */
  cancelled?(): boolean;
}

/**
 * Solves a scenario on the calling thread. A plan that misses a limit is still a plan: see `meetsLimits`.
 * @throws InputError if the scenario is wrong or too large.
 */
export async function solve(input: ScenarioInput, { onProgress, cancelled }: SolveOptions = {}): Promise<Plan> {
  const scenario = parseScenario(input);
  const engine = await loadEngine();
  const budget = budgetFor(scenario, cancelled);

  const site = siteOf(scenario);
  const task = taskOf(scenario, site, budget.search);
  checkSize(task);
  const places = placesOf(site, scenario);
  const outcome = runMethod(scenario, { task, places: places.places, engine, budget, onProgress });
  const plan = planOf(scenario, site, task, named(outcome.watches), outcome.idle, budget.sorties());
  verify(plan, task, outcome.onBorders ? places.places : []);

  return {
    ...plan,
    ...claimsOf(plan, outcome, places),
    ...remarksOn(plan, task, outcome, places),
    solveSeconds: Math.round(1000 * budget.elapsedSeconds()) / 1000,
  };
}
