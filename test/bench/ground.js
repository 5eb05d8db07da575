const { generateScenario, METHODS } = require("../../dist/planner");
const { shore, strewnZones } = require("../support/scenarios");
const { measure, peak } = require("./measure");
const { mean, median, percent, seconds, seeds, table } = require("./table");

const PLANE = {
  name: "Plane",
  speedKmh: 150,
  swathKm: 2,
  turnMinutes: 1,
  turnRadiusKm: 0.5,
  enduranceHours: 30,
  cost: 1,
};

const island = (corners, zones, radiusKm, seed) => ({
  area: { outline: [{ ring: shore(corners, seed, radiusKm) }] },
  noFly: strewnZones(zones, seed, radiusKm, 1.2),
  wind: { speedKmh: 20, fromDeg: 240 },
  points: [],
  method: "cheapest-fleet",
});

module.exports = () => {
  const row = table(
    "Flown scenario",
    "Limits met",
    "Median time",
    "Longest time",
    "Longest when warm",
    "Peak memory",
    "Most unseen",
  );
  const report = (title, scenarios, warmUp) => {
    const runs = scenarios.map((scenario) => measure(scenario));
    const times = runs.map((run) => run.seconds);
    const unseen = Math.max(...runs.map((run) => run.unseenKm2 / run.groundKm2));
    row(
      title,
      `${runs.filter((run) => run.meetsLimits).length} of ${runs.length}`,
      seconds(median(times)),
      seconds(Math.max(...times)),
      warmUp ? seconds(Math.max(...scenarios.map((own) => measure(own, "planner", undefined, [warmUp]).seconds))) : "",
      peak(runs),
      percent(unseen),
    );
  };
  for (const method of METHODS)
    report(
      `The thesis's, \`${method}\``,
      seeds(5).map((seed) => ({ ...generateScenario({ seed }), turns: "flown", method })),
      { ...generateScenario({ seed: 99 }), turns: "flown", method },
    );
  report(
    "4,000 corners, 10 zones",
    seeds(5).map((seed) => island(4000, 10, 30, seed)),
    island(4000, 10, 30, 99),
  );
  report(
    "50,000 corners, 200 zones",
    seeds(2).map((seed) => island(50_000, 200, 70, seed)),
  );

  const cycleRow = table("Camera's bank limit", "Mean cycle", "Longest cycle", "Median time");
  for (const lookBankDeg of [0, 25]) {
    const fleet = [{ ...PLANE, lookBankDeg }];
    const runs = seeds(8).map((seed) => measure({ ...island(2000, 0, 20, seed), fleet, maxRevisitHours: 100 }));
    const ratios = runs.map(({ cycleHours, groundKm2 }) => (cycleHours * PLANE.speedKmh * PLANE.swathKm) / groundKm2);
    const [average, most] = [mean(ratios), Math.max(...ratios)].map((ratio) => ratio.toFixed(2));
    cycleRow(`${lookBankDeg}°`, average, most, seconds(median(runs.map((run) => run.seconds))));
  }
};
