// Sends the built-in example through the local function over HTTP, prints the plan, and writes the solved workbook.
const { spawnSync } = require("node:child_process");
const fs = require("node:fs");
const { generateScenario } = require("../dist/planner");
const { CLI, startService } = require("./service");

const [SCENARIO, PLAN, WORKBOOK] = ["out/demo.json", "out/demo-plan.json", "out/demo.xlsx"];

async function demo() {
  const body = JSON.stringify(generateScenario({ seed: 7 }));
  const service = await startService();
  try {
    console.log(`Sending 15 points in 150 x 100 km to ${service.url}/api/solve\n`);
    const response = await fetch(`${service.url}/api/solve`, { method: "POST", body });
    if (!response.ok) throw new Error(await response.text());
    fs.mkdirSync("out", { recursive: true });
    fs.writeFileSync(SCENARIO, body);
    fs.writeFileSync(PLAN, await response.text());
  } finally {
    await service.stop();
  }
  process.exitCode = spawnSync(process.execPath, [CLI, "export", PLAN, "--scenario", SCENARIO, "--out", WORKBOOK], {
    stdio: "inherit",
  }).status;
}

demo().catch((error) => {
  console.error(error.message);
  process.exitCode = 1;
});
