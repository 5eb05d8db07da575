// Nothing that may be a no-fly zone is passed over, made smaller, or taken for ground.
const { zipSync } = require("fflate");
const { readCircleTable } = require("../../files/read/maps/shapeTables");
const { withCircles } = require("../../files/read/maps/circles");
const { readAreaFile, withOutlineFile } = require("../../files/read/scenarioFile");
const { bytesOf } = require("../support/mapFiles");
const { RING, features, kml, polygon, read, square, zonesIn } = require("../support/parkFiles");

test("a polygon in a folder of no-fly zones is never ground to fly", async () => {
  const file = kml(
    `${polygon("Park", RING)}<Folder><name>No-fly zones</name>${polygon("Barracks", square(9.02, 47))}</Folder>`,
  );
  expect((await read("a.kml", file)).scenario).toMatchObject({ area: { outline: [{}] }, noFly: [{ id: "Barracks" }] });
  await expect(readAreaFile("a.kml", bytesOf(file))).rejects.toThrow(/Barracks.*seems to be a no-fly zone/);
});

test("a point among zones is a circle if it has a radius, and stops the reading if it has none", async () => {
  const mast = (properties) =>
    features(
      [{ type: "Point", coordinates: [9.01, 47.005] }, properties],
      [{ type: "Polygon", coordinates: [square(9.02, 47)] }],
    );
  const { scenario } = await zonesIn("a.geojson", mast({ Radius: 150 }));
  expect(scenario.noFly).toMatchObject([{ radiusKm: 0.15 }, {}]);
  expect((await zonesIn("a.geojson", mast({ Radius: 150 }), scenario)).scenario.noFly).toHaveLength(2);
  expect((await zonesIn("a.csv", "name,lat,lon,radius (ft)\nMast,47.005,9.01,1000")).scenario.noFly).toMatchObject([
    { id: "Mast", radiusKm: 0.3048 },
  ]);
  await expect(zonesIn("a.geojson", mast({}))).rejects.toThrow(/point with no radius/);
  await expect(zonesIn("a.geojson", mast({ radius: 2 }))).rejects.toThrow(/not clear as a radius/);
});

test("a zone with the site in its hole is a fence", async () => {
  const mask = (hole) =>
    features([
      {
        type: "Polygon",
        coordinates: [
          [
            [-180, -90],
            [180, -90],
            [180, 90],
            [-180, 90],
            [-180, -90],
          ],
          hole,
        ],
      },
    ]);
  expect((await zonesIn("a.geojson", mask(square(8, 46, 2)))).scenario.noFly).toMatchObject([{ outside: true }]);
  await expect(zonesIn("a.geojson", mask(square(20, 46, 2)))).rejects.toThrow(/shuts all the Earth/);
});

const mastWith = (properties) => features([{ type: "Point", coordinates: [9.01, 47.005] }, properties]);
const SHED = '"POLYGON((9.02 47,9.03 47,9.03 47.01,9.02 47))"';

test.each([
  ["name;lat;lon;radius (m)\nA;47,005;9,01;1.250", 1.25],
  ["name;lat;lon;radius (m)\nA;47,005;9,01;12.500", 12.5],
  ["name;lat;lon;radius (km)\nA;47,005;9,01;1,250", 1.25],
  ['name,lat,lon,radius (m)\nA,47.005,9.01,"1,250"', 1.25],
  ["name,lat,lon,radius (km)\nA,47.005,9.01,1.250", 1.25],
  ["name,lat,lon,radius (m)\nA,47.005,9.01,7.5", 0.0075],
  ["name,lat,lon,radius,unit\nA,47.005,9.01,10,NM", 18.52],
  ["name,lat,lon,radius,unit\nA,47.005,9.01,1000,ft", 0.3048],
  ["name,lat,lon,radius (m),ceiling,unit\nA,47.005,9.01,500,400,ft", 0.5],
  ["name,lat,lon,Radius km (approx)\nA,47.005,9.01,12", 12],
  ["name,lat,lon,radius\n,deg,deg,km\nA,47.005,9.01,12", 12],
  ["name,lat,lon,radius (m),radius (m)\nA,47.005,9.01,900,200", 0.9],
  [`name;WKT;radius (m)\nA;POINT(9.01 47.005);1.250\nB;POINT(9.02 47.005);20,5\nShed;${SHED};`, 1.25],
  [mastWith({ radius: "１５０" }), 0.15],
  [mastWith({ radius: 10, units: "kilometers" }), 10],
  [mastWith({ radius_unit: "ft", radius: 1000, ceiling: 400 }), 0.3048],
  [mastWith({ radius: 150, buffer: false, buffer_id: 7 }), 0.15],
  [mastWith({ radius: "2 km", unit: "Second Battalion" }), 2],
])("the circle in %j has a radius of %d km", async (text, radiusKm) =>
  expect((await zonesIn("a.txt", text)).scenario.noFly[0].radiusKm).toBe(radiusKm),
);

