const Papa = require("papaparse");
const { EXAMPLES, unproject } = require("../../model");
const { missionsOf, parseScenario, solve } = require("../../planner");
const { missionFiles } = require("../../files/write/missions/missionFiles");
const { pdfOf } = require("../../files/write/exports");
const { scheduleCalendar, scheduleCsv } = require("../../files/write/schedule");
const { dataOf } = require("../../workbook/description");
const { drawingOf } = require("../../workbook/drawing");
const { describeBriefs, describePrinted, describeSchedule } = require("../../workbook/sheets/planSheets");

const scenario = parseScenario({
  ...EXAMPLES.coast.make(),
  method: "cheapest-fleet",
  daily: undefined,
  start: undefined,
  timeZone: undefined,
  timeLimitSeconds: 600,
});
let plan;
beforeAll(async () => (plan = await solve(scenario)));

test("each crew's pages have every one of its sorties, with the times and file names of the zip", () => {
  const sheet = describeBriefs(
    { sweepgrid: "briefs", version: 2, name: "Briefs 1", serial: 1 },
    "Plan 1",
    { scenario },
    plan,
  );
  const { rows } = dataOf(sheet);
  const files = Object.fromEntries(missionFiles(plan, missionsOf(plan)));
  const sorties = Papa.parse(files["sorties.csv"].trim(), { header: true, dynamicTyping: true }).data;
  const firsts = plan.regions.map(({ id, uav }) => rows.findIndex(([text]) => text === `${id}: ${uav}`));
  expect(sheet.pageBreaks).toEqual(expect.arrayContaining(firsts.slice(1)));
  for (const [i, { id, altitudeM }] of plan.regions.entries()) {
    const pages = rows.slice(firsts[i], firsts[i + 1]);
    expect(pages.map(([text]) => text)).toContainEqual(
      expect.stringContaining(`Height: ${altitudeM} m above the launch place`),
    );
    const [listed, own] = [pages.filter((cells) => cells[7] === "☐"), sorties.filter(({ region }) => region === id)];
    expect(listed.map((cells) => cells[6])).toEqual(own.map(({ file }) => file));
    for (const [k, cells] of listed.entries()) {
      const [hours, minutes] = cells[5].split(":").map(Number);
      expect(hours + minutes / 60 - own[k].landing_h).toBeCloseTo(1 / 120, 1);
    }
  }
  expect(rows.map(([text]) => text)).toContain("No-fly zones: Airfield.");
});

test("times that there was no time to work out are called estimates wherever they are given, and name no file", async () => {
  const dated = { ...scenario, start: "2027-06-01T06:00", timeZone: "UTC" };
  // Every look at the clock costs more than the moment that the sorties get, so they are never worked out.
  let now = 0;
  const clock = jest.spyOn(performance, "now").mockImplementation(() => (now += 200));
  const hurried = await solve(dated, { cancelled: () => true }).finally(() => clock.mockRestore());
  const textOf = (sheet) => dataOf(sheet).rows.flat().join("\n");
  const documentsOf = (own) => ({
    brief: textOf(describePrinted(own)[0]),
    crews: textOf(describePrinted(own)[1]),
    schedule: textOf(describeSchedule({ sweepgrid: "schedule", version: 2, name: "S" }, "Plan 1", { scenario }, own)),
    calendar: scheduleCalendar({ ...own, start: dated.start, timeZone: "UTC" }).replaceAll("\r\n ", ""),
    table: scheduleCsv(own),
    note: new Map(missionFiles(own, missionsOf(own))).get("README.txt"),
  });
  const [cut, whole] = [documentsOf(hurried), documentsOf(plan)];
  const warnsIn = (documents) =>
    Object.keys(documents).filter((name) => /are\sestimates|,estimated/.test(documents[name]));
  expect([warnsIn(cut), warnsIn(whole)]).toEqual([Object.keys(cut), []]);
  expect([cut.crews.includes("S1.plan"), whole.crews.includes("S1.plan")]).toEqual([false, true]);
  expect(new Map(missionFiles(hurried, missionsOf(hurried))).get("sorties.csv")).not.toContain("estimated");
});

test("a zip says so if a stored plan's times are not those of its files", () => {
  const [first, ...others] = plan.regions;
  const ferries = first.ferries.map(([out, back]) => [out + 1 / 60, back]);
  const retimed = (own) => missionsOf(own).notes.filter((note) => note.includes("other times"));
  expect([retimed(plan), retimed({ ...plan, regions: [{ ...first, ferries }, ...others] })]).toEqual([
    [],
    [expect.stringMatching(/^The files of S1 .* sorties.csv/)],
  ]);
});

test("the lines of a crew's grid lie at the degrees that they are marked with", () => {
  const [, crews] = describePrinted(plan);
  const { x, labels } = crews.charts[0].series.find(({ name }) => name === "Figures");
  const marks = labels.filter(({ text }) => text.includes("°"));
  expect(marks.length).toBeGreaterThan(4);
  for (const { index, text } of marks) {
    const [east, north] = dataOf(crews).rows[x.row + index].slice(x.column);
    const { lat, lon } = unproject(plan.frame.centre, { x: east, y: north });
    expect(/[NS]/.test(text) ? lat : lon).toBeCloseTo(parseFloat(text) * (/[SW]/.test(text) ? -1 : 1), 4);
  }
});

test("the PDF has the decision brief and each crew's pages, and names letters that it cannot show", async () => {
  const pages = describePrinted(plan).reduce((count, { pageBreaks }) => count + 1 + pageBreaks.length, 0);
  const { bytes, notes } = await pdfOf(plan, { title: "Süd, Север" });
  expect([
    Buffer.from(bytes)
      .toString("latin1")
      .match(/\/Type \/Page\n/g).length,
    notes,
  ]).toEqual([pages, []]);
  expect((await pdfOf(plan, { title: "北" })).notes).toEqual([expect.stringMatching(/lacks some letters/)]);
});

test("a map of part of the ground draws no shore where its frame cuts the outline", () => {
  const view = { x0: -10, y0: -20, x1: 0, y1: 20 };
  const { edges } = drawingOf(plan, view, 0.05);
  const steps = edges.flatMap((line) => line.slice(1).map((to, i) => [line[i], to]));
  expect(steps.length).toBeGreaterThan(10);
  expect(steps.filter(([from, to]) => from.x === to.x && Math.abs(from.y - to.y) > 1)).toEqual([]);
  expect(edges.flat().filter(({ x }) => x < view.x0 || x > view.x1)).toEqual([]);
});

test("a crew's page names the zone if its map shows it", () => {
  const [, crews] = describePrinted(plan);
  const lines = dataOf(crews)
    .rows.map(([text]) => text)
    .filter((text) => /^No-fly zones:/.test(text));
  const drawn = crews.charts.map(({ series }) => series.some(({ name }) => name === "No-fly zones"));
  expect(drawn.filter(Boolean).length).toBeGreaterThan(1);
  expect(lines.filter((line, i) => drawn[i] && !line.includes("Airfield"))).toEqual([]);
});
