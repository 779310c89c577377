import { setTimeout as sleep } from "node:timers/promises";

const LONG = 60_000;
const VALUES = [0, false, "", "007", 'it\'s "x"\n☃', [1, { a: null }]];
const KEYS = ["a", "a:b", "a b\r\nc", "*", "{a}", "__proto__", "", "ключ"];

/** Keeps the event loop from turning, as a long computation or a pause of the process does. */
export const block = (milliseconds) => void Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);

export const abortOf = (signal) =>
  new Promise((resolve) =>
    signal.aborted ? resolve(signal.reason) : signal.addEventListener("abort", () => resolve(signal.reason)),
  );

/** What `withLock` does on every lock, the null one included. */
export function describeLeaseContract(createLock) {
  describe("withLock", () => {
    test("settles as the work does, and leaves the key free either way", async () => {
      const lock = await createLock();
      const failure = new Error("the work failed");
      const fail = () => {
        throw failure;
      };
      expect(await lock.withLock(null, "a", { ttl: LONG }, (signal) => signal.aborted)).toBe(false);
      await expect(lock.withLock(null, "a", { ttl: LONG }, fail)).rejects.toBe(failure);
      await expect(lock.withLock(null, "a", { ttl: LONG }, async () => fail())).rejects.toBe(failure);
      expect(await lock.tryAcquireLock(null, "a", LONG)).toBe(true);
    });

    test("needs a ttl, which may be longer than a timer can count", async () => {
      const lock = await createLock();
      await expect(lock.withLock(null, "a", {}, () => {})).rejects.toThrow("ttl must be a number");
      const work = (signal) => sleep(20).then(() => signal.aborted);
      expect(await lock.withLock(null, "a", { ttl: 2 ** 34 }, work)).toBe(false);
    });
  });
}

/** What `withLock` does on a lock that excludes and renews. */
function describeExclusiveLeases(createLock) {
  describe("a lease", () => {
    test("lets one call in at a time", async () => {
      const lock = await createLock("options.retry_timeout=1");
      const steps = [];
      const work = async () => (steps.push("in"), await sleep(5), steps.push("out"));
      await Promise.all([1, 2, 3].map(() => lock.withLock(null, "a", { ttl: LONG, timeout: LONG }, work)));
      expect(steps.join()).toBe("in,out,in,out,in,out");
    });

    test("belongs to its call, so that the same component can neither take nor free it", async () => {
      const lock = await createLock();
      await lock.withLock(null, "a", { ttl: LONG }, async () => {
        await lock.releaseLock(null, "a");
        expect(await lock.tryAcquireLock(null, "a", LONG)).toBe(false);
        const second = lock.withLock("t1", "a", { ttl: LONG, timeout: 20 }, () => {});
        await expect(second).rejects.toMatchObject({ code: "LOCK_TIMEOUT", trace_id: "t1" });
      });
    });

    test("stops waiting when the context's signal aborts", async () => {
      const lock = await createLock();
      await lock.acquireLock(null, "a", LONG, 0);
      const context = { get: () => null, signal: AbortSignal.timeout(20) };
      const waiting = lock.withLock(context, "a", { ttl: LONG, timeout: 10 * LONG }, () => {});
      await expect(waiting).rejects.toMatchObject({ name: "TimeoutError" });
    });

    test("is kept past its ttl while the work runs", async () => {
      const lock = await createLock();
      await lock.withLock(null, "a", { ttl: 1500 }, async (signal) => {
        await sleep(1700);
        expect([signal.aborted, await lock.tryAcquireLock(null, "a", LONG)]).toEqual([false, false]);
      });
    });

    test.each([
      ["throwIfAborted", (signal) => signal.throwIfAborted()],
      ["aborted", (signal) => signal.aborted && Promise.reject(signal.reason)],
      ["reason", (signal) => signal.reason && Promise.reject(signal.reason)],
    ])("that synchronous work outlasts is lost by the clock, as %s shows", async (_member, check) => {
      const lock = await createLock();
      const work = (signal) => (block(310), check(signal));
      await expect(lock.withLock(null, "a", { ttl: 300 }, work)).rejects.toMatchObject({ code: "LOCK_LOST" });
    });

    test("that a pause outlasts is reported lost, and does not free the next holder's", async () => {
      const lock = await createLock();
      const reason = await lock.withLock("t1", "a", { ttl: 30 }, async (signal) => {
        block(60);
        expect(await lock.tryAcquireLock(null, "a", LONG)).toBe(true);
        return abortOf(signal);
      });
      expect(reason).toMatchObject({ code: "LOCK_LOST", trace_id: "t1", details: { key: "a" } });
      expect(await lock.tryAcquireLock(null, "a", LONG)).toBe(false);
    });
  });
}

