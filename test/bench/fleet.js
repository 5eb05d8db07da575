const { generateScenario, METHODS, solve } = require("../../dist/planner");
const { mean, percent, seconds, seeds, table } = require("./table");

const COUNT = 40;
const FIGURES = { "fewest-aircraft": (plan) => plan.regions.length, "cheapest-fleet": (plan) => plan.cost };

async function compareOn(title, scenarioFor) {
  console.log(`\n${title}`);
  const row = table(
    "Method",
    "Aircraft",
    "Cost",
    "Gap to the bound",
    "Proven optimal",
    "Miss a limit",
    "Beyond a radius",
    "Longest time",
  );
  const all = {};
  for (const method of METHODS) {
    const plans = (all[method] = []);
    for (const seed of seeds(COUNT)) plans.push(await solve({ ...scenarioFor(generateScenario({ seed })), method }));
    const average = (figure) => mean(plans.map(figure));
    const count = (test) => plans.filter(test).length;
    row(
      `\`${method}\``,
      average((plan) => plan.regions.length).toFixed(1),
      average((plan) => plan.cost).toFixed(1),
      percent(average((plan) => 1 - plan.lowerBound / (FIGURES[method]?.(plan) ?? plan.cutLengthKm))),
      count((plan) => plan.status === "optimal"),
      count((plan) => !plan.meetsLimits),
      count((plan) => plan.regions.some((region) => !region.withinRadius)),
      seconds(Math.max(...plans.map((plan) => plan.solveSeconds))),
    );
  }
  return all;
}

module.exports = async () => {
  const { thesis, "fewest-regions": fewest } = await compareOn("As generated", (scenario) => scenario);
  const longer = thesis.filter((plan, i) => fewest[i].cutLengthKm > plan.cutLengthKm + 1e-6).length;
  const over = Math.max(
    ...thesis.flatMap((plan) => plan.regions.map((region) => region.revisitHours / region.estimateHours - 1)),
  );
  console.log(
    `\nIn ${longer} of ${COUNT}, no shortest partition has the fewest regions. A thesis flight takes up to ${percent(over)} longer than its estimate.`,
  );
  const bases = [
    { x: 0, y: 50 },
    { x: 150, y: 50 },
  ];
  await compareOn("With a base at each end", (scenario) => ({ ...scenario, bases }));
  const urgent = (scenario) => ({
    ...scenario,
    points: scenario.points.map((point, i) => (i < 2 ? { ...point, maxRevisitHours: 0.5 } : point)),
  });
  await compareOn("With two points at 0.5 h", urgent);
  await compareOn("Flown", (scenario) => ({ ...scenario, turns: "flown" }));
  await compareOn("Flown, with two points at 0.5 h", (scenario) => ({ ...urgent(scenario), turns: "flown" }));
};
