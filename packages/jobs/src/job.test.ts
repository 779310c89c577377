import { ConfigParams } from "@mortise/commons";
import { Descriptor, References, Scope } from "@mortise/components";
import { MemoryLock, NullLock } from "@mortise/logic";
import { LogCounters, Logger } from "@mortise/observability";
import { abortOf } from "test-support/logic-contracts";
import { Job } from "./index";

const START = Date.parse("2027-01-01T00:00:00Z");
const DAY = 86_400_000;
const pass = (milliseconds) => jest.advanceTimersByTimeAsync(milliseconds);
const sleep = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));
/** Moves the clock and no timer, as a machine's sleep or a correction does. */
const moveClock = (milliseconds) => jest.setSystemTime(Date.now() + milliseconds);

beforeEach(() => void jest.useFakeTimers({ now: START }));
afterEach(() => void jest.useRealTimers());

class ListLogger extends Logger {
  lines = [];
  write(_level, _context, error, message) {
    this.lines.push(error ? `${message}: ${error.message}` : message);
  }
}

/** A job that is run by hand. `times` are those that its runs were for, in seconds since the start. */
async function start(settings, work = () => {}, lock = new MemoryLock()) {
  const [times, logger, counters] = [[], new ListLogger(), new LogCounters()];
  class Sweep extends Job {
    run(context) {
      times.push((context.scheduledTime - START) / 1000);
      return work(context);
    }
  }
  const job = new Sweep();
  const parts = Object.entries({ logger, counters, lock });
  job.configure(ConfigParams.fromValue(settings));
  job.setReferences(new References(parts.flatMap(([type, part]) => [new Descriptor("a", type, "b", "c", "1"), part])));
  await job.onReady(null);
  const countOf = (name) =>
    counters.getAll().find((one) => one.name === `mortise.job.${name}{name="Sweep"}`)?.count ?? 0;
  return { job, times, lines: logger.lines, countOf };
}

test("runs at each time from when it is ready until it is drained, and leaves no timer", async () => {
  const { job, times } = await start({ every: "10s" });
  await pass(35_000);
  await job.onDrain(null);
  await pass(600_000);
  expect([times, jest.getTimerCount()]).toEqual([[10, 20, 30], 0]);
});

test("cron is read in its time zone, and in UTC without one", async () => {
  const jobs = [await start({ cron: "0 9 * * *", time_zone: "Asia/Kolkata" }), await start({ cron: "0 9 * * *" })];
  await pass(DAY);
  expect(jobs.map(({ times }) => times)).toEqual([[3.5 * 3600], [9 * 3600]]);
});

test("an interval that is longer than a timer can count is waited out", async () => {
  jest.setSystemTime(700 * 30 * DAY);
  const { times } = await start({ every: "30d" });
  jest.advanceTimersToNextTimer();
  await pass(0);
  moveClock(30 * DAY - 180_000);
  await pass(119_999);
  expect(times).toEqual([]);
  await pass(1);
  expect(times).toEqual([(701 * 30 * DAY - START) / 1000]);
});

test("a run that outlasts its interval is neither overlapped nor made up for", async () => {
  const { times } = await start({ every: "10s" }, () => sleep(25_000));
  await pass(75_000);
  expect(times).toEqual([10, 40, 70]);
});

test.each([{ every: "10s" }, { cron: "*/10 * * * * *" }])("after a suspension, %j runs once", async (settings) => {
  const { times } = await start(settings);
  moveClock(55_000);
  await pass(26_000);
  expect(times).toEqual([60, 70, 80]);
});

test("a clock that is set back a little repeats no time, and one that was days ahead does not silence the job", async () => {
  const { times } = await start({ every: "10s" });
  await pass(25_000);
  moveClock(-20_000);
  await pass(30_000);
  expect(times.splice(0)).toEqual([10, 20, 30]);
  moveClock(-DAY);
  await pass(20_000);
  expect(times).toEqual([50 - DAY / 1000]);
});

test("a failed run is logged and counted, and the next still comes", async () => {
  const work = jest.fn().mockRejectedValueOnce(new Error("no disk"));
  work.mockImplementationOnce(() => AbortSignal.abort().throwIfAborted()).mockRejectedValueOnce(null);
  const { lines, countOf } = await start({ every: "1s" }, work);
  await pass(4000);
  expect(lines).toEqual(["Job Sweep failed: no disk", expect.stringMatching(/failed: .*aborted/), "Job Sweep failed"]);
  expect(["runs", "failures", "duration"].map(countOf)).toEqual([4, 3, 4]);
});

test("a drain aborts the run's signal and waits for the run, whose giving up is no failure", async () => {
  const { job, lines, countOf } = await start({ every: "1s" }, async ({ signal }) => {
    await abortOf(signal);
    await sleep(500);
    signal.throwIfAborted();
  });
  await pass(1000);
  const drained = jest.fn();
  job.onDrain(null).then(drained);
  await pass(499);
  expect(drained).not.toHaveBeenCalled();
  await pass(1);
  expect([drained.mock.calls.length, countOf("failures"), lines]).toEqual([
    1,
    0,
    ["Job Sweep was stopped during a run"],
  ]);
});

test("each run has its own trace id, and a scope only if that is asked for", async () => {
  const [scoped, plain] = [[], []];
  await Scope.run("caller", async () => {
    await start({ every: "1s", options: { scope: true } }, (run) =>
      scoped.push([`${run}`, `${Scope.current().context}`]),
    );
    await start({ every: "1s" }, () => plain.push(Scope.current()));
  });
  await pass(2000);
  const [[first], [second]] = scoped;
  expect([scoped.flat(), first === second, plain]).toEqual([[first, first, second, second], false, [null, null]]);
});