/** What every lock, cache and state store does. `create(type, settings)` gives an open one with no data. */
export function describeLogicContracts(create) {
  describeLeaseContract(() => create("lock"));
  describeExclusiveLeases((settings) => create("lock", settings));

  describe("a lock", () => {
    test("has one holder for each key, until it is released", async () => {
      const lock = await create("lock");
      const attempts = ["a", "a", "b"].map((key) => lock.tryAcquireLock(null, key, LONG));
      expect(await Promise.all(attempts)).toEqual([true, false, true]);
      await lock.releaseLock(null, "a");
      await lock.releaseLock(null, "never held");
      expect(await lock.tryAcquireLock(null, "a", LONG)).toBe(true);
    });

    test("is acquired once its ttl has run out", async () => {
      const lock = await create("lock", "options.retry_timeout=5");
      await lock.acquireLock(null, "a", 30.5, 0);
      await lock.acquireLock(null, "a", LONG, LONG);
      expect(await lock.tryAcquireLock(null, "a", LONG)).toBe(false);
    });

    test("times out by name, and needs a ttl", async () => {
      const lock = await create("lock");
      await lock.acquireLock(null, "a", LONG, 0);
      await expect(lock.acquireLock("t1", "a", LONG, 20)).rejects.toMatchObject({
        code: "LOCK_TIMEOUT",
        trace_id: "t1",
      });
      await expect(lock.tryAcquireLock(null, "b", undefined)).rejects.toThrow("ttl must be a number");
    });
  });

  describe.each([
    ["cache", "store", "retrieve", "remove"],
    ["state-store", "save", "load", "delete"],
  ])("a %s", (type, write, read, erase) => {
    test.each(VALUES.map((value) => [value]))("gives back %j", async (value) => {
      const store = await create(type);
      expect(await store[write](null, "key", value)).toEqual(value);
      expect(await store[read](null, "key")).toEqual(value);
    });

    test("keeps every key apart, and refuses a null one", async () => {
      const store = await create(type);
      for (const key of KEYS) await store[write](null, key, `of ${key}`);
      expect(await Promise.all(KEYS.map((key) => store[read](null, key)))).toEqual(KEYS.map((key) => `of ${key}`));
      await expect(store[read](null, null)).rejects.toThrow("key cannot be null");
    });

    test("forgets what is erased, or overwritten with null", async () => {
      const store = await create(type);
      for (const key of "ab") await store[write](null, key, 1);
      await store[erase](null, "a");
      await store[write](null, "b", null);
      expect([await store[read](null, "a"), await store[read](null, "b")]).toEqual([null, null]);
    });

    test("forgets a value after its time-out", async () => {
      const store = await create(type, "options.timeout=20");
      await store[write](null, "key", 1);
      await sleep(60);
      expect(await store[read](null, "key")).toBeNull();
    });
  });

  test("a value's own time-out wins over the cache's", async () => {
    const cache = await create("cache", "options.timeout=20");
    await cache.store(null, "key", 1, LONG);
    await sleep(60);
    expect(await cache.retrieve(null, "key")).toBe(1);
  });

  test("a state store loads in bulk, and gives back what it deletes", async () => {
    const store = await create("state-store");
    await store.save(null, "b", 2);
    expect(await store.loadBulk(null, ["a", "b"])).toEqual([
      { key: "a", value: null },
      { key: "b", value: 2 },
    ]);
    expect([await store.loadBulk(null, []), await store.delete(null, "b"), await store.delete(null, "b")]).toEqual([
      [],
      2,
      null,
    ]);
  });
}
