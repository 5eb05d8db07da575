const { missionsOf, recheck, solve, timetableToRecheck } = require("../../planner");
const { stopAfter } = require("../support/scenarios");
const { missionFiles } = require("../../files/write/missions/missionFiles");
const { flyMission, mapAround } = require("../support/autopilot");

const map = mapAround({ lat: 40, lon: -4 });
const WING = {
  name: "Wing",
  speedKmh: 72,
  swathKm: 0.25,
  turnMinutes: 1,
  turnRadiusKm: 0.08,
  enduranceHours: 3,
  altitudeM: 120,
  cost: 1,
};
const edge = (asideKm, count = 120) =>
  Array.from({ length: count }, (_, i) => {
    const angle = (2 * Math.PI * i) / count;
    const km = 2 + 0.2 * Math.sin(3 * angle) + asideKm;
    return { x: km * Math.cos(angle), y: km * Math.sin(angle) };
  });
const band = (type) => ({
  area: { outline: [{ ring: edge(0.06).map(map.toDegrees), holes: [edge(-0.06).map(map.toDegrees)] }] },
  points: [],
  fleet: [type],
  wind: { speedKmh: 15, fromDeg: 200 },
  method: "fewest-aircraft",
  maxRevisitHours: 1,
  missionHours: 0.3,
  timeLimitSeconds: 600,
});

test("a camera that looks in a bank follows an edge in one lap, and stays on through it in the mission file", async () => {
  const scenario = band({ ...WING, lookBankDeg: 20 });
  const plan = await solve(scenario);
  expect(plan).toMatchObject({ version: 3, meetsLimits: true, unseenKm2: 0 });
  expect(plan.regions[0].cycleHours * WING.speedKmh).toBeLessThan(1.15 * 2 * Math.PI * 2);
  const { mission } = JSON.parse(new Map(missionFiles(plan, missionsOf(plan))).get("S1.plan"));
  const looking = flyMission(mission, map, { ...WING, turnKm: 0.08, wind: scenario.wind }, 0.004).filter(
    ({ looks }) => looks,
  );
  const isSeen = (spot) => looking.some((fix) => Math.hypot(fix.x - spot.x, fix.y - spot.y) <= WING.swathKm / 2);
  expect([...edge(0.06, 97), ...edge(-0.06, 97)].filter((spot) => !isSeen(spot))).toEqual([]);
});

test.each([3, 0.25])(
  "a timetable with %s h of endurance follows the edge too, and a recheck keeps it",
  async (enduranceHours) => {
    const type = { ...WING, enduranceHours, turnaroundHours: 0.1 };
    const straight = { ...band(type), method: "timetable", missionHours: 2, bases: [map.toDegrees({ x: 0, y: 0 })] };
    const scenario = { ...straight, fleet: [{ ...type, lookBankDeg: 20 }] };
    const [before, plan] = [await solve(straight, stopAfter(300)), await solve(scenario, stopAfter(3000))];
    expect(plan).toMatchObject({ meetsLimits: true, unseenKm2: 0 });
    expect(plan.flightHours).toBeLessThan(0.9 * before.flightHours);
    expect(missionsOf(plan).routes).toHaveLength(plan.routes.length);

    const again = recheck({ scenario, ...timetableToRecheck(plan) });
    expect(again.meetsLimits).toBe(true);
    expect(again.flightHours).toBeCloseTo(plan.flightHours, 6);
    expect(() => recheck({ scenario: { ...scenario, wind: undefined }, ...timetableToRecheck(plan) })).toThrow(
      /another wind/,
    );
  },
);

test("a camera that looks in a bank follows a round zone, and flies no loops beside it", async () => {
  const type = {
    name: "Wide",
    speedKmh: 120,
    swathKm: 1.6,
    turnMinutes: 1,
    turnRadiusKm: 0.31,
    enduranceHours: 30,
    cost: 1,
  };
  const { regions, meetsLimits } = await solve({
    area: { width: 25, height: 14 },
    points: [],
    noFly: [{ centre: { x: 12, y: 7 }, radiusKm: 3 }],
    fleet: [{ ...type, lookBankDeg: 25 }],
    method: "fewest-aircraft",
    timeLimitSeconds: 600,
  });
  expect([meetsLimits, regions[0].path.steps.filter(([, turnDeg]) => Math.abs(turnDeg) > 200)]).toEqual([true, []]);
});
