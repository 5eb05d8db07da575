// Flies a flown plan's paths in small steps of time, over the scenario as it was given. It shares no code with the planner.
const RAD = Math.PI / 180;

const turnRadiusKm = ({ turnRadiusKm, bankDeg, speedKmh, turnMinutes }) =>
  turnRadiusKm ??
  (bankDeg ? (speedKmh / 3.6) ** 2 / 9806.65 / Math.tan(bankDeg * RAD) : (speedKmh * turnMinutes) / 60 / Math.PI);

/** From the plan's frame to the scenario's own x and y. */
const givenPlace = ({ origin, rotationDeg }, { x, y }) => ({
  x: origin.x + x * Math.cos(rotationDeg * RAD) - y * Math.sin(rotationDeg * RAD),
  y: origin.y + x * Math.sin(rotationDeg * RAD) + y * Math.cos(rotationDeg * RAD),
});

/** One cycle, as fixes at most `stepKm` of air and a degree of turn apart. */
function steppedPath(plan, region, { wind = { speedKmh: 0, fromDeg: 0 } }, stepKm) {
  const { speedKmh } = plan.fleet.find(({ name }) => name === region.uav);
  const fixes = [
    {
      ...givenPlace(plan.frame, region.path),
      hours: 0,
      heading: (region.path.headingDeg - plan.frame.rotationDeg) * RAD,
    },
  ];
  for (const [hours, turnDeg, looks] of region.path.steps) {
    const count = Math.max(1, Math.ceil((hours * speedKmh) / stepKm), Math.ceil(Math.abs(turnDeg)));
    const [dt, turn] = [hours / count, (turnDeg * RAD) / count];
    for (let i = 0; i < count; i++) {
      const last = fixes.at(-1);
      const nose = last.heading + turn / 2;
      fixes.push({
        x: last.x + dt * (speedKmh * Math.sin(nose) - wind.speedKmh * Math.sin(wind.fromDeg * RAD)),
        y: last.y + dt * (speedKmh * Math.cos(nose) - wind.speedKmh * Math.cos(wind.fromDeg * RAD)),
        hours: last.hours + dt,
        heading: last.heading + turn,
        looks,
      });
    }
  }
  return fixes;
}

/** The longest that a spot goes unseen. `slackKm` allows for the stepping's own drift. */
function steppedGap(fixes, swathKm, { x, y }, slackKm) {
  const times = [];
  for (let i = 1; i < fixes.length; i++) {
    const [a, b] = [fixes[i - 1], fixes[i]];
    if (!b.looks) continue;
    const km = Math.hypot(b.x - a.x, b.y - a.y);
    const ahead = ((x - a.x) * (b.x - a.x) + (y - a.y) * (b.y - a.y)) / km;
    const aside = ((x - a.x) * (b.y - a.y) - (y - a.y) * (b.x - a.x)) / km;
    if (ahead >= -slackKm && ahead <= km + slackKm && Math.abs(aside) <= swathKm / 2 + slackKm)
      times.push(a.hours + ((b.hours - a.hours) * ahead) / km);
  }
  return times.length === 0
    ? Infinity
    : Math.max(...times.map((time, i) => (times[i + 1] ?? times[0] + fixes.at(-1).hours) - time));
}

const edgesOf = (ring) => ring.map((b, i) => [ring.at(i - 1), b]);

const isInside = (ring, { x, y }) =>
  edgesOf(ring).filter(([a, b]) => a.y > y !== b.y > y && x < a.x + ((y - a.y) * (b.x - a.x)) / (b.y - a.y)).length %
    2 ===
  1;

function kmToEdge([a, b], p) {
  const along = ((p.x - a.x) * (b.x - a.x) + (p.y - a.y) * (b.y - a.y)) / ((b.x - a.x) ** 2 + (b.y - a.y) ** 2 || 1);
  const share = Math.min(1, Math.max(0, along));
  return Math.hypot(a.x + share * (b.x - a.x) - p.x, a.y + share * (b.y - a.y) - p.y);
}

/** Negative in the zone or its margin. */
function kmClearOf({ ring, centre, radiusKm, marginKm = 0, outside = false }, p) {
  if (!ring) return Math.hypot(p.x - centre.x, p.y - centre.y) - radiusKm - marginKm;
  const km = Math.min(...edgesOf(ring).map((edge) => kmToEdge(edge, p)));
  return (isInside(ring, p) === outside ? km : -km) - marginKm;
}

const isGround = ({ area, noFly = [] }, p) =>
  area.outline.some(({ ring, holes = [] }) => isInside(ring, p) && !holes.some((hole) => isInside(hole, p))) &&
  noFly.every((zone) => kmClearOf(zone, p) > 0);

module.exports = { turnRadiusKm, givenPlace, steppedPath, steppedGap, kmClearOf, isGround };
