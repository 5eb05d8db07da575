// Small map files around the park of the test scenarios, and their reading.
const { readScenarioFile, withNoFlyFile } = require("../../files/read/scenarioFile");
const { parseScenario } = require("../../model/scenario/parse");
const { bytesOf } = require("./mapFiles");
const { PARK } = require("./scenarios");

const square = (lon, lat, side = 0.01) =>
  [
    [0, 0],
    [1, 0],
    [1, 1],
    [0, 1],
    [0, 0],
  ].map(([x, y]) => [lon + side * x, lat + side * y]);
const RING = square(9, 47);
const polygon = (name, ring, between = " ") =>
  `<Placemark><name>${name}</name><Polygon><outerBoundaryIs><LinearRing><coordinates>${ring.join(between)}</coordinates></LinearRing></outerBoundaryIs></Polygon></Placemark>`;
const kml = (content) => `<kml><Document>${content}</Document></kml>`;
const features = (...all) =>
  JSON.stringify({
    type: "FeatureCollection",
    features: all.map(([geometry, properties = {}]) => ({ type: "Feature", geometry, properties })),
  });
const read = (name, content, options) => readScenarioFile(name, bytesOf(content), options);
const zonesIn = async (name, content, scenario = PARK) =>
  withNoFlyFile({ scenario: parseScenario(scenario), notes: [] }, name, bytesOf(content));

module.exports = { RING, features, kml, polygon, read, square, zonesIn };
