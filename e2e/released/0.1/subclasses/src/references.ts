import assert from "node:assert/strict";
import {
  BuildReferencesDecorator,
  type ComponentConfig,
  ContainerConfig,
  ContainerReferences,
  type ContextLike,
  type IReferences,
  LinkReferencesDecorator,
  type Locator,
  ManagedReferences,
  problemsOf,
  References,
  RunReferencesDecorator,
} from "@mortise/container";
import { LabellingBuilder, NotingLinker, NotingRunner } from "./decorators";
import { Journal, Part, PartFactory, partOf, STARTED, STOPPED } from "./parts";

class TenantReferences extends ManagedReferences {
  readonly askedFor = new Set<string>();
  readonly #tenant: string;

  constructor(
    tenant: string,
    private readonly notes: Journal,
    tuples: readonly unknown[] = [],
  ) {
    super(tuples);
    this.#tenant = tenant;
  }

  get tenant(): string {
    return this.#tenant;
  }

  tableOf(name: string): string {
    return `${this.#tenant}.${name}`;
  }

  partNamed(name: string): Part {
    return this.getOneRequired(partOf(name));
  }

  storedPart(name: string): Part | null {
    return this._references.getOneOptional(partOf(name));
  }

  assertChain(running: boolean): void {
    assert.ok(this._references instanceof References);
    assert.ok(this._builder instanceof BuildReferencesDecorator);
    assert.ok(this._linker instanceof LinkReferencesDecorator);
    assert.ok(this._runner instanceof RunReferencesDecorator);
    assert.equal(this.nextReferences, this._runner);
    assert.equal(this._runner.nextReferences, this._linker);
    assert.equal(this._linker.nextReferences, this._builder);
    assert.equal(this._builder.nextReferences, this._references);
    for (const each of [this, this._runner, this._linker, this._builder]) assert.equal(each.topReferences, this);
    for (const each of [this, this._runner, this._linker]) assert.equal(each.isOpen(), running);
  }

  override async open(context: ContextLike): Promise<void> {
    this.notes.note("opening");
    await super.open(context);
  }

  override async close(context: ContextLike): Promise<void> {
    await super.close(context);
    this.notes.note("closed");
  }

  override put<T>(locator: Locator<T>, component: T): unknown {
    if (component instanceof Part) component.label = this.#tenant;
    return super.put<T>(locator, component);
  }

  override remove<T>(locator: Locator<T>): T | null {
    this.notes.note("remove");
    return super.remove<T>(locator);
  }

