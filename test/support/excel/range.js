const { MAX_COLUMNS, MAX_ROWS, contains, gridOf, overlap } = require("./address");
const { ExcelError, between, font, isColour, isFlag, isText, oneOf, settable } = require("./members");

class Range {
  constructor(sheet, area) {
    const { row, column, rows, columns } = area;
    const inSheet =
      row >= 0 && column >= 0 && rows > 0 && columns > 0 && row + rows <= MAX_ROWS && column + columns <= MAX_COLUMNS;
    if (!inSheet || !Object.values(area).every(Number.isInteger))
      throw new ExcelError("InvalidArgument", `No such range: ${JSON.stringify(area)}`);
    Object.assign(this, { sheet, area, RowIndex: row, ColumnIndex: column, RowCount: rows, ColumnCount: columns });
  }

  /** Records a change of looks, under a name such as "Font.Bold". */
  recorder(prefix = "") {
    return (name, value) => {
      this.sheet.checkUnprotected();
      this.sheet.formats.push({ area: this.area, name: prefix + name, value });
    };
  }

  get Values() {
    return gridOf(this.area, (row, column) => this.sheet.valueAt(row, column));
  }

  set Values(rows) {
    this.Formulas = rows;
  }

  get Formulas() {
    if (this.sheet.cellsIn(this.area).some(({ value }) => value?.length > 8221))
      throw new ExcelError("GeneralException", "A formula is too long to read");
    return gridOf(
      this.area,
      (row, column) => this.sheet.cellAt(row, column)?.formula ?? this.sheet.valueAt(row, column),
    );
  }

  set Formulas(rows) {
    this.sheet.checkUnprotected();
    if (this.isAnyOf(this.sheet.hiddenRows)) throw new ExcelError("FilteredRangeConflict");
    const { row, column } = this.area;
    for (const line of rows) this._ValidateArraySize(rows.length, line.length);
    rows.forEach((line, r) => line.forEach((value, c) => this.sheet.enter(row + r, column + c, value)));
  }

  _ValidateArraySize(rows, columns) {
    if (rows !== this.RowCount || columns !== this.ColumnCount)
      throw new ExcelError("InvalidArgument", "The array's size is not the range's");
  }

  // Office.js itself uses these two to send a large array in parts.
  GetRow = (index) => new Range(this.sheet, { ...this.area, row: this.RowIndex + index, rows: 1 });
  GetEntireRow = () => new Range(this.sheet, { ...this.area, column: 0, columns: MAX_COLUMNS });
  GetCell = (row, column) =>
    new Range(this.sheet, { row: this.RowIndex + row, column: this.ColumnIndex + column, rows: 1, columns: 1 });
  GetBoundingRect = (last) => new Range(this.sheet, { ...this.area, rows: last.RowIndex - this.RowIndex + 1 });

  get ValueTypes() {
    return gridOf(this.area, (row, column) => {
      const value = this.sheet.valueAt(row, column);
      if (this.sheet.cellAt(row, column)?.isError) return "Error";
      return value === "" ? "Empty" : { string: "String", number: "Double", boolean: "Boolean" }[typeof value];
    });
  }

  get NumberFormat() {
    const formats = this.sheet.formats.filter(({ name }) => name === "NumberFormat");
    return gridOf(
      this.area,
      (row, column) => formats.findLast(({ area }) => contains(area, row, column))?.value ?? "General",
    );
  }

  set NumberFormat(format) {
    this.recorder()("NumberFormat", format);
  }

  get RowHidden() {
    return this.isAnyOf([...this.sheet.hiddenRows, ...this.sheet.foldedRows]) ? null : false;
  }

  set RowHidden(hidden) {
    for (let r = 0; r < this.RowCount; r++) this.sheet.foldedRows[hidden ? "add" : "delete"](this.RowIndex + r);
  }

  isAnyOf = (rows) => rows.some((row) => contains(this.area, row, this.area.column));
  Group = (by) => this.recorder()("Group", by);

  Insert(shift) {
    if (shift !== "Down" || this.ColumnCount !== MAX_COLUMNS) throw new Error("Only whole rows can be inserted");
    this.sheet.insertRows(this.RowIndex, this.RowCount);
    return this;
  }

