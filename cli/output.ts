/** Where a command's answer goes. A workbook that exists is added to, never replaced. */
import path from "node:path";
import { missionsOf } from "../planner";
import { type ExportKind, EXPORTS, type MissionOptions, missionZip, pdfOf, XlsxBook } from "../files";
import { type AnyPlan, AUTOPILOTS, listed } from "../model";
import {
  changedInWords,
  changesToward,
  type PrintOptions,
  problemError,
  type Published,
  publishPlan,
  sheetFor,
  type SheetSource,
  type Source,
} from "../workbook";
import { type Flag, type Flags, textFlag } from "./command";
import { checkOutput, exists, extensionOf, isSameFile, readBytes, writeWhole } from "./disk";
import { say } from "./terminal";

export const WORKBOOK_KINDS = ["xlsx", "xlsm"];
export const PLAN_KINDS = [...WORKBOOK_KINDS, ...Object.keys(EXPORTS), "zip", "pdf"];

export const MISSION_FLAGS: Record<string, Flag> = {
  autopilot: { value: "NAME", help: `for a .zip of missions: ${AUTOPILOTS.join(", ")}; the first by default` },
  terrain: { help: "for ArduPilot: heights above the terrain, not the launch place" },
};

export function missionOptionsOf(flags: Flags): MissionOptions {
  const given = textFlag(flags, "autopilot") ?? AUTOPILOTS[0];
  const autopilot = AUTOPILOTS.find((name) => name === given.toLowerCase());
  if (!autopilot) throw problemError(`"${given}" is not one of ${listed(AUTOPILOTS)}.`, "--autopilot");
  if (flags.terrain && autopilot !== "ardupilot")
    throw problemError(`${autopilot.toUpperCase()} missions cannot follow terrain.`, "--terrain");
  return { autopilot, followsTerrain: flags.terrain === true };
}

export const isWorkbook = (file: string): boolean => WORKBOOK_KINDS.includes(extensionOf(file));

export const openWorkbook = async (file: string): Promise<XlsxBook> =>
  XlsxBook.open(path.basename(file), await readBytes(file));

/** The file if it exists; else a copy of the input, if that is a workbook; else a new one. */
async function workbookFor(out: string, input?: string): Promise<XlsxBook> {
  const from = (await exists(out)) ? out : input && isWorkbook(input) ? input : undefined;
  const book = from ? await openWorkbook(from) : XlsxBook.blank();
  if (book.hasMacros && extensionOf(out) !== "xlsm")
    throw problemError(`${from} has macros, so the name must end in .xlsm to keep them.`, "--out");
  return book;
}

/** Fails now if the answer could not be written later. */
export async function checkDestination(out: string | undefined, kinds: string[], input?: string): Promise<void> {
  if (out === undefined) return;
  await checkOutput(out, kinds);
  if (isWorkbook(out)) await workbookFor(out, input);
  else if (input && (await isSameFile(out, input)))
    throw problemError(`${out} is the input, and would be lost. Choose another name.`, "--out");
}

export async function changeWorkbook(
  out: string,
  input: string | undefined,
  change: (book: XlsxBook) => Promise<Published | void>,
): Promise<void> {
  const book = await workbookFor(out, input);
  await saveWorkbook(out, book, (await change(book))?.notes);
}

export function saveWorkbook(out: string, book: XlsxBook, notes: string[] = []): Promise<void> {
  for (const note of notes) say(note);
  return writeWhole(out, book.saved(extensionOf(out) === "xlsm"));
}

export async function writeExport(out: string, plan: AnyPlan, options: MissionOptions & PrintOptions): Promise<void> {
  if (extensionOf(out) === "pdf") {
    const { bytes, notes } = await pdfOf(plan, options);
    notes.forEach(say);
    return writeWhole(out, bytes);
  }
  if (extensionOf(out) !== "zip") return writeWhole(out, EXPORTS[extensionOf(out) as ExportKind](plan));
  const missions = missionsOf(plan);
  for (const note of missions.notes.filter((own) => !plan.warnings.includes(own))) say(note);
  return writeWhole(out, missionZip(plan, missions, options));
}

/** The sheet for a command's scenario. Settings that flags replaced are written to the sheet that it was read from. */
export async function scenarioSheetIn(book: XlsxBook, source: Source): Promise<SheetSource> {
  const read = source.reading?.sheet;
  const isHere =
    read &&
    (await book.heads()).some(({ name, isScenario }) => isScenario && name === read.name) &&
    JSON.stringify((await book.read(read.name)).rows) === JSON.stringify(read.rows);
  const whole = isHere ? changesToward(read, source.scenario) : undefined;
  const isInPlace =
    whole?.changes.length && whole.changes.every(({ inserted, unfolded, hidden }) => !inserted && !unfolded && !hidden);
  if (
    read &&
    isInPlace &&
    book.setCells(
      read.name,
      whole.changes.flatMap(({ cells }) => cells),
    )
  )
    say(changedInWords(read.name, whole));
  const own = await sheetFor(book, source);
  if (isHere && own.reading.sheet.name !== read.name)
    say(
      `${read.name} could not take what the flags change, so it stays as it is, and ${own.reading.sheet.name} has the change.`,
    );
  return own;
}

export function writePlan(
  out: string,
  input: string,
  source: Source,
  plan: AnyPlan,
  options: MissionOptions = {},
): Promise<void> {
  if (!isWorkbook(out)) return writeExport(out, plan, { ...options, inMgrs: source.scenario.showMgrs });
  return changeWorkbook(out, input, async (book) => publishPlan(book, await scenarioSheetIn(book, source), plan));
}
