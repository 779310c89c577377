import { ConfigParams, Context, ContextInfo, Descriptor, References } from "@mortise/components";
import fc from "fast-check";
import { captureConsole } from "test-support/console";
import { CachedLogger, CompositeLogger, ConsoleLogger, LogLevel, LogLevelConverter, NullLogger } from "../index";

const printed = captureConsole();

function configured(logger, line) {
  logger.configure(ConfigParams.fromString(line));
  return logger;
}

test("the console logger formats, filters by level, and sends warnings to stderr", () => {
  const logger = new ConsoleLogger();
  logger.info(Context.fromTraceId("t1"), "%s has %d", "cart", 3);
  logger.info(null, "100%s as written");
  logger.debug(null, "hidden");
  logger.warn("t2", "careful");
  expect(printed.out).toEqual([
    expect.stringMatching(/^\[t1:INFO:\d{4}-.*Z\] cart has 3$/),
    expect.stringMatching(/^\[---:INFO:.*\] 100%s as written$/),
  ]);
  expect(printed.err).toEqual([expect.stringMatching(/^\[t2:WARN:.*\] careful$/)]);
});

test("an error is followed by its stack and its cause", () => {
  new ConsoleLogger().error(null, new Error("outer", { cause: new Error("inner") }), "saving");
  expect(printed.err[0]).toMatch(/\] saving: outer\n {4}at [^]*\n {2}Caused by: inner\n {4}at /);
});

test("no message, trace id or error can forge a record", () => {
  const pieces = fc.constantFrom("\n", "\r", "\u2028", "\x85", "\x1b[2K", "[x:INFO:now] forged", '"}', "    at ");
  const text = fc.array(pieces).map((parts) => parts.join(""));
  const [plain, json] = [new ConsoleLogger(), configured(new ConsoleLogger(), "format=json")];
  fc.assert(
    fc.property(text, text, (traceId, message) => {
      for (const logger of [plain, json]) logger.error(traceId, new Error(message, { cause: message }), message);
      const [lines, objects] = printed.err.splice(0).map((record) => record.split(/[\n\r\u2028\x85]/));
      expect(lines.filter((line) => !line.startsWith("  "))).toHaveLength(1);
      expect(lines.join()).not.toContain("\x1b");
      expect(objects.map((line) => JSON.parse(line))).toMatchObject([
        { trace_id: traceId, message, error: { message } },
      ]);
    }),
  );
});

test("the source is the service's name unless one is set, also after a reconfigure", () => {
  const logger = configured(new ConsoleLogger(), "source=mine;level=error");
  logger.setReferences(References.fromTuples(Descriptor.fromString("a:context-info:b:c:1"), new ContextInfo("shop")));
  expect(logger.getSource()).toBe("mine");
  logger.reconfigure(ConfigParams.fromString("format=json"));
  logger.info(null, "hello");
  expect(JSON.parse(printed.out[0])).toMatchObject({ level: "INFO", source: "shop", message: "hello" });
});

test("levels are read from names and numbers, and a logger refuses any other", () => {
  expect(["WARNING", 6, "none", "loud"].map((value) => LogLevelConverter.toLogLevel(value))).toEqual([3, 6, 0, 4]);
  expect(LogLevelConverter.toString(LogLevel.Fatal)).toBe("FATAL");
  expect(() => configured(new ConsoleLogger(), "level=verbos")).toThrow(/level: expected one of .* found "verbos"/);
});

test("a composite reaches each logger once, even among other composites", () => {
  const loggers = [
    new CompositeLogger(),
    new CompositeLogger(),
    new NullLogger(),
    configured(new ConsoleLogger(), "level=trace"),
  ];
  const references = References.fromTuples(
    ...loggers.flatMap((logger) => [new Descriptor("a", "logger", "b", "c", "1"), logger]),
  );
  for (const logger of [...loggers, loggers[0]]) logger.setReferences(references);
  loggers[0].trace(null, "%s", "%d once");
  expect(printed.out).toEqual([expect.stringMatching(/%d once$/)]);
});

describe("a cached logger", () => {
  class Batches extends CachedLogger {
    saved = [];
    down = false;
    async save(messages) {
      if (this.down) throw new Error("down");
      this.saved.push(messages.map(({ message }) => message).join(""));
    }
  }

  test("saves when it is full, after its interval, and on close", async () => {
    jest.useFakeTimers();
    const logger = configured(new Batches(), "options.max_cache_size=2;options.interval=50");
    for (const message of "abc") logger.info(null, message);
    await jest.advanceTimersByTimeAsync(50);
    logger.info(null, "d");
    await logger.close(null);
    expect([logger.saved, jest.getTimerCount()]).toEqual([["ab", "c", "d"], 0]);
    jest.useRealTimers();
  });

  test("keeps the newest messages while saving fails", async () => {
    const logger = Object.assign(configured(new Batches(), "options.max_cache_size=3"), { down: true });
    logger.info(null, "a");
    await expect(logger.dump()).rejects.toThrow("down");
    for (const message of "bcd") logger.info(null, message);
    logger.down = false;
    await logger.close(null);
    expect(logger.saved).toEqual(["bcd"]);
  });
});
