import type { HttpRequest } from "@azure/functions";
import { isJobId } from "../model";
import { Refusal } from "./http/problem";
import { bodyOf, guardedRoute } from "./http/route";
import { Job } from "./jobs/job";
import { cancel, submit } from "./jobs/submit";

/** Someone else's job looks just like one that does not exist. */
async function ownJob({ params: { id } }: HttpRequest, caller: string): Promise<Job> {
  const job = isJobId(id) ? await Job.find(id) : undefined;
  if (job?.record.owner !== caller)
    throw new Refusal(404, "There is no such job. It may have expired, or be someone else's.");
  return job;
}

guardedRoute("startJob", "POST", "api/jobs", async (request, caller) => {
  const id = await submit(await bodyOf(request), caller);
  return { status: 202, headers: { location: `/api/jobs/${id}` }, jsonBody: { id } };
});

guardedRoute("readJob", "GET", "api/jobs/{id}", async (request, caller) => ({
  jsonBody: await (await ownJob(request, caller)).status(request.query.get("plans") !== "false"),
}));

guardedRoute("cancelJob", "DELETE", "api/jobs/{id}", async (request, caller) => {
  const job = await ownJob(request, caller);
  await cancel(job);
  return { jsonBody: await job.status(false) };
});
