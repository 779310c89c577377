import { captureConsole } from "test-support/console";
import { temporaryFile } from "test-support/files";
import { rejectionOf, until } from "test-support/probes";
import { Container, Descriptor, LOGGER, Module, Need, problemsOf, Scope, SettingRules } from "../index";

const printed = captureConsole();
const SETTINGS = Need.settings({ "~standard": { validate: (value) => ({ value }) } });
const HERE = "packages/container/src/modules/ways.test.ts";
const entryFor = (type, more = "") => `- descriptor: "shop:${type}:default:default:1.0"\n${more}\n`;

/** An API and a worker on one pool, and a migration. `journal` has what was created and closed. */
function shop(options = {}) {
  const [parts, journal, running] = [new Module("shop"), [], new Set()];
  const part = (name, needs = {}) => ({
    needs: { ...needs, settings: SETTINGS },
    create: (found, context) => (journal.push(name), { name, fail: context.fail, ...found }),
    open: () => running.add(name),
    close: () => running.delete(name),
  });
  const POOL = parts.provide("pool", part("pool"));
  const TX = parts.provideScoped("transaction", {
    create: () => ({}),
    close: (_value, error) => journal.push(error ? "rollback" : "commit"),
  });
  const QUEUE = parts.provide("queue", part("queue"));
  const ORDERS = parts.provide("orders", part("orders", { pool: POOL }));
  const API = parts.role("api").provide("api", part("api", { orders: ORDERS }));
  const WORKER = parts.role("worker").provide("worker", part("worker", { orders: ORDERS, queue: QUEUE }));
  const MIGRATOR = parts.provide("migrator", part("migrator", { pool: POOL }));
  parts.command("migrate", { needs: { migrator: MIGRATOR }, run: (_needs, _context, args) => [[...running], args] });
  const container = new Container(null, null, { strict: "all", ...options }).use(parts);
  const read = (text) => container.readConfigFromFile(null, temporaryFile("config.yml", text));
  const opened = async () => (await container.open(), [...running]);
  return { container, parts, part, journal, running, read, opened, POOL, TX, QUEUE, ORDERS, API, WORKER };
}

const refusalOf = async (promise) => problemsOf(await rejectionOf(promise));

