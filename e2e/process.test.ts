import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { temporaryFile } from "test-support/files";
import { until } from "test-support/probes";
import { start } from "test-support/processes";
import { LOGGER, mortise, part, steps, yamlOf } from "./fixtures/configs";

const script = (source, args = []) => start(["-e", source, "--", "app", ...args], { cwd: __dirname });

test.each(["SIGTERM", "SIGINT"])(
  "%s drains, lets a slow close finish once, flushes a pipe, and exits 0",
  async (signal) => {
    const run = mortise([part("a"), part("b", { close: "flood" }), LOGGER]);
    await run.printed("Started");
    run.child.stdout.pause();
    const ended = run.stop(signal);
    // Once the flood has filled the pipe, a process that did not flush would exit within a moment.
    await until(() => run.child.stdout.readableLength >= run.child.stdout.readableHighWaterMark);
    await sleep(300);
    run.child.stdout.resume();
    const { code, stdout, stderr } = await ended;
    expect([code, stderr, steps(stdout, "(?:drained|closed)"), run.count("goodbye")]).toEqual([0, "", "b,a,b,a", 2]);
    expect(stdout.includes(`\n${"x".repeat(2_000_000)}\n`)).toBe(true);
  },
);

test.each([
  ["abortable", "a"],
  ["stubborn", "b,a"],
])("SIGTERM during an open that is %s cancels the start and rolls back", async (open, closed) => {
  const run = mortise([part("a"), part("b", { open }), part("c", { open: "hang" })]);
  await run.printed("opening b");
  const { code, stdout, stderr } = await run.stop();
  expect([code, stderr, steps(stdout, "opening"), steps(stdout, "closed")]).toEqual([0, "", "a,b", closed]);
});

test.each([
  ["SIGTERM", 143],
  ["SIGINT", 130],
])("a second signal, %s, exits at once with %d", async (signal, expected) => {
  const run = mortise([part("a", { close: "hang" })], ["--close-timeout=0"]);
  await run.printed("opened a");
  run.child.kill(signal);
  await run.printed("closing a");
  expect((await run.stop(signal)).code).toBe(expected);
});

test("under a package manager's script, the echo of a Ctrl-C is no second signal", async () => {
  const run = mortise([part("a", { close: "slow" })], [], { env: { npm_lifecycle_script: "mortise -c config.yml" } });
  await run.printed("opened a");
  run.child.kill("SIGINT");
  await once(run.child.stdout, "data");
  const { code, stdout } = await run.stop("SIGINT");
  expect([code, steps(stdout, "closed")]).toEqual([0, "a"]);
});

test("a batch job closes when the event loop runs empty", async () => {
  const { code, stdout } = await mortise([part("a", { batch: true })]).ended;
  expect([code, stdout]).toEqual([0, "opening a\nopened a\ndrained a\nclosing a\nclosed a\n"]);
});

test("a failed open rolls back and exits 1, with one report that names the component and shows the cause", async () => {
  const run = mortise([LOGGER, part("a"), part("b"), part("c", { open: "throw" }), part("d")]);
  const { code, stdout, stderr } = await run.ended;
  expect([code, steps(stdout, "opening"), steps(stdout, "closed"), run.count("no disk")]).toEqual([
    1,
    "a,b,c",
    "b,a",
    1,
  ]);
  expect(stderr).toMatch(/config.yml:4: "test:part:default:c:1.0" failed to open: no disk\n[^]*at .*parts\.js/);
});

test.each([
  [100, "did not open within 100 ms"],
  [0, 'nothing is left to run, yet the service is still waiting for "test:part:default:b:1.0" to open'],
])(
  "an open that never settles, with nothing else pending and a time-out of %d, exits 1",
  async (open_timeout, message) => {
    const config = [
      part("a", { batch: true }),
      part("b", { open: "hang", lifecycle: { open_timeout, close_timeout: 50 } }),
    ];
    const { code, stdout, stderr } = await mortise(config).ended;
    expect([code, steps(stdout, "closed")]).toEqual([1, "a"]);
    expect(stderr).toContain(message);
  },
);