  override getOneOptional<T>(locator: Locator<T>): T | null {
    return locator === "tenant" ? (this.#tenant as T) : super.getOneOptional<T>(locator);
  }

  override getOneRequired<T>(locator: Locator<T>): T {
    this.askedFor.add(String(locator));
    return super.getOneRequired<T>(locator);
  }

  override find<T>(locator: Locator<T>, required: boolean): T[] {
    return locator === "tenant" ? [this.#tenant as T] : super.find<T>(locator, required);
  }
}

class Repository extends Part {
  seen: unknown[] = [];

  override setReferences(references: IReferences): void {
    super.setReferences(references);
    assert.ok(references instanceof TenantReferences);
    this.used = references.partNamed("db");
    this.seen = [
      references.tenant,
      references.tableOf("orders"),
      references.getOneOptional("tenant"),
      references.getOptional("tenant"),
    ];
  }
}

export async function managedSubclass(): Promise<void> {
  const journal = new Journal();
  const [orders, db] = [new Repository(journal, "orders"), new Part(journal, "db")];
  const references = new TenantReferences("acme", journal, [partOf("orders"), orders, partOf("db"), db]);
  references.assertChain(false);

  await references.open(null);
  references.assertChain(true);
  // A look-up that the subclass's own method makes is a dependency too.
  journal.expect("opening", "open db", "open orders");
  assert.deepEqual(orders.seen, ["acme", "acme.orders", "acme", ["acme"]]);
  assert.equal(orders.used, db);
  assert.ok(references.askedFor.has(`${partOf("db")}`));

  await references.close(null);
  references.assertChain(false);
  journal.expect("close orders", "close db", "closed");
  assert.deepEqual(orders.calls, STOPPED);
}

export async function changesWhileRunning(): Promise<void> {
  const journal = new Journal();
  const db = new Part(journal, "db");
  const references = new TenantReferences("acme", journal, ["factory", new PartFactory(journal), partOf("db"), db]);
  await references.open(null);
  journal.expect("opening", "open db");

  const worker = new Part(journal, "worker", "db");
  const opening = references.put(partOf("worker"), worker);
  assert.ok(opening instanceof Promise);
  assert.equal(worker.used, db);
  await opening;
  assert.deepEqual(worker.calls, STARTED);
  assert.equal(worker.label, "acme");
  assert.equal(references.storedPart("worker"), worker);

  assert.equal(references.remove(partOf("worker")), worker);
  assert.equal(references.storedPart("worker"), null);
  await references.settled();
  assert.deepEqual(worker.calls, STOPPED);
  journal.expect("open worker", "remove", "close worker");

  // Through the references that a component has kept.
  const given = db.references;
  assert.ok(given instanceof TenantReferences);
  const cleaner = new Part(journal, "cleaner");
  given.put(partOf("cleaner"), cleaner);
  await given.settled();
  assert.deepEqual([cleaner.label, cleaner.calls], ["acme", STARTED]);
  assert.deepEqual(references.removeAll(partOf("cleaner")), [cleaner]);
  await references.settled();
  assert.deepEqual(cleaner.calls, STOPPED);

  const demanded = references.partNamed("demanded");
  await references.settled();
  assert.deepEqual([demanded.label, demanded.calls], ["acme", STARTED]);

  const broken = new Part(journal, "broken");
  broken.failure = new Error("no route");
  references.put(partOf("broken"), broken);
  await assert.rejects(references.settled(), (error) => problemsOf(error)[0]?.code === "OPEN_FAILED");
  assert.equal(references.storedPart("broken"), null);
  assert.equal(references.isOpen(), true);

  await references.close(null);
  assert.deepEqual([db.calls, demanded.calls], [STOPPED, STOPPED]);
}

class OwnBuilder extends ManagedReferences {
  constructor(journal: Journal) {
    super();
    this._builder = new LabellingBuilder(this._references, this, new PartFactory(journal));
    this._linker.nextReferences = this._builder;
  }
}

class OwnRunner extends ManagedReferences {
  constructor(journal: Journal) {
    super();
    this.nextReferences = this._runner = new NotingRunner(this._linker, this, journal);
  }
}

class OwnChain extends ManagedReferences {
  readonly linkerNotes: Journal;

  constructor(journal: Journal) {
    super();
    this._builder = new LabellingBuilder(this._references, this, new PartFactory(journal));
    const linker = new NotingLinker(this._builder, this);
    this._linker = linker;
    this.nextReferences = this._runner = new NotingRunner(linker, this, journal);
    this.linkerNotes = linker.notes;
  }
}

/** Opens "api" and what it uses, puts and removes "late", and closes. Gives what "api" used. */
async function exercise(references: ManagedReferences, journal: Journal): Promise<Part | null> {
  const [api, late] = [new Part(journal, "api", "db"), new Part(journal, "late", "api")];
  references.put(partOf("api"), api);
  await references.open(null);
  references.put(partOf("late"), late);
  await references.settled();
  assert.deepEqual(late.calls, STARTED);
  references.remove(partOf("late"));
  await references.settled();
  assert.deepEqual(late.calls, STOPPED);
  await references.close(null);
  assert.deepEqual(api.calls, STOPPED);
  return api.used;
}

export async function replacedDecorators(): Promise<void> {
  const journal = new Journal();
  assert.equal((await exercise(new OwnBuilder(journal), journal))?.label, "built");
  journal.expect("open db", "open api", "open late", "close late", "close api", "close db");

  const noted = ["running", "open db", "open api", "admit late", "open late", "close late", "close api", "close db"];
  const ownRunner = new OwnRunner(journal);
  ownRunner.put("factory", new PartFactory(journal));
  await exercise(ownRunner, journal);
  journal.expect(...noted, "stopped");

  const ownChain = new OwnChain(journal);
  assert.equal((await exercise(ownChain, journal))?.label, "built");
  journal.expect(...noted, "stopped");
  ownChain.linkerNotes.expect("put api", "put db", "linked", "put late", "removed late", "unlinked");
}

class FilteringReferences extends ContainerReferences {
  constructor(journal: Journal) {
    super();
    this._builder = new LabellingBuilder(this._references, this, new PartFactory(journal));
    this._linker.nextReferences = this._builder;
  }

  override putFromConfig(config: readonly ComponentConfig[]): Promise<void> | void {
    return super.putFromConfig(config.filter((entry) => !entry.config.getAsBoolean("skipped")));
  }

  buildUnstored(name: string): Part {
    return this._builder.create(partOf(name), this._builder.findFactory(partOf(name)));
  }
}

export async function containerReferencesSubclass(): Promise<void> {
  const journal = new Journal();
  const references = new FilteringReferences(journal);
  await references.putFromConfig(
    ContainerConfig.fromValue([
      { descriptor: `${partOf("api")}`, uses: "db" },
      { descriptor: `${partOf("db")}`, label: "main" },
      { descriptor: `${partOf("debug")}`, skipped: true },
    ]),
  );
  assert.equal(references.buildUnstored("loose").label, "built");
  assert.equal(references.getOptional(partOf("*")).length, 2);

  await references.open(null);
  const api = references.getOneRequired(partOf("api"));
  assert.equal(api.used?.label, "main");
  assert.ok(api.references instanceof FilteringReferences);
  await references.close(null);
  journal.expect("open db", "open api", "close api", "close db");
  assert.deepEqual(api.calls, ["configure", ...STOPPED]);
}
