const { DEFAULT_FLEET, generateScenario, InputError, LIMITS, METHODS, parseScenario, solve } = require("../../planner");
const { loadEngine, startClock } = require("../../planner/engines");
const { PLANNERS } = require("../../planner/methods");
const { siteOf } = require("../../planner/site/site");
const { taskOf } = require("../../planner/station/task");
const { verify } = require("../../planner/station/report/verify");
const { unaligned } = require("../support/scenarios");

const area = { width: 10, height: 10 };
const tiny = (change) => [{ ...DEFAULT_FLEET[0], ...change }];

describe("the generator", () => {
  test("gives distinct whole-km points inside the margin, the same for the same seed", () => {
    const { points } = generateScenario({ seed: 9, points: 3000 });
    expect(new Set(points.map(({ x, y }) => `${x} ${y}`)).size).toBe(3000);
    const ends = (axis) => [Math.min, Math.max].map((end) => end(...points.map((point) => point[axis])));
    expect([ends("x"), ends("y")].flat()).toEqual([20, 130, 20, 80]);
    expect(points.every(({ x, y }) => Number.isInteger(x) && Number.isInteger(y))).toBe(true);
    expect(generateScenario({ seed: 9 })).toEqual(generateScenario({ seed: 9 }));
    expect(generateScenario({ seed: 9 }).points).not.toEqual(generateScenario({ seed: 10 }).points);
  });

  test("records a seed that it drew, and refuses more points than fit", () => {
    const drawn = generateScenario();
    expect(generateScenario({ seed: drawn.seed })).toEqual(drawn);
    expect(() => generateScenario({ points: 50, width: 10, height: 10 })).toThrow(/room for 49 whole-km points/);
  });
});

describe("bad input", () => {
  test("lists every fault at once, by its path", () => {
    const scenario = {
      area,
      points: [{ x: 11, y: "3" }, { x: 1 }],
      maxRevistHours: 2,
      method: "best",
      fleet: tiny({ swathKm: 0 }),
    };
    expect(() => parseScenario(scenario)).toThrow(InputError);
    for (const line of [
      'points[0].y: y is "3", but it must be a number.',
      "points[0].x: x of P1 is 11 km, but the area is 10 km wide.",
      "points[1].y: y is missing.",
      "maxRevistHours: maxRevistHours is not a known field.",
      'method: method is "best", but the choices are',
      "fleet[0].swathKm: swathKm is 0, but it must be more than 0.",
    ])
      expect(() => parseScenario(scenario)).toThrow(line);
  });

  test.each([
    [null, /must be an object/],
    [{ points: [] }, /area's size must be given/],
    [{ version: 99, area, points: [] }, /format version 99/],
    [{ points: [{ x: 1, y: 1 }], bases: [{ lat: 1, lon: 1 }] }, /bases\[0\]\.lat: Give every place as x and y/],
    [{ points: [{ lat: -120.5, lon: 45 }] }, /swapped/],
    [{ area, points: [], fleet: [...tiny(), ...tiny()] }, /Two UAV types are named/],
    [{ area, points: [], fleet: tiny({ fieldOfViewDeg: 60 }) }, /swath or the camera's angles, not both/],
    [{ area, points: Array(LIMITS.points + 1).fill({ x: 1, y: 1 }) }, /5,001 entries, but it must have at most 5,000/],
    [{ area: { width: 5000, height: 5000 }, points: [], fleet: tiny() }, /more than 10,000 subregions/],
    [
      { area: { width: 500, height: 500 }, points: [], method: "thesis", fleet: tiny({ swathKm: 0.001 }) },
      /more than 200,000 lanes/,
    ],
  ])("case %# is refused with its cause", (scenario, message) => expect(solve(scenario)).rejects.toThrow(message));
});

test.each(METHODS)("%s gives the same plan each time", async (method) => {
  const scenario = { ...generateScenario({ seed: 3, points: 20 }), method };
  expect({ ...(await solve(scenario)), solveSeconds: 0 }).toEqual({ ...(await solve(scenario)), solveSeconds: 0 });
});

test("a cancelled solve reports progress and returns its best plan, unproven", async () => {
  const seen = [];
  const plan = await solve(unaligned(400), {
    onProgress: (progress) => seen.push(progress),
    cancelled: () => seen.some(({ lowerBound }) => lowerBound > 0),
  });
  expect(plan).toMatchObject({ status: "feasible", stopped: "cancelled", meetsLimits: true });
  expect(plan.regions).toHaveLength(401);
  expect(plan.cutLengthKm).toBeLessThanOrEqual(seen[0].best + 1e-6);
  expect(plan.lowerBound).toBeGreaterThan(0);
});

// No answer is due at any time, so that a slow machine cannot fail this.
test.each(METHODS)("%s has a first plan however short its time", async (method) => {
  const scenario = parseScenario({ ...unaligned(200), method, maxRevisitHours: 1, timeLimitSeconds: 1e-6 });
  const plan = PLANNERS[method](scenario, { engine: await loadEngine(), clock: startClock() });
  expect(plan).toMatchObject({ status: "feasible", stopped: "time-limit" });
  expect(plan.regions.filter(({ uav }) => uav === null)).toEqual([]);
});

test.each([
  ["do not tile", (plan) => (plan.regions[0].x1 += 1)],
  ["never seen", (plan) => plan.regions[0].lanes.splice(1, 2)],
  ["takes longer to fly", (plan) => (plan.regions[0].revisitHours *= 0.99)],
  ["inside a subregion", (plan, points) => points.push({ x: 0.5, y: 0.5 })],
  ["than are in stock", (plan, points, task) => task.fleet.forEach((type) => (type.stock = 1))],
])("the final check catches a plan whose fault is: %s", async (fault, spoil) => {
  const scenario = parseScenario(generateScenario({ seed: 1 }));
  const site = siteOf(scenario);
  const [plan, task] = [await solve(scenario), taskOf(scenario, site)];
  spoil(plan, site.points, task);
  expect(() => verify(plan, task, site.points)).toThrow(fault);
});

test.each(["fewest-regions", "timetable"])("%s says that it has no plan once the answer is due", async (method) => {
  const scenario = parseScenario({ ...unaligned(2000), method, turns: "flown" });
  const context = { engine: await loadEngine(), clock: startClock(), dueSeconds: 0 };
  expect(() => PLANNERS[method](scenario, context)).toThrow(/No plan could be made and checked within the time limit/);
});
