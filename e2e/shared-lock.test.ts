import { start } from "test-support/processes";
import { describeWithRedis, startRedis } from "test-support/redis";

const INCREMENTS = `const { ConfigParams } = require("@mortise/components");
  const { RedisLock, RedisStateStore } = require("@mortise/redis");
  (async () => {
    const [lock, store] = [new RedisLock(), new RedisStateStore()];
    for (const component of [lock, store]) {
      component.configure(ConfigParams.fromTuples("connection.uri", process.env.URI, "options.retry_timeout", 1));
      await component.open(null);
    }
    // All four start together, so that they really contend.
    await store.save(null, "ready " + process.env.ID, true);
    while ((await store.loadBulk(null, [0, 1, 2, 3].map((id) => "ready " + id))).some(({ value }) => !value));
    for (let count = 0; count < 100; count++) {
      await lock.acquireLock(null, "total", 30000, 30000);
      await store.save(null, "total", (await store.load(null, "total")) + 1);
      await lock.releaseLock(null, "total");
    }
    await Promise.all([lock.close(null), store.close(null)]);
  })();`;

describeWithRedis("a lock across processes", () => {
  test("four processes that increment one value lose no update", async () => {
    const redis = await startRedis();
    const runs = [..."0123"].map(
      (ID) => start(["-e", INCREMENTS], { cwd: __dirname, env: { URI: redis.uri, ID } }).ended,
    );
    expect((await Promise.all(runs)).map(({ code }) => code)).toEqual([0, 0, 0, 0]);
    expect(redis.command("get", "state:total")).toBe("400");
  });
});
