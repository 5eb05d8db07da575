/** What reads and writes whole sheets, as a chunk of its own. */
export { EXAMPLES } from "../../model";
export {
  addScenario,
  changeAddingType,
  changedInWords,
  changesToward,
  withEarlierSettings,
  describeBlankScenario,
  publishComparison,
  locatingReplan,
  publishOverview,
  printOptionsOf,
  publishPlan,
  whatIfRowAt,
  publishWhatIf,
  readMissed,
  scenarioBehind,
  readScenarioSheet,
  recheckedFrom,
  sheetFor,
  siteMapOf,
  whyStale,
} from "../../workbook";
