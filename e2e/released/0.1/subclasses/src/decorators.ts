import assert from "node:assert/strict";
import {
  BuildReferencesDecorator,
  type ContextLike,
  Descriptor,
  type IFactory,
  type IReferences,
  LinkReferencesDecorator,
  type Locator,
  ReferenceException,
  References,
  ReferencesDecorator,
  RunReferencesDecorator,
} from "@mortise/container";
import { Journal, Part, PartFactory, partOf, STARTED, STOPPED } from "./parts";

const aliased = <T>(locator: Locator<T>) => (locator === "database" ? partOf("db") : locator) as Locator<T>;

/** Knows the part "db" as "database" too. */
class AliasDecorator extends ReferencesDecorator {
  #greetings = 0;

  greet(name: string): string {
    return `${++this.#greetings}: hello, ${name}`;
  }

  override getOneOptional<T>(locator: Locator<T>): T | null {
    return this.nextReferences.getOneOptional<T>(aliased(locator));
  }

  override getOneRequired<T>(locator: Locator<T>): T {
    return super.getOneRequired<T>(aliased(locator));
  }

  override find<T>(locator: Locator<T>, required: boolean): T[] {
    return super.find<T>(aliased(locator), required);
  }
}

/** Labels what it creates, names what has no name, and has a factory that is not in the references. */
export class LabellingBuilder extends BuildReferencesDecorator {
  constructor(
    next: IReferences,
    top: IReferences,
    private readonly spareFactory: IFactory,
  ) {
    super(next, top);
  }

  override findFactory(locator: unknown): IFactory | null {
    return super.findFactory(locator) ?? (this.spareFactory.canCreate(locator) ? this.spareFactory : null);
  }

  override create(locator: unknown, factory: IFactory | null): unknown {
    const component: unknown = super.create(locator, factory);
    if (component instanceof Part) component.label = "built";
    return component;
  }

  override clarifyLocator(locator: unknown, factory: IFactory | null): unknown {
    const clarified: unknown = super.clarifyLocator(locator, factory);
    return clarified instanceof Descriptor && clarified.getName() === null ? partOf("unnamed") : clarified;
  }
}

export class NotingLinker extends LinkReferencesDecorator {
  readonly notes = new Journal();

  override async open(context: ContextLike): Promise<void> {
    await super.open(context);
    this.notes.note("linked");
  }

  override async close(context: ContextLike): Promise<void> {
    await super.close(context);
    this.notes.note("unlinked");
  }

  override put<T>(locator: Locator<T>, component: T): unknown {
    if (component instanceof Part) this.notes.note(`put ${component.name}`);
    return super.put<T>(locator, component);
  }

  override remove<T>(locator: Locator<T>): T | null {
    const removed = super.remove<T>(locator);
    if (removed instanceof Part) this.notes.note(`removed ${removed.name}`);
    return removed;
  }
}

export class NotingRunner extends RunReferencesDecorator {
  constructor(
    next: IReferences,
    top: IReferences,
    private readonly notes: Journal,
  ) {
    super(next, top);
  }

  override async open(context: ContextLike): Promise<void> {
    this.notes.note("running");
    await super.open(context);
  }

  override async close(context: ContextLike): Promise<void> {
    await super.close(context);
    this.notes.note("stopped");
  }

  override put<T>(locator: Locator<T>, component: T): unknown {
    if (this.isOpen() && component instanceof Part) this.notes.note(`admit ${component.name}`);
    return super.put<T>(locator, component);
  }
}

export function plainDecorator(): void {
  const store = new References();
  const decorator = new AliasDecorator(store);
  assert.equal(decorator.nextReferences, store);
  assert.equal(decorator.topReferences, decorator);
  assert.equal(new ReferencesDecorator(store, decorator).topReferences, decorator);
  assert.equal(new ReferencesDecorator(null, store).nextReferences, store);

  const db = new Part(new Journal(), "db");
  decorator.put(partOf("db"), db);
  assert.equal(store.getOneRequired(partOf("db")), db);
  assert.equal(decorator.getOneOptional("database"), db);
  assert.equal(decorator.getOneRequired("database"), db);
  assert.deepEqual(decorator.getOptional("database"), [db]);
  assert.deepEqual(decorator.getRequired("database"), [db]);
  assert.deepEqual(decorator.getAll(), [db]);
  assert.deepEqual(decorator.getAllLocators().map(String), ["shop:part:default:db:1.0"]);

  decorator.nextReferences = new References();
  assert.throws(() => decorator.getOneRequired("database"), ReferenceException);
  decorator.nextReferences = store;
  assert.equal(decorator.remove(partOf("db")), db);
  assert.deepEqual(decorator.removeAll(partOf("*")), []);
  assert.deepEqual(db.calls, []);
}

