/** Headers that take several rows, and cells that are merged down several. */
import { range } from "../../../model";
import { type Cell, cellAt, isBlank, type SheetData, textOf } from "../../cells";
import { headerOf, headersIn, isCoordinate, QUANTITY_OF } from "./headers";

/** A merged cell's value stands for all of its rows. */
export function filledDown(sheet: SheetData): SheetData {
  const tall = (sheet.merges ?? []).filter(({ rows, row, column }) => rows > 1 && !isBlank(cellAt(sheet, row, column)));
  if (tall.length === 0) return sheet;
  const rows = sheet.rows.map((cells) => [...cells]);
  for (const { row, column, rows: count } of tall)
    for (let r = row + 1; r < Math.min(row + count, rows.length); r++)
      if (rows[r]?.some((cell) => !isBlank(cell))) rows[r][column] = cellAt(sheet, row, column);
  return { ...sheet, rows };
}

const isWords = (cell: Cell): boolean =>
  isBlank(cell) || (typeof cell === "string" && !/^[\s+\-−(]*[NSEW]?[\s.,]*\d/i.test(cell));

/** What may stand under a coordinate's header: a unit, a form or a part of it. */
const SUBHEADER =
  /^[([]?(|[-–]|°|º|'|′|"|″|''|[dms]|d+[.,]?[dms.,]*|deg\w*|grad|decimal.*|min\w*|se[ck]\w*|km|m[ei]\w*|nm|ft|feet|[NSEW]|[NE]\/[SW]|wgs ?84)\.?[)\]]?$/i;

/** An upper header covers the columns to its right for as long as only the lower row has any. */
function joined(upper: Cell[], lower: Cell[]): string[] {
  let over = "";
  return range(Math.max(upper.length, lower.length)).map((column) => {
    const [top, own] = [textOf(upper[column]), textOf(lower[column])];
    over = top || (own && over);
    if (/^[-–]$/.test(own) || (own !== "" && top.endsWith(`(${own})`))) return top;
    if (over === "" || own === "" || over === own) return own || over;
    const [whole, alone] = [`${over} ${own}`, headerOf(own, column)];
    const together = headerOf(whole, column);
    const isUnitOfIt = SUBHEADER.test(own) && top !== "";
    if (isUnitOfIt && /^\w/.test(own) && QUANTITY_OF[headerOf(over, column)?.role ?? "id"]) return `${over} (${own})`;
    // A header that only runs on from the left may not be meant for this column.
    if (top === "" && !SUBHEADER.test(own) && !alone && !together) return own;
    return alone && alone.role !== together?.role && !SUBHEADER.test(own) ? own : whole;
  });
}

/** A lone cell is a title, unless it stands over a column other than the first. */
function isUpperHeader(cells: Cell[]): boolean {
  const filled = [...cells.keys()].filter((column) => !isBlank(cells[column]));
  return (
    cells.every(isWords) &&
    filled.every((column) => textOf(cells[column]).length <= 40) &&
    (filled.length > 1 || (filled[0] > 0 && filled.length === 1))
  );
}

/** The text over each column, and the rows that are left for points. */
export function headerTexts(sheet: SheetData, headerRow: number, rows: number[]): { texts: string[]; rows: number[] } {
  const cells = (row: number): Cell[] => Array.from(sheet.rows[row] ?? [], (cell) => cell ?? "");
  const [top, above] = [cells(headerRow - 2), cells(headerRow - 1)];
  const [own, below] = [cells(headerRow), rows.length > 0 ? cells(rows[0]) : []];
  const under = headersIn(own)
    .filter(isCoordinate)
    .map(({ column }) => textOf(below[column]));
  const goesOn =
    below.length > 0 && below.every(isWords) && under.some(Boolean) && under.every((text) => SUBHEADER.test(text));
  const texts = isUpperHeader(above) ? joined(isUpperHeader(top) ? joined(top, above) : above, own) : own.map(textOf);
  return goesOn ? { texts: joined(texts, below), rows: rows.slice(1) } : { texts, rows };
}
