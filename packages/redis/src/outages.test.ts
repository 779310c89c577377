import { spawn } from "node:child_process";
import { setImmediate as nextTurn } from "node:timers/promises";
import { ConfigParams } from "@mortise/commons";
import { abortOf, block } from "test-support/logic-contracts";
import { rejectionOf, until } from "test-support/probes";
import { freePort } from "test-support/processes";
import { describeWithRedis, startRedis } from "test-support/redis";
import { isHealthy, openerOf, UNAVAILABLE } from "test-support/redis-components";
import { DefaultRedisFactory, RedisCache } from "./index";

const open = openerOf(DefaultRedisFactory);
const failsWith = (call, text) =>
  until(() =>
    call().then(
      () => false,
      (error) => error.message.includes(text) && (expect(error).toMatchObject(UNAVAILABLE), true),
    ),
  );

/** Sends a command that keeps Redis busy, and does not wait for its answer. */
const occupy = ({ port }, ...words) =>
  spawn("redis-cli", ["-h", "127.0.0.1", "-p", `${port}`, ...words], { stdio: "ignore" });

describeWithRedis("a Redis that cannot serve", () => {
  test("because it came back with fewer databases gets no write in database 0", async () => {
    const first = await startRedis();
    const store = await open("state-store", { connection: { uri: `${first.uri}?db=3` } });
    await store.save(null, "a", 1);
    expect(first.command("-n", "3", "get", "state:a")).toBe("1");
    await first.kill();
    const second = await startRedis(["--databases", "2"], first.port);
    await failsWith(() => store.save(null, "a", 2), "DB index is out of range");
    expect([await isHealthy(store), second.command("dbsize")]).toEqual([false, "0"]);
    await second.kill();
    const third = await startRedis([], first.port);
    await until(() => isHealthy(store));
    await store.save(null, "a", 3);
    expect(third.command("-n", "3", "get", "state:a")).toBe("3");
  });

  const STATES = {
    READONLY: async (redis) => {
      redis.command("replicaof", "127.0.0.1", `${await freePort()}`);
      return () => redis.command("replicaof", "no", "one");
    },
    NOREPLICAS: (redis) => {
      redis.command("config", "set", "min-replicas-to-write", "1");
      return () => redis.command("config", "set", "min-replicas-to-write", "0");
    },
    BUSY: (redis) => {
      redis.command("config", "set", "busy-reply-threshold", "10");
      occupy(redis, "eval", "while true do end", "0");
      return () => redis.command("script", "kill");
    },
    LOADING: (redis) => {
      redis.command("debug", "populate", "3000", "filler", "2000");
      redis.command("config", "set", "rdbcompression", "no", "key-load-delay", "10000");
      redis.command("config", "set", "loading-process-events-interval-bytes", "1024");
      occupy(redis, "debug", "reload");
      return () => redis.command("config", "set", "key-load-delay", "0");
    },
  };

  test.each(Object.keys(STATES))(
    "because it answers %s gives 503 and is unhealthy, until that passes",
    async (state) => {
      const redis = await startRedis(["--enable-debug-command", "yes"]);
      const store = await open("state-store", { connection: { uri: redis.uri } });
      const end = await STATES[state](redis);
      await failsWith(() => store.checkHealth(null), state);
      await failsWith(() => store.save(null, "a", 1), state);
      await failsWith(() => store.delete(null, "a"), state);
      end();
      await until(() => isHealthy(store));
      expect(await store.save(null, "a", 1)).toBe(1);
    },
  );

  test("loses a lease before its ttl ends, although the renewal is still waiting", async () => {
    const redis = await startRedis();
    const lock = await open("lock", { connection: { uri: redis.uri }, options: { command_timeout: "1h" } });
    const reason = await lock.withLock(null, "a", { ttl: 600 }, async (signal) => {
      redis.server.kill("SIGSTOP");
      return abortOf(signal).finally(() => redis.server.kill("SIGCONT"));
    });
    expect(reason.message).toContain("could not be renewed within its ttl");
  });

  test("does not hold up an opening that is cancelled", async () => {
    const redis = await startRedis();
    redis.server.kill("SIGSTOP");
    const cache = new RedisCache();
    cache.configure(ConfigParams.fromValue({ connection: { uri: redis.uri }, options: { connect_timeout: "1h" } }));
    const error = await rejectionOf(cache.open({ get: () => null, signal: AbortSignal.timeout(50) }));
    expect([error.name, cache.isOpen()]).toEqual(["TimeoutError", false]);
  });
});

describeWithRedis("a Redis that is sound", () => {
  let redis;
  beforeAll(async () => (redis = await startRedis()));
  const connectionsSoFar = () => Number(/total_connections_received:(\d+)/.exec(redis.command("info", "stats"))[1]);

  test.each([10, 5_000_000])("has its reply of %d bytes used after the event loop was blocked", async (size) => {
    const store = await open("state-store", { connection: { uri: redis.uri }, options: { command_timeout: 1000 } });
    await store.save(null, "a", "x".repeat(size));
    const before = connectionsSoFar();
    await nextTurn();
    const loading = store.load(null, "a");
    block(1100);
    expect((await loading).length).toBe(size);
    // The one new connection is that of redis-cli.
    expect([await isHealthy(store), connectionsSoFar()]).toEqual([true, before + 1]);
  });

  test("is connected to after the event loop was blocked", async () => {
    const opening = open("cache", { connection: { uri: redis.uri }, options: { connect_timeout: 1000 } });
    await nextTurn();
    block(1100);
    expect(await isHealthy(await opening)).toBe(true);
  });

  test("is waited for with time-outs that are longer than a timer can count", async () => {
    const options = { connect_timeout: 2 ** 31, command_timeout: 2 ** 34 };
    redis.command("client", "pause", "100");
    const cache = await open("cache", { connection: { uri: redis.uri }, options });
    redis.command("client", "pause", "100");
    expect(await cache.retrieve(null, "a")).toBeNull();
  });

  test("answers the calls that are under way before a close", async () => {
    const store = await open("state-store", { connection: { uri: redis.uri }, options: { command_timeout: "20s" } });
    redis.command("client", "pause", "300");
    expect(await Promise.all([store.save(null, "a", 1), store.close(null)])).toEqual([1, undefined]);
  });

  test("is healthy for a user who may only read, and whose writes are refused with 500", async () => {
    redis.command("acl", "setuser", "reader", "on", ">secret", "~cache:*", "+@read", "+@connection", "+info");
    const credential = { username: "reader", password: "secret" };
    const cache = await open("cache", { connection: { uri: redis.uri }, credential });
    expect(await isHealthy(cache)).toBe(true);
    await expect(cache.store(null, "a", 1)).rejects.toMatchObject({ code: "REDIS_REFUSED", status: 500 });
  });

  test("tells a lease at its next renewal that the key has passed to another", async () => {
    const lock = await open("lock", { connection: { uri: redis.uri } });
    const steal = (signal) => (redis.command("set", "lock:a", "another"), abortOf(signal));
    expect((await lock.withLock(null, "a", { ttl: 3000 }, steal)).message).toContain("was removed from its store");
    expect([redis.command("get", "lock:a"), redis.command("pttl", "lock:a")]).toEqual(["another", "-1"]);
  });
});
