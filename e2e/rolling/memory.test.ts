import { Client } from "pg";
import { describeWithPostgres, startPostgres } from "test-support/postgres";
import { measure } from "../fixtures/heap";

const [WARM_UP, RELOADS] = [100, 1000];

const scriptFor = (adminUrl, shopUrl) => `
  // Optimized code piles up on the heap for thousands of reloads, and would look like a leak or hide one.
  require("node:v8").setFlagsFromString("--no-opt");
  const { DefaultHttpFactory } = require("@mortise/http");
  const { Client } = require("pg");
  const { factory, API, POOL } = require("../rolling/wiring");
  const configOf = (version) => [
    { descriptor: "pip-services:endpoint:http:default:1.0", connection: { host: "127.0.0.1", port: 0 }, options: { scope: true } },
    { descriptor: "pip-services:cache:memory:default:1.0" },
    { descriptor: String(API) },
    { descriptor: String(POOL), url: "${shopUrl}", size: "1", check: "select " + version },
  ];
  const container = new mortise.Container("shop", null, { rolling: true });
  for (const one of [factory, new DefaultHttpFactory()]) container.addFactory(one);
  container.configure(mortise.ConfigParams.fromValue(configOf(0)));
  await container.open(null);

  const admin = new Client("${adminUrl}");
  await admin.connect();
  const countOf = async (rows) => (await admin.query("select count(*)::int from " + rows)).rows[0].count;
  const { url } = container.get("*:endpoint:*:*:*").getAddress();
  // Each request closes its connection, so that a socket that is left over is a leak.
  const write = (key) => new Promise((resolve, reject) => {
    const answered = (response) => response.resume().on("end", () => resolve(response.statusCode));
    require("node:http").request(url + "/orders/" + key, { method: "PUT", agent: false }, answered).on("error", reject).end();
  });

  // Sockets and Postgres' processes end a moment after they are told to.
  async function sample() {
    for (const deadline = Date.now() + 10_000; ; ) {
      const bytes = await heap();
      const connections = await countOf("pg_stat_activity where usename = 'shop'");
      const handles = process.report.getReport().libuv.map(({ type }) => type).sort();
      const isSettled = connections === 1 && handles.filter((type) => type === "tcp").length === 3;
      if (isSettled || Date.now() > deadline) return { bytes, connections, handles, timers: countTimers() };
    }
  }

  const [pools, statuses] = [[], new Set()];
  let before;
  for (let version = 1; version <= ${WARM_UP + RELOADS}; version++) {
    const writing = version % 5 === 0 && write(version);
    await container.reload(null, configOf(version));
    if (writing) statuses.add(await writing);
    pools.push(new WeakRef(container.get(POOL)));
    if (version === ${WARM_UP}) before = await sample();
  }
  const result = { before, after: await sample(), statuses: [...statuses], rows: await countOf("orders") };
  Object.assign(result, { created: container.get(POOL).number, alive: pools.filter((pool) => pool.deref()).length });
  return await container.close(null), await admin.end(), result;`;

describeWithPostgres("a service on Postgres", () => {
  test("keeps its heap, its handles and its connections flat through a thousand rolling reloads", async () => {
    const postgres = await startPostgres();
    const admin = new Client(postgres.url);
    await admin.connect();
    // Postgres 16 lets a password be cheap to check. Otherwise, the logins take much of this test's time.
    await admin.query(`
      select set_config(name, '1', false) from pg_settings where name = 'scram_iterations';
      create role shop login password 'hunter2';
      create table orders (key text);
      grant insert on orders to shop`);
    await admin.end();

    const { before, after, alive, ...work } = await measure(scriptFor(postgres.url, postgres.urlOf("shop", "hunter2")));
    expect(work).toEqual({ created: WARM_UP + RELOADS + 1, statuses: [200], rows: (WARM_UP + RELOADS) / 5 });
    expect(after).toEqual({ ...before, connections: 1, bytes: expect.any(Number) });
    expect(alive).toBeLessThan(4);
    expect(after.bytes - before.bytes).toBeLessThan(1_000_000);
  }, 150_000);
});
