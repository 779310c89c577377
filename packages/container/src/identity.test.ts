import { captureConsole } from "test-support/console";
import {
  BuildReferencesDecorator,
  ConfigParams,
  Container,
  Descriptor,
  Factory,
  LinkReferencesDecorator,
  ManagedReferences,
  Need,
  References,
  ReferencesDecorator,
  RunReferencesDecorator,
} from "./index";

captureConsole();

const d = (type, name = "main") => new Descriptor("shop", type, "default", name, "1.0");
const [CACHE, FIRST, SECOND, POOL, READER] = ["cache", "first", "second", "pool", "reader"].map((type) => d(type));
const entriesOf = (...descriptors) => descriptors.map((descriptor) => ({ descriptor: `${descriptor}` }));

async function started(factory, descriptors, prepare = () => {}) {
  const container = new Container("shop");
  container.addFactory(factory);
  container.configure(ConfigParams.fromValue(entriesOf(...descriptors)));
  prepare(container);
  await container.open();
  return container;
}

async function remove(container, locator) {
  container._references.remove(locator);
  await container._references.settled();
}

/** A component that keeps what it finds, and counts its openings. */
const finder = (locator) => ({
  opens: 0,
  setReferences(references) {
    this.found = references.getOneOptional(locator);
  },
  open() {
    this.opens++;
  },
});

describe.each([
  ["number", 3],
  ["text", "same"],
  ["object", { shared: true }],
])("two providers that give the same %s", (_kind, value) => {
  function providers() {
    const journal = [];
    const factory = new Factory();
    factory.register(CACHE, () => ({}));
    for (const [descriptor, needs] of [
      [FIRST, { cache: Need.optional(CACHE) }],
      [SECOND, {}],
    ]) {
      const note = (call) => void journal.push(`${call} ${descriptor.getType()}`);
      factory.provide(descriptor, { needs, create: () => (note("create"), value), close: () => note("close") });
    }
    return { factory, journal };
  }

  test("are replaced one at a time", async () => {
    const { factory, journal } = providers();
    const container = await started(factory, [CACHE, FIRST, SECOND]);
    journal.length = 0;
    await remove(container, CACHE);
    expect([container.get(FIRST), container.get(SECOND)]).toEqual([value, value]);
    expect(journal).toEqual(["close first", "create first"]);
  });

  test("are removed one at a time, each with its own dependents", async () => {
    const { factory, journal } = providers();
    const [ofFirst, ofSecond] = [finder(FIRST), finder(SECOND)];
    const container = await started(factory, [FIRST, SECOND], (one) => one.add("a", ofFirst).add("b", ofSecond));
    journal.length = 0;
    await remove(container, FIRST);
    expect(journal).toEqual(["close first"]);
    expect([ofFirst.found, ofFirst.opens, ofSecond.found, ofSecond.opens]).toEqual([null, 2, value, 1]);
  });

  test("are told apart under one descriptor too", async () => {
    const closed = [];
    const factory = new Factory();
    let count = 0;
    factory.provide(POOL, { create: () => (count++, value), close: () => void closed.push(count) });
    const container = await started(factory, [POOL, POOL]);
    await remove(container, POOL);
    expect([container._references.getOptional(POOL), closed.length]).toEqual([[value], 1]);
    await container.close();
    expect([count, closed.length]).toEqual([2, 2]);
  });

  test.each([
    ["plain references", (tuples) => new References(tuples)],
    ["a store of another class", (tuples) => storeOfAnotherClass(new References(tuples))],
  ])("are told apart in a chain that is built by hand on %s", async (_store, storeOf) => {
    const { factory, journal } = providers();
    const top = new ReferencesDecorator(storeOf(["factory", factory, CACHE, {}]));
    const linker = new LinkReferencesDecorator(new BuildReferencesDecorator(top.nextReferences, top), top);
    const runner = (top.nextReferences = new RunReferencesDecorator(linker, top));
    expect([top.getOneRequired(FIRST), top.getOneRequired(SECOND)]).toEqual([value, value]);
    await linker.open(null);
    await runner.open(null);
    journal.length = 0;
    top.remove(CACHE);
    await new Promise(setImmediate);
    expect([top.getOneOptional(FIRST), top.getOneOptional(SECOND), journal]).toEqual([null, value, ["close first"]]);
  });
});

function storeOfAnotherClass(references) {
  const names = Object.getOwnPropertyNames(ReferencesDecorator.prototype).filter((name) => name !== "constructor");
  return Object.fromEntries(names.map((name) => [name, (...values) => references[name](...values)]));
}

