import { setTimeout as sleep } from "node:timers/promises";
import { ConfigParams, Container, Descriptor, Factory, Need } from "@mortise/container";
import { Job } from "@mortise/jobs";
import { captureConsole } from "test-support/console";
import { abortOf } from "test-support/logic-contracts";
import { until } from "test-support/probes";

const [SWEEP, DATABASE, TX] = ["app:job:sweep:*:1.0", "app:database:a:b:1", "app:tx:a:b:1"].map(Descriptor.fromString);
const LOGGER = { descriptor: "pip-services:logger:console:default:1.0" };
const LOCK = { descriptor: "pip-services:lock:memory:default:1.0" };
const sweep = (settings = {}) => ({ descriptor: "app:job:sweep:default:1.0", every: "10ms", ...settings });

let container;
afterEach(() => container.close());
const printed = captureConsole();

/** A service whose job takes a database and a transaction in its constructor. */
function serviceOf(entries, work, { commit = () => {}, Base = Job, rolling = false } = {}) {
  const journal = [];
  let databases = 0;
  class Sweep extends Base {
    constructor(database, getTx) {
      super();
      this.parts = { database, getTx };
    }
    run(context) {
      return work(context, this.parts);
    }
  }
  const factory = new Factory();
  factory.provide(DATABASE, {
    needs: { config: Need.settings({ "~standard": { validate: (value) => ({ value }) } }) },
    create: () => ({ id: ++databases }),
    close: (database) => journal.push(`database ${database.id} closed`),
  });
  factory.provideScoped(TX, { create: () => ({}), close: commit });
  factory.provideClass(SWEEP, Sweep, [DATABASE, Need.scoped(TX)]);
  container = new Container(null, null, { rolling });
  container.addFactory(factory);
  container.configure(ConfigParams.fromValue(entries));
  return journal;
}

test.each([false, true])("a reload in mid-run waits for the run, with exclusive: %s", async (exclusive) => {
  const configOf = (version) => [LOCK, sweep({ exclusive }), { descriptor: `${DATABASE}`, version }];
  const journal = serviceOf(configOf(1), async ({ signal }, { database }) => {
    journal.push(`run on ${database.id}`);
    await abortOf(signal);
    await sleep(50);
    journal.push("run ended");
  });
  await container.open();
  await until(() => journal.length === 1);
  await container.reload(null, configOf(2));
  await until(() => journal.length === 4);
  expect(journal).toEqual(["run on 1", "run ended", "database 1 closed", "run on 2"]);
});

test.each([false, true])(
  "a rolling reload lets a run end on the old database before the next begins, with exclusive: %s",
  async (exclusive) => {
    const configOf = (version) => [
      LOCK,
      sweep({ exclusive, options: { scope: true } }),
      { descriptor: `${DATABASE}`, version },
    ];
    const run = async ({ signal }, { database, getTx }) => {
      journal.push(`run on ${database.id}`);
      await until(() => container.get(DATABASE).id === 2);
      await sleep(50).then(getTx);
      journal.push(signal.aborted ? "run aborted" : "run ended");
    };
    const journal = serviceOf(configOf(1), run, { rolling: true });
    await container.open();
    await until(() => journal.length === 1);
    await container.reload(null, configOf(2));
    await until(() => journal.length >= 4);
    expect([journal.slice(0, 2), journal.slice(2, 4).sort(), printed.err]).toEqual([
      ["run on 1", "run ended"],
      ["database 1 closed", "run on 2"],
      [],
    ]);
  },
);

test("a stop aborts the run that a rolling reload is waiting for", async () => {
  const configOf = (version) => [sweep({ options: { scope: true } }), { descriptor: `${DATABASE}`, version }];
  const journal = serviceOf(configOf(1), ({ signal }) => (journal.push("run"), abortOf(signal)), { rolling: true });
  await container.open();
  await until(() => journal.length === 1);
  const reload = container.reload(null, configOf(2));
  await until(() => container.get(DATABASE).id === 2);
  await Promise.all([container.close(), reload]);
  expect([journal, printed.err]).toEqual([["run", "database 1 closed", "database 2 closed"], []]);
});

