import { once } from "node:events";
import { createServer } from "node:net";
import { captureConsole } from "test-support/console";
import { containerOfProbes, descriptorOf, failWith, probe, rejectionOf, until } from "test-support/probes";
import { freePort } from "test-support/processes";
import { ConfigParams, Container, ContextResolver, Descriptor, Factory, MemoryLock, problemsOf } from "./index";

const printed = captureConsole();
const LOGGER = { descriptor: "pip-services:logger:console:default:1.0" };
const entriesAt = (version, db = {}) => [
  LOGGER,
  probe("db", { version, ...db }),
  probe("api", { uses: "db" }),
  probe("other"),
];
const versionOf = ({ config }) => config.get("version");

async function running(behaviour = {}, entries = entriesAt(1)) {
  const service = containerOfProbes(Container, entries, behaviour, { rolling: true });
  await service.container.open(null);
  service.journal.length = 0;
  const order = () => service.journal.filter((call) => /open|Ready|Drain|close/.test(call)).join(" ");
  return { ...service, order };
}

const ROLLED = "db.open api.open db.onReady api.onReady api.onDrain db.onDrain api.close db.close";
const CLOSED_FIRST = "api.onDrain db.onDrain api.close db.close db.open api.open db.onReady api.onReady";

test("the new components are ready before the old ones drain, and look-ups switch in between", async () => {
  const seen = [];
  let service = null;
  // After an await, a call to the container is no longer attributed to the component.
  const look = async (_context, { references }) =>
    (await service) && seen.push([service.get("db"), references.getOneRequired(descriptorOf("db"))].map(versionOf));
  service = await running({ "api.onReady": look, "api.close": look });
  const result = await service.container.reload(null, entriesAt(2));
  expect([service.order(), result.replaced.length]).toEqual([ROLLED, 2]);
  // Each component sees those of its own side.
  expect(seen).toEqual([
    ["1", "2"],
    ["2", "1"],
  ]);
});

test.each(["open", "onReady"])("a new component that fails in %s leaves the old ones untouched", async (hook) => {
  const failsIfNew = (_context, { uses }) => versionOf(uses[0]) === "2" && failWith("no disk")();
  const { container, get } = await running({ [`api.${hook}`]: failsIfNew });
  const [old, touched] = [[get("db"), get("api")], []];
  container.subscribe(
    ({ instance, phase }) => (old.includes(instance) || phase === "reconfigure") && touched.push(phase),
  );
  const next = entriesAt(2).with(0, { ...LOGGER, level: "warn" });
  await expect(container.reload(null, next)).rejects.toThrow("no disk");
  expect([touched, get("db") === old[0], get("api") === old[1], old[0].opened]).toEqual([[], true, true, true]);
});

test("a new component that breaks before the switch refuses the reload, though it asks for restarts", async () => {
  const breaksIfNew = (context, self) => versionOf(self) === "2" && context.fail(new Error("lost"));
  const { container, get } = await running({ "db.onReady": breaksIfNew });
  await expect(container.reload(null, entriesAt(2, { lifecycle: { on_failure: "restart" } }))).rejects.toThrow("lost");
  expect(versionOf(get("db"))).toBe("1");
});

test("a restart rolls too", async () => {
  let fail;
  const entries = entriesAt(1, { lifecycle: { on_failure: "restart" } });
  const { order } = await running({ "db.open": (context) => void (fail = context.fail) }, entries);
  fail(new Error("lost"));
  await until(() => printed.out.join().includes("Restarted"));
  expect(order()).toBe(ROLLED);
});

test("a reload that keeps failing gives way to a newer one", async () => {
  const { container, get, callsOf } = await running({
    "db.open": (_context, self) => versionOf(self) === "2" && failWith("refused")(),
  });
  const first = rejectionOf(container.reload(null, entriesAt(2, { lifecycle: { retry_for: "2m" } })));
  await until(() => callsOf("open").length > 0);
  await container.reload(null, entriesAt(3));
  expect([(await first).message, versionOf(get("db"))]).toEqual(["the reload was cancelled by a newer reload", "3"]);
});

test("a stop before the switch cancels the reload, and closes the new components first", async () => {
  const hangsIfNew = ({ signal }, { uses }) =>
    versionOf(uses[0]) === "2" && once(signal, "abort").then(failWith("cut"));
  const closed = [];
  const behaviour = { "api.open": hangsIfNew, "db.close": (_context, self) => void closed.push(versionOf(self)) };
  const { container, journal } = await running(behaviour);
  const reload = rejectionOf(container.reload(null, entriesAt(2)));
  await until(() => journal.includes("api.open"));
  await container.close(null);
  expect([(await reload).code, closed]).toEqual(["RELOAD_CANCELLED", ["2", "1"]]);
});

describe("what is put while the new components open", () => {
  async function putMeanwhile(guestSettings) {
    let letOpen = null;
    const waitsOnce = (_context, self) =>
      versionOf(self) === "2" && !letOpen && new Promise((resolve) => (letOpen = resolve));
    const service = await running({ "db.open": waitsOnce });
    const reload = service.container.reload(null, entriesAt(2));
    await until(() => letOpen);
    const guest = Object.assign(service.createProbe("guest"), { config: ConfigParams.fromValue(guestSettings) });
    await service.container._references.put(descriptorOf("guest"), guest);
    letOpen();
    await reload;
    return { ...service, guest };
  }

  test("stays, and nothing opens twice", async () => {
    const { callsOf, get, guest } = await putMeanwhile({ uses: "other" });
    expect([get("guest") === guest, callsOf("open"), callsOf("close")]).toEqual([
      true,
      ["db", "guest", "api"],
      ["api", "db"],
    ]);
  });

  test("and uses an old component, makes the reload close first after all", async () => {
    const { get, guest } = await putMeanwhile({ uses: "db" });
    expect([guest.opened, guest.uses[0] === get("db"), versionOf(get("db"))]).toEqual([true, true, "2"]);
    expect(printed.out.join()).toContain(`Not rolling, since "${descriptorOf("guest")}" is an instance from code`);
  });
});

