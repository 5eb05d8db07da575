/** Reads the rows of a table of places. A row that is not blank gives a place or a problem; none is dropped. */
import { figure, type LatLon, LIMITS, type Path } from "../../../model";
import { type Cell, cellAt, isBlank, textOf } from "../../cells";
import type { Reading } from "../reading";
import { readPosition } from "../values/coordinates";
import {
  type DecimalMark,
  decimalMarkOf,
  hasUnit,
  readNumber,
  unitChoices,
  unitFactor,
  Unreadable,
} from "../values/numbers";
import { type CellIn, degreesIn, UTM_POSITION, utmGrid } from "../values/positions";
import type { Grid, TableOptions } from "./accounting";
import { GRID_NAME, isCoordinate, QUANTITY_OF, type Role } from "./headers";
import type { TableLayout } from "./tableLayout";

export type PlaceFields = Partial<
  Record<"x" | "y" | "lat" | "lon" | "maxRevisitHours" | "snapKm" | "driftKm", number>
> & { id?: string };

const TOTAL = /^((grand |sub)?totals?|sum|summe|average|mean):?$/i;
const KEYS: Partial<Record<Role, string[]>> = { latLon: ["lat", "lon"], lonLat: ["lat", "lon"] };

export interface PlaceOptions extends TableOptions {
  distrustPoint?: boolean;
}

/** What each column's numbers are multiplied by. */
function factorsOf(reading: Reading, { columns, headerRow = 0 }: TableLayout): (number | undefined)[] {
  const [x, y] = ["x", "y"].map((role) => columns.find((header) => header.role === role));
  const bare = x && y && Boolean(x.unit) !== Boolean(y.unit) ? (x.unit ? [y, x] : [x, y]) : undefined;
  const factors = columns.map(({ role, unit, column, text }) => {
    const quantity = QUANTITY_OF[role];
    const factor = quantity && unit ? unitFactor(unit, quantity) : 1;
    if (quantity && factor === undefined)
      reading.complain(headerRow, column, `The unit in "${text}" is not known. Use ${unitChoices(quantity)}.`);
    return factor;
  });
  if (bare && unitFactor(bare[1].unit ?? "", "km") !== 1)
    reading.complain(
      headerRow,
      bare[0].column,
      `"${bare[1].text}" has a unit but "${bare[0].text}" has none. Give both a unit.`,
    );
  return factors;
}

class RowReader {
  private readonly factors: (number | undefined)[];
  private readonly mark: DecimalMark;
  private readonly grids = new Map<string, Grid>();
  /** The grid of the whole table, as the user or a header names it. */
  private readonly named?: RegExpExecArray | null;

  constructor(
    private readonly reading: Reading,
    private readonly table: TableLayout,
    private readonly options: PlaceOptions,
  ) {
    const { sheet, rows, columns } = table;
    this.factors = factorsOf(reading, table);
    const numeric = columns.filter(({ role }) => QUANTITY_OF[role]);
    this.mark = decimalMarkOf(
      numeric.flatMap(({ column }) => rows.map((row) => cellAt(sheet, row, column))),
      options.distrustPoint,
    );
    this.named = GRID_NAME.exec(
      columns
        .filter(({ role }) => role === "x" || role === "y")
        .map(({ text }) => text)
        .join(" "),
    );
  }

  private grid(crs: string): Grid {
    if (!this.options.gridOf)
      throw new Unreadable(
        "This table takes degrees, MGRS or km. Put positions on a grid on a sheet of their own, and click Solve there.",
      );
    const grid = this.grids.get(crs) ?? this.options.gridOf(crs);
    if (!this.grids.has(crs)) this.reading.notes.push(...grid.notes);
    return this.grids.set(crs, grid).get(crs) as Grid;
  }