test("an open that succeeds after its time-out is closed before the exit", async () => {
  const { code, stdout } = await mortise([part("a", { open: "slow" })], ["--open-timeout", "20"]).ended;
  expect([code, steps(stdout, "closed")]).toEqual([1, "a"]);
});

test.each([
  [["--close-timeout=50"], "a", /no disk[^]*"test:part:default:b:1.0" did not close within 50 ms/],
  [
    ["--shutdown-timeout=200"],
    "",
    /shutdown did not end within 200 ms; it was waiting for "test:part:default:b:1.0" to close/,
  ],
])("a failed stop under %j exits 1", async (args, closed, report) => {
  const run = mortise([part("a"), part("b", { close: "hang" }), part("c", { close: "throw" })], args);
  await run.printed("opened c");
  const { code, stdout, stderr } = await run.stop();
  expect([code, steps(stdout, "closed")]).toEqual([1, closed]);
  expect(stderr).toMatch(report);
});

test.each([
  ["crash", "exploded with ***"],
  ["reject", "no disk"],
])("an uncaught %s is logged, and the service closes and exits 1", async (open, message) => {
  const { code, stdout, stderr } = await mortise([LOGGER, part("a", { open, password: "hunter2" })]).ended;
  expect([code, steps(stdout, "closed")]).toEqual([1, "a"]);
  expect(stderr).toMatch(/:FATAL:.*Uncaught error: .*\n {4}at .*parts\.js/);
  expect(stderr).toContain(message);
});

test.each([
  ["exception", "a"],
  ["exit", ""],
])("the shutdown component crashes the process by %s", async (mode, closed) => {
  const { code, stdout } = await mortise([
    part("a"),
    { descriptor: "pip-services:shutdown:any:default:1.0", mode, max_timeout: 30 },
  ]).ended;
  expect([code, steps(stdout, "closed")]).toEqual([1, closed]);
});

test("a reader that goes away does not keep the service from stopping", async () => {
  const run = mortise([LOGGER, part("a", { close: "flood" })]);
  await run.printed("Started");
  run.child.stdout.destroy();
  expect(await run.stop()).toMatchObject({ code: expect.any(Number) });
});

test("a reader that has gone is no failure, before a signal or after", async () => {
  const run = mortise([{ ...LOGGER, level: "debug" }, part("a", { close: "slow" })]);
  await run.printed("Started");
  await once(run.child.stdout.destroy(), "close");
  expect(await run.stop("SIGINT")).toMatchObject({ code: 0, stderr: "" });
});

test.each([
  [
    "the error throws when it is looked at",
    "throw new Proxy(new Error('no disk'), { get: (e, key) => key === 'message' ? e.message : boom() })",
  ],
  ["no stack can be made", "Error.prepareStackTrace = boom; throw new Error('no disk')"],
  ["the console and stderr throw", "console.error = process.stderr.write = boom; throw new Error('no disk')"],
  ["the same, in a crash", "console.error = boom; setTimeout(() => { throw new Error('no disk'); }, 10)"],
  ["a logger lacks getLevel", "logger.writesToConsole = true; setTimeout(() => { throw new Error('no disk'); }, 10)"],
])("components close and the first error is shown when %s", async (_name, failure) => {
  const script = `const { ProcessContainer } = require("@mortise/container");
    const boom = () => { throw new Error("a second failure"); };
    const service = new ProcessContainer();
    const logger = { log() {} };
    service.setConfigPath(null);
    service.add("a:logger:b:c:1", logger).add("first", { open() {}, close: () => console.log("first closed") }).add("second", { async open() { ${failure} } });
    service.run([]);`;
  const { code, stdout, stderr } = await start(["-e", script], { cwd: __dirname }).ended;
  expect([code, stdout, stderr]).toEqual([1, "first closed\n", expect.stringContaining("no disk")]);
});

