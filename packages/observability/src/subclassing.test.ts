import { ConfigParams, ContextInfo, Descriptor, References } from "@mortise/components";
import {
  CachedCounters,
  CachedLogger,
  CachedTracer,
  CompositeCounters,
  CompositeLogger,
  CompositeTracer,
  Logger,
  LogLevel,
  LogMessage,
  LogTracer,
  NullCounters,
  NullTracer,
} from "./index";

const referencesTo = (type, ...components) =>
  new References(components.flatMap((one) => [new Descriptor("app", type, "a", "b", "1.0"), one]));

class ListLogger extends Logger {
  lines = [];
  write(_level, _context, _error, message) {
    this.lines.push(message);
  }
}

class ListTracer extends CachedTracer {
  batches = [];
  refusal = null;
  save(traces, callback) {
    setImmediate(() => {
      if (!this.refusal) this.batches.push(traces);
      callback(this.refusal);
    });
  }
}
const operationsOf = (tracer) => tracer.batches.map((batch) => batch.map((trace) => trace.operation));

afterEach(() => jest.useRealTimers());

describe("a cached tracer", () => {
  test("saves a full cache at once, and the rest before it has closed", async () => {
    const tracer = new ListTracer();
    tracer.configure(ConfigParams.fromString("options.max_cache_size=2"));
    tracer.setReferences(referencesTo("context-info", new ContextInfo("shop")));
    for (const operation of ["a", "b", "c"]) tracer.beginTrace("t1", "orders", operation).endTrace();
    await tracer.close();
    expect(operationsOf(tracer)).toEqual([["a", "b"], ["c"]]);
    expect(tracer.batches[1][0]).toMatchObject({ source: "shop", component: "orders", trace_id: "t1", error: null });
  });

  test("keeps the newest cacheful while saving fails", async () => {
    const tracer = Object.assign(new ListTracer(), { refusal: new Error("down"), _maxCacheSize: 2 });
    tracer.trace(null, "orders", "a", 1);
    await expect(tracer.dump()).rejects.toThrow("down");
    for (const operation of ["b", "c"]) tracer.trace(null, "orders", operation, 1);
    tracer.refusal = null;
    await tracer.close();
    expect(operationsOf(tracer)).toEqual([["b", "c"]]);
  });

  test("takes a promise from a save with no callback, and masks the secrets of a failure", async () => {
    const tracer = Object.assign(new ListTracer(), { save: async (traces) => void tracer.batches.push(traces) });
    tracer.failure(null, "orders", "list", new Error("no answer from db://shop:hunter2@db"), 1);
    await tracer.close();
    expect(tracer.batches[0][0].error.message).toContain("no answer from db://");
    expect(JSON.stringify(tracer.batches)).not.toContain("hunter2");
  });
});

test.each([
  ["logger", CachedLogger, (cache) => cache.push(new LogMessage())],
  ["tracer", CachedTracer, (cache) => cache.push({})],
  ["counters", CachedCounters, (cache) => (cache.orders = { name: "orders" })],
])(
  "a subclass of the cached %s that adds to _cache and calls update is saved after the interval",
  async (_, Base, add) => {
    jest.useFakeTimers({ now: 0 });
    const cached = Object.assign(new Base(), { save: jest.fn(), _interval: 500 });
    add(cached._cache);
    cached.update();
    expect([cached._updated, cached.save.mock.calls.length]).toEqual([true, 0]);
    await jest.advanceTimersByTimeAsync(500);
    expect([cached._updated, cached._lastDumpTime, cached.save.mock.calls[0][0].length]).toEqual([false, 500, 1]);
  },
);

test("counters note when they were reset, and may have the name of an object's member", () => {
  jest.useFakeTimers({ now: 0 });
  const counters = Object.assign(new CachedCounters(), { save() {}, _resetTimeout: 100 });
  counters.incrementOne("old");
  jest.setSystemTime(150);
  for (const name of ["constructor", "__proto__"]) counters.incrementOne(name);
  expect([counters._lastResetTime, Object.keys(counters._cache)]).toEqual([150, ["constructor", "__proto__"]]);
});

test("a subclass can call formatAndWrite", () => {
  const logger = new ListLogger();
  logger.formatAndWrite(LogLevel.Warn, "t1", null, "%d left", 2);
  expect(logger.lines).toEqual(["2 left"]);
});

test("a subclass that has read a protected member can assign to it", async () => {
  const counters = Object.assign(new CachedCounters(), { save: jest.fn() });
  counters.incrementOne("old");
  counters._cache = { new: { ...counters._cache.old, name: "new" } };
  await counters.close();
  expect(counters.save.mock.calls).toEqual([[[expect.objectContaining({ name: "new", count: 1 })]]]);
});

