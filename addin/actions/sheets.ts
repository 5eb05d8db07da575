/** What reads and writes whole sheets, as a chunk of its own. */
export {
  addScenario,
  publishComparison,
  publishPlan,
  readScenarioSheet,
  recheckedFrom,
  sheetFor,
} from "../../workbook";
