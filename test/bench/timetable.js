require("./source");
const { execFileSync, spawnSync } = require("node:child_process");
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const { parseScenario, replan, solve, whatIf } = require("../../dist/planner");
const { withElevationFiles } = require("../../files/read/withElevation");
const { mapAround } = require("../support/autopilot");
const { asciiGrid, asFile } = require("../support/elevationFiles");
const { shore } = require("../support/scenarios");
const { measure } = require("./measure");
const { seconds, table } = require("./table");

const OLDER = ["thesis", "fewest-regions", "fewest-aircraft", "cheapest-fleet"];
const TYPE = { turnMinutes: 1, spares: 0, cost: 1 };
const QUAD = {
  ...TYPE,
  name: "Quad",
  speedKmh: 50,
  swathKm: 0.15,
  turnRadiusKm: 0.03,
  enduranceHours: 0.6,
  turnaroundHours: 0.1,
};
const WING = {
  ...TYPE,
  name: "Wing",
  speedKmh: 72,
  swathKm: 0.25,
  turnRadiusKm: 0.08,
  enduranceHours: 1.5,
  turnaroundHours: 0.25,
};

const box = (width, height) =>
  [
    [0, 0],
    [width, 0],
    [width, height],
    [0, height],
  ].map(([x, y]) => ({ x, y }));
const site = (ring, type, maxRevisitHours, missionHours, more) => ({
  area: { outline: [{ ring }] },
  bases: [ring[0]],
  fleet: [type],
  method: "timetable",
  maxRevisitHours,
  missionHours,
  ...more,
});

const SMALL = site(box(3, 2), QUAD, 0.5, 12);

function beside() {
  const row = table(
    "Site",
    "Thesis",
    "Fewest regions",
    "Fewest aircraft",
    "Cheapest fleet",
    "Timetable",
    "Its bound",
    "Its time",
  );
  const cell = (run) =>
    run ? `${run.fleetCost}, ${run.flightHours.toFixed(0)} h${run.meetsLimits ? "" : " ✗"}` : "refused";
  for (const [name, scenario] of [
    ["3 x 2 km, every 12 h, for 48 h", site(box(3, 2), QUAD, 12, 48)],
    ["3 x 2 km, every 30 min, for 12 h", SMALL],
    [
      "An island, every 3 h, for 24 h, in wind",
      site(shore(200, 1, 3), WING, 3, 24, { wind: { speedKmh: 15, fromDeg: 240 } }),
    ],
  ]) {
    const own = measure(scenario);
    row(
      name,
      ...OLDER.map((method) => cell(measure({ ...scenario, method, timeLimitSeconds: 10 }))),
      cell(own),
      own.lowerBound,
      seconds(own.seconds),
    );
  }
}

function large() {
  const row = table("Days", "Lanes", "Airframes", "Sorties", "Limits met", "Time", "Memory");
  for (const days of [3, 30]) {
    // A swath of 10 m makes 2,000 lanes, each 20 km long.
    const type = { ...WING, swathKm: 0.01, turnRadiusKm: 0.03, enduranceHours: 3, stock: 20 };
    const run = measure(site(box(20, 20), type, 48, 24 * days, { bases: [{ x: 10, y: 10 }] }));
    row(
      days,
      run.lanes,
      run.fleetCost,
      run.sorties,
      run.meetsLimits ? "yes" : "no",
      seconds(run.seconds),
      `${run.megabytes} MB`,
    );
  }
}

async function timed(work) {
  const start = performance.now();
  await work();
  return seconds((performance.now() - start) / 1000);
}

async function decisions() {
  const plan = await solve(SMALL);
  const lost = [plan.schedule[0].airframe];
  const noFly = [{ centre: { x: 2, y: 1.2 }, radiusKm: 0.4 }];
  table("What-if", "Replan, an airframe lost", "Replan, a new zone")(
    await timed(() => whatIf(SMALL)),
    await timed(() => replan({ plan, scenario: SMALL, at: 5, lost })),
    await timed(() => replan({ plan, scenario: { ...SMALL, noFly }, at: 5 })),
  );
}

async function hills() {
  const ring = box(5, 5).map(mapAround({ lat: 46.982, lon: 8.978 }).toDegrees);
  const level = parseScenario(site(ring, { ...WING, kind: "vtol", altitudeM: 120 }, 6, 12));
  const file = asFile(
    "hills.asc",
    asciiGrid((lat, lon) => 500 + 80 * Math.sin(400 * lat) * Math.cos(300 * lon)),
  );
  const { scenario } = await withElevationFiles({ scenario: level, notes: [] }, [file], {
    crs: "EPSG:4326",
    missingM: 580,
  });
  table("Level", "Over hills")(...[level, scenario].map((own) => seconds(measure(own).seconds)));
}

/** An uncompressed GeoTIFF of 500 MB, in strips, is read by the command line. Its whole run is measured, with a short solve. */
function largeGeoTiff() {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "sweepgrid-"));
  const [tiff, scenario] = ["hills.tif", "site.json"].map((name) => path.join(folder, name));
  const size = ["-outsize", "11200", "11200", "-ot", "Float32", "-burn", "500"];
  if (
    spawnSync("gdal_create", [...size, "-a_srs", "EPSG:4326", "-a_ullr", "8.5", "47.5", "9.5", "46.5", tiff]).status !==
    0
  )
    return console.log("The large GeoTIFF needs GDAL's gdal_create.");
  const ring = box(5, 5).map(mapAround({ lat: 46.982, lon: 8.978 }).toDegrees);
  fs.writeFileSync(scenario, JSON.stringify(site(ring, { ...WING, altitudeM: 120 }, 6, 12)));
  const peak =
    'process.on("exit", () => console.log(/VmHWM:\\s*(\\d+)/.exec(require("fs").readFileSync("/proc/self/status", "utf8"))[1]))';
  const args = ["solve", scenario, "--elevation", tiff, "--method", "fewest-aircraft", "--time-limit", "1"];
  const start = performance.now();
  const stdout = execFileSync(process.execPath, ["-e", `${peak}; require("./dist/cli")`, "cli", ...args], {
    stdio: "pipe",
    encoding: "utf8",
  });
  table("File", "Time", "Memory")(
    `${Math.round(fs.statSync(tiff).size / 1e6)} MB`,
    seconds((performance.now() - start) / 1000),
    `${Math.round(stdout.trim().split("\n").at(-1) / 1024)} MB`,
  );
  fs.rmSync(folder, { recursive: true });
}

module.exports = async () => {
  beside();
  large();
  await decisions();
  await hills();
  largeGeoTiff();
};
