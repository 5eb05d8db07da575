/** Makes a scenario, with default settings, from a user's own sheet or text file. */
import { counted, listed, type ScenarioInput } from "../../model";
import { type Area, cellAt, columnName, isBlank, type SheetData } from "../cells";
import { problemError } from "../problems";
import { isMgrs } from "./coordinates";
import { readGridTangle } from "./gridTangle";
import { type Header, headersIn, type Role } from "./headers";
import { readPlaces } from "./placeRows";
import { Reading, type Source } from "./reading";
import { findTable, isCoordinate, type TableLayout } from "./tableLayout";

export interface OwnSheetOptions {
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
};

function columnWords({ role, column, unit }: Header): string {
  const inUnit = role === "x" || role === "y" ? ` in ${unit ?? "km"}` : "";
  return `${ROLE_WORDS[role]}${inUnit} from column ${columnName(column)}`;
}

/**
 * In a text file, a row wider than the rest has a separator inside a value, and its values are in the wrong columns.
 */
function checkWidths(reading: Reading, { headerRow, rows }: TableLayout, delimiter: string): void {
  const { sheet } = reading;
  const width = sheet.rows[headerRow ?? rows[0]].length;
  for (const row of rows)
    if (sheet.rows[row].slice(width).some((cell) => !isBlank(cell)))
      reading.complain(
        row,
        width,
        `This row has more values than the first. Put quotes around any value with a "${delimiter}" in it.`,
      );
}

/** Undefined if nothing on the sheet looks like points. @throws ProblemError */
export function readOwnSheet(sheet: SheetData, { settings, delimiter }: OwnSheetOptions = {}): Source | undefined {
  const reading = new Reading(sheet);
  let input: object | undefined = readGridTangle(reading);
  if (!input) {
    const layout = findTable(sheet);
    if (!layout) return undefined;
    if (layout.rows.length === 0) throw problemError("There are headers, but no points under them.", sheet.name);
    if (delimiter) checkWidths(reading, layout, delimiter);
    // Semicolons separate values where commas are decimal marks, and there 1.250 may be over a thousand.
    const { places, columns } = readPlaces(reading, layout, ["points"], delimiter === ";");
    reading.notes.push(
      `Read ${counted(places.length, "point")} from ${sheet.name}: ${listed(columns.map(columnWords))}.`,
      ...layout.notes,
    );
    if (sheet.hasHiddenRows) reading.notes.push("Rows that are hidden or filtered out were read too.");
    const showMgrs = columns.some(
      ({ role, column }) => role === "latLon" && isMgrs(cellAt(sheet, layout.rows[0], column)),
    );
    input = { points: places, showMgrs };
  }
  return { scenario: reading.checked({ ...input, ...settings }), notes: reading.notes, reading };
}

/** The selected cells alone, under the headers of their columns. Undefined if the selection is no table of points. */
export function readSelectedCells(sheet: SheetData, area: Area): Source | undefined {
  const inColumns = sheet.rows.map((cells) =>
    cells.map((cell, c) => (c >= area.column && c < area.column + area.columns ? cell : "")),
  );
  const above = inColumns.slice(0, area.row).findLastIndex((cells) => headersIn(cells).some(isCoordinate));
  const selected = (row: number): boolean => row >= area.row && row < area.row + area.rows;
  const hasOwnHeader = inColumns.some((cells, row) => selected(row) && headersIn(cells).some(isCoordinate));
  const rows = inColumns.map((cells, row) => (selected(row) || (row === above && !hasOwnHeader) ? cells : []));
  const source = area.rows > 1 ? readOwnSheet({ ...sheet, rows }) : undefined;
  source?.notes.push("Only the selected cells were read. Select a single cell to read the whole sheet.");
  return source;
}

export const NO_POINTS_FOUND =
  "No points were found. They need two columns headed x and y, or lat and lon, or one headed MGRS.";
