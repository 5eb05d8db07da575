/** Answers the what-if questions for one scenario. */
import type { WhatIf } from "../../model";
import { locating, nextAirframeInWords, publishWhatIf, WHAT_IF_COLUMNS } from "../../workbook";
import { type Command, textFlag } from "../command";
import { writeWhole } from "../disk";
import { INPUT_DETAILS, INPUT_FLAGS, readInput } from "../input";
import { changeWorkbook, checkDestination, isWorkbook, scenarioSheetIn, WORKBOOK_KINDS } from "../output";
import { runHere } from "../solving";
import { columnsText, say } from "../terminal";

export const whatIf: Command = {
  summary: "See what one airframe more or fewer, another limit, a closed base or more wind would do",
  details: `${INPUT_DETAILS}\nIt takes up to twice the time limit, and needs the method timetable.`,
  takesFile: true,
  flags: {
    json: { help: "print the rows alone, as JSON, each with its scenario and plan" },
    out: { value: "FILE", help: "write .xlsx (added to, if it exists) or .json" },
    ...INPUT_FLAGS,
  },
  async run(flags, file) {
    const out = textFlag(flags, "out");
    await checkDestination(out, [...WORKBOOK_KINDS, "json"], file);
    const source = await readInput(file, flags);
    const answer = await locating(source, () =>
      runHere<WhatIf>("whatIf", source.scenario, 2 * source.scenario.timeLimitSeconds),
    );
    console.log(
      flags.json
        ? JSON.stringify(answer)
        : `${nextAirframeInWords(answer)}\n\n${columnsText(WHAT_IF_COLUMNS, answer.rows)}`,
    );
    for (const note of answer.notes) say(note);
    if (out && isWorkbook(out))
      await changeWorkbook(out, file, async (book) => publishWhatIf(book, await scenarioSheetIn(book, source), answer));
    else if (out) await writeWhole(out, `${JSON.stringify(answer)}\n`);
  },
};
