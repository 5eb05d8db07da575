/** Reads the rows of a table of places. A row that is not blank gives a place or a problem; none is dropped. */
import { LIMITS, type Path } from "../../model";
import { type Cell, cellAt, isBlank, textOf } from "../cells";
import { readDegrees, readPosition } from "./coordinates";
import { type Header, QUANTITY_OF } from "./headers";
import { decimalMarkOf, hasUnit, type NumberStyle, readNumber, unitChoices, unitFactor, Unreadable } from "./numbers";
import type { Reading } from "./reading";
import { isCoordinate, type TableLayout } from "./tableLayout";

export type PlaceFields = Partial<Record<"x" | "y" | "lat" | "lon" | "maxRevisitHours" | "snapKm", number>> & {
  id?: string;
};

const TOTAL = /^((grand |sub)?totals?|sum|summe|average|mean):?$/i;

function fieldsOf(cell: Cell, header: Header, style: NumberStyle): PlaceFields {
  const { role } = header;
  if (isBlank(cell)) {
    if (isCoordinate(header))
      throw new Unreadable("This cell is empty, but its row needs a position. Fill it in or clear the row.");
    return {};
  }
  if (role === "id") {
    if (typeof cell === "object" && cell.problem)
      throw new Unreadable(`This name is ${cell.problem}. Type it again after an apostrophe.`);
    return { id: textOf(cell) };
  }
  if (role === "latLon" || role === "lonLat") return readPosition(cell, role === "latLon" ? "lat" : "lon");
  if (role === "lat" || role === "lon") return { [role]: readDegrees(cell, role) };
  const value = readNumber(cell, QUANTITY_OF[role] ?? "plain", style);
  if (isCoordinate(header) && !header.unit && !hasUnit(cell) && Math.abs(value) > LIMITS.sideKm)
    throw new Unreadable(`${value} is too large for km. If it is in metres, say so in the header: ${role} (m).`);
  return { [role]: value };
}

/** Takes the units from a row of their own under the headers, and leaves out that row and repeats of the headers. */
function tidied({ sheet }: Reading, { headerRow, rows, columns }: TableLayout): Pick<TableLayout, "rows" | "columns"> {
  if (headerRow === undefined) return { rows, columns };
  const coordinates = columns.filter(isCoordinate);
  const unitIn = (column: number): string => textOf(cellAt(sheet, rows[0], column)).replace(/^[([]|[)\]]$/g, "");
  const hasUnitRow = coordinates.every(({ role, column }) =>
    unitFactor(unitIn(column), QUANTITY_OF[role] ?? "degrees"),
  );
  const repeats = (row: number): boolean =>
    coordinates.every(({ column, text }) => textOf(cellAt(sheet, row, column)) === text);
  return {
    rows: rows.slice(Number(hasUnitRow)).filter((row) => !repeats(row)),
    columns: columns.map((header) =>
      hasUnitRow && unitIn(header.column) ? { ...header, unit: unitIn(header.column) } : header,
    ),
  };
}

export interface Places {
  places: PlaceFields[];
  columns: Header[];
}

export function readPlaces(reading: Reading, layout: TableLayout, path: Path, distrustPoint = false): Places {
  const { sheet } = reading;
  const { rows, columns } = tidied(reading, layout);
  const numeric = columns.filter(({ role }) => QUANTITY_OF[role]);
  const mark = decimalMarkOf(
    numeric.flatMap(({ column }) => rows.map((row) => cellAt(sheet, row, column))),
    distrustPoint,
  );
  const factors = columns.map(({ role, unit, column, text }) => {
    const quantity = QUANTITY_OF[role];
    const factor = quantity && unit ? unitFactor(unit, quantity) : 1;
    if (quantity && factor === undefined)
      reading.complain(
        layout.headerRow ?? 0,
        column,
        `The unit in "${text}" is not known. Use ${unitChoices(quantity)}.`,
      );
    if ((role === "lat" || role === "lon") && /^(rad|radians?)$|^(s|south|w|west)$/.test(unit ?? ""))
      reading.complain(
        layout.headerRow ?? 0,
        column,
        `"${text}" is not supported. Give degrees, with south and west negative.`,
      );
    return factor;
  });
  const [x, y] = ["x", "y"].map((role) => columns.find((header) => header.role === role));
  const bare = x && y && Boolean(x.unit) !== Boolean(y.unit) ? (x.unit ? [y, x] : [x, y]) : undefined;
  if (bare && unitFactor(bare[1].unit ?? "", "km") !== 1)
    reading.complain(
      layout.headerRow ?? 0,
      bare[0].column,
      `"${bare[1].text}" has a unit but "${bare[0].text}" has none. Give both a unit.`,
    );

  reading.mark(path, layout.headerRow ?? rows[0] ?? 0, columns[0].column);
  const places = rows.map((row, i) => {
    const place: PlaceFields = {};
    for (const [c, header] of columns.entries()) {
      const { role, column } = header;
      // A cell that could not be read stands for the fields that it should have given.
      const keys = role === "latLon" || role === "lonLat" ? ["lat", "lon"] : [role];
      for (const key of keys) reading.mark([...path, i, key], row, column);
      const fields = reading.guarded(row, column, () =>
        fieldsOf(cellAt(sheet, row, column), header, { mark, factor: factors[c] }),
      );
      Object.assign(place, fields ?? (isCoordinate(header) && Object.fromEntries(keys.map((key) => [key, 0]))));
    }
    reading.mark([...path, i], row, columns[0].column);
    const label = i === rows.length - 1 ? sheet.rows[row].findIndex((cell) => TOTAL.test(textOf(cell))) : -1;
    if (i > 0 && label >= 0 && label < columns[0].column)
      reading.complain(row, label, "This looks like a row of totals. Clear it, or rename it if it is a place.");
    return place;
  });
  return { places, columns };
}
