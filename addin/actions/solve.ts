/** Solve, Solve all and Compare: send scenarios, wait, and write the answers. And picking that up after a reopening. */
import { type AnyPlan, comparisonOf, counted, InputError, isFlown, scenariosToCompare } from "../../model";
import {
  checkWritable,
  digestOf,
  outputOf,
  planSheetsOf,
  ProblemError,
  problemError,
  problemsOf,
  type SheetSource,
} from "../../workbook";
import { book } from "../excel/book";
import { dropPending, keepPending, type Pending, readPending } from "../excel/pending";
import { checkNotEditing, sheetIds } from "../excel/selection";
import { Cancelled, connect, ServiceError } from "../service/client";
import { firstLook } from "../service/firstLook";
import { followJobs, type Outcome, solveDirectly, startJobs } from "../service/solving";
import { describeActivity, state, tell } from "../state";
import { cancellation, keeping, report, run, sheetWork, showPane } from "./run";
import { activeScenario, checkNothingPending } from "./scenarios";
import { redrawSiteChart } from "./siteChart";

type Kind = Pending["kind"];

const failureOf = (source: SheetSource, error: Error): Error => {
  if (error instanceof InputError) return new ProblemError(problemsOf(source, error.issues));
  return error instanceof ServiceError ? problemError(error.message, source.reading.sheet.name) : error;
};

/** The sheets that were sent, and how to find each one's scenario again under the name that it now has. */
interface Asked extends Pick<Pending, "kind" | "sheets"> {
  sourceOf(name: string, i: number): Promise<SheetSource>;
  /** Called once nothing is left to write. */
  onWritten?(): Promise<void>;
}

/** Anything that writing again could not mend is reported here. Only Excel's own refusals are thrown. */
async function writeAnswer({ kind, sheets, sourceOf }: Asked, outcomes: Outcome[], i: number): Promise<void> {
  const name = [...(await sheetIds())].find(([, id]) => id === sheets[i].id)?.[0];
  if (name === undefined)
    return report(
      problemError("A scenario sheet was deleted while it was being solved, so its answer was not written."),
    );
  let source: SheetSource;
  try {
    source = await sourceOf(name, i);
  } catch (error) {
    return error instanceof ProblemError ? report(error) : Promise.reject(error);
  }
  const own = kind === "compare" ? outcomes : [outcomes[i]];
  if (kind === "compare" && own.some((outcome) => outcome instanceof Cancelled))
    return tell("The comparison was cancelled.");
  if (own.every((outcome) => outcome instanceof Error)) return report(failureOf(source, own[0]));
  const results = own.map((outcome) =>
    outcome instanceof Error ? { error: { detail: outcome.message } } : { plan: outcome },
  );
  // A job that an earlier release started has no timetable among its results.
  const withTimetable = results.length > scenariosToCompare(source.scenario, { withTimetable: false }).length;
  const published = await (kind === "compare"
    ? (await sheetWork()).publishComparison(book, source, comparisonOf(source.scenario, results, { withTimetable }))
    : (await sheetWork()).publishPlan(book, source, own[0] as AnyPlan));
  tell(
    ...published.notes,
    kind === "compare" ? `The comparison is on ${published.name}.` : `The plan for ${name} is on ${published.name}.`,
  );
}

async function writeAnswers(asked: Asked, outcomes: Outcome[]): Promise<void> {
  describeActivity({ title: "Writing the answer", detail: undefined, share: undefined, cancel: undefined });
  const left = new Set(asked.sheets);
  for (const [i, sheet] of asked.sheets.entries())
    await keeping(`${asked.kind} ${sheet.id}`, async () => {
      await writeAnswer(asked, outcomes, i);
      if (left.delete(sheet) && left.size === 0) await asked.onWritten?.();
    }).catch(report);
}

const isUnknownJob = (error: unknown): boolean => error instanceof ServiceError && error.status === 404;

