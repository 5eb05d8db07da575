// Solves the scenario on standard input in a process of its own, so that its peak memory is its own and it can be ended.
const fs = require("node:fs");
const { thesisModel } = require("../support/bruteForce");

const { scenario, solver, warmUp = [] } = JSON.parse(fs.readFileSync(0, "utf8"));
const border = scenario.area.width + scenario.area.height;

/** Each is loaded before the clock starts, and returns the function to time. */
const SOLVERS = {
  async planner() {
    const { solve } = require("../../dist/planner");
    for (const own of [{ area: { width: 1, height: 1 }, points: [] }, ...warmUp]) await solve(own);
    return () =>
      solve(scenario).catch((error) =>
        error.name === "InputError" ? { refusal: error.message } : Promise.reject(error),
      );
  },
  // With its default settings, but for a gap of 0.
  async highs() {
    const highs = await require("highs")();
    return () => {
      const { variables, rows } = thesisModel(scenario);
      const ones = (length) => new Float64Array(length).fill(1);
      const starts = [0];
      for (const { terms } of variables) starts.push(starts.at(-1) + terms.length);
      const shape = { numCols: variables.length, numRows: rows.length };
      const matrix = {
        ...shape,
        format: "csc",
        starts,
        indices: variables.flatMap(({ terms }) => terms.map(([row]) => row)),
        values: ones(starts.at(-1)),
      };
      const bounds = {
        colLower: new Float64Array(variables.length),
        colUpper: ones(variables.length),
        rowLower: ones(rows.length),
        rowUpper: ones(rows.length),
      };
      return highs.withModel(
        {
          ...shape,
          ...bounds,
          matrix,
          colCost: variables.map(({ cost }) => cost),
          integrality: variables.map(() => 1),
        },
        (model) => {
          model.options.set({ output_flag: false, mip_rel_gap: 0 });
          model.run();
          return { cutLengthKm: model.getObjectiveValue() - border };
        },
      );
    };
  },
  async lpSolver() {
    const lpSolver = require("javascript-lp-solver");
    return () => {
      const { variables, rows } = thesisModel(scenario);
      const named = (items, prefix, value) => Object.fromEntries(items.map((item, i) => [prefix + i, value(item)]));
      const { result } = lpSolver.Solve({
        optimize: "cost",
        opType: "min",
        constraints: named(rows, "r", () => ({ equal: 1 })),
        variables: named(variables, "v", ({ cost, terms }) => ({
          cost,
          ...Object.fromEntries(terms.map(([row]) => [`r${row}`, 1])),
        })),
        ints: named(variables, "v", () => 1),
      });
      return { cutLengthKm: result - border };
    };
  },
};

/** On Linux, maxRSS starts from that of the parent process. */
const peakKilobytes = () =>
  process.platform === "linux"
    ? /VmHWM:\s*(\d+)/.exec(fs.readFileSync("/proc/self/status", "utf8"))[1]
    : process.resourceUsage().maxRSS;

SOLVERS[solver]().then(async (run) => {
  const start = performance.now();
  const { cutLengthKm, lowerBound, status, cost, meetsLimits, groundKm2, unseenKm2, regions, ...rest } = await run();
  const seconds = (performance.now() - start) / 1000;
  console.log(
    JSON.stringify({
      cutLengthKm,
      lowerBound,
      status,
      cost,
      meetsLimits,
      groundKm2,
      unseenKm2,
      refusal: rest.refusal,
      fleetCost: rest.fleetCost,
      flightHours: rest.flightHours,
      sorties: rest.schedule?.length,
      lanes: rest.routes?.flatMap(({ partOf, path }) => (partOf ? [] : path.steps.filter(([, , looks]) => looks)))
        .length,
      cycleHours: regions?.[0].cycleHours,
      seconds,
      megabytes: Math.round(peakKilobytes() / 1024),
    }),
  );
});
