import { captureConsole } from "test-support/console";
import { temporaryFile } from "test-support/files";
import { containerOfProbes, descriptorOf, failWith, never, probe, rejectionOf } from "test-support/probes";
import {
  ConfigException,
  ConfigParams,
  Container,
  ContainerConfig,
  ContainerReferences,
  Context,
  Factory,
} from "./index";

const printed = captureConsole();
beforeEach(() => jest.useFakeTimers({ doNotFake: ["nextTick", "queueMicrotask"] }));
afterEach(() => jest.useRealTimers());

/** Lets all the time pass that the work needs. */
async function finished(work) {
  const outcome = Promise.resolve(work);
  outcome.catch(() => {});
  await jest.runAllTimersAsync();
  return outcome;
}

function failing(times, error = new Error("refused")) {
  return () => {
    if (times-- > 0) throw error;
  };
}

function serviceOf(lifecycle, behaviour = {}, options = {}) {
  const contexts = [];
  const entries = [probe("other"), probe("db", { lifecycle }), probe("api", { uses: "db" })];
  const open = (context, db) => (contexts.push(context), behaviour["db.open"]?.(context, db));
  const service = containerOfProbes(Container, entries, { ...behaviour, "db.open": open }, options);
  const events = [];
  service.container.subscribe((event) => /retry|fail|restart|stop/.test(event.phase) && events.push(event));
  return { ...service, entries, contexts, events, phases: () => events.map(({ phase }) => phase).join() };
}

