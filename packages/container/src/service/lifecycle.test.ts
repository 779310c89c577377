import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { captureConsole } from "test-support/console";
import { containerOfProbes, descriptorOf, failWith, never, probe, rejectionOf, until } from "test-support/probes";
import { CompositeLogger, ConfigParams, Container, Context, ContextResolver, problemsOf } from "../index";

const printed = captureConsole();
const build = (...args) => containerOfProbes(Container, ...args);
const four = [..."abcd"].map((name) => probe(name));
const LOGGER = { descriptor: "pip-services:logger:console:default:1.0" };

async function openAndClose({ container }) {
  await container.open(null);
  await container.close(null);
}

describe("order", () => {
  test("each phase ends for all before the next begins", async () => {
    const run = build([probe("a"), probe("b")]);
    await openAndClose(run);
    const forward = ["configure", "setReferences", "open", "onReady"].flatMap((hook) => [`a.${hook}`, `b.${hook}`]);
    const backward = ["onDrain", "close", "unsetReferences"].flatMap((hook) => [`b.${hook}`, `a.${hook}`]);
    expect(run.journal).toEqual([...forward, ...backward]);
  });

  test("a dependency opens before its user, also through a component with no open", async () => {
    const run = build([probe("api", { uses: "repo" }), probe("repo", { uses: "db" }), probe("db")], {
      "repo.open": null,
    });
    await openAndClose(run);
    expect([run.callsOf("open"), run.callsOf("close")]).toEqual([
      ["db", "api"],
      ["api", "repo", "db"],
    ]);
  });

  test("two that use each other both link, and open in file order", async () => {
    const run = build([probe("a", { uses: "b" }), probe("b", { uses: "a" })]);
    await run.container.open(null);
    expect([run.get("a").uses[0].name, run.get("b").uses[0].name, ...run.callsOf("open")]).toEqual([
      "b",
      "a",
      "a",
      "b",
    ]);
  });

  test("lifecycle.after adds a dependency, also inside a cycle", async () => {
    const after = (name) => ({ lifecycle: { after: [`${descriptorOf(name)}`] } });
    const run = build([
      probe("a", after("b")),
      probe("b"),
      probe("c", { uses: "d", ...after("d") }),
      probe("d", { uses: "c" }),
    ]);
    await openAndClose(run);
    expect(run.callsOf("open")).toEqual(["b", "a", "d", "c"]);
  });

  test.each([false, true])(
    "a logger that is listed last opens first and closes last (parallel: %s)",
    async (parallel) => {
      const run = build(
        [probe("a")],
        { "a.close": (_, { references }) => new CompositeLogger(references).info(null, "bye") },
        { parallel },
      );
      run.container.configure(ConfigParams.fromValue([probe("a"), LOGGER, { descriptor: "test:logger:slow:log:1.0" }]));
      run.container.override("test:logger:*:*:*", Object.assign(run.createProbe("log"), { log() {} }));
      await openAndClose(run);
      expect([run.callsOf("open"), run.callsOf("close")]).toEqual([
        ["log", "a"],
        ["a", "log"],
      ]);
      expect(printed.out).toContainEqual(expect.stringMatching(/ bye$/));
    },
  );

  test("a component under two locators is linked, opened and closed once", async () => {
    const run = build([]);
    const shared = run.createProbe("shared");
    run.container.add("one", shared).add("two", shared);
    await openAndClose(run);
    expect(run.journal).toEqual([...new Set(run.journal)]);
    expect(run.callsOf("close")).toEqual(["shared"]);
  });

  test.each([false, true])("a chain of 10,000 overflows no stack (parallel: %s)", async (parallel) => {
    const names = Array.from({ length: 10_000 }, (_, index) => `c${index}`);
    const run = build(
      names.map((name, index) => probe(name, { uses: names[index + 1] })),
      {},
      { parallel },
    );
    await openAndClose(run);
    expect([run.callsOf("open").reverse().join(), run.callsOf("close").join()]).toEqual([names.join(), names.join()]);
  });
});

