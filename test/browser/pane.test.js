const fs = require("node:fs");
const { unzipSync } = require("fflate");
const { firstPointRow, pasteSlowPoints } = require("../support/addinTests");
const { usePane } = require("../support/browser");
const { startService, until } = require("../support/processes");
const { parkGeoPackage } = require("../support/geoPackage");
const { OPEN_AIR, OUTLINES } = require("../support/mapFiles");
const { ON_EARTH, PARK, QUAD } = require("../support/scenarios");

const shared = usePane({ jobs: true });
let pane;

async function generated(options, from) {
  pane = await shared.open(options, from);
  await pane.page.getByLabel("Seed").fill("7");
  await pane.press("Generate");
  return pane;
}

const text = (selector) => pane.page.locator(selector).innerText();

test.each([
  ["light", {}, "rgb(255, 255, 255)"],
  ["dark", { host: { dark: true } }, "rgb(41, 41, 41)"],
  ["high contrast", { forcedColors: "active", colorScheme: "dark", host: { dark: true } }, "rgb(0, 0, 0)"],
])(
  "in the %s theme at 320 px, generate and solve give the answer and the map, with no flaw that axe finds",
  async (_, options, background) => {
    const { page, press, flaws } = await generated(options);
    expect(await flaws()).toEqual([]);
    await press("Solve");
    expect(await text("#verdict")).toMatch(/^✓ Limits met\. With 14 aircraft/);
    expect([await page.locator("#map [data-id]").count(), await page.locator("#map circle").count()]).toEqual([14, 15]);
    for (const closed of await page.locator("details:not([open]) > summary:visible").elementHandles())
      await closed.click();
    await page.locator("#editor .site-outline").waitFor();
    expect(await flaws()).toEqual([]);
    expect(await page.evaluate("getComputedStyle(document.body).backgroundColor")).toBe(background);
  },
);

test("picking a subregion selects its row, and selecting a row picks its subregion", async () => {
  const { page, book, press } = await generated();
  await press("Solve");
  const plan = book.sheet("Plan 1");
  await page.locator('#map [data-id="S4"]').click();
  await until(() => book.selection.area.row === plan.rowOf("S4") - 1);
  book.goTo("Plan 1", `F${plan.rowOf("S9")}`);
  await until(async () => (await page.locator("#subregion").inputValue()) === "S9");
  expect(await text("#picked-details")).toMatch(/^\d+ × \d+ km, seen every .* sorties/);
});

test("the keyboard alone chooses a method, solves and picks a subregion", async () => {
  const { page, book, idle } = await generated();
  const keys = async (...names) => {
    for (const name of names) await page.keyboard.press(name).then(idle);
  };
  const tabTo = (id, key = "Tab") =>
    until(async () => (await page.evaluate("document.activeElement.id")) === id || page.keyboard.press(key));
  await tabTo("method-title", "Shift+Tab");
  await keys("Enter", "Tab", "ArrowDown", "ArrowDown", "ArrowDown");
  await tabTo("solve-button", "Shift+Tab");
  await keys("Enter");
  expect(book.sheet("Plan 1").text).toContain("Method: Cheapest fleet");
  await tabTo("subregion");
  await keys("ArrowDown");
  await until(() => book.selection.area.row === book.sheet("Plan 1").rowOf("S1") - 1);
});

test("Play flies the routes and shades the ground", async () => {
  const { page, press, flaws } = await generated();
  await press("Solve");
  const picture = () => page.evaluate("document.getElementById('shade').toDataURL()");
  await press("Play");
  await page.locator("#shade").waitFor();
  const first = await picture();
  await until(async () => parseFloat(await text("#clock")) > 0.2);
  await press("Pause");
  expect(await picture()).not.toBe(first);
  expect(await flaws()).toEqual([]);
});

test("a long solve shows its progress, and Cancel keeps the best plan", async () => {
  const { page, book, press, flaws } = await generated();
  const scenario = book.sheet("Scenario 1");
  pasteSlowPoints(scenario).type(`B${scenario.rowOf("Time limit (s)")}`, 600);
  await page.getByRole("button", { name: "Solve", exact: true }).click();
  await page.getByText(/Best so far: 501 subregions.*within [\d.]+%/).waitFor();
  expect(await flaws()).toEqual([]);
  await press("Cancel");
  expect([await text("#verdict"), await text("#facts")]).toEqual([
    expect.stringMatching(/501 aircraft/),
    expect.stringMatching(/search was cancelled/),
  ]);
});

