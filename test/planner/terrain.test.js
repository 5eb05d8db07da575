const fc = require("fast-check");
const { strFromU8, unzipSync } = require("fflate");
const { answers, missionsOf, solve } = require("../../planner");
const { parseScenario } = require("../../model/scenario/parse");
const { flightAlong } = require("../../model/timetable/timetable");
const { terrainOf } = require("../../model/terrain/terrain");
const { withElevationFiles } = require("../../files/read/withElevation");
const { missionFiles } = require("../../files/write/missions/missionFiles");
const { XlsxBook } = require("../../files/xlsx/book");
const { addScenario, publishPlan } = require("../../workbook/publish");
const { readScenarioSheet } = require("../../workbook/read/scenarioSheet");
const { mapAround } = require("../support/autopilot");
const { asciiGrid, asFile, dted, geoTiff, srtm } = require("../support/elevationFiles");
const { check, maybe, whole } = require("../support/properties");
const { PARK, QUAD, stopAfter } = require("../support/scenarios");

const SITE = { ...PARK, daily: undefined, missionHours: 2, maxRevisitHours: 2 };
const WING = { ...QUAD, speedKmh: 70, turnRadiusKm: 0.06, enduranceHours: 1.5 };
const map = mapAround(PARK.bases[0]);

/** Round hills, each [km east, km north, metres high], on a plain 400 m up. */
const hilly = (hills) => (lat, lon) => {
  const [x, y] = [(lon - 9.007) * 76, (lat - 46.9995) * 111.2];
  return hills.reduce(
    (metres, [east, north, top]) => metres + top * Math.exp(-((x - east) ** 2 + (y - north) ** 2) / 0.08),
    400,
  );
};
const ONE_HILL = hilly([[0.1, 0.7, 120]]);

const over = async (scenario, file, options = { crs: "EPSG:4326" }) =>
  withElevationFiles({ scenario: parseScenario(scenario), notes: [] }, [file], options);

/** The least room to spare in any mission file, flown in steps of 10 m over the hills themselves. */
function leastSpareM(plan, heightAt) {
  const missions = [...missionFiles(plan, missionsOf(plan))]
    .filter(([name]) => name.endsWith(".plan"))
    .map(([, text]) => JSON.parse(text).mission);
  const homeM = heightAt(46.9995, 9.007);
  let least = Infinity;
  for (const { items } of missions) {
    const stops = items.filter(({ command }) => command === 16).map(({ params }) => params.slice(4));
    for (const [i, to] of stops.slice(1).entries()) {
      const [a, b] = [stops[i], to].map((stop) => map.toKm(...stop));
      const count = Math.ceil(100 * Math.hypot(a.x - b.x, a.y - b.y));
      for (let k = 1; k <= count; k++) {
        const [lat, lon, heightM] = to.map((value, axis) => stops[i][axis] + ((value - stops[i][axis]) * k) / count);
        const km = Math.hypot(a.x + ((b.x - a.x) * k) / count, a.y + ((b.y - a.y) * k) / count);
        const groundM = Math.max(
          ...[
            [0.00027, 0],
            [-0.00027, 0],
            [0, 0.00039],
            [0, -0.00039],
          ].map(([north, east]) => heightAt(lat + north, lon + east)),
        );
        least = Math.min(least, homeM + heightM - groundM - Math.min(plan.clearanceM, 50 * (km - 0.2)));
      }
    }
  }
  return least;
}

test("over generated hills, no flight of any kind goes below its clearance", () =>
  check(
    6,
    fc.array(fc.tuple(whole(-5, 5), whole(6, 10), whole(20, 250)), { minLength: 1, maxLength: 3 }),
    fc.constantFrom(QUAD, WING, { ...WING, kind: "vtol" }),
    fc.constantFrom("timetable", "cheapest-fleet"),
    maybe(fc.record({ speedKmh: whole(5, 20), fromDeg: fc.constantFrom(90, 270) })),
    whole(30, 120),
    async (hills, type, method, wind, clearanceM) => {
      const heightAt = hilly(hills.map(([x, y, top]) => [x / 10, y / 10, top]));
      const { scenario } = await over(
        { ...SITE, fleet: [type], method, wind, clearanceM },
        asFile("hills.asc", asciiGrid(heightAt)),
      );
      const plan = await solve(scenario, stopAfter(300));
      expect(plan.profiles.length).toBeGreaterThan(0);
      expect(leastSpareM(plan, heightAt)).toBeGreaterThan(0);
    },
  ));

test.each([
  ["hill.asc", asciiGrid],
  ["hill.tif", geoTiff],
  ["N47E009.hgt", srtm],
  ["hill.dt1", dted],
])("%s puts the hill in its place", async (name, write) => {
  const centre = { lat: 47.0058, lon: 9.0083 };
  const { scenario } = await over(SITE, asFile(name, await write(ONE_HILL)));
  const terrain = terrainOf(scenario, { centre, origin: { x: 0, y: 0 }, rotationDeg: 0 });
  for (const spot of [
    { x: 0, y: 0 },
    { x: 0.2, y: 0 },
    { x: 0, y: -0.2 },
  ]) {
    const { lat, lon } = mapAround(centre).toDegrees(spot);
    expect(Math.abs(terrain.highNear(spot) - ONE_HILL(lat, lon))).toBeLessThan(8);
  }
});