describe("a failed start", () => {
  test("closes what had opened, in reverse, names the component and keeps the cause", async () => {
    const cause = new Error("no disk");
    const behaviour = { "c.open": () => Promise.reject(cause) };
    const run = build(four, behaviour);
    const error = await rejectionOf(run.container.open("t1"));
    expect(error).toMatchObject({ code: "OPEN_FAILED", cause, trace_id: "t1" });
    expect(error.message).toBe('"test:probe:default:c:1.0" failed to open: no disk');
    expect(["open", "onDrain", "close", "unsetReferences"].map((hook) => run.callsOf(hook).join(""))).toEqual([
      "abc",
      "",
      "ba",
      "dcba",
    ]);

    delete behaviour["c.open"];
    await run.container.open(null);
    expect(run.container.isOpen()).toBe(true);
    await expect(run.container.open(null)).rejects.toMatchObject({ code: "ALREADY_OPENED" });
  });

  test("closes the one that failed only if it says that it is open", async () => {
    const run = build(four, { "b.open": (_, b) => ((b.opened = true), failWith("half")()) });
    await rejectionOf(run.container.open(null));
    expect(run.callsOf("close")).toEqual(["b", "a"]);
  });

  test.each([
    ["configure", []],
    ["setReferences", ["b", "a"]],
  ])("in %s opens nothing, and unlinks what was linked", async (hook, unlinked) => {
    for (const fail of [failWith("bad"), () => Promise.reject(new Error("bad"))]) {
      const run = build(four, { [`c.${hook}`]: fail });
      await expect(run.container.open(null)).rejects.toThrow(/"test:probe:default:c:1.0" failed to \w+: bad/);
      expect([run.callsOf("open"), run.callsOf("unsetReferences")]).toEqual([[], unlinked]);
    }
  });

  test("in onReady drains those that were ready, and closes all", async () => {
    const run = build(four, { "c.onReady": failWith("busy") });
    await expect(run.container.open(null)).rejects.toThrow("failed to get ready: busy");
    expect([run.callsOf("onDrain").join(""), run.callsOf("close").join("")]).toEqual(["ba", "dcba"]);
  });

  test("also lists what failed in the rollback", async () => {
    const error = await rejectionOf(
      build(four, { "c.open": failWith("x"), "b.close": failWith("y") }).container.open(null),
    );
    expect(problemsOf(error).map(({ code }) => code)).toEqual(["OPEN_FAILED", "CLOSE_FAILED"]);
  });
});

describe("time-outs", () => {
  test("name the component, abort its signal, and leave the rollback a deadline of its own", async () => {
    const signals = {};
    const behaviour = {
      "c.open": ({ signal }) => ((signals.open = signal), never()),
      "b.close": ({ signal }) => sleep(60).then(() => (signals.closeAborted = signal.aborted)),
    };
    const run = build(four, behaviour, { openTimeout: 20 });
    await expect(run.container.open(null)).rejects.toThrow('"test:probe:default:c:1.0" did not open within 20 ms');
    expect([signals.open.aborted, signals.closeAborted, run.callsOf("close")]).toEqual([true, false, ["b", "a"]]);
  });

  test("an open that succeeds too late is closed", async () => {
    const run = build([probe("a", { lifecycle: { open_timeout: 10 } })], { "a.open": () => sleep(50) });
    await expect(run.container.open(null)).rejects.toMatchObject({ code: "OPEN_TIMEOUT" });
    await until(() => run.callsOf("close").length > 0);
    expect(run.callsOf("close")).toEqual(["a"]);
  });

  test.each([0, 2 ** 40])("open_timeout: %d does not fire", async (open_timeout) => {
    const run = build([probe("a", { lifecycle: { open_timeout } })], { "a.open": () => sleep(40) }, { openTimeout: 5 });
    await run.container.open(null);
    expect(run.get("a").opened).toBe(true);
  });

  test("two closes that throw and one that hangs stop nothing, and one error lists the three", async () => {
    const run = build(
      [...four, probe("e")],
      { "b.close": failWith("one"), "c.close": never, "d.close": () => Promise.reject("two") },
      { closeTimeout: 20 },
    );
    await run.container.open(null);
    const error = await rejectionOf(run.container.close(null));
    expect(error.message).toMatch(/^.*:d:.* two\n.*:c:.* did not close within 20 ms\n.*:b:.* one$/);
    expect([run.callsOf("close").join(""), run.callsOf("unsetReferences").length, run.container.isOpen()]).toEqual([
      "edcba",
      5,
      false,
    ]);
  });
});

