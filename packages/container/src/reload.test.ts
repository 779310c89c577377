import { setTimeout as sleep } from "node:timers/promises";
import { captureConsole } from "test-support/console";
import { containerOfProbes, descriptorOf, failWith, probe, rejectionOf } from "test-support/probes";
import { ConfigParams, Container, Descriptor, Factory, LogLevel } from "./index";

const printed = captureConsole();
const logger = (level) => ({ descriptor: "pip-services:logger:console:default:1.0", level });
const short = (result) =>
  Object.fromEntries(
    Object.entries(result)
      .filter(([kind]) => kind !== "reasons")
      .map(([kind, names]) => [kind, names.map((name) => name.split(":")[3]).join()]),
  );
const BASE = [probe("api", { uses: "db" }), probe("db", { version: 1 }), probe("other")];
const withDb = (version) => BASE.with(1, probe("db", { version }));
const failsAt =
  (...versions) =>
  (_, { config }) =>
    versions.includes(config.get("version")) && failWith("no disk")();

async function running(entries, behaviour, prepare = () => {}) {
  const run = containerOfProbes(Container, entries, behaviour);
  prepare(run);
  await run.container.open(null);
  run.journal.length = 0;
  return run;
}

test("a changed component is replaced with its users, in dependency order, and the rest keep running", async () => {
  const run = await running([...BASE, probe("old")]);
  const other = run.get("other");
  const result = await run.container.reload(null, ConfigParams.fromValue([...withDb(2), probe("new")]));
  expect(short(result)).toEqual({ added: "new", removed: "old", replaced: "api,db", reconfigured: "", kept: "other" });
  expect([run.callsOf("configure"), run.callsOf("close"), run.callsOf("open")].map(String)).toEqual([
    "api,db,new",
    "old,api,db",
    "db,api,new",
  ]);
  expect(run.get("other")).toBe(other);
  expect(run.get("api").references.getOneRequired(descriptorOf("db"))).toBe(run.get("api").uses[0]);
});

test("a factory whose canCreate throws refuses the reload, and the next reload works", async () => {
  let isBroken = false;
  const closed = [];
  const factory = new Factory();
  factory.register(Descriptor.fromString("test:file:a:b:1"), () => ({ close: () => closed.push("file") }));
  const canCreate = (locator) => (isBroken && locator.getName() === "new" ? failWith("no index")() : null);
  const run = await running(BASE, {}, ({ container }) =>
    [factory, { canCreate, create() {} }].forEach((one) => container.addFactory(one)),
  );
  const next = [...BASE, { descriptor: "test:file:a:b:1" }, probe("new")];
  isBroken = true;
  expect((await rejectionOf(run.container.reload(null, next))).message).toContain("no index");
  expect([run.journal, closed, run.container.isOpen()]).toEqual([[], ["file"], true]);
  isBroken = false;
  expect(short(await run.container.reload(null, next))).toMatchObject({ added: "b,new", replaced: "" });
});

test("the same config, with its keys in another order, touches nothing", async () => {
  const run = await running([probe("a", { x: 1, y: 2 })]);
  await run.container.reload(null, [{ y: 2, x: 1, ...probe("a") }]);
  expect(run.journal).toEqual([]);
});

test("a component whose look-up would now find something else is replaced", async () => {
  const run = await running([probe("a", { may_use: "b" })]);
  expect(short(await run.container.reload(null, [probe("a", { may_use: "b" }), probe("b")]))).toMatchObject({
    added: "b",
    replaced: "a",
  });
});

test("a component that was created on demand stays while it is needed", async () => {
  const run = await running([probe("a", { uses: "spare" })]);
  expect(short(await run.container.reload(null, [probe("b", { uses: "spare" })])).kept).toBe("spare");
  expect(short(await run.container.reload(null, [probe("b")])).removed).toBe("spare");
});

test("a new log level restarts nothing, and a level that is taken out goes back to the default", async () => {
  const run = await running([logger("warn"), probe("a")], {
    "a.setReferences": (references) => void references.getAll(),
  });
  const consoleLogger = run.container.get("*:logger:*:*:*");
  expect(short(await run.container.reload(null, [logger("debug"), probe("a")]))).toMatchObject({
    reconfigured: "default",
    kept: "a",
  });
  expect(consoleLogger.getLevel()).toBe(LogLevel.Debug);
  await run.container.reload(null, [logger(null), probe("a")]);
  expect([consoleLogger.getLevel(), run.journal]).toEqual([LogLevel.Info, []]);
});

test.each([
  ["is empty", []],
  ["does not parse", [...BASE, { descriptor: "a:b" }]],
  ["cannot be created", [...withDb(2), { descriptor: "a:b:c:d:e" }]],
  ["does not validate", [...withDb(2), logger("verbos")]],
  ["does not link", [...withDb(2), probe("unlinkable")]],
])("a config that %s is logged and changes nothing", async (_name, config) => {
  const run = await running(BASE, { "unlinkable.setReferences": failWith("no") });
  const db = run.get("db");
  await rejectionOf(run.container.reload(null, config));
  expect([run.callsOf("close"), run.callsOf("open"), run.get("db") === db]).toEqual([[], [], true]);
  expect(printed.err).toEqual([expect.stringContaining("The reload was refused: ")]);
});

