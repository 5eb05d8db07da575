const { parseScenario } = require("../../model/scenario/parse");
const { encodeHeights } = require("../../model/terrain/heightGrid");
const { dataOf } = require("../../workbook/description");
const { withChange } = require("../../workbook/edit/changes");
const { asOnSheet, changesToward } = require("../../workbook/edit/wholeChanges");
const { readScenarioSheet } = require("../../workbook/read/scenarioSheet");
const { describeScenario } = require("../../workbook/sheets/scenario");
const { PARK } = require("../support/scenarios");

const ring = (count, degrees) =>
  Array.from({ length: count }, (_, i) => ({
    lat: Number((47.005 + degrees * Math.sin((2 * Math.PI * i) / count)).toFixed(6)),
    lon: Number((9.007 + degrees * Math.cos((2 * Math.PI * i) / count)).toFixed(6)),
  }));
const level = new Float32Array(4).fill(400);
const terrain = {
  source: "a.tif",
  centre: PARK.bases[0],
  cellKm: 5,
  columns: 2,
  rows: 2,
  heights: encodeHeights({ high: level, low: level }),
};
const sheet = dataOf(describeScenario("Site", parseScenario(PARK)));

test.each([
  ["a setting", { maxRevisitHours: 7 }, /from .* to 7/],
  ["a typed outline", { area: { outline: [{ ring: ring(30, 0.004) }] } }, /new outline/],
  ["a stored outline", { area: { outline: [{ ring: ring(300, 0.004) }] } }, /new outline/],
  [
    "zones",
    { noFly: [...(PARK.noFly ?? []), ...[5, 9, 40].map((count) => ({ id: `Of ${count}`, ring: ring(count, 0.001) }))] },
    /3 more no-fly zones/,
  ],
  ["heights", { terrain: { ...terrain, centre: { lat: 47, lon: 9 } } }, /heights/],
])("%s is written to the sheet that was meant", (_, change, words) => {
  const wanted = parseScenario({ ...PARK, ...change });
  const whole = changesToward(sheet, wanted);
  expect(whole.words.join()).toMatch(words);
  expect(readScenarioSheet(whole.changes.reduce(withChange, sheet)).scenario).toEqual(asOnSheet(wanted));
});

test("a change that the sheet cannot take gives none", () =>
  expect(changesToward(sheet, parseScenario({ ...PARK, bases: [{ lat: 47.001, lon: 9.001 }] }))).toBeUndefined());
