import { join } from "node:path";
import { Client } from "pg";
import { describeWithPostgres, startPostgres } from "test-support/postgres";
import { until } from "test-support/probes";
import { start } from "test-support/processes";
import { describeWithRedis, startRedis } from "test-support/redis";

jest.setTimeout(90_000);
const shop = (args, env = {}) => start([join(__dirname, "shop.js"), ...args], { env });

/** A database that the command `migrate` has prepared, with no Redis and no URL for one. */
async function migrated() {
  const env = { DATABASE_URL: (await startPostgres()).url };
  expect(await shop(["migrate"], env).ended).toMatchObject({ code: 0, stdout: "" });
  async function orders() {
    const client = new Client(env.DATABASE_URL);
    await client.connect();
    return (await client.query("select * from orders order by item").finally(() => client.end())).rows;
  }
  return { env, orders };
}

describeWithPostgres("commands on Postgres", () => {
  test("a command that throws exits 1 and says why once, and the service itself needs Redis", async () => {
    const { env } = await migrated();
    const [again, whole] = await Promise.all([shop(["migrate"], env).ended, shop([], env).ended]);
    expect([
      again.code,
      again.stderr.split("\n").filter((line) => /migrate.*already exists/.test(line)).length,
    ]).toEqual([1, 1]);
    expect(whole).toMatchObject({ code: 1, stderr: expect.stringContaining("REDIS_URL") });
  });

  test.each([
    ["SIGTERM", 143],
    ["SIGINT", 130],
  ])("a backfill that %s interrupts is rolled back, and exits %d", async (signal, code) => {
    const { env, orders } = await migrated();
    const backfill = shop(["backfill"], env);
    await backfill.printed("three rows in");
    expect([(await backfill.stop(signal)).code, await orders()]).toEqual([code, []]);
  });

  test("one reads stdin, and another's stdout holds nothing but its own, whole", async () => {
    const { env } = await migrated();
    const lines = Array.from({ length: 300 }, (_, row) => `${1000 + row} ${"x".repeat(1000)}\n`).join("");
    const importing = shop(["import"], env);
    importing.child.stdin.end(lines);
    expect((await importing.ended).code).toBe(0);
    expect(await shop(["export"], env).ended).toEqual({
      code: 0,
      stdout: lines,
      stderr: expect.stringContaining("exporting"),
    });
  });

  describeWithRedis("and Redis", () => {
    test("the API only sends, as does a command, and the worker only consumes", async () => {
      const [{ env, orders }, redis] = await Promise.all([migrated(), startRedis()]);
      env.REDIS_URL = redis.uri;
      const api = shop(["--role", "api"], env);
      expect((await fetch(`${await api.url()}/orders/tea`, { method: "PUT" })).status).toBe(200);
      expect((await shop(["ship", "--help"], env).ended).code).toBe(0);
      await until(() => redis.command("llen", "bull:orders:wait") === "2");
      expect(await orders()).toEqual([{ item: "tea", shipped: false }]);

      const worker = shop(["--role=worker"], env);
      await until(() => redis.command("zcard", "bull:orders:completed") === "2");
      expect([await orders(), worker.count("Listening on")]).toEqual([[{ item: "tea", shipped: true }], 0]);
      expect([(await api.stop()).code, (await worker.stop()).code]).toEqual([0, 0]);
    });
  });
});

const ENV = { DATABASE_URL: "postgres://a", REDIS_URL: "redis://b" };

test("--help lists the commands, with no parameter set", async () => {
  expect((await shop(["--help"]).ended).stdout).toMatch(/migrate +Brings the schema up to date\n +backfill\n/);
});

test.each([
  [["migrat"], 2, 'there is no command "migrat". Did you mean "migrate"?'],
  [["--role", "wroker"], 1, 'Did you mean "worker"?'],
  [["--role"], 2, "--role needs a value"],
])("%j exits %d, and starts nothing", async (args, code, words) => {
  expect(await shop(args, ENV).ended).toEqual({ code, stdout: "", stderr: expect.stringContaining(words) });
});

test("--check, --graph and --print-config follow the role or the command that is named", async () => {
  const env = { DATABASE_URL: ENV.DATABASE_URL };
  const typesIn = async (args, given = env) =>
    [...new Set((await shop(args, given).ended).stdout.match(/(?<=shop:)\w+|endpoint/g))].sort().join();
  expect(await typesIn(["--graph", "migrate"])).toBe("command,pool");
  expect(await typesIn(["--print-config", "backfill"])).toBe("command,pool,transaction");
  expect(await typesIn(["--role", "worker", "--graph"], ENV)).toBe("pool,redis,transaction,worker");
  const checks = [shop(["--check", "migrate"], env), shop(["--check"], env), shop(["--check", "--strict=all"], ENV)];
  expect(await Promise.all(checks.map(async ({ ended }) => (await ended).code))).toEqual([0, 1, 0]);
});

test("--list=params says which roles and commands need each", async () => {
  const { parameters } = JSON.parse((await shop(["--list=params", "--json"]).ended).stdout);
  expect(parameters).toMatchObject([
    { name: "DATABASE_URL", roles: ["api", "worker"], commands: ["migrate", "backfill", "import", "export"] },
    { name: "REDIS_URL", roles: ["api", "worker"], commands: ["ship"] },
    { name: "REDIS_DB", roles: ["api", "worker"], commands: ["ship"] },
    { name: "PORT", roles: ["api"], commands: [] },
  ]);
});
