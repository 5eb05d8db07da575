const { MAX_COLUMNS, MAX_ROWS, areaOf, contains } = require("./address");
const { addChart } = require("./chart");
const { calculate } = require("./formula");
const { ExcelError, isFlag, isText, oneOf, settable } = require("./members");
const { Range } = require("./range");

const [MAX_TEXT, MAX_FORMULA] = [32_767, 8192];
const EVERYTHING = { row: 0, column: 0, rows: MAX_ROWS, columns: MAX_COLUMNS };
let lastId = 0;

/** What Excel makes of text, whether it is typed or sent. */
function parsed(text) {
  if (text.length > (/^=/.test(text) ? MAX_FORMULA : MAX_TEXT))
    throw new ExcelError("InvalidArgument", "Too long for a cell");
  if (text.startsWith("'")) return { value: text.slice(1) };
  if (text.trim() !== "" && Number.isFinite(Number(text))) return { value: Number(text) };
  if (/^[=+-]./.test(text)) return { formula: text.startsWith("=") ? text : `=${text}` };
  if (/^#(N\/A|[A-Z/0]+!|NAME\?)$/.test(text)) return { value: text, isError: true };
  if (/^\d\d?[-/]\d\d?$/.test(text)) return { value: 46_024, format: "d-mmm" };
  if (/^[\d.]+%$/.test(text)) return { value: parseFloat(text) / 100, format: "0%" };
  return { value: /^(true|false)$/i.test(text) ? /^t/i.test(text) : text };
}

/** Members in lower case are what a user or a test does. Capitalised ones are what Office.js can reach. */
class Sheet {
  cells = new Map();
  formats = [];
  charts = [];
  /** By a filter, and by folding. */
  hiddenRows = [];
  foldedRows = new Set();
  pageBreaks = [];
  Id = `{sheet-${++lastId}}`;
  Protection = { Protected: false };

  constructor(book, name) {
    Object.assign(this, { book, Name: name });
    settable({ Gridlines: isFlag }, this);
    const print = (this.print = {});
    const footer = settable({ CenterFooter: isText });
    this.PageLayout = settable(
      { Orientation: oneOf("Portrait", "Landscape"), Zoom: Boolean },
      {
        HeadersFooters: { DefaultForAllPages: footer },
        SetPrintMargins: (unit, margins) => void Object.assign(print, { unit, margins }),
        SetPrintArea: (range) => void (print.area = range.area),
        SetPrintTitleRows: (rows) => void (print.titleRows = rows),
      },
    );
    this.HorizontalPageBreaks = {
      RemovePageBreaks: () => void (this.pageBreaks = []),
      Add: (range) => ({ at: this.pageBreaks.push(range.area.row) }),
    };
    const chartNamed = (key) =>
      this.charts.find(({ Name, Id }) => Name === key || Id === key) ?? this.book.notFound(key);
    this.Charts = {
      items: this.charts,
      Add: (...args) => addChart(this, ...args),
      GetItem: chartNamed,
      _GetItem: chartNamed,
    };
  }

  get AutoFilter() {
    return { IsDataFiltered: this.hiddenRows.length > 0 };
  }

  /** Cells and folds move down. Formulas that point at them do not follow, as they would in Excel. */
  insertRows(first, count) {
    this.checkUnprotected();
    const moved = (row) => (row >= first ? row + count : row);
    const cells = this.cellsIn().map((cell) => ({ ...cell, row: moved(cell.row) }));
    this.cells = new Map(cells.map((cell) => [cell.row * MAX_COLUMNS + cell.column, cell]));
    this.foldedRows = new Set([...this.foldedRows].map(moved));
    for (const format of this.formats) format.area = { ...format.area, row: moved(format.area.row) };
  }

  /** As `insertRows`, the other way. */
  deleteBlankRows(first, count) {
    for (let row = first; row < first + count; row++) this.foldedRows.delete(row);
    this.insertRows(first + count, -count);
  }

  checkUnprotected() {
    if (this.Protection.Protected) throw new ExcelError("AccessDenied");
  }

  cellAt = (row, column) => this.cells.get(row * MAX_COLUMNS + column);
  cellsIn(area = EVERYTHING) {
    const inside = [];
    for (const cell of this.cells.values()) if (contains(area, cell.row, cell.column)) inside.push(cell);
    return inside;
  }

  filledIn = (area) => this.cellsIn(area).filter(({ row, column }) => this.valueAt(row, column) !== "");

  valueAt(row, column) {
    const cell = this.cellAt(row, column);
    return cell?.formula ? (cell.result ?? calculate(cell.formula, this)) : (cell?.value ?? "");
  }

  /** `null` keeps the old value. */
  enter(row, column, given) {
    if (given === "") this.cells.delete(row * MAX_COLUMNS + column);
    if (given === "" || given === null) return;
    const { format, ...cell } = typeof given === "string" ? parsed(given) : { value: given };
    this.cells.set(row * MAX_COLUMNS + column, { row, column, ...cell });
    if (format) this.formats.push({ area: { row, column, rows: 1, columns: 1 }, name: "NumberFormat", value: format });
  }

  /** Types a value, or pastes rows of them. `{ formula, result }` stands for a formula that is not modelled. */
  type(address, content) {
    const { row, column } = areaOf(address);
    (Array.isArray(content) ? content : [[content]]).forEach((line, r) =>
      line.forEach((value, c) => {
        this.enter(row + r, column + c, value?.formula ?? value);
        if (value?.formula) this.cellAt(row + r, column + c).result = value.result;
      }),
    );
    this.book.onType();
    return this;
  }

  value = (address) => this.valueAt(areaOf(address).row, areaOf(address).column);

  /** The first row, counted from 1 as addresses are, that starts with a text. */
  rowOf(text, after = 0) {
    const rows = this.cellsIn().filter(({ row, column, value }) => column === 0 && value === text && row >= after);
    return rows.length > 0 ? Math.min(...rows.map(({ row }) => row)) + 1 : undefined;
  }

  row = (number, columns) => this.GetRangeByIndexes(number - 1, 0, 1, columns).Values[0];

  /** Everything that can be seen, as one text. */
  get text() {
    const visible = this.filledIn({ ...EVERYTHING, columns: 26 }).sort((a, b) => a.row - b.row || a.column - b.column);
    return visible.map(({ row, column }) => this.valueAt(row, column)).join("\n");
  }

  formatAt(address, wanted) {
    const { row, column } = areaOf(address);
    return this.formats.findLast(({ area, name }) => name === wanted && contains(area, row, column))?.value;
  }

  GetRange = (address) => new Range(this, address ? areaOf(address) : EVERYTHING);
  GetRangeByIndexes = (row, column, rows, columns) => new Range(this, { row, column, rows, columns });
  GetUsedRangeOrNullObject = () => new Range(this, EVERYTHING).GetUsedRangeOrNullObject();
  Activate = () => this.book.select(this, areaOf("A1"));
  Delete = () => this.book.remove(this);
}

module.exports = { Sheet };
