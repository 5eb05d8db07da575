/** The cells of a sheet in an .xlsx file. */
import { type Cell, errorCell, numberCell, parseAddress } from "../../workbook";
import { unescapeCellText, visit } from "./xml";

/** The built-in number formats that change a value's meaning, by the runs of ids that they have. */
function builtInFormat(id: number): string {
  if (id === 9 || id === 10) return "0%";
  if ([20, 21, 45, 46, 47].includes(id)) return "[h]:mm";
  const isDate = (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 47) || (id >= 50 && id <= 58);
  return isDate ? "d" : "General";
}

/** The number format of each cell style. */
export function formatsIn(stylesXml: string): string[] {
  const custom = new Map<string, string>();
  const formats: string[] = [];
  let within = "";
  visit(stylesXml, {
    open(name, { numFmtId = "0", formatCode }) {
      if (name === "numFmts" || name === "cellXfs") within = name;
      else if (name === "numFmt" && within === "numFmts") custom.set(numFmtId, formatCode);
      else if (name === "xf" && within === "cellXfs")
        formats.push(custom.get(numFmtId) ?? builtInFormat(Number(numFmtId)));
    },
    close: (name) => void (name === within && (within = "")),
  });
  return formats;
}

export function sharedStringsIn(xml: string): string[] {
  const strings: string[] = [];
  let phonetic = false;
  visit(xml, {
    open(name) {
      if (name === "si") strings.push("");
      if (name === "rPh") phonetic = true;
    },
    close(name, text) {
      if (name === "t" && !phonetic) strings[strings.length - 1] += unescapeCellText(text);
      if (name === "rPh") phonetic = false;
    },
  });
  return strings;
}

export interface StoredCell {
  row: number;
  column: number;
  cell: Cell;
  /** Without its "=". */
  formula?: string;
}

const NOT_CALCULATED = {
  raw: "",
  text: "=",
  problem: "a formula that was never calculated (open and save the workbook in Excel)",
};

/** Calls `each` for every cell that is not blank, in reading order. */
export function visitCells(
  xml: string,
  strings: string[],
  formats: string[],
  each: (stored: StoredCell) => void,
): void {
  let [row, column, type, style] = [-1, -1, "n", 0];
  let value: string | undefined;
  let formula: string | undefined;
  const cellOf = (text: string): Cell => {
    if (type === "s") return strings[Number(text)] ?? "";
    if (type === "b") return text === "1" || text === "true";
    if (type === "e") return errorCell(text);
    if (type === "d") return { raw: text, text, problem: "a date or time" };
    if (type !== "n") return unescapeCellText(text);
    return text === ""
      ? formula === undefined
        ? ""
        : NOT_CALCULATED
      : numberCell(Number(text), formats[style] ?? "General");
  };
  visit(xml, {
    open(name, { r, t = "n", s = "0" }) {
      if (name === "row") [row, column] = [r ? Number(r) - 1 : row + 1, -1];
      else if (name === "c")
        [column, type, style, value, formula] = [
          r ? parseAddress(r).column : column + 1,
          t,
          Number(s),
          undefined,
          undefined,
        ];
    },
    close(name, text) {
      if (name === "v") value = text;
      else if (name === "t") value = (value ?? "") + text;
      else if (name === "f") formula = text;
      else if (name === "c" && (value || formula !== undefined))
        each({ row, column, formula, cell: value === undefined ? NOT_CALCULATED : cellOf(value) });
    },
  });
}
