/** A sheet's formats and print settings as looks. The .xlsx writer draws the same description. */
import {
  absoluteRangeOf,
  type Area,
  areaAt,
  areaOfBlock,
  highlightFormula,
  ROW_HEIGHT,
  type Rule,
  type Run,
  type SheetDescription,
  type Style,
} from "../../workbook";
import { supports } from "./batch";
import { hiddenRange, rangeAt, rowsAt } from "./cells";
import { look, type Look } from "./looks";

const ALIGNMENTS = { left: "Left", center: "Center", right: "Right" } as const;

const at =
  (area: Area): ((sheet: Excel.Worksheet) => Excel.Range) =>
  (sheet) =>
    rangeAt(sheet, area);
const whole = (sheet: Excel.Worksheet): Excel.Worksheet => sheet;

const line =
  (edge: "EdgeBottom" | "InsideHorizontal" | "EdgeLeft", color: string) =>
  (range: Excel.Range): unknown =>
    Object.assign(range.format.borders.getItem(edge), { style: "Continuous", color });

function styleLook(area: Area, { bold, size, colour, fill, align, indent, wrap, format, rule, divider }: Style): Look {
  return look(
    "cell formats",
    at(area),
    bold !== undefined && ((range) => (range.format.font.bold = bold)),
    size && ((range) => (range.format.font.size = size)),
    colour && ((range) => (range.format.font.color = colour)),
    fill && ((range) => (range.format.fill.color = fill)),
    align && ((range) => (range.format.horizontalAlignment = ALIGNMENTS[align])),
    indent && supports("1.9") && ((range) => (range.format.indentLevel = indent)),
    wrap !== undefined && ((range) => (range.format.wrapText = wrap)),
    // One value stands for the whole range.
    format && ((range) => (range.numberFormat = format as unknown as string[][])),
    rule && line("EdgeBottom", rule),
    rule && area.rows > 1 && line("InsideHorizontal", rule),
    divider && line("EdgeLeft", divider),
  );
}

function validationRule(rule: Rule): Excel.DataValidationRule {
  if ("choices" in rule) return { list: { inCellDropDown: true, source: rule.choices.join() } };
  if ("choicesIn" in rule) return { list: { inCellDropDown: true, source: `=${absoluteRangeOf(rule.choicesIn)}` } };
  if ("above" in rule) return { decimal: { operator: "GreaterThan", formula1: rule.above } };
  return { [rule.whole ? "wholeNumber" : "decimal"]: { operator: "GreaterThanOrEqualTo", formula1: rule.atLeast } };
}

/** Takes the old formats from a sheet's first rows. */
export const clearingLooks = ({ columnWidths }: SheetDescription, rows: number): Look[] => [
  // Excel refuses to merge cells while a chart is selected.
  look("", at(areaAt(0, 0)), (range) => range.select()),
  look(
    "clearing of old formats",
    at(areaAt(0, 0, rows, columnWidths.length)),
    (range) => range.conditionalFormats.clearAll(),
    (range) => range.dataValidation.clear(),
    (range) => range.clear("Formats"),
    (range) => (range.format.rowHeight = ROW_HEIGHT),
  ),
];

export function formatLooks(description: SheetDescription): Look[] {
  const { blocks, columnWidths, rowHeights, styles, merges, validations, highlights, hiddenColumns } = description;
  return [
    look(
      "cell formats",
      (sheet) => rangeAt(sheet, areaOfBlock(blocks[0])).format,
      (format) => (format.rowHeight = ROW_HEIGHT),
      (format) => (format.verticalAlignment = "Center"),
      (format) => (format.font.name = "Calibri"),
      (format) => (format.font.size = 11),
    ),
    look("hiding of gridlines", whole, (sheet) => (sheet.showGridlines = false)),
    look(
      "hiding of columns",
      whole,
      hiddenColumns && ((sheet) => (hiddenRange(sheet, hiddenColumns).columnHidden = true)),
    ),
    ...columnWidths.map((width, column) =>
      look("column widths", at(areaAt(0, column)), (range) => (range.format.columnWidth = width)),
    ),
    ...merges.map((area) => look("merged cells", at(area), (range) => range.merge())),
    ...styles.map(({ area, style }) => styleLook(area, style)),
    ...[...rowHeights].map(([row, height]) =>
      look("row heights", at(areaAt(row, 0)), (range) => (range.format.rowHeight = height)),
    ),
    ...validations.map(({ area, rule, message }) =>
      look(
        "checks on input",
        (sheet) => rangeAt(sheet, area).dataValidation,

        (check) => (check.rule = validationRule(rule)),
        (check) => (check.errorAlert = { showAlert: true, style: "Stop", title: "Sweepgrid", message }),
      ),
    ),
    ...highlights.map((highlight) =>
      look("highlights", at(highlight.area), (range) => {
        const { custom } = range.conditionalFormats.add("Custom");
        custom.rule.formula = highlightFormula(highlight);
        custom.format.font.color = highlight.colour;
        custom.format.fill.color = highlight.fill;
      }),
    ),
    ...(supports("1.10") ? foldLooks(description) : []),
    ...(supports("1.9") ? [printLook(description)] : []),
  ];
}

/** One call does both, so that nothing is hidden that has no button to show it. */
const foldLooks = ({ folded }: SheetDescription): Look[] => [
  ...(folded?.rows ?? []).map((rows) =>
    look(
      "folding",
      (sheet) => rowsAt(sheet, rows),
      (range) => {
        range.group("ByRows");
        range.rowHidden = true;
      },
    ),
  ),
  look(
    "folding",
    whole,
    folded?.columns &&
      ((sheet) => {
        const range = hiddenRange(sheet, folded.columns as Run);
        range.group("ByColumns");
        range.columnHidden = true;
      }),
  ),
];

const printLook = ({ printArea, printedHeader, pageBreaks, landscape }: SheetDescription): Look =>
  look(
    "print settings",
    whole,
    ({ pageLayout }) => (pageLayout.orientation = landscape ? "Landscape" : "Portrait"),
    ({ pageLayout }) =>
      pageLayout.setPrintMargins("Inches", { left: 0.4, right: 0.4, top: 0.5, bottom: 0.6, header: 0.3, footer: 0.3 }),
    ({ pageLayout }) => (pageLayout.headersFooters.defaultForAllPages.centerFooter = "&A, page &P of &N"),
    printArea && ((sheet) => sheet.pageLayout.setPrintArea(rangeAt(sheet, printArea))),
    printedHeader !== undefined &&
      (({ pageLayout }) => pageLayout.setPrintTitleRows(`${printedHeader + 1}:${printedHeader + 1}`)),
    (sheet) => {
      sheet.horizontalPageBreaks.removePageBreaks();
      for (const row of pageBreaks) sheet.horizontalPageBreaks.add(rangeAt(sheet, areaAt(row, 0)));
    },
    // No count is given for the height, so that it takes as many pages as it needs.
    ({ pageLayout }) => (pageLayout.zoom = { horizontalFitToPages: 1, verticalFitToPages: 0 }),
  );
