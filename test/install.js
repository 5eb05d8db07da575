// Installs Sweepgrid outside the checkout, from `npm pack` and from a git URL (so from the last commit), and uses it.
const assert = require("node:assert/strict");
const { execSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");
const { pathToFileURL } = require("node:url");
const { scratchFolder, startService } = require("./support/processes");

const ROOT = path.join(__dirname, "..");
const shell = (command, cwd) => execSync(command, { cwd, encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] });

const PROGRAM = `import { generateScenario, type Plan, solve } from "sweepgrid";
solve(generateScenario({ seed: 1 })).then((plan: Plan) => console.log(plan.status));
// @ts-expect-error The types know the methods.
export const wrong = () => solve({ points: [], method: "best" });
`;

async function tryInstalling(source, folder) {
  fs.mkdirSync(folder);
  fs.writeFileSync(path.join(folder, "package.json"), '{ "private": true }');
  shell(`npm install --no-audit --no-fund "${source}"`, folder);
  shell("npx --no sweepgrid generate --seed 1 --out a.xlsx", folder);
  assert.match(shell("npx --no sweepgrid solve a.xlsx --out a.xlsx", folder), /Proven optimal/);
  assert.match(shell("npx --no sweepgrid export a.xlsx", folder), /Proven optimal/);

  fs.writeFileSync(path.join(folder, "program.ts"), PROGRAM);
  shell(`node "${require.resolve("typescript/bin/tsc")}" --strict --module nodenext program.ts`, folder);
  assert.equal(shell("node program.js", folder).trim(), "optimal");

  const service = await startService({}, undefined, path.join(folder, "node_modules/sweepgrid/dist/cli/index.js"));
  try {
    assert.equal(
      (await fetch(`${service.url}/api/solve`, { method: "POST", body: '{"points":[{"x":1,"y":1}]}' })).status,
      200,
    );
    assert.equal((await fetch(`${service.url}/addin/taskpane.html`)).status, 200);
  } finally {
    await service.stop();
  }
  console.log(`Installed from ${path.basename(folder)}, it generates, solves, writes a workbook, serves and is typed.`);
}

async function main() {
  const folder = scratchFolder();
  try {
    const packed = shell(`npm pack --silent --pack-destination "${folder}"`, ROOT).trim();
    await tryInstalling(path.join(folder, packed), path.join(folder, "a-pack"));
    await tryInstalling(
      `git+${pathToFileURL(ROOT)}#${shell("git rev-parse HEAD", ROOT).trim()}`,
      path.join(folder, "git"),
    );
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}

main().catch((error) => {
  console.error(error);
  process.exitCode = 1;
});