test.each([
  ["name,lat,lon,radius (m)\nA,47.005,9.01,1,250", /E2: This row has more values/],
  [`name,WKT,radius (m)\nShed,${SHED},\nA,POINT(9.01 47.005),1,250`, /D3: This row has more values/],
  ["name,lat,lon,radius (m)\nA,47.005,9.01,1.250", /Row 2 \(A\): "1.250" under "radius \(m\)" is not clear/],
  ["name,lat,lon,radius (m),unit\nA,47.005,9.01,12,km", /not clear as a radius/],
  ["name,lat,lon,Radius at 400 ft\nA,47.005,9.01,500", /not clear as a radius/],
  ["name,lat,lon,Radius (SM)\nA,47.005,9.01,12", /not clear as a radius/],
  ["name,lat,lon,radius,unit\nA,47.005,9.01,12,SM", /not clear as a radius/],
  ["name,lat,lon,radius,ceiling,unit\nA,47.005,9.01,500,400,ft", /not clear as a radius/],
  ["name,lat,lon,radius (m)\nA,47.005,9.01,0", /not clear as a radius/],
  ["A,47°N,9°E,500\nname,lat,lon,radius\nB,47.005,9.01,500", /B1: This looks like a zone, but it is above/],
  [mastWith({ radius_m: "1.250" }), /not clear as a radius/],
])("the circle in %j is refused", (text, message) => expect(zonesIn("a.txt", text)).rejects.toThrow(message));

test("a workbook's number is not read by the decimal commas of the text beside it", () => {
  const rows = [
    ["lat", "lon", "radius (km)"],
    ["47,5", "9,5", 1.125],
  ];
  const { features: circles } = withCircles("Zones", readCircleTable({ name: "Zones", rows }));
  expect(circles[0].geometries).toEqual([{ kind: "circle", at: { x: 9.5, y: 47.5 }, radiusKm: 1.125 }]);
});

test("a table of circles names what was passed over", async () => {
  const { scenario, notes } = await zonesIn(
    "a.csv",
    "Masts,,,,,\n\nname,lat,lon,inner radius,outer radius,owner\nA,47.005,9.01,200,900,Grid",
  );
  expect(scenario.noFly).toMatchObject([{ radiusKm: 0.9 }]);
  expect(notes.slice(1)).toEqual([
    "Everything above row 3 was taken as a title.",
    'Columns left out: "owner".',
    "The largest of several radii was used for Row 4 (A).",
  ]);
});

test("a table of shapes may have a title, but a bad first row is not taken for its headers", async () => {
  expect((await zonesIn("a.csv", `Sheds,\n\nname,WKT\nShed,${SHED}`)).scenario.noFly).toMatchObject([{ id: "Shed" }]);
  await expect(zonesIn("a.csv", `name,where\nBarn,POLIGON\nShed,${SHED}`)).rejects.toThrow(/Row 2 is not valid WKT/);
});

