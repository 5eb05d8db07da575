// Each export is read back by another party's parser.
const { check: checkGeoJson } = require("@placemarkio/check-geojson");
const { kml } = require("@tmcw/togeojson");
const { DOMParser } = require("@xmldom/xmldom");
const { strFromU8 } = require("fflate");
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

test("no place is invented", async () => {
  const flat = await solve(generateScenario({ seed: 1 }));
  expect(() => EXPORTS.kml(flat)).toThrow(/no place on a map/);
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
