import { setTimeout as sleep } from "node:timers/promises";
import { Context, Scope, ScopeKey } from "../index";

const USER = new ScopeKey("user");

function recorder() {
  const journal = [];
  const scoped = (name, { needs, lasts = 0, fails } = {}) => ({
    name,
    async create() {
      if (needs) await Scope.current().use(needs);
      await sleep(lasts);
      if (fails === "create") throw new Error(`no ${name}`);
      return (journal.push(`+${name}`), name);
    },
    close(value, error) {
      journal.push(`-${value}${error ? ` (${error.message})` : ""}`);
      if (fails === "close") throw new Error(`stuck ${name}`);
    },
  });
  return { journal, scoped };
}

test("concurrent scopes keep their keys and contexts apart, through timers", async () => {
  const seen = await Promise.all(
    [5, 1].map((wait) =>
      Scope.run(`t${wait}`, async () => {
        Scope.current().set(USER, wait);
        await sleep(wait);
        return [Scope.current().get(USER), `${Scope.current().context}`, Scope.current().get(new ScopeKey("user"))];
      }),
    ),
  );
  expect([...seen, Scope.current()]).toEqual([[5, "t5", null], [1, "t1", null], null]);
});

test("a scope inside another shares nothing, and work can step outside both", async () => {
  const context = Context.fromTuples("user", "ann");
  await Scope.run(context, async (outer) => {
    outer.set(USER, "ann");
    expect(await Scope.run(null, () => Scope.current().get(USER))).toBeNull();
    expect(await Scope.outside(() => sleep(1).then(() => Scope.current()))).toBeNull();
    expect(Scope.current().context).toBe(context);
  });
});

test("a value is created once, and closed after what needs it", async () => {
  const { journal, scoped } = recorder();
  const tx = scoped("tx", { lasts: 2 });
  const work = scoped("work", { needs: tx });
  expect(await Scope.run(null, (scope) => Promise.all([work, tx, work].map((one) => scope.use(one))))).toEqual([
    "work",
    "tx",
    "work",
  ]);
  expect(journal).toEqual(["+tx", "+work", "-work", "-tx"]);
});

test("values are closed with the work's error, which wins over a failed close", async () => {
  const { journal, scoped } = recorder();
  const run = Scope.run(null, async (scope) => {
    await scope.use(scoped("a"));
    await scope.use(scoped("b", { fails: "close" }));
    await scope.use(scoped("c", { fails: "create" }));
  });
  await expect(run).rejects.toThrow("no c");
  expect(journal.slice(2)).toEqual(["-b (no c)", "-a (no c)"]);
});

test("a failed close fails the run, and the values before it are told", async () => {
  const { journal, scoped } = recorder();
  const run = Scope.run(null, (scope) => scope.use(scoped("b", { needs: scoped("a"), fails: "close" })));
  await expect(run).rejects.toThrow("stuck b");
  expect(journal.slice(2)).toEqual(["-b", "-a (stuck b)"]);
});

test("a value that is still being created at the end is closed, and none is given afterwards", async () => {
  const { journal, scoped } = recorder();
  const slow = scoped("slow", { lasts: 10 });
  const scope = await Scope.run(null, (given) => (void given.use(slow), given));
  expect(journal).toEqual(["+slow", "-slow"]);
  await expect(scope.use(slow)).rejects.toMatchObject({ code: "SCOPE_ENDED" });
});

test("failed work does not wait for a value, which is closed when it comes", async () => {
  const { journal, scoped } = recorder();
  let value;
  const run = Scope.run(null, (scope) => {
    value = scope.use(scoped("slow", { lasts: 30 }));
    throw new Error("too slow");
  });
  await expect(run).rejects.toThrow("too slow");
  expect(journal).toEqual([]);
  await expect(value).rejects.toMatchObject({ code: "SCOPE_ENDED" });
  expect(journal).toEqual(["+slow", "-slow (too slow)"]);
});

