const { generateScenario, solve } = require("../../planner");
const { firstPointRow, snapshotOf, useAddin } = require("../support/addinTests");
const { until } = require("../support/processes");
const { stopAfter } = require("../support/scenarios");

const { open, withScenario, withPlan } = useAddin();
const pairsOf = ({ x, y }) => x.Values.map(([value], i) => [value, y.Values[i][0]]);
const chartNames = (sheet) => sheet.charts.map(({ Name }) => Name);

test("Generate scenario and Solve, from the ribbon, give the planner's plan as cells and charts", async () => {
  const { book, click, problems } = await open();
  await click("Generate scenario");
  const scenario = book.sheet("Scenario 1");
  const generated = generateScenario({ seed: scenario.value(`B${scenario.rowOf("Seed")}`) });
  expect(pairsOf(scenario.charts[0].series[0]).filter(([x]) => x !== "")).toEqual(
    generated.points.map(({ x, y }) => [x, y]),
  );
  expect(scenario.formatAt(`B${scenario.rowOf("Method")}`, "Validation.Rule").list.source).toContain("Cheapest fleet");

  await click("Solve");
  expect([problems(), book.names, book.selection.sheet.Name]).toEqual([
    [],
    ["Sheet1", "Scenario 1", "Plan 1", "Schedule 1", "Briefs 1"],
    "Plan 1",
  ]);
  const [sheet, plan] = [book.sheet("Plan 1"), await solve({ ...generated, turns: "flown" })];
  expect(sheet.text).toMatch(
    /^Coverage plan for Scenario 1\nUp to date.*\n✓ Limits met[^]*Proven optimal[^]*Solved with/,
  );
  for (const { id, uav, x0, y0, x1, y1, revisitHours, sorties, airframes } of plan.regions) {
    const km2 = expect.closeTo((x1 - x0) * (y1 - y0), 6);
    expect(sheet.row(sheet.rowOf(id), 9)).toEqual([id, uav, 1, km2, 0, revisitHours, sorties, airframes, "✓ Met"]);
    expect(sheet.row(sheet.rowOf(id, sheet.rowOf("Sides of")), 6).slice(2)).toEqual([x0, y0, x1, y1]);
  }
  for (const { id, x, y, revisitHours } of plan.points)
    expect(sheet.row(sheet.rowOf(id), 5).slice(2)).toEqual([x, y, revisitHours]);

  const [map, times] = sheet.charts;
  const { CategoryAxis: across, ValueAxis: up } = map.Axes;
  expect(map.PlotArea.InsideWidth / (across.Maximum - across.Minimum)).toBeCloseTo(
    map.PlotArea.InsideHeight / (up.Maximum - up.Minimum),
    9,
  );
  expect(map).toMatchObject({ PlotVisibleOnly: false, DisplayBlanksAs: "NotPlotted" });
  expect(map.series.map(({ Name }) => Name)).toEqual([
    "Subregion borders",
    "Outline",
    ...plan.order.map(({ uav }) => uav),
    "Points",
    "Subregion names",
  ]);
  expect(pairsOf(map.series[0])).toHaveLength(6 * plan.regions.length - 1);
  expect([...map.series.at(-1).points.values()][0].DataLabel.Text).toMatch(/^S\d+$/);
  expect(pairsOf(times.series.at(-1)).map(([, hours]) => hours)).toEqual([9, 9]);
  expect(book.sheet("Schedule 1").text).toMatch(/Order list[^]*Sorties[^]*S1\/2/);
  expect(sheet.print.area.columns).toBe(10);
});

test("Generate scenario never overwrites a sheet", async () => {
  const { book, click } = await open();
  const theirs = book.add("scenario 1").type("A1", "Mine");
  await click("Generate scenario");
  await click("Generate scenario");
  expect([book.names.slice(2), theirs.text]).toEqual([["Scenario 2", "Scenario 3"], "Mine"]);
});

