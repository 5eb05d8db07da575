// The files are held to https://docs.qgroundcontrol.com/v4.4.3/en/qgc-dev-guide/file_formats/plan.html and
// https://mavlink.io/en/file_formats/, and flown by a model of an autopilot.
const fc = require("fast-check");
const { strFromU8, unzipSync } = require("fflate");
const Papa = require("papaparse");
const { DEFAULT_FLEET, missionsOf, solve } = require("../../planner");
const { missionFiles } = require("../../files/write/missions/missionFiles");
const { flyMission, mapAround } = require("../support/autopilot");
const { check, flownScenarios, whole } = require("../support/properties");
const { ON_EARTH, PARK, QUAD, shore, stopAfter } = require("../support/scenarios");
const { givenPlace, kmClearOf, steppedPath, turnRadiusKm } = require("../support/steppedPath");

const { toDegrees } = mapAround({ lat: -33, lon: 151 });
const apart = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);

/** A scenario in km, laid on the Earth. */
const laid = (scenario) =>
  JSON.parse(JSON.stringify(scenario), (_, value) => {
    if (value?.x === undefined) return value;
    const { x, y, ...rest } = value;
    return { ...rest, ...toDegrees({ x, y }) };
  });

function exported(plan, options) {
  const files = Object.fromEntries(missionFiles(plan, missionsOf(JSON.parse(JSON.stringify(plan))), options));
  const rows = Papa.parse(files["sorties.csv"].trim(), { header: true, dynamicTyping: true }).data;
  return { files, rows, planIn: (name) => JSON.parse(files[name]) };
}

function expectSortiesHold(scenario, plan) {
  const { rows, planIn } = exported(plan);
  const map = mapAround(plan.frame.centre);
  const inKm = ({ lat, lon }) => map.toKm(lat, lon);
  const zones = (scenario.noFly ?? []).map((zone) => ({
    ...zone,
    ring: zone.ring?.map(inKm),
    centre: zone.centre && inKm(zone.centre),
  }));
  expect(rows.map((row) => [row.region, row.launch_h, row.landing_h])).toEqual(
    plan.schedule.map(({ region, launchHours, landingHours }) => [
      region,
      expect.closeTo(launchHours, 3),
      expect.closeTo(landingHours, 3),
    ]),
  );
  for (const row of rows.filter(({ sortie }) => sortie <= 3)) {
    const region = plan.regions.find(({ id }) => id === row.region);
    const type = scenario.fleet.find(({ name }) => name === region.uav);
    const { mission, geoFence } = planIn(row.file);
    const turnKm = turnRadiusKm(type);
    const stepKm = Math.max(0.002, turnKm / 40);
    const fixes = flyMission(mission, map, { ...type, turnKm, wind: scenario.wind }, stepKm);
    const ringOf = ({ polygon, inclusion }) => ({ ring: polygon.map((pair) => map.toKm(...pair)), outside: inclusion });
    const fences = [
      ...geoFence.polygons.map(ringOf),
      ...geoFence.circles.map(({ circle }) => ({ centre: map.toKm(...circle.center), radiusKm: circle.radius / 1000 })),
    ];
    expect(mission.items.length).toBeLessThan(500);
    expect(fences.reduce((count, { ring }) => count + (ring?.length ?? 1), 0)).toBeLessThanOrEqual(70);
    expect(
      fixes
        .filter((fix, i) => i % 4 === 0 && [...zones, ...fences].some((zone) => kmClearOf(zone, fix) < 0))
        .slice(0, 1),
    ).toEqual([]);
    expect(fixes.at(-1).hours).toBeLessThanOrEqual(type.enduranceHours * (1 - (scenario.reservePercent ?? 20) / 100));
    expect(apart(fixes[0], fixes.at(-1))).toBeLessThan(0.02 + turnKm / 10);

    // It passes where the last one leaves the path, and where the next takes it up, close to the listed times.
    const path = steppedPath(plan, region, scenario, 0.01);
    const slackHours =
      0.015 * (row.relief_h - row.launch_h) + (12 * turnKm + 0.1) / (type.speedKmh - (scenario.wind?.speedKmh ?? 0));
    for (const hours of [row.on_station_h, row.relief_h]) {
      const leadHours = (row.sortie - 1) * Math.min(1 / 60, region.cycleHours / 2);
      const place = path.find((fix) => fix.hours >= (hours + leadHours) % region.cycleHours) ?? path[0];
      const then = fixes.filter((fix) => Math.abs(row.launch_h + fix.hours - hours) < slackHours);
      expect(then.reduce((km, fix) => Math.min(km, apart(fix, place)), Infinity)).toBeLessThan(0.03 + 0.15 * turnKm);
    }
    expect(givenPlace(plan.frame, region.launch)).toEqual({
      x: expect.closeTo(fixes[0].x, 4),
      y: expect.closeTo(fixes[0].y, 4),
    });
  }
}

