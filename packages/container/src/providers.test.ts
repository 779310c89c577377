import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { captureConsole } from "test-support/console";
import { temporaryFile } from "test-support/files";
import { failWith, rejectionOf, until } from "test-support/probes";
import * as mortise from "./index";

const { ConfigParams, Container, Descriptor, Factory, LOGGER, Need, SettingRules } = mortise;
const printed = captureConsole();

const d = (type, name = "*") => new Descriptor("shop", type, "default", name, "1.0");
const entry = (type, settings = {}, name = "main") => ({ descriptor: `${d(type, name)}`, ...settings });
const [POOL, ORDERS, API, CACHE] = ["pool", "orders", "api", "cache"].map((type) => d(type));
const URL_SETTING = {
  "~standard": {
    validate: (value) => (value.url ? { value } : { issues: [{ message: "is required", path: ["url"] }] }),
  },
};

/** A pool from an asynchronous provider, a class that takes it, and a component that looks that up. */
function shop(entries, { pool = {}, options = {}, more = () => {} } = {}) {
  const journal = [];
  const note = (what) => (object) => void journal.push(`${what} ${object.url}`);
  class Orders {
    constructor(given, cache) {
      Object.assign(this, { pool: given, cache });
    }
    open = () => void journal.push("open orders");
    close = () => void journal.push("close orders");
  }
  const factory = new Factory();
  more(factory, journal);
  factory.provide(POOL, {
    needs: { config: Need.settings(URL_SETTING) },
    create: async ({ config }) => (journal.push(`create ${config.url}`), { url: config.url }),
    ...Object.fromEntries(["open", "ready", "drain", "close"].map((call) => [call, note(call)])),
    ...pool,
  });
  factory.provideClass(ORDERS, Orders, [POOL, Need.optional(CACHE)]);
  factory.register(API, () => ({
    setReferences(references) {
      this.orders = references.getOneRequired(ORDERS);
    },
  }));
  const container = new Container("shop", null, options);
  container.addFactory(factory);
  if (typeof entries === "string") container.readConfigFromFile(null, temporaryFile("config.yml", entries));
  else container.configure(ConfigParams.fromValue(entries));
  return { container, journal, factory };
}

const all = (url) => [entry("api"), entry("orders"), entry("pool", { url })];
const lines = (...entries) => entries.map((one) => `- ${JSON.stringify(one)}\n`).join("");

test.each([false, true])(
  "providers and components use each other, in the order of their needs (parallel: %s)",
  async (parallel) => {
    const { container, journal } = shop(all("a"), { options: { parallel } });
    await container.open(null);
    expect(container.get(API).orders).toMatchObject({ pool: container.get(POOL), cache: null });
    expect(container.get(POOL)).toEqual({ url: "a" });
    await container.close(null);
    expect([journal.join(), printed.err]).toEqual([
      "create a,open a,open orders,ready a,drain a,close orders,close a",
      [],
    ]);
  },
);

test("in parallel, independent providers are created at once, and a failure cancels the others", async () => {
  const create = ({ config }, { signal }) =>
    config.url === "bad" ? sleep(5).then(failWith("no disk")) : once(signal, "abort").then(() => config);
  const { container, journal } = shop([entry("pool", { url: "slow" }, "a"), entry("pool", { url: "bad" }, "b")], {
    pool: { create },
    options: { parallel: true },
  });
  expect((await rejectionOf(container.open(null))).problems).toMatchObject([
    { message: expect.stringContaining("no disk") },
  ]);
  expect(journal).toEqual(["close slow"]);
});

test("a service can be composed in code alone, and its entries stay through a reload", async () => {
  const { container } = shop([]);
  await container
    .addEntry(d("pool", "main"), { url: "a" })
    .addEntry(`${d("api", "main")}`)
    .open(null);
  expect(container.get(API).orders.pool.url).toBe("a");
  expect((await container.reload(null, [entry("orders")])).kept).toEqual([`${d("pool", "main")}`]);
  expect(container.printConfig()).toContain("url: a");
});

