/** The actions that add a scenario sheet, and how the others find the one to work on. */
import { type GenerateOptions, generateScenario, parseScenario } from "../../model";
import {
  addScenario,
  isScenarioSheet,
  NO_POINTS_FOUND,
  ProblemError,
  problemError,
  problemText,
  readOwnSheet,
  readScenarioSheet,
  readSelectedCells,
  scenarioSheetBehind,
  sheetFor,
  type SheetSource,
  type Source,
} from "../../workbook";
import { book } from "../excel/book";
import { checkNotEditing, readSelection } from "../excel/selection";
import { tell, update } from "../state";
import { run } from "./run";

async function add({ scenario, notes }: Source): Promise<void> {
  await checkNotEditing();
  const { name } = (await addScenario(book, scenario, notes)).reading.sheet;
  await book.activate(name);
  tell(`Added ${name}. Change it if you like, then click Solve.`);
}

export const generate = (options?: GenerateOptions): Promise<void> =>
  run("Generating a scenario", () =>
    add({ scenario: parseScenario({ ...generateScenario(options), turns: "flown" }), notes: [] }),
  );

export const previewFile = (file: File): Promise<void> =>
  run(`Reading ${file.name}`, async () => {
    update({ preview: undefined });
    const { checkFileSize, readScenarioFile } = await import(/* webpackChunkName: "files" */ "../../files");
    checkFileSize(file.name, file.size);
    try {
      update({ preview: await readScenarioFile(file.name, new Uint8Array(await file.arrayBuffer())) });
    } catch (error) {
      // The cells are in the file, so there is nowhere in this workbook for a click to go.
      throw error instanceof ProblemError
        ? new ProblemError(error.problems.map((problem) => ({ message: problemText(problem) })))
        : error;
    }
  });

export const addPreview = (source: Source): Promise<void> =>
  run("Adding the scenario", async () => {
    await add(source);
    update({ preview: undefined });
  });

/** The active scenario, the one behind the active plan, or one made from the user's own sheet or selection. */
export async function activeScenario(): Promise<SheetSource> {
  const { sheet, area } = await readSelection();
  const data = await book.read(scenarioSheetBehind(await book.heads(), sheet));
  if (isScenarioSheet(data)) return readScenarioSheet(data);
  const own = (area && data.name === sheet && readSelectedCells(data, area)) || readOwnSheet(data);
  if (!own) throw problemError(`${NO_POINTS_FOUND} Or click Generate scenario to start from an example.`, data.name);
  const source = await sheetFor(book, own);
  tell(
    ...own.notes,
    `They are on ${source.reading.sheet.name}, where you can change the settings. ${data.name} was not changed.`,
  );
  return source;
}