test.each([
  [{}, 'a job needs "every"'],
  [{ every: "0" }, "every: expected a duration of more than 0"],
  [{ every: "1s", cron: "* * * * *" }, 'either "every" or "cron"'],
  [{ every: "1s", time_zone: "UTC" }, 'time_zone: it applies only to "cron"'],
  [{ cron: "* * *" }, "it needs five fields"],
  [{ cron: "0 0 0 1 1 * 2099" }, "it needs five fields"],
  [{ cron: "2099-01-01T00:00:00" }, "it needs five fields"],
  [{ cron: "61 * * * *" }, "Invalid value for minute: 61"],
  [{ cron: "@reboot" }, "not supported"],
  [{ cron: "0 0 30 2 *" }, "matches no date"],
  [{ cron: "@daily", time_zone: "Mars/Olympus" }, "time_zone: expected a time zone"],
  [{ every: "1s", exclusive: "perhaps" }, "exclusive: expected true or false"],
])("the settings %j are refused", async (settings, message) => {
  await expect(start(settings)).rejects.toThrow(message);
});

describe("an exclusive job", () => {
  const EXCLUSIVE = { name: "Sweep", every: "10s", exclusive: true };

  test.each([
    [new NullLock(), "a null lock excludes nothing"],
    [{ tryAcquireLock() {} }, "its lock has no withLock"],
  ])("refuses a lock that cannot do the work", async (lock, message) => {
    await expect(start(EXCLUSIVE, undefined, lock)).rejects.toThrow(message);
  });

  test("is not repeated by a replica whose clock is behind, however short the run", async () => {
    const lock = new MemoryLock();
    const ahead = await start(EXCLUSIVE, undefined, lock);
    await pass(25_000);
    await ahead.job.onDrain(null);
    moveClock(-24_000);
    const behind = await start(EXCLUSIVE, undefined, lock);
    await pass(30_000);
    expect([ahead.times, behind.times]).toEqual([[10, 20], [30]]);
  });

  test("is not repeated by a replica that wakes long after the time, but before the next", async () => {
    const [lock, hourly] = [new MemoryLock(), { ...EXCLUSIVE, every: "1h" }];
    const punctual = await start(hourly, undefined, lock);
    await pass(7_000_000);
    moveClock(-7_000_000);
    const late = await start(hourly, undefined, lock);
    moveClock(7_000_000);
    await pass(100_000);
    expect([punctual.times, late.times, late.lines]).toEqual([
      [3600],
      [],
      [expect.stringContaining("another replica")],
    ]);
  });

  test("gives up a time for which its claim took so long that another's may have expired", async () => {
    const lock = new MemoryLock();
    jest.spyOn(lock, "tryAcquireLock").mockImplementationOnce(() => sleep(75_000).then(() => true));
    const { times } = await start(EXCLUSIVE, undefined, lock);
    await pass(95_000);
    expect(times).toEqual([90]);
  });

  test("does not run beside another replica's run, which may outlast the ttl", async () => {
    const lock = new MemoryLock();
    const replicas = [
      await start(EXCLUSIVE, () => sleep(45_000), lock),
      await start(EXCLUSIVE, () => sleep(45_000), lock),
    ];
    await pass(115_000);
    expect(replicas.flatMap(({ times }) => times).sort((a, b) => a - b)).toEqual([10, 60, 110]);
  });

  test("skips a time while its lock fails, and says so", async () => {
    const lock = new MemoryLock();
    jest.spyOn(lock, "tryAcquireLock").mockRejectedValueOnce(new Error("no Redis"));
    const { times, lines } = await start(EXCLUSIVE, undefined, lock);
    await pass(20_000);
    expect([times, lines]).toEqual([[20], ["Job Sweep skips 2027-01-01T00:00:10.000Z: its lock failed: no Redis"]]);
  });

  test("learns by the clock that synchronous work has outlasted its lock", async () => {
    const work = ({ signal }) => {
      const clock = jest.spyOn(performance, "now").mockReturnValue(performance.now() + 3000);
      try {
        signal.throwIfAborted();
      } finally {
        clock.mockRestore();
      }
    };
    const { lines, countOf } = await start({ ...EXCLUSIVE, options: { lock_ttl: "3s" } }, work);
    await pass(11_000);
    expect([lines[0], countOf("failures")]).toEqual([expect.stringMatching(/^Job Sweep has lost its lock/), 1]);
  });

  test("has its signal aborted when the lock is lost, which fails the run", async () => {
    const lock = new MemoryLock();
    lock.tryHoldLock = async () => ({ renew: async () => false, release: async () => {} });
    const work = async ({ signal }) => Promise.reject(await abortOf(signal));
    const { lines, countOf } = await start({ ...EXCLUSIVE, options: { lock_ttl: "3s" } }, work, lock);
    await pass(11_000);
    expect(lines[0]).toMatch(/^Job Sweep has lost its lock: lock "job:Sweep" is lost/);
    expect(countOf("failures")).toBe(1);
  });
});

test("an exclusive job that is configured by hand needs a name, since that of its class may be minified", () => {
  const job = new (class extends Job {
    run() {}
  })();
  expect(() => job.configure(ConfigParams.fromString("every=1s;exclusive=true"))).toThrow('needs a "name"');
});
