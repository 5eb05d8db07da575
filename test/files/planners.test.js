// Files as the tools beside Sweepgrid save them, and input that is seldom meant.
const { strToU8, zipSync } = require("fflate");
const { solve } = require("../../planner");
const { doubtsOf } = require("../../model/scenario/doubts");
const { parseScenario } = require("../../model/scenario/parse");
const { gridOf } = require("../../files/read/grids");
const { readSheetData } = require("../../files/read/scenarioFile");
const { dataOf } = require("../../workbook/description");
const { readScenarioSheet } = require("../../workbook/read/scenarioSheet");
const { describeScenario } = require("../../workbook/sheets/scenario");
const { parkGeoPackage } = require("../support/geoPackage");
const { RING, features, kml, polygon, read, square } = require("../support/parkFiles");
const { PARK, QUAD } = require("../support/scenarios");

test.each([
  ["field.poly", `#saved by Mission Planner\n${RING.map(([lon, lat]) => `${lat} ${lon}`).join("\n")}`],
  [
    "survey.plan",
    JSON.stringify({ fileType: "Plan", mission: { items: [{ polygon: RING.map((pair) => pair.toReversed()) }] } }),
  ],
  [
    "walk.gpx",
    `<gpx><trk><trkseg>${RING.map(([lon, lat]) => `<trkpt lat="${lat}" lon="${lon}"/>`).join("")}</trkseg></trk></gpx>`,
  ],
  ["commas.kml", kml(polygon("Mill & Pond", RING, ","))],
  ["caltopo.json", features([null, { class: "Folder" }], [{ type: "Polygon", coordinates: [RING] }])],
  [
    "layers.kmz",
    zipSync({
      "doc.kml": strToU8(kml("<NetworkLink><Link><href>a/b.kml</href></Link></NetworkLink>")),
      "a/b.kml": strToU8(kml(polygon("A", RING))),
    }),
  ],
])("%s gives its outline", async (name, content) =>
  expect((await read(name, content)).scenario.area.outline).toEqual([
    { ring: RING.map(([lon, lat]) => ({ lat, lon })) },
  ]),
);

test.each([
  [
    "name,revisit,wkt\nWeir, 2, SRID=4326;POINT(9 47)\nFord,1,SRID=4326;POINT(9.1 47)",
    { id: "Weir", lat: 47, lon: 9, maxRevisitHours: 2 },
  ],
  ["latitude,longitude,photo_timeinterval\n47,9,-1\n47.1,9,-1", { lat: 47, lon: 9 }],
  [
    "File,GPSLatitude,GPSLatitudeRef,GPSLongitude,GPSLongitudeRef\na,12.5,South,9.5,West\nb,12.6,South,9.6,West",
    { lat: -12.5, lon: -9.5 },
  ],
  ["EPSG:32632\rA 500000 5205000 410\rB 500100 5205100 411", { lon: expect.closeTo(9, 6) }],
  ["EPSG:32632\nA 500000 5205000 410\nB 500100 5205100 411", { lon: expect.closeTo(9, 6) }],
])("the table %j gives its first point", async (text, point) =>
  expect((await read("a.txt", text)).scenario.points[0]).toMatchObject(point),
);

test("a height in metres beside whole degrees is not taken for their minutes", async () => {
  const text = "lat,lon,Height (m)\n47,9,30\n48,9,45";
  await expect(read("a.csv", text)).rejects.toThrow(/Column C .* may be minutes or seconds/);
  expect((await read("a.csv", text, { choices: { C: "ignore" } })).scenario.points[0]).toEqual({ lat: 47, lon: 9 });
});

test("the edge of a boundary is a band with a hole in it", async () => {
  const { scenario } = await read("a.kml", kml(polygon("Fire", RING)), { edgeKm: 0.1 });
  const { groundKm2 } = await solve({ ...scenario, fleet: [QUAD], method: "timetable", missionHours: 1 });
  expect(groundKm2).toBeCloseTo(0.1 * 2 * (0.76 + 1.112), 1);
});

