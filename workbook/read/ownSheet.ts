/** Makes a scenario, with default settings, from a user's own sheet or text file. */
import { counted, isGeographic, leastBy, LIMITS, listed, range, type ScenarioInput } from "../../model";
import { type Area, cellAt, columnName, isBlank, type SheetData, textOf } from "../cells";
import { problemError, ProblemError, tooManyPoints } from "../problems";
import { readGridTangle } from "./gridTangle";
import { Reading, type Source } from "./reading";
import { type Accounted, accountedFor, columnWords, type TableOptions } from "./tables/accounting";
import { choiceFor, type ColumnSummary, UnclearTable } from "./tables/choices";
import { filledDown } from "./tables/headerRows";
import { type Header, headersIn, isCoordinate, QUANTITY_OF, type Role } from "./tables/headers";
import { readPlaces } from "./tables/placeRows";
import { type Cells, columnCount, tooWideRows, valuesIn } from "./tables/tableCells";
import { filledRows, findTable, type TableLayout } from "./tables/tableLayout";
import { isMgrs } from "./values/coordinates";

export interface OwnSheetOptions extends TableOptions {
  /** Settings that replace the defaults. */
  settings?: Partial<ScenarioInput>;
  /** The separator, if the sheet came from a text file. */
  delimiter?: string;
}

const ROLE_WORDS: Record<Role, string> = {
  id: "names",
  x: "x",
  y: "y",
  lat: "latitude",
  lon: "longitude",
  latLon: "positions",
  lonLat: "positions (longitude first)",
  maxRevisitHours: "revisit limits",
  snapKm: "site sizes",
  driftKm: "drifts",
  latMinutes: "minutes of latitude",
  latSeconds: "seconds of latitude",
  latSide: "north or south",
  lonMinutes: "minutes of longitude",
  lonSeconds: "seconds of longitude",
  lonSide: "east or west",
  utmZone: "UTM zones",
};

function useInWords({ role, column, unit }: Header, table: Cells, isInKm: boolean): string {
  const own = role === "maxRevisitHours" ? "h" : (role === "x" || role === "y") && !isInKm ? undefined : "km";
  const inUnit = QUANTITY_OF[role] && (unit ?? own) ? ` in ${unit ?? own}` : "";
  return `${ROLE_WORDS[role]}${inUnit} from column ${columnWords(table, column)}`;
}

/** With no table found, the first row of the widest kind is taken for the headers. */
function summaryOf(sheet: SheetData, table?: TableLayout): ColumnSummary[] {
  const filled = filledRows(sheet).slice(0, 100);
  const first = leastBy(filled, (row) => -sheet.rows[row].filter((cell) => !isBlank(cell)).length);
  const cells = table ?? {
    sheet,
    texts: Array.from(sheet.rows[first] ?? [], textOf),
    rows: filled.filter((row) => row > first),
  };
  return range(columnCount(cells))
    .map((column) => ({
      key: columnName(column),
      header: cells.texts[column] ?? "",
      samples: valuesIn({ ...cells, rows: cells.rows.slice(0, 50) }, column).slice(0, 3),
      choice: choiceFor((table?.columns ?? headersIn(cells.texts)).find((header) => header.column === column)),
    }))
    .filter(({ header, samples }) => header !== "" || samples.length > 0);
}

function readPoints(reading: Reading, table: Accounted, options: OwnSheetOptions): object {
  const { sheet, rows, columns, leftOut } = table;
  const { delimiter } = options;
  if (rows.length === 0) throw problemError("There are headers, but no points under them.", sheet.name);
  if (rows.length > LIMITS.points) throw tooManyPoints(sheet.name);
  for (const { row, column, message } of delimiter ? tooWideRows(table, delimiter) : [])
    reading.complain(row, column, message);
  // Semicolons separate values where commas are decimal marks, and there 1.250 may be over a thousand.
  const points = readPlaces(reading, table, ["points"], { ...options, distrustPoint: delimiter === ";" });
  const uses = columns.map((header) => useInWords(header, table, !isGeographic(points[0])));
  reading.notes.unshift(
    `Read ${counted(points.length, "point")} from ${sheet.name}: ${listed(uses, 20)}.`,
    ...(leftOut.length > 0
      ? [
          `Left out: ${leftOut.length > 1 ? "columns" : "column"} ${listed(
            leftOut.map((column) => columnWords(table, column)),
            40,
          )}.`,
        ]
      : []),
    ...table.notes,
  );
  if (sheet.hasHiddenRows) reading.notes.push("Rows that are hidden or filtered out were read too.");
  return {
    points,
    showMgrs: columns.some(({ role, column }) => role === "latLon" && isMgrs(cellAt(sheet, rows[0], column))),
  };
}

/** Undefined if nothing on the sheet looks like points. @throws ProblemError, or UnclearTable if choices could help */
export function readOwnSheet(given: SheetData, options: OwnSheetOptions = {}): Source | undefined {
  const sheet = filledDown(given);
  const reading = new Reading(sheet);
  const tangle = readGridTangle(reading);
  if (tangle) return { scenario: reading.checked({ ...tangle, ...options.settings }), notes: reading.notes, reading };
  let table: Accounted | undefined;
  try {
    const layout = findTable(sheet, options.choices);
    if (!layout) return undefined;
    table = accountedFor(reading, layout, options, true);
    const scenario = reading.checked({ ...readPoints(reading, table, options), ...options.settings });
    return { scenario, notes: reading.notes, reading, columns: summaryOf(sheet, table) };
  } catch (error) {
    throw error instanceof ProblemError ? new UnclearTable(error.problems, summaryOf(sheet, table)) : error;
  }
}

/** The selected cells alone, under the headers of their columns. Undefined if the selection is no table of points. */
export function readSelectedCells(given: SheetData, area: Area, options?: OwnSheetOptions): Source | undefined {
  const sheet = filledDown(given);
  const inColumns = Array.from(sheet.rows, (cells = []) =>
    cells.map((cell, c) => (c >= area.column && c < area.column + area.columns ? cell : "")),
  );
  const above = inColumns.slice(0, area.row).findLastIndex((cells) => headersIn(cells).some(isCoordinate));
  const selected = (row: number): boolean => row >= area.row && row < area.row + area.rows;
  const hasOwnHeader = inColumns.some((cells, row) => selected(row) && headersIn(cells).some(isCoordinate));
  const firstPoint = inColumns.findIndex((cells, row) => row > above && cells.some((cell) => /\d/.test(textOf(cell))));
  const isOfHeader = (row: number): boolean => above >= 0 && row >= above - 1 && row < firstPoint;
  const rows = inColumns.map((cells, row) => (selected(row) || (isOfHeader(row) && !hasOwnHeader) ? cells : []));
  const source = area.rows > 1 ? readOwnSheet({ ...sheet, rows }, options) : undefined;
  source?.notes.push("Only the selected cells were read. Select a single cell to read the whole sheet.");
  return source;
}