test("a bad cell is listed, and a click goes to it", async () => {
  const { page, book, press, flaws } = await generated();
  const row = firstPointRow(book.sheet("Scenario 1"));
  book.sheet("Scenario 1").type(`C${row}`, 120);
  await press("Solve");
  expect(await flaws()).toEqual([]);
  await page
    .getByRole("button", { name: `Scenario 1!C${row}: y of P1 is 120 km, but the area is 100 km high.` })
    .click();
  await until(() => book.selection.area.row === row - 1 && book.selection.area.column === 2);
});

test("a service that has gone down gets a message, and the plan stays", async () => {
  const doomed = await startService();
  const { press } = await generated({}, doomed);
  await press("Solve").finally(doomed.stop);
  await press("Solve");
  expect([await text("#problems"), await text("#verdict")]).toEqual([
    expect.stringMatching(/cannot be reached/),
    expect.stringMatching(/Limits met/),
  ]);
});

test("a file is previewed, names with HTML stay text, and the plan is exported", async () => {
  pane = await shared.open();
  const { page, book, press, idle, flaws } = pane;
  const choose = (name, content) =>
    page
      .locator("#file:enabled")
      .setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from(content) })
      .then(idle);
  await page.getByText("Import from a file").click();
  await choose("bad.csv", "x,y\n<i>1</i>,2");
  expect(await text("#problems")).toContain('bad.csv!A2: "<i>1</i>" is not a number');
  await choose("sites.csv", ["name,lat,lon", ...ON_EARTH.points.map(({ id, lat, lon }) => [id, lat, lon])].join("\n"));
  expect([await text("#preview"), book.names]).toEqual([
    expect.stringMatching(/Read 3 points[^]*<b>Mill<\/b> & co/),
    ["Sheet1"],
  ]);
  expect(await flaws()).toEqual([]);
  await press("Add as a scenario");
  const scenario = book.sheet("Scenario 1");
  scenario.type(`A${scenario.rowOf("RQ-7 Shadow")}`, "<img src=x>Shadow");
  await press("Solve");
  expect([await text("#legend"), await page.locator("main :is(b, i, img)").count()]).toEqual([
    expect.stringContaining("<img src=x>Shadow"),
    0,
  ]);

  await page.getByText("Export", { exact: true }).click();
  const [download] = await Promise.all([page.waitForEvent("download"), press("GeoJSON map")]);
  const { features } = JSON.parse(fs.readFileSync(await download.path(), "utf8"));
  expect([download.suggestedFilename(), features.at(-2).properties.name]).toEqual([
    "Plan 1.geojson",
    "<b>Mill</b> & co",
  ]);
  await press("Mission files");
  expect(await text("#problems")).toMatch(/needs a flying height/);
});

test.each([
  ["outside Excel", null, /works only inside Excel/],
  ["in an Excel that is too old", { excelApi: "1.7" }, /too old/],
])("%s it says so", async (_, host, message) => {
  pane = await shared.open({ host });
  expect([await text("main"), await pane.flaws()]).toEqual([expect.stringMatching(message), []]);
});

test("an outline and then its airspace are imported, and the scenario starts on Timetable", async () => {
  const { page, press, book, flaws } = await generated();
  await page.getByText("Import from a file").click();
  for (const [use, name, text] of [
    ["outline", "a.kml", OUTLINES["a.kml"]],
    ["noFly", "a.txt", OPEN_AIR.replace(/AC C[^]*/, "")],
  ]) {
    await page.getByLabel("Use it as").selectOption(use);
    await page.locator("#file:enabled").setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from(text) });
    await page.locator("#preview-map svg").first().waitFor();
    await pane.idle();
    expect(await flaws()).toEqual([]);
    await press(use === "outline" ? "Add as a scenario" : "Add to Scenario 2");
  }
  expect(book.names).not.toContain("Scenario 3");
  expect(book.sheet("Scenario 2").text).toMatch(
    /Timetable[^]*Part 1[^]*Hole 1[^]*Round[^]*Quarter\n\d+ corners, stored/,
  );
});

test("a GeoPackage is read under the page's security policy", async () => {
  pane = await shared.open();
  const { page, book, press, idle } = pane;
  await page.getByText("Import from a file").click();
  const file = { name: "a.gpkg", mimeType: "application/octet-stream", buffer: await parkGeoPackage() };
  await page.locator("#file:enabled").setInputFiles(file);
  await page.locator("#preview-map svg").first().waitFor();
  await idle();
  await press("Add as a scenario");
  expect(book.sheet("Scenario 1").text).toMatch(/The no_fly/);
});

