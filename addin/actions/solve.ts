/** Solve, Solve all and Compare: send scenarios, wait, and write the answers. And picking that up after a reopening. */
import { comparisonOf, counted, InputError, scenariosToCompare } from "../../model";
import {
  checkWritable,
  digestOf,
  outputOf,
  planSheetsOf,
  ProblemError,
  problemError,
  problemsOf,
  publishComparison,
  publishPlan,
  readScenarioSheet,
  type SheetSource,
} from "../../workbook";
import { book } from "../excel/book";
import { keepPending, type Pending, readPending } from "../excel/pending";
import { checkNotEditing, sheetIds } from "../excel/selection";
import { Cancelled, connect, type Service, ServiceError } from "../service/client";
import { firstLook } from "../service/firstLook";
import { followJobs, type Outcome, solveDirectly, startJobs } from "../service/solving";
import { describeActivity, state, tell } from "../state";
import { cancellation, report, run, showPane } from "./run";
import { activeScenario } from "./scenarios";

type Kind = Pending["kind"];

const failureOf = (source: SheetSource, error: Error): Error => {
  if (error instanceof InputError) return new ProblemError(problemsOf(source, error.issues));
  return error instanceof ServiceError ? problemError(error.message, source.reading.sheet.name) : error;
};

async function writeComparison(source: SheetSource, outcomes: Outcome[]): Promise<void> {
  if (outcomes.some((outcome) => outcome instanceof Cancelled)) return tell("The comparison was cancelled.");
  if (outcomes.every((outcome) => outcome instanceof Error)) throw failureOf(source, outcomes[0]);
  const results = outcomes.map((outcome) =>
    outcome instanceof Error ? { error: { detail: outcome.message } } : { plan: outcome },
  );
  const { name, notes } = await publishComparison(book, source, comparisonOf(source.scenario, results));
  tell(...notes, `The comparison is on ${name}.`);
}

async function writePlan(source: SheetSource, outcome: Outcome): Promise<void> {
  if (outcome instanceof Error) throw failureOf(source, outcome);
  const { name, notes } = await publishPlan(book, source, outcome);
  tell(...notes, `The plan for ${source.reading.sheet.name} is on ${name}.`);
}

/** `sourceOf` finds each scenario again, since its sheet may have been renamed or deleted while it was being solved. */
async function writeAnswers(
  kind: Kind,
  sheets: Pending["sheets"],
  outcomes: Outcome[],
  sourceOf: (name: string, i: number) => Promise<SheetSource>,
): Promise<void> {
  describeActivity({ title: "Writing the answer", detail: undefined, share: undefined, cancel: undefined });
  const names = new Map([...(await sheetIds())].map(([name, id]) => [id, name]));
  for (const [i, { id }] of sheets.entries())
    try {
      const name = names.get(id);
      if (name === undefined)
        throw problemError("A scenario sheet was deleted while it was being solved, so its answer was not written.");
      const source = await sourceOf(name, i);
      await (kind === "compare" ? writeComparison(source, outcomes) : writePlan(source, outcomes[i]));
    } catch (error) {
      await report(error);
    }
}

/** The record stays only if contact was lost, since the job may then still be running. */
async function finishJobs(
  service: Service,
  { jobs }: Pending,
  seconds: number,
  signal: AbortSignal,
  write: (outcomes: Outcome[]) => Promise<void>,
): Promise<void> {
  try {
    await write(await followJobs(service, jobs, seconds, signal));
  } catch (error) {
    if (error instanceof ServiceError && error.status === 404) await keepPending(undefined);
    throw error;
  }
  await keepPending(undefined);
}

async function solveSheets(kind: Kind, sources: SheetSource[]): Promise<void> {
  const signal = cancellation();
  await showPane();
  const ids = await sheetIds();
  const sheets = sources.map(({ reading, scenario }) => ({
    id: ids.get(reading.sheet.name) ?? "",
    digest: digestOf(JSON.stringify(scenario)),
  }));
  const scenarios = sources.flatMap(({ scenario }) => (kind === "compare" ? scenariosToCompare(scenario) : scenario));
  const service = await connect(signal);
  const { rest, settle } = await firstLook(service, scenarios, signal);
  const write = (outcomes: Outcome[]): Promise<void> =>
    writeAnswers(kind, sheets, settle(outcomes), async (name, i) => {
      sources[i].reading.sheet.name = name;
      return sources[i];
    });
  if (!service.hasJobs || rest.length === 0) return write(await solveDirectly(service, rest, signal));
  const pending: Pending = { version: 1, kind, sheets, jobs: await startJobs(service, rest) };
  await keepPending(pending);
  await finishJobs(service, pending, rest[0].timeLimitSeconds, signal, write);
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
    await checkNotEditing();
    const heads = await book.heads();
    const sources: SheetSource[] = [];
    for (const { name } of heads.filter(({ isScenario }) => isScenario))
      try {
        planSheetsOf(heads, name).forEach(checkWritable);
        sources.push(readScenarioSheet(await book.read(name)));
      } catch (error) {
        await report(error);
      }
    if (sources.length > 0) await solveSheets("solve", sources);
    else if (state.problems.length === 0)
      throw problemError("This workbook has no scenario sheets. Click Generate scenario to add one.");
  });

export async function resume(): Promise<void> {
  const pending = await readPending();
  if (!pending) return;
  await run(`Picking up the job for ${counted(pending.sheets.length, "scenario")}`, async () => {
    const signal = cancellation();
    await showPane();
    await finishJobs(await connect(signal), pending, Infinity, signal, (outcomes) =>
      writeAnswers(pending.kind, pending.sheets, outcomes, async (name, i) => {
        const source = readScenarioSheet(await book.read(name));
        if (digestOf(JSON.stringify(source.scenario)) === pending.sheets[i].digest) return source;
        throw problemError(
          "It was edited after it was sent to be solved, so the answer was not written. Solve it again.",
          name,
        );
      }),
    );
  });
}
