// Advice is worth less than an answer in time, so its searches give up at their deadlines.
const { generateScenario, parseScenario } = require("../../../../model");
const { deadlineIn, loadEngine } = require("../../../../planner/engines");
const { siteOf } = require("../../../../planner/site");
const { quickRegions } = require("../../../../planner/station/joint");
const { stockAdvice } = require("../../../../planner/station/report");
const { taskOf } = require("../../../../planner/station/task");

const scenario = parseScenario({
  ...generateScenario({ seed: 7 }),
  turns: "flown",
  method: "cheapest-fleet",
  maxRevisitHours: 0.5,
  noFly: [{ centre: { x: 70, y: 50 }, radiusKm: 30 }],
});
const newTask = (own = scenario) => taskOf(own, siteOf(own), deadlineIn(0));

test("past its deadline, a search for a first plan goes on, and one for advice does not", async () => {
  const solver = { engine: await loadEngine(), deadline: deadlineIn(0) };
  expect(quickRegions(newTask(), "count", solver).length).toBeGreaterThan(1);
  expect(quickRegions(newTask(), "count", { ...solver, isForAdvice: true })).toHaveLength(1);
});

test("a trial of more stock that never looks at its deadline is ended, and gives no advice", () => {
  const task = newTask({ ...scenario, fleet: scenario.fleet.map((type) => ({ ...type, stock: 1 })) });
  const withFleet = () => {
    for (;;);
  };
  expect(stockAdvice(task, { withFleet }, deadlineIn(0))).toEqual([]);
});
