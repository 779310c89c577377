// What the old components of a rolling replacement wait for, and which values that work gets.
import { captureConsole } from "test-support/console";
import { never } from "test-support/probes";
import { ConfigParams, Container, Descriptor, Factory, Need, Scope, WORK } from "./index";

const printed = captureConsole();
beforeEach(() => jest.useFakeTimers({ doNotFake: ["nextTick", "queueMicrotask"] }));
afterEach(() => jest.useRealTimers());

const MINUTE = 60_000;
const ANY_SETTINGS = Need.settings({ "~standard": { validate: (value) => ({ value }) } });
const [POOL, TX, CONSUMER, MAILER] = ["pool", "tx", "consumer", "mailer"].map((type) =>
  Descriptor.fromString(`app:${type}:a:b:1`),
);
const entriesAt = (version, mailer = 1) => [
  { descriptor: `${POOL}`, version, lifecycle: { on_failure: "restart" } },
  { descriptor: `${CONSUMER}` },
  { descriptor: `${MAILER}`, version: mailer },
];
const after = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));
const pass = (milliseconds = 1) => jest.advanceTimersByTimeAsync(milliseconds);

async function running(onConsumerReady = () => {}) {
  const closed = [];
  const factory = new Factory();
  const versioned = (name) => ({
    needs: { settings: ANY_SETTINGS },
    create: ({ settings }, { fail }) => ({ name: `${name} ${settings.version}`, fail }),
    close: (made) => closed.push(made.name),
  });
  factory.provide(POOL, versioned("pool"));
  factory.provide(MAILER, versioned("mailer"));
  factory.provideScoped(TX, { needs: { pool: POOL }, create: ({ pool }) => ({ on: pool.name }) });
  factory.provide(CONSUMER, {
    needs: { work: WORK, tx: Need.scoped(TX) },
    create: (needs) => needs,
    ready: onConsumerReady,
  });
  const container = new Container(null, null, { rolling: true });
  container.addFactory(factory);
  container.configure(ConfigParams.fromValue(entriesAt(1)));
  await container.open(null);
  return { container, closed, old: container.get(CONSUMER) };
}

test.each([
  ["a scope", (_old, work) => Scope.run(null, work)],
  ["a message", (old, work) => old.work.run("ship", work)],
])("%s that began earlier gets the old value when it first asks, from whichever component", async (_name, run) => {
  const { container, closed, old } = await running();
  const asked = run(old, () =>
    after(MINUTE).then(() => Promise.all([container.get(TX)(), container.get(CONSUMER).tx(), old.tx()])),
  );
  const reload = container.reload(null, entriesAt(2));
  await pass(MINUTE - 1);
  expect([closed, (await Scope.run(null, container.get(TX))).on]).toEqual([[], "pool 2"]);
  await pass();
  expect([...new Set(await asked)]).toEqual([{ on: "pool 1" }]);
  await reload;
  expect([closed, printed.err]).toEqual([["pool 1"], []]);
});

test("a scope that begins after the switch has one value too, and is not waited for", async () => {
  const { container, closed, old } = await running();
  void Scope.run(null, () => after(1000));
  const reload = container.reload(null, entriesAt(2));
  await pass();
  const values = await Scope.run(null, () => Promise.all([container.get(TX)(), old.tx()]));
  void Scope.run(null, () => after(2000));
  await pass(1000);
  expect([[...new Set(values)], closed]).toEqual([[{ on: "pool 2" }], ["pool 1"]]);
  await Promise.all([reload, pass(1000)]);
});

test("a message that the new consumer takes before the switch gets the new value", async () => {
  const values = [];
  const take = ({ work, tx }) => void work.run("ship", () => after(1000).then(tx)).then(({ on }) => values.push(on));
  const { container } = await running(take);
  await Promise.all([container.reload(null, entriesAt(2)), pass(1000)]);
  expect(values).toEqual(["pool 1", "pool 2"]);
});

test("a message of a consumer that stays does not delay the closing of another component", async () => {
  const { container, closed, old } = await running();
  void old.work.run("ship", () => after(MINUTE));
  await Promise.all([container.reload(null, entriesAt(1, 2)), pass()]);
  expect(closed).toEqual(["mailer 1"]);
  await pass(MINUTE);
});

test("the afterSuccess functions of an earlier scope are waited for", async () => {
  const { container, closed } = await running();
  void Scope.run(null, (scope) => scope.afterSuccess(() => after(1000).then(() => closed.push("sent"))));
  await Promise.all([container.reload(null, entriesAt(1, 2)), pass(1000)]);
  expect(closed).toEqual(["sent", "mailer 1"]);
});

test("a reload does not wait for the scope that awaits it, nor for the one around that", async () => {
  const { container, closed } = await running();
  void Scope.run(null, () => Scope.run(null, () => container.reload(null, entriesAt(2))));
  await pass();
  expect(closed).toEqual(["pool 1"]);
});

test("work that never ends gets five minutes, once", async () => {
  const { container, closed } = await running();
  void Scope.run(null, never);
  void container.reload(null, entriesAt(2));
  await pass(5 * MINUTE - 1);
  expect(closed).toEqual([]);
  await pass(2);
  expect([closed, printed.err]).toEqual([
    ["pool 1"],
    [expect.stringContaining("open scopes did not end within five minutes")],
  ]);
  await Promise.all([container.reload(null, entriesAt(3)), pass()]);
  expect(closed).toEqual(["pool 1", "pool 2"]);
});

test.each([
  ["a stop", (container) => container.close(null)],
  ["another reload", (container) => container.reload(null, entriesAt(2, 2))],
  ["a restart", (container) => container.get(POOL).fail(new Error("lost"))],
  ["a removal", (container) => container._references.remove(MAILER)],
])(
  "the work gets the close time-out from the moment that %s waits, and the reload still succeeds",
  async (_name, wait) => {
    const { container, closed } = await running();
    void Scope.run(null, never);
    const reload = container.reload(null, entriesAt(2));
    await pass(MINUTE);
    void wait(container);
    await pass(9999);
    expect(closed).toEqual([]);
    await pass(2);
    expect([closed[0], closed.length > 1, (await reload).replaced]).toEqual([
      "pool 1",
      true,
      expect.arrayContaining([`${POOL}`]),
    ]);
  },
);

test("a message that is stuck with its value is waited for once, and not again by each close", async () => {
  const { container, closed, old } = await running();
  void old.work.run("ship", () => old.tx().then(never));
  void container.reload(null, entriesAt(2));
  await pass();
  await Promise.all([container.close(null), pass(10_001)]);
  expect(closed).toEqual(["pool 1", "mailer 1", "pool 2"]);
});

test("an old component that breaks after the switch shortens nothing, and is not restarted", async () => {
  const { container, closed } = await running();
  const pool = container.get(POOL);
  void Scope.run(null, () => after(MINUTE));
  const reload = container.reload(null, entriesAt(2));
  await pass();
  pool.fail(new Error("its password was revoked"));
  await pass(MINUTE - 2);
  expect([closed, container.ownSupervisor.service.broken()]).toEqual([[], []]);
  await Promise.all([reload, pass(MINUTE)]);
  expect([closed, printed.err]).toEqual([["pool 1"], []]);
});