describe("retry_for", () => {
  test("opens again until it works, waits longer each time, and tells of each attempt", async () => {
    const { container, callsOf, events, contexts } = serviceOf({ retry_for: "2m" }, { "db.open": failing(8) });
    await finished(container.open());
    expect(callsOf("open")).toEqual(["other", ...Array(9).fill("db"), "api"]);
    [100, 200, 400, 800, 1600, 3200, 5000, 5000].forEach((most, index) => {
      expect(events[index]).toMatchObject({ phase: "retry", error: new Error("refused") });
      expect(events[index].wait).toBeGreaterThanOrEqual(most / 2);
      expect(events[index].wait).toBeLessThanOrEqual(most);
    });
    expect(printed.err[1]).toContain(
      `failed to open: refused; that was attempt 2, and the next is in ${events[1].wait} ms`,
    );
    expect(contexts.map(({ signal }) => signal.aborted)).toEqual([...Array(8).fill(true), false]);
  });

  test("gives up when the time is over, and rolls back", async () => {
    const { container, callsOf } = serviceOf({ retry_for: "10s" }, { "db.open": failWith("refused") });
    const began = Date.now();
    const error = await finished(rejectionOf(container.open()));
    expect(error.message).toMatch(/failed to open: refused\n.*That was the last of \d+ attempts/);
    expect([Date.now() - began, callsOf("close")]).toEqual([10_000, ["other"]]);
  });

  test.each([
    ["a refused setting", () => Promise.reject(new ConfigException(null, "NO_HOST", "set a host"))],
    ["a missing component", (_context, db) => db.references.getOneRequired("absent")],
  ])("does not retry %s", async (_name, open) => {
    const { container, contexts } = serviceOf({ retry_for: "2m" }, { "db.open": open });
    await finished(rejectionOf(container.open()));
    expect(contexts).toHaveLength(1);
  });

  test("is cut short by a stop", async () => {
    const { container, callsOf } = serviceOf({ retry_for: "1d" }, { "db.open": failWith("refused") });
    const opening = rejectionOf(container.open());
    await jest.advanceTimersByTimeAsync(20_000);
    await container.close();
    expect([(await opening).code, callsOf("close"), jest.getTimerCount()]).toEqual(["START_CANCELLED", ["other"], 0]);
  });

  test("never opens a component twice at once, and closes it first if it opened too late", async () => {
    const slow = [new Promise((resolve) => setTimeout(resolve, 3000))];
    const { container, journal } = serviceOf({ retry_for: "1m", open_timeout: "1s" }, { "db.open": () => slow.pop() });
    await finished(container.open());
    expect(journal.filter((call) => /^db.(open|close)/.test(call))).toEqual(["db.open", "db.close", "db.open"]);

    const hung = serviceOf({ retry_for: "1m", open_timeout: "1s" }, { "db.open": never });
    expect([(await finished(rejectionOf(hung.container.open()))).code, hung.contexts.length]).toEqual([
      "OPEN_TIMEOUT",
      1,
    ]);
  });

  test("creates a provider's object again, and closes the one that came too late", async () => {
    const [closed, factory] = [[], new Factory()];
    const attempts = [() => new Promise((resolve) => setTimeout(resolve, 1500, { id: "late" })), failWith("refused")];
    factory.provide(descriptorOf("pool"), {
      create: () => attempts.shift()?.() ?? new Promise((resolve) => setTimeout(resolve, 900, { id: "good" })),
      close: ({ id }) => closed.push(id),
    });
    const container = new Container().addEntry(descriptorOf("pool"), {
      lifecycle: { retry_for: "1m", open_timeout: "1s" },
    });
    container.addFactory(factory);
    await finished(container.open());
    expect([container.get(descriptorOf("pool")), closed]).toEqual([{ id: "good" }, ["late"]]);
    await container.close();
    expect(closed).toEqual(["late", "good"]);
  });

  test("calls a constructor again in a start, but not in a check", async () => {
    const [attempt, factory] = [jest.fn(failing(3)), new Factory()];
    factory.register(descriptorOf("db"), () => (attempt(), {}));
    const container = new Container().addEntry(descriptorOf("db"), { lifecycle: { retry_for: "1m" } });
    container.addFactory(factory);
    expect(await container.check()).toMatchObject([{ code: "CANNOT_CREATE" }]);
    await finished(container.open());
    expect(attempt).toHaveBeenCalledTimes(4);
  });

  test("takes no notice of a fail that comes with a failed attempt", async () => {
    const refusal = failing(1);
    const open = (context) => {
      try {
        refusal();
      } catch (error) {
        context.fail(error);
        throw error;
      }
    };
    const { container, phases } = serviceOf({ retry_for: "1m" }, { "db.open": open });
    await finished(container.open());
    expect([container.isOpen(), phases()]).toEqual([true, "retry"]);
  });

  test("takes no notice of a fail from a failed attempt, even after a later one has succeeded", async () => {
    const { container, contexts, phases } = serviceOf({ retry_for: "1m" }, { "db.open": failing(1) });
    await finished(container.open());
    await finished(contexts[0].fail(new Error("the first socket has given up")));
    expect([container.isOpen(), phases()]).toEqual([true, "retry"]);
    await finished(contexts[1].fail(new Error("lost")));
    expect(container.isOpen()).toBe(false);
  });

  test("does not load a module again that has failed to load", async () => {
    const type = `Db,${temporaryFile("db.js", 'throw new Error("a typo");')}`;
    const container = new Container();
    container.configure(ConfigParams.fromValue([{ type, lifecycle: { retry_for: "1m" } }]));
    expect((await finished(rejectionOf(container.open()))).message).toContain("a typo");
    expect(printed.err.join()).not.toContain("that was attempt");
  });
});

