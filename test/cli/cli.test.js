const { spawn } = require("node:child_process");
const { once } = require("node:events");
const fs = require("node:fs");
const https = require("node:https");
const path = require("node:path");
const { Workbook } = require("exceljs");
const { strFromU8, strToU8, unzipSync, zipSync } = require("fflate");
const { parkGeoPackage } = require("../support/geoPackage");
const { CLI, scratchFolder, startService, sweepgrid, until } = require("../support/processes");
const { ON_EARTH, PARK, unaligned } = require("../support/scenarios");

let folder;
const run = (line) => sweepgrid(line.split(" "), folder);
const at = (name) => path.join(folder, name);
const write = (name, content) =>
  fs.writeFileSync(at(name), typeof content === "string" ? content : JSON.stringify(content));
const read = (name) => fs.readFileSync(at(name), "utf8");
const workbook = (name) => new Workbook().xlsx.readFile(at(name));
const sheetsOf = async (name) => (await workbook(name)).worksheets.map((sheet) => sheet.name).join();

beforeEach(() => (folder = scratchFolder()));
afterEach(() => fs.rmSync(folder, { recursive: true }));

test("a scenario gives the same plan from JSON and from a workbook, and --json prints it alone", async () => {
  await run("generate --seed 3 --out a.json");
  await run("generate --seed 3 --out a.xlsx");
  expect((await run("generate --seed 3")).stdout).toBe(read("a.json"));
  const [fromJson, fromSheet] = [await run("solve a.json --json --out plan.json"), await run("solve a.xlsx --json")];
  expect(JSON.parse(fromSheet.stdout).regions).toEqual(JSON.parse(fromJson.stdout).regions);
  expect([fromJson.code, fromJson.stdout]).toEqual([0, read("plan.json")]);
  expect((await run("solve a.json")).stdout).toMatch(/^Limits met[^]*Proven optimal[^]*\nS1 +RQ/);
});

test("the thesis's estimate is printed only for its own method", async () => {
  await run("generate --seed 3 --out a.json");
  expect((await run("solve a.json")).stdout).not.toContain("Estimate (h)");
  expect((await run("solve a.json --method thesis")).stdout).toContain("Estimate (h)");
});

test("the built command reads a GeoPackage", async () => {
  fs.writeFileSync(at("a.gpkg"), await parkGeoPackage());
  const { stdout } = await run("solve a.gpkg --uav M30T --method fewest-aircraft --time-limit 1 --json");
  expect(JSON.parse(stdout).noFly).toMatchObject([{ id: "The no_fly" }]);
});

test("a workbook is added to, and a flag that changes a setting is written to the scenario", async () => {
  await run("generate --seed 3 --out a.xlsx");
  await run("solve a.xlsx --out a.xlsx");
  await run("solve a.xlsx --out a.xlsx");
  await run("compare a.xlsx --out a.xlsx");
  expect(await sheetsOf("a.xlsx")).toBe("Scenario 1,Plan 1,Schedule 1,Comparison 1");
  expect((await run("solve a.xlsx --method thesis --out b.xlsx")).stderr).toMatch(
    /Changed on Scenario 1: Method from .* to Thesis/,
  );
  expect(await sheetsOf("b.xlsx")).toBe("Scenario 1,Plan 1,Schedule 1,Comparison 1");
  expect(JSON.parse((await run("solve b.xlsx --json")).stdout).method).toBe("thesis");
  expect(fs.readdirSync(folder).sort()).toEqual(["a.xlsx", "b.xlsx"]);
});

