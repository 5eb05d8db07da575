const fs = require("node:fs");
const fc = require("fast-check");
const { XlsxBook } = require("../../files");
const { EXAMPLES, parseScenario } = require("../../model");
const { dataOf } = require("../../workbook/description");
const { changeFor, withChange } = require("../../workbook/edit/changes");
const { readSiteMap } = require("../../workbook/edit/features");
const { readScenarioSheet } = require("../../workbook/read/scenarioSheet");
const { describeScenario } = require("../../workbook/sheets/scenario");
const { check, steps, whole } = require("../support/properties");

const sheetOf = (scenario) => dataOf(describeScenario("S", parseScenario(scenario)));
const featuresOn = (sheet) => readSiteMap(sheet).site.features;
const edited = (sheet, edit) => withChange(sheet, changeFor(sheet, edit));
const TRIANGLE = [
  { x: 0, y: 0 },
  { x: 9, y: 0 },
  { x: 0, y: 9 },
];

test("any run of changes leaves the sheet with just what was drawn, stored shapes included", () => {
  const place = fc.record({ lat: steps(-44.2, -43.8, 0.001), lon: steps(-140.2, -139.8, 0.001) });
  const step = fc.tuple(whole(0, 4), whole(0, 99), fc.array(place, { minLength: 3, maxLength: 12 }));
  const sorted = (features) => features.map((own) => JSON.stringify([own.kind, own.name, own.corners])).sort();
  return check(25, fc.array(step, { maxLength: 8 }), async (run) => {
    let sheet = sheetOf(EXAMPLES.coast.make());
    for (const [i, [move, pick, corners]] of run.entries()) {
      const features = featuresOn(sheet);
      const own = features[pick % features.length];
      const kind = ["outline", "noFly", "zones", "points", "bases"][pick % 5];
      const isRing = own?.corners.length > 1;
      const edit = [
        { after: { kind, name: `=New ${i}`, corners: pick % 5 < 3 ? corners : [corners[0]] } },
        { before: own },
        { before: own, after: { ...own, corners: own?.corners.with(0, corners[0]) } },
        { before: own, after: { ...own, corners: own?.corners.toSpliced(1, 0, ...(isRing ? corners : [])) } },
        { before: own, after: { ...own, corners: own?.corners.slice(Number(own.corners.length > 3)) } },
      ][own ? move : 0];
      sheet = edited(sheet, edit);
      const expected = [...features.filter((other) => other !== edit.before), ...(edit.after ? [edit.after] : [])];
      expect(sorted(featuresOn(sheet))).toEqual(sorted(expected));
    }
  });
});

test("moving one corner writes its two cells alone, and an outline says that it replaces the size", () => {
  const first = changeFor(sheetOf({ area: { width: 9, height: 9 }, points: [] }), {
    after: { kind: "outline", name: "A", corners: TRIANGLE },
  });
  expect(first.notes).toEqual([expect.stringMatching(/width and height/)]);
  const sheet = sheetOf({ area: { outline: [{ ring: TRIANGLE }] }, points: [] });
  const [before] = featuresOn(sheet);
  const { cells } = changeFor(sheet, { before, after: { ...before, corners: TRIANGLE.with(1, { x: 8, y: 1 }) } });
  expect(cells.map(({ value }) => value)).toEqual([8, 1]);
});

test("a stale map, and a table that would not read back as drawn, are refused", () => {
  const sheet = sheetOf({ area: { width: 9, height: 9 }, points: [{ x: 1, y: 2 }] });
  const [before] = featuresOn(sheet);
  expect(() => changeFor(sheet, { before: { ...before, corners: [{ x: 3, y: 3 }] } })).toThrow(/changed on the sheet/);
  sheet.rows.find((row) => row.includes("Drift (km)")).splice(1, 2, "x (m)", "y (m)");
  expect(() => changeFor(sheet, { after: { ...before, name: "New" } })).toThrow(/plain degrees, km and hours/);
});

test("a sheet of format 1 gains the table that a shape needs", async () => {
  const book = XlsxBook.open("old.xlsx", fs.readFileSync(require.resolve("../fixtures/format-1/workbook.xlsx")));
  const sheet = await book.read("Scenario 1");
  const { points } = readScenarioSheet(sheet).scenario;
  const corners = TRIANGLE.map(({ x, y }) => (points[0].lat === undefined ? { x, y } : { lat: y, lon: x }));
  const { scenario } = readScenarioSheet(
    edited(sheet, { after: { kind: "zones", name: "Town", corners, limitHours: 2 } }),
  );
  expect([scenario.zones, scenario.points]).toEqual([[{ id: "Town", ring: corners, maxRevisitHours: 2 }], points]);
});
