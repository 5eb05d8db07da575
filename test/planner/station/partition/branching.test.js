const { deadlineIn } = require("../../../../planner/engines/deadline");
const { highsEngine } = require("../../../../planner/engines/highs");
const { rectOf } = require("../../../../model/space/geometry");
const { branches } = require("../../../../planner/station/partition/branching");
const { firstPartition } = require("../../../../planner/station/partition/firstPartition");
const { Incumbent } = require("../../../../planner/station/partition/incumbent");
const { partitionProgram } = require("../../../../planner/station/partition/model");
const { poolWithin, pricePool } = require("../../../../planner/station/partition/relaxation/pool");
const { columnsWithin, priceAll } = require("../../../../planner/station/partition/relaxation/pricing");
const { relax } = require("../../../../planner/station/partition/relaxation/relaxation");
const { StripCosts } = require("../../../../planner/station/partition/relaxation/strips");
const { unaligned } = require("../../../support/scenarios");

const deadline = deadlineIn(1e6);

function relaxed(seed, count) {
  const { area, points } = unaligned(24, seed);
  const best = new Incumbent({ start: firstPartition(rectOf(area), points, []), points, walls: [], keepCount: false });
  const rounds = relax(best.grid, best.columns, false);
  return { best, round: Array.from({ length: count }, () => rounds.next().value).at(-1) };
}

test("splitting a shortlist never loses the best partition", async () => {
  const engine = await highsEngine();
  let splits = 0;
  for (let seed = 1; seed <= 12; seed++) {
    const { best, round } = relaxed(seed, 60);
    const leastCost = (columns) =>
      engine(partitionProgram(best.grid, [...new Set([...best.columns, ...columns])], best.columns, false), {
        deadline,
      }).bound;
    const { columns } = columnsWithin(round.strips, round.prices, 0.5, Infinity);
    const optimum = leastCost(columns);
    const list = { columns, duals: Float64Array.from([...round.prices.nodes, 0]), last: round.working };
    const parts = [...branches(best, list, () => optimum + 1e-7, deadline, 0)];
    expect(Math.min(...parts.map(leastCost))).toBeCloseTo(optimum, 6);
    splits += parts.length - 1;
  }
  expect(splits).toBeGreaterThan(2);
});

test("a pool prices as the whole grid does, at the prices that it was made with", () => {
  const { best, round } = relaxed(1, 5);
  const { least } = priceAll(round.strips, round.prices);
  const pooled = pricePool(best.grid, round.prices, poolWithin(round.strips, round.prices, 0.1, Infinity));
  expect(Math.min(...least)).toBeLessThan(0);
  expect([...pooled.least]).toEqual([...least].map((cost) => expect.closeTo(cost, 9)));
});

test.each([false, true])("skipping dear strips loses no rectangle as prices move (fixed count: %s)", (keepCount) => {
  const { area, points } = unaligned(30, 3);
  const best = new Incumbent({ start: firstPartition(rectOf(area), points, []), points, walls: [], keepCount });
  const rounds = relax(best.grid, best.columns, keepCount);
  const strips = new StripCosts(best.grid);
  const record = jest.spyOn(strips, "record");
  const priced = [];
  for (let count = 0; count < 40; count++) {
    const { prices } = rounds.next().value;
    const afresh = columnsWithin(new StripCosts(best.grid), prices, 0.02, Infinity);
    expect(columnsWithin(strips, prices, 0.02, Infinity).columns.join()).toBe(afresh.columns.join());
    priced.push(record.mock.calls.length);
    record.mockClear();
  }
  expect(priced.at(-1)).toBeLessThan(priced[0]);
});
