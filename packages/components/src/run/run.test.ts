import { Cleaner, Closer, ConfigParams, Executor, FixedRateTimer, Notifier, Opener, Parameters } from "../index";

describe("the helpers", () => {
  test.each([
    ["open", (components) => Opener.open("id", components)],
    ["close", (components) => Closer.close("id", components)],
    ["clear", (components) => Cleaner.clear("id", components)],
    ["notify", (components) => Notifier.notify("id", components, new Parameters())],
  ])("%s those that have the method, in order", async (method, run) => {
    const calls = [];
    const component = (name) => ({ [method]: (context) => void calls.push(`${name} ${context}`) });
    await run([component("a"), {}, null, component("b")]);
    expect(calls).toEqual(["a id", "b id"]);
  });

  test("count a component without isOpen as open", () => {
    expect([Opener.isOpen([{}, { isOpen: () => true }]), Opener.isOpen([{}, { isOpen: () => false }])]).toEqual([
      true,
      false,
    ]);
  });

  test("close the rest after a failure", async () => {
    const last = { close: jest.fn() };
    await expect(Closer.close(null, [{ close: () => Promise.reject(new Error("stuck")) }, last])).rejects.toThrow(
      "stuck",
    );
    expect(last.close).toHaveBeenCalled();
  });

  test("gather the results of executions", async () => {
    const echo = { execute: async (_context, args) => args.getAsObject("message") };
    expect(await Executor.execute(null, [echo, {}], Parameters.fromTuples("message", "Test"))).toEqual(["Test"]);
  });
});

describe("Parameters", () => {
  const sample = () => Parameters.fromValue({ a: { b: 1, c: [2, 3] }, d: 0 });

  test("reach into values by dotted paths", () => {
    const parameters = sample();
    parameters.put("e.0.f", "x");
    parameters.remove("a.b");
    expect(parameters.toJson()).toBe('{"a":{"c":[2,3]},"d":0,"e":[{"f":"x"}]}');
    expect([parameters.getAsString("A.c.1"), parameters.get("d"), parameters.get("d.x")]).toEqual(["3", 0, null]);
    expect(["a.c.0", "a.b", "d"].map((path) => parameters.containsKey(path))).toEqual([true, false, true]);
  });

  test.each(["__proto__.x", "a.__proto__.x", "constructor.prototype.x", "a.constructor.x", "get.length"])(
    "treat %s as an ordinary path",
    (path) => {
      const parameters = sample();
      expect(parameters.get(path)).toBeNull();
      parameters.put(path, 7);
      expect([parameters.get(path), parameters.override(null, true).get(path)]).toEqual([7, 7]);
      expect([{}.x, Object.x, parameters.x]).toEqual([undefined, undefined, undefined]);
    },
  );

  test("are merged at the top level or at every depth, leaving both sides alone", () => {
    const [base, top] = [sample(), Parameters.fromJson('{"a":{"b":9}}')];
    expect(base.override(top).getAsObject()).toEqual({ a: { b: 9 }, d: 0 });
    expect(base.override(top, true).getAsObject()).toEqual({ a: { b: 9, c: [2, 3] }, d: 0 });
    expect(top.setDefaults(base, true)).toEqual(base.override(top, true));
    expect(Parameters.mergeParams(top, base)).toEqual(sample());
  });

  test("are picked, omitted and assigned", () => {
    const parameters = sample();
    expect(parameters.pick("a.b", "none").getAsObject()).toEqual({ a: { b: 1 } });
    expect(parameters.omit("a.c", "d").getAsObject()).toEqual({ a: { b: 1 } });
    const target = { a: { kept: true } };
    parameters.assignTo(target);
    expect(target).toEqual({ a: { kept: true, b: 1, c: [2, 3] }, d: 0 });
  });

  test("nest a config, and give a part as Parameters", () => {
    const parameters = Parameters.fromConfig(ConfigParams.fromString("a.b=1"));
    expect(parameters.getAsParameters("a").clone()).toStrictEqual(new Parameters({ b: "1" }));
    expect([parameters.getAsNullableParameters("x"), parameters.getAsParametersWithDefault("x", 5)]).toEqual([null, 5]);
  });
});

describe("a FixedRateTimer", () => {
  beforeEach(() => jest.useFakeTimers());
  afterEach(() => jest.useRealTimers());

  function callsAfter(timer, callback, ...waits) {
    timer.start();
    return waits.map((wait) => (jest.advanceTimersByTime(wait), callback.mock.calls.length));
  }

  test("fires after the delay, then at each interval, until it is closed", async () => {
    const task = { notify: jest.fn() };
    const timer = new FixedRateTimer(task, 100, 30);
    expect(callsAfter(timer, task.notify, 29, 1, 99, 1, 200)).toEqual([0, 1, 1, 2, 4]);
    await timer.close(null);
    expect([timer.isStarted(), jest.getTimerCount(), timer.getTask()]).toEqual([false, 0, task]);
  });

  test("is closed only once its task has ended", async () => {
    const steps = [];
    const timer = new FixedRateTimer(
      () => new Promise((resolve) => setTimeout(resolve, 25)).then(() => steps.push("ran")),
      10,
    );
    timer.start();
    await jest.advanceTimersByTimeAsync(20);
    const closing = timer.close(null).then(() => steps.push("closed"));
    await jest.advanceTimersByTimeAsync(100);
    await closing;
    expect(steps).toEqual(["ran", "ran", "closed"]);
  });

  test.each([
    ["at once", (timer) => timer.close(null)],
    ["after other work", (timer) => Promise.resolve().then(async () => await timer.close(null))],
  ])("can be closed by its own task, %s", async (_name, close) => {
    let hasEnded = false;
    const timer = new FixedRateTimer(async () => {
      await close(timer);
      hasEnded = true;
    }, 10);
    timer.start();
    await jest.advanceTimersByTimeAsync(50);
    expect([hasEnded, timer.isStarted()]).toEqual([true, false]);
  });

  test("waits one interval when it has no delay, however long that is", () => {
    const callback = jest.fn();
    expect(callsAfter(new FixedRateTimer(callback, 2 ** 32), callback, 2 ** 32 - 1, 1)).toEqual([0, 1]);
  });

  test("stays stopped without an interval", () => {
    const timer = new FixedRateTimer(() => {});
    timer.start();
    expect(timer.isStarted()).toBe(false);
  });

  test("prints a failure and goes on", async () => {
    const printed = jest.spyOn(console, "error").mockImplementation(() => {});
    new FixedRateTimer(() => Promise.reject(new Error("no")), 10).start();
    await jest.advanceTimersByTimeAsync(20);
    expect(printed).toHaveBeenCalledTimes(2);
    printed.mockRestore();
  });
});
