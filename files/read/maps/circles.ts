/** A point with a radius among its properties is a circle. */
import {
  addressOf,
  attempt,
  cellAt,
  filledRows,
  hasUnit,
  headersIn,
  headerWords,
  isBlank,
  problemError,
  quoted,
  readDegrees,
  readNumber,
  type SheetData,
  textOf,
  unitFactor,
} from "../../../workbook";
import { nameAmong } from "./geoJson";
import { type Feature, featureInWords, type MapFile } from "./mapFile";

/** A radius with no unit is in metres. Below this it may as well be in km, so it is refused. */
const LEAST_BARE_METRES = 10;

function radiusKmOf(name: string, feature: Feature): number | undefined {
  const [key, value] =
    Object.entries(feature.properties).find(
      ([own, text]) => /radius|rayon|buffer/i.test(own) && text !== "" && text !== null,
    ) ?? [];
  if (key === undefined) return undefined;
  const factor = unitFactor(headerWords(key).at(-1) ?? "", "km");
  const cell = typeof value === "number" ? value : String(value);
  const km = attempt(() => readNumber(cell, "km", { factor: factor ?? 0.001 }));
  if (km !== undefined && km > 0 && (factor || hasUnit(cell) || km >= LEAST_BARE_METRES / 1000)) return km;
  throw problemError(
    `${featureInWords(feature)}: ${quoted(String(cell))} is not clear as a radius. Write it with its unit, such as 500 m.`,
    name,
  );
}

/** @throws ProblemError */
export function withCircles(name: string, feature: Feature): Feature {
  const radiusKm = feature.geometries.some(({ kind }) => kind === "point") ? radiusKmOf(name, feature) : undefined;
  return radiusKm === undefined
    ? feature
    : {
        ...feature,
        geometries: feature.geometries.map((own) =>
          own.kind === "point" ? { ...own, kind: "circle", radiusKm } : own,
        ),
      };
}

/** A table with columns for latitude, longitude and radius. Undefined if it has no such headers. @throws ProblemError */
export function readCircleTable(sheet: SheetData): MapFile | undefined {
  const filled = filledRows(sheet);
  // Titles may stand above the headers, but a row with two numbers in it may be a zone.
  const skipped = filled.findIndex(
    (row) =>
      headersIn(sheet.rows[row]).some(({ role }) => role === "lat") ||
      sheet.rows[row].filter((cell) => /^-?[\d.,]+$/.test(textOf(cell))).length > 1,
  );
  const [first, ...rows] = filled.slice(Math.max(0, skipped));
  const texts = (sheet.rows[first] ?? []).map(textOf);
  const [lat, lon] = ["lat", "lon"].map(
    (role) => headersIn(texts).find((header) => header.role === role)?.column ?? -1,
  );
  if (lat < 0 || lon < 0 || !texts.some((text) => /radius/i.test(text))) return undefined;
  const features = rows.map((row): Feature => {
    const degrees = (column: number, axis: "lat" | "lon"): number => {
      const value = attempt(() => readDegrees(cellAt(sheet, row, column), axis));
      if (value !== undefined) return value;
      throw problemError(
        isBlank(cellAt(sheet, row, column))
          ? "This cell is empty, but its zone needs a position. Fill it in or clear the row."
          : `${quoted(textOf(cellAt(sheet, row, column)))} is not in degrees.`,
        sheet.name,
        addressOf(row, column),
      );
    };
    const properties = Object.fromEntries(texts.map((text, column) => [text, textOf(cellAt(sheet, row, column))]));
    return {
      place: `Row ${row + 1}`,
      name: nameAmong(properties),
      properties,
      geometries: [{ kind: "point", at: { x: degrees(lon, "lon"), y: degrees(lat, "lat") } }],
    };
  });
  return { features, notes: [] };
}
