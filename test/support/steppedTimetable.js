// Flies a timetable's sorties in small steps of time, and lists what it finds wrong. It shares no code with the planner.
const { givenPlace, isGround, kmClearOf, steppedPath, turnRadiusKm } = require("./steppedPath");

const SLACK = { km: 0.004, hours: 0.002 };
const apart = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);

/** Hours into a path at which the camera passes a spot. */
function passesOver(fixes, swathKm, { x, y }) {
  const passes = [];
  for (let i = 1; i < fixes.length; i++) {
    const [a, b] = [fixes[i - 1], fixes[i]];
    if (!b.looks || Math.abs(x - a.x) > swathKm + Math.abs(b.x - a.x)) continue;
    const km = apart(a, b);
    const ahead = ((x - a.x) * (b.x - a.x) + (y - a.y) * (b.y - a.y)) / km;
    const aside = ((x - a.x) * (b.y - a.y) - (y - a.y) * (b.x - a.x)) / km;
    if (ahead >= -SLACK.km && ahead <= km + SLACK.km && Math.abs(aside) <= swathKm / 2 + SLACK.km)
      passes.push(a.hours + (b.hours - a.hours) * Math.min(1, Math.max(0, ahead / km)));
  }
  return passes;
}

/** For limits under a day, which hold within each period. */
function longestWait(plan, sorties, spot) {
  const passes = new Map(
    [...new Set(sorties.map(({ route }) => route))].map((route) => [
      route,
      passesOver(route.fixes, route.type.swathKm, spot),
    ]),
  );
  const times = sorties
    .flatMap(({ route, launchHours }) => passes.get(route).map((hours) => launchHours + route.climbHours + hours))
    .sort((a, b) => a - b);
  if (times.length === 0) return Infinity;
  return Math.max(
    ...plan.periods.flatMap(([from, to]) => {
      const chain = [from, ...times.filter((hours) => hours > from && hours < to), to];
      return chain.slice(1).map((hours, i) => hours - chain[i]);
    }),
  );
}

const mostBusy = (sorties, afterHours) =>
  Math.max(
    0,
    ...sorties.map(
      ({ launchHours: now }) =>
        sorties.filter((other) => other.launchHours <= now && now < other.landingHours + afterHours - 1e-6).length,
    ),
  );

function* resourceFaults(scenario, plan, sorties) {
  for (const airframe of new Set(sorties.map((sortie) => sortie.airframe))) {
    const own = sorties.filter((sortie) => sortie.airframe === airframe);
    if (mostBusy(own, own[0].route.type.turnaroundHours) > 1) yield `${airframe} is in two places`;
    if (own.some(({ route }) => apart(route.launch, own[0].route.launch) > 1e-6))
      yield `${airframe} changes its launch place`;
  }
  for (const { name, batteries = Infinity, chargeHours = 0, stock } of plan.fleet) {
    const own = sorties.filter(({ route }) => route.uav === name);
    if (mostBusy(own, chargeHours) > batteries) yield `${name} needs more batteries`;
    if (new Set(own.map(({ airframe }) => airframe)).size > (stock ?? Infinity)) yield `${name} needs more airframes`;
  }
  if (mostBusy(sorties, 0) > (scenario.maxAirborne ?? Infinity)) yield "too many are in the air";
}

/** Each track is in order of time. */
function comeClose(track, other) {
  let first = 0;
  for (const p of track) {
    while (first < other.length && other[first].hours <= p.hours - 0.049) first++;
    for (let k = first; k < other.length && other[k].hours < p.hours + 0.049; k++)
      if (Math.abs(p.x - other[k].x) < 0.097 && apart(p, other[k]) < 0.097) return true;
  }
  return false;
}

function* closePasses(scenario, sorties) {
  const heightOf = ({ route, altitudeOffsetM }) => (route.type.altitudeM ?? NaN) + altitudeOffsetM;
  const awayFrom = ({ route, launchHours }) =>
    route.fixes
      .filter((fix) => apart(fix, route.home) > Math.max(0.3, 5 * turnRadiusKm(route.type)) + 0.1)
      .map((fix) => ({ ...fix, hours: launchHours + route.climbHours + fix.hours }));
  const tracks = sorties.map(awayFrom);
  for (const [i, a] of sorties.entries())
    for (const [j, b] of sorties.slice(0, i).entries()) {
      const isLevel =
        a.route.uav === b.route.uav
          ? a.altitudeOffsetM === b.altitudeOffsetM
          : Math.abs(heightOf(a) - heightOf(b)) < (scenario.altitudeStepM ?? 30);
      if (!isLevel || a.launchHours > b.landingHours + 0.05 || a.airframe === b.airframe) continue;
      if (comeClose(tracks[i], tracks[j])) yield `${a.airframe} and ${b.airframe} come too close`;
    }
}

/** `spots` are in the scenario's own x and y. */
function* steppedFaults(scenario, plan, spots) {
  const routes = new Map(
    plan.routes.map((route) => [
      route.id,
      {
        ...route,
        type: plan.fleet.find(({ name }) => name === route.uav),
        home: givenPlace(plan.frame, route.launch),
        fixes: steppedPath(plan, route, scenario, 0.05),
      },
    ]),
  );
  const sorties = plan.schedule.map((sortie) => ({ ...sortie, route: routes.get(sortie.route) }));
  for (const { id, fixes, type, home } of routes.values()) {
    if (fixes.some((fix) => (scenario.noFly ?? []).some((zone) => kmClearOf(zone, fix) < -SLACK.km)))
      yield `${id} enters a zone`;
    if (fixes.some((fix) => apart(fix, home) > (type.radiusKm ?? Infinity) + SLACK.km)) yield `${id} goes too far`;
  }
  for (const { route, launchHours, landingHours } of sorties) {
    const hours = route.climbHours + route.fixes.at(-1).hours + route.landHours;
    if (Math.abs(landingHours - launchHours - hours) > 1e-6) yield `${route.id} does not land when it is listed to`;
    if (hours > route.type.enduranceHours * (1 - (scenario.reservePercent ?? 20) / 100) + 1e-6)
      yield `${route.id} uses its reserve`;
    if (scenario.daily && !plan.periods.some(([from, to]) => launchHours > from - 1e-6 && landingHours < to + 1e-6))
      yield `${route.id} flies out of hours`;
  }
  yield* resourceFaults(scenario, plan, sorties);
  yield* closePasses(scenario, sorties);
  const reported = Math.max(...plan.regions.map(({ revisitHours }) => revisitHours ?? 0));
  for (const spot of spots.filter((own) => isGround(scenario, own))) {
    const hours = longestWait(plan, sorties, spot);
    if (hours === Infinity ? plan.unseenKm2 === 0 : plan.unseenKm2 === 0 && hours > reported + SLACK.hours)
      yield `${spot.x}, ${spot.y} waits ${hours} h, and ${reported} h is reported`;
  }
  for (const point of plan.points) {
    const hours = longestWait(plan, sorties, givenPlace(plan.frame, point));
    if (hours > (point.revisitHours ?? Infinity) + SLACK.hours)
      yield `${point.id} waits ${hours} h, and ${point.revisitHours} h is reported`;
  }
}

module.exports = { steppedFaults };
