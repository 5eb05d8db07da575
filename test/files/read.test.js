const { strToU8, zipSync } = require("fflate");
const Papa = require("papaparse");
const { generateScenario, gridTangle, parseScenario } = require("../../planner");
const { readScenarioFile } = require("../../files/read/scenarioFile");
const { gridTangleCsv } = require("../../model/scenario/gridTangle");
const { BAD_FORMS, GOOD_FORMS } = require("../support/forms");

const read = (content, name = "sites.csv", options = {}) =>
  readScenarioFile(name, typeof content === "string" ? strToU8(content) : content, options);
const pointsIn = async (...args) => (await read(...args)).scenario.points;
const csv = (rows, options) =>
  Papa.unparse(
    rows.map((row) => row.map((cell) => String(cell).replace(/^'/, ""))),
    options,
  );

describe("text files", () => {
  describe.each([",", ";", "\t", "|"])("separated by %j", (delimiter) => {
    test.each(GOOD_FORMS)("%s", async (_, rows, points) =>
      expect(await pointsIn(csv(rows, { delimiter, quotes: rows[0].length === 1 }))).toEqual(points),
    );
  });

  test.each(BAD_FORMS)("%s names each cell and its cause", async (_, rows, messages) => {
    const { message } = await read(csv(rows)).catch((error) => error);
    expect(message.split("\n")).toEqual(messages.map((pattern) => expect.stringMatching(pattern)));
  });

  const TEXT = "Name,x,y\nBrücke – süd,1.5,2\n";
  test.each([
    ["UTF-8 with a mark", Buffer.from(`\ufeff${TEXT}`)],
    ["UTF-16", Buffer.from(`\ufeff${TEXT}`, "utf16le")],
    ["big-endian UTF-16 with no mark", Buffer.from(TEXT, "utf16le").swap16()],
    ["Windows-1252", Buffer.from(TEXT.replace("–", "\x96"), "latin1")],
    ["old Mac line ends", TEXT.replaceAll("\n", "\r")],
    ["a declared separator", `sep=;\r\n${TEXT.replaceAll(",", ";")}`],
    ["spaces after the commas", 'Name, x, y\n"Brücke – süd", "1.5", 2'],
    ["columns lined up with spaces", 'Name            x    y\n"Brücke – süd"  1.5  2'],
  ])("%s", async (_, content) => expect(await pointsIn(content)).toEqual([{ id: "Brücke – süd", x: 1.5, y: 2 }]));

  test("it says what it read, and what it had to assume", async () => {
    expect((await read(Buffer.from("Süd,1,2", "latin1"))).notes).toEqual([
      "Read 1 point from sites.csv: x in km from column B, y in km from column C and names from column A.",
      expect.stringMatching(/no headers/),
      expect.stringMatching(/read as Windows-1252/),
    ]);
  });

  test("it names the columns that it leaves out, and takes the user's word for what they are", async () => {
    const text = "Site,a,b,Every,Owner\nMast,8.5,47.25,90,Council";
    const choices = { B: "lon", C: "lat", Every: "limit:min" };
    const { scenario, notes } = await read(text, "sites.csv", { choices });
    expect(scenario.points).toEqual([{ id: "Mast", lat: 47.25, lon: 8.5, maxRevisitHours: 1.5 }]);
    expect(notes[1]).toBe('Left out: column E ("Owner").');
  });

  test("a Cyrillic code page is recognised, with a note", async () => {
    const names = ["Большая северная плотина", "Старая водонапорная башня", "Мост через реку"];
    const bytes = Buffer.from(
      [...names.map((name, i) => `${name},${i},2\n`).join("")].map((c) =>
        c > "~" ? c.charCodeAt(0) - 0x350 : c.charCodeAt(0),
      ),
    );
    const { scenario, notes } = await read(bytes);
    expect([scenario.points.map(({ id }) => id), notes.at(-1)]).toEqual([
      names,
      expect.stringMatching(/Windows-1251.*--encoding/),
    ]);
  });

  test.each([
    ["id,x,y\nA,12,5,8,25", /D2: This row has more values/],
    ["x;y\n1.250;3.500", /A2: "1.250" could be/],
    ['id,x,y\n"A,1,2\nB,3,4', /Row 2 has a quote that is not closed/],
    ["x,y\n", /no points under them/],
    [" \n", /It is empty/],
    ["Dear all,\nsee you soon", /No points were found/],
    [`x,y\n${"1,2\n".repeat(20_000)}`, /more than 20,000 rows/],
    [new Uint8Array(25e6 + 1), /larger than 25 MB/],
    [Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0), /old \.xls workbook/],
    ["%PDF-1.7", /This is a PDF/],
    ["SQLite format 3", /GeoPackage is cut short/],
    ["<html><table>", /web page/],
    ['{"type":"Topology","arcs":[]}', /TopoJSON/],
    [zipSync({ "content.xml": strToU8("a") }), /OpenDocument/],
    ["[".repeat(5000), /nested more than 100/],
    [zipSync({ "a.bin": strToU8("a") }), /not an \.xlsx workbook/],
    [zipSync({ "a.txt": strToU8("a") }).slice(0, 30), /damaged or cut short/],
    ['{"points": [],\n"points": []}', /"points" is given twice, the second time on line 2/],
    ['{\n"points": [NaN],\n"seed": 1}', /not valid JSON: "NaN\]," is out of place on line 2\./],
  ])("case %# is refused with its cause", (content, message) => expect(read(content)).rejects.toThrow(message));
});

describe("GridTangle", () => {
  const scenario = parseScenario(generateScenario({ seed: 5 }));
  const rows = gridTangle(scenario);

  test("is written as Appendix B reads it, and reads back", async () => {
    const [columns, lines] = rows.at(-1);
    expect(rows).toHaveLength(columns * lines + 1);
    expect(rows.at(-2)).toEqual([150, 100, 2]);
    expect(rows.filter((row) => row[2] === 2)).toHaveLength(2 * (columns + lines) - 4);
    expect(rows.slice(0, -1)).toEqual(rows.slice(0, -1).toSorted((a, b) => a[1] - b[1] || a[0] - b[0]));
    const back = (await read(gridTangleCsv(rows))).scenario;
    expect(back.area).toEqual(scenario.area);
    expect(new Set(back.points)).toEqual(new Set(scenario.points.map(({ x, y }) => ({ x, y }))));
  });

  test("one that has lost rows is refused", async () => {
    await expect(read(gridTangleCsv(rows.slice(0, -5)))).rejects.toThrow(/cut short/);
    await expect(read(gridTangleCsv(rows.toSpliced(20, 1)))).rejects.toThrow(/nodes, but there are/);
  });
});
