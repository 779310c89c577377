import { inspect } from "node:util";
import { describeLogicContracts } from "test-support/logic-contracts";
import { rejectionOf, until } from "test-support/probes";
import { freePort } from "test-support/processes";
import { describeWithRedis, startRedis } from "test-support/redis";
import { isHealthy, openerOf } from "test-support/redis-components";
import { DefaultRedisFactory } from "./index";

const open = openerOf(DefaultRedisFactory);

test("Redis down at the start fails it plainly", async () => {
  const port = await freePort();
  const error = await rejectionOf(open("cache", `connection.uri=redis://:hunter2@127.0.0.1:${port}`));
  expect(error.message).toBe(`cannot connect to Redis at 127.0.0.1:${port}: connect ECONNREFUSED 127.0.0.1:${port}`);
  expect(inspect(error)).not.toContain("hunter2");
});

test.each([
  ["connection.uri=http://host", "connection.uri: expected a URI such as redis://"],
  ["connection.port=70000", "connection.port: expected a port"],
  ["connection.url=redis://misspelt", "set connection.uri, or connection.host"],
  ["", "set connection.uri, or connection.host"],
])("the settings %j are refused", async (settings, message) => {
  await expect(open("lock", settings)).rejects.toThrow(message);
});

describeWithRedis("on a real Redis", () => {
  let redis;
  const create = (type, settings = "") => open(type, `connection.uri=${redis.uri};${settings}`);
  beforeAll(async () => (redis = await startRedis()));
  beforeEach(() => void redis.command("flushall"));

  describeLogicContracts(create);

  test("keys and values have the documented format", async () => {
    await (await create("cache", "options.prefix=app:")).store(null, "a b", { n: 1 });
    await (await create("state-store")).save(null, "a b", "text");
    await (await create("lock")).acquireLock(null, "a b", 60_000, 0);
    expect(redis.command("mget", "app:cache:a b", "state:a b", "lock:a b")).toMatch(
      /^\{"n":1\}\n"text"\n[\da-f-]{36}$/,
    );
    expect(["app:cache:a b", "state:a b"].map((key) => Math.sign(redis.command("ttl", key)))).toEqual([1, -1]);
  });

  test("a value that is not JSON is an error, both ways", async () => {
    const store = await create("state-store");
    redis.command("set", "state:a", "not json");
    await expect(store.load(null, "a")).rejects.toThrow('the value under "state:a" is not JSON');
    await expect(store.save(null, "a", () => {})).rejects.toThrow("cannot be written as JSON");
  });

  test("an owner whose lock has expired cannot free another's", async () => {
    const [slow, next] = [await create("lock"), await create("lock")];
    await slow.acquireLock(null, "a", 10, 0);
    await next.acquireLock(null, "a", 60_000, 5000);
    await slow.releaseLock(null, "a");
    expect(await slow.tryAcquireLock(null, "a", 1000)).toBe(false);
  });

  test("a password comes from the credential or the URI, and a wrong one fails the start", async () => {
    const { port } = await startRedis(["--requirepass", "p@ss/word"]);
    const address = `connection.host=127.0.0.1;connection.port=${port}`;
    expect(await isHealthy(await open("cache", `${address};credential.password=p@ss/word`))).toBe(true);
    expect(await isHealthy(await open("cache", `connection.uri=redis://:p%40ss%2Fword@127.0.0.1:${port}/1`))).toBe(
      true,
    );
    await expect(open("cache", `${address};credential.password=wrong`)).rejects.toThrow("WRONGPASS");
    await expect(open("cache", address)).rejects.toThrow("NOAUTH");
  });

  test("a database that does not exist fails the start", async () => {
    await expect(open("cache", `connection.uri=${redis.uri}/99`)).rejects.toThrow("DB index is out of range");
  });

  test("calls fail while Redis is lost, are not run later, and work again when it is back", async () => {
    const first = await startRedis();
    const store = await open("state-store", `connection.uri=${first.uri}`);
    await first.kill();
    await expect(store.save(null, "a", 1)).rejects.toMatchObject({ code: "REDIS_UNAVAILABLE", status: 503 });
    expect(await isHealthy(store)).toBe(false);
    await startRedis([], first.port);
    await until(() => isHealthy(store));
    expect(await store.load(null, "a")).toBeNull();
  });

  test("a Redis that hangs fails calls, starts and closes within their bounds", async () => {
    const hung = await startRedis();
    const settings = `connection.uri=${hung.uri};options.command_timeout=300;options.connect_timeout=1000`;
    const [cache, closing] = [await open("cache", settings), await open("cache", settings)];
    const witness = await open("cache", settings);
    hung.server.kill("SIGSTOP");
    await until(async () => !(await isHealthy(witness)));
    await expect(cache.retrieve(null, "a")).rejects.toMatchObject({ code: "REDIS_UNAVAILABLE" });
    await expect(open("cache", settings)).rejects.toThrow("cannot connect to Redis");
    await closing.close(null);
    hung.server.kill("SIGCONT");
    await until(() => isHealthy(cache));
    await expect(closing.retrieve(null, "a")).rejects.toMatchObject({ code: "NOT_OPENED" });
  });
});
