import { captureConsole } from "test-support/console";
import { temporaryFile } from "test-support/files";
import { rejectionOf, until } from "test-support/probes";
import { ConfigParams, Container, Descriptor, Module, Need, Referencer, SettingRules } from "../index";

const printed = captureConsole();
const HERE = "packages/container/src/inspect/describe.test.ts";
const [POOL, ORDERS, API] = ["pool", "orders", "api"].map((type) => `shop:${type}:default:default:1.0`);
const LOGGER = { descriptor: "pip-services:logger:console:default:1.0" };
const HEALING = { on_failure: "restart", retry_for: "1m" };

/** `database.error` is what a pool's `open` fails with. */
function shop(entries = [], options = {}) {
  const [parts, database] = [new Module("shop"), { error: null }];
  const rules = {
    url: SettingRules.text,
    size: SettingRules.withDefault(SettingRules.count, 10),
    idle: SettingRules.described(SettingRules.milliseconds, "How long a connection may idle", "30s"),
  };
  const pool = parts.provide("pool", {
    needs: { settings: Need.settings(SettingRules.schema(rules)) },
    create: (_needs, { fail }) => ({ fail }),
    open: () => database.error && Promise.reject(new Error(database.error)),
    health() {},
  });
  parts.defaults(pool, { tls: true });
  const orders = parts.provide("orders", { needs: { pool }, create: () => ({}) });
  parts.role("api").provide("api", { needs: { orders }, create: () => ({}) });
  const container = new Container("shop", null, options).use(parts);
  container.configure(ConfigParams.fromValue(entries));
  const of = (name) => container.describe().components.find((one) => one.name === name);
  return { container, parts, database, of };
}

let service;
afterEach(() => service?.container.close());

test("it gives each component with its state, its uses and its settings, each with its place, and no secret", async () => {
  const { container, of } = (service = shop());
  const file = temporaryFile(
    "config.yml",
    `- descriptor: ${POOL}\n  url: postgres://shop:hunter2@db\n  key: {{secret KEY}}`,
  );
  const overlay = temporaryFile(
    "live.yml",
    `# Live\n- descriptor: ${POOL}\n  password: letmein\n  note: it is letmein`,
  );
  container.readConfigFromFile(null, file, ConfigParams.fromTuples("KEY", "opensesame"), [overlay]);
  expect(container.describe()).toMatchObject({ phase: "closed", since: null, components: [], history: [] });
  const before = new Date().toISOString();
  await container.open();

  const unplaced = { isDefault: true, file: null, line: null };
  expect(of(POOL).settings).toEqual({
    url: { value: "postgres://shop:***@db", isDefault: false, file, line: 2 },
    key: { value: "***", isDefault: false, file, line: 3 },
    password: { value: "***", isDefault: false, file: overlay, line: 3 },
    note: { value: "it is ***", isDefault: false, file: overlay, line: 4 },
    tls: { value: "true", isDefault: true, file: HERE, line: expect.any(Number) },
    size: { value: "10", ...unplaced },
    idle: { value: "30s", ...unplaced },
  });
  expect(of(POOL)).toMatchObject({ file, line: 1 });
  const { since, ...api } = of(API);
  expect(api).toMatchObject({
    module: "shop",
    file: HERE,
    state: "ready",
    uses: [ORDERS],
    roles: ["api"],
    restarts: 0,
    health: null,
  });
  expect(since >= before).toBe(true);
  const description = container.describe();
  expect(JSON.parse(JSON.stringify(description))).toEqual(description);
  expect(description.history).toMatchObject([{ kind: "start", outcome: "succeeded" }]);
});