describe("needs", () => {
  const HANDLER = d("handler");
  const handlers = (needs, settings = {}) =>
    shop([entry("handler", {}, "a"), entry("handler", {}, "b"), entry("user", settings)], {
      more(factory) {
        factory.register(HANDLER, (locator) => locator.getName());
        factory.provide(d("user"), { needs, create: (given) => given });
      },
    }).container;
  const userOf = async (container) => (await container.open(null), container.get(d("user")));
  const NEEDS = { one: HANDLER, maybe: Need.optional(CACHE), every: Need.all(HANDLER) };

  test("give the newest match, null, and every match", async () => {
    expect(await userOf(handlers(NEEDS))).toEqual({ one: "b", maybe: null, every: ["b", "a"] });
  });

  test("are redirected by the entry's dependencies", async () => {
    const [a, b] = ["a", "b"].map((name) => `${d("handler", name)}`);
    const user = await userOf(handlers(NEEDS, { dependencies: { one: a, maybe: b, every: [a, b] } }));
    expect(user).toEqual({ one: "a", maybe: "b", every: ["a", "b"] });
  });

  test("keep the order of a redirected list of more than ten", async () => {
    const names = [..."abbaabbbaaba"];
    const every = names.map((name) => `${d("handler", name)}`);
    expect((await userOf(handlers(NEEDS, { dependencies: { every } }))).every).toEqual(names);
  });

  test.each([
    [{ eevry: "a:b:c:d:e" }, /needs are one, maybe, every\n.*Did you mean "every"/],
    [{ one: ["a:b:c:d:e"] }, /takes one descriptor/],
    [{ one: "a:b" }, /has 2 fields/],
  ])("refuse the dependencies %j", async (dependencies, message) => {
    await expect(handlers(NEEDS, { dependencies }).open(null)).rejects.toThrow(message);
  });

  test("of the logger, counters and tracer reach those of the config", async () => {
    const container = handlers({ logger: LOGGER, counters: mortise.COUNTERS, tracer: mortise.TRACER });
    for (const kind of ["logger:console", "counters:log", "tracer:log"])
      container.addEntry(`pip-services:${kind}:default:1.0`, { options: { log_level: "info" } });
    const { logger, counters, tracer } = await userOf(container);
    logger.info(null, "hello");
    counters.incrementOne("calls");
    tracer.trace(null, "user", "work", 1);
    await container.close(null);
    expect(printed.out.join("\n")).toMatch(/hello[^]*Executed user.work[^]*calls/);
  });

  test("that give equal values stay apart", async () => {
    const { container, journal } = shop([entry("port", { n: 1 }, "a"), entry("port", { n: 1 }, "b"), entry("user")], {
      more(factory, notes) {
        factory.provide(d("port"), {
          needs: { config: Need.settings(SettingRules.schema({ n: SettingRules.count })) },
          create: ({ config }) => config.n,
          close: (n) => notes.push(n),
        });
        factory.provide(d("user"), { needs: { port: d("port", "a") }, create: (given) => given });
      },
    });
    await container.open(null);
    const result = await container.reload(null, [
      entry("port", { n: 2 }, "a"),
      entry("port", { n: 1 }, "b"),
      entry("user"),
    ]);
    expect([result.kept, container.get(d("user")).port, journal]).toEqual([[`${d("port", "b")}`], 2, [1]]);
  });
});

describe("what was created is closed exactly once", () => {
  test.each([
    ["its own open fails", { pool: { open: failWith("no") } }],
    ["its open outlives the time-out", { pool: { open: () => sleep(30) }, options: { openTimeout: 5 } }],
    [
      "its create outlives the time-out",
      { pool: { create: () => sleep(30, { url: "a" }) }, options: { openTimeout: 5 } },
    ],
    [
      "a later create fails",
      { more: (factory) => factory.provide(ORDERS, { needs: { POOL }, create: failWith("no") }) },
    ],
    [
      "a component fails to link",
      { more: (factory) => factory.register(API, () => ({ setReferences: failWith("no") })) },
    ],
  ])("when %s", async (_name, given) => {
    const { container, journal } = shop(all("a"), given);
    await rejectionOf(container.open(null));
    await until(() => journal.includes("close a"));
    await sleep(50);
    expect(journal.filter((line) => line === "close a")).toHaveLength(1);
  });

  test.each([Symbol.asyncDispose, Symbol.dispose])("by %s, if no close is named", async (symbol) => {
    const object = { [symbol]: jest.fn(), close: jest.fn(), open: jest.fn() };
    const { container } = shop([entry("file"), entry("alias")], {
      more(factory) {
        factory.provide(d("file"), { create: () => object });
        factory.provide(d("alias"), { needs: { file: d("file") }, create: ({ file }) => file });
      },
    });
    await container.open(null);
    await container.close(null);
    expect([object[symbol], object.close, object.open].map(({ mock }) => mock.calls.length)).toEqual([1, 0, 0]);
  });
});

