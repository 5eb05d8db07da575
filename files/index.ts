/** Bytes in and out: text, tables, map formats, mission files and the .xlsx package. */
export { parseJson } from "./read/json";
export { checkFileSize, readScenarioFile } from "./read/scenarioFile";
export { decode } from "./read/text";
export { type ExportKind, EXPORTS } from "./write/exports";
export { XlsxBook } from "./xlsx/book";
