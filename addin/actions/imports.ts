/** Reads a file or a table for a preview. Nothing is written until the user has seen it and says so. */
import type { FileOptions } from "../../files";
import { isOnTheMap, ownTimeZone } from "../../model";
import {
  type Area,
  isBlank,
  NO_POINTS_FOUND,
  problemError,
  ProblemError,
  problemText,
  scenarioSheetBehind,
  type SheetData,
  type Source,
  UnclearTable,
} from "../../workbook";
import { book } from "../excel/book";
import { changeCells } from "../excel/edit";
import { checkNotEditing, readSelection } from "../excel/selection";
import { type Preview, state, tell, update } from "../state";
import { addAndShow } from "./addScenario";
import { run, sheetWork } from "./run";
import { redrawSiteChart } from "./siteChart";

export type Use = "scenario" | "outline" | "noFly" | "heights";

/** The readers are large, so they are loaded when they are first needed. */
const readers = (): Promise<typeof import("./readers")> => import(/* webpackChunkName: "readers" */ "./readers");

/** A timetable suits a real site. */
const suited = (source: Source): Source =>
  source.scenario.area?.outline && source.columns
    ? {
        ...source,
        scenario: { ...source.scenario, method: "timetable", timeZone: source.scenario.timeZone ?? ownTimeZone() },
      }
    : source;

type Asked = Pick<Preview, "read" | "target" | "ownSheet">;

/** If it cannot be read, its columns, shapes or sheets are still shown, so that the user can say what they are. */
async function show({ read, target, ownSheet }: Asked, options: FileOptions): Promise<void> {
  const last = state.preview?.read === read ? state.preview.columns : [];
  const preview: Preview = { read, target, ownSheet, options, columns: last };
  try {
    preview.source = await read({ ...options, onOpened: (contents) => (preview.contents = contents) });
    preview.columns = preview.source.columns ?? [];
  } catch (error) {
    if (error instanceof UnclearTable) preview.columns = error.columns;
    throw error;
  } finally {
    update({ preview });
  }
}

/** How the user has said that each of their tables is read. It holds for as long as the table's first row stays the same. */
const answers = new Map<string, FileOptions>();
const tableKey = ({ name, rows }: SheetData): string =>
  JSON.stringify([name, rows.find((row) => row?.some((cell) => !isBlank(cell)))]);

/** The user's own sheet. If it is unclear, the pane asks about its columns, once. */
export async function readOrAsk(data: SheetData, selection?: Area): Promise<Source | undefined> {
  const [{ readSheetData }, { withEarlierSettings }] = await Promise.all([readers(), sheetWork()]);
  const readFrom = async (sheet: SheetData, options: FileOptions): Promise<Source | undefined> => {
    const source = await readSheetData(sheet, { ...options, selection });
    if (source) answers.set(tableKey(sheet), options);
    return source && withEarlierSettings(book, suited(source));
  };
  const read = async (options: FileOptions): Promise<Source> =>
    (await readFrom(await book.read(data.name), options)) ?? Promise.reject(problemError(NO_POINTS_FOUND, data.name));
  const known = answers.get(tableKey(data));
  const options = { choices: known?.choices, crs: state.reading?.crs ?? known?.crs };
  try {
    const source = await readFrom(data, options);
    if (state.preview?.ownSheet === data.name) update({ preview: undefined });
    return source;
  } catch (error) {
    if (error instanceof UnclearTable)
      update({ preview: { read, options, ownSheet: data.name, columns: error.columns } });
    throw error;
  }
}

/** Undefined unless the active sheet is a scenario, or answers one. */
async function scenarioInView(): Promise<string | undefined> {
  const heads = await book.heads();
  const name = scenarioSheetBehind(heads, (await readSelection()).sheet);
  return heads.some((head) => head.name === name && head.isScenario) ? name : undefined;
}

/** A new sheet has no ground yet. It is read with the ground that `toAdd` gives, if an outline is being added. */
async function scenarioOn(name: string, toAdd?: () => Promise<Source>): Promise<Source> {
  const [{ readScenarioSheet }, data] = await Promise.all([sheetWork(), book.read(name)]);
  try {
    return { scenario: readScenarioSheet(data).scenario, notes: [] };
  } catch (error) {
    if (!toAdd || !(error instanceof ProblemError)) throw error;
    return { scenario: readScenarioSheet(data, { area: (await toAdd()).scenario.area }).scenario, notes: [] };
  }
}

