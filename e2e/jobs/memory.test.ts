import { describeWithRedis, startRedis } from "test-support/redis";
import { measure } from "../fixtures/heap";

test.each([false, true])(
  "ten thousand runs leave the heap and the timers flat, with exclusive: %s",
  async (exclusive) => {
    const { growth, timers } = await measure(`
    const { Job } = require("@mortise/jobs");
    // Waits pass at once and move the clocks on, so that hours of runs take a moment, and claims expire as they would.
    let now = 0;
    Date.now = performance.now = () => now;
    mortise.Timers.sleep = (milliseconds) => new Promise((resolve) => setImmediate(resolve, (now += milliseconds)));
    const marks = [];
    let runs = 0;
    const container = new mortise.Container();
    await new Promise((finish) => {
      const factory = new mortise.Factory();
      factory.registerAsType(mortise.Descriptor.fromString("app:job:a:b:1"), class extends Job {
        async run({ signal }) {
          signal.addEventListener("abort", () => {});
          if (++runs % 10_000 === 1000) marks.push({ heap: await heap(), timers: countTimers() });
          if (marks.length === 2) finish();
          if (runs % 2) throw new Error("odd");
        }
      });
      container.addFactory(factory);
      container.addEntry("mortise:lock:memory:default:1.0").addEntry("mortise:counters:log:default:1.0");
      container.addEntry("app:job:a:b:1", { every: "1s", exclusive: ${exclusive}, options: { scope: true } }).open(null);
    });
    await container.close(null);
    return { growth: marks[1].heap - marks[0].heap, timers: [marks[1].timers - marks[0].timers, countTimers()] };`);
    expect(timers).toEqual([0, 0]);
    expect(growth).toBeLessThan(500_000);
  },
);

/** Ten thousand leases on the lock that the source leaves in `lock`, some of which fail. */
async function expectFlatLeases(source) {
  const { growth, timers } = await measure(`${source}
    const work = (signal) => (signal.addEventListener("abort", () => {}), ++count % 2 && Promise.reject(new Error("odd")));
    let [count, before] = [0, null];
    while (count < 12_000) {
      await lock.withLock(null, "key " + count, { ttl: 60_000 }, work).catch((error) => error.message === "odd" || Promise.reject(error));
      if (count === 2000) before = await heap();
    }
    const result = { growth: (await heap()) - before, timers: countTimers() };
    return await lock.close?.(null), result;`);
  expect(timers).toBe(0);
  expect(growth).toBeLessThan(500_000);
}

test("ten thousand leases leave the heap flat, and no timer", () =>
  expectFlatLeases("const lock = new mortise.MemoryLock();"));

describeWithRedis("on Redis", () => {
  test("ten thousand leases leave the heap flat, and no timer or key", async () => {
    const redis = await startRedis();
    await expectFlatLeases(`const lock = new (require("@mortise/redis").RedisLock)();
      lock.configure(mortise.ConfigParams.fromTuples("connection.uri", "${redis.uri}"));
      await lock.open(null);`);
    expect(redis.command("dbsize")).toBe("0");
  });
});
