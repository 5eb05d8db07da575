// Each export is read back by another party's parser, or held to its format's documentation:
// https://docs.qgroundcontrol.com/v4.4.3/en/qgc-dev-guide/file_formats/plan.html and https://mavlink.io/en/file_formats/
const { check: checkGeoJson } = require("@placemarkio/check-geojson");
const { kml } = require("@tmcw/togeojson");
const { DOMParser } = require("@xmldom/xmldom");
const { strFromU8, unzipSync } = require("fflate");
const { Geodesic } = require("geographiclib-geodesic");
const { DEFAULT_FLEET, generateScenario, solve } = require("../../planner");
const { EXPORTS } = require("../../files/write/exports");
const { ON_EARTH } = require("../support/scenarios");

const fleet = [{ ...DEFAULT_FLEET[1], altitudeM: 900 }];
const ofKind = ({ features }, kind) => features.filter(({ properties }) => properties.kind === kind);

/** Positive if the ring runs anticlockwise. */
function ringKm2(ring) {
  const polygon = Geodesic.WGS84.Polygon(false);
  for (const [lon, lat] of ring) polygon.AddPoint(lat, lon);
  return polygon.Compute(false, true).area / 1e6;
}

const readers = {
  geojson: (text) => checkGeoJson(text),
  kml: (text) => kml(new DOMParser().parseFromString(text, "text/xml")),
};

test.each(Object.keys(readers))("%s holds the regions, routes and points, the right way up", async (kind) => {
  const plan = await solve({ ...ON_EARTH, rotate: true });
  const map = readers[kind](strFromU8(EXPORTS[kind](plan)));
  expect(ofKind(map, "point").map(({ properties, geometry }) => [properties.name, ...geometry.coordinates])).toEqual(
    ON_EARTH.points.map(({ id, lon, lat }) => [id, lon, lat]),
  );
  expect(ofKind(map, "region").map(({ geometry }) => ringKm2(geometry.coordinates[0]))).toEqual(
    plan.regions.map((r) => expect.closeTo((r.x1 - r.x0) * (r.y1 - r.y0), 1)),
  );
  expect(ofKind(map, "route").map(({ geometry }) => geometry.type)).toEqual(plan.regions.map(() => "LineString"));
});

test("GeoJSON cuts shapes at 180 degrees, and loses no ground", async () => {
  const plan = await solve({
    points: [
      { lat: -16.8, lon: 179.8 },
      { lat: -16.5, lon: -179.9 },
    ],
  });
  const map = checkGeoJson(strFromU8(EXPORTS.geojson(plan)));
  const parts = (kind) =>
    ofKind(map, kind).flatMap(({ geometry: { type, coordinates } }) =>
      type.startsWith("Multi") ? coordinates : [coordinates],
    );
  const rings = parts("region").flat();
  expect(rings.length).toBeGreaterThan(plan.regions.length);
  expect([...rings, ...parts("route")].filter((path) => new Set(path.map(([lon]) => Math.sign(lon))).size > 1)).toEqual(
    [],
  );
  expect(rings.reduce((total, ring) => total + ringKm2(ring), 0)).toBeCloseTo(plan.area.width * plan.area.height, 0);
});

test("a mission flies its region's lanes from its base, in both formats", async () => {
  const plan = await solve({ ...ON_EARTH, fleet, bases: [{ lat: 47.2, lon: 8.4 }] });
  const files = unzipSync(EXPORTS.zip(plan));
  expect(Object.keys(files)).toHaveLength(2 * plan.regions.length + 1);
  const { id, lanes, altitudeOffsetM, revisitHours, onStationHours } = plan.regions[1];
  const { mission, ...top } = JSON.parse(strFromU8(files[`${id}.plan`]));
  expect(top).toEqual({
    fileType: "Plan",
    version: 1,
    groundStation: "Sweepgrid",
    geoFence: { version: 2, circles: [], polygons: [] },
    rallyPoints: { version: 2, points: [] },
  });
  expect(mission).toMatchObject({ version: 2, firmwareType: 0, plannedHomePosition: [47.2, 8.4, 0] });
  const { items } = mission;
  expect(
    items.map(({ type, autoContinue, doJumpId, params }) => [type, autoContinue, doJumpId, params.length]),
  ).toEqual(items.map((_, i) => ["SimpleItem", true, i + 1, 7]));
  expect(items.map(({ command }) => command)).toEqual([22, 178, ...Array(2 * lanes.length).fill(16), 177, 20]);
  const [from, to] = items.slice(2).map(({ params }) => params.slice(4));
  expect(Geodesic.WGS84.Inverse(from[0], from[1], to[0], to[1]).s12 / 1000).toBeCloseTo(
    Math.hypot(lanes[0][2] - lanes[0][0], lanes[0][3] - lanes[0][1]),
    3,
  );
  expect(from[2]).toBe(900 + altitudeOffsetM);
  const [target, repeats] = items.at(-2).params;
  expect(target).toBe(items[2].doJumpId);
  expect((repeats + 1) * revisitHours).toBeLessThanOrEqual(onStationHours);

  const [header, home, ...rows] = strFromU8(files[`${id}.waypoints`]).trimEnd().split("\n");
  expect([header, home]).toEqual(["QGC WPL 110", expect.stringMatching(/^0\t1\t0\t16(\t-?\d+\.\d+){7}\t1$/)]);
  expect(rows.map((row) => row.split("\t").map(Number))).toEqual(
    items.map(({ doJumpId, frame, command, params }) => [doJumpId, 0, frame, command, ...params, 1]),
  );
});

test("no place and no height is invented", async () => {
  const [flat, onEarth] = [await solve(generateScenario({ seed: 1 })), await solve(ON_EARTH)];
  expect(() => EXPORTS.kml(flat)).toThrow(/no place on a map/);
  expect(() => EXPORTS.zip(onEarth)).toThrow(/needs a flying height/);
});

test.each(Object.keys(readers))(
  "%s holds a flown plan's outline, zones, paths and wind, across 180 degrees too",
  async (kind) => {
    const square = (lon, half) =>
      [
        [-1, -1],
        [1, -1],
        [1, 1],
        [-1, 1],
      ].map(([e, n]) => ({ lat: -17 + n * half, lon: ((lon + e * half + 540) % 360) - 180 }));
    const plan = await solve({
      area: { outline: [{ ring: square(180, 0.1), holes: [square(180, 0.02)] }] },
      noFly: [{ id: "Reef & co", centre: { lat: -17.05, lon: 179.95 }, radiusKm: 1 }],
      wind: { speedKmh: 20, fromDeg: 90 },
      points: [],
      fleet,
    });
    const map = readers[kind](strFromU8(EXPORTS[kind](plan)));
    const km2 = (own) =>
      ofKind(map, own)
        .flatMap(({ geometry: { type, coordinates } }) => coordinates.flat(type === "Polygon" ? 0 : 1))
        .reduce((sum, ring) => sum + ringKm2(ring), 0);
    expect(km2("outline") - km2("noFly")).toBeCloseTo(plan.groundKm2, 1);
    expect(ofKind(map, "noFly")[0].properties.name).toBe("Reef & co");
    expect(JSON.stringify(ofKind(map, "route")).split("],[").length).toBeGreaterThan(5 * plan.regions[0].lanes.length);
    const [[tail], [head]] = ofKind(map, "wind")[0].geometry.coordinates;
    expect(head).toBeLessThan(tail);
  },
);