test("a workbook with macros is solved, and keeps them", async () => {
  await run("generate --seed 3 --out a.json");
  await run("gridtangle a.json --out plain.xlsx");
  const parts = unzipSync(fs.readFileSync(at("plain.xlsx")));
  const relation =
    '<Relationship Id="m" Type="http://schemas.microsoft.com/office/2006/relationships/vbaProject" Target="vbaProject.bin"/>';
  parts["xl/_rels/workbook.xml.rels"] = strToU8(
    strFromU8(parts["xl/_rels/workbook.xml.rels"]).replace("</Relationships>", `${relation}$&`),
  );
  fs.writeFileSync(at("a.xlsm"), zipSync({ ...parts, "xl/vbaProject.bin": strToU8("macros") }));
  expect(await run("solve a.xlsm --out b.xlsx")).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/must end in .xlsm/),
  });
  expect((await run("solve a.xlsm --out a.xlsm")).stderr).toMatch(/Read a GridTangle from GridTangle 1: 15 points/);
  const after = unzipSync(fs.readFileSync(at("a.xlsm")));
  expect([strFromU8(after["xl/vbaProject.bin"]), strFromU8(after["[Content_Types].xml"])]).toEqual([
    "macros",
    expect.stringContaining("macroEnabled"),
  ]);
});

test("recheck, export and gridtangle work from stored files", async () => {
  write("a.json", ON_EARTH);
  await run("solve a.json --out plan.json");
  expect((await run("export plan.json --scenario a.json --out a.xlsx")).code).toBe(0);
  const edited = await workbook("a.xlsx");
  const plan = edited.getWorksheet("Plan 1");
  plan.getRow(plan.getColumn(1).values.indexOf("S1")).getCell(2).value = "RQ-4 Global Hawk";
  await edited.xlsx.writeFile(at("a.xlsx"));
  expect((await run("recheck a.xlsx --save")).stdout).toMatch(/S1 +RQ-4 Global Hawk/);
  await run("export a.xlsx --out a.geojson");
  expect(JSON.parse(read("a.geojson")).features[0].properties).toMatchObject({ name: "S1", uav: "RQ-4 Global Hawk" });
  await run("gridtangle a.json --out tangle.xlsx");
  expect(JSON.parse((await run("solve tangle.xlsx --json")).stdout).cutLengthKm).toBeCloseTo(
    JSON.parse(read("plan.json")).cutLengthKm,
    6,
  );

  write("other.json", { ...ON_EARTH, maxRevisitHours: 2 });
  expect(await run("export plan.json --scenario other.json --out b.xlsx")).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/not the scenario/),
  });
});

test.each([
  ["solve", /A file to read is needed/],
  ["solve missing.json", /missing.json: There is no such file/],
  ["solve a.csv --width 5 --height 50", /a.csv!A3: x of P2 is 30 km, but the area is 5 km wide/],
  ["solve a.csv --width 50", /both --width and --height/],
  ["solve a.csv --width -5 --height 50", /--width: width is -5/],
  ["solve a.csv --max-revisit soon", /--max-revisit: "soon" is not a number/],
  ["solve a.csv --method best", /--method: .*the choices are/],
  ["solve a.csv --metod thesis", /--metod is not an option/],
  ["solve a.csv --out", /--out needs a value/],
  ["solve a.csv --out plan.docx", /must end in/],
  ["solve a.csv --out nowhere/plan.json", /nowhere: There is no such file or folder/],
  ["solve a.csv --out broken.xlsx", /broken.xlsx: It is damaged/],
  ["solve a.json --out a.json", /is the input, and would be lost/],
  ["solve a.csv --out a.kml", /no place on a map/],
  ["generate --points 1.5", /--points: .*a whole number/],
  ["fly", /"fly" is not a command/],
])("%s exits 2 with its cause, and writes nothing", async (line, message) => {
  const files = { "a.csv": "x,y\n1,2\n30,4", "a.json": '{"points":[{"x":1,"y":1}]}', "broken.xlsx": "mine" };
  for (const [name, content] of Object.entries(files)) write(name, content);
  const { code, stderr } = await run(line);
  expect([code, stderr]).toEqual([2, expect.stringMatching(message)]);
  expect(stderr).not.toMatch(/\n\s+at /);
  expect(Object.fromEntries(fs.readdirSync(folder).map((name) => [name, read(name)]))).toEqual(files);
});

