// A simple autopilot that flies a mission file. It steers for a spot a little way along its leg, turns no tighter than
// its limit, and takes up the next leg at each waypoint's acceptance radius. It shares no code with the planner.
const { Geodesic } = require("geographiclib-geodesic");

const RAD = Math.PI / 180;

/** Between degrees, and km east and north of a centre. */
const mapAround = (centre) => ({
  toKm(lat, lon) {
    const { s12, azi1 } = Geodesic.WGS84.Inverse(centre.lat, centre.lon, lat, lon);
    return { x: (s12 / 1000) * Math.sin(azi1 * RAD), y: (s12 / 1000) * Math.cos(azi1 * RAD) };
  },
  toDegrees({ x, y }) {
    const { lat2, lon2 } = Geodesic.WGS84.Direct(
      centre.lat,
      centre.lon,
      Math.atan2(x, y) / RAD,
      1000 * Math.hypot(x, y),
    );
    return { lat: lat2, lon: lon2 };
  },
});

/** Fixes about `stepKm` apart, with their time, height and camera. It climbs and descends at 5 degrees. */
function flyMission(
  { items, plannedHomePosition },
  { toKm },
  { speedKmh, turnKm, wind = { speedKmh: 0, fromDeg: 0 } },
  stepKm,
) {
  const [windX, windY] = [Math.sin, Math.cos].map((part) => (-wind.speedKmh / speedKmh) * part(wind.fromDeg * RAD));
  const fixes = [{ ...toKm(...plannedHomePosition), hours: 0, heightM: 0, looks: false }];
  let [from, heading, looks] = [fixes[0], undefined, false];
  const step = (aim, heightM) => {
    const last = fixes.at(-1);
    const course = Math.atan2(aim.y - last.y, aim.x - last.x);
    const wanted = course - Math.asin(windY * Math.cos(course) - windX * Math.sin(course));
    const off = Math.atan2(Math.sin(wanted - (heading ??= wanted)), Math.cos(wanted - heading));
    heading += Math.sign(off) * Math.min(Math.abs(off), stepKm / turnKm);
    const most = 1000 * stepKm * Math.tan(5 * RAD);
    fixes.push({
      x: last.x + stepKm * (Math.cos(heading) + windX),
      y: last.y + stepKm * (Math.sin(heading) + windY),
      hours: last.hours + stepKm / speedKmh,
      heightM: last.heightM + Math.max(-most, Math.min(most, heightM - last.heightM)),
      looks,
    });
    if (fixes.length > 5e6) throw new Error("The mission does not end");
  };
  const lookAheadKm = Math.max(2 * stepKm, turnKm / 2);
  const jumps = new Map();
  for (let i = 0; i < items.length; i++) {
    const { command, params } = items[i];
    if (command === 206) looks = params[0] > 0;
    if (command === 177 && jumps.set(i, (jumps.get(i) ?? 0) + 1).get(i) <= params[1])
      i = items.findIndex(({ doJumpId }) => doJumpId === params[0]) - 1;
    if (![16, 21, 22, 31].includes(command)) continue;
    const to = toKm(params[4], params[5]);
    if (command === 31) {
      const [km, way, next] = [
        Math.abs(params[1]) / 1000,
        -Math.sign(params[1]),
        toKm(...items[i + 1].params.slice(4)),
      ];
      const bearing = (target) => Math.atan2(target.y - fixes.at(-1).y, target.x - fixes.at(-1).x);
      const isOnIt = () => Math.abs(Math.hypot(to.x - fixes.at(-1).x, to.y - fixes.at(-1).y) - km) < km / 4;
      const isDone = () =>
        Math.abs(fixes.at(-1).heightM - params[6]) < 1 &&
        isOnIt() &&
        way * Math.sin(bearing(to) - bearing(next)) > 0.9 &&
        Math.cos(bearing(to) - bearing(next)) > -0.02;
      while (!isDone()) {
        const angle = bearing(to) + Math.PI + (way * lookAheadKm) / km;
        step({ x: to.x + km * Math.cos(angle), y: to.y + km * Math.sin(angle) }, params[6]);
      }
      from = fixes.at(-1);
      continue;
    }
    const km = Math.hypot(to.x - from.x, to.y - from.y);
    const [dx, dy] = [(to.x - from.x) / km, (to.y - from.y) / km];
    const along = () => (fixes.at(-1).x - from.x) * dx + (fixes.at(-1).y - from.y) * dy;
    while (km - along() > (command === 16 ? params[1] / 1000 : 0))
      step({ x: from.x + (along() + lookAheadKm) * dx, y: from.y + (along() + lookAheadKm) * dy }, params[6]);
    from = to;
  }
  return fixes;
}

module.exports = { mapAround, flyMission };