describe.each([
  ["at once", (value) => value],
  ["by a promise", async (value) => value],
  ["by a proxy that has only a get trap", (value) => new Proxy({}, { get: () => (resolve) => resolve(value) })],
])("a value that comes %s", (_how, give) => {
  test.each([null, new Error("failed")])("is closed if its own create ends the scope with %s", async (error) => {
    const [scope, close] = [new Scope(), jest.fn()];
    await Promise.allSettled([scope.use({ name: "a", create: () => (scope.end(error), give("a")), close })]);
    await scope.end();
    expect(close.mock.calls).toEqual([["a", error]]);
  });

  test("is created once if its own create asks for it", async () => {
    const scope = new Scope();
    let inner;
    const value = { name: "a", create: jest.fn(() => ((inner = scope.use(value)), give("a"))), close() {} };
    expect([await scope.use(value), await inner, value.create.mock.calls.length]).toEqual(["a", "a", 1]);
  });

  test("closes after very many later ones", async () => {
    const closed = [];
    const numbers = Array.from({ length: 20_000 }, (_, number) => number);
    const valueOf = (number) => ({ name: "a", create: () => give(number), close: (one) => give(closed.push(one)) });
    await Scope.run(null, (scope) => Promise.all(numbers.map((number) => scope.use(valueOf(number)))));
    expect(closed).toEqual(numbers.toReversed());
  });
});

describe("afterSuccess and fail", () => {
  const journal = [];
  const transaction = (close = () => {}) => ({
    name: "transaction",
    create: () => ({}),
    close: async (_value, error) => (await close(), journal.push(error ? `rollback: ${error.message}` : "commit")),
  });
  const note = (text) => async () => (await new Promise(setImmediate), journal.push(text));
  beforeEach(() => (journal.length = 0));

  test("the functions run after the commit, in order and with the trace id, and the run waits for them", async () => {
    const result = await Scope.run("trace", async (scope) => {
      scope.afterSuccess(note("first"));
      scope.afterSuccess(() => {
        journal.push(`second in ${Scope.current().context}`);
        Scope.current().afterSuccess(note("third"));
      });
      await scope.use(transaction());
      return "result";
    });
    expect([result, journal]).toEqual(["result", ["commit", "first", "second in trace", "third"]]);
  });

  test.each([
    ["the work throws", () => Promise.reject(new Error("no")), undefined],
    ["the scope is told to fail", (scope) => scope.fail(new Error("no")), undefined],
    ["a value fails to close", () => {}, () => Promise.reject(new Error("no"))],
  ])("none runs if %s, not even one that is added later", async (_name, work, close) => {
    let ended;
    await Scope.run(null, async (scope) => {
      (ended = scope).afterSuccess(note("sent"));
      await scope.use(transaction(close));
      return work(scope);
    }).catch(() => {});
    ended.afterSuccess(note("late"));
    await note("end")();
    expect(journal).toEqual(close ? ["end"] : ["rollback: no", "end"]);
  });

  test("one that fails is reported, and changes neither the result nor the next", async () => {
    const work = (scope) => {
      scope.afterSuccess(() => Promise.reject(new Error("no queue")));
      scope.afterSuccess(note("next"));
      return "result";
    };
    const result = await Scope.run(null, work, { report: (error) => journal.push(error.message) });
    expect([result, journal]).toEqual(["result", ["no queue", "next"]]);
  });

  test("with nobody to report to, it is printed with the trace id", async () => {
    const printing = jest.spyOn(console, "error").mockImplementation(() => {});
    await Scope.run("trace", (scope) => scope.afterSuccess(() => Promise.reject(new Error("no queue"))));
    expect(printing.mock.calls).toEqual([[expect.any(String), "trace", expect.stringContaining("no queue")]]);
    printing.mockRestore();
  });

  test("one that is added after a success runs at once", async () => {
    const scope = await Scope.run(null, (given) => given);
    scope.afterSuccess(note("late"));
    await scope.followUps;
    expect(journal).toEqual(["late"]);
  });

  test("a scope that is told to fail keeps its result, and its first error", async () => {
    const result = await Scope.run(null, async (scope) => {
      await scope.use(transaction());
      scope.fail(new Error("first"));
      scope.fail(new Error("second"));
      return "result";
    });
    expect([result, journal]).toEqual(["result", ["rollback: first"]]);
  });

  test("it is too late to fail after a commit", async () => {
    const scope = await Scope.run(null, (given) => given);
    expect(() => scope.fail(new Error("no"))).toThrow("cannot fail after it has ended");
  });
});
