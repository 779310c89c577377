import { once } from "node:events";
import { createServer } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { captureConsole } from "test-support/console";
import { containerOfProbes, descriptorOf, failWith, probe, rejectionOf } from "test-support/probes";
import { freePort } from "test-support/processes";
import * as mortise from "../index";

const {
  BuildReferencesDecorator,
  Container,
  LinkReferencesDecorator,
  ManagedReferences,
  References,
  RunReferencesDecorator,
} = mortise;
captureConsole();

const probes = (behaviour = {}, entries = [], Class = Container) => containerOfProbes(Class, entries, behaviour);

describe("a remove", () => {
  test("and a put while linking move a component, which then runs as usual", async () => {
    class Wrapping extends Container {
      setReferences = (references) => references.put("inner", references.remove(descriptorOf("db")));
    }
    const run = probes({}, [probe("db")], Wrapping);
    await run.container.open(null);
    await run.container.reload(null, [probe("db")]);
    expect([run.journal.join(), run.container.get("inner").name]).toEqual([
      "db.configure,db.setReferences,db.open,db.onReady",
      "db",
    ]);
  });

  test("and a put in one tick hand a port over", async () => {
    const port = await freePort();
    const listener = (server = createServer()) => ({
      server,
      open: () => once(server.listen(port, "127.0.0.1"), "listening"),
      close: () => sleep(10).then(() => once(server.close(), "close")),
    });
    const references = ManagedReferences.fromTuples("server", listener());
    await references.open(null);
    references.remove("server");
    await references.put("server", listener());
    expect(references.getOneRequired("server").server.listening).toBe(true);
    await references.close(null);
  });

  test("leaves running a user that only may use what is taken along", async () => {
    const run = probes({ "cache.setReferences": (given) => void given.getOneRequired("redis") }, [
      probe("cache"),
      probe("api", { may_use: "cache" }),
      probe("http", { uses: "api" }),
    ]);
    await run.container.add("redis", {}).open(null);
    run.container._references.remove("redis");
    await run.container._references.settled();
    expect([run.get("api").uses, run.get("http").opened]).toEqual([[], true]);
  });

  test.each(["open", "close"])("can be awaited in %s", async (hook) => {
    const removeAndWait = async (_, { references }) => {
      references.remove(descriptorOf("db"));
      await references.settled();
      run.journal.push("settled.close");
    };
    const run = probes({ [`a.${hook}`]: removeAndWait }, [probe("db"), probe("a")]);
    await run.container.open(null);
    await run.container.close(null);
    expect(run.callsOf("close").filter((name) => name !== "a")).toEqual(["db", "settled"]);
  });

  test("during a start lets no user open on a component that has not", async () => {
    const seen = [];
    const behaviour = {
      "first.open": () => sleep(1).then(() => run.container._references.remove(descriptorOf("db"))),
      "api.open": (_, { uses }) => void seen.push(uses.map(({ opened }) => opened)),
    };
    const run = probes(behaviour, [probe("first"), probe("db"), probe("api", { may_use: "db" })]);
    await run.container.open(null);
    await run.container._references.settled();
    expect(seen).toEqual([[true], []]);
  });
});

test("a second locator for an entry's component does not keep it open beside its successor", async () => {
  const run = probes({}, [probe("db", { version: 1 })]);
  await run.container.open(null);
  const old = run.get("db");
  await run.container._references.put("alias", old);
  await run.container.reload(null, [probe("db", { version: 2 })]);
  expect([old.opened, run.container._references.getOneOptional("alias")]).toEqual([false, null]);
});

test("what is created on demand during a stop is linked, and unlinked", async () => {
  const run = probes({ "a.onDrain": (_, a) => void a.references.getOneRequired(descriptorOf("late")) }, [probe("a")]);
  await run.container.open(null);
  await run.container.close(null);
  expect(run.journal.filter((call) => call.startsWith("late."))).toEqual([
    "late.setReferences",
    "late.unsetReferences",
  ]);
});

test("managed references that are opened again keep what was put only once", async () => {
  let puts = 0;
  const references = ManagedReferences.fromTuples("a", { setReferences: (given) => puts++ || given.put("helper", {}) });
  for (let count = 0; count < 2; count++) await references.open(null).then(() => references.close(null));
  expect(references.getOptional("helper")).toHaveLength(1);
});

test("a subclass may build the whole chain anew, on a store of its own", async () => {
  const run = probes();
  class Rebuilt extends ManagedReferences {
    constructor() {
      super();
      this._references = new References(["a", run.createProbe("a")]);
      this._builder = new BuildReferencesDecorator(this._references, this);
      this._linker = new LinkReferencesDecorator(this._builder, this);
      this.nextReferences = this._runner = new RunReferencesDecorator(this._linker, this);
    }
  }
  await new Rebuilt().open(null);
  expect(run.journal).toEqual(["a.setReferences", "a.open", "a.onReady"]);
});

test("in a chain with no common top, what fails to link is not opened", async () => {
  const run = probes({ "a.setReferences": failWith("no") });
  const linker = new LinkReferencesDecorator(new References(), null);
  const runner = new RunReferencesDecorator(linker, null);
  await linker.open(null);
  await runner.open(null);
  await expect(runner.put("a", run.createProbe("a"))).rejects.toThrow("no");
  await runner.put("b", run.createProbe("b"));
  expect(run.callsOf("open")).toEqual(["b"]);
});

test("a run decorator that is opened, closed and opened without a wait ends up open", async () => {
  const runner = new RunReferencesDecorator(new References(["a", probes().createProbe("a")]), null);
  await Promise.all([rejectionOf(runner.open(null)), runner.close(null), runner.open(null)]);
  expect([runner.isOpen(), runner.getOneRequired("a").opened]).toEqual([true, true]);
});

test("a component's references pass on a subclass's extra arguments and classes", async () => {
  class Tagging extends ManagedReferences {
    Tag = class {};
    tags = [];
    put = (locator, component, tag) => (this.tags.push(tag), super.put(locator, component));
  }
  const references = new Tagging(["a", { setReferences: (given) => given.put("b", {}, new given.Tag()) }]);
  await references.open(null);
  expect(references.tags).toEqual([expect.any(references.Tag)]);
});

test("a store that removes only by locator loses what a removed component had put", async () => {
  const stored = new Map();
  const store = {
    put: (locator, component) => void stored.set(locator, component),
    remove: (locator, component = stored.get(locator) ?? null) => (stored.delete(locator), component),
    getAll: () => [...stored.values()],
    getAllLocators: () => [...stored.keys()],
    getOneOptional: (locator) => stored.get(locator) ?? null,
    getOptional: (locator) => (stored.has(locator) ? [stored.get(locator)] : []),
  };
  const linker = new LinkReferencesDecorator(store, null);
  await linker.open(null);
  await linker.put("owner", { setReferences: (references) => references.put("helper", {}) });
  expect([...stored.keys()]).toEqual(["owner", "helper"]);
  linker.remove("owner");
  expect([...stored.keys()]).toEqual([]);
});
