import { spawnSync } from "node:child_process";
import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import fc from "fast-check";
import { describeWithPostgres } from "test-support/postgres";
import { describeWithRedis } from "test-support/redis";
import { Deployment, POOL_SIZE } from "./deployment";
import { Traffic } from "./traffic";

const [OUTAGE, SLOW_REQUEST] = [15_000, 20_000];
const WRONG_PASSWORD = "password authentication failed";
const testWithOpenssl = spawnSync("openssl", ["version"]).status === 0 ? test : test.skip;
jest.setTimeout(150_000);

let deployment, traffic, replicas;
const onEach = (work) => Promise.all(replicas.map(work));
/** Each look costs a TLS handshake, so this looks less often than `until` does. */
async function eventually(condition) {
  for (const deadline = Date.now() + 30_000; !(await condition()); await sleep(150))
    if (Date.now() > deadline) throw new Error(`Gave up waiting for: ${condition}`);
}

/** Makes the change, and waits until each replica has printed the text once more. */
async function printedAfter(text, change) {
  const before = replicas.map((replica) => replica.count(text));
  await change();
  await onEach((replica, index) => replica.printed(text, before[index] + 1));
}

/** Makes the change, and waits until new requests reach a new pool on each replica. */
async function switchedAfter(change) {
  const before = await onEach((replica) => replica.pool());
  await change();
  await onEach((replica, index) => eventually(async () => (await replica.pool()) > before[index]));
}

/** Keeps long work in flight on each replica during the change, and lets it end when the service logs `ending`. */
async function underLongWork(ending, change, lasts = 0) {
  const finishers = await onEach((replica) => traffic.beginLongWork(replica, lasts));
  await printedAfter(ending, async () => {
    await change();
    await traffic.served();
    await Promise.all(finishers.map((finish) => finish()));
  });
}

async function startReplicas() {
  replicas = await Promise.all([deployment.startReplica(), deployment.startReplica()]);
  for (const replica of replicas) traffic.add(replica);
  await traffic.served();
}

function terminate(replica) {
  replica.isStopping = true;
  return replica.stop("SIGTERM");
}

/** On a failure, this shows the end of what the process printed. */
const expectCleanExit = ({ code, stdout, stderr }) =>
  expect(code === 0 ? 0 : `${code}\n${stdout.slice(-2000)}\n${stderr.slice(-2000)}`).toBe(0);

async function expectNothingLost() {
  await traffic.stop();
  expect(traffic.unexplained).toEqual([]);
  const stored = (await deployment.sql("select key from orders")).map(({ key }) => key);
  expect(stored).toHaveLength(new Set(stored).size);
  expect(stored.filter((key) => !traffic.inDoubt.includes(key)).sort()).toEqual(traffic.acknowledged.sort());
}

async function expectRecoveryAndCleanStop() {
  await onEach((replica) => eventually(async () => (await replica.readiness()) === 200));
  await traffic.served();
  // No pool that was replaced or refused may keep a connection.
  const connections = () => deployment.sql("select from pg_stat_activity where usename = 'shop'");
  await eventually(async () => (await connections()).length === replicas.length * POOL_SIZE);
  (await onEach(terminate)).forEach(expectCleanExit);
  await expectNothingLost();
}

const ROTATIONS = {
  async fileFirst(password) {
    await printedAfter(WRONG_PASSWORD, () => deployment.writePassword(password));
    await traffic.served();
    await deployment.alterPassword(password);
  },
  together: (password) => Promise.all([deployment.alterPassword(password), deployment.writePassword(password)]),
  async databaseFirst(password) {
    await deployment.alterPassword(password);
    await traffic.served();
    deployment.writePassword(password);
  },
};

/** The pools' restarts cannot succeed with the password that they have, so the reload must take over. */
async function rotateAfterConnectionsAreCut(password) {
  await deployment.alterPassword(password);
  await printedAfter(WRONG_PASSWORD, () =>
    deployment.sql("select pg_terminate_backend(pid) from pg_stat_activity where usename = 'shop'"),
  );
  await traffic.failed("postgres");
  await traffic.served("nothing", "redis");
  deployment.writePassword(password);
}

