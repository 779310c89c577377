import { cpSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Client } from "pg";
import { temporaryFolder } from "test-support/files";
import { request } from "test-support/http";
import { describeWithPostgres, startPostgres } from "test-support/postgres";
import { ROOT, start, TSC } from "test-support/processes";
import { install, manifestOf, run, tarballOf } from "./installing";

const EXAMPLE = "examples/postgres-module";
const MORTISE = ["commons", "components", "connect", "logic", "observability", "container", "http", "prometheus"];
const POOLS = ["primary", "replica"];

const rangesOf = (folder, ...names) => names.map((name) => `${name}@${manifestOf(folder).devDependencies[name]}`);

async function query({ url }, sql) {
  const client = new Client(url);
  await client.connect();
  return (await client.query(sql).finally(() => client.end())).rows;
}

const itemsIn = async (server, table) => (await query(server, `select item from ${table}`)).map(({ item }) => item);

/** An empty item fails its statement, and a repeated one fails only at the commit. */
async function startWithOrders() {
  const server = await startPostgres();
  const columns = "(item text check (item <> '') unique deferrable initially deferred)";
  await query(server, `create schema shop; create table shop.orders ${columns}; create table orders ${columns}`);
  return server;
}

describeWithPostgres("a service that uses the Postgres module's tarball twice", () => {
  let project;

  beforeAll(() => {
    const packed = temporaryFolder();
    // pnpm turns the peer's workspace: range into a version.
    run(join(ROOT, EXAMPLE), "pnpm", "pack", "--pack-destination", packed);
    project = install(
      join(packed, readdirSync(packed)[0]),
      ...MORTISE.map(tarballOf),
      ...rangesOf(EXAMPLE, "kysely", "pg", "@types/pg"),
      ...rangesOf(".", "@types/node"),
    );
    cpSync(join(__dirname, "two-pools"), project, { recursive: true });
    writeFileSync(join(project, "package.json"), JSON.stringify({ type: "module" }));
    const compilerOptions = { strict: true, module: "node16", target: "es2022", types: ["node"], skipLibCheck: true };
    writeFileSync(join(project, "tsconfig.json"), JSON.stringify({ compilerOptions }));
    run(project, process.execPath, ...TSC);
  });

  const launch = (PRIMARY_URL, REPLICA_URL, ...args) =>
    start(["main.js", "--strict=all", ...args], { cwd: project, env: { PRIMARY_URL, REPLICA_URL } });

  async function startShop(primary, replica) {
    const service = launch(primary.url, replica.url);
    const url = await service.url();
    const get = (path) => request(`${url}${path}`);
    const place = async (items, options) => (await request(`${url}/orders`, { body: { items, ...options } })).status;
    return { service, get, place };
  }

  test("passes the strictest check while Postgres is down", async () => {
    const server = await startPostgres();
    await server.stop();
    const { code, stdout, stderr } = await launch(server.url, server.url, "--check", "--json").ended;
    expect([code, stderr, JSON.parse(stdout)]).toEqual([0, "", { ok: true, problems: [], warnings: [] }]);
  });

  test("writes to the primary, reads from the replica, names each pool in logs and metrics, and exits 0 on SIGTERM", async () => {
    // Nothing replicates between the two, so each row shows which server was asked.
    const [primary, replica] = [await startWithOrders(), await startWithOrders()];
    await query(replica, "insert into orders values ('jam')");
    const { service, get, place } = await startShop(primary, replica);

    expect(await place(["tea"])).toBe(200);
    expect((await get("/orders")).body).toEqual([{ item: "jam" }]);
    expect(await itemsIn(primary, "shop.orders")).toEqual(["tea"]);
    expect(await itemsIn(replica, "shop.orders")).toEqual([]);

    const metrics = (await get("/metrics")).body.split("\n");
    // The write is three statements, with its BEGIN and COMMIT.
    expect(metrics.filter((line) => line.startsWith("postgres_")).sort()).toEqual([
      'postgres_connections_opened_total{pool="primary"} 1',
      'postgres_connections_opened_total{pool="replica"} 1',
      'postgres_queries_total{pool="primary",outcome="success"} 3',
      'postgres_queries_total{pool="replica",outcome="success"} 1',
    ]);

    const { code, stdout, stderr } = await service.stop();
    expect([code, stderr]).toEqual([0, ""]);
    for (const name of POOLS) expect(stdout).toContain(`Pool ${name} opened a connection`);
  });

  test("fails a request whose transaction does not commit, and gives its connection back", async () => {
    const server = await startWithOrders();
    const { service, place } = await startShop(server, server);

    expect(await place(["tea", ""])).toBe(500);
    expect(await place(["tea", "tea"])).toBe(500);
    await service.printed("violates unique constraint");
    // The handler succeeds here, and Postgres answers COMMIT with ROLLBACK.
    expect(await place(["tea", ""], { ignoresErrors: true })).toBe(500);

    expect(await place(["jam"])).toBe(200);
    expect(await itemsIn(server, "shop.orders")).toEqual(["jam"]);
  });

  test("is not ready while Postgres is down, and serves again once it is back", async () => {
    const server = await startWithOrders();
    const { service, get, place } = await startShop(server, server);

    await server.stop("SIGINT");
    for (const name of POOLS) await service.printed(`Pool ${name} lost an idle connection`);
    const { status, body } = await get("/readyz");
    expect(status).toBe(503);
    for (const name of POOLS) expect(JSON.stringify(body)).toContain(`postgres:pool:default:${name}:1.0`);

    await server.launch();
    expect([(await get("/readyz")).status, await place(["tea"])]).toEqual([200, 200]);
    expect((await get("/metrics")).body).toContain('postgres_connections_lost_total{pool="replica"} 1');
    expect((await service.stop()).code).toBe(0);
  });

  test("does not start with a wrong password, and names the pool that has it", async () => {
    const server = await startPostgres();
    const { code, stderr } = await launch(server.url, server.urlOf("postgres", "mistaken")).ended;
    expect(stderr).toMatch(/"postgres:pool:default:replica:1.0" failed to open: password authentication failed/);
    expect(code).toBe(1);
  });
});
