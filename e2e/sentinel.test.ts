import { setTimeout as sleep } from "node:timers/promises";
import { ConfigParams, Container } from "@mortise/container";
import { DefaultHttpFactory } from "@mortise/http";
import { DefaultRedisFactory } from "@mortise/redis";
import { request } from "test-support/http";
import { until } from "test-support/probes";
import { freePort } from "test-support/processes";
import { describeWithRedis, startRedis, startSentinel } from "test-support/redis";
import { openerOf } from "test-support/redis-components";

const open = openerOf(DefaultRedisFactory);
const TYPES = ["lock", "cache", "state-store"];
const PASSWORDS = ["--requirepass", "data", "--masterauth", "data"];

const isFollowing = (replica) => replica.command("info", "replication").includes("master_link_status:up");

async function startReplicaOf({ port }) {
  const replica = await startRedis([...PASSWORDS, "--replicaof", "127.0.0.1", `${port}`]);
  await until(() => isFollowing(replica));
  return replica;
}

async function startGroup(sentinelCount) {
  const master = await startRedis(PASSWORDS);
  const replica = await startReplicaOf(master);
  const sentinels = [];
  while (sentinels.length < sentinelCount) {
    const lines = ["auth-pass data", "failover-timeout 3000"];
    sentinels.push(await startSentinel(master.port, Math.ceil(sentinelCount / 2), lines, ["--requirepass", "watch"]));
  }
  const knowsAll = (sentinel) =>
    sentinel.command("info", "sentinel").includes(`slaves=1,sentinels=${sentinelCount}`) &&
    /master-link-status\nok/.test(sentinel.command("sentinel", "replicas", "main"));
  await until(() => sentinels.every(knowsAll));
  const settings = {
    connections: sentinels.map(({ port }) => ({ host: "127.0.0.1", port, database: 2 })),
    credential: { password: "data", sentinel_password: "watch" },
    options: { sentinel_master: "main" },
  };
  return { master, replica, sentinels, settings };
}

describeWithRedis("with a master, a replica and three sentinels", () => {
  let group, container;
  beforeAll(async () => (group = await startGroup(3)));
  afterEach(() => container?.close());

  test("a wrong name or password fails the start with its cause", async () => {
    const openWith = (changes) => open("lock", { ...group.settings, ...changes });
    await expect(openWith({ options: { sentinel_master: "mian" } })).rejects.toThrow(
      /"mian" through .*\d: ERR No such master/,
    );
    await expect(openWith({ credential: { password: "data" } })).rejects.toThrow("NOAUTH");
    await expect(openWith({ credential: { password: "x", sentinel_password: "watch" } })).rejects.toThrow("WRONGPASS");
  });

  test("listed sentinels that are down or silent are passed over", async () => {
    const silent = await startRedis();
    silent.server.kill("SIGSTOP");
    const useless = [await freePort(), silent.port].map((port) => ({ host: "127.0.0.1", port }));
    const store = await open("cache", { ...group.settings, connections: [...useless, ...group.settings.connections] });
    await store.store(null, "a", 1);
    expect(group.master.command("-n", "2", "get", "cache:a")).toBe("1");
  });

  test("a service under load answers 503 when the master is killed, and then works again", async () => {
    const { master, replica, sentinels, settings } = group;
    const port = await freePort();
    container = new Container();
    for (const factory of [new DefaultHttpFactory(), new DefaultRedisFactory()]) container.addFactory(factory);
    container.configure(
      ConfigParams.fromValue([
        ...TYPES.map((type) => ({ descriptor: `mortise:${type}:redis:default:1.0`, ...settings })),
        { descriptor: "mortise:endpoint:http:default:1.0", connection: { host: "127.0.0.1", port } },
        { descriptor: "mortise:health-controller:http:default:1.0" },
      ]),
    );
    await container.open();
    const [lock, cache, store] = TYPES.map((type) => container.get(`mortise:${type}:redis:default:1.0`));
    const readiness = async () => (await request(`http://127.0.0.1:${port}/readyz`)).status;
    await store.save(null, "before", "kept");
    await until(() => replica.command("-n", "2", "exists", "state:before") === "1");
    expect(await readiness()).toBe(200);

    const outcomes = [];
    let isLoaded = true;
    const call = (key) =>
      lock.withLock(null, key, { ttl: 60_000 }, () =>
        Promise.all([cache.store(null, key, 1), store.save(null, key, 1)]),
      );
    const load = [..."abcd"].map(async (worker) => {
      for (let count = 0; isLoaded; count++, await sleep(2))
        outcomes.push(
          await call(`${worker}${count}`).then(
            () => "ok",
            ({ code, status }) => `${status} ${code}`,
          ),
        );
    });
    try {
      await until(() => outcomes.length > 100);
      await master.kill();
      await until(async () => (await readiness()) === 503);
      await until(() => outcomes.some((outcome) => outcome !== "ok"));
      // Only now, so that a slow machine cannot bring about a failover before the kill.
      for (const sentinel of sentinels) sentinel.command("sentinel", "set", "main", "down-after-milliseconds", "1000");
      await until(async () => (await readiness()) === 200, 45_000);
      await until(() => outcomes.slice(-50).every((outcome) => outcome === "ok"));
    } finally {
      isLoaded = false;
      await Promise.all(load);
    }
    expect([...new Set(outcomes)]).toEqual(["ok", "503 REDIS_UNAVAILABLE"]);
    await store.save(null, "after", "new");
    expect(await store.load(null, "before")).toBe("kept");
    expect(replica.command("-n", "2", "get", "state:after")).toBe('"new"');
  });
});

describeWithRedis("a master that the sentinels replace while it is alive", () => {
  test("is left while it still takes writes", async () => {
    const { master, replica, sentinels, settings } = await startGroup(1);
    const store = await open("state-store", settings);
    await until(() => sentinels[0].command("client", "list").includes("cmd=subscribe"));
    // The sentinel can no longer turn it into a replica, so no READONLY gives it away.
    master.command("acl", "setuser", "default", "-slaveof", "-replicaof");
    expect(sentinels[0].command("sentinel", "failover", "main")).toBe("OK");
    await until(() => replica.command("role").startsWith("master"));
    await until(async () => {
      await store.save(null, "after", 1).catch(() => {});
      return replica.command("-n", "2", "exists", "state:after") === "1";
    });
    expect(master.command("role")).toMatch(/^master/);
  });
});
