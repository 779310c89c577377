import { captureConsole } from "test-support/console";
import { temporaryFile } from "test-support/files";
import { rejectionOf } from "test-support/probes";
import { ConfigParams, Container, Factory, Module, Need, problemsOf } from "../index";

const printed = captureConsole();
const SETTINGS = Need.settings({ "~standard": { validate: (value) => ({ value }) } });
const HERE = "packages/container/src/modules/modules.test.ts";

/** Orders on a primary and a replica. `running` has the names of what is open. */
function shop() {
  const running = new Set();
  const part = (name, needs = {}) => ({
    needs: { ...needs, settings: SETTINGS },
    create: (found) => ({ name, ...found }),
    open: () => running.add(name),
    close: () => running.delete(name),
  });
  function postgres(name) {
    const parts = new Module("postgres", name);
    const POOL = parts.provide("pool", part(name));
    parts.provide("migrator", part(`${name} migrator`, { pool: POOL }));
    parts.defaults(POOL, { max: 10, tls: { on: true, ca: "a" }, hosts: ["a", "b"] });
    return { POOL, parts };
  }
  const [primary, replica] = ["primary", "replica"].map(postgres);
  const orders = new Module("orders");
  const STORE = orders.provide("store:postgres", part("store", { writer: primary.POOL, reader: replica.POOL }));
  const MEMORY = orders.provide("store:memory", part("memory"));
  const SERVICE = orders.provide("service", part("service", { store: orders.anyKind("store") }));
  const container = new Container(null, null, { strict: "all" }).use(orders);
  const read = (text, ...overlays) =>
    container.readConfigFromFile(
      null,
      temporaryFile("config.yml", text),
      null,
      overlays.map((one) => temporaryFile("overlay.yml", one)),
    );
  const opened = async () => (await container.open(), [...running]);
  return { container, orders, primary, replica, STORE, MEMORY, SERVICE, read, opened, running, part };
}

const ALL = ["primary", "primary migrator", "replica", "replica migrator", "store", "service"];
const PRIMARY = '- descriptor: "postgres:pool:default:primary:1.0"\n';

test("all that a module provides runs with no entry, and so do the modules that it needs, once", async () => {
  const { container, orders, opened, SERVICE } = shop();
  expect(await container.use(orders).check()).toEqual([]);
  expect(await opened()).toEqual(ALL);
  const { writer, reader } = container.get(SERVICE).store;
  expect([writer.name, reader.name, printed.err]).toEqual(["primary", "replica", []]);
});

test.each([
  ["a file", ({ read }) => read(`${PRIMARY}  tls: { ca: b }\n  hosts: [c]\n  max: {{MAX}}\n`)],
  ["an overlay", ({ read }) => read("[]", `${PRIMARY}  tls: { ca: b }\n  hosts: [c]\n`)],
  ["addEntry", ({ container, primary }) => container.addEntry(primary.POOL, { tls: { ca: "b" }, hosts: ["c"] })],
  [
    "addEntry under an overlay",
    ({ container, primary, read }) => (
      container.addEntry(primary.POOL, { hosts: ["c"], max: undefined }),
      read("[]", `${PRIMARY}  tls.ca: b`)
    ),
  ],
  [
    "two of them",
    ({ container, primary, read }) => (
      container.addEntry(primary.POOL, { hosts: ["c"] }),
      read(`${PRIMARY}  tls.ca: b`)
    ),
  ],
])("an entry from %s is merged over the defaults, and the part keeps its place", async (_name, give) => {
  const service = shop();
  give(service);
  expect(await service.opened()).toEqual(ALL);
  expect(service.container.get(service.primary.POOL).settings).toEqual({
    max: "10",
    tls: { on: "true", ca: "b" },
    hosts: ["c"],
  });
  expect(service.container.get(service.replica.POOL).settings.hosts).toEqual(["a", "b"]);
});