describe("roles", () => {
  test.each([
    [undefined, ["pool", "queue", "orders", "api", "worker"]],
    [["api"], ["pool", "orders", "api"]],
    [["worker"], ["pool", "queue", "orders", "worker"]],
    [
      ["worker", "api"],
      ["pool", "queue", "orders", "api", "worker"],
    ],
  ])("%p create and run %p", async (roles, names) => {
    const { opened, journal } = shop({ roles });
    expect([await opened(), journal]).toEqual([names, names]);
  });

  test("another role's entry has no module loaded, and needs no parameter or secret", async () => {
    const { read, opened } = shop({ roles: ["api"] });
    const mailer = "- type: Mailer,./no-such-module\n  host: {{required SMTP}}\n  lifecycle: { roles: [worker] }\n";
    read(entryFor("queue", "  url: {{secret REDIS_URL}}") + mailer);
    expect(await opened()).toEqual(["pool", "orders", "api"]);
  });

  test("a syntax error in another role's entry still counts, and is all that is reported", async () => {
    const { container, read } = shop({ roles: ["api", "reports"] });
    expect(() => read(entryFor("worker", "  lifecycle: { roles: [reports }"))).toThrow("config.yml:");
    expect(await refusalOf(container.open())).toMatchObject([{ file: expect.stringContaining("config.yml") }]);
  });

  test("an entry's roles take the place of the module's, also in a reload", async () => {
    const { container, opened, running, WORKER } = shop({ roles: ["api"] });
    await opened();
    await container.reload(null, [{ descriptor: `${WORKER}`, lifecycle: { roles: ["api", "worker"] } }]);
    expect([...running]).toEqual(["pool", "orders", "api", "queue", "worker"]);
    await container.reload(null, [{ descriptor: `${WORKER}` }]);
    expect([...running]).toEqual(["pool", "orders", "api"]);
  });

  test("a part with a role runs in it, though only a command needs it; and kinds of two roles are no alternatives", async () => {
    const { parts, part, opened, WORKER } = shop();
    parts.command("drain", { needs: { worker: WORKER }, run() {} });
    for (const role of ["api", "worker"]) parts.role(role).provide(`job:${role}`, part(`${role} job`));
    expect((await opened()).slice(-3)).toEqual(["worker", "api job", "worker job"]);
  });

  test("a need or a look-up of another role's part is an error, and nothing is created in its place", async () => {
    const [needing, asking] = [shop({ roles: ["api"] }), shop({ roles: ["api"] })];
    needing.parts.provide("stats", needing.part("stats", { worker: needing.WORKER }));
    asking.container.add("asker", { setReferences: (references) => references.getOneRequired(asking.WORKER) });
    for (const { container, journal, running } of [needing, asking]) {
      const hint = expect.stringContaining('has only the role "worker". Give it the role "api" too');
      expect(await refusalOf(container.open())).toMatchObject([{ code: "REF_ERROR", hint }]);
      expect([journal.includes("worker"), running.size]).toEqual([false, 0]);
    }
  });

  test("a role that leaves out the kind which the config chose gets no other in its place", async () => {
    const { container, parts, part, read } = shop();
    for (const kind of ["memory", "postgres"]) parts.provide(`store:${kind}`, part(kind));
    parts.role("worker").provide("sweeper", part("sweeper", { store: parts.anyKind("store") }));
    read("- descriptor: shop:store:postgres:default:1.0\n  lifecycle: { roles: [api] }");
    const [message, hint] = [/^in the role "worker"/, /has only the role "api"/].map((text) =>
      expect.stringMatching(text),
    );
    expect(await container.check()).toMatchObject([{ code: "REF_ERROR", message, hint }]);
  });

  test.each(["API", "api.", "ａｐｉ"])("the role %s beside api gets a warning", async (role) => {
    const { container, parts, part, read } = shop({ roles: ["api"] });
    parts.provide("stats", part("stats"));
    read(entryFor("stats", `  lifecycle: { roles: [${role}] }`));
    expect(await container.check()).toMatchObject([{ code: "SIMILAR_ROLE", line: 2 }]);
  });

  test("an optional need of another role's part gets nothing", async () => {
    const { container, parts, part, opened, WORKER } = shop({ roles: ["api"] });
    const STATS = parts.provide("stats", part("stats", { worker: Need.optional(WORKER) }));
    expect([await opened(), container.get(STATS).worker]).toEqual([["pool", "orders", "api", "stats"], null]);
  });

  test("an unknown one is an error, and opens nothing", async () => {
    const { container, running } = shop({ roles: ["wroker"] });
    const hint = 'Did you mean "worker"? The roles are: api, worker.';
    expect([await refusalOf(container.open()), running.size]).toMatchObject([[{ code: "UNKNOWN_ROLE", hint }], 0]);
  });

  test("a check of the whole covers each role and command, and says where a problem shows", async () => {
    const { container, parts, part, WORKER, journal } = shop();
    parts.provide("stats", part("stats", { worker: WORKER }));
    parts.command("export", { needs: { store: "shop:store:s3:default:1.0" }, run() {} });
    expect((await container.check()).map(({ message }) => message.split(": ")[0])).toEqual([
      'in the role "api"',
      'in the command "export"',
    ]);
    expect(journal).toEqual([]);
  });
});

