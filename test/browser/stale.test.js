// A seeded mix of all that can change a scenario, with exports in between. No export may differ from the sheet.
const fs = require("node:fs");
const { strFromU8, unzipSync } = require("fflate");
const { seededRandom } = require("../../model");
const { readScenarioSheet } = require("../../workbook/read/scenarioSheet");
const { usePane } = require("../support/browser");
const { until } = require("../support/processes");

const shared = usePane();
const STEPS = 16 * Number(process.env.RUNS ?? 1);
const SITE = {
  area: {
    corners: [
      { lat: 47, lon: 9 },
      { lat: 47.008, lon: 9.012 },
    ],
  },
  bases: [{ lat: 46.999, lon: 9.006 }],
  fleet: [{ name: "Quad", speedKmh: 43, swathKm: 0.15, altitudeM: 90, turnMinutes: 0, enduranceHours: 0.6, cost: 1 }],
  method: "timetable",
  maxRevisitHours: 2,
  missionHours: 2,
  timeLimitSeconds: 1,
};

test("whatever is edited, drawn, undone or imported, missions are refused or are those of the sheet", async () => {
  const { page, book, press, idle } = await shared.open();
  const random = seededRandom(3);
  const sheet = () => book.sheet("Scenario 1");
  const editor = page.locator("#editor");
  const importAs = async (use, name, text, button) => {
    await page.getByLabel("Use it as").selectOption(use);
    await page.locator("#file:enabled").setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from(text) });
    await page.getByRole("button", { name: button }).waitFor();
    await idle();
    await press(button);
  };
  const onMap = async (button) => {
    await editor.getByRole("button", { name: button, exact: true }).click({ force: true });
    await until(async () => !/Writing/.test(await editor.getByRole("status").innerText()));
  };
  const actions = {
    solve: () => press("Solve"),
    type: () => sheet().type(`B${sheet().rowOf("Quad")}`, 36 + Math.floor(8 * random())),
    insertRows: () => sheet().insertRows(sheet().rowOf("Points") + 2, 1 + Math.floor(25 * random())),
    async draw() {
      await onMap("No-fly zone");
      const [x, y] = [random(), random()].map((share) => 120 + Math.round(50 * share));
      for (const position of [
        { x, y },
        { x: x + 4, y },
      ])
        await editor.getByRole("application").click({ position });
      await onMap("Finish");
    },
    undo: () => onMap("Undo"),
    importZone: () =>
      importAs(
        "noFly",
        "zone.csv",
        `name,lat,lon,radius\nZ${random()},${47.002 + 0.005 * random()},${9.002 + 0.008 * random()},30 m`,
        "Add to Scenario 1",
      ),
  };

  /** True if there was an export. */
  async function checkedExport() {
    const downloads = [];
    const keep = (download) => downloads.push(download);
    page.on("download", keep);
    await press("Mission files");
    const isRefused = await page.locator("#problems").isVisible();
    if (isRefused) expect(await page.locator("#problems").innerText()).toMatch(/Nothing was exported/);
    else await until(() => downloads.length > 0);
    page.off("download", keep);
    if (isRefused) return false;
    const files = unzipSync(fs.readFileSync(await downloads[0].path()));
    const { mission, geoFence } = JSON.parse(
      strFromU8(files[Object.keys(files).find((name) => name.endsWith(".plan"))]),
    );
    const rows = sheet().GetRangeByIndexes(0, 0, sheet().rowOf("More settings") + 40, 40).Values;
    const { fleet, noFly = [] } = readScenarioSheet({ name: "Scenario 1", rows }).scenario;
    expect(mission.cruiseSpeed).toBeCloseTo(fleet[0].speedKmh / 3.6, 1);
    const centres = (all) => all.map((pair) => pair.map((degrees) => degrees.toFixed(4)).join()).sort();
    expect(centres(geoFence.circles.map(({ circle }) => circle.center))).toEqual(
      centres(noFly.map(({ centre }) => [centre.lat, centre.lon])),
    );
    return true;
  }

  for (const fold of ["Import from a file", "Draw the site on a map"]) await page.getByText(fold).click();
  await importAs("scenario", "site.json", JSON.stringify(SITE), "Add as a scenario");
  await press("Solve");
  await page.getByText("Export", { exact: true }).click();
  const names = Object.keys(actions);
  const outcomes = new Set();
  for (let step = 0; step < STEPS; step++) {
    // Each action comes once, and then they come at random, with a solve now and then.
    await actions[names[step] ?? (step % 4 === 2 ? "solve" : names[Math.floor(names.length * random())])]();
    outcomes.add(await checkedExport());
  }
  expect(outcomes).toEqual(new Set([true, false]));
});
