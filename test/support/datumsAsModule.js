// As webpack gives the EPSG's datums. Jest cannot wait here, so the loader runs as a script.
const { execFileSync } = require("node:child_process");
const { createHash } = require("node:crypto");
const fs = require("node:fs");

const SCRIPT = require.resolve("../../scripts/datumShifts");

module.exports = {
  getCacheKey: (database) => createHash("sha256").update(database).update(fs.readFileSync(SCRIPT)).digest("hex"),
  process: () => ({ code: execFileSync(process.execPath, [SCRIPT], { encoding: "utf8" }) }),
};
