/** Puts scenarios and answers into a workbook. Only what Sweepgrid wrote is ever replaced. */
import {
  type AnyPlan,
  type Comparison,
  InputError,
  isTimetable,
  maxOf,
  parseScenario,
  type Scenario,
  type WhatIf,
  type Wind,
} from "../model";
import {
  type Book,
  checkWritable,
  companionsOfPlan,
  freeName,
  nextScenarioName,
  outputName,
  outputOf,
  type SheetHead,
} from "./book";
import { addressOf, textOf } from "./cells";
import { dataOf, type SheetDescription } from "./description";
import { asOnSheet, scenarioOn } from "./edit/wholeChanges";
import { ProblemError, problemError } from "./problems";
import { readStoredPlan } from "./read/planSheet";
import type { SheetSource, Source } from "./read/reading";
import { readScenarioSheet } from "./read/scenarioSheet";
import { whyStale } from "./read/stale";
import { FORMAT_VERSION, HIDDEN, type Occupant, occupantsOf, type OutputKind, type Stamp, unchunked } from "./record";
import { hasBriefs } from "./sheets/briefPage";
import { describeComparison } from "./sheets/comparison";
import { describeOverview, type OverviewRow } from "./sheets/overview";
import { Page } from "./sheets/page";
import { describeBriefs, describePlan, describeSchedule, type PrintOptions } from "./sheets/planSheets";
import { describeScenario } from "./sheets/scenario";
import { describeWhatIf } from "./timetable/whatIf";

export interface Published {
  name: string;
  /** Why an earlier sheet was kept, if one was. */
  notes: string[];
}

/** Adds "Scenario N". `notes` say where it came from. */
export async function addScenario(book: Book, scenario: Scenario, notes: string[] = []): Promise<SheetSource> {
  const sheet = describeScenario(nextScenarioName(await book.heads()), scenario, notes);
  await book.add(sheet);
  return { ...readScenarioSheet(dataOf(sheet)), notes };
}

/** A sheet that holds just this scenario: the one that it came from if it can be, another, or a new one. */
export async function sheetFor(book: Book, { scenario, notes, reading }: Source): Promise<SheetSource> {
  const spellings = [scenario, asOnSheet(scenario)].map((own) => JSON.stringify(own));
  const names = (await book.heads()).filter(({ isScenario }) => isScenario).map(({ name }) => name);
  for (const name of new Set([...names.filter((own) => own === reading?.sheet.name), ...names]))
    try {
      const source = readScenarioSheet(await book.read(name));
      if (spellings.includes(JSON.stringify(source.scenario))) return { ...source, notes };
    } catch (error) {
      // A sheet with mistakes in it is some other scenario.
      if (!(error instanceof ProblemError)) throw error;
    }
  return addScenario(book, scenario, notes);
}

/** The user's own table, with the settings of the last scenario that was made from the same sheet. */
export async function withEarlierSettings(book: Book, source: Source): Promise<Source> {
  const origin = /^Read .* (from .*?:) /.exec(source.notes[0])?.[1];
  for (const { name } of (await book.heads()).filter(({ isScenario }) => isScenario && origin).reverse()) {
    const sheet = await book.read(name);
    if (!sheet.rows.some((row) => /^Read /.test(textOf(row?.[0])) && textOf(row[0]).includes(` ${origin} `))) continue;
    try {
      const scenario = parseScenario({ ...readScenarioSheet(sheet).scenario, points: source.scenario.points });
      return { ...source, scenario, notes: [...source.notes, `All but the points is as on ${name}.`] };
    } catch (error) {
      if (!(error instanceof ProblemError || error instanceof InputError)) throw error;
      return {
        ...source,
        notes: [...source.notes, `The settings of ${name} do not suit these points, so the usual ones were taken.`],
      };
    }
  }
  return source;
}

/** Bare numbers from A1, as MATLAB's `xlsread` wants them. */
export async function addGridTangle(book: Book, rows: number[][]): Promise<Published> {
  const page = new Page(
    freeName(await book.heads(), (attempt) => `GridTangle ${attempt}`),
    [60, 60, 60],
  );
  for (const row of rows) page.add(row);
  await book.add({ ...page.sheet, pageBreaks: [] });
  await book.activate(page.sheet.name);
  return { name: page.sheet.name, notes: [] };
}

interface Output {
  kind: OutputKind;
  owner: string;
  rechecked?: boolean;
  /** Why the sheet before it must be kept whatever it holds. */
  keepsOld?: string;
  /** The sheet to replace, if not the newest of its kind, and its cells that the new one carries over. */
  replacing?: { name: string; carried(cell: Occupant): boolean };
  describe(stamp: Stamp): SheetDescription;
}