test("if a new component fails to open, the previous ones are restored, settings and all", async () => {
  const run = await running([logger("warn"), ...BASE], { "db.open": failsAt("2") });
  const [api, db] = [run.get("api"), run.get("db")];
  await expect(run.container.reload(null, [logger("trace"), ...withDb(2)])).rejects.toThrow("no disk");
  expect([run.get("api") === api, api.uses[0] === db, api.opened, db.opened]).toEqual([true, true, true, true]);
  expect(run.container.get("*:logger:*:*:*").getLevel()).toBe(LogLevel.Warn);
  expect(short(await run.container.reload(null, [logger("warn"), ...withDb(3)])).replaced).toBe("api,db");
});

test("if the restoring fails too, the container closes", async () => {
  const behaviour = {};
  const run = await running(BASE, behaviour);
  const other = run.get("other");
  behaviour["db.open"] = failsAt("1", "2");
  await expect(run.container.reload(null, withDb(2))).rejects.toMatchObject({ code: "RESTORE_FAILED" });
  expect([run.container.isOpen(), other.opened]).toEqual([false, false]);
});

test("what a restored component puts is there once", async () => {
  const putHelper = (references) => void references.put("helper", run.createProbe("helper"));
  const run = containerOfProbes(Container, BASE, { "db.open": failsAt("2"), "db.setReferences": putHelper });
  await run.container.open(null);
  for (let count = 0; count < 2; count++) await rejectionOf(run.container.reload(null, withDb(2)));
  expect(run.get("db").references.getOptional("helper")).toMatchObject([{ opened: true }]);
});

test("an open that ends late does not close an instance that has been restored", async () => {
  let endLateOpen;
  const opens = [null, new Promise((resolve) => (endLateOpen = resolve)), null];
  const behaviour = {
    "fixed.setReferences": (references) => void references.getOneRequired(descriptorOf("db")),
    "fixed.open": () => opens.shift(),
  };
  const run = containerOfProbes(Container, BASE, behaviour, { openTimeout: 60 });
  await run.container.add("fixed", run.createProbe("fixed")).open(null);
  await expect(run.container.reload(null, withDb(2))).rejects.toMatchObject({ code: "OPEN_TIMEOUT" });
  endLateOpen();
  await new Promise(setImmediate);
  expect(run.callsOf("close").filter((name) => name === "fixed")).toHaveLength(1);
});

test("a component that changes its own settings still counts as unchanged", async () => {
  const run = await running(BASE, { "db.configure": (config) => config.put("seen", true) });
  expect(short(await run.container.reload(null, BASE)).kept).toBe("api,db,other");
});

test("the references of a component that a reload linked wait for their work", async () => {
  const run = await running(BASE, { "other.close": () => sleep(5).then(failWith("stuck")) });
  await run.container.reload(null, withDb(2));
  run.get("db").references.remove(descriptorOf("other"));
  await expect(run.get("db").references.settled()).rejects.toThrow("stuck");
});

test("what the container's own hook requires cannot be reloaded away", async () => {
  class Hooked extends Container {
    setReferences = (references) => references.getOneRequired(Descriptor.fromString("*:cache:memory:main:2.0"));
  }
  const run = containerOfProbes(Hooked, [
    probe("a"),
    { descriptor: "any:cache:memory:main:2.0", type: "MemoryCache,./packages/logic" },
  ]);
  await run.container.open(null);
  await expect(run.container.reload(null, [probe("a")])).rejects.toMatchObject({ code: "REF_ERROR" });
});

test("reloads run one at a time, in order", async () => {
  const run = await running(BASE, { "db.open": () => sleep(10) });
  await Promise.all([2, 3].map((version) => run.container.reload(null, withDb(version))));
  const steps = run.journal.filter((call) => /^db\.(configure|open|close)/.test(call));
  expect([steps.join(), run.get("db").config.get("version")]).toEqual([
    Array(2).fill("db.configure,db.close,db.open").join(),
    "3",
  ]);
});

test("a component that stays is paused while its users are replaced", async () => {
  const gate = {};
  const run = await running([probe("api", { uses: "gate", version: 1 })], {}, ({ container, journal }) => {
    Object.assign(gate, { onPause: () => journal.push("pause"), onResume: () => journal.push("resume") });
    container.add(descriptorOf("gate"), gate);
  });
  await run.container.reload(null, [probe("api", { uses: "gate", version: 2 })]);
  expect(run.journal.slice(2).join()).toBe(
    "pause,api.onDrain,api.close,api.unsetReferences,api.open,api.onReady,resume",
  );
});

test.each(["added in code", "put at run time", "handed out by a factory"])(
  "an instance %s is closed, linked anew and opened",
  async (how) => {
    const behaviour = {
      "fixed.setReferences": (references, fixed) => void (fixed.db = references.getOneRequired(descriptorOf("db"))),
    };
    const extra = how.includes("factory") ? [{ descriptor: "one:and:only:fixed:1" }] : [];
    let fixed;
    const run = await running([...BASE, ...extra], behaviour, ({ container, createProbe }) => {
      fixed = createProbe("fixed");
      const factory = new Factory();
      factory.register(container._config.at(-1).descriptor, () => fixed);
      if (how.includes("code")) container.add("fixed", fixed);
      if (how.includes("factory")) container.addFactory(factory);
    });
    if (how.includes("run time")) await run.get("other").references.put("fixed", fixed);
    run.journal.length = 0;

    await run.container.reload(null, [...withDb(2), ...extra]);
    const calls = run.journal.filter((call) => call.startsWith("fixed.") && !call.endsWith("configure"));
    expect(calls.join().replaceAll("fixed.", "")).toBe("onDrain,close,unsetReferences,setReferences,open,onReady");
    expect(fixed.db).toBe(run.get("db"));
  },
);