test("no sortie overruns, enters a zone, breaks its fence or leaves a gap on station", () =>
  check(
    8,
    flownScenarios,
    whole(60, 400),
    fc.constantFrom("fewest-aircraft", "fewest-regions"),
    async (given, altitudeM, method) => {
      fc.pre(!given.bases?.some((base) => given.noFly.some((zone) => kmClearOf(zone, base) <= 0.001)));
      const scenario = laid({ ...given, method, fleet: given.fleet.map((type) => ({ ...type, altitudeM })) });
      const plan = await solve(scenario);
      fc.pre(plan.order.length > 0);
      if (plan.warnings.some((warning) => warning.startsWith("No take-off")))
        expect(() => missionsOf(plan)).toThrow(/No take-off/);
      else expectSortiesHold(scenario, plan);
    },
  ));

const WING = {
  name: "=Wing",
  speedKmh: 72,
  swathKm: 0.3,
  turnMinutes: 1,
  turnRadiusKm: 0.1,
  enduranceHours: 4,
  cost: 1,
  altitudeM: 100,
};
const field = (change) =>
  laid({
    area: { outline: [{ ring: shore(40, 1, 1.2) }] },
    points: [],
    fleet: [WING],
    method: "fewest-aircraft",
    missionHours: 5,
    ...change,
  });

test.each([
  ["a short round, repeated", {}],
  ["a type that turns on the spot", { fleet: [{ ...WING, turnRadiusKm: 0, enduranceHours: 0.6 }], missionHours: 1 }],
  [
    "more lanes than a mission holds",
    {
      area: { outline: [{ ring: shore(40, 1, 2.5) }] },
      fleet: [{ ...WING, swathKm: 0.07, turnRadiusKm: 0.03, enduranceHours: 9 }],
    },
  ],
  ["a zone of many corners", { noFly: [{ ring: shore(400, 2, 0.4) }], wind: { speedKmh: 15, fromDeg: 30 } }],
])("%s is flown as planned", async (_, change) => expectSortiesHold(field(change), await solve(field(change))));

test("a file takes off into the wind or along the runway, and lands the same way, in both formats", async () => {
  const wind = { speedKmh: 20, fromDeg: 80 };
  for (const [runwayDeg, bearing] of [
    [undefined, 80],
    [210, 30],
  ]) {
    const plan = await solve(field({ wind, bases: [{ x: 2, y: 0, runwayDeg }] }));
    const { files, planIn } = exported(plan, { autopilot: "px4" });
    const { mission, ...top } = planIn("S1.plan");
    expect(top).toMatchObject({
      fileType: "Plan",
      version: 1,
      geoFence: { version: 2, polygons: [{ version: 1, inclusion: true }] },
    });
    expect(mission).toMatchObject({ version: 2, firmwareType: 12, vehicleType: 1 });
    const { items } = mission;
    const [first, final] = [items[0], items.at(-2)].map(({ params }) =>
      mapAround({ lat: mission.plannedHomePosition[0], lon: mission.plannedHomePosition[1] }).toKm(
        params[4],
        params[5],
      ),
    );
    expect(
      [Math.atan2(first.x, first.y), Math.atan2(-final.x, -final.y)].map((angle) =>
        Math.round((angle * 180) / Math.PI),
      ),
    ).toEqual([bearing, bearing]);
    expect([...items.slice(0, 2), items.at(-1)].map(({ command, params }) => [command, ...params.slice(0, 2)])).toEqual(
      [
        [22, 12, 0],
        [178, 0, 20],
        [21, 0, 0],
      ],
    );
    expect(items.filter(({ command }) => command === 189)).toHaveLength(1);
    expect(new Set(items.filter(({ command }) => command === 206).map(({ params }) => params[0]))).toEqual(
      new Set([0, 140]),
    );

    const [header, home, ...rows] = files["S1.waypoints"].trimEnd().split("\n");
    expect([header, home]).toEqual(["QGC WPL 110", expect.stringMatching(/^0\t1\t0\t16(\t-?\d+\.\d+){7}\t1$/)]);
    expect(rows.map((row) => row.split("\t").map(Number))).toEqual(
      items.map(({ doJumpId, frame, command, params }) => [doJumpId, 0, frame, command, ...params, 1]),
    );
    expect(files["sorties.csv"]).toContain("'=Wing");
    expect(
      exported(plan, { followsTerrain: true })
        .planIn("S1.plan")
        .mission.items.filter(({ command, frame }) => command === 16 && frame !== 10),
    ).toEqual([]);
  }
});

