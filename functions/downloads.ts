/** Keeps an export for a few minutes, so that a host that cannot save files can have a browser fetch it. */
import { randomUUID } from "node:crypto";
import { isExportName, isJobId, SERVICE_LIMITS } from "../model";
import { Refusal } from "./http/problem";
import { bytesOf, guardedRoute, openRoute } from "./http/route";
import { Job } from "./jobs/job";
import { storage } from "./jobs/storage";

/** It is a job with no scenarios and no owner who could ask after it, so it expires as jobs do. */
const OWNER = "download";

guardedRoute("keepDownload", "POST", "api/downloads", async (request) => {
  const name = request.query.get("name") ?? "";
  if (!isExportName(name)) throw new Refusal(400, "The name is not that of a file that Sweepgrid exports.");
  const bytes = await bytesOf(request, SERVICE_LIMITS.downloadBytes);
  const expiresAt = new Date(Date.now() + 60_000 * SERVICE_LIMITS.downloadMinutes).toISOString();
  const { id } = await Job.create(randomUUID(), { version: 1, owner: OWNER, total: 0, expiresAt });
  await (
    await storage()
  ).blobs
    .getBlockBlobClient(`${id}/file`)
    .uploadData(bytes, { metadata: { name: encodeURIComponent(name) } });
  return { status: 201, jsonBody: { url: `/api/downloads/${id}`, expiresAt } };
});

// A browser has no token, so the address is the secret: it cannot be guessed, and soon expires.
openRoute("readDownload", "GET", "api/downloads/{id}", async ({ params: { id } }) => {
  if (!isJobId(id) || (await Job.find(id))?.record.owner !== OWNER)
    throw new Refusal(404, "This download has expired. Export it again from Excel.");
  const blob = (await storage()).blobs.getBlobClient(`${id}/file`);
  const [body, { metadata }] = await Promise.all([blob.downloadToBuffer(), blob.getProperties()]);
  const name = String(metadata?.name).replace(/['()*]/g, (sign) => `%${sign.charCodeAt(0).toString(16)}`);
  return {
    body,
    headers: {
      "content-type": "application/octet-stream",
      "content-disposition": `attachment; filename*=UTF-8''${name}`,
    },
  };
});