test("an output error that the application handles is left to it", async () => {
  const source = `const service = new (require("@mortise/container").ProcessContainer)();
    service.setConfigPath(null);
    process.stdout.on("error", () => console.error("handled"));
    service.run([]).then(() => process.stdout.emit("error", Object.assign(new Error("full"), { code: "ENOSPC" })));`;
  const { code, stderr } = await script(source).ended;
  expect([code, stderr]).toEqual([0, "handled\n"]);
});

test("fifty containers run and close in one process, and leave no listener, timer or handle", async () => {
  const standard = ["counters:log", "cache:memory", "shutdown:any"].map((kind) => ({
    descriptor: `pip-services:${kind}:default:1.0`,
  }));
  const path = temporaryFile("config.yml", yamlOf([part("a"), ...standard]));
  const { code, stdout, stderr } = await script(
    `const { ProcessContainer } = require("@mortise/container");
    const state = () => [process.eventNames().map((name) => [name, process.listenerCount(name)]), process.getActiveResourcesInfo()];
    (async () => {
      await new Promise((resolve) => process.stdout.write("", () => process.stderr.write("", resolve)));
      const before = state();
      for (let count = 0; count < 50; count++) {
        const container = new ProcessContainer();
        await container.run(process.argv);
        container.get("*:counters:*:*:*").incrementOne("runs");
        await container.close(null);
      }
      require("node:assert").deepEqual(state(), before);
    })();`,
    ["-c", path, "--watch", "--the-applications-own", "flag"],
  ).ended;
  expect([code, stderr, steps(stdout, "closed").split(",").length]).toEqual([0, "", 50]);
});

test("a ProcessContainer can run components from code, with no file", async () => {
  const { code, stdout } = await script(`const service = new (require("@mortise/container").ProcessContainer)();
    service.setConfigPath(null);
    service.add("job", { close: () => console.log("closed") }).run(process.argv);`).ended;
  expect([code, stdout]).toEqual([0, "closed\n"]);
});

test("a plain Container adds no listener to the process", async () => {
  const { stdout } = await script(`new (require("@mortise/container").Container)().open(null)
    .then(() => console.log(["SIGTERM", "SIGINT", "beforeExit", "uncaughtException"].map((name) => process.listenerCount(name)).join()))`)
    .ended;
  expect(stdout).toBe("0,0,0,0\n");
});

test("no standard component's timer keeps a process alive", async () => {
  const { code } =
    await script(`const { CachedLogger, LogCounters, MemoryCache, MemoryLock, Shutdown } = require("@mortise/container");
    new LogCounters().incrementOne("a");
    new (class extends CachedLogger { save() { process.exit(3); } })().info(null, "a");
    new MemoryCache().store(null, "a", 1, 1e6);
    new MemoryLock().acquireLock(null, "a", 1e6, 0);
    new Shutdown().open(null);`).ended;
  expect(code).toBe(0);
});

test("a million distinct look-ups do not grow the heap", async () => {
  const source = `const { Descriptor, References } = require("@mortise/components");
    const references = new References();
    for (let n = 0; n < 1000; n++) references.put(new Descriptor("a", "b", "c", n % 2 ? "*" : "n" + n, "1"), n);
    const heapAfter = (from, to) => {
      for (let n = from; n < to; n++) references.getOneOptional(new Descriptor("a", n % 2 ? "b" : "*", "c", "n" + n, "1"));
      return gc(), process.memoryUsage().heapUsed;
    };
    const before = heapAfter(0, 10000);
    console.log(heapAfter(10000, 1010000) - before);`;
  const { stdout } = await start(["--expose-gc", "-e", source], { cwd: __dirname }).ended;
  expect(Number.parseInt(stdout)).toBeLessThan(500_000);
});
