/** The solver thread's entry. Any error but bad input ends the thread, which is then replaced. */
import { availableParallelism, totalmem } from "node:os";
import { parentPort, resourceLimits } from "node:worker_threads";
import {
  type Answered,
  type RowTask,
  startWhatIf,
  whatIfOf,
  whatIfRow,
  gridTangle,
  missionsOf,
  recheck,
  replan,
  solve,
  whatIf,
} from "../../planner";
import { InputError, type Progress, range, type ScenarioInput, type WhatIf } from "../../model";
import type { Errand, Reply } from "./messages";
import { SolverThread } from "./solverThread";

/** Each may need as much memory as this one. */
const MAX_ROW_THREADS = 4;
const CANCEL_POLL_MS = 100;

/** This thread solves the scenario as it is, and then hands the other rows out. */
async function whatIfOnThreads(input: ScenarioInput, options: { cancelled?(): boolean }): Promise<WhatIf> {
  const count = Math.min(MAX_ROW_THREADS, availableParallelism(), Math.floor(totalmem() / 1e9));
  if (count < 2) return whatIf(input, options);
  const threads = range(count).map(
    () => new SolverThread({ file: __filename, megabytes: resourceLimits.maxOldGenerationSizeMb }),
  );
  const cancelling = new AbortController();
  const polling = setInterval(() => options.cancelled?.() && cancelling.abort(), CANCEL_POLL_MS);
  const solvers = threads.map(
    (thread) => async (task: RowTask) =>
      JSON.parse(
        await thread.run("whatIfRow", task, { timeLimitSeconds: task.seconds, signal: cancelling.signal }),
      ) as Answered,
  );
  try {
    return await whatIf(input, { ...options, solvers });
  } finally {
    clearInterval(polling);
    for (const thread of threads) thread.close();
  }
}

const WORK: Record<Errand["kind"], (input: never, options: object) => unknown> = {
  solve,
  recheck,
  gridTangle,
  missionsOf,
  replan,
  whatIf: whatIfOnThreads,
  startWhatIf,
  whatIfRow,
  whatIfOf,
};

const reply = (message: Reply): void => parentPort?.postMessage(message);

async function run({ kind, input, cancel }: Errand): Promise<void> {
  const flag = new Uint8Array(cancel);
  try {
    const options = {
      cancelled: () => Atomics.load(flag, 0) === 1,
      onProgress: (progress: Progress) => reply({ progress }),
    };
    // Each checks its own input.
    reply({ json: JSON.stringify(await WORK[kind](input as never, options)) });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    reply({ issues: error.issues });
  }
}

parentPort?.on("message", (errand: Errand) => void run(errand));
