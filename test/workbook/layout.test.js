const { parseScenario, solve } = require("../../planner");
const { dataOf } = require("../../workbook/description");
const { readScenarioSheet } = require("../../workbook/read/scenarioSheet");
const { describePlan } = require("../../workbook/sheets/planSheets");
const { describeScenario } = require("../../workbook/sheets/scenario");
const { stopAfter, unaligned } = require("../support/scenarios");

async function planSheetFor(input) {
  const source = readScenarioSheet(dataOf(describeScenario("Scenario 1", parseScenario(input))));
  return describePlan(
    { sweepgrid: "plan", version: 1, name: "Plan 1", serial: 1 },
    source,
    await solve(source.scenario, stopAfter(200)),
  );
}

test.each([3, 15, 100, 2000])(
  "with %d points, labels do not collide, charts are not cut by a page, and Excel's limits hold",
  async (count) => {
    const sheet = await planSheetFor({ ...unaligned(count), timeLimitSeconds: 1200 });
    const { rows } = dataOf(sheet);
    const [{ x, plot, series }] = sheet.charts;
    const scale = plot.width / (x.scale.max - x.scale.min);
    const labels = series.flatMap(({ x: { row, column }, labels = [] }) =>
      labels.map(({ index, text, position }) => {
        const [px, py] = rows[row + index].slice(column).map((km) => km * scale);
        const half = 2.8 * text.length;
        return {
          half,
          x: px + ({ right: half + 5, left: -half - 5 }[position] ?? 0),
          y: py + ({ top: 10, bottom: -10 }[position] ?? 0),
        };
      }),
    );
    // Among 2,000 subregions, none has room for its name.
    expect(labels.length).toBeGreaterThanOrEqual(count > 100 ? 0 : Math.min(count, 40));
    expect(
      labels.filter((a) =>
        labels.some((b) => a !== b && Math.abs(a.x - b.x) < a.half + b.half && Math.abs(a.y - b.y) < 11),
      ),
    ).toEqual([]);

    for (const { row, height } of sheet.charts)
      expect(sheet.pageBreaks.filter((at) => at > row && at < row + height / 15)).toEqual([]);
    expect(sheet.pageBreaks.length).toBeLessThanOrEqual(3 + count / 15);
    const contents = sheet.blocks.flatMap(({ cells }) => cells.flat());
    expect(
      contents.filter((content) => content.length > 32_767 || content.formula?.length > 8192 || Number.isNaN(content)),
    ).toEqual([]);
  },
);

test("a turned plan is drawn the right way up", async () => {
  const points = [10, 20, 30].map((km) => ({ x: km, y: km }));
  const sheet = await planSheetFor({ area: { width: 60, height: 60 }, points, rotate: true });
  const { row, column, rows } = sheet.charts[0].series.find(({ name }) => name === "Points").x;
  const drawn = dataOf(sheet)
    .rows.slice(row, row + rows)
    .map((cells) => ({ x: cells[column], y: cells[column + 1] }));
  expect(drawn).toEqual(points.map(({ x, y }) => ({ x: expect.closeTo(x, 9), y: expect.closeTo(y, 9) })));
});

test("a page of the scenario sheet never ends between a heading and its table", () => {
  for (const count of [0, 2, 9, 12, 15, 40]) {
    const sheet = describeScenario("Scenario 1", parseScenario({ ...unaligned(count), turns: "flown" }));
    const fleet = dataOf(sheet).rows.findIndex(([label]) => label === "UAV types");
    expect(sheet.pageBreaks.filter((row) => row > fleet && row < fleet + 5)).toEqual([]);
    if (count > 5) expect(sheet.pageBreaks.some((row) => row === fleet || row === fleet - 1)).toBe(true);
  }
});