test("a grid that counts west and south is placed south of the equator", () =>
  expect(gridOf("EPSG:2048").toDegrees(0, 3_000_000)).toEqual({
    lat: expect.closeTo(-27.11, 1),
    lon: expect.closeTo(19, 6),
  }));

test("a fleet's header may give another unit", () => {
  const sheet = dataOf(describeScenario("Site", parseScenario(PARK)));
  const headers = sheet.rows.find((row) => row?.includes("Altitude (m)"));
  headers[headers.indexOf("Altitude (m)")] = "Altitude (ft)";
  expect(readScenarioSheet(sheet).scenario.fleet[0].altitudeM).toBeCloseTo(27.432);
});

test.each([
  [{}, /^$/],
  [{ bases: [{ id: "Hut", lat: 9, lon: 47 }] }, /Hut is about .* swapped/],
  [{ noFly: [{ centre: { lat: 47, lon: -9.01 }, radiusKm: 1 }] }, /sign of its longitude/],
  [{ noFly: [{ centre: { lat: 47, lon: 9.01 }, radiusKm: 300 }] }, /meant in metres/],
  [{ noFly: [{ centre: { lat: 47, lon: 9.01 }, radiusKm: 0.002 }] }, /only 2 m. Was that meant in km/],
  [{ points: [{ id: "No-fly mast", lat: 47.001, lon: 9.001 }] }, /No-fly mast is named like a no-fly zone/],
  [{ fleet: [{ ...QUAD, enduranceHours: 45 }] }, /meant in minutes/],
  [{ fleet: [{ ...QUAD, swathKm: 150 }] }, /wider than a camera sees/],
  [{ reservePercent: 0.3 }, /Was 30% meant/],
])("%j raises the doubt %s", (change, doubt) =>
  expect(
    doubtsOf(parseScenario({ ...PARK, ...change }))
      .map(({ message }) => message)
      .join(),
  ).toMatch(doubt),
);

const prj = (datum, spheroid, meridian, scale) =>
  `PROJCS["Grid",GEOGCS["GCS_${datum}",DATUM["D_${datum}",SPHEROID[${spheroid}]],PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]],PROJECTION["Transverse_Mercator"],PARAMETER["False_Easting",500000.0],PARAMETER["False_Northing",0.0],PARAMETER["Central_Meridian",${meridian}],PARAMETER["Scale_Factor",${scale}],PARAMETER["Latitude_Of_Origin",0.0],UNIT["Meter",1.0]]`;

// The degrees are GDAL's for 500,000 m east and 1,200,000 m north.
test.each([
  [
    "on the ellipsoid of WGS 84",
    prj("VN_2000", '"WGS_1984",6378137.0,298.257223563', 107.75, 0.9999),
    107.751783,
    10.8512,
  ],
  ["in UTM", prj("Adindan", '"Clarke_1880_RGS",6378249.145,293.465', 39, 0.9996), 39.000871, 10.857355],
])("a .prj file of an older datum %s is shifted by its name", (_, text, lon, lat) => {
  const grid = gridOf(text);
  expect(grid.toDegrees(500_000, 1_200_000)).toEqual({ lat: expect.closeTo(lat, 3.7), lon: expect.closeTo(lon, 3.7) });
  expect(grid.notes[0]).toMatch(/shift for the place was used/);
});

// The degrees are GDAL's.
test.each([
  ["EPSG:26706", "Alaska", 450000, 7000000, 63.127171, -147.993759],
  ["EPSG:26714", "Texas", 600000, 3400000, 30.730532, -97.955797],
  ["EPSG:23029", "Portugal", 560000, 4400000, 39.745952, -8.301114],
  ["EPSG:27572", "Paris's meridian", 600000, 2400000, 48.598672, 2.336509],
])("%s is placed by the shift for %s", (crs, _, x, y, lat, lon) =>
  expect(gridOf(crs).toDegrees(x, y)).toEqual({ lat: expect.closeTo(lat, 4), lon: expect.closeTo(lon, 4) }),
);

