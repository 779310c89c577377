import { captureConsole } from "test-support/console";
import { until } from "test-support/probes";
import { ConfigParams, Container, Descriptor, Factory, LOGGER, Need, Scope } from "./index";

const printed = captureConsole();
const [STORE, CACHE, API, TX] = ["store", "cache", "api", "tx"].map((type) =>
  Descriptor.fromString(`shop:${type}:a:b:1`),
);
const entry = (descriptor, settings) => ({ descriptor: `${descriptor}`, ...settings });

/** `journal` has the opens and closes. The store is an ordinary component or a provider, and has two decorators. */
function shop(entries, { kind = "provider", options = {} } = {}) {
  const journal = [];
  const calls = (name) => ({
    open: () => void journal.push(`open ${name}`),
    close: () => void journal.push(`close ${name}`),
  });
  const factory = new Factory();
  const makeStore = (context) => ({
    name: "store",
    fail: context?.fail,
    [Symbol.dispose]: () => journal.push("disposed"),
  });
  if (kind === "provider")
    factory.provide(STORE, { create: (_needs, context) => makeStore(context), ...calls("store") });
  else factory.register(STORE, () => ({ ...makeStore(), ...calls("store") }));
  factory.provide(CACHE, { create: () => ({}) });
  factory.register(API, () => {
    const api = { setReferences: (references) => void (api.store = references.getOneRequired(STORE)), ...calls("api") };
    return api;
  });
  const other = new Factory();
  factory.decorate(STORE, {
    needs: { cache: CACHE },
    create: async (inner, { cache }, { fail }) => ({ name: `cached ${inner.name}`, inner, cache, fail }),
    ...calls("cached"),
  });
  other.decorate("shop:store:*:*:*", {
    create: (inner) => ({
      ...inner,
      name: `timed ${inner.name}`,
      inner,
      [Symbol.dispose]: () => journal.push("disposed"),
    }),
  });
  const container = new Container(null, null, options).use(other, factory);
  container.configure(ConfigParams.fromValue(entries));
  return { container, journal, factory };
}

describe.each(["provider", "component"])("a decorated %s", (kind) => {
  test.each([
    ["listed first", [entry(STORE), entry(API)]],
    ["listed last", [entry(API), entry(STORE)]],
    ["created on demand", [entry(API)]],
  ])(
    "that is %s is found in its wrappers, the first innermost, and keeps its own lifecycle",
    async (_name, entries) => {
      const { container, journal } = shop(entries, { kind, options: { strict: "all" } });
      expect(await container.check()).toEqual([]);
      await container.open();
      const store = container.get(STORE);
      expect([store.name, container.get(API).store === store, container._references.getOptional(STORE)]).toEqual([
        "timed cached store",
        true,
        [store],
      ]);
      expect((await container.reload(null, entries)).kept.sort()).toEqual([API, CACHE, STORE].map(String));
      await container.close();
      expect(journal.join()).toBe("open store,open cached,open api,close api,close cached,close store");
    },
  );

  test.each([false, true])("stays when a reload replaces its wrapper's need, with rolling: %s", async (rolling) => {
    const entriesAt = (version) => [entry(STORE), entry(CACHE, { version }), entry(API)];
    const { container, journal } = shop(entriesAt(1), { kind, options: { rolling } });
    await container.open();
    const before = container.get(STORE);
    const { replaced, kept } = await container.reload(null, entriesAt(2));
    const { inner: cached } = container.get(API).store;
    expect([cached.inner === before.inner.inner, cached.cache === container.get(CACHE)]).toEqual([true, true]);
    expect([replaced, kept, journal.filter((call) => call.endsWith("store"))]).toEqual([
      [STORE, CACHE, API].map(String),
      [],
      ["open store"],
    ]);
  });

  test("goes with its wrappers when it is removed", async () => {
    const { container, journal } = shop([entry(STORE)], { kind });
    await container.open();
    container._references.remove(STORE);
    await container._references.settled();
    expect(journal.slice(2)).toEqual(["close cached", "close store"]);
  });
});

