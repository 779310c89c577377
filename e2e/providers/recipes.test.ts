import { AsyncResource } from "node:async_hooks";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { Container, Descriptor, Factory, Need, Scope, ScopeKey, Work } from "@mortise/container";
import { Client, Pool } from "pg";
import { captureConsole } from "test-support/console";
import { describeWithPostgres, startPostgres } from "test-support/postgres";
import { start } from "test-support/processes";
import { WebSocket, WebSocketServer } from "ws";
import { blocksOf, projectOf, runBlockOf } from "../fixtures/pages";

captureConsole();
const PAGE = "docs/providers.md";
const [POOL, TX, REPOSITORY] = ["pool", "tx", "repository"].map((type) => Descriptor.fromString(`shop:${type}:a:b:1`));
const USER = new ScopeKey("user");

async function startWithOrders() {
  const postgres = await startPostgres();
  const admin = new Client(postgres.url);
  await admin.connect();
  await admin.query("create table orders (item text primary key)");
  await admin.end();
  return postgres;
}

async function openTransactions(url) {
  const factory = new Factory();
  const create = () => new Pool({ connectionString: url }).on("error", () => {});
  factory.provide(POOL, { create, close: (pool) => pool.end() });
  runBlockOf(PAGE, "provideScoped(TX", { factory, POOL, TX, REPOSITORY, Need, Repository: class {} });
  const container = new Container().addEntry(TX);
  container.addFactory(factory);
  await container.open();
  return container;
}

describeWithPostgres("on a real Postgres", () => {
  test("the manual's transaction fails if Postgres answers its COMMIT with ROLLBACK", async () => {
    await using container = await openTransactions((await startWithOrders()).url);
    const insert = async (item) => (await container.get(TX)()).query("insert into orders values ($1)", [item]);
    await Scope.run(null, () => insert("tea"));
    const followUp = jest.fn();
    const swallowing = Scope.run(null, async (scope) => {
      scope.afterSuccess(followUp);
      await insert("jam");
      await insert("tea").catch(() => {});
    });
    await expect(swallowing).rejects.toThrow("rolled back");
    const pool = container.get(POOL);
    expect([(await pool.query("select * from orders")).rows, followUp.mock.calls]).toEqual([[{ item: "tea" }], []]);
    expect(pool.idleCount).toBe(pool.totalCount);
  });

  test("the manual's pool survives a restart of Postgres, with a connection idle and another in use", async () => {
    const postgres = await startWithOrders();
    const cwd = projectOf(PAGE);
    const holding = `
      service.subscribe(async ({ phase }) => {
        if (phase !== "start") return;
        const pool = service.get(POOL);
        const held = await pool.connect();
        await pool.query("select 1");
        process.stdin.once("data", async () => {
          held.release(true);
          console.log("Answered", (await pool.query("select 7 as n")).rows[0].n);
        });
        console.log("Holding");
      });
      await service.run`;
    writeFileSync(join(cwd, "main.mjs"), blocksOf(PAGE)[0].replace("await service.run", holding));
    const run = start(["main.mjs"], { cwd, env: { DATABASE_URL: postgres.url } });
    await run.printed("Holding");
    await postgres.restart();
    run.child.stdin.end("\n");
    await run.printed("Answered 7");
    expect(await run.stop()).toMatchObject({ code: 0, stderr: expect.stringContaining("terminating connection") });
  });

  test("the manual's healing client is replaced after a restart of Postgres", async () => {
    const postgres = await startPostgres();
    const factory = new Factory();
    const pg = { Client: Client.bind(null, postgres.url) };
    runBlockOf("docs/lifecycle.md", "new pg.Client", { factory, DATABASE: POOL, pg });
    await using container = new Container().addEntry(POOL, { lifecycle: { retry_for: "2m", on_failure: "restart" } });
    container.addFactory(factory);
    await container.open();
    const restarted = new Promise((resolve) => container.subscribe(({ phase }) => phase === "restart" && resolve()));
    await Promise.all([postgres.restart(), restarted]);
    expect((await container.get(POOL).query("select 7 as n")).rows).toEqual([{ n: 7 }]);
  });

  test("a stop that Kysely's disposer fails names that disposer and the mend, and the mend works", async () => {
    const env = { DATABASE_URL: (await startPostgres()).url };
    const stop = (...args) => start([join(__dirname, "kysely-service.mjs"), ...args], { env }).ended;
    expect((await stop()).stderr).toMatch(
      /more than once\s+"shop:db:kysely:\S+" names no close, so its Symbol.asyncDispose was called.*"close: \(\) => \{\}"/,
    );
    expect(await stop("mended")).toMatchObject({ code: 0, stderr: "" });
  });

  test("a driver's callback sees the scope that opened its connection, unless it is bound or awaited", async () => {
    const pool = new Pool({ connectionString: (await startPostgres()).url, max: 1 });
    const user = () => Scope.current()?.get(USER);
    const as = (name, work) => Scope.run(null, (scope) => (scope.set(USER, name), work()));
    const inCallback = (wrap) =>
      new Promise((resolve) =>
        pool.query(
          "select 1",
          wrap(() => resolve(user())),
        ),
      );
    const seen = [
      await as("ann", () => inCallback((callback) => callback)),
      await as("bob", () => inCallback((callback) => callback)),
      await as("bob", () => inCallback((callback) => AsyncResource.bind(callback))),
      await as("bob", () => pool.query("select 1").then(user)),
    ];
    await pool.end();
    expect(seen).toEqual(["ann", "ann", "bob", "bob"]);
  });
});

test("a WebSocket's listener has no scope, and a run gives each message one with the request's trace id", async () => {
  const work = new Work();
  const server = new WebSocketServer({ host: "127.0.0.1", port: 0 });
  await once(server, "listening");
  const client = new WebSocket(`ws://127.0.0.1:${server.address().port}`);
  const [[socket]] = await Promise.all([once(server, "connection"), once(client, "open")]);
  const seen = [];
  const chat = { say: () => void (seen.push(`${Scope.current().context}`), socket.close()) };
  await Scope.run("t1", () => {
    socket.on("message", () => seen.push(Scope.current()));
    runBlockOf(PAGE, 'socket.on("message"', { socket, work, chat, user: "ann" });
  });
  client.send("hello");
  await once(client, "close");
  server.close();
  expect(seen).toEqual([null, "t1"]);
});
