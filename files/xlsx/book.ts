/** A workbook held as an .xlsx file. The user's own sheets, charts and styles pass through untouched. */
import type { Element } from "@xmldom/xmldom";
import {
  addressOf,
  type Book,
  type CellChange,
  CHART_PREFIX,
  dataOf,
  HIDDEN,
  problemError,
  type SheetDescription,
} from "../../workbook";
import { chartXml, drawingXml } from "./chartXml";
import { childrenOf, insertXml, OFFICE_TYPE, Package } from "./package";
import { XlsxReader } from "./reader";
import { cellXml, sheetXml } from "./sheetXml";
import { BLANK_STYLES, StyleSheet } from "./styles";
import { BLANK_WORKBOOK, listSheet, recalculateOnOpening, setActiveTab, setPrintNames } from "./workbookPart";
import { elementsNamed, MAIN_NS } from "./xml";

const WORKBOOK_TYPE = `${OFFICE_TYPE}.spreadsheetml.sheet.main+xml`;

export class XlsxBook extends XlsxReader implements Book {
  static open(name: string, bytes: Uint8Array): XlsxBook {
    return new XlsxBook(name, Package.open(name, bytes));
  }

  static blank(): XlsxBook {
    const zip = Package.empty();
    zip.put("xl/workbook.xml", BLANK_WORKBOOK, WORKBOOK_TYPE);
    zip.relate("", "officeDocument", "xl/workbook.xml");
    return new XlsxBook("The workbook", zip);
  }

  /** A sheet is replaced whole here, so it must hold nothing of the user's: no cells, notes, pictures or charts. */
  async whyNotRedrawn(name: string, hasUserCells: boolean): Promise<string | undefined> {
    const isOurs = ({ kind, part }: { kind: string; part: string }): boolean =>
      kind === "printerSettings" ||
      (kind === "drawing" &&
        elementsNamed(this.zip.text(part), "cNvPr").every((shape) => shape.name?.startsWith(CHART_PREFIX)));
    const isAllOurs =
      !hasUserCells &&
      this.stored(name, HIDDEN.end, Infinity).length === 0 &&
      this.zip.relations(this.partOf(name)).every(isOurs);
    return isAllOurs ? undefined : "it has been added to";
  }

  async add(sheet: SheetDescription): Promise<void> {
    if (!this.zip.text(this.workbook).includes(MAIN_NS))
      throw problemError(
        'It is a Strict Open XML file, which can be read but not added to. Save it as "Excel Workbook".',
        this.fileName,
      );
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

  /** Each cell keeps its look. False, with nothing changed, unless all are in the file already and the sheet is not protected. */
  setCells(name: string, cells: CellChange[]): boolean {
    const isSet = this.zip.edit(this.partOf(name), (root) => {
      const all = childrenOf(childrenOf(root, "sheetData")[0]).flatMap((row) => childrenOf(row));
      const olds = cells.flatMap(
        ({ row, column }) => all.find((own) => own.getAttribute("r") === addressOf(row, column)) ?? [],
      );
      const hasFormula = olds.some((old) => childrenOf(old, "f").length > 0);
      if (olds.length < cells.length || hasFormula || childrenOf(root, "sheetProtection").length > 0) return false;
      for (const [i, old] of olds.entries()) {
        const [{ row, column, value }, parent] = [cells[i], old.parentNode as Element];
        insertXml(parent, cellXml(addressOf(row, column), Number(old.getAttribute("s")), value), old);
        parent.removeChild(old);
      }
      return true;
    });
    if (isSet) this.zip.edit(this.workbook, recalculateOnOpening);
    return isSet;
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
