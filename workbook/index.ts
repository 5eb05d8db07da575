/** Cells to a scenario, and a plan to sheets and charts. It knows neither Office.js nor any file format. */
export { type Book, kindOf, outputOf, planSheetFor, scenarioSheetBehind, type SheetHead } from "./book";
export {
  absoluteRangeOf,
  addressOf,
  type Area,
  areaAt,
  type Cell,
  cellAt,
  columnName,
  errorCell,
  parseAddress,
  parseRange,
  rangeOf,
  rawOf,
  type SheetData,
  sheetPrefix,
  textOf,
  type Value,
} from "./cells";
export { MAX_DRAWN_LANES } from "./charts/map";
export {
  areaOfBlock,
  type Axis,
  type Block,
  type Chart,
  CHART_PREFIX,
  type Content,
  dataOf,
  type Highlight,
  highlightFormula,
  isFormula,
  type Label,
  LABEL_FONT_SIZE,
  ROW_HEIGHT,
  type Rule,
  type Series,
  type SheetDescription,
  type Style,
  type Validation,
} from "./description";
export { drawingOf, uprightBounds, windArrow, windInWords } from "./drawing";
export { numberCell } from "./numberFormats";
export {
  checkExtent,
  inFile,
  placeOf,
  type Problem,
  ProblemError,
  problemError,
  problemText,
  READ_LIMITS,
  tooManyPoints,
} from "./problems";
export {
  addGridTangle,
  addScenario,
  checkWritable,
  planSheetsOf,
  publishComparison,
  type Published,
  publishPlan,
  sheetFor,
} from "./publish";
export type { Grid } from "./read/accounting";
export {
  choiceFor,
  CHOICES,
  chosenAmong,
  type ColumnChoices,
  type ColumnSummary,
  HOW_TO_CHOOSE,
  UnclearTable,
} from "./read/choices";
export { readPosition } from "./read/coordinates";
export { type Header, headersIn, mayBeLimit, QUANTITY_OF } from "./read/headers";
export { attempt, decimalMarkOf, quoted, readNumber, unitChoices, unitFactor, Unreadable } from "./read/numbers";
export { NO_POINTS_FOUND, readOwnSheet, readSelectedCells } from "./read/ownSheet";
export type { PlaceFields } from "./read/placeRows";
export { readStoredPlan, subregionRows } from "./read/planSheet";
export { locating, problemsOf, type SheetSource, type Source } from "./read/reading";
export { isScenarioSheet, readScenarioSheet } from "./read/scenarioSheet";
export { filledRows, hasHeaders } from "./read/tableLayout";
export { recheckSheet } from "./recheck";
export { digestOf, HEAD, HIDDEN } from "./record";
export { COMPARISON_COLUMNS, comparisonFailures } from "./sheets/comparison";
export { FRESHNESS_ROW } from "./sheets/freshness";
export { colourOf, shiftOf, statusOf, type Subregion, subregionsOf, typesIn } from "./subregions";
export { alternativesOf, fleetInWords, progressInWords, proofOf, verdictOf } from "./summary";
export { FAINT, INK, MUTED, NAVY, NO_FLY_COLOUR, SIGNS, UNSEEN_COLOUR } from "./theme";
export { METHOD_SETTING, METHOD_WORDS, UNWATCHED } from "./vocabulary";
