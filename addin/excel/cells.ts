/** A sheet's description as steps for Office.js. The .xlsx writer draws the same description. */
import {
  absoluteRangeOf,
  type Area,
  areaAt,
  areaOfBlock,
  type Block,
  columnName,
  type Content,
  highlightFormula,
  isFormula,
  ROW_HEIGHT,
  type Rule,
  type SheetDescription,
  type Style,
} from "../../workbook";

/** Something to do to a sheet, and about how many characters of a request it takes. */
export interface Step {
  size: number;
  apply(sheet: Excel.Worksheet): void;
}

const ACTION_SIZE = 1500;
const PART_SIZE = 500_000;

export const step = (apply: Step["apply"], size = ACTION_SIZE): Step => ({ size, apply });

export const rangeAt = (sheet: Excel.Worksheet, { row, column, rows, columns }: Area): Excel.Range =>
  sheet.getRangeByIndexes(row, column, rows, columns);

/** Excel reads what it is sent as if it were typed. An apostrophe keeps "007", "1-2" and "=1+1" as they are. */
const typed = (content: Content): unknown =>
  isFormula(content) ? content.formula : typeof content === "string" && content !== "" ? `'${content}` : content;

export function* valueSteps(block: Block): Generator<Step> {
  let [rows, size, first]: [unknown[][], number, number] = [[], 0, block.row];
  for (const [i, line] of block.cells.entries()) {
    rows.push(line.map(typed));
    size += JSON.stringify(rows[rows.length - 1]).length;
    if (size < PART_SIZE && i < block.cells.length - 1) continue;
    const [area, formulas] = [{ ...areaOfBlock(block), row: first, rows: rows.length }, rows];
    yield step((sheet) => (rangeAt(sheet, area).formulas = formulas), size);
    [first, rows, size] = [first + rows.length, [], 0];
  }
}

const ALIGNMENTS = { left: "Left", center: "Center", right: "Right" } as const;

function applyStyle(
  range: Excel.Range,
  area: Area,
  { bold, size, colour, fill, align, indent, wrap, format, rule }: Style,
): void {
  const look = range.format;
  if (bold !== undefined) look.font.bold = bold;
  if (size) look.font.size = size;
  if (colour) look.font.color = colour;
  if (fill) look.fill.color = fill;
  if (align) look.horizontalAlignment = ALIGNMENTS[align];
  if (indent && Office.context.requirements.isSetSupported("ExcelApi", "1.9")) look.indentLevel = 1;
  if (wrap !== undefined) look.wrapText = wrap;
  // One value stands for the whole range.
  if (format) range.numberFormat = format as unknown as string[][];
  if (rule)
    for (const edge of area.rows > 1 ? (["EdgeBottom", "InsideHorizontal"] as const) : (["EdgeBottom"] as const))
      Object.assign(look.borders.getItem(edge), { style: "Continuous", color: rule });
}

function validationRule(rule: Rule): Excel.DataValidationRule {
  if ("choices" in rule) return { list: { inCellDropDown: true, source: rule.choices.join() } };
  if ("choicesIn" in rule) return { list: { inCellDropDown: true, source: `=${absoluteRangeOf(rule.choicesIn)}` } };
  if ("above" in rule) return { decimal: { operator: "GreaterThan", formula1: rule.above } };
  return { [rule.whole ? "wholeNumber" : "decimal"]: { operator: "GreaterThanOrEqualTo", formula1: rule.atLeast } };
}

const hiddenRange = (
  sheet: Excel.Worksheet,
  { first, count }: NonNullable<SheetDescription["hiddenColumns"]>,
): Excel.Range => sheet.getRange(`${columnName(first)}:${columnName(first + count - 1)}`);

export const clearingStep = ({ columnWidths, hiddenColumns }: SheetDescription, rows: number): Step =>
  step((sheet) => {
    const range = rangeAt(sheet, areaAt(0, 0, rows, columnWidths.length));
    range.unmerge();
    range.conditionalFormats.clearAll();
    range.dataValidation.clear();
    range.clear("All");
    range.format.rowHeight = ROW_HEIGHT;
    if (hiddenColumns) hiddenRange(sheet, hiddenColumns).clear("All");
  });

export function formatSteps(description: SheetDescription): Step[] {
  const { blocks, columnWidths, rowHeights, styles, merges, validations, highlights, hiddenColumns } = description;
  return [
    step((sheet) => {
      const { format } = rangeAt(sheet, areaOfBlock(blocks[0]));
      Object.assign(format, { rowHeight: ROW_HEIGHT, verticalAlignment: "Center" });
      Object.assign(format.font, { name: "Calibri", size: 11 });
      sheet.showGridlines = false;
      if (hiddenColumns) hiddenRange(sheet, hiddenColumns).columnHidden = true;
    }),
    ...columnWidths.map((width, column) =>
      step((sheet) => (rangeAt(sheet, areaAt(0, column)).format.columnWidth = width)),
    ),
    ...merges.map((area) => step((sheet) => rangeAt(sheet, area).merge())),
    ...styles.map(({ area, style }) => step((sheet) => applyStyle(rangeAt(sheet, area), area, style))),
    ...[...rowHeights].map(([row, height]) =>
      step((sheet) => (rangeAt(sheet, areaAt(row, 0)).format.rowHeight = height)),
    ),
    ...validations.map(({ area, rule, message }) =>
      step((sheet) => {
        const { dataValidation } = rangeAt(sheet, area);
        dataValidation.rule = validationRule(rule);
        dataValidation.errorAlert = { showAlert: true, style: "Stop", title: "Sweepgrid", message };
      }),
    ),
    ...highlights.map((highlight) =>
      step((sheet) => {
        const { custom } = rangeAt(sheet, highlight.area).conditionalFormats.add("Custom");
        custom.rule.formula = highlightFormula(highlight);
        custom.format.font.color = highlight.colour;
        custom.format.fill.color = highlight.fill;
      }),
    ),
  ];
}

/** Needs ExcelApi 1.9. */
export function setUpPrinting(
  sheet: Excel.Worksheet,
  { printArea, printedHeader, pageBreaks, landscape }: SheetDescription,
): void {
  const layout = sheet.pageLayout;
  layout.orientation = landscape ? "Landscape" : "Portrait";
  layout.setPrintMargins("Inches", { left: 0.5, right: 0.5, top: 0.5, bottom: 0.6, header: 0.3, footer: 0.3 });
  layout.headersFooters.defaultForAllPages.centerFooter = "&A, page &P of &N";
  if (printArea) layout.setPrintArea(rangeAt(sheet, printArea));
  if (printedHeader !== undefined) layout.setPrintTitleRows(`${printedHeader + 1}:${printedHeader + 1}`);
  sheet.horizontalPageBreaks.removePageBreaks();
  for (const row of pageBreaks) sheet.horizontalPageBreaks.add(rangeAt(sheet, areaAt(row, 0)));
  // No count is given for the height, so that it takes as many pages as it needs.
  layout.zoom = { horizontalFitToPages: 1, verticalFitToPages: 0 };
}
