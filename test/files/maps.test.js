const fc = require("fast-check");
const { zipSync } = require("fflate");
const { Geodesic } = require("geographiclib-geodesic");
const { DEFAULT_FLEET, parseScenario } = require("../../planner");
const { readAreaFile, readScenarioFile, withNoFlyFile } = require("../../files/read/scenarioFile");
const {
  bytesOf,
  ED_269,
  ED_318,
  feature,
  geoJson,
  GPX,
  HOLE,
  kml,
  OPEN_AIR,
  OUTER,
  OUTLINES,
  shp,
  square,
} = require("../support/mapFiles");
const { check, whole } = require("../support/properties");

const read = (content, options, name = "a.txt") => readScenarioFile(name, bytesOf(content), options);
const placesOf = (ring) => ring.map(([lon, lat]) => ({ lat, lon }));

function km2(ring) {
  const polygon = Geodesic.WGS84.Polygon(false);
  for (const { lat, lon } of ring) polygon.AddPoint(lat, lon);
  return Math.abs(polygon.Compute(false, true).area) / 1e6;
}

describe("outlines", () => {
  test.each(Object.keys(OUTLINES))("%s gives its ring and its hole, zipped or not", async (name) => {
    for (const content of [
      OUTLINES[name],
      zipSync({ "__MACOSX/._a.kml": bytesOf("x"), [name]: bytesOf(OUTLINES[name]) }),
    ])
      expect((await read(content, {}, name)).scenario.area).toEqual({
        outline: [{ ring: placesOf(OUTER), holes: [placesOf(HOLE)] }],
      });
  });

  test("with box, a polygon gives the box around it, also across 180 degrees", async () => {
    const { scenario } = await read(
      geoJson(
        feature({}, "Polygon", [
          [
            [179, 1],
            [-179, 1],
            [-179, 2],
            [179, 1],
          ],
        ]),
      ),
      { box: true },
    );
    expect(scenario.area.corners).toEqual([
      { lat: 1, lon: 179 },
      { lat: 2, lon: -179 },
    ]);
  });

  test("a line is refused, or is a corridor with round ends", async () => {
    const road = geoJson(
      feature({ name: "Road" }, "LineString", [
        [9, 45],
        [9, 45.1],
      ]),
    );
    await expect(read(road)).rejects.toThrow(/Feature 1 \(Road\) is a line.*--corridor-km/);
    const { area } = await readAreaFile("a.json", bytesOf(road), { corridorKm: 2 });
    expect(km2(area.outline[0].ring)).toBeCloseTo((2 * Geodesic.WGS84.Inverse(45, 9, 45.1, 9).s12) / 1000 + Math.PI, 1);
  });

  test("a shapefile's grid is taken from its .prj, and one that is unknown or has no datum is refused", async () => {
    const utm = (datum) =>
      `PROJCS["Own",GEOGCS["G",DATUM[${datum}],PRIMEM["Greenwich",0],UNIT["Degree",0.017453292519943295]],PROJECTION["Transverse_Mercator"],PARAMETER["latitude_of_origin",0],PARAMETER["central_meridian",9],PARAMETER["scale_factor",0.9996],PARAMETER["false_easting",500000],PARAMETER["false_northing",0],UNIT["Meter",1]]`;
    const withPrj = (text) =>
      read(shp([square(500_500, 500, 500)]), { parts: async (end) => (end === "prj" ? bytesOf(text) : undefined) });
    const { ring } = (await withPrj(utm('"D_WGS_1984",SPHEROID["WGS_1984",6378137,298.257223563]'))).scenario.area
      .outline[0];
    expect([ring[0].lon, ring[0].lat, km2(ring)]).toEqual(
      [9, 0, 1 / 0.9996 ** 2].map((value) => expect.closeTo(value, 6)),
    );
    await expect(withPrj(utm('"D_Local",SPHEROID["Bessel",6377397.155,299.1528128]'))).rejects.toThrow(
      /no known shift to WGS 84/,
    );
    await expect(withPrj('LOCAL_CS["Site grid"]')).rejects.toThrow(/grid Site grid is not known/);
    await expect(read(shp([OUTER]).slice(0, -8))).rejects.toThrow(/cut short/);
  });

  test("a grid is converted with its datum", async () => {
    // The origin of the Swiss grid, whose place on WGS 84 is published by swisstopo.
    const text = JSON.stringify({
      ...feature({}, "Point", [2_600_000, 1_200_000]),
      crs: { properties: { name: "urn:ogc:def:crs:EPSG::2056" } },
    });
    expect((await read(text)).scenario.points).toEqual([
      { lat: expect.closeTo(46.95108, 4), lon: expect.closeTo(7.43864, 4) },
    ]);
  });
});

