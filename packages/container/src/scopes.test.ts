import { setTimeout as sleep } from "node:timers/promises";
import { captureConsole } from "test-support/console";
import { temporaryFile } from "test-support/files";
import { failWith, rejectionOf } from "test-support/probes";
import { Container, Descriptor, Factory, LOGGER, Need, Scope } from "./index";

const printed = captureConsole();
const [POOL, TX, WORK, REPOSITORY] = ["pool", "tx", "work", "repository"].map((type) =>
  Descriptor.fromString(`app:${type}:a:b:1`),
);

async function running(tx = {}, prepare = () => {}) {
  const journal = [];
  let count = 0;
  const factory = new Factory();
  factory.provide(POOL, { create: () => ({}), close: () => journal.push("pool closed") });
  factory.provideScoped(TX, {
    needs: { pool: POOL },
    create: async (_needs, context) => `tx${++count} of ${context}`,
    close: (value, error) => journal.push(`${error ? "rollback" : "commit"} ${value}`),
    ...tx,
  });
  factory.provideScoped(WORK, {
    needs: { tx: TX },
    create: (needs) => ({ ...needs, [Symbol.dispose]: () => journal.push("flush") }),
  });
  class Repository {
    constructor(getTx, getWork, logger) {
      Object.assign(this, { getTx, getWork, logger });
    }
    open = () => void (this.scopeAtOpen = Scope.current());
  }
  factory.provideClass(REPOSITORY, Repository, [Need.scoped(TX), Need.scoped(WORK), LOGGER]);
  const container = new Container();
  container.addFactory(factory);
  container.readConfigFromFile(
    null,
    temporaryFile("config.yml", `- descriptor: mortise:logger:console:a:1.0\n- descriptor: ${REPOSITORY}`),
  );
  prepare(container);
  await container.open(null);
  return { container, journal, repository: container.get(REPOSITORY) };
}

test("each scope gets one value on first use, and its user stays a singleton", async () => {
  const { repository, journal } = await running();
  const twice = (id) => Scope.run(id, () => Promise.all([repository.getTx(), repository.getTx()]));
  expect(await Promise.all([twice("a"), twice("b"), Scope.run("c", () => "unused")])).toEqual([
    ["tx1 of a", "tx1 of a"],
    ["tx2 of b", "tx2 of b"],
    "unused",
  ]);
  await rejectionOf(Scope.run("d", () => repository.getTx().then(failWith("no"))));
  expect(journal).toEqual(["commit tx1 of a", "commit tx2 of b", "rollback tx3 of d"]);
});

test("a scoped provider gets another's value as it is, and is closed first", async () => {
  const { repository, journal } = await running();
  expect((await Scope.run("a", () => repository.getWork())).tx).toBe("tx1 of a");
  expect(journal).toEqual(["flush", "commit tx1 of a"]);
});

test("use outside a scope names the provider, the need and the line, and says how to get one", async () => {
  const { repository } = await running();
  await expect(repository.getTx()).rejects.toThrow(
    /config.yml:2: "app:repository:a:b:1" asked for "app:tx:a:b:1" as argument 1 outside any scope\n.*Scope.run/,
  );
});

test("a create that gives nothing is refused", async () => {
  const { repository } = await running({ create() {} });
  await expect(Scope.run(null, repository.getTx)).rejects.toThrow(/"app:tx:a:b:1".* gave nothing/);
});

test("a failed commit fails the scope, and a failed rollback is logged beside the work's error", async () => {
  const { repository } = await running({ close: failWith("connection lost") });
  await expect(Scope.run(null, repository.getTx)).rejects.toThrow("connection lost");
  expect(printed.err).toEqual([]);
  await expect(Scope.run(null, () => repository.getTx().then(failWith("bad order")))).rejects.toThrow("bad order");
  expect(printed.err).toEqual([expect.stringContaining("failed to close: connection lost")]);
});

test("a stop waits for the values in use before it closes what they need, and then gives no more", async () => {
  const { container, repository, journal } = await running();
  let taken;
  const work = Scope.run("a", () => (taken = repository.getTx()).then(() => sleep(30)));
  await taken;
  await Promise.all([container.close(null), work]);
  expect(journal).toEqual(["commit tx1 of a", "pool closed"]);
  await expect(Scope.run(null, repository.getTx)).rejects.toMatchObject({ code: "PROVIDER_CLOSED" });
});

test("an override is the value of every scope", async () => {
  const { repository } = await running({}, (container) => container.override(TX, "fake"));
  expect([await repository.getTx(), (await Scope.run(null, repository.getWork)).tx]).toEqual(["fake", "fake"]);
});

test("a logger with no context takes the scope's trace id", async () => {
  const { repository } = await running();
  await Scope.run("t1", () => [null, "own"].forEach((context) => repository.logger.info(context, "hello")));
  expect(printed.out.slice(-2).map((line) => line.split(":")[0])).toEqual(["[t1", "[own"]);
});

test("what a reload opens does not belong to the scope that asked for it", async () => {
  const { container, repository } = await running();
  await Scope.run("t1", () => container.reload(null, [{ descriptor: `${REPOSITORY}` }]));
  expect([container.get(REPOSITORY) === repository, container.get(REPOSITORY).scopeAtOpen]).toEqual([false, null]);
});

test("a close that gives a lazy query behind a proxy is run, and its failure is the scope's", async () => {
  const commit = new Proxy({}, { get: () => (_resolve, reject) => reject(new Error("deadlock")) });
  const { repository } = await running({ create: () => "tx", close: () => commit });
  await expect(Scope.run(null, () => repository.getTx())).rejects.toThrow("deadlock");
});