test("a position where its datum has no shift is refused, with the grid's name", () =>
  expect(() => gridOf("EPSG:2418").toDegrees(42_500_000, 5_170_000)).toThrow(
    /EPSG:2418 has no known shift to WGS 84 near 46.6/,
  ));

test("Esri's Mercator keeps its standard parallel", () => {
  const text = prj("Batavia", '"Bessel_1841",6377397.155,299.1528128', 110, 1)
    .replace("Transverse_Mercator", "Mercator")
    .replace(/"Scale_Factor".*"Latitude_Of_Origin",0.0/, '"Standard_Parallel_1",4.45405154589748');
  const byCode = gridOf("EPSG:3001").toDegrees(3_600_000, 150_000);
  expect(gridOf(text).toDegrees(200_000, -750_000)).toEqual({
    lat: expect.closeTo(byCode.lat, 6),
    lon: expect.closeTo(byCode.lon, 6),
  });
});

const FIELDS = kml(
  polygon("Field", RING) +
    polygon("Pond", square(9.002, 47.002, 0.002)) +
    polygon("No-fly house", square(9.006, 47.006, 0.001)),
);

test("a file's shapes are listed, and each can be ground, a zone or left out", async () => {
  let contents;
  const options = { shapes: { 1: "zone", 2: "ignore" }, onOpened: (own) => (contents = own) };
  const { scenario, notes } = await read("a.kml", FIELDS, options);
  expect(contents.shapes.map(({ name, use }) => `${name} ${use}`)).toEqual([
    "Field ground",
    "Pond zone",
    "No-fly house ignore",
  ]);
  expect([scenario.area.outline.length, scenario.noFly.map(({ id }) => id)]).toEqual([1, ["Pond"]]);
  expect(notes.join()).toMatch(/as you chose: .*No-fly house/);
});

test("a bad first row under unknown headers gets its error", () =>
  expect(
    read("a.csv", "Tower,P1,P2\nAlpha,47.10,\nB,47.2,8.2\nC,47.3,8.3", { choices: { B: "lat", C: "lon" } }),
  ).rejects.toThrow(/C2/));

test("a text file that was pasted into one column is read", async () => {
  const sheet = { name: "Sheet1", rows: [["name,lat,lon"], ["Mill,47.1,8.2"]] };
  expect((await readSheetData(sheet, {})).scenario.points).toEqual([{ id: "Mill", lat: 47.1, lon: 8.2 }]);
});

test("degrees that were pasted under headers in km raise a doubt", () => {
  const points = [
    { x: 47.1234, y: 8.2345 },
    { x: 47.2345, y: 8.3456 },
  ];
  expect(doubtsOf(parseScenario({ area: { width: 150, height: 100 }, points }))).toMatchObject([
    { message: expect.stringMatching(/degrees/) },
  ]);
});

test("Esri's name for Belgium's datum gets the shift of its EPSG code", () => {
  const parameters = Object.entries({
    False_Easting: 150000.013,
    False_Northing: 5400088.438,
    Central_Meridian: 4.36748666666667,
    Standard_Parallel_1: 51.1666672333333,
    Standard_Parallel_2: 49.8333339,
    Latitude_Of_Origin: 90,
  }).map(([name, value]) => `PARAMETER["${name}",${value}]`);
  const text = prj("Belge_1972", '"International_1924",6378388.0,297.0', 0, 1).replace(
    /PROJECTION.*/,
    `PROJECTION["Lambert_Conformal_Conic"],${parameters},UNIT["Meter",1.0]]`,
  );
  const [byName, byCode] = [text, "EPSG:31370"].map((crs) => gridOf(crs).toDegrees(150_000, 170_000));
  expect(byName).toEqual({ lat: expect.closeTo(byCode.lat, 6), lon: expect.closeTo(byCode.lon, 6) });
});

test("a GeoPackage gives its layers, and one that is named for them gives zones", async () => {
  const { scenario } = await read("a.gpkg", await parkGeoPackage());
  expect(scenario.area.outline[0].ring).toContainEqual({ lat: 47.01, lon: 9.01 });
  expect(scenario.noFly).toMatchObject([{ id: "The no_fly" }]);
});