describe("points", () => {
  const placemark = (coordinates, data = "") =>
    `<Placemark><name>A &amp; B</name>${data}\n<Point><coordinates>${coordinates}</coordinates></Point></Placemark>`;
  const data = (name, value) => `<ExtendedData><Data name="${name}"><value>${value}</value></Data></ExtendedData>`;

  test("KML and GeoJSON put longitude first, and give limits as properties", async () => {
    const points = [{ id: "A & B", lat: 45.25, lon: -120.5, maxRevisitHours: 1.5 }];
    expect((await read(kml(placemark("\n -120.5, 45.25,0 ", data("revisit", "90 min"))))).scenario.points).toEqual(
      points,
    );
    const { scenario, notes } = await read(
      geoJson(feature({ name: "A & B", revisit_min: 90, owner: "X" }, "Point", [-120.5, 45.25, 80])),
    );
    expect([scenario.points, notes.at(-1)]).toEqual([points, 'Properties left out: "owner".']);
  });

  test("an image overlay and a track are named, and are not the area", async () => {
    const overlaid = await read(
      kml(`${placemark("9,45")}<GroundOverlay><LatLonBox><north>46</north></LatLonBox></GroundOverlay>`),
    );
    expect([overlaid.scenario.area, overlaid.notes.at(-1)]).toEqual([
      undefined,
      "Left out of a.txt: image overlay (1).",
    ]);
    const { scenario, notes } = await read(GPX);
    expect([scenario.points, notes.at(-1)]).toEqual([
      [{ id: "Hut", lat: 45.5, lon: 9.25 }],
      expect.stringMatching(/Left out of a.txt: 1 track/),
    ]);
  });

  test.each([
    [geoJson(feature({ name: "Odd" }, "Point", [45, -120])), /Feature 1 \(Odd\).*swapped/],
    [geoJson(feature({}, "Point", [500_000, 5_000_000])), /not in degrees. Give its Map grid/],
    [geoJson(feature({ interval: 3 }, "Point", [9, 45])), /"interval" may hold a revisit limit/],
    [kml(placemark("8,5,47,25")), /position on line 2 is "8,5,47,25"/],
    [kml(placemark("8,47")).slice(0, -9), /not valid KML: it is broken or cut short/],
    [kml(placemark("8,47").repeat(5001)), /more than 5,000 points/],
    [kml("<Folder>".repeat(200)), /nested more than 100/],
    [OPEN_AIR, /It holds airspace. Add it to a scenario as no-fly zones/],
  ])("case %# is refused with its cause", (content, message) => expect(read(content)).rejects.toThrow(message));
});