describe("close", () => {
  test("during open cancels the start and rolls it back", async () => {
    const run = build(four, { "b.open": ({ signal }) => once(signal, "abort") });
    const opening = rejectionOf(run.container.open(null));
    await until(() => run.journal.includes("b.open"));
    await run.container.close(null);
    expect([(await opening).code, run.callsOf("open").join(""), run.callsOf("close").join("")]).toEqual([
      "START_CANCELLED",
      "ab",
      "ba",
    ]);
  });

  test("straight after open opens nothing", async () => {
    const run = build(four);
    const opening = rejectionOf(run.container.open(null));
    await run.container.close(null);
    expect([(await opening).code, run.callsOf("open")]).toEqual(["START_CANCELLED", []]);
  });

  test("gives up on an open that ignores its signal, with a warning", async () => {
    const run = build(four, { "b.open": never }, { closeTimeout: 20 });
    const opening = rejectionOf(run.container.open(null));
    await until(() => run.journal.includes("b.open"));
    await Promise.all([run.container.close(null), opening]);
    expect(run.callsOf("close")).toEqual(["a"]);
    expect(printed.err).toEqual([expect.stringContaining("did not open within 20 ms of being told to stop")]);
  });

  test("calls that overlap share one shutdown", async () => {
    const run = build(four, { "b.close": () => sleep(20) });
    await run.container.open(null);
    await Promise.race([run.container.close(null), run.container.close(null)]);
    expect(run.callsOf("close").join("")).toBe("dcba");
  });

  test("runs at the end of an await using block", async () => {
    const run = build(four);
    {
      await using container = run.container;
      await container.open();
    }
    expect(run.callsOf("close")).toHaveLength(4);
  });
});

describe("in parallel", () => {
  test("independent components are all opening before any has opened", async () => {
    const names = Array.from({ length: 20 }, (_, index) => `c${index}`);
    const begun = [];
    const open = () => sleep(50).then(() => begun.push(run.callsOf("open").length));
    const run = build(
      names.map((name) => probe(name)),
      Object.fromEntries(names.map((name) => [`${name}.open`, open])),
      { parallel: true },
    );
    await run.container.open(null);
    expect(begun).toEqual(Array(20).fill(20));
  });

  test("a failure cancels or awaits the others, and leaves none open", async () => {
    const behaviour = {
      "a.open": () => sleep(40),
      "b.open": ({ signal }) => sleep(60_000, null, { signal }),
      "c.open": () => sleep(5).then(failWith("no disk")),
    };
    const run = build([probe("a"), probe("b"), probe("c"), probe("d", { uses: "a" })], behaviour, { parallel: true });
    const error = await rejectionOf(run.container.open(null));
    expect([problemsOf(error).length, run.callsOf("open").join(""), run.callsOf("close"), printed.err]).toEqual([
      1,
      "abc",
      ["a"],
      [],
    ]);
  });
});

test("a lifecycle method gets the caller's context, with the state of the service", async () => {
  const seen = [];
  const note = (context) => seen.push([`${context}`, context.get("user"), ContextResolver.getService(context).phase]);
  const run = build([probe("a")], { "a.open": note, "a.close": note });
  await run.container.open(Context.fromTuples("trace_id", "t1", "user", "ann"));
  await run.container.close("t2");
  expect(seen).toEqual([
    ["t1", "ann", "starting"],
    ["t2", null, "stopping"],
  ]);
});

test("events tell of each step, and the debug log of how long each open took", async () => {
  const cause = new Error("stuck");
  const run = build([{ ...LOGGER, level: "debug" }, probe("a")], { "a.close": () => Promise.reject(cause) });
  const events = [];
  run.container.subscribe((event) => events.push(event));
  const unsubscribe = run.container.subscribe(failWith("a bad listener"));
  await run.container.open(null);
  unsubscribe();
  await rejectionOf(run.container.close(null));

  const own = events.filter(({ component }) => !component?.includes("logger"));
  expect(own.map(({ phase }) => phase).join()).toBe("create,configure,link,open,ready,start,drain,close,unlink,stop");
  expect(own[7]).toMatchObject({
    component: `${descriptorOf("a")}`,
    instance: { name: "a" },
    duration: expect.any(Number),
    error: cause,
  });
  expect(printed.out).toContainEqual(expect.stringMatching(/DEBUG.* Opened test:probe:default:a:1.0 in [\d.]+ ms$/));
});
