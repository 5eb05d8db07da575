/** What a queue message leads to. Messages may come twice, so every step can be repeated. */
import type { Answered, RowTask } from "../../planner";
import { setTimeout as sleep } from "node:timers/promises";
import * as z from "zod";
import { InputError, isJobId, parseReplan, parseScenario, type Progress, range, type Scenario } from "../../model";
import { problem, problemOf } from "../http/problem";
import type { Errand } from "../thread/messages";
import { Abandoned, ThreadFailure } from "../thread/solverThread";
import { settings } from "../settings";
import { jobThread } from "../threads";
import { Job, type Ticket } from "./job";
import { enqueue } from "./storage";
import { CANCELLED } from "./submit";

const WATCH_EVERY_MS = 400;

const OUTAGE = { waitMs: 420_000, pauseMs: 3000 };

/** Waits out a fault that storage may recover from, so that neither a try nor a finished plan is spent on it. */
async function patientWith<T>(step: () => Promise<T>): Promise<T> {
  for (const end = Date.now() + OUTAGE.waitMs; ; await sleep(OUTAGE.pauseMs))
    try {
      return await step();
    } catch (error) {
      const { name, code, statusCode = 500 } = error as { name?: string; code?: string; statusCode?: number };
      const mayPass =
        (name === "RestError" || name === "AbortError" || /^E[A-Z]+$/.test(code ?? "")) && statusCode >= 500;
      if (!mayPass || Date.now() > end) throw error;
    }
}

const ticketSchema = z.object({
  version: z.literal(1),
  job: z.string().refine(isJobId),
  index: z.int().min(0),
  row: z.object({ index: z.int().min(1), count: z.int().min(1) }).optional(),
});

export const ticketOf = (message: unknown): Ticket | undefined => ticketSchema.safeParse(message).data;

/** Runs on the thread while passing progress out and cancellation in. */
async function watched(
  job: Job,
  index: number,
  kind: Errand["kind"],
  input: unknown,
  timeLimitSeconds: number,
): Promise<string> {
  const [cancelling, ending] = [new AbortController(), new AbortController()];
  let latest: Progress | undefined;
  const watch = async (): Promise<void> => {
    while (await sleep(WATCH_EVERY_MS, true, ending).catch(() => false))
      try {
        if (await job.isCancelled()) cancelling.abort();
        await job.putProgress(index, latest);
      } catch {
        // A missed update costs nothing: the next one replaces it.
      }
  };
  const watching = watch();
  try {
    if (await job.isCancelled().catch(() => false)) cancelling.abort();
    return await jobThread.run(kind, input, {
      timeLimitSeconds,
      signal: cancelling.signal,
      patienceSeconds: settings.cancelSeconds,
      onProgress: (now) => (latest = now),
    });
  } finally {
    ending.abort();
    await watching;
  }
}

/** Enough to make the rows of any what-if agree. */
const SETTLE_SECONDS = 120;

/** Solves the scenario as it is, and queues the other rows, so that as many instances as there are share them. */
async function queueRows(job: Job, scenario: Scenario): Promise<undefined> {
  const started = await watched(job, 0, "startWhatIf", scenario, scenario.timeLimitSeconds);
  const { first, tasks } = JSON.parse(started) as { first: Answered; tasks: RowTask[] };
  await patientWith(() => job.putRow(0, JSON.stringify(first)));
  for (const [i, task] of tasks.entries())
    await patientWith(async () => {
      await job.putTask(i + 1, task);
      await enqueue({ version: 1, job: job.id, index: 0, row: { index: i + 1, count: tasks.length } } satisfies Ticket);
    });
}

/** Whoever finds all the rows there after writing their own puts the answer together. */
async function solveRow(job: Job, { index, count }: NonNullable<Ticket["row"]>): Promise<string | undefined> {
  const task = (await patientWith(() => job.task(index))) as RowTask;
  const json = await watched(job, 0, "whatIfRow", task, task.seconds);
  await patientWith(() => job.putRow(index, json));
  const rows = range(count + 1);
  if ((await patientWith(() => Promise.all(rows.map(job.hasRow)))).includes(false)) return undefined;
  return watched(job, 0, "whatIfOf", await patientWith(() => Promise.all(rows.map(job.row))), SETTLE_SECONDS);
}

/** The result as JSON text. Undefined if other tickets have still to bring it. */
async function answerTo(job: Job, { index, row }: Ticket): Promise<string | undefined> {
  if (row) return solveRow(job, row);
  const input = await patientWith(() => job.scenario(index));
  if (job.record.kind === "replan")
    return watched(job, index, "replan", input, parseReplan(input).scenario.timeLimitSeconds);
  const scenario = parseScenario(input);
  return job.record.kind === "whatIf"
    ? queueRows(job, scenario)
    : watched(job, index, "solve", scenario, scenario.timeLimitSeconds);
}

/** A fault in storage is thrown, so that the message is tried again. A fault in the solve would only repeat. */
export async function work(ticket: Ticket, onFailure: (error: ThreadFailure) => void): Promise<void> {
  const { job: id, index } = ticket;
  const job = await patientWith(async () => {
    const found = await Job.find(id);
    if (!found || (await found.hasResult(index))) return undefined;
    await found.putProgress(index);
    return (await found.isCancelled()) ? void (await found.finish(index, CANCELLED)) : found;
  });
  if (!job) return;
  const result = await answerTo(job, ticket).then(
    (planJson) => planJson && { planJson },
    (error: unknown) => {
      if (error instanceof Abandoned) return CANCELLED;
      if (error instanceof ThreadFailure) onFailure(error);
      else if (!(error instanceof InputError)) throw error;
      return { error: problemOf(error) };
    },
  );
  if (result) await patientWith(() => job.finish(index, result));
}

export async function giveUp({ job: id, index }: Ticket): Promise<void> {
  const job = await Job.find(id);
  await job?.finish(index, {
    error: problem(500, "This scenario was tried five times, and the service failed each time."),
  });
}