describe("no-fly zones", () => {
  const site = (altitudeM) => ({
    notes: [],
    scenario: parseScenario({
      area: { outline: [{ ring: placesOf(OUTER) }] },
      points: [],
      fleet: [{ ...DEFAULT_FLEET[0], altitudeM }],
    }),
  });
  const zonesIn = (text, altitudeM = 100, options = {}) =>
    withNoFlyFile(site(altitudeM), "a.txt", bytesOf(text), options);

  test("OpenAir gives circles and both kinds of arc, and says what it leaves out", async () => {
    const { scenario, notes } = await zonesIn(OPEN_AIR);
    const [round, quarter, half] = scenario.noFly;
    expect([scenario.noFly.length, round]).toEqual([3, { id: "Round", centre: { lat: 45, lon: 9 }, radiusKm: 1.852 }]);
    expect([km2(quarter.ring), km2(half.ring)]).toEqual(
      [(Math.PI * 3.704 ** 2) / 4, (Math.PI * 1.852 ** 2) / 2].map((value) => expect.closeTo(value, 1)),
    );
    expect(Math.min(...half.ring.map(({ lon }) => lon))).toBeCloseTo(8 + 55 / 60, 6);
    expect(notes.join("\n")).toMatch(
      /beyond any flight's reach: 1 zone[^]*surely above every UAV type: High[^]*Kept although.*Quarter/,
    );
  });

  test("a zone is left out for its floor only when every height is known", async () => {
    const ids = async (...args) => (await zonesIn(...args)).scenario.noFly.map(({ id }) => id);
    expect((await withNoFlyFile(site(), "a", bytesOf(OPEN_AIR))).scenario.noFly.map(({ id }) => id)).toContain("High");
    const lower = OPEN_AIR.replace("FL660", "9000 ft MSL");
    expect([
      (await ids(lower)).includes("High"),
      (await ids(lower, 100, { highestGroundM: 500 })).includes("High"),
    ]).toEqual([true, false]);
  });

  test.each([
    ["ED-269", ED_269],
    ["ED-318", ED_318],
  ])("%s gives its restricted zones", async (_, text) =>
    expect((await zonesIn(text)).scenario.noFly).toEqual([
      { id: "Prison", centre: { lat: 45, lon: 9 }, radiusKm: 1.852 },
    ]),
  );

  test("a record that is not understood stops the reading", () =>
    expect(zonesIn(OPEN_AIR.replace("DC 1", "DQ 1"))).rejects.toThrow(/Line 6: "DQ 1" is not an OpenAir record/));
});

describe("a damaged file gives a scenario or a clear error", () => {
  const TABLE = "Name;Latitude;;N/S;Long W;Revisit (min)\n;deg;min;;;\nA;45;30,5;N;9°15';90\nB;45;1;S;9.5;1h30";
  const UTM = "Zone,Easting (m),Northing (m)\n32T,500000,4982950";
  const edits = fc.array(
    fc.tuple(
      fc.nat(),
      whole(0, 6),
      fc.oneof(fc.constantFrom(...'0-9,.:"<>()[]{}\n e', "null", "1e999", "9999999"), fc.uint8Array({ maxLength: 3 })),
    ),
    { minLength: 1, maxLength: 3 },
  );
  const source = { notes: [], scenario: parseScenario({ points: [{ lat: 45, lon: 9 }] }) };

  test.each(
    Object.entries({
      ...OUTLINES,
      GPX,
      OPEN_AIR,
      ED_269,
      ED_318,
      TABLE,
      UTM,
      zip: zipSync({ "a.kml": bytesOf(OUTLINES["a.kml"]) }),
    }),
  )("%s", (name, content) =>
    check(200, edits, async (changes) => {
      const bytes = [...bytesOf(content)];
      for (const [at, count, put] of changes) bytes.splice(at % bytes.length, count, ...bytesOf(put));
      for (const reading of [
        readScenarioFile(name, Uint8Array.from(bytes), { corridorKm: 1 }),
        withNoFlyFile(source, name, Uint8Array.from(bytes)),
      ])
        await reading.then(
          ({ scenario }) => expect(parseScenario(scenario)).toEqual(scenario),
          (error) => expect(error.name === "ProblemError" ? "" : error.stack).toBe(""),
        );
    }),
  );
});
