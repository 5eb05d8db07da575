// Flies a region's lanes in small steps of time and watches spots on the ground. It shares no code with the planner.

/** The longest that each spot goes unseen over three rounds, to within about `stepHours`. */
function steppedGaps(lanes, { speedKmh, swathKm, turnMinutes }, spots, stepHours) {
  const watched = spots.map(({ x, y }) => ({ at: [x, y], last: undefined, gap: 0 }));
  const heading = ([x0, y0, x1, y1]) => [Math.sign(x1 - x0), Math.sign(y1 - y0)];
  let clock = 0;
  for (let leg = 0; leg < 3 * lanes.length; leg++) {
    const [lane, next] = [lanes[leg % lanes.length], lanes[(leg + 1) % lanes.length]];
    const along = lane[1] === lane[3] ? 0 : 1;
    const inView = watched.filter(({ at }) => Math.abs(at[1 - along] - lane[1 - along]) <= swathKm / 2 + 5e-7);
    for (let position = lane[along]; position !== lane[along + 2];) {
      const left = lane[along + 2] - position;
      const reached =
        Math.abs(left) <= speedKmh * stepHours ? lane[along + 2] : position + Math.sign(left) * speedKmh * stepHours;
      clock += Math.abs(reached - position) / speedKmh;
      for (const spot of inView)
        if (
          spot.at[along] >= Math.min(position, reached) - 5e-7 &&
          spot.at[along] <= Math.max(position, reached) + 5e-7
        ) {
          spot.gap = Math.max(spot.gap, clock - (spot.last ?? clock));
          spot.last = clock;
        }
      position = reached;
    }
    const transfer = Math.hypot(next[0] - lane[2], next[1] - lane[3]) / speedKmh;
    const turnsBack = heading(lane).every((sign, axis) => sign === -heading(next)[axis]);
    clock += turnsBack ? Math.max(turnMinutes / 60, transfer) : turnMinutes / 30 + transfer;
  }
  return watched.map(({ last, gap }) => (last === undefined ? Infinity : gap));
}

/** A lattice over a rectangle, edges and corners included. */
const spotsIn = ({ x0, y0, x1, y1 }, n = 8) =>
  Array.from({ length: (n + 1) ** 2 }, (_, i) => ({
    x: x0 + ((x1 - x0) * (i % (n + 1))) / n,
    y: y0 + ((y1 - y0) * Math.floor(i / (n + 1))) / n,
  }));

module.exports = { steppedGaps, spotsIn };