describe("a slice", () => {
  const only = (...types) => ({ only: types.map((type) => `shop:${type}:default:default:1.0`) });

  test("has its roots and what they need, with their settings, and nothing else is read", async () => {
    const { container, read, opened, journal, POOL } = shop(only("orders"));
    const unused = "- type: Mailer,./no-such-module\n  host: {{required SMTP}}\n";
    read(entryFor("pool", "  max: 3") + entryFor("queue", "  url: {{secret REDIS_URL}}") + unused);
    expect([await opened(), journal.length, container.get(POOL).settings]).toEqual([
      ["pool", "orders"],
      2,
      { max: "3" },
    ]);
  });

  test("must have the secrets of what it wakes", async () => {
    const { container, read, running } = shop(only("orders"));
    read(entryFor("pool", "  url: {{secret DATABASE_URL}}"));
    const message = expect.stringContaining("DATABASE_URL");
    expect([await refusalOf(container.open()), running.size]).toMatchObject([[{ line: 2, message }], 0]);
  });

  test("has the loggers, and what an optional or a multiple need matches, in the order of the file", async () => {
    const { container, parts, part, read, opened, QUEUE } = shop(only("stats"));
    const needs = { queue: Need.optional(QUEUE), caches: Need.all("*:cache:*:*:*"), logger: LOGGER };
    const STATS = parts.provide("stats", part("stats", needs));
    const standard = ["cache:null:a", "logger:console:default", "cache:memory:b", "lock:memory:default"];
    read(standard.map((name) => `- descriptor: pip-services:${name}:1.0\n`).join(""));
    expect(await opened()).toEqual(["queue", "stats"]);
    const { caches, logger } = container.get(STATS);
    logger.info(null, "heard");
    expect(caches.map(({ constructor }) => constructor.name)).toEqual(["MemoryCache", "NullCache"]);
    expect(printed.out.at(-1)).toContain("heard");
    expect(() => container.get("*:lock:*:*:*")).toThrow("no component matches");
  });

  test("leaves out what only an overridden part needs", async () => {
    const { container, opened, ORDERS } = shop(only("api"));
    container.override(ORDERS, {});
    expect(await opened()).toEqual(["api"]);
  });

  test("gives a look-up after the start the entry's settings", async () => {
    const { container, read, opened, QUEUE } = shop({ only: ["asker"] });
    const asker = { setReferences: (references) => (asker.references = references) };
    container.add("asker", asker);
    read("- descriptor: pip-services:discovery:memory:default:1.0\n  main: { host: db }\n" + entryFor("queue"));
    await opened();
    const discovery = asker.references.getOneRequired(Descriptor.fromString("*:discovery:*:*:*"));
    expect((await discovery.resolveOne(null, "main")).getHost()).toBe("db");
    expect(() => container.get(QUEUE)).toThrow("no component matches");
  });

  test.each([false, true])("is healed and reloaded within itself (rolling: %s)", async (rolling) => {
    const { container, opened, journal, POOL, QUEUE } = shop({ ...only("orders"), rolling, parallel: true });
    const configOf = (size) =>
      [POOL, QUEUE].map((one) => ({ descriptor: `${one}`, size, lifecycle: { on_failure: "restart" } }));
    await opened();
    await container.reload(null, configOf(1));
    container.get(POOL).fail(new Error("lost"));
    await until(() => journal.length === 6);
    expect(journal).toEqual(["pool", "orders", "pool", "orders", "pool", "orders"]);
    await container.close();
  });

  test.each([
    ["matches nothing", only("ordres"), 'Did you mean "shop:orders:default:default:1.0"'],
    ["is another role's", { ...only("worker"), roles: ["api"] }, 'has only the role "worker"'],
  ])("whose root %s is an error", async (_name, options, advice) => {
    const { container, running } = shop(options);
    const problem = {
      message: expect.stringContaining('the option "only" names'),
      hint: expect.stringContaining(advice),
    };
    expect([await refusalOf(container.open()), running.size]).toMatchObject([[problem], 0]);
  });

  test.each([[{ only: "orders" }], [{ roles: "api" }], [{ roles: [1] }], [{ only: [undefined] }]])(
    "the options %j are refused",
    (options) => expect(() => new Container(null, null, options)).toThrow(/only|roles/),
  );
});