test.each([
  [{ type: "no-fly" }, 1],
  [{ category: "NO_FLY_ZONE" }, 1],
  [{ description: "Keep out: live firing" }, 1],
  [{ is_no_fly: true }, 1],
  [{ name: "Barracks_NFZ" }, 1],
  [{ no_fly: false }, 0],
  [{ description: "South of the no-fly zone" }, 0],
  [{ rules: "No flight restrictions" }, 0],
])("a polygon with the properties %j gives %d zones", async (properties, zones) => {
  const { scenario } = await read(
    "a.geojson",
    features(
      [{ type: "Polygon", coordinates: [RING] }],
      [{ type: "Polygon", coordinates: [square(9.02, 47)] }, properties],
    ),
  );
  expect([scenario.noFly?.length ?? 0, scenario.area.outline.length]).toEqual([zones, 2 - zones]);
});

test.each([
  ["a.csv", "name,lat,lon\nTower,47,9\nMast (no-fly),47.1,9", { A: "name" }],
  ["a.csv", "Object,lat,lon\nTower,47,9\nMast (no-fly),47.1,9", { A: "name" }],
  ["a.csv", "name,lat,lon,type\nTower,47,9,watch\nMast,47.1,9,No-fly", { D: "ignore" }],
  ["a.csv", "name,lat,lon,Keep out (m)\nTower,47.2,9.1,\nMast,47.1,9.2,300", { D: "ignore" }],
  ["no-fly.csv", "name,lat,lon,radius\nTower,47,9,200\nMast,47.1,9,300", { D: "ignore" }],
])("%s with %j is read as points only once its column is confirmed", async (name, text, choices) => {
  await expect(read(name, text)).rejects.toThrow(/Column [AD] .*Import any zones as No-fly zones/);
  expect((await read(name, text, { choices })).scenario.points).toHaveLength(2);
});

test("a file that is named for its zones must say which they are", async () => {
  const [park, airfield] = [polygon("Park", RING), polygon("Airfield", square(9.02, 47))];
  const unmarked = /nothing in it is marked as one/;
  await expect(read("No-fly zones.kml", kml(airfield))).rejects.toThrow(unmarked);
  await expect(read("park_and_nofly.kml", kml(park + airfield))).rejects.toThrow(unmarked);
  await expect(readAreaFile("park_and_nofly.kml", bytesOf(kml(park + airfield)))).rejects.toThrow(unmarked);
  const layered = kml(`<name>No-fly zones</name><Folder><name>Layer 1</name>${airfield}</Folder>`);
  await expect(read("a.kml", layered)).rejects.toThrow(unmarked);
  expect((await read("park_less_nofly.kml", kml(park))).scenario.area.outline).toHaveLength(1);

  const all = bytesOf(kml(park + polygon("Field", square(9.04, 47)) + airfield));
  const { scenario } = await withOutlineFile({}, "park_and_nofly.kml", all, { shapes: { 2: "zone" } });
  expect(scenario).toMatchObject({ area: { outline: [{}, {}] }, noFly: [{ id: "Airfield" }] });
});

test("a zone with no shape to keep out of stops the reading, unless it is known to be far away", async () => {
  const [park, shed] = [polygon("Park", RING), polygon("Shed", square(9.02, 47))];
  const cable = (lon) => polygon("Cable", square(lon, 47).slice(0, 2));
  const link = "<NetworkLink><name>No-fly zones</name><Link><href>zones.kml</href></Link></NetworkLink>";
  await expect(zonesIn("a.kml", kml(shed + cable(9)))).rejects.toThrow(/Cable\) has no area/);
  expect((await zonesIn("a.kml", kml(shed + cable(30)))).scenario.noFly).toHaveLength(1);
  await expect(zonesIn("a.kml", kml(shed + polygon("Mast", [])))).rejects.toThrow(/Mast\) has no shape/);
  await expect(read("a.kml", kml(park + link))).rejects.toThrow(/links to a layer that is not in this file/);

  const kmz = zipSync({ "doc.kml": bytesOf(kml(park + link)), "zones.kml": bytesOf(kml(shed)) });
  expect((await read("a.kmz", kmz)).scenario).toMatchObject({ area: { outline: [{}] }, noFly: [{ id: "Shed" }] });
});