test("the plan shows when its scenario has been edited, added to or deleted", async () => {
  const { book, scenario, plan, set } = await withPlan();
  const isStale = () => [plan, book.sheet("Schedule 1")].map((sheet) => /^⚠ Out of date/.test(sheet.value("A2")));
  for (const [edit, undo] of [
    [() => set("Revisit limit (h)", 4), () => set("Revisit limit (h)", 9)],
    [() => set("Snap (km)", 1), () => set("Snap (km)", "")],
    [() => scenario.type("B200", [[5, 5]]), () => scenario.type("B200", [["", ""]])],
  ]) {
    edit();
    expect(isStale()).toEqual([true, true]);
    undo();
    expect(isStale()).toEqual([false, false]);
  }
  scenario.Delete();
  expect(isStale()).toEqual([true, true]);
});

test("solving again from the plan leaves nothing stale, and keeps the user's notes and charts", async () => {
  const { book, scenario, plan, click, problems } = await withPlan(30);
  plan.type("P5", "Ask the duty officer").type("A300", "Footnote");
  plan.Charts.Add("XYScatterLines", plan.GetRange("J50:J55"), "Columns").Name = "Mine";
  scenario.type(`A${firstPointRow(scenario) + 2}`, Array(28).fill(["", "", ""]));
  await click("Solve");
  expect([problems(), book.names.length]).toEqual([[], 5]);
  expect([plan.rowOf("S4"), plan.rowOf("P3"), book.sheet("Schedule 1").rowOf("S4")]).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
  expect([plan.value("P5"), plan.value("A300"), plan.value("A2")]).toEqual([
    "Ask the duty officer",
    "Footnote",
    expect.stringMatching(/^Up to date/),
  ]);
  expect(chartNames(plan)).toEqual(["Mine", "Sweepgrid map", "Sweepgrid revisit times", "Sweepgrid revisit map"]);
  expect(plan.text.match(/Solved with/g)).toHaveLength(1);
});

test("a plan that was typed over is kept, and the new one goes beside it", async () => {
  const { book, plan, click, messages } = await withPlan();
  const address = `N${plan.rowOf("S2")}`;
  const before = snapshotOf(plan.type(address, "Checked"));
  await click("Solve");
  expect(messages()[0]).toBe(
    `Plan 1 was kept as it is, because ${address} has been typed in. The new plan is on Plan 1 (2).`,
  );
  book.goTo("Scenario 1");
  await click("Solve");
  expect([snapshotOf(plan), book.names.slice(2)]).toEqual([
    before,
    ["Plan 1", "Schedule 1", "Briefs 1", "Plan 1 (2)", "Schedule 1 (2)", "Briefs 1 (2)"],
  ]);
});

test("a renamed scenario keeps its plan, and a copy gets its own", async () => {
  const { book, plan, click } = await withPlan();
  book.rename("Scenario 1", "Bob's valley");
  const keepsake = snapshotOf(book.copy("Plan 1"));
  await click("Solve");
  expect(plan.value("A1")).toBe("Coverage plan for Bob's valley");
  book.goTo(book.copy("Bob's valley").Name);
  await click("Solve");
  expect(book.names.slice(2)).toEqual([
    "Plan 1",
    "Schedule 1",
    "Briefs 1",
    "Plan 1 (2)",
    "Bob's valley (2)",
    "Bob's valley (2) plan",
    "Bob's valley (2) schedule",
    "Bob's valley (2) briefs",
  ]);
  expect(snapshotOf(book.sheet("Plan 1 (2)"))).toBe(keepsake);
});

test("names stay text, and a miss is marked in words", async () => {
  const { book, scenario, set, click } = await withScenario();
  const names = ["=1+1", "007", "1-2", "-north", "'quoted"];
  scenario.type(
    `A${firstPointRow(scenario)}`,
    names.map((name) => [`'${name}`]),
  );
  set("Method", "Thesis method");
  set("Revisit limit (h)", 0.2);
  await click("Solve");
  const plan = book.sheet("Plan 1");
  expect(names.map((name) => plan.rowOf(name) - plan.rowOf(names[0]))).toEqual([0, 1, 2, 3, 4]);
  expect(plan.text).toMatch(/✗ Limits not met[^]*✗ Not watched/);
});

