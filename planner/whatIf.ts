/** What-ifs, whole or in the steps that let several solvers share the rows. */
import {
  InputError,
  parseWhatIf,
  type ScenarioInput,
  sumOf,
  type Timetable,
  type WhatIf,
  type WhatIfRow,
} from "../model";
import { deadlineIn, dueSecondsOf, loadEngine, startClock } from "./engines";
import { PLANNERS } from "./methods";
import type { SolveOptions } from "./solve";
import { type Answered, type Question, questionsAbout, whatIfOf } from "./timetable";

/** The share of twice the time limit that the scenario itself may take, and that all the rows may. */
const SHARES = { first: 0.25, all: 0.9 };

/** A row to solve within so many seconds, starting from the routes of the scenario as it is. */
export interface RowTask {
  question: Question;
  seconds: number;
  earlier?: Timetable;
  /** With no plan by then, the row fails. */
  dueSeconds?: number;
}

export interface WhatIfOptions extends SolveOptions {
  /** Each runs `whatIfRow` somewhere else, one row at a time. With none, the rows are solved on the calling thread. */
  solvers?: ((task: RowTask) => Promise<Answered>)[];
}

/** @throws InputError if the scenario as it is cannot be solved. Another row says why instead. */
export async function whatIfRow(
  { question, seconds, earlier, dueSeconds }: RowTask,
  { onProgress, cancelled }: SolveOptions = {},
): Promise<Answered> {
  const context = { engine: await loadEngine(), clock: startClock(cancelled), onProgress, earlier, dueSeconds };
  try {
    return {
      ...question,
      plan: PLANNERS.timetable({ ...question.scenario, timeLimitSeconds: seconds }, context) as Timetable,
    };
  } catch (error) {
    if (error instanceof InputError && question.kind !== "as-is") return { ...question, why: error.issues[0].message };
    throw error;
  }
}

/** The first row, and the others as tasks that share the time that is left evenly. @throws InputError */
export async function startWhatIf(
  input: ScenarioInput,
  options: SolveOptions = {},
): Promise<{ first: Answered; tasks: RowTask[] }> {
  const scenario = parseWhatIf(input);
  const [clock, seconds] = [startClock(), 2 * scenario.timeLimitSeconds];
  const question: Question = { kind: "as-is", label: "As it is", scenario };
  const first = (await whatIfRow(
    { question, seconds: SHARES.first * seconds, dueSeconds: dueSecondsOf(seconds) },
    options,
  )) as WhatIfRow;
  const questions = questionsAbout(scenario, first.plan);
  const each = Math.max(0.1, (SHARES.all * seconds - clock.elapsedSeconds()) / questions.length);
  return { first, tasks: questions.map((own) => ({ question: own, seconds: each, earlier: first.plan })) };
}

/**
 * What one airframe more or fewer, another limit, a closed base or more wind would do, within twice the time limit.
 * @throws InputError
 */
export async function whatIf(input: ScenarioInput, { solvers, ...options }: WhatIfOptions = {}): Promise<WhatIf> {
  const { first, tasks } = await startWhatIf(input, options);
  const all = solvers ?? [(task) => whatIfRow(task, options)];
  const deadline = deadlineIn(sumOf(tasks, ({ seconds }) => seconds));
  const [waiting, answered] = [[...tasks.keys()], [first]];
  await Promise.all(
    all.map(async (solver) => {
      for (let i = waiting.shift(); i !== undefined; i = waiting.shift()) {
        // The time that one row does not need goes to those after it.
        const seconds = Math.max(0.1, deadline.secondsLeft() / Math.ceil((waiting.length + 1) / all.length));
        answered[i + 1] = await solver({ ...tasks[i], seconds });
      }
    }),
  );
  return whatIfOf(answered);
}
