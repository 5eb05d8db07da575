/** Park and Miller's generator. */
const seededRandom = (seed) => {
  let state = (seed * 1_000_003) % 2_147_483_647;
  return () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
};

/** Points of which no two line up: the hardest kind to partition. */
function unaligned(count, seed = 1, width = 150, height = 100) {
  const random = seededRandom(seed);
  return {
    area: { width, height },
    points: Array.from({ length: count }, () => ({
      x: width * (0.01 + 0.98 * random()),
      y: height * (0.01 + 0.98 * random()),
    })),
  };
}

/** Made-up sites on the Swiss plateau. */
const ON_EARTH = {
  points: [
    { id: "Weir", lat: 47.25, lon: 8.5 },
    { id: "<b>Mill</b> & co", lat: 47.3, lon: 8.45 },
    { id: "Depot", lat: 47.4, lon: 8.7 },
  ],
};

module.exports = { unaligned, ON_EARTH };