describe("context.fail", () => {
  test("stops the service by default, in order, and says why with the secrets masked", async () => {
    const { container, contexts, callsOf, phases } = serviceOf({});
    await container.open();
    await finished(contexts[0].fail(new Error("lost postgres://u:hunter2@db")));
    expect([container.isOpen(), callsOf("close"), phases()]).toEqual([false, ["api", "db", "other"], "fail,stop"]);
    expect(printed.err.join()).toContain('Stopping: "test:probe:default:db:1.0" broke: lost postgres://u:***@db');
  });

  test("with restart, replaces the component and its users, and ignores the old one from then on", async () => {
    const { container, contexts, get, phases } = serviceOf({ on_failure: "restart" });
    await container.open();
    const [other, db, api] = ["other", "db", "api"].map(get);
    const { fail } = contexts[0];
    await finished([fail(new Error("lost")), fail(new Error("lost again"))]);
    expect([get("other") === other, get("db") === db, get("api") === api]).toEqual([true, false, false]);
    expect([db.opened, api.opened, get("api").opened, get("api").uses]).toEqual([false, false, true, [get("db")]]);
    await finished(fail(new Error("an echo")));
    expect(phases()).toBe("fail,restart");
    expect(printed.err).toEqual([expect.stringContaining("broke: lost; restarting it")]);
  });

  test("stops after max_restarts within a minute, and not if they are further apart", async () => {
    const { container, contexts } = serviceOf({ on_failure: "restart", max_restarts: 2 });
    await container.open();
    for (const pause of [31_000, 31_000, 31_000, 1000, 1000]) {
      expect(container.isOpen()).toBe(true);
      contexts.at(-1).fail(new Error("lost"));
      await jest.advanceTimersByTimeAsync(pause);
    }
    expect([container.isOpen(), contexts.length]).toEqual([false, 5]);
    expect(printed.err.at(-1)).toContain("has had the 2 restarts that lifecycle.max_restarts allows");
  });

  test("follows a restart that fails with another, and counts those however slow they are", async () => {
    let open = () => {};
    const { container, contexts, events, get } = serviceOf({ on_failure: "restart" }, { "db.open": () => open() });
    await container.open();
    open = failing(2);
    await finished(contexts[0].fail(new Error("lost")));
    expect(events.map(({ phase, error }) => `${phase} ${error !== null}`).join()).toBe(
      "fail true,restart true,restart true,restart false",
    );
    expect(get("api").uses[0].opened).toBe(true);

    await jest.advanceTimersByTimeAsync(60_000);
    open = never;
    await finished(contexts.at(-1).fail(new Error("lost")));
    expect([container.isOpen(), contexts.length]).toEqual([false, 4 + 5]);
  });

  test("stops at once if a restart meets a mistake in the config", async () => {
    let open = () => {};
    const { container, contexts } = serviceOf({ on_failure: "restart" }, { "db.open": () => open() });
    await container.open();
    open = failing(1, new ConfigException(null, "NO_HOST", "set a host"));
    await finished(contexts[0].fail(new Error("lost")));
    expect([container.isOpen(), contexts.length]).toEqual([false, 2]);
  });

  test("lets the event loop run between the restarts of one that breaks at once", async () => {
    const open = (context) => process.nextTick(context.fail, new Error("lost"));
    const { container, contexts } = serviceOf({ on_failure: "restart", max_restarts: 100 }, { "db.open": open });
    jest.useRealTimers();
    await container.open();
    await new Promise(setImmediate);
    const opened = contexts.length;
    await container.close();
    expect(opened).toBeLessThan(5);
  });

  test("takes no notice of a fail from a close, after an undo has opened the object again", async () => {
    const behaviour = {
      "db.open": (_context, db) => db.config.get("version") === "bad" && Promise.reject(new Error("refused")),
      "db.close": (context) => context.fail(new Error("closed")),
    };
    const { container, entries, phases } = serviceOf({}, behaviour);
    await container.open();
    await finished(rejectionOf(container.reload(null, entries.with(1, probe("db", { version: "bad" })))));
    expect([container.isOpen(), phases()]).toEqual([true, ""]);
  });

  describe("during the restart of another", () => {
    /** The queue breaks first, and cannot open on a link that has broken. */
    async function restartingQueue(ofQueue, ofLink) {
      const contexts = {};
      const keep = (context, { name }) => void (contexts[name] = context);
      const openQueue = (context, queue) =>
        queue.uses[0].isLost ? Promise.reject(new Error("no link")) : keep(context, queue);
      const entries = [
        probe("link", { lifecycle: ofLink }),
        probe("queue", { uses: "link", lifecycle: { on_failure: "restart", ...ofQueue } }),
        probe("other", { lifecycle: { on_failure: "restart" } }),
      ];
      const behaviour = { "link.open": keep, "other.open": keep, "queue.open": openQueue };
      const service = containerOfProbes(Container, entries, behaviour);
      await service.container.open();
      service.get("link").isLost = true;
      contexts.queue.fail(new Error("the queue is lost"));
      await jest.advanceTimersByTimeAsync(20);
      return { ...service, contexts };
    }

    test.each([
      ["retries its open", { retry_for: "1h", max_restarts: 1 }],
      ["waits for its next attempt", { max_restarts: 2 }],
    ])("one that it needs joins a restart that %s, at no cost to the first", async (_name, ofQueue) => {
      const { container, contexts, get } = await restartingQueue(ofQueue, { on_failure: "restart" });
      contexts.link.fail(new Error("the link is lost"));
      await jest.advanceTimersByTimeAsync(1);
      expect([get("queue").opened, get("queue").uses, get("link").isLost]).toEqual([true, [get("link")], undefined]);
      await finished();
      expect(container.isOpen()).toBe(true);
      expect(printed.err.join()).toContain("broke: the link is lost; restarting it");
    });

    test.each([
      ["is to stop the service", {}],
      ["has no restarts left", { on_failure: "restart", max_restarts: 0 }],
    ])("one that %s does so at once, and says why", async (_name, ofLink) => {
      const { container, contexts } = await restartingQueue({ retry_for: "1h" }, ofLink);
      contexts.link.fail(new Error("the link is lost"));
      await jest.advanceTimersByTimeAsync(1);
      expect(container.isOpen()).toBe(false);
      expect(printed.err.join()).toMatch(/Stopping: \S+ broke: the link is lost/);
    });

    test.each([
      ["queue.open", "pause,close,close,resume"],
      ["gate.onResume", "pause,close,resume,pause,close,resume"],
    ])("one that joins in %s closes nothing behind a gate that has resumed", async (moment, expected) => {
      const [calls, fails, lifecycle] = [[], {}, { on_failure: "restart" }];
      const keep = ({ fail }, { name }) => void (fails[name] ??= fail);
      const breakLinkIn = (call) => void (call === moment && calls.length > 0 && fails.link(new Error("lost")));
      const gate = {
        onPause: () => void calls.push("pause"),
        onResume: () => (calls.push("resume"), breakLinkIn("gate.onResume")),
      };
      const entries = [probe("gate"), probe("link", { lifecycle }), probe("queue", { uses: "gate,link", lifecycle })];
      const { container } = containerOfProbes(Container, entries, {
        "gate.configure": (_config, component) => void Object.assign(component, gate),
        "link.open": keep,
        "queue.open": (context, queue) => (keep(context, queue), breakLinkIn("queue.open")),
        "queue.close": () => void calls.push("close"),
      });
      await container.open();
      await finished(fails.queue(new Error("lost")));
      expect(calls.join()).toBe(expected);
    });

    test("one that it does not need waits for its own turn", async () => {
      const { contexts, get, callsOf } = await restartingQueue({ retry_for: "1h" }, {});
      const other = get("other");
      contexts.other.fail(new Error("lost"));
      await jest.advanceTimersByTimeAsync(1000);
      expect(other.opened).toBe(true);
      get("link").isLost = false;
      await finished();
      expect([callsOf("close"), get("other").opened]).toEqual([["queue", "other"], true]);
    });
  });

  test("fails a start that is under way, at once", async () => {
    const wait = ({ signal }) =>
      new Promise((_resolve, reject) => signal.addEventListener("abort", () => reject(signal.reason)));
    const { container, contexts, callsOf } = serviceOf({}, { "api.open": wait });
    const opening = rejectionOf(container.open());
    await jest.advanceTimersByTimeAsync(10);
    contexts[0].fail(new Error("lost"));
    expect([(await opening).message, callsOf("close")]).toEqual([
      expect.stringContaining("broke: lost"),
      ["db", "other"],
    ]);
  });

  test("refuses the reload that brought the component, and is harmless from one that the reload replaces", async () => {
    const breakIfNew = (context, db) => db.config.get("version") === "bad" && context.fail(new Error("lost"));
    const breakOld = () => contexts.at(-1).fail(new Error("closed by the server"));
    const { container, contexts, entries, get } = serviceOf({}, { "db.open": breakIfNew, "api.onDrain": breakOld });
    await container.open();
    const reload = (version) => container.reload(null, entries.with(1, probe("db", { version })));
    expect((await finished(rejectionOf(reload("bad")))).message).toContain("broke: lost");
    await finished(reload("good"));
    expect([container.isOpen(), get("db").config.get("version")]).toEqual([true, "good"]);
  });

  test("closes references that are used alone, which refuse restart", async () => {
    const { createProbe, contexts } = serviceOf({});
    const [references, factory] = [new ContainerReferences(), new Factory()];
    factory.register(descriptorOf("db"), () => createProbe("db"));
    references.put("factory", factory);
    const putDb = (lifecycle) => references.putFromConfig(ContainerConfig.fromValue([probe("db", { lifecycle })]));
    putDb({});
    await references.open(null);
    await finished(contexts[0].fail(new Error("lost")));
    expect([references.isOpen(), printed.err]).toEqual([false, [expect.stringContaining("broke: lost")]]);
    expect(() => putDb({ on_failure: "restart" })).toThrow("only an entry of a container's own config");
  });

  test("throws where there is no container to tell", () => {
    expect(() => Context.fromTraceId("a").fail(new Error("lost"))).toThrow("lost");
  });
});

