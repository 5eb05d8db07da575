require("./source");
const { DEFAULT_FLEET, missionsOf, solve } = require("../../dist/planner");
const { missionZip } = require("../../files/write/exports");
const { mapAround } = require("../support/autopilot");
const { shore } = require("../support/scenarios");
const { seconds, table } = require("./table");

module.exports = async () => {
  const { toDegrees } = mapAround({ lat: 45, lon: 9 });
  const plan = await solve({
    area: { outline: [{ ring: shore(1000, 1, 20).map(toDegrees) }] },
    noFly: [
      { centre: toDegrees({ x: 5, y: 5 }), radiusKm: 2 },
      { ring: shore(200, 2, 2, { x: -8, y: -3 }).map(toDegrees) },
    ],
    wind: { speedKmh: 15, fromDeg: 240 },
    points: [],
    fleet: [{ ...DEFAULT_FLEET[0], altitudeM: 120 }],
    method: "cheapest-fleet",
  });
  const start = performance.now();
  const { length } = missionZip(plan, missionsOf(plan));
  table("Subregions", "Sorties", "Export", "Zip")(
    plan.regions.length,
    plan.schedule.length,
    seconds((performance.now() - start) / 1000),
    `${(length / 1e6).toFixed(1)} MB`,
  );
};
