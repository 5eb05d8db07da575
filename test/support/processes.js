// The built product and Azurite, as child processes on loopback.
const { execFile } = require("node:child_process");
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const { setTimeout: sleep } = require("node:timers/promises");
const { startAzurite } = require("../../scripts/azurite");
const { CLI, startService: startBuiltService } = require("../../scripts/service");

const preloading = (file) => `--require "${require.resolve(file)}"`;

/** It waits long for a first plan, and for a cancelled solve's, so that a slow machine cannot fail a test. */
const startService = ({ NODE_OPTIONS = "", ...settings } = {}, ...rest) =>
  startBuiltService(
    { SWEEPGRID_CANCEL_SECONDS: "60", ...settings, NODE_OPTIONS: `${preloading("./neverDue")} ${NODE_OPTIONS}` },
    ...rest,
  );

const scratchFolder = () => fs.mkdtempSync(path.join(os.tmpdir(), "sweepgrid-"));

/** Runs the command to its end. */
const sweepgrid = (args, cwd) =>
  new Promise((resolve) => {
    execFile(process.execPath, [CLI, ...args], { cwd, maxBuffer: 1e9 }, (error, stdout, stderr) =>
      resolve({ code: error?.code ?? 0, stdout, stderr }),
    );
  });

/** No test measures time, so a wait ends only if something hangs. */
const PATIENCE_SECONDS = 180;

/** Waits for `check` to give something truthy, and returns that. */
async function until(check) {
  for (const end = Date.now() + 1000 * PATIENCE_SECONDS; Date.now() < end; await sleep(20)) {
    const result = await check();
    if (result) return result;
  }
  throw new Error(`Still waiting after ${PATIENCE_SECONDS} s for ${check}`);
}

/** A service whose solver starts no work until `release` is called. */
async function startHeldService(settings = {}) {
  const service = await startService({ ...settings, NODE_OPTIONS: preloading("./heldService") });
  return {
    ...service,
    held: () => until(() => service.output().includes("The solver is held.")),
    release: () => service.child.kill("SIGUSR2"),
  };
}

module.exports = {
  CLI,
  PATIENCE_SECONDS,
  startHeldService,
  scratchFolder,
  startAzurite,
  startService,
  sweepgrid,
  until,
};
