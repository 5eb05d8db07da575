// Sends two examples through the local function over HTTP, prints their plans, and writes the solved workbooks.
const { execFileSync } = require("node:child_process");
const fs = require("node:fs");
const { CLI, startService } = require("./service");

const SECONDS = 10;
const EXAMPLES = [
  ["demo", "15 points in 150 x 100 km", ["--seed", "7"]],
  ["coast", "a timetable for an invented coast, with an island, an airfield and wind", ["--example", "coast"]],
];

const sweepgrid = (args, stdio) => execFileSync(process.execPath, [CLI, ...args], { stdio });

async function demo() {
  const service = await startService();
  try {
    fs.mkdirSync("out", { recursive: true });
    for (const [name, words, flags] of EXAMPLES) {
      const [scenario, plan, workbook] = [".json", "-plan.json", ".xlsx"].map((end) => `out/${name}${end}`);
      const body = JSON.stringify({ ...JSON.parse(sweepgrid(["generate", ...flags])), timeLimitSeconds: SECONDS });
      console.log(`\nSending ${words} to ${service.url}/api/solve\n`);
      const response = await fetch(`${service.url}/api/solve`, { method: "POST", body });
      if (!response.ok) throw new Error(await response.text());
      fs.writeFileSync(scenario, body);
      fs.writeFileSync(plan, await response.text());
      sweepgrid(["export", plan, "--scenario", scenario, "--out", workbook], "inherit");
    }
  } finally {
    await service.stop();
  }
}

demo().catch((error) => {
  console.error(error.message);
  process.exitCode = 1;
});
