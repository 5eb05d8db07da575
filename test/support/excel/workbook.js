const { areaOf } = require("./address");
const { ExcelError } = require("./members");
const { Range } = require("./range");
const { Sheet } = require("./sheet");

const prefix = (name) => `'${name.replaceAll("'", "''")}'!`;

/** Members in lower case are what a user or a test does. Capitalised ones are what Office.js can reach. */
class Workbook {
  sheets = [];
  settings = new Map();
  structureProtected = false;
  onSelect = () => {};
  onType = () => {};

  constructor() {
    this.selection = { sheet: this.add("Sheet1"), area: areaOf("A1") };
    this.Worksheets = {
      items: this.sheets,
      Add: (name) => this.add(name),
      GetItem: (key) => this.sheet(key),
      _RegisterDataChangedEvent() {},
      GetActiveWorksheet: () => this.selection.sheet,
    };
    const setting = (Key) =>
      this.settings.has(Key) && { Key, Value: this.settings.get(Key), Delete: () => void this.settings.delete(Key) };
    const { settings } = this;
    this.Settings = {
      get items() {
        return [...settings.keys()].map(setting);
      },
      Add: (key, value) => this.settings.set(key, value) && setting(key),
      GetItem: (key) => setting(key) || this.notFound(key),
    };
  }

  GetActiveCell = () => this.GetSelectedRange().GetCell(0, 0);
  GetSelectedRange = () => new Range(this.selection.sheet, this.selection.area);

  notFound(key) {
    throw new ExcelError("ItemNotFound", `There is no ${key}`);
  }

  find = (key) => this.sheets.find(({ Name, Id }) => Name.toLowerCase() === key.toLowerCase() || Id === key);
  sheet = (key) => this.find(key) ?? this.notFound(key);

  get names() {
    return this.sheets.map(({ Name }) => Name);
  }

  add(name) {
    if (this.structureProtected) throw new ExcelError("AccessDenied");
    if (this.find(name)) throw new ExcelError("ItemAlreadyExists");
    if (!/^[^\\/?*:[\]]{1,31}$/.test(name) || /^'|'$/.test(name))
      throw new ExcelError("InvalidArgument", `No sheet can be named ${name}`);
    return this.sheets[this.sheets.push(new Sheet(this, name)) - 1];
  }

  select(sheet, area) {
    this.selection = { sheet, area };
    this.onSelect();
  }

  goTo(name, address = "A1") {
    this.select(this.sheet(name), areaOf(address));
    return this.sheet(name);
  }

  repoint(from, to) {
    for (const cell of this.sheets.flatMap((sheet) => sheet.cellsIn()))
      cell.formula &&= cell.formula.replaceAll(prefix(from), () => to);
  }

  rename(from, to) {
    this.repoint(from, prefix(to));
    this.sheet(from).Name = to;
  }

  remove(sheet) {
    this.repoint(sheet.Name, "#REF!");
    this.sheets.splice(this.sheets.indexOf(sheet), 1);
    if (this.selection.sheet === sheet) this.goTo(this.sheets[0].Name);
  }

  copy(name) {
    const { cells, formats } = this.sheet(name);
    return Object.assign(this.add(`${name} (2)`), structuredClone({ cells, formats }));
  }
}

module.exports = { Workbook };
