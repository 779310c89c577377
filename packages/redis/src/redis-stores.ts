import {
  type ConfigParams,
  type ConfigSchema,
  type IConfigurable,
  InternalException,
  SettingRules,
  Settings,
  type Untyped,
} from "@mortise/commons";
import type { ContextLike, IHealthCheck, IOpenable, IReferenceable, IReferences } from "@mortise/components";
import type { ICache, IStateStore, StateValue } from "@mortise/logic";
import type { Kind } from "./access/needs";
import { RedisConnection } from "./redis-connection";
import { redisSchema } from "./settings/schema";

const LIFETIME = "How long a value stays; 0 is forever";
const cacheTimeout = SettingRules.described(SettingRules.milliseconds, LIFETIME, "1m");
const stateTimeout = SettingRules.described(SettingRules.milliseconds, LIFETIME, "0");

const schema = redisSchema({ "options.timeout": SettingRules.milliseconds });

/** GETDEL does the same, but only from Redis 6.2 on. */
const TAKE = 'local value = redis.call("get", KEYS[1]); redis.call("del", KEYS[1]); return value';

/** Values as JSON, each under a key of its own. */
abstract class RedisValues implements IConfigurable, IReferenceable, IOpenable, IHealthCheck {
  readonly #redis: RedisConnection;
  #timeout: number;

  constructor(kind: Kind, timeout: number) {
    this.#redis = new RedisConnection(kind);
    this.#timeout = timeout;
  }

  configure(config: ConfigParams): void {
    this.#timeout = Settings.read(schema, config)["options.timeout"] ?? this.#timeout;
    this.#redis.configure(config);
  }

  setReferences(references: IReferences): void {
    this.#redis.setReferences(references);
  }

  isOpen(): boolean {
    return this.#redis.isOpen;
  }

  open(context: ContextLike): Promise<void> {
    return this.#redis.open(context);
  }

  close(_context: ContextLike): Promise<void> {
    return this.#redis.close();
  }

  checkHealth(context: ContextLike): Promise<void> {
    return this.#redis.checkHealth(context);
  }

  protected async read<T>(context: ContextLike, keys: readonly string[]): Promise<StateValue<T>[]> {
    const stored = keys.map((key) => this.#redis.key(key));
    const texts = keys.length === 0 ? [] : await this.#redis.read(context, stored);
    return keys.map((key, index) => ({ key, value: this.#parse<T>(context, key, texts[index] ?? null) }));
  }

  protected async write<T>(context: ContextLike, key: string, value: T, timeout?: number | null): Promise<T> {
    const stored = this.#redis.key(key);
    const lifetime = timeout && timeout > 0 ? timeout : this.#timeout;
    const text = value == null ? null : (JSON.stringify(value) as string | undefined);
    if (text === undefined) throw new TypeError(`The value for ${JSON.stringify(key)} cannot be written as JSON`);
    await this.#redis.run<unknown>(context, (client) => {
      if (text === null) return client.del(stored);
      return lifetime > 0 && lifetime < Infinity
        ? client.set(stored, text, "PX", Math.ceil(lifetime))
        : client.set(stored, text);
    });
    return value;
  }

  protected async take<T>(context: ContextLike, key: string): Promise<T | null> {
    const stored = this.#redis.key(key);
    const text = await this.#redis.run(context, (client) => client.eval(TAKE, 1, stored));
    return this.#parse<T>(context, key, text as string | null);
  }

  #parse<T>(context: ContextLike, key: string, text: string | null): T | null {
    try {
      return text === null ? null : (JSON.parse(text) as T);
    } catch {
      throw new InternalException(
        context,
        "BAD_STORED_VALUE",
        `the value under ${JSON.stringify(this.#redis.key(key))} is not JSON`,
      );
    }
  }
}

/**
 * A cache that processes share.
 *
 * Config: `connection.uri`, or `.host`, `.port` and `.database` with `credential.username` and `.password`;
 * `credential.ssl_ca_file`; several `connections` with `options.sentinel_master` or `options.cluster`;
 * `options.prefix`, `options.probe_prefix`, `options.timeout` (60000),
 * `options.connect_timeout` (3000), `options.command_timeout` (2000).
 */
export class RedisCache extends RedisValues implements ICache {
  static configSchema: ConfigSchema = redisSchema({
    "options.timeout": cacheTimeout,
    "options.max_size": SettingRules.ignored,
  });

  constructor() {
    super("cache", cacheTimeout.default);
  }

  async retrieve<T = Untyped>(context: ContextLike, key: string): Promise<T | null> {
    return (await this.read<T>(context, [key]))[0]?.value ?? null;
  }

  store<T>(context: ContextLike, key: string, value: T, timeout?: number | null): Promise<T> {
    return this.write(context, key, value, timeout);
  }

  async remove(context: ContextLike, key: string): Promise<void> {
    await this.write(context, key, null);
  }
}

/** A state store that processes share. Its config is that of {@link RedisCache}, where `options.timeout` is 0, for ever. */
export class RedisStateStore extends RedisValues implements IStateStore {
  static configSchema: ConfigSchema = redisSchema({ "options.timeout": stateTimeout });

  constructor() {
    super("state", stateTimeout.default);
  }

  async load<T = Untyped>(context: ContextLike, key: string): Promise<T | null> {
    return (await this.read<T>(context, [key]))[0]?.value ?? null;
  }

  loadBulk<T = Untyped>(context: ContextLike, keys: readonly string[]): Promise<StateValue<T>[]> {
    return this.read(context, keys);
  }

  save<T>(context: ContextLike, key: string, value: T): Promise<T> {
    return this.write(context, key, value);
  }

  delete<T = Untyped>(context: ContextLike, key: string): Promise<T | null> {
    return this.take(context, key);
  }
}