export function builderAlone(): void {
  const journal = new Journal();
  const [spare, stored] = [new PartFactory(journal), new PartFactory(journal)];
  const store = new References();
  const builder = new LabellingBuilder(store, store, spare);

  assert.equal(builder.findFactory(partOf("db")), spare);
  builder.put("factory", stored);
  assert.equal(builder.findFactory(partOf("db")), stored);
  assert.equal(builder.findFactory("unknown"), null);
  assert.equal(builder.create(partOf("db"), null), null);
  assert.ok(builder.create(partOf("db"), stored) instanceof Part);
  assert.equal(String(builder.clarifyLocator(new Descriptor("*", "part", "*", "db", "*"), stored)), `${partOf("db")}`);

  assert.equal(builder.getOneOptional(partOf("*")), null);
  const made = builder.getOneRequired(partOf("*"));
  assert.equal(made.label, "built");
  assert.deepEqual(store.getAllLocators().map(String), ["factory", "shop:part:default:unnamed:1.0"]);
  assert.equal(builder.getOneRequired(partOf("unnamed")), made);
  assert.equal(builder.find(partOf("db"), true)[0]?.name, "db");
  assert.throws(() => builder.getOneRequired("unknown"), ReferenceException);

  builder.remove("factory");
  assert.equal(builder.findFactory(partOf("db")), spare);
}

export async function linkerAlone(): Promise<void> {
  const journal = new Journal();
  const [api, db] = [new Part(journal, "api", "db"), new Part(journal, "db")];
  const linker = new NotingLinker(References.fromTuples(partOf("api"), api, partOf("db"), db));
  await linker.open(null);
  assert.equal(linker.isOpen(), true);
  assert.equal(api.used, db);
  assert.ok(api.references instanceof NotingLinker);
  await linker.close(null);
  assert.equal(linker.isOpen(), false);
  assert.deepEqual(api.calls, ["link", "unlink"]);
  linker.notes.expect("linked", "unlinked");
}

export async function runnerAlone(): Promise<void> {
  const journal = new Journal();
  const store = References.fromTuples("one", new Part(journal, "one"), "two", new Part(journal, "two"));
  const runner = new NotingRunner(store, store, journal);
  await runner.open(null);
  assert.equal(runner.isOpen(), true);
  await runner.close(null);
  assert.equal(runner.isOpen(), false);
  journal.expect("running", "open one", "open two", "close two", "close one", "stopped");
}

export async function chainByHand(): Promise<void> {
  const journal = new Journal();
  const store = new References();
  const top = new AliasDecorator(store);
  const builder = new LabellingBuilder(store, top, new PartFactory(journal));
  const linker = new NotingLinker(builder, top);
  const runner = new NotingRunner(linker, top, journal);
  top.nextReferences = runner;
  assert.equal(runner.nextReferences, linker);
  assert.equal(linker.nextReferences, builder);
  for (const decorator of [builder, linker, runner]) assert.equal(decorator.topReferences, top);

  const api = new Part(journal, "api", "db");
  top.put(partOf("api"), api);
  await linker.open(null);
  await runner.open(null);
  journal.expect("running", "open db", "open api");
  assert.equal(api.used?.label, "built");

  const given = api.references;
  assert.ok(given instanceof AliasDecorator);
  assert.equal(given.getOneRequired("database"), api.used);
  assert.equal(given.greet("api"), "1: hello, api");
  assert.equal(top.greet("top"), "2: hello, top");

  const late = new Part(journal, "late", "api");
  await top.put(partOf("late"), late);
  assert.deepEqual(late.calls, STARTED);
  journal.expect("admit late", "open late");

  await runner.close(null);
  await linker.close(null);
  journal.expect("close late", "close api", "close db", "stopped");
  linker.notes.expect("put api", "put db", "linked", "put late", "unlinked");
  assert.deepEqual(api.calls, STOPPED);
}