test("Recheck flies the user's choices on the same subregions, and a later Solve keeps them", async () => {
  const { book, plan, click, problems } = await withPlan();
  const rowOf = (id) => plan.row(plan.rowOf(id), 14);
  const [second, third] = [rowOf("S2"), rowOf("S4")];
  plan
    .type(`B${plan.rowOf("S1")}`, "(unwatched)")
    .type(`C${plan.rowOf("S2")}`, 2)
    .type(`B${plan.rowOf("S3")}`, "Kite");
  expect(plan.value("A2")).toMatch(/Click Recheck/);
  await click("Recheck");
  expect(problems()).toEqual([expect.stringContaining(`Plan 1!B${plan.rowOf("S3")}: S3 has "Kite"`)]);

  plan.type(`B${plan.rowOf("S3")}`, "RQ-11 Raven");
  await click("Recheck");
  expect([problems(), rowOf("S1")[8], rowOf("S3")[8], rowOf("S4")]).toEqual([
    [],
    "✗ Not watched",
    "✗ Over the limit",
    third.with(5, expect.closeTo(third[5], 9)),
  ]);
  expect(rowOf("S2").slice(2, 5)).toEqual([2, ...second.slice(3, 5)]);
  expect(rowOf("S2")[5]).toBeLessThan(0.6 * second[5]);
  expect(plan.text).toMatch(/Up to date.*\n✗ Limits not met in 2 subregions/);

  plan.type(`B${plan.rowOf("S1")}`, "RQ-7 Shadow");
  await click("Recheck");
  expect(rowOf("S1")[8]).toBe("✓ Met");
  await click("Solve");
  expect([rowOf("S2")[2], book.selection.sheet.Name]).toEqual([2, "Plan 1 (2)"]);
});

test("with no jobs, Compare and Solve all go through /api/solve", async () => {
  const { book, set, click, problems } = await withScenario();
  set("Time limit (s)", 0.5);
  await click("Compare");
  const sheet = book.sheet("Comparison 1");
  expect(sheet.row(sheet.rowOf("Fewest aircraft"), 5)).toEqual(["Fewest aircraft", 9, 1, 3, 100]);
  expect(sheet.row(sheet.rowOf("The methods") - 2, 1)[0]).toMatch(
    /^The lowest fleet cost is \d+, by "[^"]+". The fewest airframes are 3, by "Fewest aircraft".$/,
  );
  expect(chartNames(sheet)).toEqual(["Sweepgrid aircraft by limit", "Sweepgrid cost by limit"]);
  await click("Generate scenario");
  await click("Solve all");
  expect([problems(), book.names.filter((name) => name.startsWith("Plan"))]).toEqual([[], ["Plan 1", "Plan 2"]]);
});

test("2,000 subregions are written within Excel's limits, and read back into the pane", async () => {
  const addin = await withScenario();
  const { book, scenario, set, click, problems, byId } = addin;
  scenario.insertRows(firstPointRow(scenario), 1500);
  scenario.type(
    `A${firstPointRow(scenario)}`,
    Array.from({ length: 1999 }, (_, i) => ["", 1 + ((i * 0.6180339) % 1) * 148, 1 + i * 0.049]),
  );
  set("Time limit (s)", 5);
  // Any plan will do, so the search is stopped by a count and not by the clock.
  addin.network = async (url, init) =>
    url.endsWith("/solve")
      ? Response.json(await solve({ ...JSON.parse(init.body), timeLimitSeconds: 600 }, stopAfter(200)))
      : fetch(url, init);
  await click("Solve");
  expect(problems()).toEqual([]);
  expect(book.sheet("Plan 1").row(book.sheet("Plan 1").rowOf("S2000"), 14)[8]).toBe("✓ Met");
  expect(byId("map").querySelectorAll("[data-id]")).toHaveLength(2000);
});

test("on ExcelApi 1.8 nothing newer is called", async () => {
  const { plan, messages } = await withPlan(15, { host: { excelApi: "1.8" } });
  expect([plan.charts.length, plan.print, messages()]).toEqual([3, {}, ["The plan for Scenario 1 is on Plan 1."]]);
});

test("the pane's method is the sheet's cell, both ways", async () => {
  const { book, scenario, set, byId, idle, window } = await withScenario();
  window.document.querySelector("[value=cheapest-fleet]").click();
  await idle();
  expect(scenario.value(`B${scenario.rowOf("Method")}`)).toBe("Cheapest fleet");
  set("Method", "Thesis method");
  book.goTo("Scenario 1", "B10");
  await until(() => byId("method-title").textContent === "Method: Thesis method");
});

