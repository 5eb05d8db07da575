/** A workbook held as an .xlsx file. The user's own sheets, charts and styles pass through untouched. */
import { messageOf } from "../../planner/errors";
import { listed } from "../../planner/words";
import { type Book, kindOf, type SheetHead } from "../book";
import { type Cell, rawOf, type SheetData, type Value } from "../cells";
import { CHART_PREFIX, dataOf, type SheetDescription } from "../description";
import { checkExtent, ProblemError, problemError } from "../problems";
import { HEAD, HIDDEN } from "../record";
import { chartXml, drawingXml } from "./chartXml";
import { OFFICE_TYPE, Package } from "./package";
import { formatsIn, sharedStringsIn, type StoredCell, visitCells } from "./readSheet";
import { sheetXml } from "./sheetXml";
import { BLANK_STYLES, StyleSheet } from "./styles";
import { BLANK_WORKBOOK, listSheet, recalculateOnOpening, setActiveTab, setPrintNames } from "./workbookPart";
import { elementsNamed } from "./xml";

const WORKBOOK_TYPE = `${OFFICE_TYPE}.spreadsheetml.sheet.main+xml`;

/** Ends a read that has all that it needs. */
const ENOUGH = new Error("enough");

export class XlsxBook implements Book {
  private readonly workbook: string;
  private shared?: { strings: string[]; formats: string[] };

  constructor(
    private readonly fileName: string,
    private readonly zip: Package,
  ) {
    this.workbook = this.guarded(() => zip.relations("").find(({ kind }) => kind === "officeDocument")?.part ?? "");
    if (
      !this.workbook.endsWith(".xml") ||
      this.guarded(() => elementsNamed(zip.text(this.workbook), "sheets")).length === 0
    )
      throw problemError("It is a zip file, but not an .xlsx workbook.", fileName);
  }

  static open(name: string, bytes: Uint8Array): XlsxBook {
    return new XlsxBook(name, Package.open(name, bytes));
  }

  static blank(): XlsxBook {
    const zip = Package.empty();
    zip.put("xl/workbook.xml", BLANK_WORKBOOK, WORKBOOK_TYPE);
    zip.relate("", "officeDocument", "xl/workbook.xml");
    return new XlsxBook("The workbook", zip);
  }

  private guarded<T>(read: () => T): T {
    try {
      return read();
    } catch (error) {
      throw error instanceof ProblemError ? error : problemError(`It is damaged: ${messageOf(error)}`, this.fileName);
    }
  }

  private related(kind: string): string | undefined {
    return this.zip.relations(this.workbook).find((relation) => relation.kind === kind)?.part;
  }

  private sheets(): { name: string; part: string }[] {
    const parts = new Map(this.zip.relations(this.workbook).map(({ id, part }) => [id, part]));
    return elementsNamed(this.zip.text(this.workbook), "sheet").map((sheet) => ({
      name: sheet.name,
      part: parts.get(Object.entries(sheet).find(([key]) => key.endsWith(":id"))?.[1] ?? "") ?? "",
    }));
  }

  private partOf(name: string): string {
    return this.sheets().find((sheet) => sheet.name === name)?.part ?? "";
  }

  /** A sheet's name as the workbook spells it. With none given, the active sheet's. */
  sheetNamed(wanted?: string): string {
    const [view] = elementsNamed(this.zip.text(this.workbook), "workbookView");
    const names = this.sheets().map(({ name }) => name);
    const found =
      wanted === undefined
        ? (names[Number(view?.activeTab ?? 0)] ?? names[0])
        : names.find((name) => name.toLowerCase() === wanted.toLowerCase());
    if (found === undefined)
      throw problemError(`It has no sheet "${wanted ?? ""}". Its sheets are ${listed(names, 30)}.`, this.fileName);
    return found;
  }

  private eachCell(name: string, each: (stored: StoredCell) => void): void {
    this.guarded(() => {
      const [strings, styles] = ["sharedStrings", "styles"].map((kind) => this.zip.text(this.related(kind) ?? ""));
      this.shared ??= { strings: strings ? sharedStringsIn(strings) : [], formats: styles ? formatsIn(styles) : [] };
      try {
        visitCells(this.zip.text(this.partOf(name)), this.shared.strings, this.shared.formats, each);
      } catch (error) {
        if (error !== ENOUGH) throw error;
      }
    });
  }

  private stored(name: string, first: number, columns: number, rows = Infinity): Value[][] {
    const values: Value[][] = [];
    this.eachCell(name, ({ row, column, cell, formula }) => {
      if (row >= rows) throw ENOUGH;
      if (column >= first && column < first + columns)
        (values[row] ??= [])[column - first] = formula === undefined ? rawOf(cell) : `=${formula}`;
    });
    return values;
  }

  async heads(): Promise<SheetHead[]> {
    return this.sheets().map(({ name, part }) => ({
      name,
      isProtected: /<(\w+:)?sheetProtection[^>]* sheet="(1|true)"/.test(this.zip.text(part)),
      ...kindOf(this.stored(name, 0, HEAD.columns, HEAD.rows)),
    }));
  }

