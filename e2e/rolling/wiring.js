// A shop whose one controller needs a pool, a transaction and a cache, so that a change to any of them replaces its routes.
const { createHash } = require("node:crypto");
const { once } = require("node:events");
const { Readable } = require("node:stream");
const { setTimeout: sleep } = require("node:timers/promises");
const { Descriptor, Factory, Need, SettingRules } = require("@mortise/container");
const { controllerOf } = require("@mortise/http");
const { Pool } = require("pg");

const [POOL, TX, API] = ["pool", "tx", "api"].map((type) => new Descriptor("shop", type, "pg", "default", "1.0"));
const CACHE = Descriptor.fromString("*:cache:*:*:1.0");

let pools = 0;

/** It makes all its connections as it opens, and keeps them, so it needs its password again only if it loses one. */
class Database {
  number = ++pools;
  #fail = () => {};

  constructor({ url, size, check }) {
    Object.assign(this, { size: Number(size), check });
    this.pool = new Pool({ connectionString: url, max: this.size, idleTimeoutMillis: 0 });
    // A lost connection is reported by its client, whether idle or in use. The pool only repeats it.
    this.pool.on("connect", (client) => client.on("error", (error) => this.#fail(error))).on("error", () => {});
  }

  async open(context) {
    await Promise.all(Array.from({ length: this.size }, () => this.pool.query(this.check)));
    this.#fail = context.fail;
  }

  connect() {
    return this.pool.connect().catch((error) => (this.#fail(error), Promise.reject(error)));
  }
}

/** Sends a statement that begins or ends a transaction. A connection on which that fails is not used again. */
const control = (client, sql) => client.query(sql).catch((error) => (client.release(true), Promise.reject(error)));

/** Long work waits for SIGUSR2, so that a test can keep it in flight until a switch or a stop has surely come. */
function hold(name) {
  const released = once(process, "SIGUSR2");
  console.log(`Holding the ${name}`);
  return released;
}

async function* download(bytes) {
  const released = hold("download");
  yield Buffer.alloc(bytes / 2, "a");
  await released;
  yield Buffer.alloc(bytes / 2, "b");
}

function shopRoutes(routes, database, getTx, cache) {
  const write = async (key) => (await getTx()).query("insert into orders values ($1)", [key]);

  routes.get("/plain", async () => ({ pool: database.number }));
  routes.put("/orders/:key", ({ params }) => write(params.key).then(() => params.key));
  routes.put("/cached/:key", async ({ context, params }) => {
    await cache.store(context, params.key, params.key, 60_000);
    return cache.retrieve(context, params.key);
  });

  // The slow request first asks for its transaction at its end, when its pool may have a successor.
  routes.put("/slow/:key", async ({ params, query }) => {
    await Promise.all([hold("slow request"), sleep(Number(query.lasts))]);
    await write(params.key);
    return { pool: database.number };
  });
  routes.get("/download/:bytes", ({ params }, reply) => reply.send(Readable.from(download(Number(params.bytes)))));
  routes.addContentTypeParser("application/octet-stream", (_request, body, done) => done(null, body));
  routes.post("/upload", async ({ body }) => {
    console.log("Receiving the upload");
    const hash = createHash("sha256");
    for await (const chunk of body) hash.update(chunk);
    return hash.digest("hex");
  });
}

const { text } = SettingRules;
const factory = new Factory();
factory.provide(POOL, {
  needs: { settings: Need.settings(SettingRules.schema({ url: text, size: text, check: text })) },
  create: ({ settings }) => new Database(settings),
  open: (database, context) => database.open(context),
  close: (database) => database.pool.end(),
});
factory.provideScoped(TX, {
  needs: { database: POOL },
  async create({ database }) {
    const client = await database.connect();
    await control(client, "begin");
    return client;
  },
  async close(client, error) {
    await control(client, error === null ? "commit" : "rollback");
    client.release();
  },
});
factory.provideClass(API, controllerOf(shopRoutes), [POOL, Need.scoped(TX), CACHE]);

module.exports = { factory, API, POOL };
