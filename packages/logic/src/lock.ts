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
import { type ILockHold, Lease } from "./lease";

/** The terms of {@link Lock.withLock}, in milliseconds. */
export interface LeaseOptions {
  /** How long the key stays locked after its holder has died. */
  ttl: number;
  /** How long to wait for the key. By default there is one attempt. */
  timeout?: number;
}

/** Work that runs under a lock. The signal aborts, with `LOCK_LOST`, if the lock is lost. */
export type LockedWork<T> = (signal: AbortSignal) => T | PromiseLike<T>;

/** Mutual exclusion by key. A lock frees itself after `ttl` milliseconds, in case its holder dies. */
export interface ILock {
  /** One attempt. */
  tryAcquireLock(context: ContextLike, key: string, ttl: number): Promise<boolean>;
  /** Tries for `timeout` milliseconds, then throws `LOCK_TIMEOUT`. */
  acquireLock(context: ContextLike, key: string, ttl: number, timeout: number): Promise<void>;
  releaseLock(context: ContextLike, key: string): Promise<void>;
  /** Runs work under the lock. Every subclass of {@link Lock} has it. */
  withLock?<T>(context: ContextLike, key: string, options: LeaseOptions, work: LockedWork<T>): Promise<T>;
}

const retryTimeout = SettingRules.described(
  SettingRules.milliseconds,
  "The pause between attempts to take a key",
  "100ms",
);
const schema = SettingRules.complete(SettingRules.schema({ "options.retry_timeout": retryTimeout }));

/**
 * Whether a subclass overrides `tryAcquireLock` or `releaseLock`, and inherits `tryHoldLock`. That inherited method would
 * bypass the subclass's keys or store, and so `withLock` and `acquireLock` would not exclude each other.
 */
function overridesTakingAlone(lock: object): boolean {
  if (Object.hasOwn(lock, "tryHoldLock")) return false;
  if (Object.hasOwn(lock, "tryAcquireLock") || Object.hasOwn(lock, "releaseLock")) return true;
  return overridesTakingAlone(Object.getPrototypeOf(lock) as object);
}

/**
 * The base of locks, which builds `acquireLock` and `withLock` from repeated attempts.
 *
 * Config: `options.retry_timeout` (100), the pause between attempts.
 */
export abstract class Lock implements ILock, IReconfigurable {
  static configSchema: ConfigSchema = schema;

  #retryTimeout = retryTimeout.default;

  configure(config: ConfigParams): void {
    this.#retryTimeout = Settings.read(schema, config)["options.retry_timeout"] ?? this.#retryTimeout;
  }

  abstract tryAcquireLock(context: ContextLike, key: string, ttl: number): Promise<boolean>;

  abstract releaseLock(context: ContextLike, key: string): Promise<void>;

  async acquireLock(context: ContextLike, key: string, ttl: number, timeout: number): Promise<void> {
    await this.#keepTrying(context, key, timeout, () => this.tryAcquireLock(context, key, ttl));
  }

  /**
   * Takes the key for this call alone, renews it while the work runs, and releases it. It settles as the work does, or
   * throws `LOCK_TIMEOUT`, or `LOCK_LOST` if the ttl ran out before the work could begin. The context's signal cuts the
   * wait for the key short.
   */
  async withLock<T>(context: ContextLike, key: string, options: LeaseOptions, work: LockedWork<T>): Promise<T> {
    const ttl = Lock.lifetimeOf(options?.ttl);
    const attempt = async () => {
      const askedAt = performance.now();
      const hold = await (overridesTakingAlone(this)
        ? this.#tryPlainHold(context, key, ttl)
        : this.tryHoldLock(context, key, ttl));
      return hold && new Lease(hold, { context, key, ttl, askedAt });
    };
    const signal = typeof context === "object" ? context?.signal : undefined;
    const lease = await this.#keepTrying(context, key, options.timeout ?? 0, attempt, signal);
    try {
      // If the store's answer took longer than the ttl, the key may be another caller's already.
      lease.signal.throwIfAborted();
      return await work(lease.signal);
    } finally {
      await lease.end();
    }
  }

  /** One attempt of `withLock`; null if the key is taken. Override it to give a hold that can be renewed. */
  protected tryHoldLock(context: ContextLike, key: string, ttl: number): Promise<ILockHold | null> {
    return this.#tryPlainHold(context, key, ttl);
  }

  async #tryPlainHold(context: ContextLike, key: string, ttl: number): Promise<ILockHold | null> {
    const expires = performance.now() + ttl;
    if (!(await this.tryAcquireLock(context, key, ttl))) return null;
    return {
      // After the ttl the key may be another caller's, which `releaseLock` cannot tell.
      release: async () => (performance.now() < expires ? this.releaseLock(context, key) : undefined),
    };
  }

  async #keepTrying<T>(
    context: ContextLike,
    key: string,
    timeout: number,
    attempt: () => Promise<T | null>,
    signal?: AbortSignal,
  ): Promise<T> {
    const deadline = performance.now() + timeout;
    for (;;) {
      const acquired = await attempt();
      if (acquired) return acquired;
      const remaining = deadline - performance.now();
      if (!(remaining > 0)) {
        const message = `lock ${JSON.stringify(key)} was not free within ${timeout} ms`;
        throw new ConflictException(context, "LOCK_TIMEOUT", message).withDetails("key", key);
      }
      await Timers.sleep(Math.min(this.#retryTimeout, remaining), signal);
      signal?.throwIfAborted();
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
  static override configSchema: ConfigSchema = schema;

  /** Two of them would each grant the same key, so a reload that replaces one closes the old components first. */
  static rolling = false;

  /** The owner of each key: this component, or the hold of one call to `withLock`. */
  readonly #owners = new ExpiringMap<object>();

  async tryAcquireLock(_context: ContextLike, key: string, ttl: number): Promise<boolean> {
    return this.#take(key, this, ttl);
  }

  async releaseLock(_context: ContextLike, key: string): Promise<void> {
    this.#free(key, this);
  }

  protected override async tryHoldLock(_context: ContextLike, key: string, ttl: number): Promise<ILockHold | null> {
    const hold: ILockHold = {
      renew: async () => this.#free(key, hold) && this.#take(key, hold, ttl),
      release: async () => void this.#free(key, hold),
    };
    return this.#take(key, hold, ttl) ? hold : null;
  }

  #take(key: string, owner: object, ttl: number): boolean {
    if (this.#owners.get(key)) return false;
    this.#owners.set(key, owner, Lock.lifetimeOf(ttl));
    return true;
  }

  #free(key: string, owner: object): boolean {
    if (this.#owners.get(key) !== owner) return false;
    this.#owners.delete(key);
    return true;
  }
}

/** A lock that is always free. */
export class NullLock extends Lock {
  static override configSchema: ConfigSchema = schema;

  async tryAcquireLock(_context: ContextLike, _key: string, _ttl: number): Promise<boolean> {
    return true;
  }

  async releaseLock(_context: ContextLike, _key: string): Promise<void> {}

  protected override async tryHoldLock(_context: ContextLike, _key: string, _ttl: number): Promise<ILockHold | null> {
    return { renew: async () => true, release: async () => {} };
  }
}
