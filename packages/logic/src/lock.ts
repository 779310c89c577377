import {
  type ConfigParams,
  type ConfigSchema,
  ConflictException,
  type IReconfigurable,
  SettingRules,
  Settings,
  Timers,
} from "@mortise/commons";
import type { ContextLike } from "@mortise/components";
import { ExpiringMap } from "./expiring-map";

/** Mutual exclusion by key. A lock frees itself after `ttl` milliseconds, in case its holder dies. */
export interface ILock {
  /** One attempt. */
  tryAcquireLock(context: ContextLike, key: string, ttl: number): Promise<boolean>;
  /** Tries for `timeout` milliseconds, then throws `LOCK_TIMEOUT`. */
  acquireLock(context: ContextLike, key: string, ttl: number, timeout: number): Promise<void>;
  releaseLock(context: ContextLike, key: string): Promise<void>;
}

const schema = SettingRules.schema({ "options.retry_timeout": SettingRules.milliseconds });

/**
 * The base of locks, which builds `acquireLock` from repeated attempts.
 *
 * Config: `options.retry_timeout` (100), the pause between attempts.
 */
export abstract class Lock implements ILock, IReconfigurable {
  static configSchema: ConfigSchema = schema;

  #retryTimeout = 100;

  configure(config: ConfigParams): void {
    this.#retryTimeout = Settings.read(schema, config)["options.retry_timeout"] ?? this.#retryTimeout;
  }

  abstract tryAcquireLock(context: ContextLike, key: string, ttl: number): Promise<boolean>;

  abstract releaseLock(context: ContextLike, key: string): Promise<void>;

  async acquireLock(context: ContextLike, key: string, ttl: number, timeout: number): Promise<void> {
    const deadline = performance.now() + timeout;
    while (!(await this.tryAcquireLock(context, key, ttl))) {
      const remaining = deadline - performance.now();
      if (!(remaining > 0)) {
        const message = `lock ${JSON.stringify(key)} was not free within ${timeout} ms`;
        throw new ConflictException(context, "LOCK_TIMEOUT", message).withDetails("key", key);
      }
      await Timers.sleep(Math.min(this.#retryTimeout, remaining));
    }
  }

  /** A ttl in whole milliseconds, at least 1, so that no lock is held for ever. */
  protected static lifetimeOf(ttl: number): number {
    if (!Number.isFinite(ttl)) throw new TypeError(`A lock's ttl must be a number of milliseconds, but is ${ttl}`);
    return Math.max(1, Math.ceil(ttl));
  }
}

/** A lock within one process. */
export class MemoryLock extends Lock {
  readonly #held = new ExpiringMap<true>();

  async tryAcquireLock(_context: ContextLike, key: string, ttl: number): Promise<boolean> {
    if (this.#held.get(key)) return false;
    this.#held.set(key, true, Lock.lifetimeOf(ttl));
    return true;
  }

  async releaseLock(_context: ContextLike, key: string): Promise<void> {
    this.#held.delete(key);
  }
}

/** A lock that is always free. */
export class NullLock extends Lock {
  async tryAcquireLock(_context: ContextLike, _key: string, _ttl: number): Promise<boolean> {
    return true;
  }

  async releaseLock(_context: ContextLike, _key: string): Promise<void> {}
}