test.each([
  ["retry_for", "forever"],
  ["on_failure", "ignore"],
  ["max_restarts", "-1"],
])("lifecycle.%s: %s is refused", async (key, value) => {
  const problems = await serviceOf({ [key]: value }).container.check();
  expect(problems).toMatchObject([{ code: "BAD_SETTING", key: `lifecycle.${key}` }]);
});

describe("restarts are counted for each entry", () => {
  function workers(count, lifecycle) {
    const running = [];
    class Worker {
      open = (context) => void (running[this.index] = context);
      configure = (config) => void (this.index = config.getAsInteger("index"));
    }
    const entries = Array.from({ length: count }, (_, index) => ({ type: "Worker,workers", index, lifecycle }));
    const container = new Container("test", null, { modules: { workers: { Worker } } });
    container.configure(ConfigParams.fromValue(entries));
    const restarts = [];
    container.subscribe((event) => event.phase === "restart" && restarts.push(event));
    const breakOne = (index) => (running[index].fail(new Error("broke")), jest.advanceTimersByTimeAsync(10));
    return { container, entries, restarts, breakOne };
  }

  test("though several have one type", async () => {
    const { container, restarts, breakOne } = workers(6, { on_failure: "restart" });
    await container.open();
    for (let index = 0; index < 6; index++) await breakOne(index);
    expect([restarts.length, container.isOpen()]).toEqual([6, true]);
  });

  test("though its twin has been removed", async () => {
    const contexts = [];
    const twin = probe("db", { lifecycle: { on_failure: "restart", max_restarts: 2 } });
    const { container, callsOf } = containerOfProbes(Container, [twin, twin], {
      "db.open": (one) => void contexts.push(one),
    });
    await container.open();
    await finished(container._references.remove(container._references.getOptional(descriptorOf("db")).at(-1)));
    for (let count = 0; count < 3; count++) {
      contexts.at(-1).fail(new Error("broke"));
      await jest.advanceTimersByTimeAsync(10);
    }
    expect([callsOf("open").length, container.isOpen()]).toEqual([4, false]);
  });

  test("through a reload that changes it", async () => {
    const { container, entries, breakOne } = workers(2, { on_failure: "restart", max_restarts: 1 });
    await container.open();
    await breakOne(1);
    await container.reload(null, [entries[0], { ...entries[1], size: 2 }]);
    await breakOne(0);
    expect(container.isOpen()).toBe(true);
    await breakOne(1);
    expect(container.isOpen()).toBe(false);
  });
});

