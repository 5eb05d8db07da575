/** Scenario in, plan out. */
import {
  type AnyPlan,
  doubtsOf,
  InputError,
  parseReplan,
  parseScenario,
  type Progress,
  type ReplanInput,
  type ScenarioInput,
  type Timetable,
} from "../model";
import { dueSecondsOf, loadEngine, startClock } from "./engines";
import { PLANNERS } from "./methods";
import { replanTimetable } from "./timetable";

export interface SolveOptions<P = Progress> {
  /** Called with the best so far, a few times a second. */
  onProgress?(progress: P): void;
  /** Polled while the search runs. Once it is true, the best plan so far is returned. */
  cancelled?(): boolean;
}

/** @throws InputError */
export async function solve(input: ScenarioInput, { onProgress, cancelled }: SolveOptions = {}): Promise<AnyPlan> {
  const engine = await loadEngine();
  const clock = startClock(cancelled);
  const scenario = parseScenario(input);
  try {
    return PLANNERS[scenario.method](scenario, {
      engine,
      clock,
      dueSeconds: dueSecondsOf(scenario.timeLimitSeconds),
      onProgress,
    });
  } catch (error) {
    // What is doubtful is the likeliest cause.
    throw error instanceof InputError ? new InputError([...error.issues, ...doubtsOf(scenario)]) : error;
  }
}

/**
 * Plans a timetable again from some hour on, in the scenario as it now stands. What was flown stays as it was.
 * @throws InputError
 */
export async function replan(input: ReplanInput, { onProgress, cancelled }: SolveOptions = {}): Promise<Timetable> {
  const asked = parseReplan(input);
  return replanTimetable(asked, {
    engine: await loadEngine(),
    clock: startClock(cancelled),
    dueSeconds: dueSecondsOf(asked.scenario.timeLimitSeconds),
    onProgress,
  });
}