test("a typed zone and wind are planned for, drawn, and rechecked", async () => {
  const { scenario, set, click, problems, book, byId } = await withScenario(0);
  Object.entries({
    "Area width (km)": 30,
    "Area height (km)": 20,
    "Wind speed (km/h)": 20,
    "Wind from (°)": 270,
  }).forEach((entry) => set(...entry));
  scenario.type(`A${scenario.rowOf("No-fly zones") + 2}`, [["Airfield", 15, 10, 3]]);
  await click("Solve");
  const plan = book.sheet("Plan 1");
  expect(plan.charts[0].series.map(({ Name }) => Name)).toEqual(
    expect.arrayContaining(["Outline", "No-fly zones", "RQ-7 Shadow", "Wind"]),
  );
  expect(["outline", "no-fly", "track", "wind"].filter((name) => !byId("map").querySelector(`.${name}`))).toEqual([]);
  expect(plan.row(plan.rowOf("S1"), 8)[3]).toBeCloseTo(600 - 9 * Math.PI, 1);
  plan.type(`C${plan.rowOf("S1")}`, 2);
  await click("Recheck");
  expect([problems(), plan.text]).toEqual([[], expect.stringContaining("With 2 aircraft on station")]);
  scenario.type(`D${scenario.rowOf("Airfield")}`, 4);
  expect(plan.value("A2")).toMatch(/Out of date/);
});

test("Recheck takes the wind that is typed on the plan, keeps it there, and leaves the scenario alone", async () => {
  const { scenario, plan, click, problems } = await withPlan(3);
  const [before, row] = [scenario.text, plan.rowOf("Try another wind")];
  const [, margin] = /can take (\d+) km\/h/.exec(plan.text);
  plan.type(`E${row}`, Number(margin));
  expect(plan.value("A2")).toMatch(/Click Recheck/);
  await click("Recheck");
  expect(problems()).toEqual([expect.stringMatching(new RegExp(`^Plan 1!H${row}: Wind from is missing`))]);
  plan.type(`H${row}`, "W");
  await click("Recheck");
  expect([plan.value("A2"), plan.text, scenario.text]).toEqual([
    expect.stringMatching(/^Up to date/),
    expect.stringMatching(new RegExp(`Limits met[^]*Wind ${margin} km/h from 270°, in place[^]*km/h\\n${margin}\\n`)),
    before,
  ]);
});

test("a paste that runs past the folded rows is refused, not half read", async () => {
  const { scenario, click, problems } = await withScenario(0);
  scenario.type(`B${firstPointRow(scenario)}`, Array(511).fill([1, 2]));
  await click("Solve");
  expect(problems()).toEqual([expect.stringMatching(/"UAV types" is missing.*undo that/)]);
});

test.each(["fire", "coast", "pipeline"])("the worked example %s reaches its sheet", async (name) => {
  const { window, book, idle, problems } = await open();
  window.document.querySelector(`[data-example=${name}]`).click();
  await idle();
  expect([problems(), book.sheet("Scenario 1").text]).toEqual([[], expect.stringContaining("on invented ground")]);
});

test("the scenario's chart shows its shapes to scale, says when they change, and Solve draws it again", async () => {
  const { book, click, problems } = await open();
  await click("Generate scenario");
  const sheet = book.sheet("Scenario 1");
  const lineOf = (name) => pairsOf(sheet.charts[0].series.find(({ Name }) => Name === name));
  const spanOf = (name) => [0, 1].map((axis) => Math.max(...lineOf(name).map((pair) => pair[axis])));
  expect([spanOf("Outline"), sheet.value("G1")]).toEqual([[150, 100], "The map below is to scale."]);

  sheet.type(`B${sheet.rowOf("Area width (km)")}`, 200);
  sheet.type(`A${sheet.rowOf("No-fly zones") + 2}`, [["Mast", 180, 50, 5]]);
  expect(sheet.value("G1")).toMatch(/The site has changed/);
  await click("Solve");
  expect([problems(), spanOf("Outline"), spanOf("No-fly zones")]).toEqual([
    [],
    [200, 100],
    [185, expect.closeTo(55, 0)],
  ]);
  expect([sheet.charts.length, sheet.value("G1"), book.sheet("Plan 1").value("A2")]).toEqual([
    1,
    "The map below is to scale.",
    expect.stringMatching(/^Up to date/),
  ]);
});
