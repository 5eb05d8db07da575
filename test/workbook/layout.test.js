const { parseScenario, solve } = require("../../planner");
const { dataOf } = require("../../workbook/description");
const { readScenarioSheet } = require("../../workbook/read/scenarioSheet");
const { Page } = require("../../workbook/sheets/page");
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
    if (count > 9) expect(sheet.pageBreaks.some((row) => row === fleet || row === fleet - 1)).toBe(true);
  }
});

test("a scenario's map has as many points to the km east as north, at any latitude", () => {
  const ring = [
    [60, 9],
    [60, 9.4],
    [60.1, 9.4],
  ].map(([lat, lon]) => ({ lat, lon }));
  const [{ plot, x, y }] = describeScenario("S", parseScenario({ area: { outline: [{ ring }] }, points: [] })).charts;
  const [east, north] = [x, y].map(({ scale }) => scale.max - scale.min);
  expect(plot.width / (east * Math.cos((60.05 * Math.PI) / 180)) / (plot.height / north)).toBeCloseTo(1, 6);
});

test("a last page that would be nearly blank takes a section from the one before it", () => {
  const page = new Page("P", [500]);
  const section = (rows) => [page.heading("Part", 0), ...Array.from({ length: rows }, () => page.add(["row"]))][0];
  section(30);
  page.newPage();
  const starts = [section(22), section(14), section(3)];
  expect(page.sheet.pageBreaks.at(-1)).toBeGreaterThan(starts[1]);
  expect(page.stamped({}, "S").pageBreaks).toEqual([starts[0] - 1, starts[1]]);
});

test("a long table has its header at the top of each printed page, unless it is typed in", () => {
  const items = Array.from({ length: 120 }, (_, i) => i);
  const columnOf = (options) => {
    const page = new Page("P", [500]);
    page.table([{ header: "Item", value: (i) => i }], items, options);
    return { cells: page.sheet.blocks[0].cells.flat(), breaks: page.sheet.pageBreaks };
  };
  const { cells, breaks } = columnOf();
  expect(breaks.map((row) => cells[row])).toEqual(["Item", "Item"]);
  expect(cells.filter((cell) => cell !== "Item")).toEqual(items);
  expect(columnOf({ isTypedIn: true }).cells).toEqual(["Item", ...items]);
});

test("the map of a tall site fills the page's width, and stays to scale", async () => {
  const [{ plot, width, x, y }] = (await planSheetFor({ area: { width: 10, height: 60 }, points: [] })).charts;
  expect(plot.width / width).toBeGreaterThan(0.75);
  expect(plot.width / (x.scale.max - x.scale.min)).toBeCloseTo(plot.height / (y.scale.max - y.scale.min), 6);
});

test("a heading and its note go with a short table that moves to the next page", () => {
  const page = new Page("P", [500]);
  while (page.room > 170) page.add(["row"]);
  const heading = page.heading("Points");
  page.paragraph("A note.");
  page.table(
    [{ header: "Item", value: (i) => i }],
    Array.from({ length: 12 }, (_, i) => i),
  );
  expect(page.sheet.pageBreaks).toEqual([heading]);
});

test("a warning on the sheet names a setting by its label alone", async () => {
  const points = [50, 50.1, 50.2].map((y, i) => ({ x: 50 + 0.1 * i, y }));
  const text = dataOf(await planSheetFor({ area: { width: 150, height: 100 }, points })).rows.map(([first]) => first);
  expect(text).toContainEqual(expect.stringMatching(/Set Snap to [\d.]+ km to line them up, or turn on Merge\./));
});
