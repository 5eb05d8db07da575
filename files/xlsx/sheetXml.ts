/** A sheet's description as SpreadsheetML. The order of the elements is fixed by the format. */
import {
  absoluteRangeOf,
  addressOf,
  type Content,
  highlightFormula,
  isFormula,
  rangeOf,
  ROW_HEIGHT,
  type Run,
  type SheetDescription,
  type Style,
  type Validation,
} from "../../workbook";
import type { StyleSheet } from "./styles";
import { type Attributes, element, escapeCellText, escapeXml, MAIN_NS, RELATIONS_NS } from "./xml";

/** Widths are counted in digits of the default font, which are 7 pixels or 5.25 points wide. */
const POINTS_PER_DIGIT = 5.25;

export function cellXml(r: string, s: number | undefined, content: Content = ""): string {
  if (content === "") return s === undefined ? "" : element("c", { r, s });
  if (typeof content === "string")
    return element("c", { r, s, t: "inlineStr" }, `<is><t xml:space="preserve">${escapeCellText(content)}</t></is>`);
  const value = isFormula(content) ? content.result : content;
  const t = typeof value === "string" ? "str" : typeof value === "boolean" ? "b" : undefined;
  const formula = isFormula(content) && `<f>${escapeXml(content.formula.slice(1))}</f>`;
  return element(
    "c",
    { r, s, t },
    formula,
    `<v>${typeof value === "string" ? escapeCellText(value) : Number(value)}</v>`,
  );
}

/** Each styled cell's style number. Cells under the same areas share one, so few are worked out. */
function styleNumbers({ styles }: SheetDescription, styleSheet: StyleSheet): number[][] {
  const layers: string[][] = [];
  for (const [i, { area }] of styles.entries())
    for (let row = area.row; row < area.row + area.rows; row++)
      for (let column = area.column; column < area.column + area.columns; column++)
        (layers[row] ??= [])[column] = `${layers[row][column] ?? ""} ${i}`;
  const numbers = new Map<string, number>();
  const numberOf = (key: string): number => {
    const merged = (): Style =>
      Object.assign(
        {},
        ...key
          .trim()
          .split(" ")
          .map((i) => styles[Number(i)].style),
      ) as Style;
    return numbers.get(key) ?? (numbers.set(key, styleSheet.cellStyle(merged())).get(key) as number);
  };
  return layers.map((row) => row.map(numberOf));
}

/** The row or column after a fold carries its button. */
function foldOf(runs: Run[], index: number): Attributes {
  if (runs.some(({ first, count }) => index >= first && index < first + count)) return { hidden: 1, outlineLevel: 1 };
  return runs.some(({ first, count }) => index === first + count) ? { collapsed: 1 } : {};
}

function rowsXml(sheet: SheetDescription, styleSheet: StyleSheet): string[] {
  const styles = styleNumbers(sheet, styleSheet);
  const contents: Content[][] = [];
  for (const { row, column, cells } of sheet.blocks)
    cells.forEach((line, r) => line.forEach((content, c) => ((contents[row + r] ??= [])[column + c] = content)));
  return Array.from({ length: Math.max(contents.length, styles.length) }, (_, row) => {
    let cells = "";
    for (let column = 0; column < Math.max(contents[row]?.length ?? 0, styles[row]?.length ?? 0); column++)
      if (contents[row]?.[column] !== undefined || styles[row]?.[column] !== undefined)
        cells += cellXml(addressOf(row, column), styles[row]?.[column], contents[row]?.[column]);
    const ht = sheet.rowHeights.get(row) ?? (row < sheet.blocks[0].cells.length ? ROW_HEIGHT : undefined);
    return element("row", { r: row + 1, ht, customHeight: ht && 1, ...foldOf(sheet.folded?.rows ?? [], row) }, cells);
  });
}

function validationXml({ area, rule, message }: Validation): string {
  const [kind, formula]: [Attributes, string] =
    "choices" in rule
      ? [{ type: "list" }, `"${rule.choices.join(",")}"`]
      : "choicesIn" in rule
        ? [{ type: "list" }, absoluteRangeOf(rule.choicesIn)]
        : "above" in rule
          ? [{ type: "decimal", operator: "greaterThan" }, String(rule.above)]
          : [{ type: rule.whole ? "whole" : "decimal", operator: "greaterThanOrEqual" }, String(rule.atLeast)];
  const alert = { allowBlank: 1, showErrorMessage: 1, errorTitle: "Sweepgrid", error: message };
  return element(
    "dataValidation",
    { ...kind, ...alert, sqref: rangeOf(area) },
    element("formula1", {}, escapeXml(formula)),
  );
}

/** The format forbids an empty list. */
const listOf = (name: string, items: string[], more: Attributes = {}): string | false =>
  items.length > 0 && element(name, { count: items.length, ...more }, items);

export function sheetXml(sheet: SheetDescription, styleSheet: StyleSheet, drawingId?: string): string {
  const { columnWidths, hiddenColumns: hidden, merges, highlights, validations, pageBreaks, folded } = sheet;
  const columns = columnWidths.map((points, i) =>
    element("col", {
      min: i + 1,
      max: i + 1,
      width: points / POINTS_PER_DIGIT,
      customWidth: 1,
      ...foldOf(folded?.columns ? [folded.columns] : [], i),
      ...(hidden && i >= hidden.first && { hidden: 1 }),
    }),
  );
  // Excel refuses a file in which two ranges of columns overlap.
  if (hidden && hidden.first + hidden.count > columns.length)
    columns.push(
      element("col", {
        min: Math.max(hidden.first, columns.length) + 1,
        max: hidden.first + hidden.count,
        width: 9,
        hidden: 1,
        customWidth: 1,
      }),
    );
  const rules = highlights.map((highlight, i) => {
    const rule = { type: "expression", dxfId: styleSheet.highlightStyle(highlight), priority: i + 1 };
    const formula = element("formula", {}, escapeXml(highlightFormula(highlight).slice(1)));
    return element("conditionalFormatting", { sqref: rangeOf(highlight.area) }, element("cfRule", rule, formula));
  });
  return element(
    "worksheet",
    { xmlns: MAIN_NS, "xmlns:r": RELATIONS_NS },
    '<sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>',
    '<sheetViews><sheetView showGridLines="0" workbookViewId="0"/></sheetViews>',
    element("sheetFormatPr", {
      defaultRowHeight: ROW_HEIGHT,
      outlineLevelRow: folded && 1,
      outlineLevelCol: folded?.columns && 1,
    }),
    columns.length > 0 && element("cols", {}, columns),
    element("sheetData", {}, rowsXml(sheet, styleSheet)),
    listOf(
      "mergeCells",
      merges.map((area) => element("mergeCell", { ref: rangeOf(area) })),
    ),
    rules,
    listOf("dataValidations", validations.map(validationXml)),
    element("pageMargins", { left: 0.4, right: 0.4, top: 0.5, bottom: 0.6, header: 0.3, footer: 0.3 }),
    element("pageSetup", { fitToHeight: 0, orientation: sheet.landscape ? "landscape" : "portrait" }),
    element("headerFooter", {}, element("oddFooter", {}, escapeXml("&C&A, page &P of &N"))),
    listOf(
      "rowBreaks",
      pageBreaks.map((id) => element("brk", { id, max: 16_383, man: 1 })),
      { manualBreakCount: pageBreaks.length },
    ),
    drawingId && element("drawing", { "r:id": drawingId }),
  );
}
