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

const ticketSchema = z.object({ version: z.literal(1), job: z.string().refine(isJobId), index: z.int().min(0) });

export const ticketOf = (message: unknown): Ticket | undefined => ticketSchema.safeParse(message).data;

/** Solves while passing progress out and cancellation in. */
async function solveWatched(job: Job, index: number): Promise<string> {
  const scenario = parseScenario(await job.scenario(index));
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
  const job = await Job.find(id);
  if (!job || (await job.hasResult(index))) return;
  await job.putProgress(index);
  if (await job.isCancelled()) return job.finish(index, CANCELLED);
  try {
    await job.finish(index, { planJson: await solveWatched(job, index) });
  } catch (error) {
    if (error instanceof ThreadFailure) onFailure(error);
    else if (!(error instanceof InputError)) throw error;
    await job.finish(index, { error: problemOf(error) });
  }
}

export async function giveUp({ job: id, index }: Ticket): Promise<void> {
  const job = await Job.find(id);
  await job?.finish(index, {
    error: problem(500, "This scenario was tried five times, and the service failed each time."),
  });
}
