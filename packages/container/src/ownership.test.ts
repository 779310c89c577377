import { setTimeout as sleep } from "node:timers/promises";
import { captureConsole } from "test-support/console";
import { temporaryFile, temporaryFolder } from "test-support/files";
import { containerOfProbes, descriptorOf, failWith, never, probe, rejectionOf, until } from "test-support/probes";
import {
  Container,
  ContainerConfig,
  ContainerConfigReader,
  Descriptor,
  ManagedReferences,
  MemoryLock,
  NullLock,
} from "./index";

const printed = captureConsole();
const db = (version) => probe("db", { version });
const names = (locators) => locators.map((locator) => locator.split(":")[3]).join();
const LOCK = Descriptor.fromString("*:lock:*:*:*");

async function running(entries, behaviour, Class = Container, options = {}) {
  const run = containerOfProbes(Class, entries, behaviour, options);
  await run.container.open(null);
  run.journal.length = 0;
  return run;
}

describe("what a component adds", () => {
  test.each(["a component", "outside code"])("a null lock that %s demanded gives way to a listed one", async (who) => {
    const run = await running([probe("a")]);
    const references = who === "a component" ? run.get("a").references : run.container._references;
    const standIn = references.getOneRequired(LOCK);
    expect(standIn).toBeInstanceOf(NullLock);
    await run.container.reload(null, [probe("a"), probe("b")]);
    expect(references.getOptional(LOCK)).toEqual([standIn]);
    await run.container.reload(null, [probe("a"), { descriptor: "pip-services:lock:memory:default:1.0" }]);
    expect(references.getOptional(LOCK)).toEqual([expect.any(MemoryLock)]);
  });

  test.each(["its argument", "_references"])(
    "the worker that a container puts through %s is there once",
    async (way) => {
      const workers = [];
      class Hooked extends Container {
        setReferences(given) {
          const references = way === "_references" ? this._references : given;
          const worker = { db: references.getOneRequired(descriptorOf("db")), opened: false };
          workers.push(
            Object.assign(worker, { open: () => (worker.opened = true), close: () => (worker.opened = false) }),
          );
          references.put("worker", worker);
        }
      }
      const run = await running([db(0)], {}, Hooked);
      for (let version = 1; version <= 100; version++) await run.container.reload(null, [db(version)]);
      expect(workers.filter(({ opened }) => opened).map((worker) => worker.db)).toEqual([run.get("db")]);
      expect(run.container._references.getOptional("worker")).toHaveLength(1);
    },
  );

  test.each(["setReferences", "open", "onReady"])("in %s, also after an await, goes when it goes", async (hook) => {
    const put = async (argument, a) => {
      await sleep(1);
      await (hook === "setReferences" ? argument : a.references).put("helper", run.createProbe("helper"));
    };
    const run = containerOfProbes(Container, [probe("a"), probe("b")], { [`a.${hook}`]: put });
    await run.container.open(null);
    const helper = run.container.get("helper");
    await run.container.reload(null, [probe("a"), db(1)]);
    expect([run.container.get("helper") === helper, helper.opened]).toEqual([true, true]);
    await run.container.reload(null, [db(1)]);
    expect([run.container._references.getOptional("helper"), helper.opened]).toEqual([[], false]);
  });

  test("starts again with it, even if it is the same instance", async () => {
    let helper;
    const behaviour = {
      "db.setReferences": (references) => void references.put("helper", (helper ??= run.createProbe("helper"))),
    };
    const run = containerOfProbes(Container, [db(1)], behaviour);
    await run.container.open(null);
    await run.container.reload(null, [db(2)]);
    expect([run.callsOf("close"), helper.opened]).toEqual([["db", "helper"], true]);
  });

  test("is refused once it has been replaced", async () => {
    const run = await running([db(1)]);
    const { references } = run.get("db");
    await run.container.reload(null, [db(2)]);
    references.put("late", run.createProbe("late"));
    await references.settled();
    expect([references.getOneOptional("late"), run.callsOf("open"), printed.err]).toEqual([
      null,
      ["db"],
      [expect.stringContaining('"late" was taken out, because "test:probe:default:db:1.0", which put it, is gone')],
    ]);
  });

  test("is there once after managed references are opened again", async () => {
    const references = ManagedReferences.fromTuples("a", { setReferences: (given) => given.put("helper", {}) });
    for (let count = 0; count < 3; count++) await references.open(null).then(() => references.close(null));
    expect(references.getOptional("helper")).toHaveLength(1);
  });

  test("can replace a listed component, through any number of reloads", async () => {
    class Hooked extends Container {
      setReferences(references) {
        references.remove(descriptorOf("db"));
        references.put(descriptorOf("db"), "fake");
      }
    }
    const run = await running([db(1), probe("a", { uses: "db" })], {}, Hooked);
    await run.container.reload(null, [db(1), probe("a", { uses: "db" }), probe("b")]);
    expect([run.container._references.getOptional(descriptorOf("db")), run.callsOf("open")]).toEqual([["fake"], ["b"]]);
  });
});

