/** Adds a UAV type to a scenario sheet's table, and leaves all that the user typed. */
import { aircraftTypeSchema, DEFAULT_FLEET, listed, maxOf } from "../../model";
import { type Cell, cellAt, isBlank, type SheetData, textOf } from "../cells";
import { problemError } from "../problems";
import { saysLabel } from "../read/labels";
import { fleetColumnOf, sectionsOf } from "../read/scenarioSheet";
import { filledRows } from "../read/tables/tableLayout";
import { FLEET_COLUMNS, SECTIONS, shownValue } from "../vocabulary";
import type { CellChange, SheetChange } from "./changes";

/** Whether the rows are still the example types. A generated scenario, which has a seed, is meant for those. */
function holdsOnlyExamples(sheet: SheetData, rows: number[]): boolean {
  const examples = DEFAULT_FLEET.map((type) =>
    FLEET_COLUMNS.map((field) => shownValue(field, aircraftTypeSchema.parse(type))),
  );
  const filled = (lines: Cell[][]): string =>
    JSON.stringify(lines.map((line) => line.filter((cell) => !isBlank(cell))));
  const isGenerated = sheet.rows.some((row) => row && saysLabel(row[0], "Seed") && !isBlank(row[1]));
  return !isGenerated && filled(rows.map((row) => sheet.rows[row])) === filled(examples);
}

/**
 * The type takes the place of the examples, or a plan might be made for aircraft that the user does not have. A sheet of an
 * earlier format gains the headers that the type needs. @throws ProblemError
 */
export function changeAddingType(sheet: SheetData, type: { name: string }): SheetChange {
  const section = sectionsOf(sheet).fleet;
  const [headerRow, ...rows] = section ? filledRows(sheet, section.heading + 1, section.end) : [];
  if (!section || headerRow === undefined)
    throw problemError(`The table under "${SECTIONS.fleet}" is missing.`, sheet.name);
  const headers = sheet.rows[headerRow];
  const nameColumn = Math.max(
    0,
    headers.findIndex((cell) => saysLabel(cell, FLEET_COLUMNS[0].label)),
  );
  if (rows.some((row) => textOf(cellAt(sheet, row, nameColumn)).toLowerCase() === type.name.toLowerCase()))
    throw problemError(`${type.name} is in the table already. For more of them, raise its Stock.`, sheet.name);
  const examples = holdsOnlyExamples(sheet, rows) ? rows : [];
  const row = examples[0] ?? (rows.at(-1) ?? headerRow) + 1;
  let free = 1 + maxOf([headerRow, ...rows], (own) => sheet.rows[own].findLastIndex((cell) => !isBlank(cell)));
  const cells = FLEET_COLUMNS.flatMap((field): CellChange[] => {
    const value = shownValue(field, type);
    if (value === "") return [];
    const column = headers.findIndex((cell) => saysLabel(cell, field.label));
    if (column >= 0) return [{ row, column, value }];
    const other = headers.findIndex((cell) => fleetColumnOf(cell)?.field === field);
    if (other >= 0)
      return [{ row, column: other, value: Number(value) / (fleetColumnOf(headers[other])?.factor ?? 1) }];
    return [
      { row: headerRow, column: free, value: field.label },
      { row, column: free++, value },
    ];
  });
  const cleared = examples
    .flatMap((own) => sheet.rows[own].flatMap((cell, column) => (isBlank(cell) ? [] : { row: own, column, value: "" })))
    .filter((old) => !cells.some(({ row, column }) => row === old.row && column === old.column));
  const names = listed(DEFAULT_FLEET.map(({ name }) => name));
  return {
    ...(row + 2 > section.end && { inserted: { first: row, count: 1 } }),
    cells: [...cleared, ...cells],
    notes: examples.length > 0 ? [`It takes the place of the examples ${names}.`] : [],
  };
}
