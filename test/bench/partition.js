const { generateScenario } = require("../../dist/planner");
const { unaligned } = require("../support/scenarios");
const { measure, peak } = require("./measure");
const { median, percent, seconds, seeds, table } = require("./table");

const CAP_SECONDS = 30;

function againstTheThesis() {
  const row = table(
    "Generated points",
    "Planner",
    "Thesis's model on HiGHS",
    "Planner is faster by",
    "Thesis's model on javascript-lp-solver",
  );
  const givenUp = new Set();
  for (const points of [10, 15, 20, 30, 40]) {
    const scenarios = seeds(3).map((seed) => ({ ...generateScenario({ points, seed }), method: "thesis" }));
    const own = scenarios.map((scenario) => measure(scenario));
    const [highs, lpSolver] = ["highs", "lpSolver"].map((solver) => {
      const runs = [];
      for (const [i, scenario] of scenarios.entries()) {
        if (givenUp.has(solver)) break;
        const run = measure(scenario, solver, solver === "highs" ? 2 * CAP_SECONDS : CAP_SECONDS);
        if (run && Math.abs(run.cutLengthKm - own[i].cutLengthKm) > 1e-4)
          throw new Error(`${solver} disagrees at ${points} points`);
        if (run) runs.push(run);
        else givenUp.add(solver);
      }
      return givenUp.has(solver) ? undefined : runs;
    });
    const time = (runs) => median(runs.map((run) => run.seconds));
    const cell = (runs) => (runs ? `${seconds(time(runs))}, ${peak(runs)}` : "past its cap");
    row(points, cell(own), cell(highs), highs ? `${Math.round(time(highs) / time(own))} times` : "", cell(lpSolver));
  }
}

function growing() {
  const row = table(
    "Unaligned points",
    "Method",
    "Time limit",
    "Proven optimal",
    "Median time",
    "Longest time",
    "Largest gap",
    "Peak memory",
  );
  for (const [points, method, timeLimitSeconds, count] of [
    [60, "thesis", 10, 5],
    [90, "thesis", 30, 5],
    [100, "thesis", 60, 5],
    [100, "fewest-regions", 60, 5],
    [150, "thesis", 60, 3],
    [200, "thesis", 60, 3],
    [300, "thesis", 60, 3],
    [2000, "fewest-regions", 10, 1],
    [5000, "fewest-regions", 30, 1],
  ]) {
    const runs = seeds(count).map((seed) => measure({ ...unaligned(points, seed), method, timeLimitSeconds }));
    const times = runs.map((run) => run.seconds);
    const proven = `${runs.filter(({ status }) => status === "optimal").length} of ${count}`;
    const gap = Math.max(...runs.map(({ lowerBound, cutLengthKm }) => 1 - lowerBound / cutLengthKm));
    row(
      points,
      `\`${method}\``,
      seconds(timeLimitSeconds),
      proven,
      seconds(median(times)),
      seconds(Math.max(...times)),
      percent(gap),
      peak(runs),
    );
  }
}

module.exports = () => {
  againstTheThesis();
  growing();
};
