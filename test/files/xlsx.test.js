// ExcelJS is the independent reader and writer here. It knows nothing of charts, so those are read from their parts.
const { Workbook } = require("exceljs");
const { strFromU8, unzipSync } = require("fflate");
const { DEFAULT_FLEET, generateScenario, parseScenario, recheck, solve } = require("../../planner");
const { readScenarioFile } = require("../../files/read/scenarioFile");
const { addScenario, publishPlan } = require("../../workbook/publish");
const { readStoredPlan } = require("../../workbook/read/planSheet");
const { recheckSheet } = require("../../workbook/recheck");
const { XlsxBook } = require("../../files/xlsx/book");
const { ON_EARTH } = require("../support/scenarios");

const example = generateScenario({ seed: 1 });
const opened = (bytes) => new Workbook().xlsx.load(Buffer.from(bytes));
const bytesOf = async (workbook) => new Uint8Array(await workbook.xlsx.writeBuffer());
const partsOf = (bytes) =>
  Object.fromEntries(Object.entries(unzipSync(bytes)).map(([name, part]) => [name, strFromU8(part)]));
const chartsIn = (bytes) => Object.keys(partsOf(bytes)).filter((name) => /charts\/chart\d+\.xml$/.test(name));
const rowOf = (sheet, first) => sheet.getRow(sheet.getColumn(1).values.indexOf(first));

async function solvedInto(book, input) {
  const source = await addScenario(book, parseScenario(input));
  const plan = await solve(source.scenario);
  await publishPlan(book, source, plan);
  return { source, plan };
}

test("every setting survives a scenario sheet", async () => {
  const camera = {
    ...DEFAULT_FLEET[0],
    name: "=Kite",
    swathKm: undefined,
    altitudeM: 90,
    fieldOfViewDeg: 60,
    fieldOfViewAlongDeg: 40,
    tiltDeg: 5,
    overlapPercent: 10,
  };
  const scenario = parseScenario({
    version: 1,
    area: {
      corners: [
        { lat: 47, lon: 8 },
        { lat: 48, lon: 9 },
      ],
    },
    points: [
      { id: "007", lat: 47.123456789012, lon: 8.5, maxRevisitHours: 2, snapKm: 0.1 },
      { id: "Bases", lat: 47.5, lon: 8.1 },
    ],
    bases: [{ id: "Points", lat: 47, lon: 8 }],
    fleet: [
      camera,
      {
        ...DEFAULT_FLEET[1],
        stock: 0,
        turnaroundHours: 0,
        spares: 2,
        failuresPer1000Hours: 1.5,
        shippingKg: 200,
        bankDeg: 20,
        maxWindKmh: 50,
      },
    ],
    ...{
      maxRevisitHours: 3,
      missionHours: 12,
      method: "cheapest-fleet",
      assignment: "fastest",
      timeLimitSeconds: 5,
      seed: 0,
    },
    ...{
      rotate: true,
      clusterKm: 1,
      snapKm: 0.5,
      merge: true,
      showLanes: true,
      showMgrs: true,
      altitudeStepM: 15,
      sparesConfidencePercent: 99,
      version: 3,
      turns: "flown",
      reservePercent: 10,
      wind: { speedKmh: 12, fromDeg: 0 },
    },
  });
  const book = XlsxBook.blank();
  await addScenario(book, scenario);
  expect((await readScenarioFile("a.xlsx", book.saved())).scenario).toEqual(scenario);
  expect((await readScenarioFile("a.xlsx", await bytesOf(await opened(book.saved())))).scenario).toEqual(scenario);
});

test("a plan's cells are its figures, names stay text, and the plan can be read back whole", async () => {
  const ids = ["=1+1", "007", "<b>&'\"", "_x0041_\u0001", "😀"];
  const book = XlsxBook.blank();
  const { plan } = await solvedInto(book, {
    ...example,
    points: example.points.map((point, i) => ({ ...point, id: ids[i] ?? point.id })),
  });
  const sheet = (await opened(book.saved())).getWorksheet("Plan 1");
  const { uav, x0, y0, x1, y1, revisitHours, sorties } = plan.regions[2];
  expect(rowOf(sheet, "S3").values.slice(1, 10)).toEqual([
    "S3",
    uav,
    1,
    x1 - x0,
    y1 - y0,
    revisitHours,
    sorties,
    3,
    "✓ Met",
  ]);
  expect(sheet.getColumn(1).values).toEqual(expect.arrayContaining(ids.toSpliced(3, 1)));
  expect(sheet.pageSetup).toMatchObject({
    fitToPage: true,
    fitToWidth: 1,
    fitToHeight: 0,
    printArea: expect.stringMatching(/^A1:J/),
  });
  const again = XlsxBook.open("a.xlsx", book.saved());
  expect((await again.read("Plan 1")).rows.map((row) => row[0])).toEqual(expect.arrayContaining(ids));
  expect(await readStoredPlan(again, (await again.heads())[1])).toEqual(JSON.parse(JSON.stringify(plan)));
});

