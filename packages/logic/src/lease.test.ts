import { abortOf, describeLeaseContract } from "test-support/logic-contracts";
import { never } from "test-support/probes";
import { Lock, MemoryLock } from "./index";

/** A user's lock, with only the two methods that a subclass must have. */
class PlainLock extends Lock {
  store = new MemoryLock();
  tryAcquireLock(context, key, ttl) {
    return this.store.tryAcquireLock(context, key, ttl);
  }
  releaseLock(context, key) {
    return this.store.releaseLock(context, key);
  }
}

function lockWith(hold) {
  return Object.assign(new PlainLock(), { tryHoldLock: async () => ({ release: async () => {}, ...hold }) });
}

describe("a subclass of Lock", () => describeLeaseContract(() => new PlainLock()));

describe("as time passes", () => {
  beforeEach(() => void jest.useFakeTimers());
  afterEach(() => void jest.useRealTimers());

  /** Starts work under a ttl of 3 s, which goes on until it is finished. */
  async function hold(lock) {
    const held = {};
    const work = (signal) => new Promise((finish) => Object.assign(held, { signal, finish }));
    held.result = lock.withLock(null, "a", { ttl: 3000 }, work);
    await jest.advanceTimersByTimeAsync(0);
    return held;
  }

  test("a lock that cannot renew says so by the end of its ttl, and then leaves the key alone", async () => {
    const lock = new PlainLock();
    const { signal, finish, result } = await hold(lock);
    await jest.advanceTimersByTimeAsync(2900);
    expect(signal.aborted).toBe(false);
    await jest.advanceTimersByTimeAsync(99);
    expect(signal.reason.message).toContain("this kind of lock cannot renew it");
    await jest.advanceTimersByTimeAsync(2);
    expect(await lock.tryAcquireLock(null, "a", 3000)).toBe(true);
    finish("done");
    expect([await result, await lock.tryAcquireLock(null, "a", 3000)]).toEqual(["done", false]);
  });

  test.each([
    ["hangs", never],
    ["keeps failing", () => Promise.reject(new Error("store is down"))],
  ])("a renewal that %s loses the lock before the ttl ends", async (_how, renew) => {
    const { signal } = await hold(lockWith({ renew }));
    await jest.advanceTimersByTimeAsync(2900);
    expect(signal.aborted).toBe(false);
    await jest.advanceTimersByTimeAsync(99);
    expect(signal.reason.message).toBe('lock "a" is lost: it could not be renewed within its ttl of 3000 ms');
    expect(jest.getTimerCount()).toBe(0);
  });

  test("the ttl counts from when a renewal was sent, not from its late answer", async () => {
    const late = () => new Promise((resolve) => setTimeout(resolve, 1500, true));
    const { signal } = await hold(lockWith({ renew: jest.fn(never).mockImplementationOnce(late) }));
    await jest.advanceTimersByTimeAsync(3900);
    expect(signal.aborted).toBe(false);
    await jest.advanceTimersByTimeAsync(99);
    expect(signal.aborted).toBe(true);
  });

  test("a failed renewal is tried again", async () => {
    const renew = jest.fn(async () => true);
    for (let count = 0; count < 4; count++) renew.mockRejectedValueOnce(new Error("store is down"));
    const { signal } = await hold(lockWith({ renew }));
    await jest.advanceTimersByTimeAsync(60_000);
    expect(signal.aborted).toBe(false);
  });

  test("a renewal that is answered after the work has ended leaves no timer and no abort", async () => {
    let answer;
    const { signal, finish, result } = await hold(lockWith({ renew: () => new Promise((given) => (answer = given)) }));
    await jest.advanceTimersByTimeAsync(1000);
    finish();
    await result;
    answer(false);
    await jest.advanceTimersByTimeAsync(0);
    expect([signal.aborted, jest.getTimerCount()]).toEqual([false, 0]);
  });

  test("a release that fails hides neither the result nor the loss", async () => {
    const lock = lockWith({ renew: async () => false, release: () => Promise.reject(new Error("store is down")) });
    const result = lock.withLock(null, "a", { ttl: 3000 }, abortOf);
    await jest.advanceTimersByTimeAsync(1000);
    expect(await result).toMatchObject({ code: "LOCK_LOST" });
  });
});
