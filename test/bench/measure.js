const { spawnSync } = require("node:child_process");

/** Undefined if it did not finish. On Linux it is held to one core, so that Node's helper threads give it nothing. */
function measure(scenario, solver = "planner", capSeconds = 300, warmUp = []) {
  const node = [process.execPath, require.resolve("./oneSolve")];
  const [command, ...args] = process.platform === "linux" ? ["taskset", "-c", "0", ...node] : node;
  const { status, stdout } = spawnSync(command, args, {
    input: JSON.stringify({ scenario, solver, warmUp }),
    timeout: 1000 * capSeconds,
    killSignal: "SIGKILL",
  });
  const run = status === 0 ? JSON.parse(stdout) : undefined;
  if (run?.refusal) console.error(run.refusal);
  return run;
}

const peak = (runs) => `${Math.max(...runs.map(({ megabytes }) => megabytes))} MB`;

module.exports = { measure, peak };
