import { ConfigParams, type ConfigSchema, Settings } from "@mortise/commons";

/** `Settings` calls the method of this name, if settings have one. */
const NOTE_SCHEMA: unique symbol = Symbol.for("mortise.noteSchema");

/** A component that looks up its users' text in its settings must not fill the memory. */
const MAX_KEYS = 10_000;

/** What a component has asked of its settings, by dotted keys, whether or not they were there. */
export class Reads {
  readonly keys = new Set<string>();
  /** Those taken whole. What becomes of their keys may be out of sight. */
  readonly sections = new Set<string>();
}

/** Gives the schema a copy that notes each key that is tried, which works whatever library made it. */
function probe(schema: ConfigSchema, config: ConfigParams, note: (key: string) => void): void {
  const noting = (value: unknown, prefix: string): unknown => {
    if (typeof value !== "object" || value === null) return value;
    const tried = (name: string | symbol) =>
      typeof name === "string" && !(name in Object.prototype) && note(prefix + name);
    return new Proxy(value, {
      get: (target, name) => (tried(name), noting(Reflect.get(target, name), `${prefix}${String(name)}.`)),
      has: (target, name) => (tried(name), Reflect.has(target, name)),
    });
  };
  try {
    Promise.resolve(schema["~standard"].validate(noting(Settings.inputOf(config), ""))).catch(() => undefined);
  } catch {
    // The real validation reports it.
  }
}

/** Settings that note which of their keys are read. Only a check, and a strict container, hand these out. */
export class WatchedParams extends ConfigParams {
  readonly #reads: Reads;
  readonly #prefix: string;

  constructor(values?: unknown, reads = new Reads(), prefix = "") {
    super(values);
    this.#reads = reads;
    this.#prefix = prefix;
  }

  override get(key: string): string | null {
    this.#note(this.#reads.keys, key);
    return super.get(key);
  }

  override getSection(section: string): ConfigParams {
    this.#note(this.#reads.sections, section);
    return this.#watching(super.getSection(section), `${this.#prefix}${section}.`);
  }

  override override(configParams: ConfigParams | null): ConfigParams {
    return this.#watching(super.override(configParams));
  }

  override setDefaults(defaults: ConfigParams | null): ConfigParams {
    for (const key of new ConfigParams(defaults).getKeys()) this.#note(this.#reads.keys, key);
    return this.#watching(super.setDefaults(defaults));
  }

  override clone(): this {
    return this.#watching(super.clone()) as this;
  }

  [NOTE_SCHEMA](schema: ConfigSchema): void {
    const note = (key: string) => this.#note(this.#reads.keys, key);
    // One of SettingRules lists its keys, also those of a section that is absent.
    const { vendor, keys } = schema["~standard"] as { vendor?: string; keys?: string[] };
    if (vendor === "mortise" && keys) keys.forEach(note);
    else probe(schema, this, note);
  }

  #watching(copy: ConfigParams, prefix = this.#prefix): WatchedParams {
    return new WatchedParams(copy, this.#reads, prefix);
  }

  #note(noted: Set<string>, key: string): void {
    if (noted.size < MAX_KEYS) noted.add(this.#prefix + key);
  }
}