describe("a provider that passes its need through", () => {
  function passingOn() {
    const pools = [];
    const factory = new Factory();
    factory.register(CACHE, () => ({}));
    factory.provide(POOL, {
      create() {
        const pool = { disposals: 0, [Symbol.dispose]: () => void pool.disposals++ };
        pools.push(pool);
        return pool;
      },
    });
    factory.provide(READER, { needs: { pool: POOL, cache: Need.optional(CACHE) }, create: ({ pool }) => pool });
    return { factory, pools };
  }

  test("is created anew on the same pool", async () => {
    const { factory, pools } = passingOn();
    const container = await started(factory, [CACHE, POOL, READER]);
    await remove(container, CACHE);
    expect(container._references.getOptional(d("*")).map((pool) => pools.indexOf(pool))).toEqual([0, 0]);
    await container.close();
    expect(pools.map(({ disposals }) => disposals)).toEqual([1]);
  });

  test("can be removed, and leaves the pool with its dependents running", async () => {
    const { factory, pools } = passingOn();
    const dependent = finder(POOL);
    const container = await started(factory, [POOL, READER], (one) => one.add("a", dependent));
    await remove(container, READER);
    expect([container.get(POOL), pools[0].disposals, dependent.opens]).toEqual([pools[0], 0, 1]);
    expect(container._references.getOneOptional(READER)).toBeNull();
  });

  test("does not take a second locator that the pool is given, whichever is listed first", async () => {
    const { factory, pools } = passingOn();
    const container = await started(factory, [READER, POOL]);
    await container.reload(null, entriesOf(READER, POOL));
    await container._references.put("alias", pools[0]);
    await container.reload(null, entriesOf(POOL));
    expect([container.get("alias"), pools[0].disposals]).toEqual([pools[0], 0]);
  });
});

describe("equal plain values", () => {
  test("from code are two components, and a reload keeps both", async () => {
    const [ofFirst, ofSecond] = [finder(FIRST), finder(SECOND)];
    const add = (container) => container.add(FIRST, 3).add(SECOND, 3).add("a", ofFirst).add("b", ofSecond);
    const factory = new Factory();
    factory.register(CACHE, () => ({}));
    const container = await started(factory, [CACHE], add);
    const { kept } = await container.reload(null, entriesOf(CACHE));
    expect(kept).toEqual([`${FIRST}`, `${SECOND}`, "a", "b", `${CACHE}`]);
    await remove(container, FIRST);
    expect([ofFirst.found, ofFirst.opens, ofSecond.found, ofSecond.opens]).toEqual([null, 2, 3, 1]);
  });

  test("from a factory are replaced one at a time", async () => {
    const factory = new Factory();
    factory.register(d("*"), () => "same");
    const ofSecond = finder(SECOND);
    const container = await started(factory, [FIRST, SECOND], (one) => one.add("b", ofSecond));
    const result = await container.reload(null, [{ descriptor: `${FIRST}`, size: 2 }, ...entriesOf(SECOND)]);
    expect([result.replaced, result.kept, ofSecond.opens]).toEqual([[`${FIRST}`], ["b", `${SECOND}`], 1]);
  });

  test("that are put stay when a provider of the same value goes", async () => {
    const factory = new Factory();
    factory.provide(FIRST, { create: () => 3 });
    factory.register(CACHE, () => ({}));
    const container = await started(factory, [FIRST]);
    await container._references.put("retries", 3);
    await container.reload(null, entriesOf(CACHE));
    expect(container.get("retries")).toBe(3);
  });

  test("that are created on demand each go with their own dependent", async () => {
    const factory = new Factory();
    factory.register(d("*"), () => 3);
    const requiring = (locator) => ({ setReferences: (references) => references.getOneRequired(locator) });
    const references = ManagedReferences.fromTuples("factory", factory, "a", requiring(FIRST), "b", requiring(SECOND));
    await references.open(null);
    references.remove("a");
    await references.settled();
    expect([references.getOneOptional(FIRST), references.getOneOptional(SECOND)]).toEqual([null, 3]);
  });
});

test("two classes of one name that are created on demand stay apart through a reload", async () => {
  const [One, Other] = [class Client {}, class Client {}];
  const factory = new Factory();
  for (const type of [One, Other]) factory.registerAsType(type, type);
  factory.register(READER, () => ({
    setReferences(references) {
      this.clients = [One, Other].map((type) => references.getOneRequired(type));
    },
  }));
  const container = await started(factory, [READER]);
  await container.reload(null, [{ descriptor: `${READER}`, size: 2 }]);
  const [one, other] = container.get(READER).clients;
  expect([one instanceof One, other instanceof Other]).toEqual([true, true]);
});

test("a provider that is created anew keeps its place, so the same entry wins a look-up", async () => {
  const factory = new Factory();
  factory.register(CACHE, () => ({}));
  factory.provide(d("pool", "spare"), { needs: { cache: Need.optional(CACHE) }, create: () => ({ name: "spare" }) });
  factory.provide(POOL, { create: () => ({ name: "main" }) });
  const container = await started(factory, [CACHE, d("pool", "spare"), POOL]);
  await remove(container, CACHE);
  expect(container.get(d("pool", "*")).name).toBe("main");
});
