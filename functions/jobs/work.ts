/** What a queue message leads to. Messages may come twice, so every step can be repeated. */
import { setTimeout as sleep } from "node:timers/promises";
import * as z from "zod";
import { InputError, isJobId, parseScenario, type Progress } from "../../model";
import { problem, problemOf } from "../http/problem";
import { ThreadFailure } from "../thread/solverThread";
import { jobThread } from "../threads";
import { Job, type Ticket } from "./job";
import { CANCELLED } from "./submit";

const WATCH_EVERY_MS = 500;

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

const ticketSchema = z.object({ version: z.literal(1), job: z.string().refine(isJobId), index: z.int().min(0) });

export const ticketOf = (message: unknown): Ticket | undefined => ticketSchema.safeParse(message).data;

/** Solves while passing progress out and cancellation in. */
async function solveWatched(job: Job, index: number): Promise<string> {
  const scenario = parseScenario(await patientWith(() => job.scenario(index)));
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
    const { timeLimitSeconds } = scenario;
    return await jobThread.run("solve", scenario, {
      timeLimitSeconds,
      signal: cancelling.signal,
      onProgress: (now) => (latest = now),
    });
  } finally {
    ending.abort();
    await watching;
  }
}

/** A fault in storage is thrown, so that the message is tried again. A fault in the solve would only repeat. */
export async function work({ job: id, index }: Ticket, onFailure: (error: ThreadFailure) => void): Promise<void> {
  const job = await patientWith(async () => {
    const found = await Job.find(id);
    if (!found || (await found.hasResult(index))) return undefined;
    await found.putProgress(index);
    return (await found.isCancelled()) ? void (await found.finish(index, CANCELLED)) : found;
  });
  if (!job) return;
  const result = await solveWatched(job, index).then(
    (planJson) => ({ planJson }),
    (error: unknown) => {
      if (error instanceof ThreadFailure) onFailure(error);
      else if (!(error instanceof InputError)) throw error;
      return { error: problemOf(error) };
    },
  );
  await patientWith(() => job.finish(index, result));
}

export async function giveUp({ job: id, index }: Ticket): Promise<void> {
  const job = await Job.find(id);
  await job?.finish(index, {
    error: problem(500, "This scenario was tried five times, and the service failed each time."),
  });
}
