// No scheduled time is lost or doubled when a job is replaced. The clock is fake, so that every moment can be hit.
import { ConfigParams, Container, Descriptor, Factory, MemoryLock, Need } from "@mortise/container";
import { jobOf } from "@mortise/jobs";
import fc from "fast-check";
import { captureConsole } from "test-support/console";

captureConsole();
beforeEach(() => jest.useFakeTimers({ doNotFake: ["nextTick", "queueMicrotask"] }));
afterEach(() => jest.useRealTimers());

const INTERVAL = 100;
const [JOB, DATABASE, LOCK] = ["job", "database", "lock"].map((type) => Descriptor.fromString(`app:${type}:a:b:1`));
const after = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));

/** It answers a little late, as Redis does, so that a reload can come between a claim and its run. */
class DistantLock extends MemoryLock {
  tryAcquireLock = (...args) => after(8).then(() => super.tryAcquireLock(...args));
  tryHoldLock = (...args) => after(8).then(() => super.tryHoldLock(...args));
}

function serviceOf({ rolling, exclusive }, runs) {
  const factory = new Factory();
  factory.registerAsType(LOCK, DistantLock);
  factory.provide(DATABASE, {
    needs: { settings: Need.settings({ "~standard": { validate: (value) => ({ value }) } }) },
    create: ({ settings }) => settings,
    open: ({ fails }) => after(10).then(() => fails === "true" && Promise.reject(new Error("no disk"))),
  });
  const run = ({ scheduledTime }, { fails }) => (runs.push({ time: scheduledTime.getTime(), fails }), after(5));
  factory.provideClass(JOB, jobOf(run), [DATABASE]);
  const entriesOf = (version, fails = false) => [
    { descriptor: `${LOCK}` },
    { descriptor: `${DATABASE}`, version, fails },
    { descriptor: `${JOB}`, every: INTERVAL, exclusive },
  ];
  const container = new Container(null, null, { rolling });
  container.addFactory(factory);
  container.configure(ConfigParams.fromValue(entriesOf(0)));
  return { container, entriesOf };
}

const reloads = fc.array(fc.record({ wait: fc.integer({ min: 60, max: 159 }), fails: fc.boolean() }), {
  minLength: 10,
  maxLength: 10,
});

test.each([false, true].flatMap((rolling) => [false, true].map((exclusive) => ({ rolling, exclusive }))))(
  "each scheduled time runs once, whenever reloads come and whether or not they fail: %j",
  (options) => {
    const live = async (steps) => {
      jest.setSystemTime(0);
      const runs = [];
      const { container, entriesOf } = serviceOf(options, runs);
      await Promise.all([container.open(), jest.advanceTimersByTimeAsync(20)]);
      for (const [index, { wait, fails }] of steps.entries()) {
        container.reload(null, entriesOf(index + 1, fails)).catch(() => {});
        await jest.advanceTimersByTimeAsync(wait);
      }
      await jest.advanceTimersByTimeAsync(250 - (Date.now() % INTERVAL));
      const due = Array.from({ length: Math.floor(Date.now() / INTERVAL) }, (_, index) => (index + 1) * INTERVAL);
      await container.close();
      expect(runs).toEqual(due.map((time) => ({ time, fails: "false" })));
    };
    return fc.assert(fc.asyncProperty(reloads, live), { numRuns: 15 });
  },
);
