import { COUNTERS, Descriptor, Factory, LOGGER, Need } from "@mortise/container";
import { controllerOf, pluginOf } from "@mortise/http";
import { jobOf } from "@mortise/jobs";
import { access, accessSettings } from "./api/access";
import { openApi } from "./api/openapi";
import { orderRoutes } from "./api/order-routes";
import { tokenRoutes } from "./api/token-routes";
import { LogMailer } from "./domain/mailer";
import { Orders } from "./domain/orders";
import { Receipts } from "./domain/receipts";
import { startPglite } from "./drivers/pglite";
import { connectPool, type Database, databaseSettings } from "./drivers/postgres";
import { closeWorker, connectRedis, receiptQueue, receiptWorker, redisSettings } from "./drivers/redis";
import { migrate } from "./drivers/schema";
import { begin, finish } from "./transactions";

export const factory = new Factory();

// The config lists one of these two, and the pool takes whichever that is.
const DATABASE = new Descriptor<Database>("orders", "database", "*", "*", "1.0");
factory.provide("orders:database:pglite:*:1.0", { create: startPglite, close: (pglite) => pglite.stop() });
factory.provide("orders:database:postgres:*:1.0", {
  needs: { settings: Need.settings(databaseSettings) },
  create: ({ settings }) => settings,
});
const POOL = factory.provide("orders:pool:pg:*:1.0", {
  needs: { database: DATABASE, log: LOGGER },
  create: connectPool,
  open: migrate,
  health: (pool) => pool.query("select 1"),
  close: (pool) => pool.end(),
});
const TX = factory.provideScoped("orders:transaction:pg:*:1.0", {
  needs: { pool: POOL },
  create: ({ pool }) => begin(pool),
  close: finish,
});

const REDIS = factory.provide("orders:redis:ioredis:*:1.0", {
  needs: { settings: Need.settings(redisSettings), log: LOGGER },
  create: connectRedis,
  health: (redis) => redis.ping(),
  close: (redis) => redis.disconnect(),
});
const QUEUE = factory.provide("orders:queue:bullmq:*:1.0", {
  needs: { redis: REDIS },
  create: receiptQueue,
  open: (queue) => queue.waitUntilReady(),
  close: (queue) => queue.close(),
});

const MAILER = factory.provideClass("orders:mailer:log:*:1.0", LogMailer, [LOGGER]);
const ORDERS = factory.provideClass("orders:orders:default:*:1.0", Orders, [Need.scoped(TX), Need.optional(QUEUE)]);
const RECEIPTS = factory.provideClass("orders:receipts:default:*:1.0", Receipts, [POOL, MAILER, COUNTERS]);

factory.provide("orders:worker:bullmq:*:1.0", {
  needs: { settings: Need.settings(redisSettings), receipts: RECEIPTS, log: LOGGER },
  create: receiptWorker,
  ready: (worker, context) => void worker.run().catch(context.fail),
  close: closeWorker,
});
const Nightly = jobOf(({ signal }, receipts: Receipts) => receipts.sendMissing(signal));
factory.provideClass("orders:job:nightly:*:1.0", Nightly, [RECEIPTS]);

factory.provideClass("orders:plugin:openapi:*:1.0", pluginOf(openApi));
factory.provideClass("orders:plugin:access:*:1.0", pluginOf(access), [
  Need.settings(accessSettings),
  Need.optional(REDIS),
]);
factory.provideClass("orders:controller:orders:*:1.0", controllerOf(orderRoutes), [ORDERS]);
factory.provideClass("orders:controller:tokens:*:1.0", controllerOf(tokenRoutes));
