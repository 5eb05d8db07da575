const { parseScenario, solve, whatIf } = require("../../planner");
const { XlsxBook } = require("../../files/xlsx/book");
const { addScenario, publishOverview, publishPlan, publishWhatIf } = require("../../workbook/publish");
const { whatIfRowAt } = require("../../workbook/timetable/whatIf");
const { PARK, stopAfter } = require("../support/scenarios");

const SITE = parseScenario({ ...PARK, daily: undefined, missionHours: 4, maxRevisitHours: 1 });

test("any row of a what-if can be made into its scenario", async () => {
  const book = XlsxBook.blank();
  const source = await addScenario(book, SITE);
  const answer = await whatIf(source.scenario, stopAfter(300));
  const { name } = await publishWhatIf(book, source, answer);
  const { rows } = await book.read(name);
  for (const { label, scenario } of answer.rows) {
    const row = rows.findIndex((cells) => cells?.[0] === label);
    expect((await whatIfRowAt(book, name, row)).scenario).toEqual(scenario);
  }
  await expect(whatIfRowAt(book, name, 0)).rejects.toThrow(/Select a cell/);
});

test("a workbook's scenarios stand side by side, and one with no plan says so", async () => {
  const book = XlsxBook.blank();
  const source = await addScenario(book, SITE);
  await expect(publishOverview(book)).rejects.toThrow(/two scenario sheets/);
  await addScenario(book, { ...SITE, maxRevisitHours: 2 });
  const plan = await solve(source.scenario, stopAfter(300));
  await publishPlan(book, source, plan);
  const { rows } = await book.read((await publishOverview(book)).name);
  const [first, second] = ["Scenario 1", "Scenario 2"].map((name) => rows.find((cells) => cells?.[0] === name));
  expect([first[5], first[7], second[7]]).toEqual([plan.flightHours, "✓ Met", "Not solved"]);
});