test.each([example, ON_EARTH, { area: { width: 2, height: 0.03 }, points: [] }])(
  "the map of scenario %# is true to scale",
  async (scenario) => {
    const book = XlsxBook.blank();
    await solvedInto(book, scenario);
    const parts = partsOf(book.saved());
    const map = Object.values(parts).find((xml) => xml.includes("Subregions and their UAV types"));
    const numbers = (xml, pattern) => [...xml.matchAll(pattern)].map(([, value]) => Number(value));
    const [xMax, xMin, yMax, yMin] = numbers(map, /<c:m(?:ax|in) val="(.*?)"/g);
    const [[w, h], [cx, cy]] = [
      numbers(map, /<c:[wh] val="(.*?)"/g),
      numbers(parts["xl/drawings/drawing2.xml"], / c[xy]="(\d+)"/g),
    ];
    expect((w * cx) / (xMax - xMin) / ((h * cy) / (yMax - yMin))).toBeCloseTo(1, 4);
  },
);

describe("a user's workbook", () => {
  async function theirs() {
    const workbook = new Workbook();
    const sheet = workbook.addWorksheet("Sites");
    sheet.addRows([
      ["Name", "x", "y"],
      [{ richText: [{ text: "We" }, { text: "ir", font: { bold: true } }] }, { formula: "5*2", result: 10 }, 20],
      ["Mill", 30, 5],
    ]);
    Object.assign(sheet.getCell("A1"), { font: { italic: true }, numFmt: '0.0" kg"' });
    sheet.getRow(3).hidden = true;
    return workbook;
  }

  test("is read with its formulas' results and its hidden rows, and dates and errors are refused", async () => {
    const workbook = await theirs();
    const { scenario, notes } = await readScenarioFile("a.xlsx", await bytesOf(workbook));
    expect(scenario.points).toEqual([
      { id: "Weir", x: 10, y: 20 },
      { id: "Mill", x: 30, y: 5 },
    ]);
    expect(notes.join()).toMatch(/filtered out were read too/);
    workbook.worksheets[0].addRows([
      ["A", new Date(0), { error: "#N/A" }],
      ["B", { formula: "1+1" }, 1],
    ]);
    await expect(readScenarioFile("a.xlsx", await bytesOf(workbook))).rejects.toThrow(
      /B4: This is a date[^]*C4: This is the error #N\/A[^]*B5: .*never calculated/,
    );
  });

  test("keeps its sheets, charts and styles when a plan is written into it", async () => {
    const first = XlsxBook.open("a.xlsx", await bytesOf(await theirs()));
    await solvedInto(first, example);
    const [before, book] = [partsOf(first.saved()), XlsxBook.open("a.xlsx", first.saved())];
    await solvedInto(book, ON_EARTH);
    const after = partsOf(book.saved());
    for (const name of [...chartsIn(first.saved()), "xl/worksheets/sheet1.xml", "xl/sharedStrings.xml"])
      expect(after[name]).toBe(before[name]);
    const workbook = await opened(book.saved());
    expect(workbook.worksheets.map(({ name }) => name).join()).toBe(
      "Sites,Scenario 1,Plan 1,Schedule 1,Scenario 2,Plan 2,Schedule 2",
    );
    expect(workbook.getWorksheet("Sites").getCell("A1").style).toMatchObject({
      font: { italic: true },
      numFmt: '0.0" kg"',
    });
  });
});

describe("solving again", () => {
  async function editedBy(edit) {
    const book = XlsxBook.blank();
    const solved = await solvedInto(book, example);
    const workbook = await opened(book.saved());
    await edit(workbook.getWorksheet("Plan 1"));
    return { ...solved, book: XlsxBook.open("a.xlsx", await bytesOf(workbook)) };
  }

  test("leaves no stale sheets, charts or styles", async () => {
    const book = XlsxBook.blank();
    const { source, plan } = await solvedInto(book, example);
    const before = partsOf(book.saved());
    expect(await publishPlan(book, source, plan)).toEqual({ name: "Plan 1", notes: [] });
    expect(chartsIn(book.saved())).toHaveLength(4);
    expect(partsOf(book.saved())["xl/styles.xml"]).toBe(before["xl/styles.xml"]);
  });

  test("replaces a plan that another program has saved, but keeps one with a note on it", async () => {
    const saved = await editedBy(() => {});
    expect((await publishPlan(saved.book, saved.source, saved.plan)).name).toBe("Plan 1");
    const { book, source, plan } = await editedBy((sheet) => (sheet.getCell("P3").value = "Ask the duty officer"));
    expect(await publishPlan(book, source, plan)).toEqual({
      name: "Plan 1 (2)",
      notes: [expect.stringMatching(/^Plan 1 was kept/)],
    });
    expect((await opened(book.saved())).getWorksheet("Plan 1").getCell("P3").value).toBe("Ask the duty officer");
  });

  test("refuses a protected plan", async () => {
    const { book, source, plan } = await editedBy((sheet) => sheet.protect(""));
    await expect(publishPlan(book, source, plan)).rejects.toThrow(/Plan 1: This sheet is protected/);
  });

  test("Recheck reads the choices from the file", async () => {
    const { book, plan } = await editedBy((sheet) => (rowOf(sheet, "S1").getCell(2).value = "(unwatched)"));
    const checked = await recheckSheet(book, "Plan 1", recheck);
    expect([checked.name, checked.plan.regions[0].uav, checked.plan.regions[1]]).toEqual([
      "Plan 1",
      null,
      // With its neighbour unwatched, it needs no height of its own.
      { ...plan.regions[1], altitudeOffsetM: 0 },
    ]);
  });
});
