/** Tables with one shape on each row: circles, or a column of well-known text. */
import { listed, range } from "../../../model";
import {
  addressOf,
  attempt,
  type Cell,
  cellAt,
  decimalMarkOf,
  filledRows,
  headersIn,
  headerTexts,
  isBlank,
  problemError,
  ProblemError,
  quoted,
  readDegrees,
  type SheetData,
  textOf,
  titleNotes,
  tooWideRows,
} from "../../../workbook";
import { isOfRadius } from "./circles";
import { nameAmong } from "./geoJson";
import type { Feature, MapFile } from "./mapFile";
import { featuresIn, isWkt } from "./wkt";

interface ShapeTable {
  sheet: SheetData;
  /** Undefined if it has no headers. */
  headerRow?: number;
  texts: string[];
  rows: number[];
  /** The columns that hold the position or the shape. The others are properties. */
  shapeColumns: number[];
  /** The separator, if the sheet came from a text file. */
  delimiter?: string;
}

/** Each row as a feature that lacks only its shape. @throws ProblemError */
function rowsOf(table: ShapeTable): Omit<Feature, "geometries">[] {
  const { sheet, headerRow, texts, rows, shapeColumns, delimiter } = table;
  const tooWide = delimiter && headerRow !== undefined ? tooWideRows(table, delimiter) : [];
  if (tooWide.length > 0)
    throw new ProblemError(
      tooWide.map(({ row, column, message }) => ({ sheet: sheet.name, address: addressOf(row, column), message })),
    );
  const keys = texts.map((text, column) => (texts.indexOf(text) < column ? `${text} ${column + 1}` : text));
  const columns = range(texts.length).filter((column) => !shapeColumns.includes(column));
  const numeric = range(texts.length).filter((column) => shapeColumns.includes(column) || isOfRadius(texts[column]));
  const decimalMark = decimalMarkOf(
    rows.flatMap((row) => numeric.map((column) => cellAt(sheet, row, column))),
    delimiter === ";",
  );
  const valueOf = (cell: Cell): string | number => (typeof cell === "number" ? cell : textOf(cell));
  return rows.map((row) => {
    const properties = Object.fromEntries(columns.map((column) => [keys[column], valueOf(cellAt(sheet, row, column))]));
    return { place: `Row ${row + 1}`, name: nameAmong(properties), properties, decimalMark };
  });
}

/** A table with columns for latitude, longitude and radius. Undefined if it has no such headers. @throws ProblemError */
export function readCircleTable(sheet: SheetData, delimiter?: string): MapFile | undefined {
  const filled = filledRows(sheet);
  const skipped = filled.findIndex((row) => headersIn(sheet.rows[row]).some(({ role }) => role === "lat"));
  if (skipped < 0) return undefined;
  const headerRow = filled[skipped];
  const { texts, rows } = headerTexts(sheet, headerRow, filled.slice(skipped + 1));
  const [lat, lon] = ["lat", "lon"].map(
    (role) => headersIn(texts).find((header) => header.role === role)?.column ?? -1,
  );
  if (lat < 0 || lon < 0 || !texts.some((text) => /radius/i.test(text))) return undefined;
  const degreesIn = (row: number, column: number, axis: "lat" | "lon"): number | undefined =>
    attempt(() => readDegrees(cellAt(sheet, row, column), axis));
  const stray = filled
    .slice(0, skipped)
    .find((row) => degreesIn(row, lat, "lat") !== undefined && degreesIn(row, lon, "lon") !== undefined);
  if (stray !== undefined)
    throw problemError(
      "This looks like a zone, but it is above the headers. Move it below them.",
      sheet.name,
      addressOf(stray, lat),
    );
  const degrees = (row: number, column: number, axis: "lat" | "lon"): number => {
    const [cell, value] = [cellAt(sheet, row, column), degreesIn(row, column, axis)];
    if (value !== undefined) return value;
    throw problemError(
      isBlank(cell)
        ? "This cell is empty, but its zone needs a position. Fill it in or clear the row."
        : `${quoted(textOf(cell))} is not in degrees.`,
      sheet.name,
      addressOf(row, column),
    );
  };
  const features = rowsOf({ sheet, headerRow, texts, rows, shapeColumns: [lat, lon], delimiter }).map(
    (feature, i): Feature => ({
      ...feature,
      geometries: [{ kind: "point", at: { x: degrees(rows[i], lon, "lon"), y: degrees(rows[i], lat, "lat") } }],
    }),
  );
  const leftOut = Object.keys(features[0]?.properties ?? {}).filter(
    (key) => !isOfRadius(key) && features.some(({ name, properties }) => !["", name].includes(String(properties[key]))),
  );
  const notes = leftOut.length > 0 ? [`Columns left out: ${listed(leftOut.map(quoted), 40)}.`] : [];
  return { features, notes: [...titleNotes(skipped > 0, headerRow), ...notes] };
}

/** Undefined unless a column holds lines or polygons. A table of points alone is read as any other. @throws ProblemError */
export function readWktTable(sheet: SheetData, delimiter?: string): MapFile | undefined {
  const isShape = (cell: Cell): boolean => isWkt(textOf(cell)) && !/^(SRID=4326;)?POINT/i.test(textOf(cell));
  const filled = filledRows(sheet);
  const column = filled.map((row) => sheet.rows[row].findIndex(isShape)).find((index) => index >= 0);
  if (column === undefined) return undefined;
  const textIn = (row: number): string => textOf(cellAt(sheet, row, column));
  const above = filled.slice(
    0,
    filled.findIndex((row) => isWkt(textIn(row))),
  );
  // Only a header that names the column may have titles above it. Any other row there may be a shape with a slip in it.
  const headerRow = above.findLast((row) => /^(wkt|(the_|wkt_)?geom(etry)?|shape)$/i.test(textIn(row))) ?? above.at(0);
  const rows = filled.filter((row) => row > (headerRow ?? -1));
  const texts = headerRow === undefined ? [] : Array.from(sheet.rows[headerRow], textOf);
  const entries = rowsOf({ sheet, headerRow, texts, rows, shapeColumns: [column], delimiter });
  return {
    ...featuresIn(
      sheet.name,
      entries.map((entry, i) => ({ ...entry, text: textIn(rows[i]) || "?" })),
    ),
    notes: titleNotes(headerRow !== above.at(0), headerRow ?? 0),
  };
}