test("a section takes the place of a default list, and an item past its end is refused", async () => {
  const [named, stray] = [shop(), shop()];
  named.read(`${PRIMARY}  hosts: { name: z }`);
  await named.opened();
  expect(named.container.get(named.primary.POOL).settings.hosts).toEqual({ name: "z" });
  stray.read(`${PRIMARY}  hosts.5: z`);
  expect(await stray.container.check()).toMatchObject([{ code: "BAD_SETTING", key: "hosts.5", line: 2 }]);
});

test("a mistake in the defaults is reported at their line, though the part has an entry", async () => {
  const { container, orders, SERVICE, primary, read } = shop();
  orders.defaults(SERVICE, { lifecycle: { after: [primary.POOL], retry: 1 } });
  read(`- descriptor: ${SERVICE}`);
  expect(await container.check()).toMatchObject([{ key: "lifecycle.retry", file: HERE }]);
});

test("an entry that could be for several parts is refused, and one part that is listed twice gets a warning", async () => {
  const [wide, twice] = [shop(), shop()];
  wide.read('- descriptor: "postgres:pool:*:*:1.0"\n  max: 1');
  twice.read(PRIMARY + PRIMARY);
  expect([await wide.container.check(), await twice.container.check()]).toMatchObject([
    [{ line: 1, message: expect.stringMatching(/several parts: .*primary.*replica/) }],
    [{ line: 2, code: "DUPLICATE_DESCRIPTOR" }],
  ]);
});

test("a module's defaults are not held against the provider that replaces its part", async () => {
  const [{ container, primary }, later] = [shop(), new Factory()];
  later.provide(primary.POOL, { create: () => ({}) });
  expect(await container.use(later).check()).toEqual([]);
});

test("printConfig shows the parts that run, with their defaults and with secrets masked", () => {
  const { container, primary } = shop();
  const [first, ...others] = JSON.parse(container.addEntry(primary.POOL, { password: "hunter2" }).printConfig("json"));
  expect([first, others.length]).toMatchObject([{ descriptor: `${primary.POOL}`, max: "10", password: "***" }, 5]);
});

test("the graph groups the parts by module", async () => {
  const { container } = shop();
  container.addEntry("pip-services:cache:memory:default:1.0");
  const headings = (await container.graph()).split("\n").filter((line) => !line.startsWith(" "));
  expect(headings).toEqual(["module postgres:primary", "module postgres:replica", "module orders", "in no module"]);
  expect(
    [
      (await container.graph("dot")).match(/subgraph cluster/g),
      (await container.graph("mermaid")).match(/subgraph/g),
    ].map(({ length }) => length),
  ).toEqual([3, 3]);
  expect(JSON.parse(await container.graph("json")).components[0]).toMatchObject({
    module: "postgres:primary",
    file: HERE,
  });
});

test("the kind that the config lists runs, and what only the other needs does not, nor must its secret be set", async () => {
  const { container, read, opened, SERVICE, MEMORY } = shop();
  read(`${PRIMARY}  url: {{secret DATABASE_URL}}\n- descriptor: ${MEMORY}\n`);
  expect([await opened(), container.get(SERVICE).store.name]).toEqual([["memory", "service"], "memory"]);
});

test("a part that runs must have its secret", async () => {
  const { container, read } = shop();
  read(`${PRIMARY}  url: {{secret DATABASE_URL}}\n`);
  expect(problemsOf(await rejectionOf(container.open()))).toMatchObject([
    { line: 2, message: expect.stringContaining("DATABASE_URL") },
  ]);
});

test("what only an overridden part needs does not run, unless another part needs it too", async () => {
  const { container, orders, replica, STORE, part, opened } = shop();
  orders.provide("reports", part("reports", { pool: replica.POOL }));
  container.override(STORE, { name: "fake" });
  expect(await opened()).toEqual(["replica", "replica migrator", "service", "reports"]);
});

test("an overridden entry of a plain factory need not have its secret", async () => {
  const factory = new Factory();
  const POOL = factory.provide("shop:pool:pg:*:1.0", { needs: { settings: SETTINGS }, create: () => ({}) });
  const container = new Container().use(factory).override(POOL, "fake");
  container.readConfigFromFile(
    null,
    temporaryFile("config.yml", "- descriptor: shop:pool:pg:main:1.0\n  url: {{secret URL}}"),
  );
  await container.open();
  expect([container.get(POOL), await container.check()]).toEqual(["fake", []]);
});

