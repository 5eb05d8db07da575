/** The exports alone, as a chunk of their own. */
export { EXPORTS, missionZip, pdfOf } from "../../files";
