/** Lays a sheet out from top to bottom, and keeps charts and headings from being cut by the end of a printed page. */
import { maxOf, range, sumOf } from "../../model";
import { type Area, areaAt } from "../cells";
import type { ChartDraft, ChartSpec } from "../charts/draft";
import { type Content, ROW_HEIGHT, type Series, type SheetDescription, type Style } from "../description";
import { withoutFlags } from "../problems";
import { chunked, HEAD, HIDDEN, ledgerOf, linkTo, type Stamp } from "../record";
import { linesFor, textWidth } from "../textSize";
import { BAD, FAINT, SIGNS, STYLES } from "../theme";

/** A printed page's height over its width, inside the margins: the lesser of A4 and Letter, with a little to spare. */
const PAGE_SHAPE = { portrait: 1.27, landscape: 0.66, a4: 1.42 };
const MAX_ROW_HEIGHT = 409;
/** A table up to this long is not cut by the end of a page. */
const SHORT_TABLE_ROWS = 16;
/** A heading and the notes under it take at most so many rows. */
const OPENING_ROWS = 3;
/** A last page that would be less full than this, or start within a section, takes some of the page before it. */
const LEAST_FILL = 0.25;

export interface Column<T> {
  header: string;
  value(item: T): Content | null | undefined;
  /** Numbers have a format, and stand right. */
  format?: string;
  /** Text may run on over this many columns. */
  span?: number;
  /** Rows whose cell here starts with the sign of a miss are coloured. */
  flagsMisses?: boolean;
}

export class Page {
  readonly sheet: SheetDescription;
  readonly width: number;
  private readonly cells: Content[][] = [];
  private readonly chartCells: Content[][] = [];
  private pageHeight: number;
  /** Of the printed page, now and above each row. */
  private usedHeight = 0;
  private readonly usedAbove: number[] = [];
  private printedRows = Infinity;
  private lastHeading = 0;
  /** The rows that a printed page could start with and cut nothing: headings, and rows under a header that is repeated. */
  private readonly goodStarts: number[] = [];
  /** Those that are printed. Any others are only cleared when the sheet is drawn again. */
  readonly columns: number;

  constructor(name: string, columnWidths: number[], { landscape = false, printedColumns = Infinity } = {}) {
    this.columns = Math.min(printedColumns, columnWidths.length);
    this.width = sumOf(columnWidths.slice(0, printedColumns), Number);
    this.pageHeight = PAGE_SHAPE[landscape ? "landscape" : "portrait"] * this.width;
    this.sheet = {
      name,
      columnWidths,
      rowHeights: new Map(),
      blocks: [{ row: 0, column: 0, cells: this.cells }],
      styles: [],
      merges: [],
      validations: [],
      highlights: [],
      charts: [],
      pageBreaks: [],
      landscape,
      isAnswer: false,
    };
  }

  /** For a page that will be printed on A4 alone. */
  onA4(): this {
    this.pageHeight = PAGE_SHAPE.a4 * this.width;
    return this;
  }

  get nextRow(): number {
    return this.cells.length;
  }

  style(area: Area, style: Style): void {
    if (area.rows > 0) this.sheet.styles.push({ area, style });
  }

  /** Adds a row and returns its index. */
  add(contents: Content[] = [], height = ROW_HEIGHT): number {
    this.usedAbove.push(this.usedHeight);
    this.keepTogether(height);
    this.usedHeight += height;
    if (height !== ROW_HEIGHT) this.sheet.rowHeights.set(this.nextRow, height);
    return this.cells.push(this.sheet.columnWidths.map((_, column) => contents[column] ?? "")) - 1;
  }

  set(row: number, column: number, content: Content): void {
    this.cells[row][column] = content;
  }

  /** Starts a new printed page unless this much height fits on the present one. */
  keepTogether(height: number): void {
    if (this.usedHeight === 0 || this.usedHeight + height <= this.pageHeight) return;
    this.sheet.pageBreaks.push(this.nextRow);
    this.usedHeight = this.sheet.rowHeights.get(this.sheet.printedHeader ?? -1) ?? 0;
  }

