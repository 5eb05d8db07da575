const { METHODS, solve } = require("../../planner");
const { parsePlan } = require("../../model/plan/plan");
const { check, flownScenarios } = require("../support/properties");
const { spotsIn } = require("../support/steppedFlight");
const { givenPlace, isGround, kmClearOf, steppedGap, steppedPath, turnRadiusKm } = require("../support/steppedPath");

const DRIFT_KM = 0.001;
const apart = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);

function expectFlyable(scenario, plan, { region, type, fixes }) {
  const [first, last, launch] = [fixes[0], fixes.at(-1), givenPlace(plan.frame, region.launch)];
  expect(apart(first, last)).toBeLessThan(DRIFT_KM);
  expect(Math.cos(first.heading - last.heading)).toBeCloseTo(1, 9);
  expect(last.hours).toBeCloseTo(region.cycleHours, 9);
  const isTight = (fix, i) =>
    i > 0 &&
    Math.abs(fix.heading - fixes[i - 1].heading) * turnRadiusKm(type) >
      type.speedKmh * (fix.hours - fixes[i - 1].hours) + 1e-8;
  expect(fixes.filter(isTight)).toEqual([]);
  expect([launch, ...fixes].filter((fix) => scenario.noFly.some((zone) => kmClearOf(zone, fix) < 0))).toEqual([]);
  const reachKm = fixes.reduce((km, fix) => Math.max(km, apart(fix, launch)), 0);
  expect(reachKm <= type.radiusKm + DRIFT_KM || (plan.method === "thesis" && !region.withinRadius)).toBe(true);
  expect(region.transitHours).toBeGreaterThanOrEqual((2 * (reachKm - DRIFT_KM)) / type.speedKmh);
  expect(region.transitHours + region.onStationHours).toBeLessThan(
    type.enduranceHours * (1 - (scenario.reservePercent ?? 20) / 100) + 1e-9,
  );
}

function expectTimesHold(scenario, plan, flights) {
  const gapAt = (spot) =>
    Math.min(...flights.map(({ fixes, type }) => steppedGap(fixes, type.swathKm, spot, DRIFT_KM)));
  for (const region of plan.regions.filter(({ uav }) => uav)) {
    const gaps = spotsIn(region, 9)
      .map((spot) => givenPlace(plan.frame, spot))
      .filter((spot) => isGround(scenario, spot))
      .map(gapAt);
    expect(
      gaps.filter((gap) => gap > region.revisitHours + 1e-4 && (gap < Infinity || region.unseenKm2 === 0)),
    ).toEqual([]);
    if (region.groundKm2 > 0) expect(region.meetsLimit).toBe(region.revisitHours <= scenario.maxRevisitHours + 1e-9);
  }
  const around = ({ x, y }, km) => spotsIn({ x0: x - km, y0: y - km, x1: x + km, y1: y + km }, 7);
  const isOpen = (spot) => scenario.noFly.every((zone) => kmClearOf(zone, spot) > 0);
  const points = scenario.points.map(({ driftKm = 0, ...point }) => [
    point,
    ...around(point, driftKm).filter((spot) => apart(spot, point) < driftKm && isOpen(spot)),
  ]);
  const zones = scenario.zones.map((zone) =>
    (zone.ring ?? [zone.centre])
      .flatMap((corner) => around(corner, zone.radiusKm ?? 1))
      .filter((spot) => kmClearOf(zone, spot) < 0 && isGround(scenario, spot)),
  );
  const urgent = [...plan.points, ...(plan.zones ?? [])];
  for (const [i, spots] of [...points, ...zones].entries()) {
    const hours = Math.max(0, ...spots.map(gapAt)) - 1e-4;
    expect(urgent[i].revisitHours ?? Infinity).toBeGreaterThanOrEqual(hours);
    expect(urgent[i].meetsLimit && hours > urgent[i].limitHours).toBe(false);
  }
  expect(plan.meetsLimits).toBe(
    [...plan.regions, ...urgent].every(({ meetsLimit }) => meetsLimit) && plan.unseenKm2 <= 0.001 * plan.groundKm2,
  );
  expect(plan.meetsLimits || plan.warnings.length > 0).toBe(true);
}

test.each(METHODS)("%s: no path enters a zone or turns too tightly, and no time is too short", (method) =>
  check(5, flownScenarios, async (given) => {
    const scenario = { ...given, method };
    if (scenario.bases?.some((base) => scenario.noFly.some((zone) => kmClearOf(zone, base) <= 0)))
      return expect(solve(scenario)).rejects.toThrow(/Move the base/);
    const plan = await solve(scenario);
    const flights = plan.regions
      .filter(({ uav }) => uav)
      .map((region) => ({
        region,
        type: scenario.fleet.find(({ name }) => name === region.uav),
        fixes: steppedPath(plan, region, scenario, 0.05),
      }));
    for (const flight of flights) expectFlyable(scenario, plan, flight);
    expectTimesHold(scenario, plan, flights);
    expect(parsePlan(JSON.parse(JSON.stringify(plan))).version).toBe(2);
  }),
);