describe.each([
  ["assigns", (object, name, value) => (object[name] = value)],
  ["declares", (object, name, value) => Object.defineProperty(object, name, { value, writable: true })],
])("a subclass that %s members of the same names for something else", (_, give) => {
  function withOwn(object, ...names) {
    const own = Object.fromEntries(names.map((name) => [name, jest.fn()]));
    for (const name of names) give(object, name, own[name]);
    const disturbed = () => names.filter((name) => object[name] !== own[name] || own[name].mock.calls.length > 0);
    return [Object.assign(object, { save: jest.fn() }), disturbed];
  }

  test("keeps them, and its counters are saved", async () => {
    jest.useFakeTimers();
    const names = ["update", "_cache", "_updated", "_lastDumpTime", "_lastResetTime"];
    const [counters, disturbed] = withOwn(new CachedCounters(), ...names);
    counters.configure(ConfigParams.fromString("interval=10;reset_timeout=1000"));
    for (const method of ["increment", "increment"]) counters[method]("orders", 1);
    await jest.advanceTimersByTimeAsync(10);
    await counters.close();
    counters.clearAll();
    expect(counters.save.mock.calls).toEqual([[[expect.objectContaining({ name: "orders", count: 2 })]]]);
    expect(disturbed()).toEqual([]);
  });

  test("keeps them, and its messages are saved", async () => {
    jest.useFakeTimers();
    const [logger, disturbed] = withOwn(new CachedLogger(), "update", "formatAndWrite", "_updated", "_lastDumpTime");
    logger.info(null, "%d left", 2);
    await jest.advanceTimersByTimeAsync(10_000);
    expect(logger.save.mock.calls).toEqual([[[expect.objectContaining({ message: "2 left" })]]]);
    expect(disturbed()).toEqual([]);
  });

  test.each([
    ["counters", CompositeCounters, "_counters", "increment"],
    ["tracer", CompositeTracer, "_tracers", "trace"],
  ])("keeps them, and its composite %s passes records on", (type, Composite, name, method) => {
    const [[composite, disturbed], member] = [withOwn(new Composite(), name), { [method]: jest.fn() }];
    composite.setReferences(referencesTo(type, member));
    composite[method]("orders", 1);
    expect([member[method].mock.calls.length, disturbed()]).toEqual([1, []]);
  });
});

test("a trace with no operation is logged under its component alone", () => {
  const [logger, tracer] = [new ListLogger(), new LogTracer()];
  tracer.setReferences(referencesTo("logger", logger));
  tracer.trace(null, "orders.list", null, 5);
  tracer.failure(null, "orders.list", "", new Error("down"), 5);
  expect(logger.lines).toEqual(["Executed orders.list in 5 msec", "Failed to execute orders.list in 5 msec"]);
});

describe("composites are told apart", () => {
  test.each([
    ["counters", CompositeCounters, NullCounters, "_counters"],
    ["tracer", CompositeTracer, NullTracer, "_tracers"],
  ])("among the %s, also those of an application that have the same name", (type, Composite, Plain, members) => {
    const Namesake = Object.defineProperty(class extends Plain {}, "name", { value: Composite.name });
    const plain = new Plain();
    const references = referencesTo(type, new Composite(), new (class extends Namesake {})(), plain);
    expect(new Composite(references)[members].map((member) => member === plain)).toEqual([true]);
  });

  test("from counters and loggers that only keep a list of the same name", () => {
    const counters = Object.assign(
      new (class extends NullCounters {
        setReferences() {}
      })(),
      { _counters: [] },
    );
    const logger = Object.assign(
      new (class extends Logger {
        write() {}
      })(),
      { _loggers: [] },
    );
    const spies = [jest.spyOn(NullCounters.prototype, "increment"), jest.spyOn(Object.getPrototypeOf(logger), "write")];
    new CompositeCounters(referencesTo("counters", counters)).incrementOne("orders");
    new CompositeLogger(referencesTo("logger", logger)).info(null, "text");
    expect(spies.map((spy) => spy.mock.calls.length)).toEqual([1, 1]);
    for (const spy of spies) spy.mockRestore();
  });

  test("among the loggers, after a minifier", () => {
    const name = Object.getOwnPropertyDescriptor(CompositeLogger, "name");
    const [logger, listed] = [new ListLogger(), new CompositeLogger()];
    const references = referencesTo("logger", logger, listed);
    Object.defineProperty(CompositeLogger, "name", { value: "e" });
    try {
      listed.setReferences(references);
      new CompositeLogger(references).info(null, "once");
    } finally {
      Object.defineProperty(CompositeLogger, "name", name);
    }
    expect(logger.lines).toEqual(["once"]);
  });
});
