require("./source");
const { seededRandom } = require("../../model");
const { measure, peak } = require("./measure");
const { seconds, table } = require("./table");

const LIMITS = [2, 5, 30];
const WING = { name: "Wing", speedKmh: 60, swathKm: 1, turnMinutes: 0.2, enduranceHours: 10, altitudeM: 120, cost: 1 };
const square = (degrees) => ({
  outline: [
    {
      ring: [
        [0, 0],
        [1, 0],
        [1, 1],
        [0, 1],
      ].map(([x, y]) => ({ lat: 47 + y * degrees, lon: 8 + 1.466 * x * degrees })),
    },
  ],
});

function amongCircles(count, method) {
  const random = seededRandom(1);
  const circle = () => ({ centre: { lat: 47 + 0.54 * random(), lon: 8 + 0.79 * random() }, radiusKm: 0.3 });
  return { area: square(0.54), fleet: [WING], method, noFly: Array.from({ length: count }, circle) };
}

module.exports = () => {
  const row = table("Site", ...LIMITS.map((limit) => `Limit of ${limit} s`), "Memory");
  const thin = { ...WING, swathKm: 0.005, enduranceHours: 4000 };
  for (const [name, scenario] of [
    ["60 x 60 km, 100 no-fly circles, `cheapest-fleet`", amongCircles(100, "cheapest-fleet")],
    ["The same with 500", amongCircles(500, "cheapest-fleet")],
    ["The same with 500, as a timetable", amongCircles(500, "timetable")],
    [
      "4,000 lanes in one path",
      { area: square(0.18), fleet: [thin], method: "fewest-aircraft", maxRevisitHours: 4000 },
    ],
  ]) {
    const runs = LIMITS.map((timeLimitSeconds) => measure({ ...scenario, timeLimitSeconds }));
    row(name, ...runs.map((run) => `${seconds(run.seconds)}${run.refusal ? ", no plan" : ""}`), peak(runs));
  }
};
