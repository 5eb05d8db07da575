/** Cells to a scenario, and a plan to sheets and charts. It knows neither Office.js nor any file format. */
export {
  type Book,
  checkWritable,
  freeName,
  kindOf,
  nextScenarioName,
  outputOf,
  planSheetFor,
  planSheetsOf,
  scenarioSheetBehind,
  type SheetHead,
} from "./book";
export {
  absoluteRangeOf,
  addressOf,
  type Area,
  areaAt,
  type Cell,
  cellAt,
  columnName,
  errorCell,
  isBlank,
  parseAddress,
  parseRange,
  rangeOf,
  rawOf,
  type SheetData,
  sheetPrefix,
  textOf,
  type Value,
} from "./cells";
export { roundStep, type Scale } from "./charts/draft";
export { LabelRoom } from "./charts/labels";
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
  type Run,
  type Series,
  type SheetDescription,
  type Style,
  type Validation,
} from "./description";
export {
  drawingOf,
  labelPlacesOf,
  MAX_DRAWN_LANES,
  uprightBounds,
  urgentGroundOf,
  windArrow,
  windInWords,
} from "./drawing";
export { type CellChange, changeFor, type MapEdit, type SheetChange } from "./edit/changes";
export { FEATURE_WORDS, readSiteMap, sectionFor, type SiteFeature, type SiteMap, siteMapOf } from "./edit/features";
export { changeAddingType } from "./edit/fleet";
export { changedInWords, changesToward } from "./edit/wholeChanges";
export { numberCell } from "./numberFormats";
export {
  checkExtent,
  inFile,
  NO_POINTS_FOUND,
  placeOf,
  type Problem,
  problemError,
  ProblemError,
  problemText,
  READ_LIMITS,
  tooManyPoints,
  withoutFlags,
} from "./problems";
export {
  addGridTangle,
  addScenario,
  overviewOf,
  printOptionsOf,
  publishComparison,
  type Published,
  publishOverview,
  publishPlan,
  publishWhatIf,
  sheetFor,
  withEarlierSettings,
} from "./publish";
export { isScenarioSheet } from "./read/labels";
export { readOwnSheet, readSelectedCells } from "./read/ownSheet";
export { readStoredPlan, subregionRows } from "./read/planSheet";
export { locating, problemsOf, type SheetSource, type Source } from "./read/reading";
export { readScenarioSheet, sectionsOf } from "./read/scenarioSheet";
export { whyStale } from "./read/stale";
export type { Grid } from "./read/tables/accounting";
export {
  choiceFor,
  CHOICES,
  chosenAmong,
  type ColumnChoices,
  type ColumnSummary,
  HOW_TO_CHOOSE,
  UnclearTable,
} from "./read/tables/choices";
export { headerTexts } from "./read/tables/headerRows";
export { type Header, headersIn, headerWords, mayBeLimit, QUANTITY_OF } from "./read/tables/headers";
export type { PlaceFields } from "./read/tables/placeRows";
export { tooWideRows } from "./read/tables/tableCells";
export { filledRows, hasHeaders, titleNotes } from "./read/tables/tableLayout";
export { readDegrees, readPosition } from "./read/values/coordinates";
export {
  attempt,
  type DecimalMark,
  decimalMarkOf,
  hasUnit,
  quoted,
  readNumber,
  unitChoices,
  unitFactor,
  Unreadable,
} from "./read/values/numbers";
export { recheckedFrom, recheckSheet } from "./recheck";
export {
  digestOf,
  FORMAT_VERSION,
  FRESHNESS_ROW,
  HEAD,
  HIDDEN,
  type OutputKind,
  type Stamp,
  unchunked,
  UP_TO_DATE,
} from "./record";
export { groundTest, type Shade, shadesOf } from "./shading";
export { COMPARISON_COLUMNS, comparisonFailures, describeComparison } from "./sheets/comparison";
export { OVERVIEW_COLUMNS } from "./sheets/overview";
export { type Column, Page } from "./sheets/page";
export { describePlan, describePrinted, describeSchedule, type PrintOptions } from "./sheets/planSheets";
export { describeBlankScenario, describeScenario } from "./sheets/scenario";
export {
  colourOf,
  routeColourOf,
  routeKeyOf,
  shiftOf,
  statusOf,
  type Subregion,
  subregionsOf,
  typesIn,
  visitsInWords,
} from "./subregions";
export { changeLinesOf, clockInWords, fleetLinesOf, verdictOf } from "./summary/answer";
export { alternativesOf, progressInWords, proofOf } from "./summary/claims";
export { windOfPlanInWords } from "./summary/wind";
export { FAINT, INK, MUTED, NAVY, NO_FLY_COLOUR, SIGNS, UNSEEN_COLOUR, URGENT_COLOUR } from "./theme";
export { locatingReplan, readMissed, scenarioBehind } from "./timetable/replan";
export { NUMBER_COLUMN, numberedSorties, sortieColumns } from "./timetable/schedule";
export { nextAirframeInWords, WHAT_IF_COLUMNS, whatIfRowAt } from "./timetable/whatIf";
export { METHOD_SETTING, UNWATCHED } from "./vocabulary";
export { freshSiteMap } from "./sheets/siteMap";
