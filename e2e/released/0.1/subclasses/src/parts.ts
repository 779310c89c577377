import assert from "node:assert/strict";
import { type ConfigParams, Descriptor, Factory, type IReferences } from "@mortise/container";

export const partOf = (name: string) => new Descriptor<Part>("shop", "part", "default", name, "1.0");

export class Journal {
  #lines: string[] = [];

  note(line: string): void {
    this.#lines.push(line);
  }

  /** Asserts what was noted since the last time. */
  expect(...lines: string[]): void {
    assert.deepEqual(this.#lines.splice(0), lines);
  }
}

/** Notes its opening and closing, and keeps every call that it gets. Config: `uses`, `label`. */
export class Part {
  readonly calls: string[] = [];
  references: IReferences | null = null;
  used: Part | null = null;
  label: string | null = null;
  failure: Error | null = null;
  #opened = false;

  constructor(
    readonly journal: Journal,
    readonly name: string,
    public uses: string | null = null,
  ) {}

  configure(config: ConfigParams): void {
    this.calls.push("configure");
    this.uses = config.getAsNullableString("uses");
    this.label = config.getAsNullableString("label");
  }

  setReferences(references: IReferences): void {
    this.calls.push("link");
    this.references = references;
    this.used = this.uses === null ? null : references.getOneRequired(partOf(this.uses));
  }

  isOpen(): boolean {
    return this.#opened;
  }

  async open(): Promise<void> {
    await new Promise((resolve) => setImmediate(resolve));
    if (this.failure) throw this.failure;
    this.#opened = true;
    this.calls.push("open");
    this.journal.note(`open ${this.name}`);
  }

  onReady(): void {
    this.calls.push("ready");
  }

  onDrain(): void {
    this.calls.push("drain");
  }

  async close(): Promise<void> {
    await new Promise((resolve) => setImmediate(resolve));
    this.#opened = false;
    this.calls.push("close");
    this.journal.note(`close ${this.name}`);
  }

  unsetReferences(): void {
    this.calls.push("unlink");
  }
}

export const STARTED = ["link", "open", "ready"];
export const STOPPED = [...STARTED, "drain", "close", "unlink"];

export class PartFactory extends Factory {
  constructor(journal: Journal) {
    super();
    this.register(partOf("*"), (locator: Descriptor) => new Part(journal, locator.getName() ?? "unnamed"));
  }
}
