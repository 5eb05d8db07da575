const { missionFiles } = require("../../files/write/missions/missionFiles");
const { missionsOf, recheck, solve } = require("../../planner");
const { flyMission, mapAround } = require("../support/autopilot");
const { seededRandom, shore } = require("../support/scenarios");
const { spotsIn } = require("../support/steppedFlight");
const { isGround, kmClearOf, steppedPath } = require("../support/steppedPath");

const WING = { name: "Wing", speedKmh: 72, swathKm: 0.8, turnMinutes: 1, enduranceHours: 3, altitudeM: 120, cost: 1 };
const island = (seed, type, more) => ({
  area: { outline: [{ ring: shore(60, seed, 1.7) }] },
  points: [],
  fleet: [{ ...WING, turnRadiusKm: 0.15, ...type }],
  method: "fewest-aircraft",
  timeLimitSeconds: 600,
  ...more,
});
const spotsOf = (scenario) =>
  [...spotsIn({ x0: -3, y0: -3, x1: 3, y1: 3 }, 45).filter((spot) => isGround(scenario, spot))].concat(
    scenario.area.outline[0].ring,
  );
const unseenFrom = (fixes, spots, swathKm) =>
  spots.filter((spot) => !fixes.some(({ x, y, looks }) => looks && Math.hypot(x - spot.x, y - spot.y) <= swathKm / 2));

// The last turns more steeply than its camera looks, so it is given wider turns.
test.each([
  [1, 0.15],
  [2, 0.3],
  [3, 0.06],
])(
  "island %s, turning on %s km: a path that looks in its turns is shorter, and sees it all",
  async (seed, turnRadiusKm) => {
    const random = seededRandom(seed);
    const more = {
      wind: { speedKmh: 20 * random(), fromDeg: 360 * random() },
      noFly: [{ centre: { x: 2.6, y: 2 * random() - 1 }, radiusKm: 0.3 }],
    };
    const scenario = island(seed, { turnRadiusKm, lookBankDeg: 20 }, more);
    const [straight, plan] = [await solve(island(seed, { turnRadiusKm }, more)), await solve(scenario)];
    const [region] = plan.regions;
    expect(plan).toMatchObject({ version: 3, meetsLimits: true });
    expect(region.cycleHours).toBeLessThan(0.97 * straight.regions[0].cycleHours);

    const fixes = steppedPath(plan, region, scenario, 0.01);
    expect(unseenFrom(fixes, spotsOf(scenario), WING.swathKm + 0.001)).toEqual([]);
    expect(fixes.filter((fix) => kmClearOf(scenario.noFly[0], fix) < 0)).toEqual([]);
    const bankOf = ([hours, turnDeg]) => Math.atan((20 * Math.abs(turnDeg) * Math.PI) / 180 / (3600 * hours) / 9.80665);
    expect((180 / Math.PI) * Math.max(...region.path.steps.map(bankOf))).toBeLessThan(20.001);
  },
);

test("one aircraft keeps a limit that straight lanes miss, and a recheck gives the same path", async () => {
  const [straight] = (await solve(island(1))).regions;
  const scenario = island(1, { lookBankDeg: 20 }, { maxRevisitHours: 0.95 * straight.cycleHours });
  const plan = await solve(scenario);
  expect([plan.meetsLimits, plan.regions.length, plan.windMarginKmh]).toEqual([true, 1, undefined]);

  // With time to spare, the chords of its bends must not be taken for lanes with a turn after each.
  const regions = plan.regions.map(({ id, x0, y0, x1, y1, uav, lanes }) => ({ id, x0, y0, x1, y1, uav, lanes }));
  const again = recheck({ scenario: { ...scenario, maxRevisitHours: 100 }, regions });
  expect(again.regions[0].path).toEqual(plan.regions[0].path);
});

test("the camera stays on from a lane into a turn in the mission file", async () => {
  const map = mapAround({ lat: 40, lon: -4 });
  const inKm = island(2, { lookBankDeg: 20 }, { missionHours: 0.3 });
  const plan = await solve({ ...inKm, area: { outline: [{ ring: inKm.area.outline[0].ring.map(map.toDegrees) }] } });
  const { mission } = JSON.parse(new Map(missionFiles(plan, missionsOf(plan))).get("S1.plan"));
  const fixes = flyMission(mission, map, { ...WING, turnKm: 0.15 }, 0.004);
  expect(fixes.filter(({ looks }, i) => looks && !fixes[i - 1].looks)).toHaveLength(1);
  expect(unseenFrom(fixes, spotsOf(inKm), WING.swathKm + 0.01)).toEqual([]);
});
