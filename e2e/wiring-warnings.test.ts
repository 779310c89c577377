// Wiring that is probably wrong, and the correct wiring next to it, which must get no warning.
import { Container, Descriptor, Factory, LOGGER, Module, Need, SettingRules, WORK } from "@mortise/container";
import { controllerOf, DefaultHttpFactory, pluginOf } from "@mortise/http";
import { jobOf } from "@mortise/jobs";
import { captureConsole } from "test-support/console";
import { temporaryFile } from "test-support/files";
import { mortise, part, yamlOf } from "./fixtures/configs";

const printed = captureConsole();
const HERE = "e2e/wiring-warnings.test.ts";
const create = () => ({});
const entry = (descriptor, settings) => ({ descriptor, ...settings });
const endpoint = (name, options) =>
  entry(`pip-services:endpoint:http:${name}:1.0`, { options: { listen: false, ...options } });

function serviceOf(entries, prepare, options = {}) {
  const container = new Container(null, null, options);
  const factory = new Factory();
  const POOL = factory.provide("shop:pool:pg:*:1.0", {
    needs: { own: Need.settings(SettingRules.schema({})) },
    create,
  });
  const TX = factory.provideScoped("shop:tx:pg:default:1.0", { create });
  factory.provide("shop:writer:default:default:1.0", { needs: { pool: POOL }, create });
  factory.provideClass(
    "shop:controller:http:*:1.0",
    controllerOf(() => {}),
  );
  container.use(new DefaultHttpFactory(), factory);
  prepare?.({ container, factory, POOL, TX });
  container.readConfigFromFile(
    null,
    temporaryFile("config.yml", yamlOf([...entries, entry("pip-services:logger:null:default:1.0")])),
  );
  return container;
}

const pools = (...names) => names.map((name) => entry(`shop:pool:pg:${name}:1.0`));
const WRITER = entry("shop:writer:default:default:1.0");
const ADMIN = entry("shop:controller:http:admin:1.0");
const needing =
  (descriptor) =>
  ({ factory }) =>
    factory.provide("shop:invoices:a:b:1", { needs: { it: Descriptor.fromString(descriptor) }, create });
const INVOICES = entry("shop:invoices:a:b:1");

/** A controller, a plugin and a job, which reach the transaction through a service with these further needs. */
const scoped =
  (more = []) =>
  ({ factory, TX }) => {
    const ORDERS = factory.provideClass("shop:orders:a:b:1", Object, [Need.scoped(TX), ...more]);
    for (const [type, classOf] of Object.entries({ routes: controllerOf, plugin: pluginOf, job: jobOf }))
      factory.provideClass(
        `shop:${type}:a:b:1`,
        classOf(() => {}),
        [ORDERS],
      );
  };
const [ROUTES, PLUGIN] = [entry("shop:routes:a:b:1"), entry("shop:plugin:a:b:1")];
const job = (options) => entry("shop:job:a:b:1", { every: "1h", options });

function twoKinds({ container }) {
  const orders = new Module("orders");
  orders.provide("service", { needs: { store: orders.provide("store:memory", { create }) }, create });
  orders.provide("store:postgres", { create });
  container.use(orders);
}