  set ColumnHidden(hidden) {
    this.recorder()("ColumnHidden", hidden);
  }

  get Format() {
    const border = (edge) => settable({ Style: oneOf("Continuous"), Color: isColour }, {}, this.recorder(`${edge}.`));
    const parts = {
      Font: font(this.recorder("Font.")),
      Fill: settable({ Color: isColour }, {}, this.recorder("Fill.")),
      Borders: { GetItem: border },
    };
    const checks = {
      ColumnWidth: between(0, 1340),
      RowHeight: between(0, 409),
      HorizontalAlignment: oneOf("Left", "Center", "Right"),
      VerticalAlignment: oneOf("Center"),
      IndentLevel: between(0, 250),
      WrapText: isFlag,
    };
    return settable(checks, parts, this.recorder());
  }

  get DataValidation() {
    const isRule = ({ list }) => !list || list.source.length <= 255;
    return settable(
      { Rule: isRule, ErrorAlert: ({ message }) => isText(message) },
      { Clear: () => this.dropFormats(/^Validation/) },
      this.recorder("Validation."),
    );
  }

  get ConditionalFormats() {
    const record = this.recorder("Conditional.");
    const custom = {
      Rule: settable({ Formula: isText }, {}, record),
      Format: { Font: font(record), Fill: settable({ Color: isColour }, {}, record) },
    };
    return {
      Add: () => ({ Id: String(this.sheet.formats.length), Custom: custom }),
      ClearAll: () => this.dropFormats(/^Conditional/),
    };
  }

  dropFormats(pattern) {
    this.sheet.checkUnprotected();
    const { row, column } = this.area;
    const inside = (area) => contains(this.area, area.row, area.column) && area.row >= row && area.column >= column;
    this.sheet.formats = this.sheet.formats.filter(({ name, area }) => !(pattern.test(name) && inside(area)));
  }

  Clear(what) {
    this.sheet.checkUnprotected();
    if (what === "Formats") this.dropFormats(/^(?!ColumnWidth|ColumnHidden|RowHeight|Merge|Validation)/);
    else if (what === "Contents")
      for (const cell of this.sheet.cellsIn(this.area)) this.sheet.enter(cell.row, cell.column, "");
    else throw new Error(`Clear(${what}) is not modelled`);
  }

  /** Merging keeps the first cell alone, and takes in any merged cells that it overlaps. */
  Merge() {
    if (this.sheet.book.selection.chart) throw new ExcelError("GeneralException", "A chart is selected");
    const merges = this.sheet.formats.filter(({ name, area }) => name === "Merge" && overlap(area, this.area));
    if (merges.some(({ area }) => JSON.stringify(area) !== JSON.stringify(this.area)))
      throw new Error("Merging over merged cells is not modelled");
    for (const { row, column } of this.sheet.cellsIn(this.area))
      if (row !== this.RowIndex || column !== this.ColumnIndex) this.sheet.enter(row, column, "");
    this.recorder()("Merge", true);
  }

  GetMergedAreasOrNullObject() {
    const cell = (row, column) => String.fromCharCode(65 + column) + (row + 1);
    const addresses = this.sheet.formats
      .filter(({ name, area }) => name === "Merge" && overlap(area, this.area))
      .map(
        ({ area: { row, column, rows, columns } }) =>
          `'${this.sheet.Name}'!${cell(row, column)}:${cell(row + rows - 1, column + columns - 1)}`,
      );
    if (addresses.length > 512) throw new ExcelError("GeneralException", "Too many merged areas");
    return addresses.length > 0 ? { Address: addresses.join(", ") } : null;
  }

  Unmerge() {
    this.dropFormats(/^Merge$/);
  }

  Select() {
    this.sheet.book.select(this.sheet, this.area);
  }

  GetUsedRangeOrNullObject() {
    const cells = this.sheet.cellsIn(this.area);
    if (cells.length === 0) return null;
    const span = (key) =>
      cells.reduce(([low, high], cell) => [Math.min(low, cell[key]), Math.max(high, cell[key])], [Infinity, 0]);
    const [[row, lastRow], [column, lastColumn]] = [span("row"), span("column")];
    return new Range(this.sheet, { row, column, rows: lastRow - row + 1, columns: lastColumn - column + 1 });
  }
}

module.exports = { Range };
