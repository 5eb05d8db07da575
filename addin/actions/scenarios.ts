/** The actions that add a scenario sheet, and how the others find the one to work on. */
import { type ExampleName, type GenerateOptions, generateScenario, parseScenario } from "../../model";
import { isScenarioSheet, NO_POINTS_FOUND, problemError, scenarioSheetBehind, type SheetSource } from "../../workbook";
import { book } from "../excel/book";
import { readSelection } from "../excel/selection";
import { state, tell } from "../state";
import { addAndShow } from "./addScenario";
import { run, sheetWork } from "./run";

export const generate = (options?: GenerateOptions): Promise<void> =>
  run("Generating a scenario", () =>
    addAndShow({ scenario: parseScenario({ ...generateScenario(options), turns: "flown" }), notes: [] }),
  );

export const addExample = (name: ExampleName): Promise<void> =>
  run("Generating a scenario", async () => {
    const { title, make } = (await sheetWork()).EXAMPLES[name];
    await addAndShow({ scenario: parseScenario(make()), notes: [`${title}: a worked example on invented ground.`] });
  });

/** @throws ProblemError if something that the user has begun would be left out of a plan. */
export function checkNothingPending(): void {
  const { drawing, preview } = state;
  if (drawing)
    throw problemError(`A shape is half drawn on the map (${drawing}). Click Finish or Stop drawing there first.`);
  if (preview?.target !== undefined)
    throw problemError(
      `A file is previewed, but is not on ${preview.target} yet. Add it or discard it first, under Import from a file.`,
    );
}

/** The active scenario, the one behind the active plan, or one made from the user's own sheet or selection. */
export async function activeScenario(): Promise<SheetSource> {
  checkNothingPending();
  const { sheet, area } = await readSelection();
  const data = await book.read(scenarioSheetBehind(await book.heads(), sheet));
  if (isScenarioSheet(data)) {
    const source = (await sheetWork()).readScenarioSheet(data);
    tell(...source.notes);
    return source;
  }
  const { readOrAsk } = await import(/* webpackChunkName: "imports" */ "./imports");
  const own = await readOrAsk(data, data.name === sheet ? area : undefined);
  if (!own) throw problemError(`${NO_POINTS_FOUND} Or click Generate scenario to start from an example.`, data.name);
  const source = await (await sheetWork()).sheetFor(book, own);
  tell(
    ...own.notes,
    `They are on ${source.reading.sheet.name}, where you can change the settings. ${data.name} was not changed.`,
  );
  return source;
}
