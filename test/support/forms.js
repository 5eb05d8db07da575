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
const near = (lat, lon) => ({ lat: expect.closeTo(lat, 6), lon: expect.closeTo(lon, 6) });
const LIMITED = [{ x: 1, y: 2, maxRevisitHours: 1.5 }];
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
  ["hemispheres in their own columns", [["Latitude", "N/S", "Longitude", "E/W"], [51.5, "N", 0.5, "W"], [51.6, "n", 0.25, "West"]], PLACES],
  ["hemispheres with no headers of their own", [["lat", "", "lon", ""], [51.5, "N", 0.5, "W"], [51.6, "N", 0.25, "W"]], PLACES],
  ["a hemisphere in the header", [["Lat N", "Long W"], [51.5, 0.5], [51.6, 0.25]], PLACES],
  ["degrees and minutes apart", [["Lat", "Min", "Long", "Min"], [51, 30, "'-0", 30], [51, 36, "'-0", 15]], PLACES],
  ["minutes and seconds by name", [["lat_deg", "lon_deg", "lat_min", "lon_min", "lon_sec", "lon_dir"], [51, 0, 30, 29, 59.99999999, "W"]], [near(51.5, -0.5)]],
  ["a header of two rows", [["Latitude", "", "", "Longitude (W)", "", ""], ["°", "min", "sec", "°", "min", "sec"], [51, 30, 0, 0, 30, 0], [51, 36, 0, 0, 15, 0]], PLACES],
  ["digits that run together", [["Lat (DD.MMSS)", "Lon (DDDMM.MM)"], [51.3, -30], [51.36, -15]], PLACES],
  ["French headers", [["Nom", "Latitude", "Longitude", "Revisite (heures)"], ["A", 51.5, -0.5, 2]], [{ id: "A", ...PLACES[0], maxRevisitHours: 2 }]],
  ["Polish headers", [["Szerokość geograficzna", "Długość geograficzna"], [51.5, -0.5], [51.6, -0.25]], PLACES],
  ["a limit in other words", [["x", "y", "Required revisit (min)"], [1, 2, 90]], LIMITED],
  ["a limit on the clock", [["x", "y", "Revisit (h:mm)"], [1, 2, "'1:30"]], LIMITED],
  ["a limit named in the top one of three rows", [["Position", "", "Revisit"], ["", "", "(min)"], ["x", "y", ""], [1, 2, 90]], LIMITED],
  ["a limit named in the upper of two rows", [["Position", "", "Revisit"], ["x", "y", ""], [1, 2, 1.5]], LIMITED],
    ["UTM zones", [["Zone", "Easting", "Northing"], ["31N", 500000, 0], ["32 south", 500000, 10000000]], [near(0, 3), near(0, 9)]],
  ["UTM in one cell", [["UTM"], ["32T 500000 4982950.4"]], [near(45, 9)]],
  ["a grid named in the header", [["x (EPSG:3857)", "y (EPSG:3857)"], [111319.4908, 0]], [near(0, 1)]],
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
  ["a column that may be a limit", [["x", "y", "Every"], [1, 2, 3]], [/C1: Column C \("Every"\) may be a revisit limit/]],
  ["a rate in place of a limit", [["x", "y", "Revisits (per day)"], [1, 2, 3]], [/C1: The unit in .* is not known/]],
  ["degrees under x and y", [["X", "Y"], [-105.271234, 40.012345], [-105.1, 40.153456]], [/A1: .*seems to hold degrees/]],
  ["another datum", [["lat", "lon", "Datum"], [40.5, -105.5, "NAD27"]], [/C1: .*datum other than WGS 84/]],
  ["numbers after whole degrees", [["lat", "q", "lon"], [47, 30, 8.5]], [/B1: .*may be minutes/]],
  ["minutes apart from their degrees", [["Min", "lat", "lon"], [30, "'47.0", 8]], [/A1: .*may be minutes/]],
  ["a sign and a hemisphere", [["lat", "Long W"], [47, -8.5]], [/B2: .*minus sign, and its header/]],
  ["O for east or west", [["lat", "lon", "E/W"], [47.5, 8.5, "O"]], [/B2: "O" means east in German/]],
  ["a UTM zone with no hemisphere", [["Zone", "x", "y"], [32, 500000, 4000000]], [/B2: .*north or south of the equator/]],
  ["units in a column", [["x", "y", "Revisit", "Unit"], [1, 2, 90, "min"]], [/D1: .*holds units/]],
  ["an MGRS square that does not exist", [["MGRS"], ["32T AA 50000 50000"]], [/A2: .*not a real MGRS reference/]],
]; // prettier-ignore

module.exports = { GOOD_FORMS, BAD_FORMS };
