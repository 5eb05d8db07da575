/** The solver thread's entry. Any error but bad input ends the thread, which is then replaced. */
import { parentPort } from "node:worker_threads";
import { InputError, recheck, type RecheckInput, type ScenarioInput, solve } from "../../planner";
import type { Reply, Task } from "./messages";

const reply = (message: Reply): void => parentPort?.postMessage(message);

async function run({ kind, input, cancel }: Task): Promise<void> {
  const flag = new Uint8Array(cancel);
  try {
    const plan =
      kind === "recheck"
        ? recheck(input as RecheckInput)
        : await solve(input as ScenarioInput, {
            cancelled: () => Atomics.load(flag, 0) === 1,
            onProgress: (progress) => reply({ progress }),
          });
    reply({ planJson: JSON.stringify(plan) });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    reply({ issues: error.issues });
  }
}

parentPort?.on("message", (task: Task) => void run(task));
