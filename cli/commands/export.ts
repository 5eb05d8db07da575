import path from "node:path";
import { InputError } from "../../planner/errors";
import type { Plan } from "../../planner/plan";
import { parsePlan } from "../../planner/planSchema";
import { planSheetFor } from "../../workbook/book";
import { EXPORTS } from "../../workbook/exports";
import { parseJson } from "../../workbook/files/json";
import { decode } from "../../workbook/files/text";
import { problemError } from "../../workbook/problems";
import { readStoredPlan } from "../../workbook/read/planSheet";
import { type Command, textFlag } from "../command";
import { readBytes } from "../files";
import { checkDestination, isWorkbook, openWorkbook, writeExport } from "../output";

async function storedPlan(file: string, sheet?: string): Promise<Plan> {
  const name = path.basename(file);
  if (isWorkbook(file)) {
    const book = await openWorkbook(file);
    const wanted = book.sheetNamed(sheet);
    const head = planSheetFor(await book.heads(), wanted);
    if (!head) throw problemError("It has no plan. Solve it first, or name another sheet with --sheet.", wanted);
    return readStoredPlan(book, head);
  }
  try {
    return parsePlan(parseJson(name, decode(name, await readBytes(file)).text));
  } catch (error) {
    throw error instanceof InputError
      ? problemError(`It is not a plan that can be read. ${error.message.split("\n")[0]}`, name)
      : error;
  }
}

export const exportPlan: Command = {
  summary: "Write a stored plan in another format",
  details: "FILE is a plan's .json, or a workbook with a plan. Maps and missions need latitudes and longitudes.",
  takesFile: true,
  flags: {
    out: { value: "FILE", help: "write .geojson, .kml, .json, or .zip of mission files; required" },
    sheet: { value: "NAME", help: "the plan or its scenario; the active sheet by default" },
  },
  async run(flags, file) {
    const out = textFlag(flags, "out");
    if (!out) throw problemError("Say what to write, such as --out plan.kml.");
    await checkDestination(out, Object.keys(EXPORTS), file);
    await writeExport(out, await storedPlan(file, textFlag(flags, "sheet")));
  },
};
