import {
  type ConfigParams,
  type ConfigSchema,
  type IReconfigurable,
  SettingRules,
  Settings,
  type Untyped,
} from "@mortise/commons";
import type { ContextLike } from "@mortise/components";
import { ExpiringMap } from "./expiring-map";

/** A key with its state, which is null if there is none. */
export interface StateValue<T = Untyped> {
  key: string;
  value: T | null;
}

/** Values that stay until they are deleted, or until the store's time-out if it has one. */
export interface IStateStore {
  load<T = Untyped>(context: ContextLike, key: string): Promise<T | null>;
  /** One item for each key, in the same order. The null store gives none. */
  loadBulk<T = Untyped>(context: ContextLike, keys: readonly string[]): Promise<StateValue<T>[]>;
  /** Saving null deletes the key. */
  save<T>(context: ContextLike, key: string, value: T): Promise<T>;
  /** Gives the value that was there. */
  delete<T = Untyped>(context: ContextLike, key: string): Promise<T | null>;
}

const timeout = SettingRules.described(
  SettingRules.milliseconds,
  "How long a value stays after it was last saved; 0 is forever",
  "0",
);
const schema = SettingRules.complete(SettingRules.schema({ "options.timeout": timeout }));

/**
 * A state store within one process.
 *
 * Config: `options.timeout` (0, for ever), how long a value stays after it was last saved.
 */
export class MemoryStateStore implements IStateStore, IReconfigurable {
  static configSchema: ConfigSchema = schema;

  readonly #values = new ExpiringMap<unknown>();
  #timeout = timeout.default;

  configure(config: ConfigParams): void {
    this.#timeout = Settings.read(schema, config)["options.timeout"] ?? this.#timeout;
  }

  async load<T = Untyped>(_context: ContextLike, key: string): Promise<T | null> {
    return this.#values.get(key) as T | null;
  }

  async loadBulk<T = Untyped>(_context: ContextLike, keys: readonly string[]): Promise<StateValue<T>[]> {
    return keys.map((key) => ({ key, value: this.#values.get(key) as T | null }));
  }

  async save<T>(_context: ContextLike, key: string, value: T): Promise<T> {
    if (value == null) this.#values.delete(key);
    else this.#values.set(key, value, this.#timeout);
    return value;
  }

  async delete<T = Untyped>(_context: ContextLike, key: string): Promise<T | null> {
    const value = this.#values.get(key) as T | null;
    this.#values.delete(key);
    return value;
  }
}

/** A state store that keeps nothing. */
export class NullStateStore implements IStateStore {
  static configSchema: ConfigSchema = SettingRules.complete(
    SettingRules.schema({ "options.timeout": SettingRules.ignored }),
  );

  async load<T = Untyped>(_context: ContextLike, _key: string): Promise<T | null> {
    return null;
  }

  async loadBulk<T = Untyped>(_context: ContextLike, _keys: readonly string[]): Promise<StateValue<T>[]> {
    return [];
  }

  async save<T>(_context: ContextLike, _key: string, value: T): Promise<T> {
    return value;
  }

  async delete<T = Untyped>(_context: ContextLike, _key: string): Promise<T | null> {
    return null;
  }
}
