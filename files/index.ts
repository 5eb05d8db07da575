/** Bytes in and out: text, tables, map formats, mission files and the .xlsx package. */
export type { Contents } from "./read/contents";
export type { LargeFile } from "./read/elevation/raster";
export { parseJson } from "./read/json";
export type { ShapeUse } from "./read/maps/mapFile";
export type { Parts } from "./read/maps/shapefile";
export { checkFileSize } from "./read/open";
export {
  type FileOptions,
  readAreaFile,
  readScenarioFile,
  readSheetData,
  withNoFlyFile,
  withOutlineFile,
} from "./read/scenarioFile";
export { decode } from "./read/text";
export { withElevationFiles } from "./read/withElevation";
export { type ExportKind, EXPORTS, missionZip, pdfOf } from "./write/exports";
export type { MissionOptions } from "./write/missions/mission";
export { XlsxBook } from "./xlsx/book";