test.each([
  ["the component", (store) => store.inner.inner, 2],
  ["a wrapper", (store) => store.inner, 1],
])("when %s breaks, it restarts with what lies around it", async (_name, layerOf, storeOpens) => {
  const { container, journal } = shop([entry(STORE, { lifecycle: { on_failure: "restart" } }), entry(API)]);
  await container.open();
  const before = container.get(STORE);
  layerOf(before).fail(new Error("lost"));
  await until(() => journal.filter((call) => call === "open api").length === 2);
  const { store } = container.get(API);
  expect([store.name, store === before, journal.filter((call) => call === "open store").length]).toEqual([
    "timed cached store",
    false,
    storeOpens,
  ]);
});

test("an instance from add is wrapped, and an override replaces the whole", async () => {
  const [added, overridden] = [shop([entry(API)]), shop([entry(STORE), entry(API)])];
  await added.container.add(STORE, { name: "added" }).open();
  await overridden.container.override(STORE, { name: "fake" }).open();
  expect([added, overridden].map(({ container }) => container.get(API).store.name)).toEqual([
    "timed cached added",
    "fake",
  ]);
  expect([overridden.journal, printed.err]).toEqual([["open api"], []]);
});

test("a scoped provider is wrapped in each scope, and the wrapper closes first", async () => {
  const [factory, journal] = [new Factory(), []];
  let count = 0;
  factory.provideScoped(TX, {
    create: () => ({ id: ++count }),
    close: ({ id }, error) => journal.push(`tx ${id} ${error?.message}`),
  });
  factory.decorate(TX, {
    create: (tx) => ({ id: `traced ${tx.id}` }),
    close: ({ id }, error) => journal.push(`${id} ${error?.message}`),
  });
  factory.provide(API, { needs: { tx: Need.scoped(TX) }, create: (needs) => needs });
  const container = new Container().use(factory).addEntry(API);
  await container.open();
  const both = () => Promise.all([container.get(API).tx(), container.get(TX)()]);
  expect([...new Set(await Scope.run(null, both))]).toEqual([{ id: "traced 1" }]);
  await expect(Scope.run(null, () => both().then(() => Promise.reject(new Error("no"))))).rejects.toThrow("no");
  expect(journal).toEqual(["traced 1 undefined", "tx 1 undefined", "traced 2 no", "tx 2 no"]);

  factory.decorate(TX, { create: (tx) => tx, open() {} });
  expect(await new Container().use(factory).addEntry(API).check()).toMatchObject([{ code: "BAD_DECORATOR" }]);
});

test("the container logs through a decorated logger once, and its decorators may need the loggers", async () => {
  const factory = new Factory();
  const loud = (inner) => ({
    getLevel: () => inner.getLevel(),
    log: (level, context, error, message) => inner.log(level, context, error, `${message}!`),
  });
  for (let count = 0; count < 2; count++)
    factory.decorate("*:logger:*:*:*", { needs: { others: LOGGER }, create: loud });
  await new Container("shop").use(factory).addEntry("pip-services:logger:console:default:1.0").open();
  expect(printed.out).toEqual([expect.stringMatching(/Started shop in \d+ ms!!$/)]);
});

test("a decorator that needs what it wraps through another is an error at its own line", async () => {
  const { container, factory } = shop([entry(STORE)]);
  const audit = factory.provide("shop:audit:a:b:1", { needs: { store: STORE }, create: () => ({}) });
  factory.decorate(STORE, { needs: { audit }, create: (store) => store });
  expect(await container.check()).toMatchObject([
    {
      code: "PROVIDER_CYCLE",
      file: expect.stringContaining("decorators.test.ts"),
      message: expect.stringContaining(`(decorator 3)" needs what it wraps, through "${audit}"`),
    },
  ]);
});

test("the graph shows each wrapper", async () => {
  const { container } = shop([entry(STORE), entry(API)]);
  const lines = (await container.graph()).split("\n").map((line) => line.trim().replaceAll(/shop:|:a:b:1/g, ""));
  expect(lines.join("; ")).toBe(
    "1. store; 2. cache (created on demand); 3. store (decorator); wraps store; uses cache; 4. store (decorator 2); wraps store (decorator); 5. api; uses store (decorator 2)",
  );
  expect(JSON.parse(await container.graph("json")).components.map(({ wraps }) => wraps)).toEqual([
    undefined,
    undefined,
    1,
    3,
    undefined,
  ]);
});