  /** As `keepTogether`, but a heading just above, and its notes, go to the new page too. */
  private keepUnderHeading(height: number): void {
    const [first, breaks] = [this.lastHeading, this.sheet.pageBreaks];
    const isJustAbove = this.nextRow - first <= OPENING_ROWS && first > (breaks.at(-1) ?? 0);
    if (!isJustAbove || height <= this.room) return this.keepTogether(height);
    breaks.push(first);
    this.usedHeight -= this.usedAbove[first];
  }

  /** The height that is still free on the present printed page. */
  get room(): number {
    return this.pageHeight - this.usedHeight;
  }

  newPage(): void {
    this.keepTogether(Infinity);
  }

  /** Rows after this are not printed. */
  endPrinting(): void {
    this.printedRows = this.nextRow;
  }

  gap(): void {
    this.add([], 9);
  }

  /** Folds away the rows from `first` to the last one added. */
  foldFrom(first: number): void {
    (this.sheet.folded ??= { rows: [] }).rows.push({ first, count: this.nextRow - first });
    this.sheet.pageBreaks = this.sheet.pageBreaks.filter((row) => row < first);
    this.usedHeight = this.usedAbove[first];
  }

  /** Of a paragraph, in whole pixels. */
  heightOf(text: string, { size = 11, bold }: Style = {}, padding = 0): number {
    const lines = Math.max(1, Math.ceil((textWidth(text, size) * (bold ? 1.05 : 0.95)) / this.width));
    return Math.min(MAX_ROW_HEIGHT, Math.max(ROW_HEIGHT, 3 * Math.ceil((lines * size * 1.34 + padding) / 3)));
  }

  /** One cell across the page, as tall as its text needs. */
  paragraph(given: Content, style: Style = {}, padding = 0): number {
    const { columns } = this;
    const content = typeof given === "string" ? withoutFlags(given) : given;
    const row = this.add(
      [content],
      this.heightOf(String(typeof content === "object" ? content.result : content), style, padding),
    );
    this.sheet.merges.push(areaAt(row, 0, 1, columns));
    this.style(areaAt(row, 0, 1, columns), { wrap: true, align: "left", ...style });
    return row;
  }

  /** `following` is the height that must stay on the heading's page. */
  heading(text: string, following = 6 * ROW_HEIGHT): number {
    this.gap();
    this.keepTogether(21 + following);
    const row = (this.lastHeading = this.add([text], 21));
    this.goodStarts.push(row);
    this.style(areaAt(row, 0), STYLES.heading);
    return row;
  }

  /**
   * Returns the area of the table's body. Excel prints the header of a sheet's last table on every page. Any other table gets
   * its header again at the top of a page, unless it `isTypedIn`, since its rows may then be sorted.
   */
  table<T>(columns: Column<T>[], items: T[], { isLast = false, isTypedIn = false } = {}): Area {
    const spread = (cell: (column: Column<T>) => Content): Content[] =>
      columns.flatMap((column) => [cell(column), ...Array<Content>((column.span ?? 1) - 1).fill("")]);
    const starts = columns.map((_, i) => sumOf(columns.slice(0, i), ({ span = 1 }) => span));
    const headers = spread((column) => column.header);
    const lines = maxOf([...columns.entries()], ([i, { header, span }]) =>
      span ? 1 : linesFor(header, this.sheet.columnWidths[starts[i]]),
    );
    this.keepUnderHeading(ROW_HEIGHT * (lines + (items.length > SHORT_TABLE_ROWS ? 3 : items.length)) + 3);
    const addHeader = (): number => this.add(headers, ROW_HEIGHT * lines + 3);
    const header = addHeader();
    const headerRows = [header];
    if (isLast) this.sheet.printedHeader = header;
    if (isLast)
      this.goodStarts.push(
        ...range(items.length)
          .slice(SHORT_TABLE_ROWS)
          .map((i) => header + 1 + i),
      );
    for (const item of items) {
      if (!isLast && !isTypedIn && this.room < ROW_HEIGHT) headerRows.push(addHeader());
      this.add(spread((column) => column.value(item) ?? ""));
    }
    this.goodStarts.push(...headerRows.slice(1));
    const body = areaAt(header + 1, 0, this.nextRow - header - 1, headers.length);
    for (const row of headerRows) this.style(areaAt(row, 0, 1, headers.length), STYLES.header);
    this.style(body, { rule: FAINT });
    for (const [i, { format, span, flagsMisses }] of columns.entries()) {
      this.style(areaAt(header, starts[i], body.rows + 1), {
        align: format ? "right" : "left",
        ...(!format && columns[i - 1]?.format && { indent: 2 }),
      });
      if (span) this.style(areaAt(header, starts[i], body.rows + 1), { wrap: false });
      // A header that fills its cell would run into the one before it, which stands right.
      if (format && columns[i - 1]?.format)
        this.style(areaAt(header, starts[i], headerRows.length > 1 ? body.rows + 1 : 1), { divider: "#FFFFFF" });
      if (format) this.style({ ...body, column: starts[i], columns: 1 }, { format });
      if (flagsMisses && items.length > 0)
        this.sheet.highlights.push({ area: body, column: starts[i], sign: SIGNS.bad, ...BAD });
    }
    return body;
  }

