const { range, seededRandom } = require("../../../model");
const { lagsWithin } = require("../../../planner/check/encounters");
const { SPACING, SPACING_STRAY_KM, SpacedTrack } = require("../../../planner/check/spacing");

const FAR_AWAY = { x: 100, y: 100 };
/** Lags are rounded outwards by up to this. */
const ROUNDING_HOURS = 6 / 3600;

test("two tracks clash at just the lags that every pair of their pieces gives", () => {
  const random = seededRandom(5);
  const wander = (hours) => range(40).map((i) => ({ x: 4 * random(), y: 4 * random(), hours: i * hours }));
  const piecesOf = (track) => track.slice(1).map((to, i) => ({ from: track[i], to }));
  const outcomes = new Set();
  for (const hours of [0.01, 0.05, 0.3, 2]) {
    const tracks = [wander(hours), wander(hours)];
    const [mine, theirs] = tracks.map((track) => new SpacedTrack({ track }, FAR_AWAY, 0.3));
    const spans = piecesOf(tracks[0])
      .flatMap((a) => piecesOf(tracks[1]).map((b) => lagsWithin(a, b, SPACING.km + 2 * SPACING_STRAY_KM)))
      .filter(Boolean);
    for (const lag of range(300).map(() => 90 * hours * (random() - 0.5))) {
      const isWithin = (apart) => spans.some(([least, most]) => lag > least - apart && lag < most + apart);
      const clashes = mine.clashFrom(theirs, lag) !== undefined;
      expect([isWithin(SPACING.hours), isWithin(SPACING.hours + ROUNDING_HOURS)]).toContain(clashes);
      outcomes.add(clashes);
    }
  }
  expect(outcomes.size).toBe(2);
});
