import { ConfigParams, Descriptor } from "@mortise/components";
import fc from "fast-check";
import { describeLeaseContract, describeLogicContracts } from "test-support/logic-contracts";
import { DefaultLogicFactory } from "./index";

function create(type, settings = "", kind = "memory") {
  const component = new DefaultLogicFactory().create(new Descriptor("pip-services", type, kind, "*", "1.0"));
  component.configure?.(ConfigParams.fromString(settings));
  return component;
}

describeLogicContracts(create);
describe("the null lock", () => describeLeaseContract(() => create("lock", "", "null")));

test("a full cache drops what was used longest ago", async () => {
  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.tuple(fc.boolean(), fc.constantFrom(..."abcdef")), { size: "medium" }),
      async (steps) => {
        const cache = create("cache", "options.max_size=3");
        let recent = [];
        for (const [stores, key] of steps) {
          if (stores) await cache.store(null, key, key);
          else expect(await cache.retrieve(null, key)).toBe(recent.includes(key) ? key : null);
          if (stores || recent.includes(key)) recent = [...recent.filter((other) => other !== key), key].slice(-3);
        }
      },
    ),
  );
});

test("the null components hold nothing", async () => {
  const [lock, cache, store] = ["lock", "cache", "state-store"].map((type) => create(type, "", "null"));
  await lock.acquireLock(null, "a", 1000, 0);
  await cache.store(null, "a", 1);
  await store.save(null, "a", 1);
  expect(await lock.tryAcquireLock(null, "a", 1000)).toBe(true);
  expect([await cache.retrieve(null, "a"), await store.load(null, "a")]).toEqual([null, null]);
});

test("a nonsense size is refused", () => {
  expect(() => create("cache", "options.max_size=-1")).toThrow("options.max_size: expected a whole number");
});
