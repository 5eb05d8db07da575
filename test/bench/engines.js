// Where the two engines cross over, which sets the size of model that each is given.
require("./source");
const { thesisModel } = require("../support/bruteForce");
const { unaligned } = require("../support/scenarios");
const { median, seeds, table } = require("./table");

module.exports = async () => {
  const engines = [
    require("../../planner/engines/lpSolver.ts").lpSolverEngine,
    await require("../../planner/engines/highs.ts").highsEngine(),
  ];
  const deadline = require("../../planner/engines/deadline.ts").deadlineIn(1e6);
  const row = table("Variables", "javascript-lp-solver", "HiGHS");
  for (const points of [2, 3, 4, 5, 6]) {
    const programs = seeds(60).map((seed) => thesisModel(unaligned(points, seed)));
    const times = engines.map((engine) =>
      programs.map((program) => {
        const start = performance.now();
        engine(program, { deadline });
        return performance.now() - start;
      }),
    );
    row(
      median(programs.map(({ variables }) => variables.length)),
      ...times.map((own) => `${median(own).toFixed(1)} ms`),
    );
  }
};
