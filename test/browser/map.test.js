const fs = require("node:fs");
const http = require("node:http");
const { once } = require("node:events");
const { flawsOf, newPage, usePane } = require("../support/browser");
const { startService, until } = require("../support/processes");

const shared = usePane();
let pane;

function editorOn(page) {
  const editor = page.locator("#editor");
  const map = editor.getByRole("application");
  const says = (text) => editor.getByRole("status").getByText(text).waitFor();
  const press = (name) => editor.getByRole("button", { name, exact: true }).click();
  return {
    map,
    says,
    press,
    field: (label) => editor.getByLabel(label),
    async draw(tool, ...corners) {
      await press(tool);
      for (const [x, y] of corners) await map.click({ position: { x, y } });
      if (corners.length > 1) await press("Finish");
      await says(new RegExp(`^${tool} \\d was written`));
    },
  };
}

async function opened(options, from) {
  pane = await shared.open(options, from);
  await pane.page.getByText("Draw the site on a map").click();
  const editor = editorOn(pane.page);
  await editor.says("Go to your site");
  await editor.field("Go to a town or a position").fill("54.9, 8.33");
  await editor.press("Go");
  await editor.map.press("-");
  await editor.map.press("-");
  return editor;
}

const SQUARE = [
  [50, 50],
  [230, 80],
  [240, 240],
  [60, 230],
];
const scenario = () => pane.book.sheet("Scenario 1");
const rowOf = (name) => scenario().row(scenario().rowOf(name), 5);

test.each([false, true])(
  "an outline and zones are drawn, and are then in the sheet and the plan (dark: %s)",
  async (dark) => {
    const { draw, map } = await opened({ host: { dark, excelApi: "1.10" } });
    await draw("Outline", ...SQUARE);
    await draw("No-fly zone", [100, 120], [120, 120]);
    await draw("Urgent zone", [170, 170], [210, 170], [210, 210]);
    await map.locator(".coast").waitFor({ state: "attached" });
    expect([rowOf("Outline 1"), rowOf("No-fly zone 1"), rowOf("Urgent zone 1")[4]]).toEqual([
      ["Outline 1", expect.closeTo(54.939, 2), expect.closeTo(8.263, 2), "", ""],
      ["No-fly zone 1", expect.closeTo(54.912, 2), expect.closeTo(8.298, 2), expect.closeTo(0.88, 1), ""],
      1,
    ]);
    expect(scenario().foldedRows.has(scenario().rowOf("Urgent zone 1") - 1)).toBe(false);
    scenario().type(`B${scenario().rowOf("Time limit (s)")}`, 4);
    await pane.press("Solve");
    expect(pane.book.sheet("Plan 1").text).toMatch(/Limits met[^]*Urgent zone 1[^]*No-fly zone 1/);
    await pane.page.getByLabel("Shade the ground").check();
    expect([await pane.page.locator("#legend").innerText(), await pane.flaws()]).toEqual([
      expect.stringMatching(/Within 1 h/),
      [],
    ]);
  },
);

test("by keyboard a shape is drawn, changed and put back, and a change on the sheet shows", async () => {
  const { says, field, map } = await opened();
  const { keyboard } = pane.page;
  const enterOn = (name) => pane.page.locator("#editor").getByRole("button", { name, exact: true }).press("Enter");
  const keys = async (text) => {
    for (const key of text.split(" ")) await keyboard.press(key);
  };
  await enterOn("Outline");
  await keys("Enter ArrowRight ArrowRight Enter ArrowDown ArrowDown Enter Enter");
  await says("Outline 1 was written");
  const drawn = scenario().text;
  await map.press("ArrowLeft");
  await field("Corner").fill("3");
  await map.press("ArrowLeft");
  await enterOn("Add the next at the cross");
  await until(async () => (await field("Corner").getAttribute("max")) === "4");
  await enterOn("Undo");
  await says("was undone");
  expect(scenario().text).toBe(drawn);

  scenario().type(`A${scenario().rowOf("Points") + 2}`, [["<b>Mill</b>", 54.88, 8.33]]);
  await map.getByText("<b>Mill</b>").waitFor();
  scenario().type(`B${scenario().rowOf("Outline 1")}`, 54.91);
  await enterOn("Undo");
  await says("changed on the sheet since");
  expect(rowOf("Outline 1")[1]).toBe(54.91);
});

