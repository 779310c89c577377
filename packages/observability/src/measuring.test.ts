import { ConfigParams, Descriptor, Referencer, References } from "@mortise/components";
import { captureConsole } from "test-support/console";
import { CompositeCounters, CompositeTracer, CounterType, DefaultObservabilityFactory, LogCounters } from "./index";

const printed = captureConsole();
const messages = (lines) => lines.map((line) => line.split("\n")[0].replace(/^\[.*?\] /, ""));

function assemble(settingsByKind) {
  const references = new References();
  for (const [kind, settings] of Object.entries({ "logger:console": "level=debug", ...settingsByKind })) {
    const descriptor = Descriptor.fromString(`pip-services:${kind}:default:1.0`);
    const component = new DefaultObservabilityFactory().create(descriptor);
    component.configure?.(ConfigParams.fromString(settings));
    references.put(descriptor, component);
  }
  Referencer.setReferences(references, references.getAll());
  return references;
}

beforeEach(() => jest.useFakeTimers({ now: 0 }));
afterEach(() => jest.useRealTimers());

test("every kind of counter is logged on close", async () => {
  const references = assemble({ "counters:log": "", "counters:null": "", "counters:composite": "" });
  const counters = new CompositeCounters(references);
  const timing = counters.beginTiming("e");
  for (const value of [1, 5]) counters.stats("d", value);
  counters.last("c", 7);
  counters.timestampNow("b");
  counters.incrementOne("a");
  counters.increment("a", 2);
  jest.advanceTimersByTime(20);
  timing.endTiming();
  await references.getAll()[1].close(null);
  expect(messages(printed.out)).toEqual([
    'Counter a { "type": 4, "count": 3 }',
    'Counter b { "type": 3, "time": "1970-01-01T00:00:00.000Z" }',
    'Counter c { "type": 1, "last": 7 }',
    'Counter d { "type": 2, "last": 5, "count": 2, "min": 1, "max": 5, "avg": 3 }',
    'Counter e { "type": 0, "last": 20, "count": 1, "min": 20, "max": 20, "avg": 20 }',
  ]);
  expect(jest.getTimerCount()).toBe(0);
});

test("counters are saved after an interval with a change, and before a reset", () => {
  const counters = assemble({ "counters:log": "interval=100;reset_timeout=450" }).getAll()[1];
  counters.incrementOne("a");
  jest.advanceTimersByTime(400);
  expect(printed.out).toHaveLength(1);
  counters.incrementOne("a");
  jest.advanceTimersByTime(50);
  expect(counters.get("a", CounterType.Increment).count).toBeUndefined();
  expect(messages(printed.out).at(-1)).toContain('"count": 2');
});

test("a nonsense interval is refused", () => {
  expect(() => assemble({ "counters:log": "interval=soon" })).toThrow("interval: expected a whole number");
});

test("a trace is logged once, as a success or a failure", () => {
  const tracer = new CompositeTracer(assemble({ "tracer:log": "", "tracer:null": "", "tracer:composite": "" }));
  const [good, bad] = ["load", "save"].map((operation) => tracer.beginTrace("t1", "store", operation));
  jest.advanceTimersByTime(5);
  good.endTrace();
  bad.endFailure(new Error("full"));
  bad.endTrace();
  expect(messages(printed.out)).toEqual(["Executed store.load in 5 msec"]);
  expect(messages(printed.err)).toEqual(["Failed to execute store.save in 5 msec: full"]);
});

test("cached counters keep each set of labels apart, up to a limit, and mask secrets in them", () => {
  const counters = new LogCounters();
  counters.incrementOne("orders", { shop: "a", paid: true, note: null });
  counters.increment("orders", 2, { paid: "true", shop: "a" });
  counters.beginTiming("login", { password: "hunter2" }).endTiming();
  expect(counters.getAll().map(({ name, count }) => [name, count])).toEqual([
    ['orders{paid="true",shop="a"}', 3],
    ['login{password="***"}', 1],
  ]);
  for (let user = 0; user < 2100; user++) counters.incrementOne("visits", { user });
  expect([counters.getAll().length, counters.getAll().at(-1)]).toMatchObject([2001, { name: "visits", count: 102 }]);
});
