/** The app's blob container and queue. They are created on first use. */
import { BlobServiceClient, type ContainerClient } from "@azure/storage-blob";
import { type QueueClient, QueueServiceClient } from "@azure/storage-queue";
import { Refusal } from "../http/problem";
import { jobsAreOn, settings } from "../settings";

export const QUEUE = "sweepgrid-solves";
const CONTAINER = "sweepgrid-jobs";
const OPTIONS = { retryOptions: { maxTries: 3, retryDelayInMs: 300, maxRetryDelayInMs: 2000, tryTimeoutInMs: 30_000 } };

export interface Storage {
  blobs: ContainerClient;
  queue: QueueClient;
}

async function services(): Promise<[BlobServiceClient, QueueServiceClient]> {
  const { connectionString, blobUrl = "", queueUrl = "", identityClientId } = settings.storage;
  if (connectionString)
    return [
      BlobServiceClient.fromConnectionString(connectionString, OPTIONS),
      QueueServiceClient.fromConnectionString(connectionString, OPTIONS),
    ];
  if (!settings.onAzure)
    throw new Refusal(503, "A managed identity exists only on Azure. Set AzureWebJobsStorage to a connection string.");
  const { ManagedIdentityCredential } = await import(/* webpackChunkName: "identity" */ "@azure/identity");
  const credential = new ManagedIdentityCredential({ clientId: identityClientId });
  return [new BlobServiceClient(blobUrl, credential, OPTIONS), new QueueServiceClient(queueUrl, credential, OPTIONS)];
}

let opened: Storage | undefined;

export async function storage(): Promise<Storage> {
  if (!jobsAreOn) throw new Refusal(503, "Jobs are off, because no storage is configured. Use /api/solve.");
  if (opened) return opened;
  const [blobService, queueService] = await services();
  const [blobs, queue] = [blobService.getContainerClient(CONTAINER), queueService.getQueueClient(QUEUE)];
  await Promise.all([blobs.createIfNotExists(), queue.createIfNotExists()]);
  return (opened = { blobs, queue });
}

/** The queue trigger expects base64, and the client does not encode. */
export async function enqueue(message: object): Promise<void> {
  await (await storage()).queue.sendMessage(Buffer.from(JSON.stringify(message)).toString("base64"));
}