async function renewCertificate() {
  const renewed = deployment.renewCertificate();
  await onEach((replica) => eventually(async () => (await replica.fingerprint()) === renewed));
}

async function editCacheWhileRedisIsFrozen() {
  const { redis } = deployment;
  redis.server.kill("SIGSTOP");
  await printedAfter("The reload was refused", () => deployment.writeCachePrefix("second:"));
  await traffic.failed("redis");
  await renewCertificate();
  await traffic.served("nothing", "postgres");
  redis.server.kill("SIGCONT");

  // No file changes from here on, so only the watcher's own next try can take the edit up.
  await onEach((replica) =>
    eventually(async () => {
      const key = randomUUID();
      await replica.send(`/cached/${key}`, { method: "PUT" });
      return redis.command("exists", `second:cache:${key}`) === "1";
    }),
  );
}

async function whilePostgresIsAway(work) {
  await deployment.postgres.stop("SIGINT");
  await traffic.failed("postgres");
  await onEach((replica) => eventually(async () => (await replica.readiness()) === 503));
  await work();
  await traffic.served("nothing", "redis");
  await deployment.postgres.launch();
}

/** Ends once each replica has a new pool. */
const loseDatabaseDuring = (work) =>
  traffic.whileBroken("postgres", () => switchedAfter(() => whilePostgresIsAway(work)));

/** The moments are milliseconds: from an edit to the signal, and from the signal to the end of the long work. */
async function terminateDuringReload(moments) {
  const finishers = await onEach((replica) => traffic.beginLongWork(replica));
  await ROTATIONS.together(randomUUID());
  await onEach(async (replica, index) => {
    const { signalAfter, finishAfter } = moments[index];
    await sleep(signalAfter);
    const ended = terminate(replica);
    await eventually(async () => (await replica.readiness()) !== 200);
    await sleep(finishAfter);
    await finishers[index]();
    expectCleanExit(await ended);
  });
}

describeWithPostgres("two replicas that roll their reloads, on Postgres", () => {
  describeWithRedis("and Redis, under load", () => {
    beforeEach(async () => {
      traffic = new Traffic();
      deployment = await Deployment.create();
    });
    afterEach(() => traffic.stop());

    testWithOpenssl("follow a new password in any order, and fail only the writes that lost their pool", async () => {
      await startReplicas();
      for (const rotate of Object.values(ROTATIONS))
        await underLongWork("Reloaded: replaced", () => switchedAfter(() => rotate(randomUUID())));
      await traffic.whileBroken("postgres", () => switchedAfter(() => rotateAfterConnectionsAreCut(randomUUID())));
      await expectRecoveryAndCleanStop();
    });

    testWithOpenssl("serve what they can while Redis or Postgres is away, and take up a refused edit", async () => {
      await startReplicas();
      await underLongWork("Reloaded: replaced", () => traffic.whileBroken("redis", editCacheWhileRedisIsFrozen));
      await underLongWork("Restarted", () => loseDatabaseDuring(() => sleep(OUTAGE)), SLOW_REQUEST);
      await expectRecoveryAndCleanStop();
    });

    testWithOpenssl("serve a renewed certificate while their pools wait for Postgres", async () => {
      await startReplicas();
      await loseDatabaseDuring(renewCertificate);
      await expectRecoveryAndCleanStop();
    });

    testWithOpenssl("finish their work and exit 0 on a SIGTERM at any moment of a reload", async () => {
      // The watcher needs up to 200 ms and a pool 150 ms more, so these fall before, in and after the opening.
      const moment = fc.record({ signalAfter: fc.nat(600), finishAfter: fc.nat(300) });
      const numRuns = Math.ceil(fc.readConfigureGlobal().numRuns / 70);
      for (const moments of fc.sample(fc.noBias(fc.tuple(moment, moment)), numRuns)) {
        await startReplicas();
        await terminateDuringReload(moments);
      }
      await expectNothingLost();
    });
  });
});
