import { join } from "node:path";
import { Client } from "pg";
import { request } from "test-support/http";
import { describeWithPostgres, startPostgres } from "test-support/postgres";
import { until } from "test-support/probes";
import { start } from "test-support/processes";
import { describeWithRedis, startRedis } from "test-support/redis";

async function serve(env) {
  const run = start([join(__dirname, "../dist/main.js"), "--strict"], { env: { HTTP_PORT: "0", ...env } });
  await run.printed("Started orders");
  const [, url] = /Listening on ([^"]+)/.exec(run.stdout);
  const token = (await request(`${url}/tokens`, { body: { email: "ada@example.com" } })).body;
  const headers = { authorization: `Bearer ${token}`, "idempotency-key": "a" };
  const order = { product: "tea", quantity: 1 };
  return { run, place: async () => (await request(`${url}/v1/orders`, { headers, body: order })).status };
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

  describeWithRedis("and Redis", () => {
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