test.each(["fewest-aircraft", "timetable"])(
  "by %s, a round zone is followed in a bend, and no sortie enters it",
  async (method) => {
    const type = { ...WING, speedKmh: 72, swathKm: 0.4, turnRadiusKm: 0.15, enduranceHours: 4, lookBankDeg: 25 };
    const scenario = laid({
      area: {
        outline: [
          {
            ring: [
              [0, 0],
              [6, 0],
              [6, 6],
              [0, 6],
            ].map(([x, y]) => ({ x, y })),
          },
        ],
      },
      noFly: [{ centre: { x: 3, y: 3 }, radiusKm: 1.5 }],
      fleet: [type],
      method,
      maxRevisitHours: 3,
      missionHours: 3,
    });
    const plan = await solve(scenario, stopAfter(3000));
    const steps = (plan.routes ?? plan.regions).flatMap(({ path }) => path.steps);
    const lookingDeg = steps.reduce((sum, [, turnDeg, looks]) => sum + (looks ? Math.abs(turnDeg) : 0), 0);
    expect(lookingDeg).toBeGreaterThan(350);
    const map = mapAround(plan.frame.centre);
    const centre = map.toKm(scenario.noFly[0].centre.lat, scenario.noFly[0].centre.lon);
    for (const autopilot of ["ardupilot", "px4"]) {
      const { rows, planIn } = exported(plan, { autopilot });
      const fixes = rows.flatMap(({ file }) => flyMission(planIn(file).mission, map, { ...type, turnKm: 0.15 }, 0.01));
      expect(fixes.filter((fix) => apart(fix, centre) < 1.5)).toEqual([]);
    }
  },
);

test("a timed plan gets true paths over its own regions, under its old file names, and says what changed", async () => {
  const plan = await solve({ ...ON_EARTH, fleet: [{ ...DEFAULT_FLEET[1], altitudeM: 900 }], missionHours: 6 });
  const { files } = exported(plan);
  expect(Object.keys(files)).toEqual(
    expect.arrayContaining(plan.regions.flatMap(({ id }) => [`${id}.plan`, `${id}.waypoints`])),
  );
  expect(files["README.txt"]).toMatch(
    /above the launch place[^]*The plan is timed[^]*S1: revisit .* \(was .*\), 2 sorties \(was 1\)/,
  );
});

test("an export that would take more airframes than the stock is refused", async () => {
  const type = { ...DEFAULT_FLEET[1], altitudeM: 900 };
  const timed = await solve({ ...ON_EARTH, fleet: [type], missionHours: 6 });
  const stock = timed.regions.reduce((sum, { airframes }) => sum + airframes, 0);
  const plan = await solve({ ...ON_EARTH, fleet: [{ ...type, stock }], missionHours: 6 });
  expect(() => missionsOf(plan)).toThrow(new RegExp(`need \\d+ airframes of ${type.name}, but the stock is ${stock}`));
});

test("no height is invented, and a base with no room to land is named", async () => {
  const noHeight = await solve(ON_EARTH);
  expect(() => missionsOf(noHeight)).toThrow(/needs a flying height/);
  const plan = await solve(
    field({ noFly: [{ centre: { x: 3, y: 0.4 }, radiusKm: 0.2 }], bases: [{ x: 3, y: 0, runwayDeg: 0 }] }),
  );
  expect(plan.warnings.join()).toMatch(/No take-off and landing was found for S1/);
  expect(() => missionsOf(plan)).toThrow(/No take-off/);
});

const KINDS = [
  { ...QUAD, kind: "multirotor" },
  { ...WING, kind: "vtol", name: "VTOL" },
  { ...WING, kind: "fixed-wing" },
];
const windyPark = (type) => ({ ...PARK, fleet: [type], missionHours: 20, wind: { speedKmh: 10, fromDeg: 60 } });