test("what outside code puts stays, wins over the config, and can be used by what a reload adds", async () => {
  const run = await running([db(1)]);
  const guest = run.createProbe("guest");
  await run.container._references.put(descriptorOf("db"), guest);
  await run.container.reload(null, [db(2), probe("api", { uses: "db" })]);
  expect([run.get("db"), run.get("api").uses, run.callsOf("close")]).toEqual([guest, [guest], ["db"]]);
});

describe("a look-up in open", () => {
  const lookUp = async (_context, api) => {
    await sleep(1);
    api.db = api.references.getOneRequired(descriptorOf("db"));
  };

  test("counts for a reload", async () => {
    const run = await running([db(1), probe("api")], { "api.open": lookUp });
    expect(names((await run.container.reload(null, [db(2), probe("api")])).replaced)).toBe("db,api");
    expect(run.get("api").db).toBe(run.get("db"));
  });

  test.each([false, true])("counts for the order of closing (parallel: %s)", async (parallel) => {
    const behaviour = { "api.open": lookUp, "api.close": () => sleep(5).then(() => run.journal.push("end.close")) };
    const run = await running([probe("api"), db(1)], behaviour, Container, { parallel });
    await run.container.close(null);
    expect(run.callsOf("close")).toEqual(["api", "end", "db"]);
  });

  test("cannot turn round a dependency that was linked", async () => {
    const run = await running([probe("db", { uses: "api" }), probe("api")], { "api.open": lookUp });
    await run.container.close(null);
    expect(run.callsOf("close")).toEqual(["db", "api"]);
  });

  test("is the last that counts", async () => {
    const run = await running([db(1), probe("api")], { "api.onReady": lookUp });
    expect(names((await run.container.reload(null, [db(2), probe("api")])).kept)).toBe("api");
  });
});

describe("a component with close and no open", () => {
  const SOCKET = { "socket.open": null };

  test.each(["configure", "setReferences", "open"])("is closed when another fails in %s", async (hook) => {
    const run = containerOfProbes(Container, [probe("a"), probe("socket")], {
      ...SOCKET,
      [`a.${hook}`]: failWith("no"),
    });
    await rejectionOf(run.container.open(null));
    expect(run.callsOf("close")).toEqual(["socket"]);
  });

  test("is closed when the reload that made it is refused, and not by a check", async () => {
    const run = await running([db(1)], { ...SOCKET, "a.setReferences": failWith("no") });
    await rejectionOf(run.container.reload(null, [db(1), probe("a"), probe("socket")]));
    expect(run.callsOf("close")).toEqual(["socket"]);
    const checked = containerOfProbes(Container, [probe("socket")], SOCKET);
    expect([await checked.container.check(), checked.callsOf("close")]).toEqual([[], []]);
  });

  test("is created anew when a reload is undone", async () => {
    const run = await running([probe("socket", { version: 1 }), probe("api", { uses: "socket" })], {
      ...SOCKET,
      "a.open": failWith("no"),
    });
    const [socket, api] = [run.get("socket"), run.get("api")];
    await rejectionOf(
      run.container.reload(null, [probe("socket", { version: 2 }), probe("api", { uses: "socket" }), probe("a")]),
    );
    expect([run.get("socket") === socket, run.get("api") === api, api.uses[0] === run.get("socket")]).toEqual([
      false,
      true,
      true,
    ]);
    expect(run.get("socket").config.get("version")).toBe("1");
  });

  test("is closed after a configure that outlives its time-out, not before", async () => {
    const configure = () => sleep(50).then(() => run.journal.push("socket.connected"));
    const run = containerOfProbes(
      Container,
      [probe("socket")],
      { ...SOCKET, "socket.configure": configure },
      { openTimeout: 5 },
    );
    await expect(run.container.open(null)).rejects.toMatchObject({ code: "CONFIGURE_TIMEOUT" });
    await until(() => run.journal.includes("socket.close"));
    expect(run.journal).toEqual(["socket.configure", "socket.connected", "socket.close"]);
  });

  test("that fails to close before it was linked adds a warning, not a second problem", async () => {
    const behaviour = { ...SOCKET, "a.setReferences": failWith("no"), "socket.close": failWith("no logger") };
    const error = await rejectionOf(
      containerOfProbes(Container, [probe("a"), probe("socket")], behaviour).container.open(null),
    );
    expect([error.problems.length, printed.err]).toEqual([1, [expect.stringMatching(/WARN.*no logger/)]]);
  });
});

