const fc = require("fast-check");

/** Seeded, so that a failure can be repeated. RUNS=20 in the environment tries twenty times as many cases. */
const check = (numRuns, ...args) =>
  fc.assert(fc.asyncProperty(...args), { seed: 2014, endOnFailure: true, numRuns: numRuns * (process.env.RUNS ?? 1) });

const whole = (min, max) => fc.integer({ min, max });
const steps = (min, max, step) =>
  whole(Math.round(min / step), Math.round(max / step)).map((n) => Number((n * step).toPrecision(12)));
const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });

/** An area with distinct whole-km points strictly inside it. Small sides make many of them line up. */
const sites = (maxSide, maxPoints, minPoints = 0) =>
  fc
    .record({
      width: whole(minPoints > 0 ? minPoints : 2, maxSide),
      height: whole(minPoints > 0 ? minPoints : 2, maxSide),
    })
    .chain((area) => {
      const point = fc.record({ x: whole(1, area.width - 1), y: whole(1, area.height - 1) });
      const points = fc.uniqueArray(point, {
        minLength: minPoints,
        maxLength: maxPoints,
        size: "max",
        selector: ({ x, y }) => `${x} ${y}`,
      });
      return fc.record({ area: fc.constant(area), points });
    });

const aircraftType = fc.record({
  speedKmh: whole(30, 200),
  swathKm: steps(0.5, 4, 0.1),
  turnMinutes: steps(0, 2, 0.25),
  enduranceHours: steps(1, 12, 0.5),
  radiusKm: whole(4, 40),
  cost: whole(1, 20),
});

const named = (types) => types.map((type, i) => ({ ...type, name: `Type ${i + 1}` }));

module.exports = { check, whole, steps, maybe, sites, aircraftType, named };
