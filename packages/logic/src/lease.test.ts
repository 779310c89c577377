import { Context, ContextResolver } from "@mortise/components";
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

/** A user's subclass of a standard lock, which keeps its keys apart from those of others. */
class TenantLock extends MemoryLock {
  tryAcquireLock(context, key, ttl) {
    return super.tryAcquireLock(context, `tenant:${key}`, ttl);
  }
  releaseLock(context, key) {
    return super.releaseLock(context, `tenant:${key}`);
  }
}

class RenewingTenantLock extends TenantLock {
  tryHoldLock(context, key, ttl) {
    return super.tryHoldLock(context, `tenant:${key}`, ttl);
  }
}

test.each([TenantLock, RenewingTenantLock])("withLock and tryAcquireLock of %p exclude each other", async (Type) => {
  const lock = new Type();
  const take = () => lock.tryAcquireLock(null, "a", 60_000);
  expect([await lock.withLock(null, "a", { ttl: 60_000 }, take), await take()]).toEqual([false, true]);
  await expect(lock.withLock(null, "a", { ttl: 60_000 }, take)).rejects.toMatchObject({ code: "LOCK_TIMEOUT" });
});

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

  test.each([class extends MemoryLock {}, RenewingTenantLock])(
    "a subclass with a fitting hold renews",
    async (Type) => {
      const { signal } = await hold(new Type());
      await jest.advanceTimersByTimeAsync(60_000);
      expect(signal.aborted).toBe(false);
    },
  );

  test("the work does not begin if the store's answer took longer than the ttl", async () => {
    const [lock, work, release] = [new PlainLock(), jest.fn(), jest.fn()];
    lock.tryHoldLock = () => new Promise((resolve) => setTimeout(resolve, 3500, { renew: never, release }));
    const outcome = lock.withLock(null, "a", { ttl: 3000 }, work).catch((error) => error.code);
    await jest.advanceTimersByTimeAsync(3500);
    expect([await outcome, work.mock.calls.length, release.mock.calls.length]).toEqual(["LOCK_LOST", 0, 1]);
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

  describe("the service's log", () => {
    const down = () => Promise.reject(new Error("hunter2 is refused"));
    async function warningsOf(lock, work) {
      const warnings = [];
      const service = { redact: (text) => text.replace("hunter2", "***"), warn: (_, line) => warnings.push(line) };
      const result = lock.withLock(Context.fromTuples(ContextResolver.SERVICE_KEY, service), "a", { ttl: 3000 }, work);
      await jest.advanceTimersByTimeAsync(3000);
      await result;
      return warnings;
    }

    test("tells once of renewals that keep failing, then of the loss and of a failed release", async () => {
      expect(await warningsOf(lockWith({ renew: down, release: down }), abortOf)).toEqual([
        'Lock "a" could not be renewed, which is tried again until its ttl ends: *** is refused',
        'Lock "a" is lost: it could not be renewed within its ttl of 3000 ms',
        'Lock "a" could not be released, and may stay taken until its ttl ends: *** is refused',
      ]);
    });

    test("tells of synchronous work that outlasts the ttl and never looks at its signal", async () => {
      const later = performance.now() + 3000;
      let clock;
      const work = () => void (clock = jest.spyOn(performance, "now").mockReturnValue(later));
      const warnings = await warningsOf(new MemoryLock(), work).finally(() => clock.mockRestore());
      expect(warnings).toEqual([expect.stringContaining('Lock "a" is lost')]);
    });

    test("is replaced by a warning of the process where there is no service", async () => {
      const warn = jest.spyOn(process, "emitWarning").mockImplementation(() => {});
      await lockWith({ release: down }).withLock(null, "a", { ttl: 3000 }, () => {});
      expect(warn).toHaveBeenCalledWith(expect.stringContaining("could not be released"));
      warn.mockRestore();
    });
  });

  test("a signal that is read after its work has ended in time never aborts", async () => {
    const signal = await new MemoryLock().withLock(null, "a", { ttl: 3000 }, (given) => given);
    await jest.advanceTimersByTimeAsync(60_000);
    expect(signal.aborted).toBe(false);
  });

  test("a release that fails hides neither the result nor the loss", async () => {
    const lock = lockWith({ renew: async () => false, release: () => Promise.reject(new Error("store is down")) });
    const result = lock.withLock(null, "a", { ttl: 3000 }, abortOf);
    await jest.advanceTimersByTimeAsync(1000);
    expect(await result).toMatchObject({ code: "LOCK_LOST" });
  });
});