describe("what has been removed", () => {
  async function withMailer(more = [], behaviour = {}, prepare = () => {}) {
    const contexts = [];
    const entries = [probe("db", { lifecycle: { on_failure: "restart" } }), ...more];
    const service = containerOfProbes(Container, entries, {
      ...behaviour,
      "db.open": (one) => void contexts.push(one),
      // A required look-up of the mailer would have another created on demand.
      "news.setReferences": (given) => given.getOneOptional(descriptorOf("mailer")) ?? given.getOneRequired("mail"),
    });
    prepare(service);
    await service.container.open();
    service.journal.length = 0;
    const references = service.container._references;
    return {
      ...service,
      entries,
      removeMailer: () => references.remove(descriptorOf("mailer")),
      breakDatabase: () => contexts.at(-1).fail(new Error("connection lost")),
      stored: () => references.getOptional(descriptorOf("*")).map(({ name }) => name),
    };
  }
  const inCode = (method) => (service) =>
    service.container[method](descriptorOf("mailer"), service.createProbe("mailer"));

  test.each([
    ["an entry", [probe("mailer")], undefined],
    ["an entry, with the one that required it", [probe("mailer"), probe("news")], undefined],
    ["an instance from code", [], inCode("add")],
    ["an override, and the entry that it stood for", [probe("mailer")], inCode("override")],
  ])("stays away through restarts: %s", async (_what, more, prepare) => {
    const service = await withMailer(more, {}, prepare);
    await finished(service.removeMailer());
    await finished(service.breakDatabase());
    await finished(service.breakDatabase());
    expect([service.callsOf("open"), service.stored()]).toEqual([["db", "db"], ["db"]]);
  });

  test.each([
    ["just before", (service) => (service.breakDatabase(), service.removeMailer())],
    ["during", (service) => (service.breakDatabase(), setTimeout(service.removeMailer, 5))],
  ])("goes, with the one that required it, if it is removed %s a restart", async (_when, act) => {
    const slowly = () => new Promise((resolve) => setTimeout(resolve, 10));
    const more = [probe("mailer"), probe("news", { uses: "db" })];
    const service = await withMailer(more, { "db.close": slowly });
    await finished(act(service));
    expect([service.container.isOpen(), service.stored()]).toEqual([true, ["db"]]);
    expect(service.journal.filter((call) => /^mailer\.(open|close)/.test(call))).toEqual(["mailer.close"]);
  });

  test("stays away through a reload that is refused, and comes back with one that succeeds", async () => {
    const service = await withMailer([probe("mailer")], { "faulty.configure": failWith("no") });
    await finished(service.removeMailer());
    await finished(rejectionOf(service.container.reload(null, [...service.entries, probe("faulty")])));
    expect(service.stored()).toEqual(["db"]);
    await finished(service.container.reload(null, service.entries));
    await finished(service.breakDatabase());
    expect(service.stored()).toEqual(["mailer", "db"]);
  });

  test("stays away if a component had put it, and that component goes on running", async () => {
    const putMailer = (references) => void references.put(descriptorOf("mailer"), { name: "mailer" });
    const service = await withMailer([probe("owner")], { "owner.setReferences": putMailer });
    await finished(service.removeMailer());
    await finished(service.breakDatabase());
    expect([service.callsOf("open"), service.stored()]).toEqual([["db"], ["owner", "db"]]);
  });

  test("comes back, with a warning, if a restart cannot do without it", async () => {
    const once = (references) => (references.getOneRequired("key"), setTimeout(() => references.remove("key")));
    const service = await withMailer([], { "db.setReferences": once }, ({ container }) => container.add("key", {}));
    await finished();
    await finished(service.breakDatabase());
    expect([service.container.isOpen(), service.callsOf("open")]).toEqual([true, ["db"]]);
    expect(printed.err.at(-1)).toContain("The restart brings back what had been removed");
  });

  test("while linking is there for the next linking to remove", async () => {
    const taken = [];
    const takeMailer = (references) => void taken.push(references.remove(descriptorOf("mailer"))?.name);
    const service = await withMailer([probe("mailer")], { "db.setReferences": takeMailer });
    await finished(service.breakDatabase());
    expect([taken, service.stored()]).toEqual([["mailer", "mailer"], ["db"]]);
  });
});

