// One service as the API, the worker and several commands, on Postgres and BullMQ.
const { once } = require("node:events");
const { createInterface } = require("node:readline");
const { setTimeout: sleep } = require("node:timers/promises");
const { LOGGER, Module, Need, ProcessContainer, Scope, SettingRules, WORK } = require("@mortise/container");
const { controllerOf, DefaultHttpFactory } = require("@mortise/http");
const { Queue, Worker } = require("bullmq");
const Redis = require("ioredis");
const { Pool } = require("pg");

const shop = new Module("shop");
const address = Need.settings(SettingRules.schema({ url: SettingRules.required(SettingRules.text) }));

const POOL = shop.provide("pool", {
  needs: { address },
  create: ({ address }) => new Pool({ connectionString: address.url }),
  open: (pool) => pool.query("select 1"),
  close: (pool) => pool.end(),
});
const TX = shop.provideScoped("transaction", {
  needs: { pool: POOL },
  async create({ pool }) {
    const client = await pool.connect();
    return (await client.query("begin"), client);
  },
  close: (client, error) => client.query(error ? "rollback" : "commit").finally(() => client.release()),
});
const REDIS = shop.provide("redis", {
  needs: { address },
  create: ({ address }) => new Redis(address.url, { maxRetriesPerRequest: null }),
  open: (redis) => redis.ping(),
  close: (redis) => redis.disconnect(),
});
const QUEUE = shop.provide("queue", {
  needs: { connection: REDIS },
  create: ({ connection }) => new Queue("orders", { connection }),
  close: (queue) => queue.close(),
});
const tx = Need.scoped(TX);

const routes = controllerOf((app, tx, queue) =>
  app.put("/orders/:item", async ({ params: { item } }) => {
    await (await tx()).query("insert into orders values ($1, false)", [item]);
    Scope.current().afterSuccess(() => queue.add("ship", { item }));
    return {};
  }),
);
shop.role("api").provideClass("controller", routes, [tx, QUEUE]);

shop.role("worker").provide("worker", {
  needs: { connection: REDIS, work: WORK, tx },
  create({ connection, work, tx }) {
    const ship = async (item) => (await tx()).query("update orders set shipped = true where item = $1", [item]);
    return new Worker("orders", ({ data }) => work.run("ship", async () => void (await ship(data.item))), {
      connection,
    });
  },
  close: (worker) => worker.close(),
});

shop.command("migrate", {
  description: "Brings the schema up to date",
  needs: { pool: POOL },
  run: ({ pool }) => pool.query("create table orders (item text, shipped boolean)"),
});
shop.command("backfill", {
  needs: { tx, logger: LOGGER },
  async run({ tx, logger }, context) {
    for (let row = 1; !context.signal.aborted; row++) {
      await (await tx()).query("insert into orders values ($1, true)", [`old ${row}`]);
      if (row === 3) logger.info(context, "three rows in");
      await sleep(10);
    }
  },
});
shop.command("ship", { needs: { queue: QUEUE }, run: ({ queue }, _context, [item]) => queue.add("ship", { item }) });
shop.command("import", {
  needs: { tx },
  async run({ tx }) {
    for await (const item of createInterface({ input: process.stdin }))
      await (await tx()).query("insert into orders values ($1, false)", [item]);
  },
});
shop.command("export", {
  needs: { pool: POOL, logger: LOGGER },
  async run({ pool, logger }, context) {
    logger.info(context, "exporting");
    for (const { item } of (await pool.query("select item from orders order by item")).rows)
      if (!process.stdout.write(`${item}\n`)) await once(process.stdout, "drain");
  },
});

const service = new ProcessContainer("shop").use(shop, new DefaultHttpFactory());
service.setConfigPath(`${__dirname}/shop.yml`);
service.run(process.argv);
