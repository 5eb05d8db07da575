const { parseScenario } = require("../../planner");
const { dataOf } = require("../../workbook/description");
const { readScenarioSheet } = require("../../workbook/read/scenarioSheet");
const { describeScenario } = require("../../workbook/sheets/scenario");
const { shore } = require("../support/scenarios");

const rounded = (ring) =>
  ring.map(({ x, y }) => ({ lat: Number((47 + y / 100).toFixed(9)), lon: Number((8 + x / 70).toFixed(9)) }));
const sheetOf = (change) => dataOf(describeScenario("S", parseScenario({ points: [], version: 2, ...change })));
const rowOf = ({ rows }, label) => rows.findIndex((row) => row[0] === label);
const read = (sheet) => readScenarioSheet(sheet).scenario;

/** A blank sheet with rows put under a table's headers. */
function typed(table, ...rows) {
  const sheet = sheetOf({ area: { width: 9, height: 9 } });
  sheet.rows.splice(rowOf(sheet, table) + 2, 0, ...rows);
  if (table === "Outline")
    for (const side of ["width", "height"]) sheet.rows[rowOf(sheet, `Area ${side} (km)`)][1] = "";
  return sheet;
}

test.each([5, 24_000])("an outline and zones of %i corners survive the sheet, which stays short", (corners) => {
  const ring = (seed, km) => rounded(shore(corners, seed, km));
  const given = {
    area: { outline: [{ ring: ring(1, 20), holes: [ring(2, 3)] }, { ring: rounded(shore(4, 3, 2, { x: 40, y: 0 })) }] },
    noFly: [
      { id: "=Range", ring: ring(4, 40), marginKm: 0.2, outside: true },
      { id: "Mast", centre: { lat: 47, lon: 8.1 }, radiusKm: 0.5 },
    ],
    zones: [
      { id: "Town", ring: ring(5, 4), maxRevisitHours: 1.5 },
      { id: "Dam", centre: { lat: 47, lon: 8.05 }, radiusKm: 1, maxRevisitHours: 0.5 },
    ],
    points: [{ id: "Herd", lat: 47, lon: 8, driftKm: 2 }],
  };
  const sheet = sheetOf(given);
  expect(read(sheet)).toMatchObject(given);
  expect(sheet.rows.slice(0, rowOf(sheet, "Map data")).filter((row) => row.some(Boolean)).length).toBeLessThan(90);
  expect(sheet.rows.flat().filter((cell) => String(cell).length > 8000)).toEqual([]);
});

test("a stored outline goes when its row is cleared, and is refused when its cells are spoilt", () => {
  const sheet = sheetOf({ area: { outline: [{ ring: rounded(shore(500, 1, 20)) }] }, points: [{ lat: 47, lon: 8 }] });
  const row = sheet.rows[rowOf(sheet, "Boundary")];
  row[26] = row[26].replace("ring ", "ring 1");
  expect(() => read(sheet)).toThrow(/S!B\d+: The corners stored in this row's hidden columns are damaged/);
  row.fill("", 0, 6);
  expect(read(sheet).area).toBeUndefined();
});

test("typed shapes start at each new name", () => {
  const { area } = read(
    typed("Outline", ["Park", 0, 0], ["Park", 9, 0], ["", "9 km", 9], ["Lake", 5, 1, "hole"], ["", 7, 1], ["", 7, 3]),
  );
  expect(area.outline).toEqual([
    {
      ring: [
        { x: 0, y: 0 },
        { x: 9, y: 0 },
        { x: 9, y: 9 },
      ],
      holes: [
        [
          { x: 5, y: 1 },
          { x: 7, y: 1 },
          { x: 7, y: 3 },
        ],
      ],
    },
  ]);
});

test.each([
  [
    "Outline",
    [
      ["A", 0, 0],
      ["B", 9, 0],
      ["C", 9, 9],
    ],
    /A has 1 corner, but it needs 3 or more/,
  ],
  [
    "Outline",
    [
      ["A", 0, 0, "Hole"],
      ["", 9, 0],
      ["", 9, 9],
    ],
    /A hole must come after/,
  ],
  ["No-fly zones", [["Mast", 4, 4]], /or one row with a radius/],
  [
    "No-fly zones",
    [
      ["Mast", 4, 4, 1],
      ["", 6, 6, 2],
    ],
    /Radius \(km\) differs from the row above/,
  ],
  ["No-fly zones", [["Mast", 4, 4, -1]], /!D\d+: Radius is -1/],
  ["No-fly zones", [["Mast", 4, 4, 1, "", "", 120]], /!G\d+: "" is not a column of this table/],
])("a mistake in %s is named at its cell: case %#", (table, rows, message) =>
  expect(() => read(typed(table, ...rows))).toThrow(message),
);

test("wind may be typed in knots and by the compass", () => {
  const sheet = typed("Bases");
  sheet.rows[rowOf(sheet, "Wind speed (km/h)")][1] = "10 kt";
  expect(() => read(sheet)).toThrow(/Wind from is missing/);
  sheet.rows[rowOf(sheet, "Wind from (°)")][1] = "sw";
  expect(read(sheet).wind).toEqual({ speedKmh: 18.52, fromDeg: 225 });
});