describe("a named open that ignores its signal, times out and then succeeds", () => {
  function slowPool(lifecycle, durations) {
    const pool = { holds: 0, closes: 0 };
    const calls = {
      open: () => new Promise((resolve) => setTimeout(resolve, durations.shift())).then(() => pool.holds++),
      close: () => Object.assign(pool, { holds: 0, closes: pool.closes + 1 }),
    };
    const factory = new Factory();
    factory.provide(descriptorOf("pool"), { create: () => pool, ...calls });
    const container = new Container("test", null, { openTimeout: 100 });
    container.addFactory(factory);
    if (lifecycle) container.addEntry(descriptorOf("pool"), { lifecycle });
    else container.add(descriptorOf("pool"), pool, calls);
    return { container, pool };
  }

  test.each([
    ["within a second", {}, [500], 1],
    ["later than that", {}, [5000], 2],
    ["of an instance from code", null, [5000], 2],
    ["before a retry that fails too", { retry_for: 150 }, [5000, 200], 2],
  ])("%s has what it acquired released", async (_which, lifecycle, durations, closes) => {
    const { container, pool } = slowPool(lifecycle, durations);
    await finished(rejectionOf(container.open()));
    expect(pool).toEqual({ holds: 0, closes });
  });

  test("leaves an instance open that a later start has opened", async () => {
    const { container, pool } = slowPool(null, [5000, 10]);
    await finished(rejectionOf(container.open()).then(() => container.open()));
    expect([container.isOpen(), pool]).toEqual([true, { holds: 2, closes: 1 }]);
  });

  test("holds the rollback up for a second at most", async () => {
    const { container } = slowPool({}, [60_000]);
    const began = Date.now();
    expect(await finished(rejectionOf(container.open()).then(() => Date.now() - began))).toBe(1100);
  });

  test("before a retry that succeeds leaves the object in use", async () => {
    const { container, pool } = slowPool({ retry_for: "1s" }, [500, 10]);
    await finished(container.open());
    expect(pool).toEqual({ holds: 2, closes: 0 });
    await finished(container.close());
    expect(pool).toEqual({ holds: 0, closes: 1 });
  });
});

test("a fail from a create that failed is ignored, though a later attempt succeeds", async () => {
  const contexts = [];
  const refuseOnce = failing(1);
  const factory = new Factory();
  factory.provide(descriptorOf("db"), { create: (_needs, context) => (contexts.push(context), refuseOnce(), {}) });
  const container = new Container().addEntry(descriptorOf("db"), { lifecycle: { retry_for: "1s" } });
  container.addFactory(factory);
  await finished(container.open());
  await finished(contexts[0].fail(new Error("the abandoned connection has closed")));
  expect(container.isOpen()).toBe(true);
  await finished(contexts[1].fail(new Error("the connection has closed")));
  expect(container.isOpen()).toBe(false);
});