  /** Puts a chart's data in the hidden columns, and leaves rows free for it. */
  chart({ series, ...chart }: ChartDraft): void {
    const rows = Math.ceil(chart.height / ROW_HEIGHT);
    this.keepUnderHeading(rows * ROW_HEIGHT);
    const placed = series
      .filter(({ points }) => points.length > 0)
      .map(({ points, ...look }): Series => {
        const x = areaAt(this.chartCells.length, HIDDEN.chart, points.length);
        for (const point of points) this.chartCells.push(point ? [point.x, point.y] : ["", ""]);
        return { ...look, x, y: { ...x, column: x.column + 1 } };
      });
    if (placed.length === 0) return;
    this.placeChart({ ...chart, series: placed }, this.nextRow, 0);
    for (let row = 0; row < rows; row++) this.add();
  }

  placeChart(chart: ChartSpec, row: number, column: number): void {
    this.sheet.charts.push({ ...chart, row, column });
  }

  /** Fills hidden columns from the top, and returns where. */
  hide(column: number, cells: Content[][]): Area {
    if (cells.length > 0) this.sheet.blocks.push({ row: 0, column, cells });
    return areaAt(0, column, cells.length, cells[0]?.length);
  }

  /** Below the sheet's head, which is read often. */
  store(column: number, text: string): void {
    this.sheet.blocks.push({ row: HEAD.rows, column, cells: chunked(text) });
  }

  /** Finishes a page that stands alone. */
  withChartData(): SheetDescription {
    this.hide(HIDDEN.chart, this.chartCells);
    return this.sheet;
  }

  /** Up to the last printed row. Excel allows about a thousand. */
  private pageBreaks(): number[] {
    const end = Math.min(this.nextRow, this.printedRows);
    const breaks = this.sheet.pageBreaks.filter((row) => row < end).slice(0, 1000);
    const fillFrom = (first: number): number =>
      sumOf(range(end - first), (i) => this.sheet.rowHeights.get(first + i) ?? ROW_HEIGHT) / this.pageHeight;
    // The first page is left whole, since it has the answer.
    const [before, last] = breaks.slice(-2);
    if (last === undefined || (fillFrom(last) >= LEAST_FILL && this.goodStarts.includes(last))) return breaks;
    const start = this.goodStarts.findLast((row) => row > before && row < last && fillFrom(row) >= LEAST_FILL);
    const isBetter = start !== undefined && fillFrom(start) <= 1 && fillFrom(before) - fillFrom(start) >= LEAST_FILL;
    return isBetter ? breaks.with(-1, start) : breaks;
  }

  /** Finishes a sheet that answers the sheet `owner`. */
  stamped(stamp: Stamp, owner: string): SheetDescription {
    this.hide(HIDDEN.mark, [[JSON.stringify(stamp), linkTo(owner)]]);
    this.store(HIDDEN.ledger, ledgerOf(this.cells));
    return {
      ...this.withChartData(),
      isAnswer: true,
      pageBreaks: this.pageBreaks(),
      hiddenColumns: { first: HIDDEN.mark, count: HIDDEN.end - HIDDEN.mark },
      printArea: areaAt(0, 0, Math.min(this.nextRow, this.printedRows), this.columns),
    };
  }
}
