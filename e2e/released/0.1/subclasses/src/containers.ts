import assert from "node:assert/strict";
import { join } from "node:path";
import {
  type ConfigParams,
  Container,
  ContainerConfig,
  ContainerReferences,
  type ContextLike,
  Descriptor,
  type IReferences,
  Logger,
  type LogLevel,
  problemsOf,
  ProcessContainer,
  type ReloadResult,
} from "@mortise/container";
import { Journal, Part, PartFactory, partOf, STARTED, STOPPED } from "./parts";

const entryOf = (name: string, settings: object = {}) => ({ descriptor: `${partOf(name)}`, ...settings });
const entriesOf = (label: string) => [entryOf("api", { uses: "db" }), entryOf("db", { label }), entryOf("clock")];

class ListLogger extends Logger {
  readonly messages: string[] = [];

  protected write(_level: LogLevel, _context: ContextLike, _error: Error | null, message: string): void {
    this.messages.push(message);
  }
}

class Shop extends Container {
  constructor(protected readonly notes: Journal) {
    super("shop", "Sells things", { openTimeout: 30_000 });
    this._factories.add(new PartFactory(notes));
    this._info.description = `${this._info.description} online`;
    this._config = ContainerConfig.fromValue(entriesOf("first"));
  }

  get shopTitle(): string {
    return `${this._info.name}: ${this._info.description}`;
  }

  get shopEntries(): unknown {
    return this._config?.map((entry) => entry.descriptor?.getName());
  }

  get shopReferences(): ContainerReferences | null {
    return this._references;
  }

  announce(text: string): void {
    this._logger.info(null, "Announcing %s", text);
  }

  override async open(context?: ContextLike): Promise<void> {
    this.notes.note("opening");
    await super.open(context);
  }

  override async close(context?: ContextLike): Promise<void> {
    await super.close(context);
    this.notes.note("closed");
  }
}

class StaffedShop extends Shop {
  override setReferences(references: IReferences): void {
    super.setReferences(references);
    assert.ok(references instanceof ContainerReferences);
    assert.deepEqual(references.getOneRequired(partOf("api")).calls, ["configure"]);
    references.put(partOf("clerk"), new Part(this.notes, "clerk", "api"));
    this.notes.note("set");
  }

  override unsetReferences(): void {
    super.unsetReferences();
    this.notes.note("unset");
  }
}

export async function containerSubclass(): Promise<void> {
  const journal = new Journal();
  const logger = new ListLogger();
  const shop = new StaffedShop(journal).add(new Descriptor("shop", "logger", "list", "default", "1.0"), logger);
  assert.ok(shop.shopReferences === null);
  assert.deepEqual(shop.shopEntries, ["api", "db", "clock"]);

  await shop.open();
  journal.expect("opening", "set", "open db", "open api", "open clock", "open clerk");
  assert.equal(shop.isOpen(), true);
  assert.equal(shop.shopTitle, "shop: Sells things online");
  shop.announce("a sale");
  assert.ok(logger.messages.includes("Announcing a sale"));

  const references: unknown = shop.shopReferences;
  assert.ok(references instanceof ContainerReferences);
  const guest = new Part(journal, "guest", "db");
  await references.put(partOf("guest"), guest);
  assert.equal(shop.get(partOf("guest")), guest);
  assert.deepEqual(guest.calls, STARTED);
  references.remove(partOf("guest"));
  await references.settled();
  assert.deepEqual(guest.calls, STOPPED);
  journal.expect("open guest", "close guest");

  await shop.close();
  journal.expect("close clerk", "close clock", "close api", "close db", "unset", "closed");
  assert.equal(shop.shopReferences, null);
}

export async function failedStart(): Promise<void> {
  const journal = new Journal();
  const broken = new Part(journal, "clock");
  broken.failure = new Error("no time");
  const shop = new Shop(journal).override(partOf("clock"), broken);
  await assert.rejects(shop.open(), (error) => problemsOf(error)[0]?.code === "OPEN_FAILED");
  journal.expect("opening", "open db", "open api", "close api", "close db");
  assert.deepEqual([shop.isOpen(), shop.shopReferences], [false, null]);

  broken.failure = null;
  await shop.open();
  assert.equal(broken.isOpen(), true);
  await shop[Symbol.asyncDispose]();
  assert.equal(broken.isOpen(), false);
}

