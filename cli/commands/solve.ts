import { locating } from "../../workbook";
import { type Command, textFlag } from "../command";
import { INPUT_DETAILS, INPUT_FLAGS, readInput } from "../input";
import { checkDestination, MISSION_FLAGS, missionOptionsOf, PLAN_KINDS, writePlan } from "../output";
import { solveHere } from "../solving";
import { planText } from "../terminal";

export const solve: Command = {
  summary: "Plan the coverage of a scenario",
  details: `${INPUT_DETAILS}\nCtrl-C stops the search and keeps the best plan so far.`,
  takesFile: true,
  flags: {
    json: { help: "print the plan alone, as JSON" },
    out: {
      value: "FILE",
      help: "write .xlsx (added to, if it exists), .json, .geojson, .kml, .pdf of the briefs, .zip of mission files, or the schedule as .csv or .ics",
    },
    ...INPUT_FLAGS,
    ...MISSION_FLAGS,
  },
  async run(flags, file) {
    const [out, options] = [textFlag(flags, "out"), missionOptionsOf(flags)];
    await checkDestination(out, PLAN_KINDS, file);
    const source = await readInput(file, flags);
    const plan = await locating(source, () => solveHere(source.scenario));
    console.log(flags.json ? JSON.stringify(plan) : planText(plan));
    if (out) await writePlan(out, file, source, plan, options);
  },
};
