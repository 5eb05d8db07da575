import type { Health } from "../model";

/** The app's settings, from its environment. docs/deploy.md lists them. */
const { env } = process;

const positive = (name: string, fallback: number): number => (Number(env[name]) > 0 ? Number(env[name]) : fallback);

function tilesOf(url: string | undefined, credit = ""): Health["tiles"] {
  if (!url) return undefined;
  if (/^(https:\/\/[\w.-]+|http:\/\/127\.0\.0\.1)(:\d+)?\/(?=.*\{x\})(?=.*\{y\})(?=.*\{z\})\S*$/.test(url))
    return { url, credit };
  console.warn(
    "SWEEPGRID_TILE_URL was passed over. It must be an https address on one host, with {z}, {x} and {y} in it.",
  );
  return undefined;
}

export const settings = {
  /** If this were ever missed, every request would be refused, since its host would not be loopback. */
  onAzure: Boolean(env.WEBSITE_SITE_NAME ?? env.WEBSITE_INSTANCE_ID),
  tenantId: env.SWEEPGRID_TENANT_ID?.toLowerCase(),
  clientId: env.SWEEPGRID_CLIENT_ID?.toLowerCase(),
  authority: (env.SWEEPGRID_AUTHORITY || "https://login.microsoftonline.com").replace(/\/$/, ""),
  jobHours: positive("SWEEPGRID_JOB_HOURS", 48),
  /** With the time that it takes to hear of a cancel, the usual figure ends a job within 2 s. */
  cancelSeconds: positive("SWEEPGRID_CANCEL_SECONDS", 1.5),
  threadMegabytes: positive("SWEEPGRID_THREAD_MB", 640),
  /** Off by default, since the tiles asked for tell their server where the site is. */
  tiles: tilesOf(env.SWEEPGRID_TILE_URL, env.SWEEPGRID_TILE_CREDIT),
  /** Any value forbids it, so that a misspelt one errs on the safe side. */
  streetMap: !env.SWEEPGRID_NO_STREET_MAP && !env.SWEEPGRID_TILE_URL,
  storage: {
    connectionString: env.AzureWebJobsStorage,
    blobUrl: env.AzureWebJobsStorage__blobServiceUri,
    queueUrl: env.AzureWebJobsStorage__queueServiceUri,
    identityClientId: env.AzureWebJobsStorage__clientId,
  },
};

const { connectionString, blobUrl, queueUrl } = settings.storage;

export const jobsAreOn = Boolean(connectionString || (blobUrl && queueUrl));
