import { randomUUID } from "node:crypto";
import { Client, Pool } from "pg";
import { describeWithPostgres, startPostgres } from "test-support/postgres";
import { until } from "test-support/probes";
import { describeWithRedis, startRedis } from "test-support/redis";
import { Customers } from "./customers";
import { Deployment } from "./deployment";

const LEAP_DAY = "0 3 29 2 *";
const EVERY_SECOND = "* * * * * *";
const WARNING_OR_ERROR = /"level":[456]0.*/;

let postgres, redis, admin, deployment, customers;
const replicas = [];
const passwords = { blue: randomUUID(), green: randomUUID(), redis: randomUUID() };
const REDIS_FLAGS = ["--requirepass", passwords.redis];

const rowsOf = async (sql, ...values) => (await admin.query(sql, values)).rows;
const countOf = async (from, ...values) => (await rowsOf(`select count(*)::int from ${from}`, ...values))[0].count;
const waitingForLocks = (like) => countOf("pg_stat_activity where wait_event_type = 'Lock' and query like $1", like);
const urlOf = (login) => postgres.urlOf(login, passwords[login]);
const onEach = (work) => Promise.all(customers.replicas.map(work));

/** Both logins act as one role, which owns the tables. */
const createLogin = (login) =>
  admin.query(
    `create role ${login} login password '${passwords[login]}' in role shop; alter role ${login} set role shop`,
  );

/** Runs the statement in a transaction that stays open, and gives the function that rolls it back. */
async function holdOpen(sql) {
  const client = await admin.connect();
  await client.query(`begin; ${sql}`);
  return () => client.query("rollback").finally(() => client.release());
}

async function startReplica() {
  const replica = await deployment.startReplica();
  replicas.push(replica);
  return replica;
}

async function receiptsAreSentFor(acknowledged) {
  const ids = acknowledged.map(([, id]) => id);
  await until(async () => (await countOf("orders where id = any($1) and receipt_sent_at is null", ids)) === 0, 40_000);
}

async function startTwoReplicasAtOnce() {
  // This stops both at the door of the empty database, so that they really create the schema at the same moment.
  const release = await holdOpen("create table migrations ()");
  const starting = Promise.all([startReplica(), startReplica()]);
  await Promise.race([starting, until(async () => (await waitingForLocks("%")) === 2)]);
  await release();
  for (const { stdout } of await starting) expect(stdout).not.toMatch(WARNING_OR_ERROR);

  // A slow commit lets the worker take each job before its order can be seen.
  await admin.query(`
    create function linger() returns trigger language plpgsql as 'begin perform pg_sleep(0.01); return null; end';
    create constraint trigger linger after insert on orders initially deferred for each row execute function linger()`);
  customers = new Customers(await starting);
  await customers.placeMore();
  await receiptsAreSentFor(customers.acknowledged);
}

async function rotateDatabaseLogin() {
  customers.enter("rotating");
  // The secret arrives before its login exists, and the old pools serve meanwhile.
  deployment.write("database-url", urlOf("green"));
  await onEach((replica) => replica.printed("password authentication failed"));
  await customers.placeMore();
  await createLogin("green");
  await onEach((replica) => replica.printed("Reloaded"));

  await until(async () => (await countOf("pg_stat_activity where usename = 'blue'")) === 0);
  await admin.query("drop role blue");
  await expect(new Client(urlOf("blue")).connect()).rejects.toThrow("password authentication failed");
  await customers.placeMore();
}

async function restartRedis() {
  customers.enter("Redis is away");
  await redis.kill();
  await onEach((replica) => until(() => customers.failures.some((failure) => failure.replica === replica)));
  expect(await onEach((replica) => replica.readiness())).toEqual([503, 503]);
  expect(await onEach(async (replica) => (await replica.send("/v1/products")).status)).toEqual([200, 200]);

  redis = await startRedis(REDIS_FLAGS, redis.port);
  await onEach((replica) => until(async () => (await replica.readiness()) === 200));
  customers.enter("Redis is back");
  // The workers are back too. The first answers may be for orders whose jobs went with the old Redis.
  await customers.placeMore();
  const since = customers.acknowledged.length;
  await customers.placeMore();
  await receiptsAreSentFor(customers.acknowledged.slice(since));
}

