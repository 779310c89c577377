import { setTimeout as sleep } from "node:timers/promises";
import { Queue, Worker } from "bullmq";
import { Redis } from "ioredis";
import { z } from "zod";
import type { Receipts } from "../domain/receipts";
import type { Log } from "../log";

export const redisSettings = z.object({
  url: z.string().regex(/^rediss?:\/\//, "must begin with redis:// or rediss://"),
});

type RedisSettings = z.output<typeof redisSettings>;
type ReceiptJob = { orderId: string };

const QUEUE_NAME = "receipts";
const prefix = "orders";

/** The client that requests use. While Redis is away its commands fail, where by default they would wait. */
export async function connectRedis({ settings, log }: { settings: RedisSettings; log: Log }): Promise<Redis> {
  // socketTimeout drops a silent connection. Otherwise each order would hold a connection to Postgres until its own
  // command timed out, and none would be left for reads.
  const failFast = { enableOfflineQueue: false, maxRetriesPerRequest: 0, commandTimeout: 5000, socketTimeout: 2000 };
  const redis = new Redis(settings.url, { ...failFast, lazyConnect: true });
  let lastError: Error | undefined;
  redis.on("error", (error) => {
    lastError = error;
    log.error(null, error, "The connection to Redis failed");
  });
  try {
    await redis.connect();
    return redis;
  } catch (error) {
    // Otherwise it would go on reconnecting.
    redis.disconnect();
    // connect() says only "Connection is closed.", and the event has the cause, such as a wrong password.
    throw lastError ?? error;
  }
}

export function receiptQueue({ redis }: { redis: Redis }): Queue<ReceiptJob> {
  const retries = { attempts: 5, backoff: { type: "exponential", delay: 1000 } };
  const defaultJobOptions = { ...retries, removeOnComplete: true, removeOnFail: 1000 };
  // The queue repeats the errors of its client, which are logged already.
  return new Queue<ReceiptJob>(QUEUE_NAME, { connection: redis, prefix, defaultJobOptions }).on("error", () => {});
}

/** A worker that is not running yet. It has connections of its own, since it must wait for Redis to come back. */
export function receiptWorker(needs: { settings: RedisSettings; receipts: Receipts; log: Log }): Worker<ReceiptJob> {
  const { settings, receipts, log } = needs;
  const options = { connection: { url: settings.url }, prefix, concurrency: 4, autorun: false };
  return new Worker<ReceiptJob>(QUEUE_NAME, (job) => receipts.send(job.data.orderId), options)
    .on("failed", (job, error) => log.error(null, error, "The receipt for order %s failed", job?.data.orderId))
    .on("error", (error) => log.error(null, error, "The receipt worker met an error"));
}

/** BullMQ would wait for a silent Redis for ever. A receipt under way still finishes, since the pool waits for it. */
export async function closeWorker(worker: Worker<ReceiptJob>): Promise<void> {
  const isLate = await Promise.race([worker.close(), sleep(3000, true, { ref: false })]);
  if (isLate) worker.emit("error", new Error("the worker has not closed in 3 s, and is left to close by itself"));
}
