const { distance, range, seededRandom } = require("../../../model");
const { fixBetween, lagsWithin } = require("../../../planner/check/encounters");

test("the lags at which two stretches come close are those that stepping along both finds", () => {
  const random = seededRandom(7);
  const stretch = () => {
    const from = { x: random(), y: random(), hours: random() };
    const to = random() < 0.1 ? from : { x: random(), y: random() };
    return { from, to: { ...to, hours: from.hours + 0.2 + random() } };
  };
  const steps = ({ from, to }) => range(201).map((i) => fixBetween(from, to, i / 200));
  let met = 0;
  for (let i = 0; i < 60; i++) {
    const [a, b] = [stretch(), stretch()];
    const along = steps(b);
    const stepped = (km) => {
      const lags = steps(a).flatMap((p) => along.filter((q) => distance(p, q) <= km).map((q) => p.hours - q.hours));
      return [Math.min(...lags), Math.max(...lags)];
    };
    const [least, most] = lagsWithin(a, b, 0.2) ?? [Infinity, -Infinity];
    const [inner, outer] = [stepped(0.2), stepped(0.21)];
    expect(least).toBeLessThanOrEqual(inner[0] + 1e-9);
    expect(most).toBeGreaterThanOrEqual(inner[1] - 1e-9);
    if (least === Infinity) continue;
    met++;
    expect(least).toBeGreaterThanOrEqual(outer[0] - 0.01);
    expect(most).toBeLessThanOrEqual(outer[1] + 0.01);
  }
  expect(met).toBeGreaterThan(20);
});