test("components of one name are told apart, and a component gets the description from the service's state", async () => {
  const cache = { descriptor: "pip-services:cache:memory:default:1.0" };
  const { container } = (service = shop([cache, cache]));
  const asker = {
    setReferences: (references) => (
      (asker.state = Referencer.getService(references)),
      references.getOneRequired(Descriptor.fromString(cache.descriptor))
    ),
  };
  await container.add("asker", asker).open();
  expect(asker.state.describe().components.find(({ name }) => name === "asker").uses).toEqual([
    expect.stringMatching(/^pip-services:cache:memory:default:1.0( #2)?$/),
  ]);
  expect(new Set(asker.state.describe().components.map(({ name }) => name)).size).toBe(6);
});

test("a start that is retrying shows what it waits for and why, and a failed one stays in the history", async () => {
  const { container, database, of } = (service = shop([{ descriptor: POOL, password: "hunter2", lifecycle: HEALING }]));
  database.error = "hunter2 is wrong";
  const failure = rejectionOf(container.open());
  await until(() => of(POOL)?.state === "retrying");
  const lastError = { message: "*** is wrong" };
  expect(container.describe()).toMatchObject({
    phase: "starting",
    waitingFor: [{ component: POOL, to: "open", lastError }],
  });
  expect([of(POOL), of(ORDERS)]).toMatchObject([{ lastError }, { state: "waiting" }]);
  await Promise.all([container.close(), failure]);
  expect(container.describe()).toMatchObject({ phase: "closed", components: [], history: [{ outcome: "cancelled" }] });
});

test.each([false, true])(
  "a restart shows from the breakdown to its end, and is counted (rolling: %s)",
  async (rolling) => {
    const { container, database, of } = (service = shop([{ descriptor: POOL, lifecycle: HEALING }], { rolling }));
    await container.open();
    database.error = "refused";
    container.get(POOL).fail(new Error("lost"));
    const broken = of(POOL);
    expect(broken).toMatchObject({ state: "broken", lastError: { message: "lost" } });
    await until(() => of(POOL).lastError.message === "refused");
    expect([container.describe().phase, of(POOL)]).toMatchObject([
      "restarting",
      { state: "restarting", since: broken.since, lastBreakdown: { message: "lost" } },
    ]);

    database.error = null;
    await until(() => container.describe().phase === "ready");
    expect([of(POOL), of(ORDERS)]).toMatchObject([
      { state: "ready", restarts: 1 },
      { restarts: 0, lastError: null },
    ]);
    expect(container.describe().history[0]).toMatchObject({
      kind: "restart",
      outcome: "succeeded",
      summary: `replaced ${POOL}, since it broke, and 2 components that use it`,
      problems: [expect.stringContaining("broke: lost")],
    });
  },
);

test.each([false, true])("a reload says why, by keys and never by values (rolling: %s)", async (rolling) => {
  const { container } = (service = shop([LOGGER, { descriptor: POOL, url: "old" }], { rolling }));
  await container.open();
  const { reasons } = await container.reload(null, [
    { ...LOGGER, format: "text" },
    { descriptor: POOL, url: "new", size: 2 },
  ]);
  expect(reasons).toEqual([
    { component: POOL, reason: 'its "url" and "size" changed', keys: ["url", "size"] },
    { component: LOGGER.descriptor, reason: 'its "format" changed', keys: ["format"] },
    { component: ORDERS, reason: `it uses "${POOL}"`, dependency: POOL },
    { component: API, reason: `it uses "${ORDERS}"`, dependency: ORDERS },
  ]);
  const summary = `replaced ${POOL}, since its "url" and "size" changed, and 2 components that use it; reconfigured ${LOGGER.descriptor}, since its "format" changed`;
  expect([printed.out.at(-1).split("Reloaded: ")[1], container.describe().history[0].summary]).toEqual([
    summary,
    summary,
  ]);
});

test("a breakdown of a wrapped component shows once, and a reload that mends it has the changes", async () => {
  const { container, parts, database, of } = (service = shop([{ descriptor: POOL, lifecycle: HEALING }]));
  parts.decorate("pool", { create: (pool) => ({ ...pool }) });
  await container.open();
  database.error = "refused";
  container.get(POOL).fail(new Error("lost"));
  await until(() => of(POOL).lastError.message === "refused");
  expect(
    container.describe().components.filter(({ state, lastError }) => state === "restarting" || lastError),
  ).toMatchObject([{ name: POOL }]);
  database.error = null;
  await container.reload(null, [{ descriptor: POOL, size: 2 }]);
  await until(() => container.describe().history.length === 3);
  expect(
    container
      .describe()
      .history.map(({ summary }) => summary)
      .sort(),
  ).toEqual([
    "a reload replaced what had broken",
    "all components opened",
    `replaced ${POOL}, since it broke, and its "lifecycle.on_failure", "lifecycle.retry_for" and "size" changed, and 2 components that use it`,
  ]);
});

test("a component is replaced since what it finds has come, or has gone", async () => {
  const [{ container, parts }, cache] = [(service = shop([LOGGER])), "pip-services:cache:memory:default:1.0"];
  parts.provide("stats", { needs: { cache: Need.optional("*:cache:*:*:*") }, create: () => ({}) });
  await container.open();
  const reasonsOf = async (entries) => (await container.reload(null, entries)).reasons.map(({ reason }) => reason);
  expect(await reasonsOf([LOGGER, { descriptor: cache }])).toEqual([`it now uses "${cache}"`]);
  expect(await reasonsOf([LOGGER])).toEqual([`"${cache}", which it used, was removed`]);
});

test("the history folds a refusal that repeats, keeps the last 50, and is not the caller's to spoil", async () => {
  const { container, of } = (service = shop());
  await container.open();
  for (let size = 0; size < 60; size++) await container.reload(null, [{ descriptor: POOL, size }]);
  for (let count = 0; count < 60; count++)
    await rejectionOf(container.reload(null, [{ descriptor: POOL, size: "many" }]));
  container.describe().history[0].problems.length = 0;
  const { history } = container.describe();
  expect([history.length, history[0], of(POOL).settings.size.value]).toMatchObject([
    50,
    { kind: "reload", outcome: "refused", times: 60, problems: [expect.stringContaining('found "many"')] },
    "59",
  ]);
});