  /** x and y as degrees. A number with no unit is in the grid's own. */
  private offGrid(cellIn: CellIn): LatLon {
    const { table, options, named, mark } = this;
    const valuesOn = (unitKm?: number): number[] =>
      (["x", "y"] as const).map((axis) => {
        const [cell, c] = [cellIn(axis) as Cell, table.columns.findIndex(({ role }) => role === axis)];
        const value = readNumber(cell, "km", { mark, factor: this.factors[c] });
        return unitKm && (hasUnit(cell) || table.columns[c].unit) ? value / unitKm : value;
      });
    const zone = cellIn("utmZone") ?? (options.crs ? undefined : named?.[2]);
    const isTheGivenOne =
      options.crs !== undefined && /^\d+$/.test(textOf(zone)) && Number(options.crs.slice(-2)) === Number(textOf(zone));
    const crs =
      zone === undefined || isTheGivenOne
        ? (options.crs ?? `EPSG:${named?.[1]}`)
        : utmGrid(textOf(zone), valuesOn(0.001)[1], textOf(cellIn("latSide")));
    const grid = this.grid(crs);
    const [x, y] = valuesOn(grid.unitKm);
    if (zone !== undefined && !(x > 100_000 && x < 900_000))
      throw new Unreadable(`${figure(x)} m is not a UTM easting. Are the columns swapped, or is the unit wrong?`);
    return grid.toDegrees(x, y);
  }

  get isOnGrid(): boolean {
    const has = (wanted: Role): boolean => this.table.columns.some(({ role }) => role === wanted);
    return has("x") && Boolean(has("utmZone") || this.options.crs || this.named);
  }

  private position(cell: Cell, first: keyof LatLon): LatLon {
    const [, zone, x, y] = UTM_POSITION.exec(textOf(cell)) ?? [];
    return zone ? this.grid(utmGrid(zone, Number(y))).toDegrees(Number(x), Number(y)) : readPosition(cell, first);
  }

  /** Degrees on the datum that the user named, as WGS 84. */
  shifted(place: PlaceFields): PlaceFields {
    const { crs } = this.options;
    const grid = crs && !this.isOnGrid && place.lat !== undefined ? this.grid(crs) : undefined;
    return grid && grid.unitKm === undefined ? { ...place, ...grid.toDegrees(place.lon ?? 0, place.lat ?? 0) } : place;
  }

  fieldsOf(row: number, c: number): PlaceFields {
    const { sheet, columns } = this.table;
    const cellIn: CellIn = (wanted) =>
      columns.flatMap(({ role, column }) => (role === wanted ? [cellAt(sheet, row, column)] : []))[0];
    const header = columns[c];
    const [{ role }, cell] = [header, cellAt(sheet, row, header.column)];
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
    if (role === "latLon" || role === "lonLat") return this.position(cell, role === "latLon" ? "lat" : "lon");
    if (role === "lat" || role === "lon") return { [role]: degreesIn(cellIn, role, header) };
    const quantity = QUANTITY_OF[role];
    if (!quantity) return {};
    if (this.isOnGrid && isCoordinate(header)) return role === "x" ? this.offGrid(cellIn) : {};
    const value = readNumber(cell, quantity, { mark: this.mark, factor: this.factors[c] });
    if (isCoordinate(header) && !header.unit && !hasUnit(cell) && Math.abs(value) > LIMITS.sideKm)
      throw new Unreadable(
        `${value} is too large for km. If it is in metres, say so in the header: ${role} (m). If it is on a map grid, give that as the Map grid (--crs).`,
      );
    return { [role]: value };
  }
}

export function readPlaces(
  reading: Reading,
  table: TableLayout,
  path: Path,
  options: PlaceOptions = {},
): PlaceFields[] {
  const { sheet, rows, columns } = table;
  const reader = new RowReader(reading, table, options);
  reading.mark(path, table.headerRow ?? rows[0] ?? 0, columns[0].column);
  return rows.map((row, i) => {
    const place: PlaceFields = {};
    for (const [c, header] of columns.entries()) {
      const { role, column } = header;
      // A cell that could not be read stands for the fields that it should have given.
      const keys = KEYS[role] ?? (reader.isOnGrid && isCoordinate(header) ? ["lat", "lon"] : [role]);
      for (const key of keys) reading.mark([...path, i, key], row, column);
      const fields = reading.guarded(row, column, () => reader.fieldsOf(row, c));
      Object.assign(place, fields ?? (isCoordinate(header) && Object.fromEntries(keys.map((key) => [key, 0]))));
    }
    reading.mark([...path, i], row, columns[0].column);
    const label = i === rows.length - 1 ? sheet.rows[row].findIndex((cell) => TOTAL.test(textOf(cell))) : -1;
    if (i > 0 && label >= 0 && label < columns[0].column)
      reading.complain(row, label, "This looks like a row of totals. Clear it, or rename it if it is a place.");
    return reading.guarded(row, columns[0].column, () => reader.shifted(place)) ?? place;
  });
}
