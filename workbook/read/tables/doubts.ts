/** What could change a value but was not understood. Reading stops there, since passing over it could give a wrong plan. */
import { isNoFlyLabel, lookLikeDegrees, mentionsNoFly, type Quantity } from "../../../model";
import { cellAt, isBlank } from "../../cells";
import { plainSigns, quoted, unitFactor } from "../values/numbers";
import { isPartOfAngle } from "./companions";
import { GRID_NAME, type Header, isCoordinate, mayBeLimit } from "./headers";
import { type Cells, valuesIn } from "./tableCells";

const OTHER_DATUM =
  /\b(nad[ _-]?(19)?27|ed[ _-]?50|osgb\w*|ch1903\w*|dhdn|potsdam|bessel|pulkovo|tokyo|gcj[ -]?02|agd ?(66|84)|ntf)\b/i;
const OTHER_ANGLE = /\b(rad|radians?|gons?|grads|gradians?|arc ?sec\w*|semicircles?)\b/i;
const SAME_AS_WGS84 = /^(4326|4269|4258|4283|4979)$/;

const isWholeNumber = (text: string): boolean => /^-?\d+([.,]0+)?$/.test(text);
const decimalsOf = (text: string): number => /[.,](\d+)$/.exec(text)?.[1].length ?? 0;

function holdDegrees(table: Cells, axes: Header[]): boolean {
  const texts = axes.map(({ column }) => valuesIn(table, column));
  const [xs, ys] = texts.map((own) => own.map((text) => Number(plainSigns(text).replace(",", "."))));
  return lookLikeDegrees(
    xs.map((x, i) => ({ x, y: ys[i] })),
    texts.flat().map(decimalsOf),
  );
}

function doubtAboutLeftOut(table: Cells, columns: Header[], column: number): string | undefined {
  const [text, values] = [table.texts[column] ?? "", valuesIn(table, column)];
  const isGeographic = !columns.some(({ role }) => role === "x");
  const has = (pattern: RegExp): boolean => values.some((value) => pattern.test(value));
  const all = (pattern: RegExp): boolean => values.every((value) => pattern.test(value));
  const hasLimit = columns.some(({ role }) => role === "maxRevisitHours");
  if (!hasLimit && (mayBeLimit(text) || all(/^[\d.,]+ ?(h|hrs?|hours?|mins?|minutes)$/i)) && has(/\d|ly$/))
    return "may be a revisit limit";
  if (values.some((value) => value.length < 20 && OTHER_DATUM.test(value))) return "names a datum other than WGS 84";
  if (
    /\b(epsg|srid|crs|srs)\b/i.test(text.replaceAll("_", " ")) &&
    !(isGeographic && all(/4326|4269|4258|wgs ?84|crs84/i))
  )
    return "names a grid, which can be given as the Map grid (--crs)";
  const isBeside = columns.some((header) => header.role !== "id" && header.column === column - 1);
  if (
    isBeside &&
    values.every((value) => ["km", "hours"].some((quantity) => unitFactor(value, quantity as Quantity))) &&
    (/unit|einheit/i.test(text) || text === "")
  )
    return "holds units, which belong in the header or in each cell";
  if (!isGeographic)
    return /\b(zone|band)\b/i.test(text) &&
      all(/^(\d\d? ?[C-X]?|[C-X])$/i) &&
      columns.some(
        ({ role, column: own }) => role === "y" && valuesIn(table, own).some((value) => /^\d{4}/.test(value)),
      )
      ? "may be part of a UTM zone"
      : undefined;
  const coordinate = columns.find(
    (header) => /^(lat|lon)(Minutes)?$/.test(header.role) && header.column === column - 1,
  );
  const isWhole = coordinate && valuesIn(table, coordinate.column).every(isWholeNumber);
  const hasWholeDegrees = columns.some(
    ({ role, column: own }) => /^(lat|lon)$/.test(role) && valuesIn(table, own).every(isWholeNumber),
  );
  if (hasWholeDegrees && isPartOfAngle(text) && has(/\d/))
    return "may be minutes or seconds of a latitude or longitude";
  if (isWhole && all(/^[0-5]?\d([.,]\d+)?$/)) return "may be minutes or seconds of the column before it";
  const isLettered = values.filter((value) => /^[NSEW]$/i.test(value)).length > values.length / 2 && has(/^[SW]$/i);
  return isLettered && (coordinate || /hemi|\b[NE] ?\/ ?[SW]\b/i.test(text)) ? "may give a hemisphere" : undefined;
}

function* doubtsAboutUsed(table: Cells, columns: Header[], hasGrid: boolean): Generator<[number, string]> {
  for (const { role, column, text, isChosen } of columns.filter(isCoordinate)) {
    const words = text.replaceAll("_", " ");
    if (isChosen || hasGrid) continue;
    const code = GRID_NAME.exec(text)?.[1];
    if (role !== "x" && role !== "y" && (OTHER_DATUM.test(words) || (code && !SAME_AS_WGS84.test(code))))
      yield [column, "is not on WGS 84. Give its Map grid (--crs)"];
    else if (OTHER_ANGLE.test(words)) yield [column, "is not in degrees"];
  }
  const axes = columns.filter(({ role }) => role === "x" || role === "y");
  const isBare = axes.length === 2 && axes.every(({ unit, isChosen }) => !unit && !isChosen);
  if (isBare && !hasGrid && holdDegrees(table, axes))
    yield [
      axes[0].column,
      "seems to hold degrees, not km. Head the columns Longitude and Latitude, or x (km) and y (km)",
    ];
  const limit = columns.find(({ role, isChosen }) => role === "maxRevisitHours" && !isChosen);
  const isBlankUnderValue = (row: number, column: number): boolean =>
    isBlank(cellAt(table.sheet, row, column)) &&
    table.rows.includes(row - 1) &&
    !isBlank(cellAt(table.sheet, row - 1, column));
  if (limit && table.sheet.merges === null && table.rows.some((row) => isBlankUnderValue(row, limit.column)))
    yield [
      limit.column,
      "has blanks that may be merged cells, which this Excel cannot tell. If they are merged, unmerge them and fill them in. If not, confirm the column",
    ];
}

/** Each column that is in doubt, and why. */
export function doubtsAbout(
  table: Cells,
  columns: Header[],
  leftOut: number[],
  hasGrid: boolean,
): [column: number, why: string][] {
  const passedOver = leftOut.flatMap((column): [number, string][] => {
    const why = doubtAboutLeftOut(table, columns, column);
    return why && !(hasGrid && /grid|datum/.test(why)) ? [[column, why]] : [];
  });
  return [...doubtsAboutUsed(table, columns, hasGrid), ...passedOver];
}

const IMPORT_AS_ZONES =
  "Each row here would be flown over. Import any zones as No-fly zones (--no-fly), or confirm that there are none";

/** Each of some columns that may mark a row as a no-fly zone, and why. `names` is the column of the points' names. */
export const doubtsAboutZones = (table: Cells, columns: number[], names?: number): [column: number, why: string][] =>
  columns.flatMap((column): [number, string][] => {
    const text = table.texts[column] ?? "";
    const said = valuesIn(table, column).find(column === names ? mentionsNoFly : isNoFlyLabel);
    if (said) return [[column, `says ${quoted(said)}. ${IMPORT_AS_ZONES}`]];
    const isOfZones = mentionsNoFly(text) || (/radius/i.test(text) && mentionsNoFly(table.sheet.name));
    return isOfZones ? [[column, `may describe no-fly zones. ${IMPORT_AS_ZONES}`]] : [];
  });