test("a worked example is solved as a timetable, plays by the clock, and gives a calendar", async () => {
  pane = await shared.open();
  const { page, book, press, flaws } = pane;
  await press("A coast with an airfield");
  const scenario = book.sheet("Scenario 1");
  scenario.type(`B${scenario.rowOf("Time limit (s)")}`, 4);
  await press("Solve");
  expect(await text("#verdict")).toMatch(/^✓ Limits met with .* sorties/);
  await page.locator("#time").fill("3");
  expect(await text("#clock")).toBe("Tue 1 Jun 09:00");
  expect(await flaws()).toEqual([]);
  await page.getByText("Export", { exact: true }).click();
  const [download] = await Promise.all([page.waitForEvent("download"), press("Calendar")]);
  expect(fs.readFileSync(await download.path(), "utf8")).toMatch(/^BEGIN:VCALENDAR[^]*flies R1/);
  const [briefs] = await Promise.all([page.waitForEvent("download"), press("Briefs as PDF")]);
  expect(fs.readFileSync(await briefs.path(), "latin1")).toMatch(/^%PDF/);
});

test("picking an aircraft starts a scenario under a ceiling, and a second pick adds a row to it", async () => {
  pane = await shared.open();
  const { page, book, press } = pane;
  await page.getByText("Add your aircraft").click();
  await press("Matrice 30T");
  await press("VTOL");
  const scenario = book.sheet("Scenario 1");
  expect(scenario.value(`B${scenario.rowOf("Ceiling (m)")}`)).toBe(120);
  expect(scenario.rowOf("VTOL")).toBe(scenario.rowOf("Matrice 30T") + 1);
});

test("the README's job runs from an empty workbook to the briefs and the mission files", async () => {
  pane = await shared.open();
  const { page, book, press, idle } = pane;
  await page.getByText("Add your aircraft").click();
  await press("Matrice 30T");
  const scenario = book.sheet("Scenario 1");
  const set = (label, value) => scenario.type(`B${scenario.rowOf(label)}`, value);
  await page.getByText("Import from a file").click();
  await page.getByLabel("Use it as").selectOption("outline");
  const ring = "9,47 9.012,47 9.012,47.008 9,47.008 9,47";
  const kml = `<kml><Placemark><Polygon><outerBoundaryIs><LinearRing><coordinates>${ring}</coordinates></LinearRing></outerBoundaryIs></Polygon></Placemark></kml>`;
  await page
    .locator("#file:enabled")
    .setInputFiles({ name: "park.kml", mimeType: "text/xml", buffer: Buffer.from(kml) });
  await page.locator("#preview-map svg").first().waitFor();
  await idle();
  await press("Add to Scenario 1");
  set("Revisit limit (h)", 4);
  set("Time limit (s)", 2);
  await press("Solve");
  expect(await text("#verdict")).toMatch(/^✓ Limits met with 1 × Matrice 30T/);
  expect(book.names).not.toContain("Scenario 2");
  await page.getByText("Export", { exact: true }).click();
  const saved = async (button) => {
    const [download] = await Promise.all([page.waitForEvent("download"), press(button)]);
    return fs.readFileSync(await download.path());
  };
  expect((await saved("Briefs as PDF")).toString("latin1", 0, 4)).toBe("%PDF");
  expect(Object.keys(unzipSync(await saved("Mission files")))).toContain("R1-90m.kmz");
});

test("an airframe is lost, and Replan writes a new plan beside the old one", async () => {
  pane = await shared.open();
  const { page, book, press, idle } = pane;
  await page.getByText("Import from a file").click();
  const scenario = { ...PARK, timeLimitSeconds: 3, fleet: [{ ...QUAD, tailNumbers: ["Kite", "Wren"] }] };
  await page
    .locator("#file:enabled")
    .setInputFiles({ name: "park.json", mimeType: "application/json", buffer: Buffer.from(JSON.stringify(scenario)) });
  await idle();
  await press("Add as a scenario");
  await press("Solve");
  await page.getByText("Replan, now that things have changed").click();
  await page.getByLabel("Plan again from").fill("2027-03-27 13:00");
  await page.getByLabel("Kite").check();
  await press("Replan");
  expect(book.names).toEqual(expect.arrayContaining(["Plan 1", "Plan 1 (2)"]));
  expect(book.sheet("Plan 1 (2)").text).toMatch(/Replanned from Sat 27 Mar 13:00[^]*Kite is lost[^]*Wren now flies R1/);
  await press("What if");
  expect(book.sheet("What-if 1").text).toMatch(/The next airframe[^]*One more Quad/);
});