test.each([
  ["a grid that is not stated", "a.asc", asciiGrid(ONE_HILL), {}, /does not say which map grid/],
  ["another place", "N10E009.hgt", srtm(() => 0), {}, /for another place/],
  ["a picture", "a.png", "\x89PNG", {}, /It is a picture/],
  ["a file cut short", "a.asc", asciiGrid(ONE_HILL).slice(0, 9000), {}, /promises [\d,]+ heights/],
])("%s is refused", (_, name, content, options, message) =>
  expect(over(SITE, asFile(name, content), options)).rejects.toThrow(message),
);

test("a lake with no heights is never taken as 0 unasked, but a small void is filled with a note", async () => {
  const holed = (degrees) =>
    asFile(
      "a.asc",
      asciiGrid((lat, lon) => (Math.hypot(lat - 47.004, lon - 9.007) < degrees ? -9999 : 400)),
    );
  await expect(solve((await over(SITE, holed(0.002))).scenario)).rejects.toThrow(
    /not known at 47\.00.*--missing-height/,
  );
  expect(
    (await solve((await over(SITE, holed(0.002), { crs: "EPSG:4326", missingM: 390 })).scenario, stopAfter(100)))
      .meetsLimits,
  ).toBe(true);
  expect((await over(SITE, holed(0.0004))).notes.join()).toMatch(/missing heights in a.asc took the highest/);
});

test("a ceiling that the hills break is said and not exported, and the workbook keeps the heights", async () => {
  const { scenario } = await over({ ...SITE, ceilingM: 100 }, asFile("hill.asc", asciiGrid(ONE_HILL)));
  const plan = await solve(scenario, stopAfter(100));
  expect(plan.meetsLimits).toBe(false);
  expect(plan.warnings.join()).toMatch(/R1 flies \d+ m above the ground at 47\.\d+° N.*above the ceiling of 100 m/);
  expect(() => missionsOf(plan)).toThrow(/above the ceiling/);
  const book = XlsxBook.blank();
  await publishPlan(book, await addScenario(book, scenario), plan);
  const columns = strFromU8(unzipSync(book.saved(false))["xl/worksheets/sheet1.xml"]).match(/(?<=<col min=")\d+/g);
  expect(columns).toEqual([...new Set(columns)]);
  const sheet = await XlsxBook.open("a.xlsx", book.saved(false)).read("Scenario 1");
  expect(readScenarioSheet(sheet).scenario.terrain).toEqual(scenario.terrain);
});

test("lanes run along a steep slope, though across it they would be fewer", async () => {
  const slope = (lat) => 400 + 0.4 * 111_200 * Math.abs(lat - 46.9995);
  const ring = [
    [-0.4, 0],
    [0.4, 0],
    [0.4, 1],
    [-0.4, 1],
  ].map(([x, y]) => map.toDegrees({ x, y }));
  const site = { ...SITE, area: { outline: [{ ring }] }, noFly: [], points: [] };
  const plan = await solve((await over(site, asFile("slope.asc", asciiGrid(slope)))).scenario, stopAfter(2000));
  const legs = plan.routes.flatMap((route) => flightAlong(plan, route, Infinity).legs);
  const kmOf = (some) => some.reduce((km, leg) => km + leg.km, 0);
  expect(kmOf(legs.filter(({ dx }) => Math.abs(dx) > 0.9))).toBeGreaterThan(0.6 * kmOf(legs));
});

test("on high ground a wing turns wider, and the plan says how much faster it flies", async () => {
  const tightestKm = ({ routes }) =>
    Math.min(
      ...routes.flatMap(({ path }) =>
        path.steps.map(([hours, turnDeg]) => (hours * 70 * 180) / Math.PI / Math.abs(turnDeg)),
      ),
    );
  const at = async (metres) =>
    solve(
      (
        await over(
          { ...SITE, fleet: [WING] },
          asFile(
            "plain.asc",
            asciiGrid(() => metres),
          ),
        )
      ).scenario,
      stopAfter(100),
    );
  const [low, high] = [await at(1), await at(2000)];
  expect(tightestKm(high) / tightestKm(low)).toBeCloseTo(1.22, 1);
  expect(high.warnings.join()).toMatch(/up to 11% faster/);
  expect(low.warnings.join()).not.toMatch(/faster/);
});

test.each(["timetable", "cheapest-fleet"])(
  "%s lays lanes closer where slopes leave no room under the ceiling",
  async (method) => {
    const type = { ...QUAD, speedKmh: 25, swathKm: 0.24, altitudeM: 100, enduranceHours: 3 };
    const solved = async (ceilingM) => {
      const { scenario } = await over(
        { ...SITE, fleet: [type], method, ceilingM },
        asFile("hill.asc", asciiGrid(ONE_HILL)),
      );
      return [await solve(scenario, stopAfter(100)), scenario];
    };
    const [[free], [plan, scenario]] = [await solved(400), await solved(130)];
    expect(free.fleet[0]).toMatchObject({ swathKm: 0.24 });
    expect(Math.max(...free.profiles.map(({ greatestHeightM }) => greatestHeightM))).toBeGreaterThan(130);
    expect([plan.meetsLimits, plan.fleet[0].levelSwathKm, answers(plan, scenario)]).toEqual([true, 0.24, true]);
    expect(plan.warnings.join()).toMatch(/the slopes leave .* a swath of \d+ m, and not 240 m/);
    expect(leastSpareM(JSON.parse(JSON.stringify(plan)), ONE_HILL)).toBeGreaterThan(0);
  },
);