  async read(name: string): Promise<SheetData> {
    const rows: Cell[][] = [];
    this.eachCell(name, ({ row, column, cell }) => {
      if (cell === "") return;
      checkExtent(name, row + 1, column + 1);
      (rows[row] ??= [])[column] = cell;
    });
    return { name, rows, hasHiddenRows: /<(\w+:)?row [^>]*hidden="(1|true)"/.test(this.zip.text(this.partOf(name))) };
  }

  async readStored(name: string, firstColumn: number, columns: number): Promise<Value[][]> {
    return this.stored(name, firstColumn, columns);
  }

  /** A sheet is replaced whole here, so it must hold nothing of the user's: no cells, notes, pictures or charts. */
  canRedraw(name: string, hasUserCells: boolean): boolean {
    const isOurs = ({ kind, part }: { kind: string; part: string }): boolean =>
      kind === "printerSettings" ||
      (kind === "drawing" &&
        elementsNamed(this.zip.text(part), "cNvPr").every((shape) => shape.name?.startsWith(CHART_PREFIX)));
    return (
      !hasUserCells &&
      this.stored(name, HIDDEN.end, Infinity).length === 0 &&
      this.zip.relations(this.partOf(name)).every(isOurs)
    );
  }

  async add(sheet: SheetDescription): Promise<void> {
    if (
      elementsNamed(this.zip.text(this.workbook), "workbookProtection").some(({ lockStructure }) =>
        /1|true/.test(lockStructure),
      )
    )
      throw problemError(
        "The workbook is protected, so no sheet can be added. Unprotect it on the Review tab.",
        this.fileName,
      );
    const part = this.zip.freePart("xl/worksheets/sheet");
    this.zip.put(part, "", "");
    const id = this.zip.relate(this.workbook, "worksheet", part);
    this.zip.edit(this.workbook, (root) => listSheet(root, sheet.name, id));
    this.draw(part, sheet);
  }

  async redraw(sheet: SheetDescription): Promise<void> {
    const part = this.partOf(sheet.name);
    for (const relation of this.zip.relations(part)) this.zip.unrelate(part, relation);
    // The chain lists every cell that has a formula. Excel builds it again.
    for (const relation of this.zip.relations(this.workbook))
      if (relation.kind === "calcChain") this.zip.unrelate(this.workbook, relation);
    this.zip.edit(this.workbook, recalculateOnOpening);
    this.draw(part, sheet);
  }

  private drawCharts(part: string, sheet: SheetDescription): string {
    const { zip } = this;
    const [drawing, data] = [zip.freePart("xl/drawings/drawing"), dataOf(sheet)];
    const ids = sheet.charts.map((chart) => {
      const chartPart = zip.freePart("xl/charts/chart");
      zip.put(chartPart, chartXml(data, chart), `${OFFICE_TYPE}.drawingml.chart+xml`);
      return zip.relate(drawing, "chart", chartPart);
    });
    zip.put(drawing, drawingXml(sheet.charts, ids), `${OFFICE_TYPE}.drawing+xml`);
    return zip.relate(part, "drawing", drawing);
  }

  private draw(part: string, sheet: SheetDescription): void {
    const { zip } = this;
    if (!this.related("styles")) {
      zip.put("xl/styles.xml", BLANK_STYLES, `${OFFICE_TYPE}.spreadsheetml.styles+xml`);
      zip.relate(this.workbook, "styles", "xl/styles.xml");
    }
    const drawingId = sheet.charts.length > 0 ? this.drawCharts(part, sheet) : undefined;
    const xml = zip.edit(this.related("styles") ?? "", (root) => sheetXml(sheet, new StyleSheet(root), drawingId));
    zip.put(part, xml, `${OFFICE_TYPE}.spreadsheetml.worksheet+xml`);
    zip.edit(this.workbook, (root) =>
      setPrintNames(
        root,
        this.sheets().findIndex(({ name }) => name === sheet.name),
        sheet,
      ),
    );
    this.shared = undefined;
  }

  async activate(name: string): Promise<void> {
    // Two selected tabs would open as a group, where typing changes both.
    for (const sheet of this.sheets())
      this.zip.replaceText(sheet.part, /(<(?:\w+:)?sheetView\b[^>]*?) tabSelected="\w+"/, "$1");
    this.zip.replaceText(this.partOf(name), /<(?:\w+:)?sheetView\b/, '$& tabSelected="1"');
    this.zip.edit(this.workbook, (root) =>
      setActiveTab(
        root,
        this.sheets().findIndex((sheet) => sheet.name === name),
      ),
    );
  }

  /** Excel opens an .xlsm file only if it says that it is one. */
  saved(withMacros = false): Uint8Array {
    this.zip.setType(
      this.workbook,
      withMacros ? "application/vnd.ms-excel.sheet.macroEnabled.main+xml" : WORKBOOK_TYPE,
    );
    return this.zip.zipped();
  }

  get hasMacros(): boolean {
    return this.related("vbaProject") !== undefined;
  }
}
