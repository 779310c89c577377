import { measure } from "./fixtures/heap";

test("a thousand reloads that replace a database behind a controller leave the heap flat", async () => {
  const { growth, alive } = await measure(`
    const { DefaultHttpFactory, RestController } = require("@mortise/http");
    const [DATABASE, API] = ["app:database:a:b:1", "app:api:a:b:1"].map(mortise.Descriptor.fromString);
    const databases = [];
    const factory = new mortise.Factory();
    factory.register(DATABASE, () => {
      const database = { rows: Array(10_000).fill(1), open() {}, close() {} };
      return databases.push(new WeakRef(database)), database;
    });
    factory.registerAsType(API, class extends RestController {
      setReferences(references) {
        super.setReferences(references);
        this.database = references.getOneRequired(DATABASE);
        references.put("helper", { database: this.database });
      }
      register(routes) {
        routes.get("/", async () => this.database.rows.length);
      }
    });
    const configOf = (version) => [
      { descriptor: "pip-services:endpoint:http:default:1.0", connection: { host: "127.0.0.1", port: 0 } },
      { descriptor: String(API) },
      { descriptor: String(DATABASE), version },
    ];
    const container = new mortise.Container();
    for (const one of [factory, new DefaultHttpFactory()]) container.addFactory(one);
    container.configure(mortise.ConfigParams.fromValue(configOf(0)));
    await container.open(null);
    let before;
    for (let version = 1; version <= 1200; version++) {
      await container.reload(null, configOf(version));
      if (version === 200) before = await heap();
    }
    const result = { growth: (await heap()) - before, alive: databases.filter((one) => one.deref()).length };
    return await container.close(null), result;`);
  expect(alive).toBeLessThan(4);
  expect(growth).toBeLessThan(2_000_000);
});

test("a component that puts and removes without end leaves the heap flat", async () => {
  const growth = await measure(`
    let references;
    await mortise.ManagedReferences.fromTuples("owner", { setReferences: (given) => (references = given) }).open(null);
    let before;
    for (let count = 0; count < 30_000; count++) {
      await references.put("session" + count, { setReferences: (given) => given.getOneRequired("owner"), async open() {} });
      references.remove("session" + count);
      if (count === 5000) before = await heap();
    }
    await references.settled();
    return (await heap()) - before;`);
  expect(growth).toBeLessThan(1_000_000);
});

test("a hundred thousand scopes leave the heap flat, and before the first there is no AsyncLocalStorage", async () => {
  const { growth, closed, loadedBefore } = await measure(`
    const [TX, USER] = ["app:tx:a:b:1", "app:user:a:b:1"].map(mortise.Descriptor.fromString);
    let closed = 0;
    const factory = new mortise.Factory();
    factory.provideScoped(TX, { create: () => Array(100).fill(1), close: () => closed++ });
    factory.provide(USER, { needs: { getTx: mortise.Need.scoped(TX), logger: mortise.LOGGER }, create: (needs) => needs });
    const container = new mortise.Container();
    container.addFactory(factory);
    const hooks = require("node:async_hooks");
    const { AsyncLocalStorage } = hooks;
    let isLoaded = false;
    Object.defineProperty(hooks, "AsyncLocalStorage", { get: () => ((isLoaded = true), AsyncLocalStorage) });
    await container.addEntry("mortise:logger:null:default:1.0").addEntry(USER).open(null);
    const { getTx, logger } = container.get(USER);
    logger.info(null, "in no scope");
    const loadedBefore = isLoaded;
    let before;
    for (let count = 0; count < 105_000; count++) {
      await mortise.Scope.run("t" + count, getTx);
      if (count === 5000) before = await heap();
    }
    return { growth: (await heap()) - before, closed, loadedBefore: loadedBefore || !isLoaded };`);
  expect([closed, loadedBefore]).toEqual([105_000, false]);
  expect(growth).toBeLessThan(500_000);
});

test("ten thousand restarts leave the heap and the timers flat", async () => {
  const { growth, timers, created } = await measure(`
    // Optimized code would add a megabyte, and look like a leak or hide one.
    require("node:v8").setFlagsFromString("--no-opt");
    const [DATABASE, USER] = ["app:database:a:b:1", "app:user:a:b:1"].map(mortise.Descriptor.fromString);
    let [created, fail, restarted] = [0];
    const factory = new mortise.Factory();
    factory.provide(DATABASE, { create: async (_needs, context) => (created++, ({ fail } = context), Array(1000).fill(1)) });
    factory.provideClass(USER, class { constructor(database) { this.database = database; } async open() {} }, [DATABASE]);
    const container = new mortise.Container().addEntry(USER);
    container.addEntry(DATABASE, { lifecycle: { on_failure: "restart", max_restarts: 20_000, retry_for: "1s" } });
    container.addFactory(factory);
    container.subscribe(({ phase }) => phase === "restart" && restarted());
    console.error = () => {};
    await container.open(null);
    let before;
    for (let count = 0; count < 11_000; count++) {
      await new Promise((resolve) => ((restarted = resolve), fail(new Error("lost"))));
      if (count === 1000) before = await heap();
    }
    return { growth: (await heap()) - before, timers: countTimers(), created };`);
  expect([created, timers]).toEqual([11_001, 0]);
  expect(growth).toBeLessThan(1_000_000);
});