describe("a part that does not run", () => {
  function askedFor(config) {
    const service = shop();
    const asker = { setReferences: (references) => (asker.pool = references.getOneRequired(service.primary.POOL)) };
    service.container.override(service.STORE, {}).add("asker", asker);
    service.read(config);
    return { ...service, asker };
  }

  test("is woken with its module by a look-up, has its settings, and follows them through reloads", async () => {
    const { container, asker, opened, primary } = askedFor(`${PRIMARY}  max: 3\n`);
    expect([await opened(), asker.pool.settings.max]).toEqual([["primary", "primary migrator", "service"], "3"]);
    const reloadWith = (max) => container.reload(null, [{ descriptor: `${primary.POOL}`, max }]);
    expect([(await reloadWith(3)).replaced, (await reloadWith(4)).replaced.length, asker.pool.settings.max]).toEqual([
      [],
      3,
      "4",
    ]);
  });

  test("must then have its secret", async () => {
    await expect(askedFor(`${PRIMARY}  url: {{secret DATABASE_URL}}\n`).opened()).rejects.toThrow("DATABASE_URL");
  });
});

describe("remove: true", () => {
  const REMOVAL = '- descriptor: "postgres:migrator:default:replica:1.0"\n';

  test.each([
    ["in the file", [`${REMOVAL}  remove: true`], true],
    ["in an overlay alone", ["[]", `${REMOVAL}  remove: true`], true],
    ["in an overlay, over an entry", [`${REMOVAL}  a: 1`, `${REMOVAL}  remove: true`], true],
    ["that an overlay takes back", [`${REMOVAL}  remove: true`, `${REMOVAL}  remove: false`], false],
  ])("%s decides whether the part runs", async (_name, files, isRemoved) => {
    const { read, opened } = shop();
    read(...files);
    expect(await opened()).toEqual(ALL.filter((name) => !isRemoved || name !== "replica migrator"));
  });

  test("of a part that is needed is an error, and nothing is created in its place", async () => {
    const { container, read } = shop();
    read(`${PRIMARY}  remove: true`);
    expect(await container.check()).toMatchObject([
      { code: "REF_ERROR", file: HERE, hint: expect.stringMatching(/left out by "remove: true" \(.*config.yml:1\)/) },
    ]);
  });

  test("takes along what only that part needs, unless the config lists it", async () => {
    const [bare, listed] = [shop(), shop()];
    bare.read(`- descriptor: ${bare.SERVICE}\n  remove: true`);
    listed.read(`- descriptor: ${bare.SERVICE}\n  remove: true\n- descriptor: ${bare.STORE}`);
    expect([await bare.opened(), await listed.opened()]).toEqual([[], ALL.slice(0, -1)]);
  });

  test("comes and goes with reloads", async () => {
    const { container, opened, running } = shop();
    const descriptor = "postgres:migrator:default:replica:1.0";
    await opened();
    expect((await container.reload(null, [{ descriptor, remove: true }])).removed).toEqual([descriptor]);
    expect([(await container.reload(null, [{ descriptor }])).added, running.size]).toEqual([[descriptor], ALL.length]);
  });
});

test("a part with a wildcard runs once for each entry that the config has for it", async () => {
  const [clients, made] = [new Module("shop"), []];
  clients.defaults(
    clients.provide("shop:client:http:*:1.0", { needs: { own: SETTINGS }, create: ({ own }) => made.push(own) }),
    { retries: 2 },
  );
  await new Container()
    .use(clients)
    .addEntry("shop:client:http:a:1.0", { url: "a" })
    .addEntry("shop:client:http:b:1.0")
    .open();
  expect(made).toEqual([{ retries: "2", url: "a" }, { retries: "2" }]);
});

test("an error about a part with no entry gives the line that registered it", async () => {
  const parts = new Module("orders");
  parts.provide("service", { create: () => ({}), open: () => Promise.reject(new Error("no disk")) });
  const [{ line }] = [...parts.getOutlines().values()].map(({ registrations }) => registrations[0].site.place);
  await expect(new Container().use(parts).open()).rejects.toThrow(
    `${HERE}:${line}: "orders:service:default:default:1.0" failed to open`,
  );
});

