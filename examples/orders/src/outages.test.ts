import { join } from "node:path";
import { Client } from "pg";
import { request } from "test-support/http";
import { describeWithPostgres, startPostgres } from "test-support/postgres";
import { until } from "test-support/probes";
import { start } from "test-support/processes";
import { describeWithRedis, startRedis } from "test-support/redis";
import { connectRedis } from "./drivers/redis";

const launch = (env) => start([join(__dirname, "../dist/main.js"), "--strict"], { env: { HTTP_PORT: "0", ...env } });

/** A stopped process keeps its connections open and answers nothing, like a server behind a broken network. */
async function whileSilent(pids, work) {
  for (const pid of pids) process.kill(pid, "SIGSTOP");
  try {
    await work();
  } finally {
    for (const pid of pids) process.kill(pid, "SIGCONT");
  }
}

async function serve(env) {
  const run = launch(env);
  await run.printed("Started orders");
  const url = await run.url();
  const token = (await request(`${url}/tokens`, { body: { email: "ada@example.com" } })).body;
  const send = async (path, headers, body) =>
    (await request(`${url}/v1${path}`, { headers: { authorization: `Bearer ${token}`, ...headers }, body })).status;
  return {
    run,
    read: () => send("/products"),
    place: (key = "a") => send("/orders", { "idempotency-key": key }, { product: "tea", quantity: 1 }),
  };
}

describeWithPostgres("on a real Postgres", () => {
  test("the service outlives connections that are cut, idle or in use, and answers 503 without Postgres", async () => {
    const postgres = await startPostgres();
    const { run, place } = await serve({ DATABASE_URL: `${postgres.url}?application_name=orders` });
    const admin = new Client(postgres.url);
    await admin.connect();
    const cut = async (sessions) => (await admin.query(`select pg_terminate_backend(pid) from ${sessions}`)).rowCount;

    await cut("pg_stat_activity where application_name = 'orders'");
    await run.printed("An idle connection to Postgres was lost");

    await admin.query("begin; select from products for update");
    const placing = place();
    await until(() => cut("pg_locks where not granted"));
    await admin.end();
    expect([await placing, await place()]).toEqual([500, 201]);

    await postgres.stop();
    expect(await place()).toBe(503);
    expect(await run.stop()).toMatchObject({ code: 0, stderr: "" });
  });

  test("a request answers 503 when its connection to Postgres is silent, and the next gets a new one", async () => {
    const postgres = await startPostgres();
    const { read } = await serve({ DATABASE_URL: `${postgres.url}?application_name=orders` });
    const admin = new Client(postgres.url);
    await admin.connect();
    const { rows } = await admin.query("select pid from pg_stat_activity where application_name = 'orders'");
    await admin.end();
    const pids = rows.map(({ pid }) => pid);
    await whileSilent(pids, async () => expect([await read(), await read()]).toEqual([503, 200]));
  });

  test("the migrations may take longer than a query may", async () => {
    const postgres = await startPostgres();
    const admin = new Client(postgres.url);
    await admin.connect();
    // The first lock holds up the turn to migrate, and the open transaction holds up the first migration.
    await admin.query("select pg_advisory_lock(hashtextextended('migrations', 0)); begin; create table products ()");
    const run = launch({ DATABASE_URL: `${postgres.url}?query_timeout=1000&statement_timeout=900` });
    for (const release of ["select pg_advisory_unlock_all()", "rollback"]) {
      await until(async () => (await admin.query("select from pg_locks where not granted")).rowCount > 0);
      await admin.query(`select pg_sleep(1.2); ${release}`);
    }
    await admin.end();
    await run.printed("Started orders");
  });

  describeWithRedis("and Redis", () => {
    test("while Redis is silent, orders answer 503 and leave the pool to the reads", async () => {
      const [postgres, redis] = await Promise.all([startPostgres(), startRedis()]);
      const { place, read } = await serve({ DATABASE_URL: postgres.url, REDIS_URL: redis.uri });
      await whileSilent([redis.server.pid], async () => {
        // These are more than the pool has connections.
        const orders = Array.from({ length: 20 }, (_, index) => place(`key-${index}`));
        expect(await Promise.all([...orders, read()])).toEqual([...orders.map(() => 503), 200]);
      });
      await until(async () => (await place()) === 201);
    });

    test("the service stops cleanly while Redis is silent", async () => {
      const [postgres, redis] = await Promise.all([startPostgres(), startRedis()]);
      const { run, place } = await serve({ DATABASE_URL: postgres.url, REDIS_URL: redis.uri });
      await place();
      await run.printed("Receipt for order");
      await whileSilent([redis.server.pid], async () =>
        expect(await run.stop()).toMatchObject({ code: 0, stderr: "" }),
      );
    });

    test("a wrong password for Redis is the cause that the client gives", async () => {
      const { port } = await startRedis(["--requirepass", "the-right-one"]);
      const settings = { url: `redis://:the-wrong-one@127.0.0.1:${port}` };
      await expect(connectRedis({ settings, log: { error() {} } })).rejects.toThrow("WRONGPASS");
    });

    test("the service stops cleanly while Redis is away", async () => {
      const [postgres, redis] = await Promise.all([startPostgres(), startRedis()]);
      const { run, place } = await serve({ DATABASE_URL: postgres.url, REDIS_URL: redis.uri });
      await redis.kill();
      expect(await place()).toBe(503);
      await run.printed("The receipt worker met an error");
      expect(await run.stop()).toMatchObject({ code: 0, stderr: "" });
    });
  });
});
