/** Starting and cancelling a job. */
import { randomUUID } from "node:crypto";
import * as z from "zod";
import { checkAgainst, InputError, parseReplan, parseScenario, parseWhatIf, range, SERVICE_LIMITS } from "../../model";
import { problem, problemOf, Refusal } from "../http/problem";
import { settings } from "../settings";
import { Job, type JobRecord, type Ticket } from "./job";
import { enqueue, storage } from "./storage";

const batchSchema = z.strictObject({ scenarios: z.array(z.unknown()).min(1).max(SERVICE_LIMITS.batchScenarios) });

export const CANCELLED = { error: problem(409, "The job was cancelled before this scenario was solved.") };

/** One replan or one what-if is checked at once, so a fault in it fails the request. @throws InputError */
function workIn(body: unknown): { kind?: JobRecord["kind"]; inputs: unknown[]; check(input: unknown): unknown } {
  const { replan, whatIf, ...rest } = (body ?? {}) as Record<string, unknown>;
  const isAlone = Object.keys(rest).length === 0 && (replan === undefined) !== (whatIf === undefined);
  if (isAlone && whatIf !== undefined)
    return { kind: "whatIf", inputs: [parseWhatIf(whatIf)], check: (input) => input };
  if (isAlone) {
    parseReplan(replan);
    return { kind: "replan", inputs: [replan], check: (input) => input };
  }
  const { value, issues } = checkAgainst(batchSchema, body);
  if (!value) throw new InputError(issues);
  return { inputs: value.scenarios, check: parseScenario };
}

/** A bad scenario gets its error as its result at once, and the rest go on. */
export async function submit(body: unknown, owner: string): Promise<string> {
  const { kind, inputs, check } = workIn(body);
  const { queue } = await storage();
  const { approximateMessagesCount = 0 } = await queue.getProperties();
  if (approximateMessagesCount + inputs.length > SERVICE_LIMITS.queuedScenarios)
    throw new Refusal(429, "Too many scenarios are waiting to be solved. Try again shortly.");

  const expiresAt = new Date(Date.now() + 3_600_000 * settings.jobHours).toISOString();
  const job = await Job.create(randomUUID(), { version: 1, owner, kind, total: inputs.length, expiresAt });
  for (const [index, input] of inputs.entries())
    try {
      await job.putScenario(index, check(input));
      await enqueue({ version: 1, job: job.id, index } satisfies Ticket);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      await job.finish(index, { error: problemOf(error) });
    }
  return job.id;
}

/** Waiting scenarios end now. Running ones end within a second or so, with their best plan. */
export async function cancel(job: Job): Promise<void> {
  const { finished, total } = (await job.status(false)).progress;
  if (finished === total) return;
  await job.cancel();
  await Promise.all(range(total).map(async (index) => (await job.hasStarted(index)) || job.finish(index, CANCELLED)));
}
