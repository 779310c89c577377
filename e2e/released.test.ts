import { join } from "node:path";
import { ConfigParams, Container } from "@mortise/container";
import { DefaultRedisFactory } from "@mortise/redis";
import { Redis } from "ioredis";
import { temporaryFolder } from "test-support/files";
import { request } from "test-support/http";
import { start } from "test-support/processes";
import { describeWithRedis, startRedis } from "test-support/redis";
import { capturedFrom, compile, expectStored, hashOf, load, UUID } from "./released/frozen";

const LONG = "https://example.com/a/long/path?q=1";

test("the files of 0.1 are unchanged", () => {
  expect(hashOf("0.1")).toBe("fb9fe3bf39fe1e9481bd1ba45df891d5eb08bc03d3da0ec04a5fa3f9f9463f18");
});

const mainOf = async (name) => join(await compile(`0.1/${name}`), "dist/main.js");

let shortener;

async function serve(env = {}) {
  const main = await (shortener ??= mainOf("link-shortener"));
  const run = start([main], { cwd: temporaryFolder(), env: { HTTP_PORT: "0", ...env } });
  const url = await run.url();
  return {
    get: (path, options) => request(url + path, options),
    stop: async () => expect(await run.stop("SIGTERM")).toMatchObject({ code: 0, stderr: "" }),
  };
}

/** One run of the service, which creates a link and follows it. Gives the link's code. */
async function shortenAndFollow(env) {
  const service = await serve(env);
  const { status, body } = await service.get("/links", { body: { url: LONG } });
  expect([status, body]).toEqual([201, { code: expect.any(String), url: LONG, visits: 0 }]);
  expect(await service.get(`/go/${body.code}`)).toMatchObject({ status: 302, headers: { location: LONG } });
  expect(await service.get("/go/none")).toMatchObject({ status: 404, body: { code: "NO_LINK" } });
  for (const path of ["/readyz", "/livez", "/heartbeat", "/status"]) expect((await service.get(path)).status).toBe(200);
  await service.stop();
  return body.code;
}

async function expectLinkToOutliveRestart(env) {
  const code = await shortenAndFollow(env);
  const service = await serve(env);
  expect((await service.get(`/links/${code}`)).body).toEqual({ code, url: LONG, visits: 1 });
  await service.stop();
}

test("the subclasses of 0.1 compile, and their assertions hold", async () => {
  const { code, stdout, stderr } = await start([await mainOf("subclasses")]).ended;
  if (code !== 0) throw new Error(`It exited with ${code}:\n${stdout}${stderr}`);
  expect(stdout).toContain("All checks passed");
});

describe("the link shortener of 0.1", () => {
  test("serves links from memory", async () => void (await shortenAndFollow()));

  test("keeps links in a file", () =>
    expectLinkToOutliveRestart({ PERSISTENCE: "file", DATA_FILE: join(temporaryFolder(), "data/links.json") }));
});