test("a job that stays goes on while a namesake's last run holds up its own successor", async () => {
  const configOf = (every) => [sweep({ every: "7ms" }), sweep({ every })];
  let [finish, quickRuns] = [null, 0];
  const run = ({ scheduledTime }) => {
    if (scheduledTime.getTime() % 7 === 0) quickRuns++;
    else if (!finish) return new Promise((resolve) => (finish = resolve));
  };
  serviceOf(configOf("10ms"), run, { rolling: true });
  await container.open();
  await until(() => finish);
  const reload = container.reload(null, configOf("11ms"));
  await until(() => container.ownSupervisor.service.rollout?.hasSwitched);
  const before = quickRuns;
  await until(() => quickRuns > before + 3);
  finish();
  expect((await reload).replaced).toHaveLength(1);
});

test("a reload that keeps the job leaves its run alone", async () => {
  const signals = [];
  serviceOf([sweep()], ({ signal }) => (signals.push(signal), abortOf(signal)));
  await container.open();
  await until(() => signals.length > 0);
  await container.reload(null, [sweep(), LOCK]);
  expect(signals.map(({ aborted }) => aborted)).toEqual([false]);
});

test("a run that outlasts its drain is not overlapped by the job that replaces it", async () => {
  const configOf = (every) => [LOGGER, sweep({ every, lifecycle: { close_timeout: 20 } })];
  let finish;
  const work = jest.fn().mockReturnValueOnce(new Promise((resolve) => (finish = resolve)));
  serviceOf(configOf("10ms"), work);
  await container.open();
  await until(() => work.mock.calls.length > 0);
  await container.reload(null, configOf("11ms"));
  await until(() => printed.err.join().includes("an earlier run has not ended"));
  expect(work).toHaveBeenCalledTimes(1);
  finish();
  await until(() => work.mock.calls.length > 1);
});

const SLOW = { descriptor: "app:slow:a:b:1" };

// A component after the job gets ready and drains while the job's schedule is running.
test.each([
  ["before", [SLOW, sweep()]],
  ["after", [sweep(), SLOW]],
])(
  "no run begins while a component %s the job is still getting ready, or has begun to drain",
  async (_name, entries) => {
    const journal = serviceOf(entries, () => journal.push("run"));
    const pause = (name) => async () => (journal.push(name), await sleep(60), journal.push(name));
    container.override(SLOW.descriptor, { onReady: pause("ready"), onDrain: pause("drain") });
    await container.open();
    await until(() => journal.includes("run"));
    await container.close();
    expect(journal.join()).toMatch(/^ready,ready,(run,)+drain,drain,database 1 closed$/);
  },
);

test("a scope that fails to close fails the run, whose log line hides the config's secrets", async () => {
  const entry = sweep({ options: { scope: true }, credential: { password: "hunter2" } });
  const commit = () => Promise.reject(new Error("cannot commit as hunter2"));
  serviceOf([LOGGER, entry], (_context, { getTx }) => getTx(), { commit });
  await container.open();
  await until(() => printed.err.length > 0);
  expect(printed.err[0]).toMatch(/Job app:job:sweep:default failed.*cannot commit as \*\*\*/);
});

test("dependencies.lock chooses among locks", async () => {
  const work = jest.fn();
  const entry = sweep({ exclusive: true, dependencies: { lock: "*:lock:memory:*:*" } });
  serviceOf([LOCK, { descriptor: "pip-services:lock:null:default:1.0" }, entry], work);
  await container.open();
  await until(() => work.mock.calls.length > 0);
  await expect(container.reload(null, [sweep({ exclusive: true })])).rejects.toThrow("it finds no lock");
});

test.each([
  [[], "it finds no lock"],
  [[{ descriptor: "pip-services:lock:null:default:1.0" }], "a null lock excludes nothing"],
])("a check of an exclusive job beside the locks %j finds one problem", async (locks, message) => {
  const factory = new Factory();
  factory.registerAsType(SWEEP, class extends Job {});
  container = new Container();
  container.addFactory(factory);
  container.configure(ConfigParams.fromValue([...locks, sweep({ exclusive: true })]));
  expect((await container.check()).map((problem) => problem.message)).toEqual([expect.stringContaining(message)]);
});

test("two exclusive jobs of one name are refused", async () => {
  const twin = { descriptor: "app:job:sweep:other:1.0", name: "app:job:sweep:default", exclusive: true };
  serviceOf([LOCK, sweep({ exclusive: true }), sweep(twin)], () => {});
  await expect(container.open()).rejects.toThrow('two exclusive jobs are named "app:job:sweep:default"');
});

test.each(["configure", "setReferences"])("a subclass that hides %s is told so", async (method) => {
  class Base extends Job {
    [method]() {}
  }
  serviceOf([sweep()], () => {}, { Base });
  await expect(container.open()).rejects.toThrow(`must call super.${method}`);
});
