// Slow, plain answers to hold the planner to. They share no code with it.

/** Every tiling on the grid through the points, by filling the first empty cell with every rectangle that fits. */
function bestPartitions({ area, points }) {
  const lines = (axis, end) => [...new Set([0, end, ...points.map((p) => p[axis])])].sort((a, b) => a - b);
  const [xs, ys] = [lines("x", area.width), lines("y", area.height)];
  const known = new Map();
  // `heights` is how far each column of cells is filled. Returns the least half perimeters for each count of regions.
  const finish = (heights) => {
    const k = Math.min(...heights);
    if (k === ys.length - 1) return [0];
    if (known.has(heights.join())) return known.get(heights.join());
    const [i, best] = [heights.indexOf(k), []];
    for (let j = i + 1; heights[j - 1] === k; j++)
      for (
        let l = k + 1;
        l < ys.length && !points.some(({ x, y }) => x > xs[i] && x < xs[j] && y > ys[k] && y < ys[l]);
        l++
      )
        finish(heights.map((height, c) => (c >= i && c < j ? l : height))).forEach((rest, count) => {
          best[count + 1] = Math.min(best[count + 1] ?? Infinity, rest + xs[j] - xs[i] + ys[l] - ys[k]);
        });
    known.set(heights.join(), best);
    return best;
  };
  const byCount = finish(xs.slice(1).map(() => 0)).flatMap((total, regions) => ({
    regions,
    cuts: total - area.width - area.height,
  }));
  return { fewest: byCount[0], shortestCuts: Math.min(...byCount.map(({ cuts }) => cuts)) };
}

/** The better of retracing and an even loop, with evenly spread lanes along either side. */
function plainRevisit({ speedKmh, swathKm, turnMinutes }, width, height) {
  const hop = (km) => Math.max(turnMinutes / 60, km / speedKmh);
  const times = [
    [width, height],
    [height, width],
  ].flatMap(([length, across]) => {
    const lanes = Math.ceil(across / swathKm - 1e-9);
    const even = lanes + (lanes % 2);
    const retrace = 2 * ((lanes * length) / speedKmh + (lanes - 1) * hop(across / lanes)) + turnMinutes / 60;
    return [retrace, (even * length) / speedKmh + (even - 1) * hop(across / even) + hop((across * (even - 1)) / even)];
  });
  return Math.min(...times);
}

/**
 * How many of each type every guillotine plan on the 1 km grid uses, leaving out plans that another beats in every
 * type.
 */
function guillotineFleets({ area, fleet, maxRevisitHours }) {
  const known = new Map();
  const fleets = (w, h) => {
    if (known.has(`${w} ${h}`)) return known.get(`${w} ${h}`);
    const keeps = (type) => Math.hypot(w, h) / 2 <= type.radiusKm && plainRevisit(type, w, h) <= maxRevisitHours;
    const all = fleet.filter(keeps).map((type) => fleet.map((other) => Number(other === type)));
    const join = (ones, others) =>
      ones.forEach((a) => others.forEach((b) => all.push(a.map((count, t) => count + b[t]))));
    for (let cut = 1; 2 * cut <= w; cut++) join(fleets(cut, h), fleets(w - cut, h));
    for (let cut = 1; 2 * cut <= h; cut++) join(fleets(w, cut), fleets(w, h - cut));
    const distinct = [...new Map(all.map((counts) => [counts.join(), counts])).values()];
    const best = distinct.filter((a) => !distinct.some((b) => b !== a && b.every((count, t) => count <= a[t])));
    known.set(`${w} ${h}`, best);
    return best;
  };
  return fleets(area.width, area.height);
}

/** The cheapest guillotine plan with cuts at whole km. `priceOf` is for one region and the points that it must serve. */
function guillotinePrice({ width, height }, points, priceOf) {
  const known = new Map();
  const least = (rect, owed) => {
    const key = `${Object.values(rect)} ${owed.map((point) => points.indexOf(point))}`;
    if (known.has(key)) return known.get(key);
    let best = priceOf(rect.x1 - rect.x0, rect.y1 - rect.y0, owed);
    for (const axis of "xy")
      for (let at = rect[`${axis}0`] + 1; at < rect[`${axis}1`]; at++)
        for (let choice = 0; choice < 2 ** owed.length; choice++) {
          const [low, high] = [0, 1].map((side) => owed.filter((_, i) => ((choice >> i) & 1) === side));
          if (low.every((point) => point[axis] <= at) && high.every((point) => point[axis] >= at))
            best = Math.min(
              best,
              least({ ...rect, [`${axis}1`]: at }, low) + least({ ...rect, [`${axis}0`]: at }, high),
            );
        }
    known.set(key, best);
    return best;
  };
  return least({ x0: 0, y0: 0, x1: width, y1: height }, points);
}

/**
 * The model as the thesis writes it: a row for each grid cell, and a column for each rectangle with no point inside.
 */
function thesisModel({ area, points }, regionPrice = 0) {
  const lines = (axis, end) => [...new Set([0, end, ...points.map((p) => p[axis])])].sort((a, b) => a - b);
  const [xs, ys] = [lines("x", area.width), lines("y", area.height)];
  const variables = [];
  for (let i = 0; i < xs.length; i++)
    for (let j = i + 1; j < xs.length; j++)
      for (let k = 0; k < ys.length; k++)
        for (
          let l = k + 1;
          l < ys.length && !points.some(({ x, y }) => x > xs[i] && x < xs[j] && y > ys[k] && y < ys[l]);
          l++
        ) {
          const terms = [];
          for (let a = i; a < j; a++) for (let b = k; b < l; b++) terms.push([a * (ys.length - 1) + b, 1]);
          variables.push({ cost: regionPrice + xs[j] - xs[i] + ys[l] - ys[k], upper: 1, terms });
        }
  return { variables, rows: Array.from({ length: (xs.length - 1) * (ys.length - 1) }, () => ({ min: 1, max: 1 })) };
}

module.exports = { bestPartitions, plainRevisit, guillotineFleets, guillotinePrice, thesisModel };
