// What real hosts are known to do, and what Sweepgrid must then still manage.
const fs = require("node:fs");
const { inflateSync, strFromU8 } = require("fflate");
const { snapshotOf, useAddin } = require("../support/addinTests");
const { until } = require("../support/processes");

const { open, withScenario, withPlan } = useAddin();

test("while another workbook is in front, a first answer is kept, and a second is written over the first", async () => {
  const { excel, book, click, byId, idle, problems, set } = await withScenario(3);
  excel.unfocused = true;
  await click("Solve");
  expect([problems(), byId("unwritten").hidden]).toEqual([
    [expect.stringMatching(/another workbook is in front.*Details.*InactiveWorkbook/)],
    false,
  ]);
  excel.unfocused = false;
  byId("write-again").click();
  await idle();
  set("Method", "Fewest aircraft");
  excel.unfocused = true;
  await click("Solve");
  expect([problems(), byId("unwritten").hidden, book.sheet("Plan 1").text]).toEqual([
    [],
    true,
    expect.stringContaining("With 1 aircraft"),
  ]);
});

test("no cell holds over 8,000 characters, and longer ones from format 1 or from the user are still read", async () => {
  const { book, plan, click, problems } = await withPlan();
  expect(book.sheets.flatMap((sheet) => sheet.cellsIn()).filter(({ value }) => value?.length > 8000)).toEqual([]);
  const [first, second] = [plan.value("AD21"), plan.value("AD22")];
  plan.type("AD21", [[first.slice(0, -1) + second.slice(1)], ["||"]]);
  book.sheet("Sheet1").type("A1", "x".repeat(9000));
  for (const command of ["Recheck", "Solve"]) await click(command).then(() => expect(problems()).toEqual([]));
});

test("a plan with filtered rows is left as it is", async () => {
  const { plan, click, messages, problems } = await withPlan(3);
  const before = snapshotOf(Object.assign(plan, { hiddenRows: [50] }));
  await click("Solve");
  expect([problems(), messages()[0], snapshotOf(plan)]).toEqual([
    [],
    expect.stringMatching(/Plan 1 was kept.*filtered out/),
    before,
  ]);
});

test("a selected chart, and refused looks, cost only those looks", async () => {
  const { excel, book, plan, click, problems, messages } = await withPlan(3);
  book.selection.chart = plan.charts[0];
  for (const name of ["PlotVisibleOnly", "DisplayBlanksAs", "IndentLevel", "Weight"]) excel.refused.add(name);
  await click("Solve");
  expect([problems(), plan.formatAt("A1", "Merge"), messages().join()]).toEqual([
    [],
    true,
    expect.stringMatching(/refused the cell formats, charting of hidden cells/),
  ]);
  expect(plan.charts[0].series.filter(({ Format }) => !Format.Line.LineStyle)).toEqual([]);
});

test("an export is never said to be downloaded, and can go through the browser", async () => {
  const { window, byId, idle, messages } = await withPlan(3);
  Object.assign(window.URL, { createObjectURL: () => "#", revokeObjectURL() {} });
  for (const button of [window.document.querySelector("[data-export=gridTangle]"), byId("through-browser")]) {
    button.click();
    await idle();
    expect(messages().join()).not.toMatch(/Downloaded/);
  }
  const [, name, data] = /save\.html#(.*):(.*)/.exec(window.excelHost.browsed[0]);
  expect([name, strFromU8(inflateSync(Buffer.from(data, "base64"))).slice(0, 5)]).toEqual(["Plan%201.csv", "0,0,2"]);
});

test("a web view that is too old is told what is needed, by every command", async () => {
  const { byId, excel, press, book } = await open({ before: (page) => page.eval("delete Array.prototype.toSorted") });
  await press("Generate scenario");
  await until(() => excel.paneShown);
  expect([byId("obstacle").textContent, book.names]).toEqual([expect.stringMatching(/Safari 16\.4/), ["Sheet1"]]);
});

test("a click on a plan takes at most two batches, and none while the pane is shut", async () => {
  const { book, plan, excel, byId, window, settled } = await withPlan(3);
  const pick = (id) => book.goTo("Plan 1", `C${plan.rowOf(id)}`);
  await settled();
  excel.batches = 0;
  pick("S2");
  await until(() => byId("subregion").value === "S2");
  expect(excel.batches).toBeLessThanOrEqual(2);
  const setHidden = (value) =>
    Object.defineProperty(window.document, "hidden", { value, configurable: true }).dispatchEvent(
      new window.Event("visibilitychange"),
    );
  setHidden(true);
  excel.batches = 0;
  pick("S1");
  await settled();
  expect([excel.batches, byId("subregion").value]).toEqual([0, "S2"]);
  setHidden(false);
  await until(() => byId("subregion").value === "S1");
});

test("the way to load the add-in is the one that Excel has today", () =>
  expect(fs.readFileSync(require.resolve("../../scripts/start"), "utf8")).toContain("Home > Add-ins > More Settings"));

test("Check this Excel reports each refusal, holds no data, and leaves no sheet", async () => {
  const { book, excel, click, byId } = await open();
  book.rename("Sheet1", "Secret");
  excel.refused.add("MarkerSize");
  await click("Check this Excel");
  const report = byId("check-report").value;
  expect(report).toMatch(
    /^Excel on PC, version 16.*ExcelApi 1\.9, jobs off(\n✓ .*){4}\n⚠ With no storage.*(\n✓ .*){4}\nRefused: markers \(MarkerSize: GeneralException\)$/,
  );
  expect([book.names, report.includes("Secret")]).toEqual([["Secret"], false]);
});