const WRONG = [
  [
    "AMBIGUOUS_NEED",
    [...pools("primary", "replica"), WRITER],
    null,
    3,
    /gets "shop:pool:pg:replica:1.0" \(.*:2\).*not "shop:pool:pg:primary:1.0" \(.*:1\).*dependencies: \{ pool: "shop:pool:pg:primary:1.0" \}/s,
  ],
  [
    "AMBIGUOUS_NEED",
    [...pools("default", "replica"), WRITER],
    null,
    3,
    /dependencies: \{ pool: "shop:pool:pg:default:1.0" \}/,
  ],
  [
    "AMBIGUOUS_NEED",
    [endpoint("ops"), endpoint("public"), ADMIN],
    null,
    3,
    /needs an endpoint.*dependencies: \{ endpoint: "pip-services:endpoint:http:ops:1.0" \}/s,
  ],
  [
    "UNUSED_ENTRY",
    [...pools("biling"), INVOICES],
    needing("shop:pool:pg:billing:1.0"),
    1,
    /"shop:invoices:a:b:1" \(.*:2\) needs.*- descriptor: "shop:pool:pg:billing:1.0"/s,
  ],
  ["UNUSED_ENTRY", [entry("orders:store:postgres:default:1.0")], twoKinds, 1, /store:memory.*anyKind/s],
  [
    "UNUSED_OVERRIDE",
    [...pools("billing")],
    ({ container }) => container.override("shop:pool:pg:biling:1.0", {}),
    HERE,
    /override\("shop:pool:pg:billing:1.0"/,
  ],
  ["UNUSED_OVERRIDE", [], ({ container }) => container.override("shop:mailer:smtp:default:1.0", {}), HERE, /Delete it/],
  [
    "UNUSED_OVERRIDE",
    [...pools("default")],
    ({ container }) => container.override("shop:pool:pg:test:1.0", {}),
    HERE,
    /so the real "shop:pool:pg:default:1.0" runs/,
  ],
  [
    "UNCHOSEN_KIND",
    [],
    ({ container }) => {
      const orders = new Module("orders");
      for (const name of ["job:sweep", "job:report"]) orders.provide(name, { create });
      container.use(orders);
    },
    HERE,
    /"orders:job:report:default:1.0" does not run.*"report-job"/s,
  ],
  [
    "NO_SCOPE",
    [entry("shop:tx:pg:default:1.0"), entry("shop:rule:a:b:1"), job()],
    ({ factory, TX }) => {
      const RULE = factory.provideClass("shop:rule:a:b:1", Object, [Need.scoped(TX)]);
      factory.provideClass("shop:job:a:b:1", jobOf(create), [Need.all(RULE)]);
    },
    3,
    /through "shop:rule:a:b:1"/,
  ],
  [
    "SHADOWED_PROVIDER",
    [],
    ({ factory, POOL }) => factory.provide(POOL, { create }),
    HERE,
    /the first \(e2e\/wiring-warnings.test.ts:\d+\) wins/,
  ],
  [
    "NO_SCOPE",
    [endpoint("default"), ROUTES],
    scoped(),
    2,
    /through "shop:orders:a:b:1", but its endpoint.*endpoint:http:default:1.0" \(.*:1\): options: \{ scope: true \}/s,
  ],
  ["NO_SCOPE", [endpoint("default"), PLUGIN], scoped(), 2, /its endpoint opens no scope/],
  ["NO_SCOPE", [job()], scoped(), 1, /but it opens no scope.*Add to its entry: options/s],
  [
    "UNUSED_DECORATOR",
    pools("main"),
    ({ factory }) => factory.decorate("shop:pol:pg:*:1.0", { create }),
    HERE,
    /Did you mean "shop:pool:pg:main:1.0"/,
  ],
  [
    "UNDECORATED_COMPONENT",
    [],
    ({ factory, container }) => {
      factory.decorate("shop:helper:*:*:*", { create });
      container.add("owner", {
        setReferences: (references) => references.put(Descriptor.fromString("shop:helper:a:b:1"), {}),
      });
    },
    HERE,
    /since it was put/,
  ],
];

describe.each(WRONG)("%s, case %#", (code, entries, prepare, place, words) => {
  test("is a warning of a check and of a start, also under plain strict", async () => {
    const container = serviceOf(entries, prepare, { strict: true });
    const found = await container.check();
    expect(found).toMatchObject([
      { code, severity: "warning", ...(place === HERE ? { file: HERE } : { line: place }) },
    ]);
    expect(`${found[0].message}\n${found[0].hint}`).toMatch(words);
    for (const one of [container, serviceOf(entries, prepare)]) await one.open().then(() => one.close());
    expect(printed.err).toEqual([expect.stringMatching(words), expect.stringMatching(words)]);
  });

  test("is an error under strict: all", async () => {
    await expect(serviceOf(entries, prepare, { strict: "all" }).open()).rejects.toMatchObject({ code });
  });
});

test.each(WRONG.filter(([, , , place]) => place !== HERE))(
  "an entry can allow %s about itself alone, case %#",
  async (code, entries, prepare, line) => {
    const allowing = (isChosen) =>
      entries.map((one, at) => (isChosen(at + 1) ? { ...one, lifecycle: { allow: [code] } } : one));
    expect(
      await serviceOf(
        allowing((at) => at === line),
        prepare,
        { strict: "all" },
      ).check(),
    ).toEqual([]);
    expect(
      await serviceOf(
        allowing((at) => at !== line),
        prepare,
      ).check(),
    ).toMatchObject([{ code }]);
  },
);

test("an older warning can be allowed too, and a code that is none is refused", async () => {
  const writer = (allow) => serviceOf([{ ...WRITER, idle: 1, lifecycle: { allow } }], null, { strict: true }).check();
  expect(await writer("UNREAD_SETTING")).toEqual([]);
  expect((await writer(["UNREAD_SETTINGS"]))[0]).toMatchObject({
    code: "BAD_SETTING",
    hint: 'Did you mean "UNREAD_SETTING"?',
  });
});

test.each([
  ["the last of several is the only one named default", [...pools("replica", "default"), WRITER]],
  [
    "the entry names its pool",
    [...pools("primary", "replica"), { ...WRITER, dependencies: { pool: "shop:pool:pg:primary:1.0" } }],
  ],
  [
    "the controller names its endpoint",
    [endpoint("ops"), endpoint("public"), { ...ADMIN, dependencies: { endpoint: "*:endpoint:*:ops:*" } }],
  ],
  [
    "one override stands for both matches",
    [...pools("primary", "replica"), WRITER],
    ({ container, POOL }) => container.override(POOL, {}),
  ],
  ["an unused entry only has a similar number", [...pools("shard1"), INVOICES], needing("shop:pool:pg:shard2:1.0")],
  ["an unused entry has another name", [...pools("shipping"), INVOICES], needing("shop:pool:pg:billing:1.0")],
  ["an override is needed, though not listed", [WRITER], ({ container, POOL }) => container.override(POOL, {})],
  [
    "a decorator's component can be created, and is not listed",
    [],
    ({ factory, POOL }) => factory.decorate(POOL, { create }),
  ],
  [
    "an entry with no settings is of a version that has a provider of its own",
    [entry("shop:api:a:b:1"), INVOICES],
    ({ factory }) => {
      for (const version of [1, 2]) factory.provide(`shop:api:a:b:${version}`, { create });
      needing("shop:api:a:b:2")({ factory });
    },
  ],
  ["an override is a logger", [], ({ container }) => container.override("test:logger:fake:default:1.0", { log() {} })],
  [
    "a later factory has the same descriptor",
    [],
    ({ container, POOL }) => {
      const later = new Factory();
      later.provide(POOL, { create });
      container.use(later);
    },
  ],
  [
    "the endpoint and the job open scopes",
    [endpoint("default", { scope: true }), ROUTES, PLUGIN, job({ scope: true })],
    scoped(),
  ],
  ["the service runs its own units of work", [endpoint("default"), ROUTES], scoped([WORK])],
  [
    "only a logger needs the scoped value",
    [endpoint("default"), entry("shop:logger:a:b:1"), ADMIN, INVOICES],
    ({ factory, TX }) => {
      factory.provide("shop:logger:a:b:1", { needs: { tx: Need.scoped(TX) }, create: () => ({ log() {} }) });
      factory.provideClass(
        INVOICES.descriptor,
        controllerOf(() => {}),
        [LOGGER],
      );
    },
  ],
])("there is no warning if %s", async (_name, entries, prepare = undefined) => {
  expect(await serviceOf(entries, prepare).check()).toEqual([]);
});

test("--strict=all refuses what --strict lets pass, and takes no other value", async () => {
  const entries = [
    { type: `DefaultHttpFactory,${require.resolve("@mortise/http")}` },
    endpoint("a"),
    endpoint("b"),
    entry("pip-services:health-controller:http:default:1.0"),
    part("a"),
  ];
  const runs = await Promise.all(
    ["--strict", "--strict=all", "--strict=some"].map((flag) => mortise(entries, ["--check", flag]).ended),
  );
  expect(runs.map(({ code }) => code)).toEqual([0, 1, 2]);
});
