import { answers } from "../../planner";
import { isFlownBy } from "../../model";
import { locating, printOptionsOf, problemError, whyStale } from "../../workbook";
import { type Command, textFlag } from "../command";
import { extensionOf } from "../disk";
import { readInput } from "../input";
import {
  checkDestination,
  isWorkbook,
  MISSION_FLAGS,
  missionOptionsOf,
  PLAN_KINDS,
  writeExport,
  writePlan,
} from "../output";
import { storedPlan } from "../storedPlan";
import { planText, say } from "../terminal";

export const exportPlan: Command = {
  summary: "Show a stored plan, and write it in another format",
  details: "FILE is a plan's .json, or a workbook with a plan. Maps and missions need latitudes and longitudes.",
  takesFile: true,
  flags: {
    out: {
      value: "FILE",
      help: "write .geojson, .kml, .json, .xlsx, .pdf of the briefs, .zip of mission files, or the schedule as .csv or .ics",
    },
    scenario: { value: "FILE", help: "for .xlsx: the scenario that the plan answers" },
    ...MISSION_FLAGS,
    "allow-stale": { help: "export missions or a schedule although the workbook has changed; the zip says so" },
    sheet: { value: "NAME", help: "the plan or its scenario; the active sheet by default" },
  },
  async run(flags, file) {
    const [out, options] = [textFlag(flags, "out"), missionOptionsOf(flags)];
    await checkDestination(out, PLAN_KINDS, file);
    const { plan, from } = await storedPlan(file, textFlag(flags, "sheet"));
    const stale = from && (await whyStale(from.book, from.head, plan));
    if (stale && out && isFlownBy(extensionOf(out)) && !flags["allow-stale"])
      throw problemError(`${stale} To export it all the same, add --allow-stale.`, from.head.name);
    if (stale) say(`Out of date: ${stale}`);
    console.log(planText(plan));
    if (!out) return;
    if (!isWorkbook(out))
      return writeExport(out, plan, {
        ...options,
        ...(from && (await printOptionsOf(from.book, from.head))),
        whyStale: stale,
      });
    const scenarioFile = textFlag(flags, "scenario");
    if (!scenarioFile) throw problemError("A workbook holds the scenario too. Name its file with --scenario.");
    const source = await readInput(scenarioFile, {});
    if (!(await locating(source, () => answers(plan, source.scenario))))
      throw problemError(`It is not the scenario that ${file} was solved from.`, scenarioFile);
    await writePlan(out, scenarioFile, source, plan);
  },
};