test("two different modules of one name are an error that gives both places", async () => {
  const [found] = await new Container()
    .use(new Module("postgres"), new Module("postgres"), new Module("postgres", "b"))
    .check();
  expect(found).toMatchObject({ code: "DUPLICATE_MODULE", file: HERE, message: expect.stringContaining(HERE) });
});

test.each([
  [undefined, "files import each other"],
  [Factory, "write new before it"],
  [{ POOL: null }, "descriptors are neither"],
])("use refuses %p", (given, advice) => expect(() => new Container().use(given)).toThrow(advice));

describe("a config's type may name a module", () => {
  const TYPE = { type: "orders,shop" };

  function listing(entries) {
    const service = shop();
    class Reports extends Factory {
      REPORT = this.provide("shop:report:a:b:1", service.part("report", { pool: service.replica.POOL }));
    }
    const shopExports = {
      orders: service.orders,
      Orders: class {},
      pg: service.primary.parts,
      Reports,
      make: () => {},
    };
    const container = new Container(null, null, { strict: "all", modules: { shop: shopExports } });
    container.configure(ConfigParams.fromValue(entries));
    return { ...service, container };
  }

  test("whose parts then run, and are kept by a reload", async () => {
    const entries = [TYPE, { descriptor: "postgres:pool:default:primary:1.0", max: 3 }];
    const { container, running, primary } = listing(entries);
    await container.open();
    expect([[...running], container.get(primary.POOL).settings]).toMatchObject([ALL, { max: "3", hosts: ["a", "b"] }]);
    expect(await container.reload(null, entries)).toMatchObject({ added: [], removed: [], replaced: [] });
  });

  test("before one that it needs, for a start, a reload and a second start alike", async () => {
    const entries = [TYPE, { type: "pg,shop" }];
    const { container, running } = listing(entries);
    await container.open();
    expect(await container.reload(null, entries)).toMatchObject({ added: [], removed: [], replaced: [] });
    await container.close().then(() => container.open());
    expect([...running]).toEqual(ALL);
  });

  test("or a factory that needs one", async () => {
    const { container, running } = listing([{ type: "Reports,shop" }, { descriptor: "shop:report:a:b:1" }]);
    await container.open();
    expect([...running]).toEqual(["replica", "replica migrator", "report"]);
  });

  test("whose parts' entries must come below it, at each check", async () => {
    const { container } = listing([{ descriptor: "postgres:pool:default:primary:1.0" }, TYPE]);
    const refusal = [{ code: "CANNOT_CREATE", hint: expect.stringContaining("Move this entry below") }];
    expect([await container.check(), await container.check()]).toMatchObject([refusal, refusal]);
  });

  test("but not the function that makes it", async () => {
    expect(await listing([{ type: "make,shop" }]).container.check()).toMatchObject([
      { message: expect.stringContaining("export what it returns"), stack: null },
    ]);
  });

  test("which a reload can add and remove", async () => {
    const logger = { descriptor: "pip-services:logger:null:default:1.0" };
    const { container, running } = listing([logger]);
    await container.open();
    await container.reload(null, [logger, TYPE]);
    expect([...running]).toEqual(ALL);
    await container.reload(null, [logger]);
    expect([...running]).toEqual([]);
  });

  test("which takes no settings", async () => {
    expect(await listing([{ ...TYPE, max: 3 }]).container.check()).toMatchObject([
      { message: expect.stringContaining("a module takes no settings") },
    ]);
  });

  test("and is read no sooner than the entries above it are created, as a class is", async () => {
    const [order, { orders }] = [[], shop()];
    const First = function () {
      order.push("created");
    };
    const late = Object.defineProperty({}, "orders", { get: () => (order.push("read"), orders) });
    const container = new Container(null, null, { modules: { first: { First }, shop: late } });
    container.configure(ConfigParams.fromValue([{ type: "First,first" }, TYPE]));
    await container.open();
    expect(order).toEqual(["created", "read"]);
  });
});
