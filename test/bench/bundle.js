const fs = require("node:fs");
const path = require("node:path");
const { gzipSync } = require("node:zlib");
const { table } = require("./table");

const FOLDER = path.join(__dirname, "..", "..", "dist", "addin");
const LOADS = {
  "The pane": /^(taskpane|preflight)\./,
  "The larger map": /^(largerMap|leaflet|map\.css)/,
  "With a map on the Earth": /^coasts\./,
  "On first sign-in": /^msal\./,
};

module.exports = () => {
  const row = table("Loaded", "Size", "Gzipped");
  for (const [when, pattern] of Object.entries(LOADS)) {
    const files = fs.readdirSync(FOLDER).filter((name) => pattern.test(name) && !name.endsWith(".txt"));
    const bytes = Buffer.concat(files.map((name) => fs.readFileSync(path.join(FOLDER, name))));
    row(when, ...[bytes, gzipSync(bytes)].map(({ length }) => `${Math.round(length / 1000)} kB`));
  }
};
