const fc = require("fast-check");
const { Links, shortened, withLanes } = require("../../../planner/coverage/order/laneOrder");
const { Lanes } = require("../../../planner/coverage/lanes");
const { Router } = require("../../../planner/motion/router");
const { aircraftInWind, poses } = require("../../support/motion");
const { check } = require("../../support/properties");

/** Every order of the lanes, with each flown either way. */
function* ordersOf(passes) {
  if (passes.length === 0) yield [];
  for (const [i, pass] of passes.entries())
    for (const rest of ordersOf(passes.toSpliced(i, 1)))
      yield* [
        [pass, ...rest],
        [pass.back, ...rest],
      ];
}

test("the order flies each lane once, is no slower than the first, and is near the best of all orders", async () => {
  const ratios = [];
  await check(60, aircraftInWind, fc.array(poses(3), { minLength: 2, maxLength: 5 }), (aircraft, starts) => {
    const router = new Router(aircraft);
    const [lanes, links] = [new Lanes(router), new Links(router)];
    const passes = starts.map(({ x, y, heading }) =>
      lanes.exactly({ x, y }, { x: x + Math.cos(heading), y: y + Math.sin(heading) }),
    );
    const first = withLanes(links, [], passes);
    const order = shortened(links, first, [], () => true);
    expect(order.map(({ line }) => passes.findIndex((pass) => pass.line === line)).sort()).toEqual([...passes.keys()]);
    expect(links.cycleHours(order)).toBeLessThanOrEqual(links.cycleHours(first) + 1e-12);
    const best = Math.min(...Array.from(ordersOf(passes), (own) => links.cycleHours(own)));
    ratios.push(links.cycleHours(order) / best);
  });
  expect(Math.max(...ratios)).toBeLessThan(1.25);
  expect(ratios.reduce((a, b) => a + b) / ratios.length).toBeLessThan(1.03);
});
