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

/** Only the packages that Sweepgrid depends on are kept from an earlier try. */
async function tryInstalling(name, source, folder) {
  for (const left of ["node_modules/sweepgrid", "package-lock.json", "a.xlsx", "program.js"])
    fs.rmSync(path.join(folder, left), { recursive: true, force: true });
  fs.writeFileSync(path.join(folder, "package.json"), '{ "private": true }');
  shell(`npm install --prefer-offline --no-audit --no-fund "${source}"`, folder);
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
  console.log(`Installed from ${name}, it generates, solves, writes a workbook, serves and is typed.`);
}

async function main() {
  const folder = scratchFolder();
  try {
    const packed = shell(`npm pack --silent --pack-destination "${folder}"`, ROOT).trim();
    await tryInstalling("a pack", path.join(folder, packed), folder);
    await tryInstalling("git", `git+${pathToFileURL(ROOT)}#${shell("git rev-parse HEAD", ROOT).trim()}`, folder);
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}

main().catch((error) => {
  console.error(error);
  process.exitCode = 1;
});