describe("a remove", () => {
  test("starts the users again, on what is there now", async () => {
    const run = await running([db(1), probe("api", { uses: "db" }), probe("other")]);
    const { _references: references } = run.container;
    const [api, successor] = [run.get("api"), run.createProbe("successor")];
    references.remove(descriptorOf("db"));
    references.put(descriptorOf("db"), successor);
    await references.settled();
    expect([run.callsOf("close"), run.callsOf("onReady"), api.uses]).toEqual([
      ["api", "db"],
      ["successor", "api"],
      [successor],
    ]);
  });

  test("takes along a user that cannot do without, with a warning, until the next reload", async () => {
    const behaviour = { "api.setReferences": (references) => void references.getOneRequired("clock") };
    const run = containerOfProbes(Container, [probe("api")], behaviour);
    await run.container.add("clock", {}).open(null);
    const api = run.get("api");
    run.container._references.remove("clock");
    await run.container._references.settled();
    expect([api.opened, api.references.getOneOptional(api)]).toEqual([false, null]);
    expect(printed.err).toEqual([expect.stringMatching(/WARN.*api.* was taken out, because it needs "clock"/)]);
    await run.container.reload(null, [probe("api")]);
    expect(run.get("api").opened).toBe(true);
  });

  test("takes along what was created for it, unless another needs that", async () => {
    const run = await running([probe("a", { uses: "own,shared" }), probe("b", { uses: "shared" })]);
    for (const [name, closed] of [
      ["a", "a,own"],
      ["b", "a,own,b,shared"],
    ]) {
      run.container._references.remove(descriptorOf(name));
      await run.container._references.settled();
      expect(run.callsOf("close").join()).toBe(closed);
    }
  });

  test("does not start again the component that made it", async () => {
    const run = await running([db(1), probe("api", { uses: "db" })]);
    run.get("api").references.remove(descriptorOf("db"));
    await run.container._references.settled();
    expect(run.callsOf("close")).toEqual(["db"]);
  });
});

describe("a put", () => {
  test("while a reload is being refused gets ready", async () => {
    const run = await running([db(1)], { "a.setReferences": () => sleep(20).then(failWith("no")) });
    const refusal = rejectionOf(run.container.reload(null, [db(1), probe("a")]));
    await until(() => run.journal.includes("a.setReferences"));
    await Promise.all([run.container._references.put("guest", run.createProbe("guest")), refusal]);
    expect(run.callsOf("onReady")).toEqual(["guest"]);
  });

  test("that needs what a reload is closing opens on its successor, and does not hold up its caller", async () => {
    let put;
    const behaviour = {
      "guest.setReferences": (references, guest) => void (guest.db = references.getOneRequired(descriptorOf("db"))),
      "db.close": () => (put ??= sleep(1).then(() => run.container._references.put("guest", run.createProbe("guest")))),
    };
    const run = await running([db(1)], behaviour);
    await run.container.reload(null, [db(2)]);
    await run.container._references.settled();
    expect([run.callsOf("open"), run.container.get("guest").db]).toEqual([["db", "guest"], run.get("db")]);
  });

  test("does not open on what a reload is about to close", async () => {
    const behaviour = {
      "guest.setReferences": (references) => void references.getOneRequired(descriptorOf("db")),
      "api.onDrain": () => sleep(20),
    };
    const run = await running([db(1), probe("api", { uses: "db" })], behaviour);
    const reload = run.container.reload(null, [db(2)]);
    await until(() => run.journal.includes("api.onDrain"));
    await Promise.all([run.container._references.put("guest", run.createProbe("guest")), reload]);
    await run.container._references.settled();
    expect(run.callsOf("open")).toEqual(["db", "guest"]);
  });

  test("that fails beside a reload does not refuse it", async () => {
    const run = await running([db(1)], { "db.close": () => sleep(20), "guest.open": failWith("no") });
    const reload = run.container.reload(null, [db(2)]);
    await until(() => run.journal.includes("db.close"));
    await expect(run.container._references.put("guest", run.createProbe("guest"))).rejects.toThrow("no");
    expect(names((await reload).replaced)).toBe("db");
  });

  test("from an open may wait for a component that uses the opening one", async () => {
    const run = await running([], {
      "a.open": (_, a) => a.references.put("b", run.createProbe("b")),
      "b.setReferences": (references) => void references.getOneRequired("a"),
    });
    await run.container._references.put("a", run.createProbe("a"));
    await run.container._references.settled();
    expect(run.callsOf("open").concat(run.callsOf("onReady"))).toEqual(["a", "b", "a", "b"]);
  });
});

