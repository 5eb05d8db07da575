// The same three points in the forms that people keep them in. Cells are as a user would type them.
const POINTS = [
  { id: "Brücke", x: 12.5, y: 8.25 },
  { id: "007", x: 30, y: 21.5 },
  { id: "=Mill, north", x: 41.75, y: 33 },
];
const PLACES = [
  { lat: 51.5, lon: -0.5 },
  { lat: 51.6, lon: -0.25 },
];
const rows = (cells) => POINTS.map(({ id, x, y }) => cells(`'${id}`, x, y));
const comma = (value) => String(value).replace(".", ",");
const unnamed = POINTS.map(({ x, y }) => ({ x, y }));

/** [name, rows of cells, the points that they mean] */
const GOOD_FORMS = [
  ["a clean table", [["id", "x", "y"], ...rows((id, x, y) => [id, x, y])], POINTS],
  ["other spellings, in another order", [["NORTHING", " Site name ", "Easting"], ...rows((id, x, y) => [y, id, x])], POINTS],
  ["units in the headers", [["Name", "Y (m)", "x_km"], ...rows((id, x, y) => [id, 1000 * y, x])], POINTS],
  ["units in the cells", [["Name", "x", "y"], ...rows((id, x, y) => [id, `${x} km`, `${(1000 * y).toLocaleString("en-US")}.0m`])], POINTS],
  ["units in a row of their own", [["Name", "x", "y"], ["", "m", "(km)"], ...rows((id, x, y) => [id, 1000 * x, y])], POINTS],
  ["numbers stored as text", [["Name", "x", "y"], ...rows((id, x, y) => [id, `'${x} `, `'\u00a0${y}`])], POINTS],
  ["decimal commas", [["Name", "x", "y"], ...rows((id, x, y) => [id, comma(x), comma(y)])], POINTS],
  ["a title, empty rows and extra columns", [["March survey"], [], ["", "Site", "x", "Notes", "y"], [], ...rows((id, x, y) => ["", id, x, "gate 2", y])], POINTS],
  ["no headers", rows((id, x, y) => [x, y]), unnamed],
  ["no headers, with names", rows((id, x, y) => [id, x, y]), POINTS],
  ["decimal degrees, longitude first", [["lng", "Latitude (deg)"], [-0.5, 51.5], [-0.25, 51.6]], PLACES],
  ["degrees, minutes and seconds", [["lat", "lon"], ["51°30'N", "0°30′W"], ["51 36 0", "'-0 15 0"]], PLACES],
  ["a pair in one cell", [["Coordinates"], ["51.5, -0.5"], ["0.25W 51.6N"]], PLACES],
  ["hemispheres and no headers", [["0.5°W", "51.5°N"], ["0.25°W", "51.6°N"]], PLACES],
  ["a second, emptier pair of coordinates", [["dme_latitude_deg", "latitude_deg", "longitude_deg"], [3, 51.5, -0.5], ["", 51.6, -0.25]], PLACES],
  ["MGRS", [["MGRS"], ["31N AA 66021 00000"]], [{ lat: expect.closeTo(0, 4), lon: expect.closeTo(0, 4) }]],
  [
    "the thesis's GridTangle",
    [0, 12, 40].flatMap((y) => [0, 10, 50].map((x) => [x, y, x === 10 && y === 12 ? 1 : 2])).concat([[3, 3, 0]]),
    [{ x: 10, y: 12 }],
  ],
]; // prettier-ignore

/** [name, rows of cells, what each problem says] */
const BAD_FORMS = [
  ["text and a gap", [["id", "x", "y"], ["A", "tbd", 1], ["B", 2, ""], ["C", 3, "4 furlongs"]], [/B2: "tbd" is not a number/, /C3: This cell is empty/, /C4: .*unit that is not known/]],
  ["a number that could be either", [["x", "y"], ["1,250", 7]], [/A2: "1,250" could be 1250 or 1.25/]],
  ["a row of totals", [["id", "x", "y"], ["A", 1, 2], ["Total", 1, 2]], [/A3: This looks like a row of totals/]],
  ["a row with no position", [["id", "lat", "lon"], ["A", 1, 2], ["B"]], [/B3: This cell is empty/, /C3: This cell is empty/]],
  ["swapped degrees", [["lat", "lon"], [-120.5, 45.25]], [/A2: Latitude is -120.5.*swapped/]],
  ["swapped hemispheres", [["lat", "lon"], ["8°E", 5]], [/A2: .*is a longitude, in the latitude column/]],
  ["metres with no unit", [["x", "y"], [450000, 12]], [/A2: 450000 is too large for km/]],
  ["an unknown unit", [["x (yards)", "y (km)"], [1, 2]], [/A1: The unit in "x \(yards\)" is not known/]],
  ["two columns for x", [["x", "y", "X"], [1, 2, 3]], [/C1: .*could both be meant/]],
  ["three columns of numbers", [[5, 2, 3], [4, 5, 6]], [/A1: Columns A, B, C all hold numbers/]],
  ["headers that are not known", [["foo", "bar"], [4, 5], [6, 7]], [/A1: "foo" and "bar" are neither numbers nor known headers/]],
  ["a point above the headers", [[1, 2], ["x", "y"], [3, 4]], [/A1: This looks like a point/]],
  ["an MGRS square that does not exist", [["MGRS"], ["32T AA 50000 50000"]], [/A2: .*not a real MGRS reference/]],
]; // prettier-ignore

module.exports = { GOOD_FORMS, BAD_FORMS };
