/** Feeds the queue and timer functions as the Functions host does, by the rules in host.json. */
import { setTimeout as sleep } from "node:timers/promises";
import { type DequeuedMessageItem, type QueueClient, QueueServiceClient } from "@azure/storage-queue";
import host from "../../host.json";
import { messageOf } from "../../model";
import type { HostedFunction } from "./functionApp";

const POLL_MS = 200;
const RETRY_SECONDS = 1;
const TIMER_MS = 3_600_000;

interface Feed {
  queue: QueueClient;
  poison: QueueClient;
  target: HostedFunction;
  /** How long a message stays hidden after its worker has died. */
  leaseSeconds: number;
}

/** Keeps the message hidden while the function runs. Deletes it if that succeeds, and shows it again if not. */
async function deliver({ queue, target, leaseSeconds }: Feed, message: DequeuedMessageItem): Promise<void> {
  let { popReceipt } = message;
  const hide = async (seconds: number): Promise<void> => {
    ({ popReceipt = popReceipt } = await queue.updateMessage(
      message.messageId,
      popReceipt,
      message.messageText,
      seconds,
    ));
  };
  const ending = new AbortController();
  const running = target
    .invoke({ string: Buffer.from(message.messageText, "base64").toString() })
    .then(
      () => true,
      (error: unknown) => void console.error(`A message from ${queue.name} failed: ${messageOf(error)}`),
    )
    .finally(() => ending.abort());
  while (await sleep(400 * leaseSeconds, true, ending).catch(() => false)) await hide(leaseSeconds);
  if (await running) await queue.deleteMessage(message.messageId, popReceipt);
  else await hide(RETRY_SECONDS);
}

async function feedOnce(feed: Feed): Promise<void> {
  const { queue, poison, leaseSeconds } = feed;
  const [message] = (await queue.receiveMessages({ visibilityTimeout: leaseSeconds })).receivedMessageItems;
  if (!message) return sleep(POLL_MS);
  if (message.dequeueCount <= host.extensions.queues.maxDequeueCount) return deliver(feed, message);
  await poison.createIfNotExists();
  await poison.sendMessage(message.messageText);
  await queue.deleteMessage(message.messageId, message.popReceipt);
}

async function feedForever(feed: Feed): Promise<never> {
  for (;;)
    try {
      await feed.queue.createIfNotExists();
      for (;;) await feedOnce(feed);
    } catch (error) {
      console.error(`The queue ${feed.queue.name} cannot be read: ${messageOf(error)}`);
      await sleep(5000);
    }
}

export function startTriggers(functions: HostedFunction[]): void {
  const { AzureWebJobsStorage: connection, SWEEPGRID_LEASE_SECONDS: lease } = process.env;
  if (!connection) return;
  const service = QueueServiceClient.fromConnectionString(connection);
  for (const target of functions) {
    const { type, queueName } = target.trigger;
    if (queueName) {
      const [queue, poison] = [queueName, `${queueName}-poison`].map((name) => service.getQueueClient(name));
      void feedForever({ queue, poison, target, leaseSeconds: Number(lease) || 30 });
    }
    if (type !== "timerTrigger") continue;
    const tick = (): void =>
      void target.invoke({ json: "{}" }).catch((error: unknown) => console.error(messageOf(error)));
    setInterval(tick, TIMER_MS);
    tick();
  }
}
