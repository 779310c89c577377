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
  const failFast = { enableOfflineQueue: false, maxRetriesPerRequest: 0, commandTimeout: 5000 };
  const redis = new Redis(settings.url, { ...failFast, lazyConnect: true });
  redis.on("error", (error) => log.error(null, error, "The connection to Redis failed"));
  try {
    await redis.connect();
    return redis;
  } catch (error) {
    // Otherwise it would go on reconnecting.
    redis.disconnect();
    throw error;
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