describe("a reload", () => {
  test("replaces a provider and its users, and creates the new object before the old one closes", async () => {
    const { container, journal } = shop(all("a"));
    await container.open(null);
    journal.length = 0;
    expect((await container.reload(null, all("a"))).kept).toHaveLength(3);
    expect((await container.reload(null, all("b"))).replaced).toHaveLength(3);
    expect([journal.join(), container.get(API).orders.pool.url]).toEqual([
      "create b,drain a,close orders,close a,open b,open orders,ready b",
      "b",
    ]);
  });

  test("whose create fails disturbs nothing", async () => {
    const { container, journal } = shop(all("a"), {
      pool: { create: ({ config }) => (config.url === "a" ? config : failWith("no")()) },
    });
    await container.open(null);
    journal.length = 0;
    await expect(container.reload(null, all("b"))).rejects.toMatchObject({ code: "CANNOT_CREATE" });
    expect(journal).toEqual([]);
  });

  test("that is undone creates the closed object and its users anew", async () => {
    const { container } = shop(all("a"), { pool: { open: ({ url }) => url === "b" && failWith("no")() } });
    await container.open(null);
    const before = [POOL, ORDERS, API].map((one) => container.get(one));
    await expect(container.reload(null, all("b"))).rejects.toMatchObject({ code: "OPEN_FAILED" });
    expect([POOL, ORDERS, API].filter((one) => before.includes(container.get(one)))).toEqual([]);
    expect(container.get(API).orders.pool).toBe(container.get(POOL));
    expect(container.get(POOL).url).toBe("a");
  });
});

test("a provider whose need is swapped by a remove and a put is created anew", async () => {
  const { container } = shop(all("a"));
  await container.open(null);
  container._references.remove(POOL);
  container._references.put(POOL, { url: "mine" });
  await container._references.settled();
  expect(container.get(API).orders.pool.url).toBe("mine");
});

