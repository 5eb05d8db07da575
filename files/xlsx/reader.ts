/** Finds the sheets of an .xlsx file, and reads their cells. */
import { listed, messageOf } from "../../model";
import {
  type Cell,
  checkExtent,
  HEAD,
  kindOf,
  parseRange,
  ProblemError,
  problemError,
  rawOf,
  type SheetData,
  type SheetHead,
  type Value,
} from "../../workbook";
import type { Package } from "./package";
import { formatsIn, sharedStringsIn, type StoredCell, visitCells } from "./readSheet";
import { elementsNamed } from "./xml";

/** Ends a read that has all that it needs. */
const ENOUGH = new Error("enough");

export class XlsxReader {
  protected readonly workbook: string;
  protected shared?: { strings: string[]; formats: string[] };

  constructor(
    protected readonly fileName: string,
    protected readonly zip: Package,
  ) {
    this.workbook = this.guarded(() => zip.relations("").find(({ kind }) => kind === "officeDocument")?.part ?? "");
    if (
      !this.workbook.endsWith(".xml") ||
      this.guarded(() => elementsNamed(zip.text(this.workbook), "sheets")).length === 0
    )
      throw problemError("It is a zip file, but not an .xlsx workbook.", fileName);
  }

  private guarded<T>(read: () => T): T {
    try {
      return read();
    } catch (error) {
      throw error instanceof ProblemError ? error : problemError(`It is damaged: ${messageOf(error)}`, this.fileName);
    }
  }

  protected related(kind: string): string | undefined {
    return this.zip.relations(this.workbook).find((relation) => relation.kind === kind)?.part;
  }

  protected sheets(): { name: string; part: string }[] {
    const parts = new Map(this.zip.relations(this.workbook).map(({ id, part }) => [id, part]));
    return elementsNamed(this.zip.text(this.workbook), "sheet").map((sheet) => ({
      name: sheet.name,
      part: parts.get(Object.entries(sheet).find(([key]) => key.endsWith(":id"))?.[1] ?? "") ?? "",
    }));
  }

  protected partOf(name: string): string {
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

  protected stored(name: string, first: number, columns: number, rows = Infinity): Value[][] {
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
    const xml = this.zip.text(this.partOf(name));
    const merges = [...xml.matchAll(/<(?:\w+:)?mergeCell ref="([A-Z\d:]+)"/g)].map(([, range]) => parseRange(range));
    return { name, rows, merges, hasHiddenRows: /<(\w+:)?row [^>]*hidden="(1|true)"/.test(xml) };
  }

  async readStored(name: string, firstColumn: number, columns: number): Promise<Value[][]> {
    return this.stored(name, firstColumn, columns);
  }
}
