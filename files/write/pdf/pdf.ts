/** The decision brief and the crews' briefs as a PDF. They are the pages that the workbook prints. */
import {
  type AnyPlan,
  centreOf,
  cornersOf,
  figure,
  grown,
  heightOf,
  maxOf,
  range,
  type Rect,
  sumOf,
  widthOf,
} from "../../../model";
import {
  type Area,
  type Content,
  dataOf,
  describePrinted,
  isFormula,
  type PrintOptions,
  ROW_HEIGHT,
  type SheetData,
  type SheetDescription,
  type Style,
} from "../../../workbook";
import { drawChart } from "./chart";
import { Pen } from "./pen";

const PADDING = 3;
const LINE_SPACING = 1.2;

/** The briefs' formats have only a count of decimals. */
function shown(content: Content, { format = "General" }: Style): string {
  const value = isFormula(content) ? content.result : content;
  if (typeof value !== "number") return String(value);
  const digits = format.split(".")[1]?.length ?? 0;
  return format === "General"
    ? figure(value)
    : value.toLocaleString("en-US", { minimumFractionDigits: digits, maximumFractionDigits: digits });
}

/** A cell's text is made smaller until it fits, since nothing may be cut off. */
function write(pen: Pen, text: string, box: Rect, given: Style): void {
  const width = widthOf(box) - 2 * PADDING - 8 * (given.indent ?? 0);
  for (let size = given.size ?? 11; ; size *= 0.96) {
    const style = { ...given, size };
    const lines = pen.linesOf(text, style, width);
    if (lines.length > 1 && lines.length * LINE_SPACING * size > heightOf(box) && size > 3) continue;
    const x = { left: box.x1 - PADDING - width, center: centreOf(box).x, right: box.x1 - PADDING }[
      style.align ?? "left"
    ];
    for (const [i, line] of lines.entries())
      pen.text(line, { x, y: centreOf(box).y + (i - (lines.length - 1) / 2) * LINE_SPACING * size }, style);
    return;
  }
}

/** The rows from `first` up to `end`, as one page. */
function drawPage(pen: Pen, sheet: SheetDescription, data: SheetData, first: number, end: number): void {
  const meets = ({ row, rows }: Area): boolean => row < end && row + rows > first;
  const [styles, merges] = [sheet.styles.filter(({ area }) => meets(area)), sheet.merges.filter(meets)];
  const xOf = (column: number): number => sumOf(sheet.columnWidths.slice(0, column), Number);
  const columns = maxOf(sheet.merges.slice(0, 1), (area) => area.columns);
  pen.newPage(xOf(columns));
  for (let [row, y] = [first, 0]; row < end; y += sheet.rowHeights.get(row++) ?? ROW_HEIGHT) {
    const cells = range(columns).map((column) => {
      const holds = (area: Area): boolean =>
        row >= area.row && row < area.row + area.rows && column >= area.column && column < area.column + area.columns;
      const style: Style = Object.assign({}, ...styles.filter(({ area }) => holds(area)).map((own) => own.style));
      const box = { x0: xOf(column), x1: xOf(column + 1), y0: y, y1: y + (sheet.rowHeights.get(row) ?? ROW_HEIGHT) };
      return { style, box, text: shown(sheet.blocks[0].cells[row][column], style), merge: merges.find(holds) };
    });
    for (const { style, box } of cells) {
      if (style.fill) pen.fill(cornersOf(grown(box, 0.2)), style.fill);
      if (style.rule) pen.line(cornersOf(box).slice(2), style.rule, { width: 0.5 });
    }
    for (const [column, { style, box, text, merge }] of cells.entries()) {
      if (text === "") continue;
      // As in a sheet, text runs on over the blank cells to its right.
      const next = cells.findIndex((own, i) => i > column && own.text !== "");
      const x1 = merge
        ? xOf(merge.column + merge.columns)
        : (style.align ?? "left") === "left"
          ? xOf(next < 0 ? columns : next)
          : box.x1;
      if (merge && style.fill) pen.fill(cornersOf({ ...box, x1 }), style.fill);
      write(pen, text, { ...box, x1 }, style);
    }
    for (const chart of sheet.charts) if (chart.row === row) drawChart(pen, data, chart, y);
  }
}

export function briefsPdf(plan: AnyPlan, options: PrintOptions = {}): { bytes: Uint8Array; notes: string[] } {
  const sheets = describePrinted(plan, options);
  const pen = new Pen(sheets[0].name);
  for (const sheet of sheets) {
    const [data, starts] = [dataOf(sheet), [0, ...sheet.pageBreaks]];
    for (const [i, first] of starts.entries())
      drawPage(pen, sheet, data, first, starts[i + 1] ?? sheet.blocks[0].cells.length);
  }
  const bytes = pen.finished(`${options.whyStale ? "OUT OF DATE: " : ""}${sheets[0].name}`);
  return {
    bytes,
    notes: pen.lacksLetters
      ? ["The PDF's font lacks some letters, which it shows as ?. The workbook prints them."]
      : [],
  };
}
