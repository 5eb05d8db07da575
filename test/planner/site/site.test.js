const fc = require("fast-check");
const { Geodesic } = require("geographiclib-geodesic");
const { generateScenario, solve } = require("../../../planner");
const { fromFrame, latLonOf } = require("../../../model/space/frame");
const { snapped } = require("../../../planner/site/snap");
const { check, steps, whole } = require("../../support/properties");

const at = (...pairs) => pairs.map(([x, y, snapKm]) => ({ x, y, snapKm }));
const area = { width: 60, height: 40 };

test("distances and places hold anywhere on Earth: at the poles, the equator and 180 degrees", () => {
  const offsets = fc.uniqueArray(fc.tuple(whole(0, 359), whole(1, 150)), {
    minLength: 2,
    maxLength: 4,
    selector: String,
  });
  const lats = fc.oneof(steps(-90, 90, 0.1), fc.constantFrom(-90, 0, 89.9));
  return check(60, lats, fc.oneof(steps(-180, 180, 0.1), fc.constant(180)), offsets, async (lat, lon, around) => {
    const points = around
      .map(([bearing, km]) => Geodesic.WGS84.Direct(lat, lon, bearing, 1000 * km))
      .map(({ lat2, lon2 }) => ({ lat: lat2, lon: lon2 }));
    const metres = (a, b) => Geodesic.WGS84.Inverse(a.lat, a.lon, b.lat, b.lon).s12;
    const plan = await solve({ points });
    const [a, b] = plan.points;
    expect(a).toMatchObject(points[0]);
    expect((1000 * Math.hypot(a.x - b.x, a.y - b.y)) / metres(a, b)).toBeCloseTo(1, 3);
    expect(metres(latLonOf(plan.frame, b), points[1])).toBeLessThan(0.001);
  });
});

test("a very large area warns of stretch, and one too large for a flat map is refused", async () => {
  const across = (degrees) =>
    solve({
      points: [
        { lat: 0, lon: 0 },
        { lat: 1, lon: degrees },
      ],
      maxRevisitHours: 500,
    });
  expect((await across(10)).warnings.join()).not.toMatch(/overstates/);
  expect((await across(30)).warnings.join()).toMatch(/overstates distances near its edge by up to 1\.\d+%/);
  await expect(across(120)).rejects.toThrow(/flat map holds to 5,000 km/);
});

test("an area given by corners holds the whole box, and a point outside it is named", async () => {
  const corners = [
    { lat: 60, lon: 179 },
    { lat: 61, lon: -179 },
  ];
  const plan = await solve({
    area: { corners },
    points: [
      { lat: 60, lon: 180 },
      { lat: 61, lon: 179 },
    ],
  });
  expect(plan.area.width).toBeCloseTo(111.6, 0);
  await expect(solve({ area: { corners }, points: [{ id: "Buoy", lat: 60.5, lon: 170 }] })).rejects.toThrow(
    /points\[0\]: Buoy is outside/,
  );
});

test("points within 1 m are one place, and coordinates that differ by rounding are one line", async () => {
  const plan = await solve({ area, points: at([20, 15], [20.0006, 15.0006]) });
  expect([plan.regions.length, plan.points[1].x]).toEqual([2, 20.0006]);
  expect(plan.warnings.join()).toContain("(P1, P2)");
  expect(
    (await solve({ area: { width: 1, height: 1 }, points: at([0.1 + 0.2, 0.2], [0.3, 0.8]) })).regions,
  ).toHaveLength(2);
});

test("rotate lines up points at any angle, and the frame leads back to the points as given", () =>
  check(25, whole(1, 179), async (degrees) => {
    const points = [-12, -5, 2, 9].map((km) => ({
      x: 30 + km * Math.cos((degrees * Math.PI) / 180),
      y: 20 + km * Math.sin((degrees * Math.PI) / 180),
    }));
    const plan = await solve({ area, points, rotate: true });
    expect(plan.regions).toHaveLength(2);
    const back = fromFrame(plan.frame, plan.points[3]);
    expect(Math.hypot(back.x - points[3].x, back.y - points[3].y)).toBeLessThan(1e-9);
    expect(plan.notes.join()).toMatch(degrees === 90 ? /Rotate changed nothing/ : /Rotate turned/);
  }));

test("snap never moves a point further than it may go", () => {
  const points = fc.array(fc.record({ x: steps(0, 20, 0.1), y: steps(0, 20, 0.1), freeKm: steps(0, 2, 0.25) }), {
    maxLength: 20,
  });
  return check(200, points, async (given) => {
    const moved = snapped({ x0: 0, y0: 0, x1: 20, y1: 20 }, given);
    expect(given.filter(({ x, y, freeKm }, i) => Math.hypot(moved[i].x - x, moved[i].y - y) > freeKm + 1e-6)).toEqual(
      [],
    );
  });
});

test("a sliver's warning names the snap that removes it, and times stay those of the true points", async () => {
  const tight = { area: { width: 40, height: 100 }, points: at([10, 50], [30, 50.2], [20, 49.9]) };
  const [, km] = /Set Snap \(snapKm\) to ([\d.]+) km/.exec((await solve(tight)).warnings.join());
  const plan = await solve({ ...tight, snapKm: Number(km) });
  expect(plan.regions).toHaveLength(2);
  expect(plan.points[1]).toMatchObject({ x: 30, y: 50.2 });
  expect([plan.notes.join(), plan.refined]).toEqual([expect.stringMatching(/Snap lined up 3 points/), true]);
});

test("a point's own site size replaces the snap distance", async () => {
  expect((await solve({ area, points: at([10, 20], [50, 20.8, 1]) })).regions).toHaveLength(2);
  expect((await solve({ area, points: at([10, 20, 0], [50, 20.8, 0]), snapKm: 1 })).regions).toHaveLength(3);
});

test("clusters count once, and a chain of near points is not one cluster", async () => {
  const plan = await solve({ area, points: at([10, 10], [10.4, 10.3], [45, 30], [45.3, 30.5]), clusterKm: 1 });
  expect([plan.regions.length, plan.points.length, plan.notes]).toEqual([
    3,
    4,
    ["Cluster counted 4 points as 2 centroids."],
  ]);
  const chain = await solve({
    area,
    points: at(...[0, 1, 2, 3, 4, 5].map((i) => [10 + 0.7 * i, 10 + 0.7 * i])),
    clusterKm: 1,
  });
  expect(chain.regions.length).toBeGreaterThan(2);
});

test("merge saves aircraft without raising the cost or missing a limit", () =>
  check(10, whole(1, 999), async (seed) => {
    const [plain, merged] = [
      await solve(generateScenario({ seed })),
      await solve({ ...generateScenario({ seed }), merge: true }),
    ];
    expect(merged.regions.length).toBeLessThan(plain.regions.length);
    expect(merged.cost).toBeLessThanOrEqual(plain.cost);
    expect(merged).toMatchObject({ meetsLimits: true, status: "feasible", lowerBound: 0 });
  }));
