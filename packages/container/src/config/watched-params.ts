import { ConfigParams, type ConfigSchema, SettingKeys, Settings, TypeCode } from "@mortise/commons";

/** `Settings` calls the method of this name, if settings have one. */
const NOTE_SCHEMA: unique symbol = Symbol.for("mortise.noteSchema");

/** A component that looks up its users' text in its settings must not fill the memory. Keys that are set are noted past it. */
const MAX_KEYS = 10_000;

/** What a component has asked of its settings, by dotted keys, whether or not they were there. */
export class Reads {
  readonly keys = new Set<string>();
  /** Those taken whole. What becomes of their keys may be out of sight. */
  readonly sections = new Set<string>();
  /** Those that a getter has converted, each with the types that it was asked for. */
  readonly conversions = new Map<string, Conversion[]>();
  /** Those taken as text. */
  readonly texts = new Set<string>();
  /** The sections that a schema took for the items of a record: it listed their names, and then looked inside. */
  readonly recordItems = new Set<string>();
  /** Those that the whole entry was validated by. */
  readonly schemas = new Set<ConfigSchema>();
}

/** One use of a getter such as `getAsInteger`. */
export interface Conversion {
  type: TypeCode;
  text: string;
  /** Whether the getter gives null, and no default, for text that it cannot convert. */
  isNullable: boolean;
}

type Note = (noted: "keys" | "recordItems", key: string) => void;

/** Gives the schema a copy that notes each key that is tried, which works whatever library made it. */
function probe(schema: ConfigSchema, config: ConfigParams, note: Note): void {
  const keyAt = SettingKeys.spellingOf(config.getKeys());
  const noting = (value: unknown, path: string[], isItem: boolean): unknown => {
    if (typeof value !== "object" || value === null) return value;
    // A name that is tried before the names are listed is one that the schema declares.
    const declared = new Set<string | symbol>();
    let isListed = false;
    const lookedInside = () => isItem && note("recordItems", keyAt(path));
    const tried = (name: string | symbol) => {
      if (!isListed) declared.add(name);
      // To await a value is not to look inside it.
      if (name !== "then") lookedInside();
      if (typeof name === "string" && !(name in Object.prototype)) note("keys", keyAt([...path, name]));
    };
    return new Proxy(value, {
      get: (target, name) => (
        tried(name),
        noting(Reflect.get(target, name), [...path, String(name)], !declared.has(name))
      ),
      has: (target, name) => (tried(name), Reflect.has(target, name)),
      ownKeys: (target) => ((isListed = true), lookedInside(), Reflect.ownKeys(target)),
      getOwnPropertyDescriptor: (target, name) => (lookedInside(), Reflect.getOwnPropertyDescriptor(target, name)),
      getPrototypeOf: (target) => (lookedInside(), Reflect.getPrototypeOf(target)),
    });
  };
  try {
    Promise.resolve(schema["~standard"].validate(noting(Settings.inputOf(config), [], false))).catch(() => undefined);
  } catch {
    // The real validation reports it.
  }
}

/** Settings that note which of their keys are read. Only a check, and a strict container, hand these out. */
export class WatchedParams extends ConfigParams {
  readonly #reads: Reads;
  readonly #prefix: string;

  static {
    const define = (name: string, method: (this: WatchedParams, ...args: unknown[]) => unknown) =>
      Object.defineProperty(this.prototype, name, { value: method, writable: true, configurable: true });
    const watch = (name: string, typeOfName: TypeCode | null) => {
      const getter = Reflect.get(ConfigParams.prototype, name) as (...args: unknown[]) => unknown;
      define(name, function (...args) {
        const [type, key] = (typeOfName === null ? args : [typeOfName, ...args]) as [TypeCode, string];
        const text = this.#convert(key, type, name.includes("Nullable"));
        // On a plain copy, so that the getter's own `get` does not count as a read of the text.
        return getter.apply(ConfigParams.fromTuples(key, text), args);
      });
    };
    for (const name of ["Boolean", "Integer", "Long", "Float", "Double", "DateTime", "Type"] as const) {
      for (const getter of [`getAs${name}`, `getAsNullable${name}`, `getAs${name}WithDefault`])
        watch(getter, name === "Type" ? null : TypeCode[name]);
    }
  }

  constructor(values?: unknown, reads = new Reads(), prefix = "") {
    super(values);
    this.#reads = reads;
    this.#prefix = prefix;
  }

  override get(key: string): string | null {
    this.#note(this.#reads.keys, key);
    this.#note(this.#reads.texts, key);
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
    const note: Note = (noted, key) => this.#note(this.#reads[noted], key);
    if (this.#prefix === "" && this.#reads.schemas.size < MAX_KEYS) this.#reads.schemas.add(schema);
    // One of SettingRules lists its keys, also those of a section that is absent. Only a probe shows what a `*` finds.
    const { vendor, keys } = schema["~standard"] as { vendor?: string; keys?: string[] };
    const plainKeys = vendor === "mortise" ? keys?.filter((key) => !key.includes("*")) : undefined;
    for (const key of plainKeys ?? []) note("keys", key);
    if (!plainKeys || plainKeys.length !== keys?.length) probe(schema, this, note);
  }

  /** The key's text, which a getter is about to convert. */
  #convert(key: string, type: TypeCode, isNullable: boolean): string | null {
    this.#note(this.#reads.keys, key);
    const [text, { conversions }] = [super.get(key), this.#reads];
    if (text === null || conversions.size >= MAX_KEYS) return text;
    const others = conversions
      .get(this.#prefix + key)
      ?.filter((one) => one.type !== type || one.isNullable !== isNullable);
    conversions.set(this.#prefix + key, [...(others ?? []), { type, text, isNullable }]);
    return text;
  }

  #watching(copy: ConfigParams, prefix = this.#prefix): WatchedParams {
    return new WatchedParams(copy, this.#reads, prefix);
  }

  #note(noted: Set<string>, key: string): void {
    if (noted.size < MAX_KEYS || super.get(key) !== null) noted.add(this.#prefix + key);
  }
}