test("an old component that removes its helper as it closes leaves its successor's", async () => {
  let createHelper = () => ({});
  const { container, get, createProbe } = await running({
    "db.open": (_context, self) => self.references.put(descriptorOf("helper"), createHelper()),
    "db.close": (_context, self) => void self.references.remove(descriptorOf("helper")),
  });
  createHelper = () => createProbe("helper");
  await container.reload(null, entriesAt(2));
  expect(get("helper").opened).toBe(true);
});

describe("rolling: false", () => {
  const NOT = { lifecycle: { rolling: false } };

  test.each([
    ["the old entry", NOT, {}],
    ["the new entry", {}, NOT],
  ])("in %s has the old components close first, and the log names the reason", async (_name, before, after) => {
    const { container, order } = await running({}, entriesAt(1, before));
    await container.reload(null, entriesAt(2, after));
    expect(order()).toBe(CLOSED_FIRST);
    expect(printed.out.join()).toContain(`Not rolling, since "${descriptorOf("db")}" says "rolling: false"`);
  });

  test("of a component that stays, or that is only added, changes nothing", async () => {
    const { container, order } = await running({}, entriesAt(1).with(3, probe("other", NOT)));
    const lock = { descriptor: "pip-services:lock:memory:default:1.0" };
    await container.reload(null, [...entriesAt(2).with(3, probe("other", NOT)), lock]);
    expect(order()).toBe(ROLLED);
  });

  const PART = Descriptor.fromString("app:part:a:b:1");
  class Port {
    static rolling = false;
  }

  test.each([
    ["provide", (factory) => factory.provide(PART, { rolling: false, create: () => ({}) }), undefined, false],
    ["a registered class", (factory) => factory.registerAsType(PART, Port), undefined, false],
    ["a provided class", (factory) => factory.provideClass(PART, Port), undefined, false],
    ["the memory lock", (factory) => factory.provide(PART, { create: () => new MemoryLock() }), undefined, false],
    [
      "provide, over the class",
      (factory) => factory.provide(PART, { rolling: true, create: () => new Port() }),
      undefined,
      true,
    ],
    ["the entry, over the class", (factory) => factory.registerAsType(PART, Port), true, true],
  ])("is heard from %s", async (_name, register, rolling, rolls) => {
    const [container, factory] = [new Container(null, null, { rolling: true }), new Factory()];
    const listed = (version) => [LOGGER, { descriptor: `${PART}`, version, lifecycle: { rolling } }];
    register(factory);
    container.addFactory(factory);
    container.configure(ConfigParams.fromValue(listed(1)));
    await container.open(null);
    await container.reload(null, listed(2));
    expect(printed.out.join().includes("Not rolling")).toBe(!rolls);
  });

  test("must be a flag, wherever it is given", async () => {
    expect(() => new Factory().provide(PART, { rolling: "no", create: () => 1 })).toThrow("must be true or false");
    expect(() => new Container(null, null, { rolling: "no" })).toThrow("must be true or false");
    await expect(running({}, entriesAt(1, { lifecycle: { rolling: "seldom" } }))).rejects.toThrow("lifecycle.rolling");
  });

  test("is the hint for a component whose old self holds its port, and then mends the reload", async () => {
    const port = await freePort();
    const { container } = await running({
      "db.open": (_context, self) => once((self.server = createServer()).listen(port, "127.0.0.1"), "listening"),
      "db.close": (_context, self) => once(self.server.close(), "close"),
    });
    const [{ message, hint }] = problemsOf(await rejectionOf(container.reload(null, entriesAt(2))));
    expect([message, hint]).toEqual([
      expect.stringContaining("EADDRINUSE"),
      expect.stringContaining('"rolling: false"'),
    ]);
    await container.reload(null, entriesAt(2, NOT));
    await container.close(null);
  });
});

describe("a component that takes part in the switch", () => {
  async function withSwitchHooks(beforeSwitch) {
    const service = await running();
    const [old, told] = [service.get("db"), []];
    const note = (hook) => (context) => {
      const { rollout } = ContextResolver.getService(context);
      told.push([
        hook,
        rollout.hasSwitched,
        rollout.retires(old),
        rollout.next.getAll().filter((one) => rollout.adds(one)).length,
      ]);
      return hook === "before" ? beforeSwitch() : undefined;
    };
    const hooks = { beforeSwitch: note("before"), onSwitch: note("switch"), onSwitchCancelled: note("cancelled") };
    Object.assign(service.get("other"), hooks, { onPause: note("pause") });
    return { ...service, told };
  }

  test("is told which components come and go, and is not paused", async () => {
    const { container, told } = await withSwitchHooks(() => {});
    await container.reload(null, entriesAt(2));
    expect(told).toEqual([
      ["before", false, true, 2],
      ["switch", true, true, 2],
    ]);
  });

  test("can refuse it", async () => {
    const { container, told, get } = await withSwitchHooks(failWith("not now"));
    await expect(container.reload(null, entriesAt(2))).rejects.toThrow("not now");
    expect([told.map(([hook]) => hook), versionOf(get("db"))]).toEqual([["before", "cancelled"], "1"]);
  });
});
