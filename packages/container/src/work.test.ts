import { setImmediate as nextTurn } from "node:timers/promises";
import { captureConsole } from "test-support/console";
import { failWith, never, rejectionOf, until } from "test-support/probes";
import { Container, CounterType, Descriptor, Factory, Need, Scope, Work, WORK } from "./index";

const [POOL, TX, CONSUMER] = ["pool", "tx", "consumer"].map((type) => Descriptor.fromString(`app:${type}:a:b:1`));
const PASSWORD = "hunter2-of-the-pool";

const configOf = (size = 1) => [
  { descriptor: `${CONSUMER}` },
  { descriptor: `${POOL}`, size, password: PASSWORD, lifecycle: { on_failure: "restart" } },
  { descriptor: "mortise:logger:console:a:1.0" },
  { descriptor: "mortise:counters:log:a:1.0" },
];

class Consumer {
  constructor(work) {
    this.work = work;
  }
}

class Component {
  setReferences(references) {
    this.work = new Work(references);
    references.getOneRequired(POOL);
  }
}

const provided = (factory, calls = {}) =>
  factory.provide(CONSUMER, { needs: { work: WORK, tx: Need.scoped(TX) }, create: (needs) => needs, ...calls });

const WAYS = {
  provide: provided,
  provideClass: (factory) => factory.provideClass(CONSUMER, Consumer, [WORK, POOL]),
  "need.map": (factory) =>
    factory.provide(CONSUMER, {
      needs: { consumer: WORK.map((work) => ({ work })), pool: POOL },
      create: ({ consumer }) => consumer,
    }),
  "an ordinary component": (factory) => factory.registerAsType(CONSUMER, Component),
};

const containers = [];
afterEach(() => Promise.all(containers.splice(0).map((container) => container.close())));
const printed = captureConsole();

/** By default there is no close time-out, so a wait for itself would never end. */
async function running(register = provided, closeTimeout = 0) {
  const journal = [];
  const factory = new Factory();
  factory.provide(POOL, {
    create: () => ({}),
    open: (pool, context) => void (pool.fail = context.fail),
    close: () => journal.push("pool closed"),
  });
  factory.provideScoped(TX, {
    needs: { pool: POOL },
    create: () => "tx",
    close: async (_tx, error) => journal.push(error ? "rollback" : "commit"),
  });
  register(factory);
  const container = new Container("app", null, { closeTimeout });
  containers.push(container);
  container.addFactory(factory);
  await container.open();
  await container.reload(null, configOf());
  return { container, journal, ...container.get(CONSUMER) };
}

function gate() {
  let open;
  const opened = new Promise((resolve) => (open = resolve));
  return { open, opened };
}

/** Nothing here uses a timer, so a transition that waits for nothing has closed the pool within a few turns. */
async function letTransitionRun() {
  for (let turn = 0; turn < 20; turn++) await nextTurn();
}

const TRANSITIONS = {
  stop: (container) => container.close(),
  reload: (container) => container.reload(null, configOf(2)),
  restart: (container) => container.get(POOL).fail(new Error("the connection is lost")),
};

describe.each(Object.entries(WAYS))("with %s", (_way, register) => {
  test.each(Object.entries(TRANSITIONS))("a %s waits for a run, and later runs are refused", async (_what, begin) => {
    const { container, journal, work } = await running(register);
    const { open, opened } = gate();
    const run = work.run("ship", async () => {
      Scope.current().afterSuccess(() => nextTurn().then(() => journal.push("followed up")));
      await opened;
    });
    const transition = begin(container);
    await letTransitionRun();
    await expect(work.run("ship", () => journal.push("late"))).rejects.toMatchObject({ code: "COMPONENT_CLOSED" });
    open();
    await Promise.all([run, transition, until(() => journal.includes("pool closed"))]);
    await expect(work.run("ship", () => journal.push("later"))).rejects.toThrow(`"${CONSUMER}" has closed`);
    expect(journal).toEqual(["followed up", "pool closed"]);
  });

  test.each(["stop", "reload"])("a run, and its afterSuccess function, can await a %s", async (what) => {
    for (const from of [(begin) => begin(), (begin) => Scope.current().afterSuccess(begin)]) {
      const { container, journal, work } = await running(register);
      await work.run("outer", () => work.run("inner", () => from(() => TRANSITIONS[what](container))));
      expect(journal).toEqual(["pool closed"]);
    }
  });

  test("a check finds no problem", async () => {
    const { container } = await running(register);
    expect((await container.check()).filter(({ component }) => component === `${CONSUMER}`)).toEqual([]);
  });
});