test.each(KINDS)("a $kind sees all the ground in its listed time, as each autopilot flies it", async (type) => {
  const scenario = windyPark(type);
  const plan = await solve(scenario, stopAfter(300));
  const map = mapAround(plan.frame.centre);
  const spots = Array.from({ length: 400 }, (_, i) =>
    map.toKm(47.0001 + 0.00041 * (i % 20), 9.0001 + 0.00078 * Math.floor(i / 20)),
  );
  for (const autopilot of ["ardupilot", "px4"]) {
    const { rows, planIn } = exported(plan, { autopilot });
    const looking = rows.flatMap((row) => {
      const { mission } = planIn(row.file);
      const fixes = flyMission(mission, map, { ...type, turnKm: turnRadiusKm(type), wind: scenario.wind }, 0.002);
      expect(Math.abs(fixes.at(-1).hours / (row.landing_h - row.launch_h) - 1)).toBeLessThan(0.1);
      const facesNorth = mission.items.some(({ command, params }) => command === 16 && params[3] === 0);
      expect(autopilot === "px4" && type.kind === "multirotor" && facesNorth).toBe(false);
      return fixes.filter(({ looks }) => looks);
    });
    expect(spots.filter((spot) => looking.every((fix) => apart(fix, spot) > type.swathKm / 2 + 0.003))).toEqual([]);
  }
});

test("a DJI route starts and ends over the launch place, and its template says what its waylines do", async () => {
  const plan = await solve(windyPark({ ...QUAD, djiModel: "M30T" }), stopAfter(300));
  const { files, rows } = exported(plan, { autopilot: "dji" });
  const parts = unzipSync(files[rows[0].file]);
  expect([rows[0].file, ...Object.keys(parts)]).toEqual(["R1-90m.kmz", "wpmz/template.kml", "wpmz/waylines.wpml"]);
  const [template, waylines] = Object.values(parts).map((bytes) => {
    const xml = strFromU8(bytes);
    return (name) => xml.match(new RegExp(`(?<=<(wpml:)?${name}>)[^<]*`, "g"));
  });
  const ends = [0, -1].map((i) => waylines("coordinates").at(i).split(",").map(Number));
  expect(ends).toEqual(Array(2).fill([expect.closeTo(9.007, 5), expect.closeTo(46.9995, 5)]));
  for (const name of ["coordinates", "waypointSpeed", "waypointTurnMode", "actionGroupEndIndex"])
    expect(template(name)).toEqual(waylines(name));
  expect(template("height")).toEqual(waylines("executeHeight"));
  expect(["droneEnumValue", "payloadEnumValue", "gimbalPitchRotateAngle"].flatMap(waylines)).toEqual([
    "67",
    "53",
    "-90",
  ]);
  expect(() => exported({ ...plan, fleet: [{ ...plan.fleet[0], djiModel: undefined }] }, { autopilot: "dji" })).toThrow(
    /needs the aircraft's model/,
  );
});

test("every sortie flies at its region's own height, and a stack above the ceiling is not exported", async () => {
  const scenario = field({ maxRevisitHours: 0.12, fleet: [{ ...WING, enduranceHours: 1.5 }], missionHours: 2 });
  const plan = await solve(scenario, stopAfter(2000));
  expect(new Set(exported(plan).rows.map((row) => (row.height_m - 100) % 30))).toEqual(new Set([0]));
  expect(plan.warnings.join()).toMatch(/flies as high as 1\d0 m.*No ceiling is set/);
  const capped = await solve({ ...scenario, ceilingM: 120 }, stopAfter(2000));
  expect(capped.meetsLimits).toBe(false);
  expect(() => missionsOf(capped)).toThrow(/above the ceiling of 120 m/);
});

test("the forward overlap spaces the pictures, and too fast a camera is warned of", async () => {
  const plan = await solve(
    { ...PARK, missionHours: 20, fleet: [{ ...QUAD, forwardOverlapPercent: 80, pictureSeconds: 2 }] },
    stopAfter(100),
  );
  expect(plan.warnings.join()).toMatch(/a picture every 1\.\d+ s, and its camera needs 2 s/);
  const { rows, planIn } = exported(plan);
  expect(planIn(rows[0].file).mission.items.find(({ command }) => command === 206).params[0]).toBe(19);
});
