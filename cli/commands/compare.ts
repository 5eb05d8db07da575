import { comparisonOf, InputError, isFlown, type Result, scenariosToCompare } from "../../model";
import {
  COMPARISON_COLUMNS,
  comparisonFailures,
  OVERVIEW_COLUMNS,
  overviewOf,
  problemError,
  ProblemError,
  problemsOf,
  publishComparison,
  publishOverview,
} from "../../workbook";
import { type Command, textFlag } from "../command";
import { writeWhole } from "../disk";
import { INPUT_DETAILS, INPUT_FLAGS, readInput } from "../input";
import { changeWorkbook, checkDestination, isWorkbook, openWorkbook, scenarioSheetIn, WORKBOOK_KINDS } from "../output";
import { solveHere } from "../solving";
import { columnsText, say } from "../terminal";

const { method: _, ...flagsButMethod } = INPUT_FLAGS;

async function compareScenarios(file: string, out: string | undefined, asJson: boolean): Promise<void> {
  if (!isWorkbook(file) || asJson || (out && !isWorkbook(out)))
    throw problemError("It reads a workbook, and writes only to one.", "--scenarios");
  console.log(columnsText(OVERVIEW_COLUMNS, await overviewOf(await openWorkbook(file))));
  if (out) await changeWorkbook(out, file, publishOverview);
}

export const compare: Command = {
  summary: "Solve by every method, and at other revisit limits",
  details: INPUT_DETAILS,
  takesFile: true,
  flags: {
    json: { help: "print the comparison alone, as JSON" },
    out: { value: "FILE", help: "write .xlsx (added to, if it exists) or .json" },
    scenarios: { help: "in place of the methods: set a workbook's solved scenarios side by side" },
    ...flagsButMethod,
  },
  async run(flags, file) {
    const out = textFlag(flags, "out");
    await checkDestination(out, [...WORKBOOK_KINDS, "json"], file);
    if (flags.scenarios) return compareScenarios(file, out, flags.json === true);
    const source = await readInput(file, flags);
    const options = { withTimetable: isFlown(source.scenario) };
    const scenarios = scenariosToCompare(source.scenario, options);
    const results: Result[] = [];
    const refusals: InputError[] = [];
    for (const [i, scenario] of scenarios.entries())
      try {
        results.push({ plan: await solveHere(scenario, `${i + 1} of ${scenarios.length}, `) });
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        refusals.push(error);
        results.push({ error: { detail: error.message } });
      }
    if (refusals.length === scenarios.length) throw new ProblemError(problemsOf(source, refusals[0].issues));

    const comparison = comparisonOf(source.scenario, results, options);
    const tables = [comparison.methods, comparison.curve].map((rows) => columnsText(COMPARISON_COLUMNS, rows));
    console.log(flags.json ? JSON.stringify(comparison) : tables.join("\n\n"));
    for (const failure of comparisonFailures(comparison)) say(failure);
    if (out && isWorkbook(out))
      await changeWorkbook(out, file, async (book) =>
        publishComparison(book, await scenarioSheetIn(book, source), comparison),
      );
    else if (out) await writeWhole(out, `${JSON.stringify(comparison)}\n`);
  },
};
