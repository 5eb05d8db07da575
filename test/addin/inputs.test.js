const { firstPointRow, snapshotOf, useAddin } = require("../support/addinTests");
const { BAD_FORMS, GOOD_FORMS } = require("../support/forms");

const { open, withScenario } = useAddin();

/** Clicks Solve, and gives the scenario that was sent. */
async function sent(addin) {
  let body;
  addin.network = (url, init) => {
    body ??= init.body;
    return fetch(url, init);
  };
  await addin.click("Solve");
  return body && JSON.parse(body);
}

test.each(GOOD_FORMS)("the user's own sheet with %s is solved, and left untouched", async (_, rows, points) => {
  const addin = await open();
  const before = snapshotOf(addin.book.sheet("Sheet1").type("A1", rows));
  expect((await sent(addin))?.points).toMatchObject(points);
  expect([addin.problems(), addin.messages()[0]]).toEqual([[], expect.stringMatching(/^Read .* from Sheet1/)]);
  expect([addin.book.names, snapshotOf(addin.book.sheet("Sheet1"))]).toEqual([
    ["Sheet1", "Scenario 1", "Plan 1", "Schedule 1"],
    before,
  ]);
});

test.each(BAD_FORMS)("the user's own sheet with %s names each cell and its cause", async (_, rows, messages) => {
  const { book, click, problems } = await open();
  book.sheet("Sheet1").type("A1", rows);
  await click("Solve");
  expect([problems(), book.names]).toEqual([messages.map((pattern) => expect.stringMatching(pattern)), ["Sheet1"]]);
});

test("formulas give their results, filtered rows count, and solving twice adds one scenario", async () => {
  const addin = await open();
  addin.book.sheet("Sheet1").type("C3", [
    ["x", "y"],
    [{ formula: "=5*2", result: 10 }, 20],
    [30, 5],
  ]).hiddenRows = [4];
  expect((await sent(addin)).points).toMatchObject([
    { x: 10, y: 20 },
    { x: 30, y: 5 },
  ]);
  expect(addin.messages().join()).toMatch(/filtered out were read too/);
  addin.book.goTo("Sheet1");
  await addin.click("Solve");
  expect(addin.book.names).toHaveLength(4);
});

test("a selection is read alone, under its columns' headers", async () => {
  const addin = await open();
  addin.book
    .goTo("Sheet1", "A3:B4")
    .type("A1", [["lat", "lon", "x", "y"], [1, 2, 3, 4], [47, 8, 5, 6], [47.1, 8.2, 7, 8], ["Total"]]);
  expect((await sent(addin)).points).toEqual([
    { id: "P1", lat: 47, lon: 8 },
    { id: "P2", lat: 47.1, lon: 8.2 },
  ]);
  expect(addin.messages().join()).toMatch(/Only the selected cells were read/);
});

test("MGRS pasted over a scenario's points comes back as MGRS and as degrees", async () => {
  const addin = await withScenario(2);
  const { scenario, set, book } = addin;
  scenario.type(`A${firstPointRow(scenario) - 1}`, [
    ["Site", "MGRS", ""],
    ["Weir", "32T MT 50000 50000", ""],
    ["Mill", "32tmt5800053000", ""],
  ]);
  set("Show MGRS", "Yes");
  await addin.click("Solve");
  const plan = book.sheet("Plan 1");
  expect(plan.row(plan.rowOf("Mill"), 4).slice(2)).toEqual([expect.closeTo(47.4291, 4), expect.closeTo(8.4431, 4)]);
  expect(plan.text).toMatch(/Mill\n32T MT 58000 53000/);
  expect(plan.text).toMatch(/Corners of[^]*32T LT/);
});

test("merged cells and number formats are read as they show", async () => {
  const addin = await open({ host: { excelApi: "1.13" } });
  const sheet = addin.book.sheet("Sheet1").type("A1", [
    ["x", "y", "Revisit"],
    [10, 20, 90],
    [30, 5],
  ]);
  sheet.GetRange("C2").NumberFormat = '0" min"';
  sheet.GetRange("C2:C3").Merge();
  expect((await sent(addin)).points.map((point) => point.maxRevisitHours)).toEqual([1.5, 1.5]);
});

test("an unclear table is put to the user, and nothing is written until they have seen its points", async () => {
  const { book, click, byId, idle, problems } = await open();
  book.sheet("Sheet1").type("A1", [
    ["X", "Y"],
    [8.51234, 47.21234],
    [8.61234, 47.31234],
  ]);
  await click("Solve");
  expect([problems(), byId("preview").hidden, byId("add-preview").hidden]).toEqual([
    [expect.stringMatching(/seems to hold degrees/)],
    false,
    true,
  ]);
  ["lon", "lat"].forEach((choice, i) => (byId("columns").querySelectorAll("select")[i].value = choice));
  byId("columns").requestSubmit();
  await idle();
  expect([problems(), book.names, byId("preview-contents").textContent]).toEqual([
    [],
    ["Sheet1"],
    expect.stringMatching(/P147.212348.51234/),
  ]);
  byId("add-preview").click();
  await idle();
  expect(book.sheet("Scenario 1").text).toMatch(/P2\n47.31234\n8.61234/);
});
