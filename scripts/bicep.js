// Compiles the Azure templates with conda-forge's Bicep, which is installed under out/ on first use.
const { execFileSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");

const FOLDER = path.resolve("out/bicep");
const env = { ...process.env, DOTNET_CLI_TELEMETRY_OPTOUT: "1", DOTNET_ROLL_FORWARD: "Major" };
const micromamba = (...args) => execFileSync("micromamba", args, { env, stdio: "inherit" });

if (!fs.existsSync(FOLDER)) micromamba("create", "-y", "-q", "-p", FOLDER, "-c", "conda-forge", "bicep");
micromamba("run", "-p", FOLDER, "bicep", "build", "infra/main.bicep", "--no-restore", "--outfile", "out/main.json");
console.log("The templates compile. The result is out/main.json.");