test("a config that is edited in place is reloaded, and an undo goes back to what it was", async () => {
  const config = ContainerConfig.fromValue([db(1)]);
  const run = await running([probe("a")], {
    "db.open": (_, one) => one.config.get("version") === "3" && failWith("no")(),
  });
  await run.container.reload(null, config);
  config[0].config.put("version", 2);
  expect(names((await run.container.reload(null, config)).replaced)).toBe("db");
  config[0].config.put("version", 3);
  await rejectionOf(run.container.reload(null, config));
  expect(run.get("db").config.get("version")).toBe("2");
});

describe("a component that stays", () => {
  async function gated(entries, behaviour = {}) {
    const run = containerOfProbes(Container, entries, behaviour);
    const gateOf = (name) => ({
      onPause: () => run.journal.push(`${name}.pause`),
      onResume: () => (run.journal.push(`${name}.resume`), behaviour[`${name}.resume`]?.()),
    });
    await run.container
      .add(descriptorOf("gate"), gateOf("gate"))
      .add(descriptorOf("other"), gateOf("other"))
      .open(null);
    return run;
  }
  const api = probe("api", { uses: "gate" });

  test.each([
    ["comes", [db(1)], [db(1), api]],
    ["goes", [db(1), api], [db(1)]],
  ])("is paused while a user %s", async (_name, before, after) => {
    const run = await gated(before);
    await run.container.reload(null, after);
    expect([run.callsOf("pause"), run.callsOf("resume")]).toEqual([["gate"], ["gate"]]);
  });

  test("is paused again for the undo, if another fails to resume", async () => {
    let resumes = 0;
    const run = await gated([db(1)], {
      "gate.resume": () => ++resumes === 2 && failWith("no")(),
      "other.resume": () => ++resumes === 2 && failWith("no")(),
    });
    await rejectionOf(run.container.reload(null, [probe("api", { uses: "gate,other" })]));
    expect(
      run.journal
        .filter((call) => /pause|resume|api.close/.test(call))
        .map((call) => call.split(".")[1])
        .join(),
    ).toBe("pause,pause,resume,resume,pause,close,resume,resume");
  });

  test("is named by its new line", async () => {
    const run = await running([probe("a")]);
    const path = temporaryFile("config.yml", `# one\n# two\n- descriptor: ${descriptorOf("a")}`);
    await run.container.reload(null, ContainerConfigReader.readFromFile(null, path));
    expect(JSON.parse(await run.container.graph("json")).components).toMatchObject([{ line: 3 }]);
  });

  test("is replaced once another factory would create it", async () => {
    const folder = temporaryFolder({
      "maker.js": `exports.Maker = class { configure(config) { this.n = config.get("n"); } canCreate(d) { return d.getType?.() === "made" ? d : null; } create() { return { n: this.n }; } };`,
    });
    const entries = (n) => [{ type: `Maker,${folder}/maker.js`, n }, { descriptor: "a:made:b:c:1" }];
    const run = await running(entries(1));
    await run.container.reload(null, entries(2));
    expect(run.container.get("a:made:*:*:*").n).toBe("2");
  });
});

test("a reload that adds what a kept component would find creates the changed ones only once", async () => {
  const entries = (version) => [probe("api", { uses: "repo", version }), probe("repo", { may_use: "cache" })];
  const run = await running(entries(1));
  await run.container.reload(null, [...entries(2), probe("cache")]);
  expect([run.callsOf("configure").sort(), run.callsOf("setReferences").sort()]).toEqual(
    Array(2).fill(["api", "cache", "repo"]),
  );
});

test("an undo keeps nothing that the failed reload made", async () => {
  const behaviour = {
    "api.open": (_, api) => api.references.put("helper", {}).then(() => opens++ === 1 && failWith("no")()),
  };
  let opens = 0;
  const run = await running([probe("api")], behaviour);
  run.container._references.remove(descriptorOf("api"));
  await run.container._references.settled();
  await rejectionOf(run.container.reload(null, [probe("api")]));
  expect(run.container._references.getOptional("helper")).toHaveLength(1);
});

test("a schema that never answers is named by the open time-out", async () => {
  class Checked {
    static configSchema = { "~standard": { validate: never } };
  }
  const run = containerOfProbes(Container, [{ descriptor: "a:b:c:d:1" }], {}, { openTimeout: 10 });
  run.container.addFactory({ canCreate: (locator) => locator, create: () => new Checked() });
  await expect(run.container.open(null)).rejects.toThrow(/"a:b:c:d:1" did not configure within 10 ms\n.*configSchema/);
});

test("a component's references pass for the managed ones, a subclass's members included", async () => {
  class Counting extends ManagedReferences {
    #count = 0;
    label = "mine";
    next = () => ++this.#count;
  }
  let given;
  const references = new Counting(["a", { setReferences: (view) => (given = view) }]);
  await references.open(null);
  given.label = "changed";
  expect([given instanceof Counting, given.constructor, given.next(), given.isOpen(), references.label]).toEqual([
    true,
    Counting,
    1,
    true,
    "changed",
  ]);
});
