const { generateScenario } = require("../../planner");
const { changeAddingType } = require("../../workbook/edit/fleet");
const { withChange } = require("../../workbook/edit/changes");
const { CATALOGUE } = require("../../model/scenario/catalogue");
const { dataOf } = require("../../workbook/description");
const { describeScenario } = require("../../workbook/sheets/scenario");
const { readScenarioSheet } = require("../../workbook/read/scenarioSheet");
const { parseScenario } = require("../../model/scenario/parse");

test("an aircraft from the catalogue gets a row of its own, once", () => {
  const first = dataOf(describeScenario("Site", parseScenario(generateScenario({ seed: 1 }))));
  const sheet = CATALOGUE.reduce((own, { type }) => withChange(own, changeAddingType(own, type)), first);
  expect(readScenarioSheet(sheet).scenario.fleet.slice(3)).toMatchObject(CATALOGUE.map(({ type }) => type));
  expect(() => changeAddingType(sheet, CATALOGUE[0].type)).toThrow(/in the table already/);
});

test("the first aircraft for a site of one's own takes the place of the examples, unless they were changed", () => {
  const sheet = dataOf(describeScenario("Site", parseScenario({ area: { width: 3, height: 2 }, points: [] })));
  const fleetAfter = (own) =>
    readScenarioSheet(withChange(own, changeAddingType(own, CATALOGUE[0].type))).scenario.fleet;
  expect(fleetAfter(sheet)).toEqual(
    parseScenario({ area: { width: 3, height: 2 }, points: [], fleet: [CATALOGUE[0].type] }).fleet,
  );
  const row = sheet.rows.findIndex(([name]) => name === "RQ-7 Shadow");
  expect(fleetAfter(withChange(sheet, { cells: [{ row, column: 1, value: 170 }] }))).toHaveLength(4);
});