test("a corner is dragged in the larger map, through the pane", async () => {
  await (await opened()).draw("Outline", ...SQUARE);
  const dialog = await newPage(shared.browser, { dialog: true }, pane.excel.faults, {
    viewport: { width: 1000, height: 700 },
  });
  await dialog.exposeFunction("toParent", (text) =>
    pane.page.evaluate(`excelHost.fromDialog(0, ${JSON.stringify(text)})`),
  );
  await pane.page.exposeFunction("toDialog", (text) =>
    dialog.evaluate(`excelHost.fromParent(${JSON.stringify(text)})`).catch(() => {}),
  );
  await pane.page.getByRole("button", { name: "Open a larger map" }).click();
  await until(() => pane.page.evaluate("excelHost.dialogs.length > 0"));
  await dialog.goto(`${shared.service.url}/addin/map.html`);
  const { field, map } = editorOn(dialog);
  await field("Change").selectOption("Outline: Outline 1");
  const before = rowOf("Outline 1");
  await map
    .locator(".handle")
    .first()
    .dragTo(map, { targetPosition: { x: 330, y: 330 }, steps: 5 });
  await until(() => rowOf("Outline 1")[1] < before[1]);
  expect(await flawsOf(dialog)).toEqual([]);
  await dialog.context().close();
});

test("tiles are asked for only when an administrator has set a server", async () => {
  const asked = [];
  const tile = fs.readFileSync(require.resolve("../../addin/icons/sweepgrid-64.png"));
  const server = http.createServer(({ url }, response) => asked.push(url) && response.end(tile));
  await once(server.listen(0, "127.0.0.1"), "listening");
  const tiled = await startService({
    SWEEPGRID_TILE_URL: `http://127.0.0.1:${server.address().port}/{z}/{x}/{y}.png`,
    SWEEPGRID_TILE_CREDIT: "<i>Our</i> survey",
  });
  try {
    const plain = await opened();
    await plain.map.getByText("Natural Earth").waitFor();
    expect(await plain.map.locator("img").count()).toBe(0);
    await pane.close();
    await (await opened({}, tiled)).map.getByText("<i>Our</i> survey").waitFor();
    await until(() => asked.includes("/11/1071/648.png"));
  } finally {
    await tiled.stop();
    server.closeAllConnections();
    server.close();
  }
});

test("a town is found by name, and the street map is shown only once its warning is accepted", async () => {
  const { field, press, says, map } = await opened();
  const asked = [];
  const tile = require.resolve("../../addin/icons/sweepgrid-64.png");
  await pane.page.route(
    /tile\.openstreetmap\.org/,
    (route) => asked.push(route.request().url()) && route.fulfill({ path: tile }),
  );
  await field("Go to a town or a position").fill("zurich");
  await press("Go");
  await says("This is Zürich, Switzerland.");
  await field("Street map").click();
  await pane.page.getByText(/learns your network address/).waitFor();
  expect([asked, await pane.flaws()]).toEqual([[], []]);
  await press("Show the street map");
  await map.getByText("OpenStreetMap contributors").waitFor();
  await until(() => asked.some((url) => /\/13\/4290\/286\d\.png/.test(url)));
});

test("a shape that is half drawn is not dropped by another tool, or by Solve", async () => {
  const { draw, press, says, map } = await opened();
  await draw("Outline", ...SQUARE);
  await press("No-fly zone");
  await map.click({ position: { x: 100, y: 120 } });
  await map.getByText(/^Radius [\d.]+ km/).waitFor();
  await press("Base");
  await says("Finish this shape first");
  await pane.press("Solve");
  expect([await pane.page.locator("#problems").innerText(), pane.book.names]).toEqual([
    expect.stringMatching(/half drawn/),
    ["Sheet1", "Scenario 1"],
  ]);
});