/** `files` are one file, or a shapefile with its parts. */
async function readFiles(files: File[], use: Use, base: Source | undefined, given: FileOptions): Promise<Source> {
  const { checkFileSize, readScenarioFile, withElevationFiles, withNoFlyFile, withOutlineFile } = await readers();
  const withEnd = (extension: string): File | undefined =>
    files.find(({ name }) => name.toLowerCase().endsWith(`.${extension}`));
  const bytesOf = async (file: File): Promise<Uint8Array> => {
    checkFileSize(file.name, file.size);
    return new Uint8Array(await file.arrayBuffer());
  };
  if (use === "heights") {
    if (!base) throw problemError("Go to the scenario sheet that the heights are for, and choose the file again.");
    const grids = files
      .filter(({ name }) => !/\.prj$/i.test(name))
      .map((file) => ({
        name: file.name,
        size: file.size,
        read: async (offset: number, length: number) =>
          new Uint8Array(await file.slice(offset, offset + length).arrayBuffer()),
        parts: async (extension: string) => withEnd(extension) && bytesOf(withEnd(extension) as File),
      }));
    return withElevationFiles(base, grids, { ...given.elevation, crs: given.crs });
  }
  const main = withEnd("shp") ?? files[0];
  if (files.length > 1 && !withEnd("shp"))
    throw problemError("Choose one file at a time, or all the parts of one shapefile.");
  const options: FileOptions = {
    ...given,
    parts: async (extension) => withEnd(extension) && bytesOf(withEnd(extension) as File),
  };
  const bytes = await bytesOf(main);
  if (use === "scenario") return suited(await readScenarioFile(main.name, bytes, options));
  if (use === "noFly") {
    if (!base) throw problemError("Go to the scenario sheet that the zones are for, and choose the file again.");
    return withNoFlyFile(base, main.name, bytes, options);
  }
  if (base && isOnTheMap(base.scenario)) return withOutlineFile(base.scenario, main.name, bytes, options);
  // Points in km, such as a generated example's, have no place beside an outline on the Earth.
  const kept = { ...base?.scenario, points: [], bases: [], noFly: undefined, zones: undefined };
  const source = await withOutlineFile(
    { timeZone: ownTimeZone(), ...kept, method: "timetable" },
    main.name,
    bytes,
    options,
  );
  return {
    ...source,
    notes: [
      ...source.notes,
      ...(base
        ? ["The scenario in view is in km, so this is a new one, with its settings and none of its places."]
        : []),
    ],
  };
}

export const previewFiles = (files: File[], use: Use, options: FileOptions): Promise<void> =>
  run(`Reading ${files[0].name}`, async () => {
    const base = use === "scenario" ? undefined : await scenarioInView();
    const readWith = (source: Source | undefined, own: FileOptions): Promise<Source> =>
      readFiles(files, use, source, own).catch((error: unknown) => {
        // The cells are in the file, so there is nowhere in this workbook for a click to go.
        if (error instanceof ProblemError)
          error.problems.forEach((problem, i) => (error.problems[i] = { message: problemText(problem) }));
        throw error;
      });
    const read: Preview["read"] = async (own) => {
      const alone = use === "outline" ? () => readWith(undefined, own) : undefined;
      return readWith(base === undefined ? undefined : await scenarioOn(base, alone), own);
    };
    // An outline on the Earth cannot join a scenario in km, so it starts a new one.
    const inView = use === "outline" && base !== undefined ? await scenarioOn(base).catch(() => undefined) : undefined;
    await show({ read, target: inView && !isOnTheMap(inView.scenario) ? undefined : base }, options);
  });

export const changePreview = (preview: Preview, change: FileOptions): Promise<void> =>
  run("Reading it again", () => show(preview, { ...preview.options, ...change }));

/** False if the sheet cannot take the change. */
async function wroteTo(name: string, { scenario, notes }: Source): Promise<boolean> {
  await checkNotEditing();
  const { changedInWords, changesToward } = await sheetWork();
  const whole = changesToward(await book.read(name), scenario);
  if (!whole) return false;
  for (const change of whole.changes) await changeCells(name, change);
  await redrawSiteChart(await book.read(name));
  await book.activate(name);
  tell(
    ...notes,
    whole.changes.length > 0
      ? `${changedInWords(name, whole)} Click Solve.`
      : `There was nothing new, so ${name} is as it was.`,
  );
  return true;
}

/** It is read once more, since the sheet that it draws on may have been changed since it was shown. */
export const addPreview = ({ read, options, target }: Preview): Promise<void> =>
  run("Adding what was read", async () => {
    const source = await read(options);
    if (target === undefined || !(await wroteTo(target, source))) {
      if (target !== undefined) tell(`${target} could not take this, so it stays as it is, and a copy has the change.`);
      await addAndShow(source);
    }
    update({ preview: undefined });
  });