class ReloadingShop extends Shop {
  database: Part | null = null;

  override setReferences(references: IReferences): void {
    this.database = references.getOneRequired(partOf("db"));
  }

  override async reload(context: ContextLike, config: unknown): Promise<ReloadResult> {
    const result = await super.reload(context, config);
    this.notes.note("reloaded");
    return result;
  }
}

export async function reload(): Promise<void> {
  const journal = new Journal();
  const shop = new ReloadingShop(journal);
  await shop.open();
  journal.expect("opening", "open db", "open api", "open clock");
  const [api, clock] = [shop.get(partOf("api")), shop.get(partOf("clock"))];

  const result = await shop.reload(null, [...entriesOf("second"), entryOf("mail", { uses: "api" })]);
  journal.expect("close api", "close db", "open db", "open api", "open mail", "reloaded");
  assert.deepEqual([...result.replaced].sort(), [`${partOf("api")}`, `${partOf("db")}`]);
  assert.deepEqual([result.added, result.removed, result.reconfigured], [[`${partOf("mail")}`], [], []]);
  assert.ok(result.kept.includes(`${partOf("clock")}`));
  assert.deepEqual(api.calls, ["configure", ...STOPPED]);
  assert.equal(shop.get(partOf("clock")), clock);
  assert.equal(shop.database?.label, "second");
  assert.deepEqual(shop.shopEntries, ["api", "db", "clock", "mail"]);
  // The container's references, a kept component's and a new one's all lead to what now runs.
  for (const references of [shop.shopReferences, clock.references, shop.get(partOf("mail")).references]) {
    assert.equal(references?.getOneRequired(partOf("db")), shop.database);
  }

  await assert.rejects(shop.reload(null, [...entriesOf("third"), { descriptor: "no:such:thing:here:1.0" }]));
  journal.expect();
  assert.equal(shop.get(partOf("db")).label, "second");

  assert.deepEqual((await shop.reload(null, entriesOf("second"))).removed, [`${partOf("mail")}`]);
  journal.expect("close mail", "reloaded");
  await shop.close();
  journal.expect("close clock", "close api", "close db", "closed");
}

class ShopProcess extends ProcessContainer {
  constructor(private readonly notes: Journal) {
    super("unnamed", "Sells things", { shutdownTimeout: 30_000 });
    assert.equal(this._configPath, "./config/config.yml");
    this.setConfigPath("other.yml");
    assert.equal(this._configPath, "other.yml");
    this._configPath = join(__dirname, "../config/config.yml");
    this._factories.add(new PartFactory(notes));
  }

  override readConfigFromFile(context: ContextLike, path: string, parameters?: ConfigParams | null): void {
    super.readConfigFromFile(context, path, parameters);
    this.notes.note(`read ${this._config?.length} entries`);
  }

  override async open(context?: ContextLike): Promise<void> {
    await super.open(context);
    this.notes.note(`opened ${this._info.name}, ${this._references?.getOneRequired(partOf("db")).label}`);
  }

  override async close(context?: ContextLike): Promise<void> {
    await super.close(context);
    this.notes.note("closed");
  }
}

/** It ends the process, by SIGTERM, and calls `passed` on the way out. */
export async function processSubclass(passed: () => void): Promise<void> {
  const journal = new Journal();
  await new ShopProcess(journal).run([process.execPath, __filename, "--param", "LABEL=given"]);
  journal.expect("read 3 entries", "open db", "open api", "opened shop, given");

  process.once("exit", () => {
    journal.expect("close api", "close db", "closed");
    passed();
  });
  // So that it is the signal that stops the container, and not an empty event loop.
  setInterval(() => {}, 1000);
  process.kill(process.pid, "SIGTERM");
}
