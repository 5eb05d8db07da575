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

/** A ring whose corners go round a centre at uneven distances. */
const blob = (centreKm, leastKm, mostKm) =>
  fc
    .tuple(
      steps(-centreKm, centreKm, 0.1),
      steps(-centreKm, centreKm, 0.1),
      steps(0, 6, 0.1),
      fc.array(steps(leastKm, mostKm, 0.1), { minLength: 3, maxLength: 9 }),
    )
    .map(([x, y, turn, kms]) =>
      kms.map((km, i) => ({
        x: x + km * Math.cos(turn + (2 * Math.PI * i) / kms.length),
        y: y + km * Math.sin(turn + (2 * Math.PI * i) / kms.length),
      })),
    );
const spot = (km) => fc.record({ x: steps(-km, km, 0.1), y: steps(-km, km, 0.1) });
const marginKm = maybe(steps(0, 0.5, 0.1));
const zone = fc.oneof(
  { weight: 3, arbitrary: fc.record({ ring: blob(6, 0.4, 2), marginKm }) },
  { weight: 3, arbitrary: fc.record({ centre: spot(6), radiusKm: steps(0.2, 1.5, 0.1), marginKm }) },
  { weight: 1, arbitrary: fc.record({ ring: blob(1, 8, 14), marginKm, outside: fc.constant(true) }) },
);
const flownType = fc
  .tuple(
    aircraftType,
    fc.oneof(fc.constant({}), fc.record({ turnRadiusKm: steps(0, 1, 0.1) }), fc.record({ bankDeg: whole(15, 45) })),
    maybe(whole(2, 30)),
  )
  .map(([type, turn, stock]) => ({
    ...type,
    ...turn,
    stock,
    swathKm: Math.max(1, type.swathKm),
    radiusKm: type.radiusKm + 4,
  }));

/** Outlines, zones of both kinds, drifts, winds and fleets. A base may fall in a zone, which is an error. */
const flownScenarios = fc.record({
  area: fc.record({ outline: fc.array(fc.record({ ring: blob(4, 3, 7) }), { minLength: 1, maxLength: 2 }) }),
  noFly: fc.array(zone, { maxLength: 3 }),
  zones: fc.array(
    fc
      .tuple(
        fc.oneof(fc.record({ ring: blob(4, 0.4, 3) }), fc.record({ centre: spot(4), radiusKm: steps(0.2, 2, 0.1) })),
        steps(0.2, 2, 0.1),
      )
      .map(([shape, maxRevisitHours]) => ({ ...shape, maxRevisitHours })),
    { maxLength: 2 },
  ),
  wind: maybe(fc.record({ speedKmh: whole(0, 35), fromDeg: whole(0, 359) })),
  points: fc.array(
    fc
      .tuple(spot(8), fc.record({ maxRevisitHours: maybe(steps(0.3, 2, 0.1)), driftKm: maybe(steps(0, 1.5, 0.1)) }))
      .map(([at, own]) => ({ ...at, ...own })),
    { maxLength: 3 },
  ),
  bases: maybe(fc.array(spot(10), { maxLength: 2 })),
  fleet: fc.array(flownType, { minLength: 1, maxLength: 2 }).map(named),
  maxRevisitHours: steps(0.75, 4, 0.25),
  missionHours: whole(1, 12),
  reservePercent: maybe(whole(0, 30)),
  rotate: maybe(fc.boolean()),
  merge: fc.boolean(),
});

module.exports = { flownScenarios, check, whole, steps, maybe, sites, aircraftType, named };