test("a removal waits for a run, and a component that it starts again takes runs again", async () => {
  const { container, journal, work } = await running(WAYS["an ordinary component"]);
  void work.run("ship", () => letTransitionRun().then(() => journal.push("shipped")));
  container._references.remove(POOL);
  await until(() => container.get(CONSUMER).work !== work);
  expect([journal, await work.run("ship", () => "again")]).toEqual([["shipped", "pool closed"], "again"]);
});

test("runs are taken until the provider's own close has ended, and then only from a run in progress", async () => {
  const [closing, first] = [gate(), gate()];
  const close = () => (journal.push("closing"), closing.opened);
  const { container, journal, work } = await running((factory) => provided(factory, { close }));
  const stop = container.close();
  await until(() => journal.includes("closing"));
  void work.run("ship", async () => {
    await first.opened;
    void work.run("bill", () => letTransitionRun().then(() => journal.push("billed")));
  });
  closing.open();
  await letTransitionRun();
  first.open();
  await stop;
  expect(journal).toEqual(["closing", "billed", "pool closed"]);
});

test("a run is waited for when the provider's close fails", async () => {
  const { container, journal, work } = await running((factory) => provided(factory, { close: failWith("stuck") }));
  void work.run("ship", () => letTransitionRun().then(() => journal.push("shipped")));
  await expect(container.close()).rejects.toThrow("stuck");
  expect(journal).toEqual(["shipped", "pool closed"]);
});

test("a run that never ends holds up a stop only for the close time-out", async () => {
  const { container, journal, work } = await running(provided, 30);
  void work.run("ship", never);
  await expect(container.close()).rejects.toThrow(`"${CONSUMER}" did not close within 30 ms`);
  expect(journal).toEqual(["pool closed"]);
});

test("a run gives its result after the commit, and is counted and timed", async () => {
  const { container, journal, work, tx } = await running();
  expect([await work.run("ship", () => tx()), journal]).toEqual(["tx", ["commit"]]);
  const counters = container.get("*:counters:*:*:*").getAll();
  expect(counters.filter(({ name }) => name.startsWith("mortise.work"))).toEqual(
    expect.arrayContaining([
      expect.objectContaining({ name: expect.stringMatching(/runs/), count: 1 }),
      expect.objectContaining({ name: expect.stringMatching(/failures/), count: 0 }),
      expect.objectContaining({ name: expect.stringMatching(/duration/), type: CounterType.Interval, count: 1 }),
    ]),
  );
});

test("a failure is rolled back, logged once with the sender's trace id and no secret, and thrown again", async () => {
  const { journal, work, tx } = await running();
  const error = new Error(`${PASSWORD} is refused`);
  const fail = () => tx().then(() => Promise.reject(error));
  expect(await rejectionOf(work.run("ship", fail, { trace_id: "t1" }))).toBe(error);
  expect([journal, printed.err]).toEqual([["rollback"], [expect.stringMatching(/^\[t1:.*Work ship failed.*refused/)]]);
  expect(printed.err[0]).not.toContain(PASSWORD);
});

test("an afterSuccess function that fails is logged with the trace id, and changes no result", async () => {
  const { work } = await running();
  const ship = () => (Scope.current().afterSuccess(failWith("no mail")), "shipped");
  expect(await work.run("ship", ship, { trace_id: "t1" })).toBe("shipped");
  expect(printed.err).toEqual([expect.stringMatching(/^\[t1:.*An afterSuccess function of work ship failed.*no mail/)]);
});

test("a scoped provider can need WORK, and its runs are waited for", async () => {
  const { container, journal } = await running((factory) =>
    factory.provideScoped(CONSUMER, { needs: { work: WORK, tx: TX }, create: ({ work }) => work }),
  );
  const work = await Scope.run(null, container.get(CONSUMER));
  void work.run("ship", () => letTransitionRun().then(() => journal.push("shipped")));
  await container.close();
  expect(journal).toEqual(["commit", "shipped", "pool closed"]);
});
