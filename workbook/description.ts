/** A sheet as data. Office.js and the .xlsx writer both draw it. Lengths are points. Colours are `#RRGGBB`. */
import { addressOf, type Area, type SheetData, type Value } from "./cells";

export interface Formula {
  /** With its "=". */
  formula: string;
  /** What it gives when written, for readers that do not calculate. */
  result: Value;
}

/** A string is always text, whatever it looks like. */
export type Content = Value | Formula;

export interface Block {
  row: number;
  column: number;
  /** All of one length. */
  cells: Content[][];
}

export interface Style {
  bold?: boolean;
  size?: number;
  colour?: string;
  fill?: string;
  align?: "left" | "center" | "right";
  /** In steps, for text that stands left next to numbers that stand right. */
  indent?: number;
  wrap?: boolean;
  format?: string;
  /** The colour of a thin line under each row. */
  rule?: string;
  /** The colour of a thin line on the left of one column. */
  divider?: string;
}

export type Rule =
  { choices: string[] } | { choicesIn: Area } | { atLeast: number; whole?: boolean } | { above: number };

export interface Validation {
  area: Area;
  rule: Rule;
  message: string;
}

/** Colours the rows of `area` whose cell in `column` starts with `sign`, and follows later edits. */
export interface Highlight {
  area: Area;
  column: number;
  sign: string;
  colour: string;
  fill: string;
}

export interface Axis {
  title?: string;
  /** Automatic if left out. */
  scale?: { min: number; max?: number; step?: number };
  format?: string;
  gridlines?: boolean;
  hidden?: boolean;
}

export interface Label {
  index: number;
  text: string;
  position: "center" | "right" | "left" | "top" | "bottom";
}

export interface Series {
  name: string;
  x: Area;
  y: Area;
  colour: string;
  /** A blank row breaks the line. */
  line?: { width: number; dashed?: boolean };
  marker?: { shape: "circle" | "square" | "diamond" | "x" | "triangle"; size: number };
  labels?: Label[];
  inLegend: boolean;
}

export interface Box {
  left: number;
  top: number;
  width: number;
  height: number;
}

/** Every chart is a scatter chart, the one kind whose axes and plot area can be held to a scale. */
export interface Chart {
  /** Starts with CHART_PREFIX. */
  name: string;
  title: string;
  altText: string;
  row: number;
  column: number;
  width: number;
  height: number;
  /** The inner plot area, within the chart. */
  plot: Box;
  x: Axis;
  y: Axis;
  series: Series[];
}

export const CHART_PREFIX = "Sweepgrid ";
export const ROW_HEIGHT = 15;
/** A page prints at about five sixths of its size, so this prints at 9 points. */
export const LABEL_FONT_SIZE = 11;

/** Of rows or columns. */
export interface Run {
  first: number;
  count: number;
}

export interface SheetDescription {
  name: string;
  columnWidths: number[];
  /** Rows that are not ROW_HEIGHT high. */
  rowHeights: Map<number, number>;
  /** The first block is what the reader sees, from A1. */
  blocks: Block[];
  /** Later ones add to earlier ones. */
  styles: { area: Area; style: Style }[];
  merges: Area[];
  validations: Validation[];
  highlights: Highlight[];
  charts: Chart[];
  hiddenColumns?: Run;
  /** Grouped and collapsed, so that a click in the margin shows them. */
  folded?: { rows: Run[]; columns?: Run };
  /** Left out for a sheet that its user will add to. */
  printArea?: Area;
  /** A row to repeat at the top of the printed pages after it. */
  printedHeader?: number;
  pageBreaks: number[];
  landscape: boolean;
  /** It answers another sheet, and its second row says whether it is up to date. */
  isAnswer: boolean;
}

export const isFormula = (content: Content): content is Formula => typeof content === "object";

export const areaOfBlock = ({ row, column, cells }: Block): Area => ({
  row,
  column,
  rows: cells.length,
  columns: cells[0]?.length ?? 0,
});

/** The sheet as it would be read back. */
export function dataOf({ name, blocks }: SheetDescription): SheetData {
  const rows: Value[][] = [];
  for (const { row, column, cells } of blocks)
    cells.forEach((line, r) =>
      line.forEach(
        (content, c) => ((rows[row + r] ??= [])[column + c] = isFormula(content) ? content.result : content),
      ),
    );
  return { name, rows };
}

/** The test for a highlight, written for its first row. */
export const highlightFormula = ({ area, column, sign }: Highlight): string =>
  `=LEFT($${addressOf(area.row, column)},1)="${sign}"`;