describeWithRedis("0.1 on Redis", () => {
  const captured = capturedFrom("0.1");
  let redis, client, container;

  beforeAll(async () => {
    redis = await startRedis();
  });
  beforeEach(async () => {
    client = new Redis(redis.uri, { protocol: 2 });
    await client.flushall();
  });
  afterEach(async () => {
    client.disconnect();
    await container?.close();
  });

  async function open(type, options) {
    const descriptor = `pip-services:${type}:redis:default:1.0`;
    container = new Container();
    container.addFactory(new DefaultRedisFactory());
    container.configure(ConfigParams.fromValue([{ descriptor, connection: { uri: redis.uri }, options }]));
    await container.open();
    return container.get(descriptor);
  }

  const recordsOf = (entries) => entries.map(({ stored }) => stored);

  describe.each(captured.caches)("a cache with $options", ({ options, entries }) => {
    test("reads and removes what was stored", async () => {
      await load(client, recordsOf(entries));
      const cache = await open("cache", options);
      for (const { key, value } of entries) expect([key, await cache.retrieve(null, key)]).toEqual([key, value]);
      for (const { key } of entries) await cache.remove(null, key);
      await expectStored(client, []);
    });

    test("writes the same bytes", async () => {
      const cache = await open("cache", options);
      for (const { key, value, timeout } of entries) await cache.store(null, key, value, timeout);
      await expectStored(client, recordsOf(entries));
    });
  });

  describe.each(captured.stateStores)("a state store with $options", ({ options, entries }) => {
    test("reads and deletes what was stored", async () => {
      await load(client, recordsOf(entries));
      const store = await open("state-store", options);
      const keys = entries.map(({ key }) => key);
      expect(await store.loadBulk(null, keys)).toEqual(entries.map(({ key, value }) => ({ key, value })));
      for (const { key, value } of entries)
        expect([key, await store.load(null, key), await store.delete(null, key)]).toEqual([key, value, value]);
      await expectStored(client, []);
    });

    test("writes the same bytes", async () => {
      const store = await open("state-store", options);
      for (const { key, value } of entries) await store.save(null, key, value);
      await expectStored(client, recordsOf(entries));
    });
  });

  describe.each(captured.locks)("a lock with $options", ({ options, entries }) => {
    test("neither takes nor frees what 0.1 holds", async () => {
      await load(client, recordsOf(entries));
      const lock = await open("lock", options);
      for (const { key } of entries) {
        expect([key, await lock.tryAcquireLock(null, key, 1000)]).toEqual([key, false]);
        await lock.releaseLock(null, key);
      }
      await expect(lock.acquireLock(null, entries[0].key, 1000, 20)).rejects.toMatchObject({ code: "LOCK_TIMEOUT" });
      await expectStored(client, recordsOf(entries));
    });

    test("gives no lease on what 0.1 holds", async () => {
      await load(client, recordsOf(entries));
      const lock = await open("lock", options);
      for (const { key } of entries)
        await expect(lock.withLock(null, key, { ttl: 1000 }, () => {})).rejects.toMatchObject({ code: "LOCK_TIMEOUT" });
      await expectStored(client, recordsOf(entries));
    });

    test("holds a lease under the key that 0.1 asks for, and leaves that key alone once 0.1 has it", async () => {
      const lock = await open("lock", options);
      for (const { key, ttl, stored } of entries) {
        const acquireAsReleased = () => client.set(stored.key, stored.text, "PX", ttl, "NX");
        await lock.withLock(null, key, { ttl }, async () => {
          expect([await acquireAsReleased(), await client.get(stored.key)]).toEqual([
            null,
            expect.stringMatching(UUID),
          ]);
          await client.del(stored.key);
          expect(await acquireAsReleased()).toBe("OK");
        });
      }
      await expectStored(client, recordsOf(entries));
    });

    test("writes the same keys, with a UUID of its own", async () => {
      const lock = await open("lock", options);
      const records = [];
      for (const { key, ttl, stored } of entries) {
        expect([key, await lock.tryAcquireLock(null, key, ttl)]).toEqual([key, true]);
        const text = await client.get(stored.key);
        expect([stored.text, text]).toEqual([expect.stringMatching(UUID), expect.stringMatching(UUID)]);
        records.push({ ...stored, text });
      }
      await expectStored(client, records);
      for (const { key } of entries) await lock.releaseLock(null, key);
      await expectStored(client, []);
    });
  });

  test("the link shortener keeps links there", () => expectLinkToOutliveRestart({ REDIS_URL: redis.uri }));

  test("the link shortener serves the stored links, and a visit to each leaves the same bytes", async () => {
    const { links, stored, storedAfterVisits } = captured.linkShortener;
    const service = await serve({ REDIS_URL: redis.uri });
    await load(client, stored);
    for (const link of links) {
      expect((await service.get(`/links/${link.code}`)).body).toEqual(link);
      expect(await service.get(`/go/${link.code}`)).toMatchObject({ status: 302, headers: { location: link.url } });
    }
    await service.stop();
    await expectStored(client, storedAfterVisits);
  });
});