describe("a command", () => {
  test("starts what it needs, gives what it returned, and leaves the container fit to open", async () => {
    const { container, running, opened } = shop();
    expect(await container.runCommand("migrate", ["--to", "4"])).toEqual([
      ["pool", "migrator"],
      ["--to", "4"],
    ]);
    expect([running.size, container.isOpen(), (await opened()).length]).toEqual([0, false, 5]);
    await expect(container.runCommand("migrate")).rejects.toThrow("close it before you run a command");
  });

  test.each([
    ["commit", () => {}, "fulfilled"],
    ["rollback", () => Promise.reject(new Error("bad row")), "rejected"],
    ["rollback", () => Scope.current().fail(new Error("dry run")), "fulfilled"],
  ])("ends its scope with a %s before anything closes, case %#", async (end, work, status) => {
    const { container, parts, journal, running, TX, POOL } = shop();
    parts.command("fill", { needs: { tx: Need.scoped(TX), pool: POOL }, run: ({ tx }) => tx().then(work) });
    const [outcome] = await Promise.allSettled([container.runCommand("fill")]);
    expect([outcome.status, journal, running.size]).toEqual([status, ["pool", end], 0]);
  });

  test("is interrupted and awaited by a stop, and does not pass for done if it then returns", async () => {
    const { container, parts, journal, running, TX, POOL } = shop();
    const run = async ({ tx }, { signal }) => {
      journal.push((await tx()) && "begun");
      await new Promise((resolve) => signal.addEventListener("abort", () => setTimeout(resolve, 20)));
      journal.push(`ended with ${[...running]}`);
    };
    parts.command("fill", { needs: { tx: Need.scoped(TX), pool: POOL }, run });
    const failure = rejectionOf(container.runCommand("fill"));
    await until(() => journal.includes("begun"));
    await container.close();
    expect([(await failure).name, journal.slice(2), running.size]).toEqual([
      "AbortError",
      ["ended with pool", "rollback"],
      0,
    ]);
  });

  test("fails if a reload gives up waiting for it, and closes what it needs", async () => {
    const { container, parts, journal, TX, POOL } = shop({ closeTimeout: 20 });
    const run = async ({ tx }, { signal }) => {
      journal.push((await tx()) && "begun");
      await new Promise((resolve) => signal.addEventListener("abort", resolve));
    };
    parts.command("fill", { needs: { tx: Need.scoped(TX), pool: POOL }, run });
    const failure = rejectionOf(container.runCommand("fill"));
    await until(() => journal.includes("begun"));
    await container.reload(null, [{ descriptor: `${POOL}`, max: 2 }]).catch(() => {});
    expect([(await failure).message, journal.at(-1)]).toEqual([
      expect.stringContaining("is being replaced"),
      "rollback",
    ]);
  });

  test("is run through its decorator, and rejects with its own error though a close fails too", async () => {
    const { container, parts } = shop();
    const STUCK = parts.provide("stuck", { create: () => ({}), close: () => Promise.reject(new Error("stuck")) });
    const FILL = parts.command("fill", { needs: { stuck: STUCK }, run() {} });
    parts.decorate(FILL, { create: () => ({ run: () => Promise.reject(new Error("not on Fridays")) }) });
    await expect(container.runCommand("fill")).rejects.toThrow("not on Fridays");
    expect(printed.err.at(-1)).toContain("stuck");
  });

  test("that the config removes is refused, and is no fault of the service", async () => {
    const { container, read } = shop();
    read("- descriptor: shop:command:migrate:default:1.0\n  remove: true");
    expect(await container.check()).toEqual([]);
    expect(await refusalOf(container.runCommand("migrate"))).toMatchObject([
      { hint: expect.stringContaining("remove: true") },
    ]);
  });

  test("is not run after a stop that comes during its start", async () => {
    const { container, parts, journal, running, POOL } = shop();
    const SLOW = parts.provide("slow", {
      needs: { pool: POOL },
      create: () => ({}),
      open: () => void container.close(),
    });
    parts.command("fill", { needs: { slow: SLOW }, run: () => journal.push("run") });
    await expect(container.runCommand("fill")).rejects.toThrow(/cancelled|interrupted/);
    expect([journal, running.size]).toEqual([["pool"], 0]);
  });

  test("keeps the loggers off stdout, and only while it runs", async () => {
    const { container, parts, read } = shop();
    parts.command("talk", { needs: { logger: LOGGER }, run: ({ logger }, context) => logger.info(context, "busy") });
    read("- descriptor: pip-services:logger:console:default:1.0");
    await container.runCommand("talk");
    expect([printed.out, printed.err.filter((line) => line.includes("busy")).length]).toEqual([[], 1]);
    await container.open();
    expect(printed.out.at(-1)).toContain("Started");
  });

  test("may have settings of its own", async () => {
    const { container, parts, read } = shop();
    const own = Need.settings(SettingRules.schema({ batch: SettingRules.count }));
    parts.command("fill", { needs: { own }, run: ({ own }) => own.batch });
    read("- descriptor: shop:command:fill:default:1.0\n  batch: 7");
    expect(await container.runCommand("fill")).toBe(7);
  });

  test("that is unknown, or has a namesake, is an error, and nothing is created", async () => {
    const [{ container, journal }, other] = [shop(), new Module("other")];
    const hint = expect.stringContaining('Did you mean "migrate"?');
    expect(await refusalOf(container.runCommand("migrat"))).toMatchObject([{ code: "UNKNOWN_COMMAND", hint }]);
    other.command("migrate", { run() {} });
    expect(await refusalOf(container.use(other).runCommand("migrate"))).toMatchObject([
      { code: "DUPLICATE_COMMAND", file: HERE, message: expect.stringContaining(HERE) },
    ]);
    expect(journal).toEqual([]);
  });

  test.each([
    ["two words", { run() {} }, "one word"],
    ["--fill", { run() {} }, "one word"],
    ["fill", {}, 'needs a function "run"'],
    ["fill", { run() {}, need: {} }, "need"],
  ])("%p with %p is refused", (name, options, words) => {
    expect(() => new Module("shop").command(name, options)).toThrow(words);
  });
});
