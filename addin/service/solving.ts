/** Gets scenarios solved: directly, or as jobs. */
import {
  type AnyPlan,
  InputError,
  type JobEntry,
  type JobStatus,
  type Scenario,
  SERVICE_LIMITS,
  sumOf,
  type WhatIf,
} from "../../model";
import { progressInWords } from "../../workbook";
import { describeActivity, tell } from "../state";
import { Cancelled, errorOf, type Service, ServiceError } from "./client";
import { pause } from "./pause";

const { directSeconds } = SERVICE_LIMITS;
/** For a cold start and a wait in line. */
const SPARE_SECONDS = 45;
const POLL_SECONDS = 0.5;
const MAX_MISSED_POLLS = 10;

export type Outcome = AnyPlan | Error;

/** Gives the search `seconds`. A fault of the scenario's own is returned, and one of the service's is thrown. */
export function solveOne(service: Service, scenario: Scenario, seconds: number, signal: AbortSignal): Promise<Outcome> {
  const patience = 1.1 * Math.min(directSeconds, scenario.timeLimitSeconds) + SPARE_SECONDS;
  return service
    .call<AnyPlan>("POST", "solve", { body: { ...scenario, timeLimitSeconds: seconds }, seconds: patience, signal })
    .catch((error: Error) => {
      const isItsOwn =
        error instanceof InputError ||
        error instanceof Cancelled ||
        (error instanceof ServiceError && error.status === 500);
      return isItsOwn ? error : Promise.reject(error);
    });
}

/** One after another. There is no progress within a solve, and one that is cancelled gives no plan. */
export async function solveDirectly(service: Service, scenarios: Scenario[], signal: AbortSignal): Promise<Outcome[]> {
  if (scenarios.some(({ timeLimitSeconds }) => timeLimitSeconds > directSeconds))
    tell(`This service runs no long jobs, so the time limit was cut to ${directSeconds} s.`);
  const outcomes: Outcome[] = [];
  for (const [i, scenario] of scenarios.entries()) {
    if (scenarios.length > 1)
      describeActivity({ detail: `${i} of ${scenarios.length} done.`, share: i / scenarios.length });
    const solving = solveOne(service, scenario, Math.min(directSeconds, scenario.timeLimitSeconds), signal);
    // The plans in hand are kept, even if the service fails on a later one.
    outcomes.push(await (i > 0 ? solving.catch((error: Error) => error) : solving));
  }
  return outcomes;
}

/** As few jobs as the service's limits allow. Returns their ids. */
export async function startJobs(service: Service, scenarios: Scenario[]): Promise<string[]> {
  const batches: Scenario[][] = [];
  let bytes = Infinity;
  for (const scenario of scenarios) {
    const own = new Blob([JSON.stringify(scenario)]).size + 20;
    if (
      (bytes += own) > SERVICE_LIMITS.bodyBytes ||
      batches[batches.length - 1].length === SERVICE_LIMITS.batchScenarios
    ) {
      batches.push([]);
      bytes = own;
    }
    batches[batches.length - 1].push(scenario);
  }
  const ids: string[] = [];
  for (const batch of batches)
    ids.push((await service.call<{ id: string }>("POST", "jobs", { body: { scenarios: batch }, seconds: 120 })).id);
  return ids;
}

function showProgress(jobs: JobStatus[], limitSeconds: number): void {
  const [finished, total] = (["finished", "total"] as const).map((key) => sumOf(jobs, (job) => job.progress[key]));
  const best = jobs.flatMap((job) => job.results).find((entry) => entry.progress)?.progress;
  const waiting = jobs.every((job) => job.state === "queued") ? "Waiting for a solver." : undefined;
  if (total > 1) describeActivity({ detail: waiting ?? `${finished} of ${total} done.`, share: finished / total });
  else
    describeActivity({
      detail: best ? progressInWords(best) : waiting,
      share: best && Math.min(1, best.seconds / limitSeconds),
    });
}

/** Follows jobs to their end. Aborting the signal cancels them, and the best plans so far are still returned. */
async function entriesOf(
  service: Service,
  ids: string[],
  limitSeconds: number,
  signal: AbortSignal,
): Promise<JobEntry[]> {
  const ask = (method: string, query = ""): Promise<JobStatus[]> =>
    Promise.all(ids.map((id) => service.call<JobStatus>(method, `jobs/${id}${query}`, { seconds: 120 })));
  for (let missed = 0, cancelled = false; ;)
    try {
      const cancelling: boolean = signal.aborted && !cancelled;
      const jobs = await (cancelling ? ask("DELETE") : ask("GET", "?plans=false"));
      [missed, cancelled] = [0, cancelled || cancelling];
      if (jobs.every(({ progress }) => progress.finished === progress.total))
        return (await ask("GET")).flatMap(({ results }) => results);
      if (!signal.aborted) showProgress(jobs, limitSeconds);
      await pause(POLL_SECONDS);
    } catch (error) {
      const passing = error instanceof ServiceError && (error.status === 0 || error.status >= 500);
      if (!passing) throw error;
      if (signal.aborted || ++missed >= MAX_MISSED_POLLS)
        throw new ServiceError(
          "Contact with the Sweepgrid service was lost. The job may still be running: save and reopen the workbook to pick it up.",
        );
      describeActivity({ detail: "The service is not answering. Still trying." });
      await pause(missed, signal);
    }
}

const failureIn = ({ error }: JobEntry): Error => (error && error.status !== 409 ? errorOf(error) : new Cancelled());

export const followJobs = async (
  service: Service,
  ids: string[],
  limitSeconds: number,
  signal: AbortSignal,
): Promise<Outcome[]> =>
  (await entriesOf(service, ids, limitSeconds, signal)).map((entry) => entry.plan ?? failureIn(entry));

/** As a job where there is storage, so that the service's instances share its rows. Otherwise its time limit is cut to what a request allows. */
export async function askWhatIf(service: Service, scenario: Scenario, signal: AbortSignal): Promise<WhatIf> {
  if (!service.hasJobs) {
    const body = { ...scenario, timeLimitSeconds: Math.min(scenario.timeLimitSeconds, directSeconds / 2) };
    return service.call("POST", "whatif", { body, seconds: 1.1 * directSeconds + SPARE_SECONDS, signal });
  }
  const { id } = await service.call<{ id: string }>("POST", "jobs", { body: { whatIf: scenario }, seconds: 120 });
  const [entry] = await entriesOf(service, [id], Infinity, signal);
  return entry.whatIf ?? Promise.reject(failureIn(entry));
}