describe("named calls", () => {
  const foreign = () => ({ open: jest.fn(), close: jest.fn(), setReferences: jest.fn(), end: jest.fn() });
  const counts = (object) => Object.values(object).map(({ mock }) => mock.calls.length);

  test("are all that add and override call", async () => {
    const [added, quiet, standIn] = [foreign(), foreign(), foreign()];
    const { container } = shop([entry("api")]);
    const calls = { close: (object, context) => object.end(`${context}`) };
    await container.add("added", added, calls).add("quiet", quiet, {}).override(API, standIn, calls).open(null);
    await container.close("t1");
    expect([added, quiet, standIn].map(counts)).toEqual([
      [0, 0, 0, 1],
      [0, 0, 0, 0],
      [0, 0, 0, 1],
    ]);
    expect(added.end).toHaveBeenCalledWith("t1");
  });

  test.each([[all("")], [[entry("api")]]])(
    "none is made on the stand-in of a provider, and its needs are not created",
    async (entries) => {
      const standIn = foreign();
      const { container, journal } = shop(entries.filter(({ descriptor }) => !descriptor.includes("pool")));
      await container.override(ORDERS, standIn).open(null);
      expect(container.get(API).orders).toBe(standIn);
      await container.close(null);
      expect([counts(standIn), journal]).toEqual([[0, 0, 0, 0], []]);
    },
  );

  test.each([
    [
      (factory) => factory.provide(POOL, { create: () => 1, destroy() {} }),
      /no use for "destroy"; it takes needs, create, open/,
    ],
    [(factory) => factory.provide(POOL, {}), /needs a function "create"/],
    [
      (factory) => factory.provideClass(POOL, class {}, [undefined]),
      /argument 1 of "shop:pool.* modules import each other/,
    ],
    [() => new Container().add("a", {}, { close: true }), /"close" of "a" must be a function/],
    [() => new Container().addEntry(POOL, { tls: { check() {} } }), /"tls.check" of "shop:pool.* is a Function/],
    [() => Need.settings({}), /must be a Standard Schema/],
  ])("a slip in JavaScript is refused at once (%#)", (slip, message) => {
    expect(() => slip(new Factory())).toThrow(message);
  });
});

test("one stand-in serves for two providers that are not listed", async () => {
  const { container } = shop([]);
  await container.override(POOL, false).override(ORDERS, false).open(null);
  expect([container.get(POOL), container.get(ORDERS)]).toEqual([false, false]);
});

test("nothing is read of a provided object, whatever the container does", async () => {
  const reads = [];
  const refuse = (_target, key) => (reads.push(key), failWith(`no ${String(key)}`)());
  const create = () => new Proxy({}, { get: refuse });
  const { container } = shop([entry("opaque"), entry("pool", { url: "a" })], {
    more: (factory) => factory.provide(d("opaque"), { create, open() {} }),
  });
  await container.add("added", create(), {}).open(null);
  await container.reload(null, [entry("opaque", { lifecycle: { open_timeout: 5 } }), ...all("b")]);
  await Promise.all([container.check(), container.graph()]);
  container._references.remove(d("opaque"));
  await container._references.settled();
  await container.close(null);
  expect(reads).toEqual([]);
});

describe("a mistake names the provider, the need and the line, in a start and in a check, and creates nothing", () => {
  const more = (factory) => {
    factory.provide(d("mailer"), { needs: { smtp: d("smpt") }, create: () => ({}) });
    factory.provide(d("a"), { needs: { next: d("b") }, create: () => ({}) });
    factory.provideClass(d("b"), class {}, [d("a")]);
    factory.provide(d("self"), { needs: { me: d("self") }, create: () => ({}) });
    factory.provideScoped(d("tx"), { create: () => ({}) });
    factory.provideClass(d("repository"), class {}, [d("tx")]);
  };
  const POOL_ENTRY = entry("pool", { url: "a" });

  test.each([
    [
      [POOL_ENTRY, entry("mailer")],
      "REF_ERROR",
      /:2: "shop:mailer:default:main:1.0" needs "shop:smpt:default:\*:1.0" as smtp, but no[^]*Add an entry/,
    ],
    [
      [POOL_ENTRY, entry("a"), entry("b")],
      "PROVIDER_CYCLE",
      /:2: .*shop:a:\S+ -> shop:b:\S+ -> shop:a:[^]*\(next, argument 1\)/,
    ],
    [[POOL_ENTRY, entry("self")], "PROVIDER_CYCLE", /:2: .*shop:self:\S+ -> shop:self:/],
    [[entry("orders"), entry("pool")], "BAD_SETTING", /:2: url of "shop:pool:default:main:1.0": is required/],
    [
      [entry("orders")],
      "MISSING_ENTRY",
      /:1: "shop:orders:\S+ needs "shop:pool:\S+ which has no entry, and cannot do without url[^]*descriptor: shop:pool:default:default:1.0/,
    ],
    [[entry("api")], "MISSING_ENTRY", /"shop:orders:\S+ \(created on demand\) needs "shop:pool:/],
    [
      [POOL_ENTRY, entry("repository")],
      "SCOPED_NEED",
      /:2: .* needs "shop:tx:\S+ as argument 1, which exists only within a scope[^]*Need.scoped/,
    ],
  ])("%j", async (entries, code, message) => {
    const { container, journal } = shop(lines(...entries), { more });
    const error = await rejectionOf(container.open(null));
    expect([error.problems.map((one) => one.code), error.message]).toEqual([[code], expect.stringMatching(message)]);
    expect([await container.check(), journal]).toEqual([error.problems, []]);
  });
});

test.each([undefined, Promise.resolve(null)])(
  "a create that gives %s is told to return its object",
  async (nothing) => {
    const { container } = shop(lines(entry("pool", { url: "a" })), { pool: { create: () => nothing } });
    await expect(container.open(null)).rejects.toThrow(
      /:1: creating "shop:pool:\S+ failed: its create gave nothing; return/,
    );
  },
);

test("a check and a graph know every need, call no create, and construct classes on stand-ins", async () => {
  const constructed = jest.fn();
  class Report {
    constructor(pool, orders) {
      constructed(pool.on("error").size, orders.cache);
      this.configure = () => new URL(pool.url);
    }
  }
  const { container, journal } = shop([...all("a"), entry("report")], {
    more: (factory) => factory.provideClass(d("report"), Report, [POOL, ORDERS]),
  });
  expect([await container.check(), constructed.mock.calls[0][1]]).toEqual([[], null]);
  expect((await container.graph()).replace(/shop:|:default:main:1.0/g, "").replace(/\s+/g, " ")).toBe(
    "1. pool 2. orders uses pool 3. api uses orders 4. report uses pool uses orders",
  );
  expect(journal).toEqual([]);
});

describe("a provider with no entry", () => {
  const unlisted = (create) => (factory, journal) =>
    factory.provide(ORDERS, {
      needs: { pool: POOL },
      create,
      open: () => journal.push("open orders"),
      close: () => journal.push("close orders"),
    });

  test.each([
    ["at once", (needs) => needs],
    ["later", async (needs) => needs],
  ])("is created for a component's look-up, %s, and is kept by a reload", async (_name, create) => {
    const entries = [entry("api"), entry("pool", { url: "a" })];
    const { container, journal } = shop(entries, { more: unlisted(create) });
    await container.open(null);
    expect((await container.reload(null, entries)).kept).toHaveLength(3);
    expect([container.get(API).orders.pool.url, journal.join(), printed.err]).toEqual([
      "a",
      "create a,open a,open orders,ready a",
      [expect.stringContaining(`one factory has "${ORDERS}" twice`)],
    ]);
    await container.reload(null, [entry("api"), entry("pool", { url: "b" })]);
    expect(container.get(API).orders.pool.url).toBe("b");
  });

  test("that is asynchronous cannot answer a look-up at run time, and says what to do", async () => {
    const { container, journal } = shop([entry("pool", { url: "a" })], { more: unlisted(async (needs) => needs) });
    await container.open(null);
    expect(() => container._references.getOneRequired(ORDERS)).toThrow(/created asynchronously.*add an entry/);
    await container._references.settled();
    await container.close(null);
    expect(journal.filter((line) => line.endsWith("orders"))).toEqual(["open orders", "close orders"]);
  });
});

describe("in managed references used alone", () => {
  const { ContainerConfig, ContainerReferences, ManagedReferences } = mortise;

  test.each([true, false])("putFromConfig creates providers (awaited: %s)", async (isAwaited) => {
    const { factory, journal } = shop([]);
    const references = new ContainerReferences(["factory", factory]);
    const putting = references.putFromConfig(ContainerConfig.fromValue(all("a")));
    if (isAwaited) await putting;
    await references.open(null);
    expect(references.getOneRequired(API).orders.pool.url).toBe("a");
    await references.close(null);
    expect(journal.join()).toBe("create a,open a,open orders,ready a,drain a,close orders,close a");
  });

  async function referencesOf(entries, given) {
    const { factory, journal } = shop([], given);
    const references = new ContainerReferences(["factory", factory]);
    return { references, journal, putting: references.putFromConfig(ContainerConfig.fromValue(entries)) };
  }

  test("opening again, also after a failure, creates the objects anew", async () => {
    const failures = [true, false, false];
    const { references, journal } = await referencesOf(all("a"), {
      pool: { open: () => failures.shift() && failWith("no")() },
    });
    await rejectionOf(references.open(null));
    const pools = new Set();
    for (let count = 0; count < 2; count++) {
      await references.open(null);
      pools.add(references.getOneRequired(API).orders.pool).add(references.getOneRequired(POOL));
      await references.close(null);
    }
    expect([pools.size, journal.filter((line) => /^(create|close) a/.test(line)).join()]).toEqual([
      2,
      Array(3).fill("create a,close a").join(),
    ]);
  });

  test.each([
    [
      "another's create fails",
      ({ putting }) => rejectionOf(putting),
      (factory) => factory.provide(ORDERS, { needs: { POOL }, create: failWith("no") }),
    ],
    ["it is removed", ({ references, putting }) => putting.then(() => references.remove(POOL)), undefined],
    ["they are closed while it is created", ({ putting }) => void putting.catch(() => {}), undefined],
  ])("an object is closed once if, before they open, %s", async (_name, happen, more) => {
    const made = await referencesOf(all("a"), { more, pool: { create: () => sleep(5, { url: "a" }) } });
    await happen(made);
    await made.references.close(null);
    expect(made.journal.filter((line) => line.endsWith(" a"))).toEqual(["close a"]);
  });

  test("two components that ask for one asynchronous provider both get its object", async () => {
    const { factory } = shop([], { more: (one) => one.provide(ORDERS, { create: () => sleep(5, { id: 7 }) }) });
    const references = ManagedReferences.fromTuples("factory", factory);
    await references.open(null);
    const users = [factory.create(API), factory.create(API)];
    const puts = users.map((user) => references.put("user", user));
    expect(() => references.getOneOptional(ORDERS)).toThrow("cannot give it yet");
    await Promise.all(puts);
    expect(users.map(({ orders }) => orders.id)).toEqual([7, 7]);
  });

  test("what was created is closed though they never opened", async () => {
    const { factory, journal } = shop([]);
    const references = new ContainerReferences(["factory", factory]);
    await references.putFromConfig(ContainerConfig.fromValue(all("a")));
    await references.close(null);
    expect(journal).toEqual(["create a", "close a"]);
  });

  test("a look-up creates a provider, before they open and while they run", async () => {
    for (const isOpen of [false, true]) {
      const { factory, journal } = shop([]);
      const references = ManagedReferences.fromTuples("factory", factory, POOL, { url: "mine" });
      if (isOpen) await references.open(null);
      expect(references.getOneRequired(ORDERS).pool.url).toBe("mine");
      await references
        .open(null)
        .then(() => references.settled())
        .then(() => references.close(null));
      expect(journal).toEqual(["open orders", "close orders"]);
    }
  });
});
