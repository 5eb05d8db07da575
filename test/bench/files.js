// How long files take to be read or refused, under a 512 MB heap.
const { spawnSync } = require("node:child_process");
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const { zipSync } = require("fflate");
const { bytesOf, feature, geoJson, kml } = require("../support/mapFiles");
const { shore } = require("../support/scenarios");
const { seconds, seeds, table } = require("./table");

const points = (count) =>
  kml(
    seeds(count)
      .map(
        (i) =>
          `<Placemark><name>Point ${i}</name><Point><coordinates>${8 + i / 1e6},47.123456,0</coordinates></Point></Placemark>`,
      )
      .join("\n"),
  );
const ring = (corners) => shore(corners, 1, 0.3).map(({ x, y }) => [8 + x, 47 + y]);
const kmlRing = (corners) =>
  kml(
    `<Placemark><Polygon><outerBoundaryIs><LinearRing><coordinates>${ring(corners).join(" ")}</coordinates></LinearRing></outerBoundaryIs></Polygon></Placemark>`,
  );

const FILES = {
  "KML of 200,000 points": () => points(200_000),
  "KMZ that unzips to 200 MB": () => zipSync({ "doc.kml": bytesOf(points(1_800_000)) }, { level: 1 }),
  "JSON nested a million deep": () => "[".repeat(1e6),
  "KML nested a million deep": () => kml("<Folder>".repeat(1e6)),
  "KML outline, 10,000 corners": () => kmlRing(10_000),
  "KML outline, 100,000 corners": () => kmlRing(100_000),
  "GeoJSON outline, 10,000 corners": () => geoJson(feature({}, "Polygon", [ring(10_000)])),
  "GeoJSON outline, 100,000 corners": () => geoJson(feature({}, "Polygon", [ring(100_000)])),
};

const READ = `require("${require.resolve("./source")}");
const { readScenarioFile } = require("${require.resolve("../../files/read/scenarioFile.ts")}");
const bytes = require("node:fs").readFileSync(process.argv[1]);
const start = performance.now();
readScenarioFile("a", bytes).then(() => "read", (error) => error.name === "ProblemError" ? "refused" : "failed")
  .then((end) => console.log(JSON.stringify([end, performance.now() - start])));`;

module.exports = () => {
  const row = table("File", "Size", "Result", "Time");
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "sweepgrid-"));
  for (const [name, make] of Object.entries(FILES)) {
    const [file, bytes] = [path.join(folder, "file"), bytesOf(make())];
    fs.writeFileSync(file, bytes);
    const [end, ms] = JSON.parse(spawnSync(process.execPath, ["--max-old-space-size=512", "-e", READ, file]).stdout);
    row(name, `${(bytes.length / 1e6).toFixed(1)} MB`, end, seconds(ms / 1000));
  }
  fs.rmSync(folder, { recursive: true });
};
