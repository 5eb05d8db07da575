import { gridTangle as gridTangleRows } from "../../planner";
import { gridTangleCsv } from "../../model";
import { addGridTangle, locating } from "../../workbook";
import { type Command, textFlag } from "../command";
import { writeWhole } from "../disk";
import { INPUT_DETAILS, INPUT_FLAGS, readInput } from "../input";
import { changeWorkbook, checkDestination, isWorkbook, WORKBOOK_KINDS } from "../output";

const { width, height, rotate, cluster, snap, sheet, encoding } = INPUT_FLAGS;

export const gridTangle: Command = {
  summary: "Write a scenario in the layout that the thesis's MATLAB program reads",
  details: INPUT_DETAILS,
  takesFile: true,
  flags: {
    out: { value: "FILE", help: "write .csv, or .xlsx (added to, if it exists); CSV is printed by default" },
    ...{ width, height, rotate, cluster, snap, sheet, encoding },
  },
  async run(flags, file) {
    const out = textFlag(flags, "out");
    await checkDestination(out, [...WORKBOOK_KINDS, "csv"], file);
    const source = await readInput(file, flags);
    const rows = await locating(source, () => gridTangleRows(source.scenario));
    if (!out) process.stdout.write(gridTangleCsv(rows));
    else if (isWorkbook(out)) await changeWorkbook(out, file, (book) => addGridTangle(book, rows));
    else await writeWhole(out, gridTangleCsv(rows));
  },
};
