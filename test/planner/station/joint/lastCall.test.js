const { parseScenario, seededRandom } = require("../../../../model");
const { deadlineIn, loadEngine } = require("../../../../planner/engines");
const { siteOf } = require("../../../../planner/site");
const { isTimely } = require("../../../../planner/station/fleet");
const { planJointly } = require("../../../../planner/station/joint");
const { taskOf } = require("../../../../planner/station/task");

test("a first plan is mended after the deadline, and taken as it is after the last call", async () => {
  const random = seededRandom(1);
  const scenario = parseScenario({
    area: { width: 20, height: 20 },
    points: [],
    method: "cheapest-fleet",
    maxRevisitHours: 2.2,
    fleet: [{ name: "Wing", speedKmh: 60, swathKm: 1, turnMinutes: 0.2, enduranceHours: 10, cost: 1 }],
    noFly: Array.from({ length: 31 }, () => ({ centre: { x: 20 * random(), y: 20 * random() }, radiusKm: 0.3 })),
  });
  const engine = await loadEngine();
  const lateRegions = (lastCall) => {
    const task = taskOf(scenario, siteOf(scenario), deadlineIn(0));
    for (const { assignedRegions } of planJointly(task, "cost", () => [], {
      engine,
      deadline: deadlineIn(0),
      lastCall,
    }))
      if (assignedRegions.every(({ assignment }) => assignment) && assignedRegions.length > 1)
        return assignedRegions.filter((assigned) => !isTimely(task, assigned)).length;
  };
  expect(lateRegions(deadlineIn(Infinity))).toBe(0);
  expect(lateRegions(deadlineIn(0))).toBeGreaterThan(0);
});
