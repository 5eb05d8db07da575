/** The steps of a method that keeps one aircraft over each rectangle. */
import { isFlown, type Plan, type Scenario } from "../../model";
import { deadlineIn, progressReporter, type SolveContext, Timekeeper } from "../engines";
import { placesOf, siteOf } from "../site";
import { checkSize } from "./fleet";
import { claimsOf, mayLackStock, named, planOf, remarksOn, stockAdvice, verify } from "./report";
import { budgetFor, runMethod } from "./search";
import { taskOf } from "./task";

export function planStations(scenario: Scenario, context: SolveContext): Plan {
  const { engine, clock, onProgress, isBrief } = context;
  const [budget, time] = [budgetFor(scenario, clock), new Timekeeper(scenario, context)];
  const { site, task, places } = time.needed(() => {
    const site = siteOf(scenario);
    const task = taskOf(scenario, site, budget.paths);
    checkSize(task, scenario.method);
    return { site, task, places: placesOf(site, scenario) };
  });
  const report = progressReporter(scenario.method, { clock, onProgress });
  const outcome = runMethod(scenario, { task, places: places.places, engine, budget, time, report });
  return time.checking(() => {
    const settling = isBrief ? deadlineIn(0) : budget.sorties();
    const plan = planOf(scenario, site, task, named(outcome.assignedRegions), outcome.idle, settling);
    if (isBrief) return { ...plan, stopped: outcome.stopped };
    // Sorties that there was no time to settle keep their worst-case times, so more time could change the plan.
    if (isFlown(scenario) && settling.passed()) outcome.stopped ??= budget.whyStopped();
    verify(plan, task, outcome.onBorders ? places.places : []);
    const advising = mayLackStock(plan, task) ? budget.finishing() : undefined;
    const advice = advising ? stockAdvice(task, outcome, advising) : [];
    if (advising?.passed()) outcome.stopped ??= budget.whyStopped();
    return {
      ...plan,
      ...claimsOf(plan, outcome, places),
      ...remarksOn(plan, task, outcome, places, advice),
      solveSeconds: Math.round(1000 * clock.elapsedSeconds()) / 1000,
    };
  });
}
