import { spawn } from "node:child_process";
import { once } from "node:events";
import { BadRequestException, ConfigParams, Container, Descriptor, Factory, Need } from "@mortise/container";
import { DefaultHttpFactory, RestController } from "@mortise/http";
import { Pool } from "pg";
import { captureConsole } from "test-support/console";
import { request, startLoad } from "test-support/http";
import { rejectionOf, until } from "test-support/probes";
import { freePort, PGLITE_SERVER, start as startProcess } from "test-support/processes";
import { z } from "zod";
import { projectOf } from "../fixtures/pages";

const printed = captureConsole();
const [POOL, TX, ORDERS, API] = ["pool", "tx", "orders", "api"].map((type) =>
  Descriptor.fromString(`shop:${type}:pg:default:1.0`),
);

class Orders {
  constructor(getTx) {
    this.getTx = getTx;
  }
  async place(item) {
    await (await this.getTx()).query("insert into orders values ($1)", [item]);
    if (item === "refused") throw new BadRequestException(null, "REFUSED", "not that");
  }
}

class Api extends RestController {
  constructor(orders) {
    super();
    this.orders = orders;
  }
  register(routes) {
    routes.put("/orders/:item", ({ params }) => this.orders.place(params.item).then(() => "placed"));
  }
}

const pools = [];
const factory = new Factory();
factory.provide(POOL, {
  needs: { config: Need.settings(z.object({ url: z.string() })) },
  // PGlite is one session, so transactions must take turns.
  create: ({ config }) =>
    pools[pools.push(new Pool({ connectionString: config.url, max: 1 }).on("error", () => {})) - 1],
  open: (pool) => pool.query("select 1"),
  health: (pool) => pool.query("select 1"),
  close: (pool) => pool.end(),
});
factory.provideScoped(TX, {
  needs: { pool: POOL },
  async create({ pool }) {
    const client = await pool.connect();
    await client.query("begin");
    return client;
  },
  close: (client, error) => client.query(error ? "rollback" : "commit").finally(() => client.release()),
});
factory.provideClass(ORDERS, Orders, [Need.scoped(TX)]);
factory.provideClass(API, Api, [ORDERS]);

const servers = [];
const urlOf = (port) => `postgres://postgres:hunter2@127.0.0.1:${port}/postgres`;
beforeAll(async () => {
  for (const port of [await freePort(), await freePort()]) {
    const child = spawn(process.execPath, [...PGLITE_SERVER, `${port}`], {
      stdio: ["ignore", "pipe", "inherit"],
    });
    servers.push({ child, url: urlOf(port), ready: once(child.stdout, "data") });
  }
  await Promise.all(servers.map(({ ready }) => ready));
}, 120_000);
afterAll(() => servers.forEach(({ child }) => child.kill("SIGKILL")));

const configOf = (url) => [
  {
    descriptor: "pip-services:endpoint:http:default:1.0",
    connection: { host: "127.0.0.1", port: 0 },
    options: { scope: true },
  },
  { descriptor: "pip-services:health-controller:http:default:1.0" },
  { descriptor: `${API}` },
  { descriptor: `${POOL}`, url },
];

let container;
afterEach(async () => {
  await container?.close(null);
  expect(pools.splice(0).filter(({ ended }) => !ended)).toEqual([]);
});

function start(url) {
  container = new Container("shop", null, { strict: true });
  for (const one of [factory, new DefaultHttpFactory()]) container.addFactory(one);
  container.configure(ConfigParams.fromValue(configOf(url)));
  return container.open(null);
}

const address = () => container.get("*:endpoint:*:*:*").getAddress().url;
const place = async (item, agent) => (await request(`${address()}/orders/${item}`, { method: "PUT", agent })).status;
const stored = async (pattern) =>
  (await container.get(POOL).query("select item from orders where item like $1", [pattern])).rows.map(
    ({ item }) => item,
  );

test("a request's transaction commits, rolls back, and answers 500 if the commit fails", async () => {
  await start(servers[0].url);
  expect([await place("tea"), await place("refused"), await place("tea")]).toEqual([200, 400, 500]);
  expect([await stored("%"), printed.err]).toEqual([["tea"], [expect.stringContaining("duplicate key")]]);
});

test("a reload that changes the URL under load fails no query, and loses no order", async () => {
  await start(servers[0].url);
  let count = 0;
  const load = startLoad(8, (agent) => place(`load${count++}`, agent));
  const orders = new Map();
  for (const server of [1, 0, 1, 0]) {
    const enough = load.outcomes.length + 20;
    await until(() => load.outcomes.length > enough);
    await container.reload(null, configOf(servers[server].url));
  }
  const outcomes = await load.stop();
  for (const { url } of servers) {
    await container.reload(null, configOf(url));
    orders.set(url, await stored("load%"));
  }
  expect([new Set(outcomes), printed.err]).toEqual([new Set([200]), []]);
  expect([...orders.values()].flat()).toHaveLength(outcomes.length);
  expect([...orders.values()].every(({ length }) => length >= 20)).toBe(true);
});

test("a reload to a database that is not there is undone, on a new pool", async () => {
  await start(servers[0].url);
  await expect(container.reload(null, configOf(urlOf(await freePort())))).rejects.toThrow("ECONNREFUSED");
  expect([await place("undone"), pools.map(({ ended }) => ended)]).toEqual([200, [true, true, false]]);
});

test("a start without its database fails, and ends the pool", async () => {
  expect((await rejectionOf(start(urlOf(await freePort())))).message).toMatch(
    /"shop:pool:pg:default:1.0" failed to open: .*ECONNREFUSED/,
  );
  expect(pools).toHaveLength(1);
});

test("the manual's service runs", async () => {
  const run = startProcess(["main.mjs"], {
    cwd: projectOf("docs/providers.md"),
    env: { DATABASE_URL: servers[0].url },
  });
  await run.printed("Started shop");
  expect(await run.stop()).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/There are \d+ orders/),
    stderr: "",
  });
});

test("readiness follows the pool's health", async () => {
  await start(servers[1].url);
  expect((await request(`${address()}/readyz`)).status).toBe(200);
  servers[1].child.kill("SIGKILL");
  await once(servers[1].child, "exit");
  expect(await request(`${address()}/readyz`)).toMatchObject({ status: 503, body: { failing: [`${POOL}`] } });
});