test("every command has its help", async () => {
  const commands = [...(await run("--help")).stdout.matchAll(/^ {2}([\w-]+) {2,}[A-Z]/gm)].map(([, name]) => name);
  expect(commands).toHaveLength(9);
  for (const name of commands)
    expect((await run(`${name} --help`)).stdout).toMatch(new RegExp(`^Usage: sweepgrid ${name}[^]*  --`));
});

// Windows has no signal that one program can send another for Ctrl-C.
(process.platform === "win32" ? test.skip : test)(
  "on a terminal it shows progress, and Ctrl-C keeps the best plan",
  async () => {
    write("a.json", unaligned(600));
    write("terminal.js", "process.stderr.isTTY = true;");
    const child = spawn(
      process.execPath,
      ["-r", at("terminal.js"), CLI, "solve", "a.json", "--json", "--time-limit", "600"],
      { cwd: folder },
    );
    let shown = "";
    child.stderr.on("data", (chunk) => (shown += chunk));
    const [printed, closed] = [child.stdout.toArray(), once(child, "close")];
    await until(() => /Best so far: 601 subregions/.test(shown));
    child.kill("SIGINT");
    expect([(await closed)[0], JSON.parse(Buffer.concat(await printed)).stopped]).toEqual([0, "cancelled"]);
  },
);

test("serve speaks HTTPS by default, and installs no certificate", async () => {
  const service = await startService({ HOME: folder, USERPROFILE: folder }, ["--port", "0"]);
  try {
    const [response] = await once(
      https.get(`${service.url}/api/health`, { rejectUnauthorized: false, agent: false }),
      "response",
    );
    expect([response.resume().statusCode, fs.readdirSync(folder)]).toEqual([200, []]);
    expect(await run(`serve --http --port ${new URL(service.url).port}`)).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(/is in use/),
    });
  } finally {
    await service.stop();
  }
});

test("a unit's own aircraft get a timetable, DJI routes and a replan, and a stale plan is exported only by name", async () => {
  write("park.json", { area: PARK.area, method: "timetable" });
  const flags = "--uav m30t:2 --base 46.9995,9.007 --max-revisit 240min --start 2027-06-01T06:00 --daily 08:00-18:00";
  expect((await run(`solve park.json ${flags} --out a.xlsx`)).stdout).toMatch(
    /^Limits met with 1 × Matrice 30T[^]*ceiling of 120 m/,
  );
  const { stdout } = await run("replan a.xlsx --at 2027-06-01T12:00 --missed 1 --out a.xlsx");
  expect(stdout).toMatch(/Sortie 1 .* was missed/);
  expect(await sheetsOf("a.xlsx")).toMatch(/Plan 1,.*Plan 1 \(2\)/);
  await run("export a.xlsx --autopilot dji --out a.zip");
  expect(Object.keys(unzipSync(fs.readFileSync(at("a.zip"))))).toContain("R1-90m.kmz");

  const parts = unzipSync(fs.readFileSync(at("a.xlsx")));
  parts["xl/worksheets/sheet1.xml"] = strToU8(
    strFromU8(parts["xl/worksheets/sheet1.xml"]).replace("<v>4</v>", "<v>3</v>"),
  );
  fs.writeFileSync(at("a.xlsx"), zipSync(parts));
  expect(await run("export a.xlsx --out b.zip")).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/has been changed.*--allow-stale/),
  });
  await run("export a.xlsx --out b.zip --allow-stale");
  expect(Object.keys(unzipSync(fs.readFileSync(at("b.zip"))))).toContain("OUT-OF-DATE.txt");
});

test("the plan is still written when nobody reads the messages", async () => {
  await run("generate --seed 3 --out a.xlsx");
  const child = spawn(process.execPath, [CLI, ..."solve a.xlsx --time-limit 8 --out a.xlsx".split(" ")], {
    cwd: folder,
  });
  for (const stream of [child.stdout, child.stderr]) stream.destroy();
  const [code] = await once(child, "exit");
  expect([code, await sheetsOf("a.xlsx")]).toEqual([0, expect.stringContaining("Plan 1")]);
});
