import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { temporaryFile } from "test-support/files";
import { until } from "test-support/probes";
import { start } from "test-support/processes";
import { standard } from "./shop";

const NOTICE = "Log lines are dropped";

/** The heap is smaller than the largest flood. `unread` names the stream that nobody reads. */
function flood(kind, env, { unread = null, command = [] } = {}) {
  const config = temporaryFile("config.json", JSON.stringify([standard("logger", kind)]));
  const DONE = temporaryFile("done", "");
  const args = [
    "--max-old-space-size=64",
    join(__dirname, "fixtures/flood.js"),
    "--shutdown-timeout",
    "1500",
    "-c",
    config,
    ...command,
  ];
  const run = start(args, { env: { ...env, DONE } });
  if (unread) run.child[unread].pause();
  run.exited = once(run.child, "exit").then(([code, signal]) => code ?? signal);
  run.flooded = () => until(() => readFileSync(DONE, "utf8") === "done", 20_000);
  return run;
}

const numbersIn = (text) => Array.from(text.matchAll(/Line (\d+) -{1000}("})?$/gm), ([, number]) => Number(number));
const upTo = (last) => Array.from({ length: last }, (_, index) => index + 1);

describe.each([
  ["pino", "info", "stdout"],
  ["console", "info", "stdout"],
  ["console", "warn", "stderr"],
])("%s at %s", (kind, LEVEL, stream) => {
  test(`a service whose ${stream} nobody reads runs on, and stops`, async () => {
    const run = flood(kind, { LEVEL, LINES: 100_000 }, { unread: stream });
    await run.flooded();
    run.child.kill("SIGTERM");
    expect(await run.exited).toBe(0);
  });

  test("a reader that returns gets whole lines in order, and the rest are counted", async () => {
    const run = flood(kind, { LEVEL, LINES: 10_000 }, { unread: stream });
    await run.flooded();
    run.child[stream].resume();
    await run.printed("log lines were dropped");
    run.child.kill("SIGUSR2");
    await run.printed("Still here");
    const ended = await run.stop();
    const dropped = Number(/(\d+) log lines were dropped/.exec(ended.stderr)[1]);
    expect(numbersIn(ended[stream])).toEqual(upTo(10_000 - dropped));
    expect([run.count(NOTICE), ended.code]).toEqual([1, 0]);
  });

  test.each([
    ["exit", 3],
    ["crash", 1],
    ["kill", "SIGKILL"],
  ])("a reader that keeps up gets a burst that is larger than the buffer, before the end by %s", async (THEN, code) => {
    const run = flood(kind, { LEVEL, THEN, LINES: 10_000 });
    const ended = await run.ended;
    expect([ended.code, numbersIn(ended[stream]).length, run.count(NOTICE)]).toEqual([code, 10_000, 0]);
    if (THEN === "crash") expect(run.count("the last words")).toBeGreaterThan(0);
  });
});

/** Runs code that has a `logger` of this kind. */
function sourceWith(kind, code) {
  const made =
    kind === "pino" ? 'require("@mortise/pino").PinoLogger' : 'require("@mortise/observability").ConsoleLogger';
  return `const logger = new (${made})(); ${code}`;
}

test("pino's last line before an exit is written, though the application's own output is still queued", async () => {
  const code = 'console.log("y".repeat(2_000_000)); logger.fatal(null, null, "the last words"); process.exit(1)';
  expect(
    (await start(["-e", sourceWith("pino", code)], { cwd: __dirname }).ended).stdout.includes("the last words"),
  ).toBe(true);
});

describe.each(["pino", "console"])("%s", (kind) => {
  const loop =
    'console.log("y".repeat(2_000_000)); for (let line = 0; line < 8000; line++) logger.info(null, "§" + "-".repeat(1000))';

  test.each([
    ["behind the application's own output", sourceWith(kind, loop)],
    [
      "in a worker",
      `new (require("node:worker_threads").Worker)(${JSON.stringify(sourceWith(kind, loop))}, { eval: true })`,
    ],
  ])("a loop that logs %s loses no line to a reader that keeps up", async (_name, source) => {
    const run = start(["-e", source], { cwd: __dirname });
    expect([(await run.ended).stderr, run.count("§")]).toEqual(["", 8000]);
  });

  test("the shutdown's time-out ends a service whose stdout nobody reads", async () => {
    const run = flood(kind, { LINES: 10_000, THEN: "hang" }, { unread: "stdout" });
    await run.flooded();
    run.child.kill("SIGTERM");
    await run.printed("the shutdown did not end within 1500 ms");
    await run.printed("log lines were dropped");
    expect([await run.exited, run.count(NOTICE)]).toEqual([1, 1]);
  });

  test("a reader that leaves after a stall does not end the service", async () => {
    const run = flood(kind, { LINES: 1000 }, { unread: "stdout" });
    await run.flooded();
    run.child.stdout.destroy();
    expect((await run.stop()).code).toBe(0);
  });

  test("a command whose stderr nobody reads ends, with its own output whole", async () => {
    const run = flood(kind, { LINES: 10_000 }, { unread: "stderr", command: ["export"] });
    expect(await run.exited).toBe(0);
    await until(() => run.child.stdout.readableEnded);
    expect(run.stdout === `${"r".repeat(999)}\n`.repeat(10_000)).toBe(true);
  });
});