async function solveSheets(kind: Kind, sources: SheetSource[]): Promise<void> {
  const signal = cancellation();
  await showPane();
  for (const { reading } of sources) await redrawSiteChart(reading.sheet);
  const ids = await sheetIds();
  const sheets = sources.map(({ reading, scenario }) => ({
    id: ids.get(reading.sheet.name) ?? "",
    digest: digestOf(JSON.stringify(scenario)),
  }));
  const scenarios = sources.flatMap(({ scenario }) =>
    kind === "compare" ? scenariosToCompare(scenario, { withTimetable: isFlown(scenario) }) : scenario,
  );
  const service = await connect(signal);
  const { rest, settle } = await firstLook(service, scenarios, signal);
  const sourceOf = async (name: string, i: number): Promise<SheetSource> => {
    sources[i].reading.sheet.name = name;
    return sources[i];
  };
  if (!service.hasJobs || rest.length === 0)
    return writeAnswers({ kind, sheets, sourceOf }, settle(await solveDirectly(service, rest, signal)));
  const pending: Pending = { version: 1, kind, sheets, jobs: await startJobs(service, rest) };
  await keepPending(pending);
  // The record stays until the answer is written, so that it can be fetched again after the workbook is closed.
  const outcomes = await followJobs(service, pending.jobs, rest[0].timeLimitSeconds, signal).catch(
    async (error: unknown) => {
      if (isUnknownJob(error)) await dropPending(pending);
      throw error;
    },
  );
  await writeAnswers({ kind, sheets, sourceOf, onWritten: () => dropPending(pending) }, settle(outcomes));
}

export const solve = (): Promise<void> =>
  run("Solving", async () => {
    const source = await activeScenario();
    planSheetsOf(await book.heads(), source.reading.sheet.name).forEach(checkWritable);
    await solveSheets("solve", [source]);
  });

export const compare = (): Promise<void> =>
  run("Comparing the methods", async () => {
    const source = await activeScenario();
    checkWritable(outputOf(await book.heads(), "comparison", source.reading.sheet.name));
    await solveSheets("compare", [source]);
  });

/** A scenario with a problem is listed, and the rest are solved. */
export const solveAll = (): Promise<void> =>
  run("Solving every scenario", async () => {
    checkNothingPending();
    await checkNotEditing();
    const heads = await book.heads();
    const sources: SheetSource[] = [];
    for (const { name } of heads.filter(({ isScenario }) => isScenario))
      try {
        planSheetsOf(heads, name).forEach(checkWritable);
        sources.push((await sheetWork()).readScenarioSheet(await book.read(name)));
      } catch (error) {
        await report(error);
      }
    if (sources.length > 0) await solveSheets("solve", sources);
    else if (state.problems.length === 0)
      throw problemError("This workbook has no scenario sheets. Click Generate scenario to add one.");
  });

/** No job is kept for longer than this, unless an administrator has said so. */
const STALE_MS = 14 * 86_400_000;

async function pickUp(pending: Pending): Promise<void> {
  const signal = cancellation();
  const sourceOf = async (name: string, i: number): Promise<SheetSource> => {
    const source = (await sheetWork()).readScenarioSheet(await book.read(name));
    if (digestOf(JSON.stringify(source.scenario)) === pending.sheets[i].digest) return source;
    throw problemError(
      "It was edited after it was sent to be solved, so the answer was not written. Solve it again.",
      name,
    );
  };
  try {
    const outcomes = await followJobs(await connect(signal), pending.jobs, Infinity, signal);
    await showPane();
    await writeAnswers({ ...pending, sourceOf, onWritten: () => dropPending(pending) }, outcomes);
  } catch (error) {
    if (!isUnknownJob(error)) throw error;
    // A co-author's job looks just like one that has expired, and its record is theirs.
    tell("This workbook notes a job that has expired, or is a co-author's. Solve again if you were waiting for it.");
    await (Date.now() - (pending.since ?? Infinity) > STALE_MS
      ? dropPending(pending)
      : pending.since === undefined && keepPending(pending));
  }
}

export async function resume(): Promise<void> {
  for (const pending of await readPending())
    await run(`Picking up the job for ${counted(pending.sheets.length, "scenario")}`, () => pickUp(pending));
}
