import { readFileSync } from "node:fs";
import { temporaryFile } from "test-support/files";
import { start } from "test-support/processes";
import { configOf, PASSWORD, runShop, standard, startShop } from "./shop";

test("a request's lines are JSON, with its trace id and without the config's secrets", async () => {
  const shop = await startShop(configOf([]));
  const { body } = await shop.send("/broken");
  const { code, stdout, stderr } = await shop.stop();
  expect(shop.lines().filter(({ trace_id }) => trace_id === body.trace_id)).toMatchObject([
    { level: 30, source: "shop", msg: "About to fail", time: expect.any(Number) },
    { level: 50, msg: "GET /broken failed", err: { message: "the password *** is wrong" } },
  ]);
  expect([code, stderr, stdout.includes(PASSWORD)]).toEqual([0, "", false]);
  expect(shop.lines().at(-1).msg).toMatch(/^Stopped shop/);
});

test("a handler's error keeps its type, and an exception its code and masked details", async () => {
  const shop = await startShop(configOf([]));
  for (const path of ["/bug", "/down"]) await shop.send(path);
  await shop.stop();
  expect(shop.lines().flatMap(({ err }) => err ?? [])).toMatchObject([
    { type: "TypeError", stack: expect.stringMatching(/^TypeError: /) },
    { code: "NO_DATABASE", category: "NoResponse", details: { tried: "***" } },
  ]);
});

test("lines that stdout refuses are dropped with one notice, and later ones are written", async () => {
  const file = temporaryFile("log.json", "");
  const program = `
    const { closeSync, openSync } = require("node:fs");
    const logger = new (require("@mortise/pino").PinoLogger)();
    const reopenStdout = (flags) => (closeSync(1), openSync(${JSON.stringify(file)}, flags));
    reopenStdout("r");
    for (const line of ["first", "second"]) logger.info(null, line);
    reopenStdout("a");
    logger.info(null, "third");`;
  const run = start(["--eval", program], { cwd: __dirname });
  expect([(await run.ended).code, run.count("EBADF")]).toEqual([0, 1]);
  expect(JSON.parse(readFileSync(file, "utf8")).msg).toBe("third");
});

test("a reload changes the level, and replaces nothing", async () => {
  const shop = await startShop(configOf([]));
  await shop.send("/orders/1");
  const { body } = await shop.reload(configOf([], { logger: { level: "debug" } }));
  await shop.send("/orders/2");
  await shop.stop();
  expect(body).toMatchObject({ reconfigured: [standard("logger", "pino").descriptor], replaced: [] });
  expect(shop.lines().filter(({ msg }) => msg.startsWith("Finding"))).toMatchObject([{ level: 20, msg: "Finding 2" }]);
});

test.each([
  ["exit", 3],
  ["crash", 1],
  ["kill", "SIGKILL"],
])("no line is lost before a process ends by %s", async (how, code) => {
  const shop = await startShop(configOf([]));
  await shop.send(`/end/${how}`, { method: "POST" }).catch(() => {});
  expect([(await shop.ended).code, shop.count('"Line ')]).toEqual([code, 2000]);
  if (how === "crash") expect(shop.lines().find(({ level }) => level === 60).msg).toContain("crash is not a function");
});

test.each(["buffered", "transport"])("the application's %s destination gets the last lines", async (DESTINATION) => {
  const shop = runShop(configOf([], { database: { fails: true } }), { DESTINATION });
  expect((await shop.ended).code).toBe(1);
  expect(shop.lines().at(-1)).toMatchObject({ level: 50, msg: expect.stringContaining("the password *** is wrong") });
});

test("the container's own warning is one JSON line, with no copy on stderr", async () => {
  const shop = await startShop(configOf([]));
  await shop.reload([{ descriptor: "no:such:thing:default:1.0" }]);
  const { stderr } = await shop.stop();
  expect([stderr, shop.lines().filter(({ msg }) => msg.startsWith("The reload was refused")).length]).toEqual(["", 1]);
});
