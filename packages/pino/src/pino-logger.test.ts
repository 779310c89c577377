import { ConfigParams, NotFoundException } from "@mortise/commons";
import { Context, Scope } from "@mortise/components";
import pino from "pino";
import { DefaultPinoFactory } from "./factory";
import { PinoLogger } from "./pino-logger";

function loggerOf(settings = {}, options = {}) {
  const written = [];
  const own = pino({ base: null, timestamp: false, ...options }, { write: (text) => written.push(text) });
  const logger = new PinoLogger({ logger: own });
  logger.configure(ConfigParams.fromValue(settings));
  return { logger, own, written, lines: () => written.map((text) => JSON.parse(text)) };
}

test("a message is one line, with its level, source and trace id", async () => {
  const { logger, written, lines } = loggerOf({ source: "shop" });
  logger.warn(Context.fromTraceId("t1"), "%s took %d ms", 'a\n{"level":60} %s', 5);
  await Scope.run("t2", () => logger.info(null, "100%% %s"));
  logger.info(null, "no trace");
  expect(lines()).toEqual([
    { level: 40, source: "shop", trace_id: "t1", msg: 'a\n{"level":60} %s took 5 ms' },
    { level: 30, source: "shop", trace_id: "t2", msg: "100%% %s" },
    { level: 30, source: "shop", msg: "no trace" },
  ]);
  expect(written.join("").split("\n")).toHaveLength(4);
});

test("an error is serialized with its cause and details, and without its secrets", () => {
  const { logger, written, lines } = loggerOf();
  const cause = Object.assign(new TypeError("cannot reach pg://u:hunter2@db"), { code: "EDOWN", password: "hunter2" });
  logger.error(
    null,
    new NotFoundException(null, "NO_ORDER", "no order").withCause(cause).withDetails("token", "hunter2"),
    "",
  );
  logger.fatal(null, cause, "gave up");
  logger.error(null, { reason: "plain" }, "odd");
  const [exception, plain, object] = lines();
  expect(exception).toMatchObject({
    msg: "no order",
    err: { code: "NO_ORDER", status: 404, details: { token: "***" }, cause: "cannot reach pg://u:***@db (EDOWN)" },
  });
  expect(plain).toEqual({
    level: 60,
    msg: "gave up",
    err: {
      type: "TypeError",
      message: "cannot reach pg://u:***@db (EDOWN)",
      stack: expect.stringContaining("    at "),
    },
  });
  expect(object.err.message).toContain("plain");
  expect(written.join()).not.toContain("hunter2");
});

test("a disabled level formats nothing", () => {
  const { logger, written } = loggerOf({ level: "warn" });
  const argument = { toJSON: jest.fn(() => 1) };
  logger.info(null, "%j", argument);
  expect([argument.toJSON.mock.calls.length, written.length]).toEqual([0, 0]);
  logger.warn(null, "%j", argument);
  expect([argument.toJSON.mock.calls.length, written.length]).toEqual([1, 1]);
});

test("the application's instance gives the format and the default level, and keeps its own level", () => {
  const { logger, own, lines } = loggerOf({ level: "debug" }, { level: "warn", messageKey: "text" });
  logger.debug(null, "by the config");
  own.info("not by its own level");
  logger.reconfigure(ConfigParams.fromValue({ source: "new" }));
  logger.info(null, "not by the default");
  logger.warn(null, "by the default");
  expect(lines()).toEqual([
    { level: 20, text: "by the config" },
    { level: 40, source: "new", text: "by the default" },
  ]);
});

test.each([
  [{ logger: console }, "must be a pino instance"],
  [{ level: "debug" }, "The only option is logger"],
])("options that it cannot honour are refused", (options, message) => {
  expect(() => new DefaultPinoFactory(options)).toThrow(message);
});

test("a mixin's trace id stays on a line that has none of its own", () => {
  const { logger, lines } = loggerOf({}, { mixin: () => ({ trace_id: "mixed" }) });
  logger.info(null, "plain");
  logger.error(null, new Error("bad"), "failed");
  logger.info("given", "traced");
  expect(lines().map(({ trace_id }) => trace_id)).toEqual(["mixed", "mixed", "given"]);
});

test.each([
  [{ customLevels: { notice: 35 }, level: "notice" }, ["warn", "fatal"]],
  [{ customLevels: { all: 5 }, level: "all" }, ["trace", "info", "warn", "fatal"]],
  [{ customLevels: { audit: 70 }, level: "audit" }, []],
  [
    {
      customLevels: { fatal: 0, error: 1, warn: 2, info: 3, debug: 4, trace: 5 },
      useOnlyCustomLevels: true,
      levelComparison: "DESC",
      level: "warn",
    },
    ["warn", "fatal"],
  ],
])("a custom level lets through what it does in pino: %j", (options, expected) => {
  const { logger, lines } = loggerOf({}, options);
  for (const method of ["trace", "info", "warn"]) logger[method](null, method);
  logger.fatal(null, null, "fatal");
  expect(lines().map(({ msg }) => msg)).toEqual(expected);
});

test("an error goes under the instance's errorKey", () => {
  const { logger, lines } = loggerOf({}, { errorKey: "error" });
  logger.error(null, new NotFoundException(null, "NO_ORDER", "no order"), "");
  expect(lines()).toEqual([{ level: 50, msg: "no order", error: expect.objectContaining({ code: "NO_ORDER" }) }]);
});

test.each(["err", "error"])("the instance's serializer %s gets the error itself, and its result is masked", (name) => {
  const serialize = (error) => ({ isType: error instanceof TypeError, text: error.message, pool: error.pool });
  const { logger, lines } = loggerOf({}, { errorKey: "error", serializers: { [name]: serialize } });
  const pool = { size: 3, password: "hunter2" };
  logger.error(null, Object.assign(new TypeError("no pg://u:hunter2@db"), { pool }), "");
  const text = "no pg://u:***@db";
  expect(lines()).toEqual([
    { level: 50, msg: text, error: { isType: true, text, pool: { size: 3, password: "***" } } },
  ]);
});

test("a serializer that throws costs neither the line nor the caller", () => {
  const { logger, lines } = loggerOf({}, { serializers: { err: (error) => error.response.status } });
  logger.error(null, new Error("bad"), "failed");
  expect(lines()).toMatchObject([{ msg: "failed", err: { message: "bad" } }]);
});
