const { numberCell } = require("../../workbook/numberFormats");
const { readOwnSheet } = require("../../workbook/read/ownSheet");

const pointIn = (header, cell, more = {}) =>
  readOwnSheet({ name: "S", rows: [header, [47, 8, cell].slice(-header.length)], ...more }).scenario.points[0];

test.each([
  [90, '0" min"', 1.5],
  [90, "0\\ \\m\\i\\n", 1.5],
  [1.5, 'General" h"', 1.5],
  [1.5 / 24, "h:mm", 1.5],
  [1.5, "[h]:mm:ss", 36],
  [1.5, '_(* #,##0.00_);_(* \\(#,##0.00\\);_(* "-"??_);_(@_)', 1.5],
  [1.5, "[Red][$-409]0.0", 1.5],
])("a limit of %d in the format %s is %d h", (value, format, hours) =>
  expect(pointIn(["lat", "lon", "Revisit"], numberCell(value, format)).maxRevisitHours).toBe(hours),
);

test.each([
  [7.6, '0.00"°W"', -7.6],
  [-7.6, '0.0"E";0.0"W"', -7.6],
  [-7.6, "0.0°;-0.0°", -7.6],
  [8.5 / 24, "[h]:mm:ss", 8.5],
])("a longitude of %d in the format %s is %d", (value, format, lon) =>
  expect(pointIn(["lat", "lon"], numberCell(value, format)).lon).toBe(lon),
);

test.each([
  [3, '0" per day"', /unit that is not known/],
  [130, '0"h"00', /shows as something else/],
  [1500, "0.0,", /in thousands/],
  [46_000, "d/m/yy h:mm", /a date or time/],
])("a limit of %d in the format %s is refused", (value, format, message) =>
  expect(() => pointIn(["lat", "lon", "Revisit"], numberCell(value, format))).toThrow(message),
);

test("a merged limit stands for all of its rows, and is doubted where merges cannot be told", () => {
  const rows = [
    ["x", "y", "Revisit"],
    [1, 2, 0.5],
    [3, 4, ""],
    [5, 6, ""],
  ];
  const limits = (merges) =>
    readOwnSheet({ name: "S", rows, merges }).scenario.points.map((point) => point.maxRevisitHours);
  expect(limits([{ row: 1, column: 2, rows: 2, columns: 1 }])).toEqual([0.5, 0.5, undefined]);
  expect(() => limits(null)).toThrow(/may be merged cells/);
  expect(() => limits([{ row: 2, column: 1, rows: 1, columns: 2 }])).toThrow(/merged over a column that is read/);
});
