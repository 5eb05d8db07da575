// One square of ground with a square hole, and some airspace, written in each format.
const { strToU8 } = require("fflate");

const square = (lon, lat, half) =>
  [
    [-1, -1],
    [-1, 1],
    [1, 1],
    [1, -1],
    [-1, -1],
  ].map(([e, n]) => [lon + e * half, lat + n * half]);
const [OUTER, HOLE] = [square(9, 45, 0.125), square(9, 45, 0.0625).reverse()];

const feature = (properties, type, coordinates, more) => ({
  type: "Feature",
  properties,
  geometry: { type, coordinates, ...more },
});
const geoJson = (...features) => JSON.stringify({ type: "FeatureCollection", features });
const kml = (inner) => `<kml xmlns="http://www.opengis.net/kml/2.2"><Document xsi:x="y">${inner}</Document></kml>`;
const kmlRing = (tag, ring) => `<${tag}><LinearRing><coordinates>${ring.join(" ")}</coordinates></LinearRing></${tag}>`;
const wktRings = (...rings) =>
  `(${rings.map((ring) => `(${ring.map((corner) => corner.join(" ")).join(", ")})`).join(",")})`;

/** A .shp of one polygon, by Esri's technical description. */
function shp(rings) {
  const corners = rings.flat();
  const bytes = Buffer.alloc(152 + 4 * rings.length + 16 * corners.length);
  for (const [at, value] of [
    [0, 9994],
    [24, bytes.length / 2],
    [100, 1],
    [104, (bytes.length - 108) / 2],
  ])
    bytes.writeInt32BE(value, at);
  for (const [at, value] of [
    [28, 1000],
    [32, 5],
    [108, 5],
    [144, rings.length],
    [148, corners.length],
  ])
    bytes.writeInt32LE(value, at);
  rings.forEach((_, i) => bytes.writeInt32LE(rings.slice(0, i).flat().length, 152 + 4 * i));
  corners.flat().forEach((value, i) => bytes.writeDoubleLE(value, 152 + 4 * rings.length + 8 * i));
  return new Uint8Array(bytes);
}

const OUTLINES = {
  "a.geojson": geoJson(feature({}, "Polygon", [HOLE, OUTER])),
  "a.kml": kml(
    `<Placemark><Polygon>${kmlRing("outerBoundaryIs", OUTER)}${kmlRing("innerBoundaryIs", HOLE)}</Polygon></Placemark>`,
  ),
  "a.wkt": `SRID=4326;MULTIPOLYGON Z (${wktRings(OUTER, HOLE)})`,
  "a.csv": `WKT,name\n"POLYGON ${wktRings(OUTER, HOLE)}",Park`,
  "a.shp": shp([OUTER, HOLE]),
};

const GPX =
  '<gpx><wpt lat="45.5" lon="9.25"><name>Hut</name><ele>3</ele></wpt><trk><trkseg><trkpt lat="45" lon="9"/><trkpt lat="45.1" lon="9"/></trkseg></trk></gpx>';

const OPEN_AIR = `* Invented
AC P
AN Round
AL GND
V X=45:00:00 N 009:00:00 E
DC 1
AC R
AN Quarter
AL 1500 ft AGL
V X=45:05:00N 009:05:00E
DP 45:05:00N 009:05:00E
V D=-
DA 2, 90, 0
AC R
AN Half
V X=44:55:00N 008:55:00E
DB 44:56:00N 008:55:00E, 44:54:00N 008:55:00E
AC C
AN High
AL FL660
V X=45:00:00 N 009:00:00 E
DC 30
AC P
AN Far
V X=50:00:00 N 009:00:00 E
DC 3
`;

const ED_269 = JSON.stringify({
  features: [
    {
      name: "Prison",
      restriction: "PROHIBITED",
      geometry: [
        { uomDimensions: "M", lowerLimit: 0, horizontalProjection: { type: "Circle", center: [9, 45], radius: 1852 } },
      ],
    },
    {
      name: "Club",
      restriction: "NO_RESTRICTION",
      geometry: [{ horizontalProjection: { type: "Polygon", coordinates: [HOLE] } }],
    },
  ],
});

const ED_318 = geoJson(
  feature({ name: [{ text: "Prison", lang: "en-GB" }], type: "PROHIBITED" }, "Point", [9, 45], {
    extent: { subType: "Circle", radius: 1852 },
    layer: { lower: 0, uom: "m" },
  }),
);

const bytesOf = (content) => (typeof content === "string" ? strToU8(content) : content);

module.exports = { OUTER, HOLE, OUTLINES, GPX, OPEN_AIR, ED_269, ED_318, square, feature, geoJson, kml, shp, bytesOf };
