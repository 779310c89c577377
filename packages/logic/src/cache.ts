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

/** Values that may vanish at any time. */
export interface ICache {
  retrieve<T = Untyped>(context: ContextLike, key: string): Promise<T | null>;
  /** Without a positive `timeout` the cache's own applies. Storing null removes the key. */
  store<T>(context: ContextLike, key: string, value: T, timeout?: number | null): Promise<T>;
  remove(context: ContextLike, key: string): Promise<void>;
}

const timeout = SettingRules.described(SettingRules.milliseconds, "How long a value stays; 0 is forever", "1m");
const maxSize = SettingRules.described(SettingRules.count, "How many values it holds at most; 0 is no limit", "1000");
const schema = SettingRules.complete(SettingRules.schema({ "options.timeout": timeout, "options.max_size": maxSize }));

/**
 * A cache within one process. When full, it drops the value that was used longest ago.
 *
 * Config: `options.timeout` (60000), `options.max_size` (1000); 0 is no limit.
 */
export class MemoryCache implements ICache, IReconfigurable {
  static configSchema: ConfigSchema = schema;

  readonly #values = new ExpiringMap<unknown>();
  #timeout = timeout.default;
  #maxSize = maxSize.default;

  configure(config: ConfigParams): void {
    const settings = Settings.read(schema, config);
    this.#timeout = settings["options.timeout"] ?? this.#timeout;
    this.#maxSize = settings["options.max_size"] ?? this.#maxSize;
  }

  async retrieve<T = Untyped>(_context: ContextLike, key: string): Promise<T | null> {
    return this.#values.get(key) as T | null;
  }

  async store<T>(_context: ContextLike, key: string, value: T, timeout?: number | null): Promise<T> {
    if (value == null) this.#values.delete(key);
    else this.#values.set(key, value, timeout && timeout > 0 ? timeout : this.#timeout);
    if (this.#maxSize > 0) this.#values.shrinkTo(this.#maxSize);
    return value;
  }

  async remove(_context: ContextLike, key: string): Promise<void> {
    this.#values.delete(key);
  }
}

/** A cache that keeps nothing. */
export class NullCache implements ICache {
  static configSchema: ConfigSchema = SettingRules.complete(
    SettingRules.schema({ "options.timeout": SettingRules.ignored, "options.max_size": SettingRules.ignored }),
  );

  async retrieve<T = Untyped>(_context: ContextLike, _key: string): Promise<T | null> {
    return null;
  }

  async store<T>(_context: ContextLike, _key: string, value: T, _timeout?: number | null): Promise<T> {
    return value;
  }

  async remove(_context: ContextLike, _key: string): Promise<void> {}
}