async function reloadConfig() {
  customers.enter("reloading");
  deployment.configure({ requestsPerMinute: 2_000_000, cron: EVERY_SECOND });
  await onEach((replica) => replica.printed("Reloaded", 2));
  const limits = await onEach(async (replica) => (await replica.send("/v1/products")).headers["x-ratelimit-limit"]);
  expect(limits).toEqual(["2000000", "2000000"]);
  await until(() => redis.command("keys", "orders:lock:job:*") !== "");
  expect(redis.command("keys", "orders:rate:*")).toBe("orders:rate:ada@example.com");
  await customers.placeMore();
}

async function replaceReplica() {
  customers.enter("replacing");
  const [old, kept] = customers.replicas;
  const successor = await startReplica();

  // With the stock locked, orders are in the middle of their transactions when the signal comes.
  const release = await holdOpen("select from products for no key update");
  const last = customers.place("the old replica's last", old);
  customers.replicas = [successor, kept];
  await until(async () => (await waitingForLocks("%products%")) === customers.inFlight);
  old.child.kill("SIGTERM");
  await until(async () => (await old.readiness()) === "ECONNREFUSED");
  await release();
  await Promise.all([last, old.ended]);
  await customers.placeMore();
}

async function expectEachOrderOnce() {
  const stored = (await rowsOf("select idempotency_key, id from orders")).map((row) => Object.values(row).join());
  expect(stored.toSorted()).toEqual([...new Set(customers.acknowledged.map(String))].sort());
  expect(await rowsOf("select stock from products where id = 'tea'")).toEqual([{ stock: 100_000 - stored.length }]);

  const mailed = replicas.flatMap(({ stdout }) => stdout.match(/(?<=Receipt for order )[\w-]+/g) ?? []);
  expect(mailed.sort()).toEqual(stored.map((order) => order.split(",")[1]).sort());
}

describeWithPostgres("the orders example on Postgres", () => {
  describeWithRedis("and Redis", () => {
    afterEach(() => void customers?.stop());

    test("two replicas lose no order through a rotation, an outage, a reload and a replacement", async () => {
      [postgres, redis] = await Promise.all([startPostgres(), startRedis(REDIS_FLAGS)]);
      admin = new Pool({ connectionString: postgres.url }).on("error", () => {});
      await admin.query("create role shop; grant create on schema public to shop");
      await createLogin("blue");
      deployment = new Deployment(urlOf("blue"), `redis://:${passwords.redis}@127.0.0.1:${redis.port}`);
      deployment.configure({ requestsPerMinute: 1_000_000, cron: LEAP_DAY });

      await startTwoReplicasAtOnce();
      await rotateDatabaseLogin();
      await restartRedis();
      await reloadConfig();
      await replaceReplica();
      await customers.stop();
      // The nightly job sends those whose jobs Redis lost.
      await receiptsAreSentFor(customers.acknowledged);
      await onEach((replica) => replica.stop());

      const failures = customers.failures.map(({ status, phases }) =>
        phases.includes("Redis is away") ? `${status} while Redis is away` : `${status} while ${phases}`,
      );
      expect(new Set(failures)).toEqual(new Set(["503 while Redis is away"]));
      await expectEachOrderOnce();
      for (const { code, stdout, stderr } of await Promise.all(replicas.map(({ ended }) => ended))) {
        expect([code, stderr]).toEqual([0, ""]);
        for (const secret of [...Object.values(passwords), deployment.jwtSecret]) expect(stdout).not.toContain(secret);
      }
      await admin.end();
    }, 180_000);
  });
});
