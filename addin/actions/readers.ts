/** The readers alone, as a chunk of their own that leaves out the exports and the .xlsx writer. */
export { checkFileSize, readScenarioFile, readSheetData, withNoFlyFile, withOutlineFile } from "../../files";
export { withElevationFiles } from "../../files";
