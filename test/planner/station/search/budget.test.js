const { parseScenario } = require("../../../../model");
const { budgetFor } = require("../../../../planner/station/search");

beforeEach(() => jest.spyOn(performance, "now").mockReturnValue(0));
afterEach(() => jest.restoreAllMocks());

/** How much sooner each step must end, once the first plan is known to have so many regions. */
function secondsKeptFor(regions, turns) {
  const scenario = parseScenario({ area: { width: 20, height: 20 }, points: [], method: "cheapest-fleet", turns });
  const budget = budgetFor(scenario, { elapsedSeconds: () => 0, isCancelled: () => false });
  const steps = [budget.search, budget.finishing(), budget.sorties()];
  const before = steps.map((step) => step.secondsLeft());
  budget.noteFirstPlan(regions);
  return steps.map((step, i) => before[i] - step.secondsLeft());
}

test("each step leaves time to check a flown plan of many regions", () => {
  for (const seconds of secondsKeptFor(2000, "flown")) expect(seconds).toBeCloseTo(2);
});

test("a plan with no true paths to check keeps its whole time", () => {
  expect(secondsKeptFor(2000, undefined)).toEqual([0, 0, 0]);
});