/** Draws over the old sheet. If that would lose something of the user's, says what instead. */
async function redrawn(book: Book, old: SheetHead, output: Output): Promise<string | undefined> {
  const { kind, rechecked, replacing } = output;
  if (old.mark?.rechecked && !replacing) return "it holds your own choice of aircraft";
  if (old.mark?.shift !== 0) return "its columns have been moved";
  const sheet = output.describe({
    sweepgrid: kind,
    version: FORMAT_VERSION,
    name: old.name,
    serial: old.mark.serial,
    rechecked,
  });
  const ledger = unchunked(await book.readStored(old.name, HIDDEN.ledger, 1));
  const occupants = occupantsOf(await book.readStored(old.name, 0, HIDDEN.mark), ledger);
  const own = new Set(occupants.filter((cell) => cell.written || replacing?.carried(cell)));
  const theirs = occupants.filter((cell) => !own.has(cell));
  const rows = Math.max(
    sheet.blocks[0].cells.length,
    maxOf([...own], ({ row }) => row + 1),
  );
  const inTheWay = theirs.find(({ row, column }) => row < rows && column < sheet.columnWidths.length);
  if (inTheWay) return `${addressOf(inTheWay.row, inTheWay.column)} has been typed in`;
  const why = await book.whyNotRedrawn(old.name, theirs.length > 0);
  if (!why) await book.redraw(sheet, rows);
  return why;
}

async function publish(book: Book, output: Output): Promise<Published> {
  const { kind, owner, rechecked, replacing } = output;
  const heads = await book.heads();
  const newest = outputOf(heads, kind, owner);
  const old = heads.find((head) => head.name === replacing?.name) ?? newest;
  checkWritable(old);
  const whyKept = old && (output.keepsOld ?? (await redrawn(book, old, output)));
  if (old && !whyKept) return { name: old.name, notes: [] };
  const name = outputName(heads, kind, owner);
  await book.add(
    output.describe({
      sweepgrid: kind,
      version: FORMAT_VERSION,
      name,
      serial: (newest?.mark?.serial ?? 0) + 1,
      rechecked,
    }),
  );
  return {
    name,
    notes: old ? [`${old.name} was kept as it is, because ${whyKept}. The new ${kind} is on ${name}.`] : [],
  };
}

export async function publishPlan(
  book: Book,
  source: SheetSource,
  plan: AnyPlan,
  replacing?: Output["replacing"] & { otherWind?: Wind },
): Promise<Published> {
  const owner = source.reading.sheet.name;
  const heads = await book.heads();
  companionsOfPlan(heads, replacing?.name ?? outputOf(heads, "plan", owner)?.name ?? "").forEach(checkWritable);
  const describe = (stamp: Stamp): SheetDescription => describePlan(stamp, source, plan, replacing?.otherWind);
  const { name, notes } = await publish(book, {
    kind: "plan",
    owner,
    rechecked: plan.rechecked,
    replacing,
    keepsOld: isTimetable(plan) && plan.changes ? "it is the plan that was replanned" : undefined,
    describe,
  });
  const schedule = await publish(book, {
    kind: "schedule",
    owner: name,
    describe: (stamp) => describeSchedule(stamp, name, source, plan),
  });
  // Briefs that an earlier plan left must not outlive it.
  const briefs =
    hasBriefs(plan) || outputOf(heads, "briefs", name)
      ? await publish(book, {
          kind: "briefs",
          owner: name,
          describe: (stamp) => describeBriefs(stamp, name, source, plan),
        })
      : undefined;
  await book.activate(name);
  return { name, notes: [...notes, ...schedule.notes, ...(briefs?.notes ?? [])] };
}

export async function publishComparison(book: Book, source: SheetSource, comparison: Comparison): Promise<Published> {
  const describe = (stamp: Stamp): SheetDescription => describeComparison(stamp, source, comparison);
  const published = await publish(book, { kind: "comparison", owner: source.reading.sheet.name, describe });
  await book.activate(published.name);
  return published;
}

export async function publishWhatIf(book: Book, source: SheetSource, answer: WhatIf): Promise<Published> {
  const describe = (stamp: Stamp): SheetDescription => describeWhatIf(stamp, source, answer);
  const published = await publish(book, { kind: "what-if", owner: source.reading.sheet.name, describe });
  await book.activate(published.name);
  return published;
}

/** Each scenario of the workbook, with its plan if that is up to date. @throws ProblemError if there is only one. */
export async function overviewOf(book: Book): Promise<OverviewRow[]> {
  const heads = await book.heads();
  const rows: OverviewRow[] = [];
  for (const { name } of heads.filter(({ isScenario }) => isScenario)) {
    const head = outputOf(heads, "plan", name);
    const plan = head && (await readStoredPlan(book, head));
    rows.push({
      scenario: name,
      ...(head && plan && !(await whyStale(book, head, plan)) && { solved: { sheet: head.name, plan } }),
    });
  }
  if (rows.length < 2)
    throw problemError("There must be two scenario sheets or more to compare. Copy one, change it, and solve both.");
  return rows;
}

export async function publishOverview(book: Book): Promise<Published> {
  const rows = await overviewOf(book);
  const published = await publish(book, {
    kind: "overview",
    owner: rows[0].scenario,
    describe: (stamp) => describeOverview(stamp, rows),
  });
  await book.activate(published.name);
  return published;
}

/** What a stored plan's PDF takes from its workbook. A scenario that has since been deleted or spoilt gives nothing. */
export async function printOptionsOf(book: Book, { mark }: SheetHead): Promise<PrintOptions> {
  if (mark?.owner === undefined) return {};
  return { title: `Coverage plan for ${mark.owner}`, inMgrs: scenarioOn(await book.read(mark.owner))?.showMgrs };
}
