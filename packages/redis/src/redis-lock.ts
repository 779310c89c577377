import { randomUUID } from "node:crypto";
import { type ConfigParams, type ConfigSchema, SettingRules } from "@mortise/commons";
import {
  type ContextLike,
  ContextResolver,
  type IHealthCheck,
  type IOpenable,
  type IReferenceable,
  type IReferences,
  type IServiceState,
} from "@mortise/components";
import { type ILockHold, Lock } from "@mortise/logic";
import { RedisConnection } from "./redis-connection";
import { redisSchema } from "./settings/schema";

const RELEASE_IF_OWNER = 'return redis.call("get", KEYS[1]) == ARGV[1] and redis.call("del", KEYS[1]) or 0';
const RENEW_IF_OWNER = 'return redis.call("get", KEYS[1]) == ARGV[1] and redis.call("pexpire", KEYS[1], ARGV[2]) or 0';

/**
 * A lock across processes. It holds its owner's token, so a process whose lock has expired cannot free another's.
 *
 * Config: that of {@link RedisCache} without `options.timeout`, and `options.retry_timeout` (100).
 */
export class RedisLock extends Lock implements IReferenceable, IOpenable, IHealthCheck {
  static override configSchema: ConfigSchema = redisSchema({
    ...SettingRules.rulesOf(Lock.configSchema),
    "options.timeout": SettingRules.ignored,
  });

  readonly #redis = new RedisConnection("lock");
  readonly #owner = randomUUID();
  #service: IServiceState | null = null;

  override configure(config: ConfigParams): void {
    super.configure(config);
    this.#redis.configure(config);
  }

  setReferences(references: IReferences): void {
    this.#redis.setReferences(references);
  }

  isOpen(): boolean {
    return this.#redis.isOpen;
  }

  open(context: ContextLike): Promise<void> {
    this.#service = ContextResolver.getService(context);
    return this.#redis.open(context);
  }

  close(_context: ContextLike): Promise<void> {
    return this.#redis.close();
  }

  checkHealth(context: ContextLike): Promise<void> {
    return this.#redis.checkHealth(context);
  }

  tryAcquireLock(context: ContextLike, key: string, ttl: number): Promise<boolean> {
    return this.#take(context, key, this.#owner, ttl);
  }

  releaseLock(context: ContextLike, key: string): Promise<void> {
    return this.#free(context, key, this.#owner);
  }

  protected override async tryHoldLock(context: ContextLike, key: string, ttl: number): Promise<ILockHold | null> {
    const owner = randomUUID();
    if (!(await this.#take(context, key, owner, ttl))) return null;
    return {
      service: this.#service,
      renew: () => this.#renew(context, key, owner, ttl),
      release: () => this.#free(context, key, owner),
    };
  }

  async #take(context: ContextLike, key: string, owner: string, ttl: number): Promise<boolean> {
    const [stored, lifetime] = [this.#redis.key(key), Lock.lifetimeOf(ttl)];
    return (await this.#redis.run(context, (client) => client.set(stored, owner, "PX", lifetime, "NX"))) === "OK";
  }

  async #renew(context: ContextLike, key: string, owner: string, ttl: number): Promise<boolean> {
    const stored = this.#redis.key(key);
    return (await this.#redis.run(context, (client) => client.eval(RENEW_IF_OWNER, 1, stored, owner, ttl))) === 1;
  }

  async #free(context: ContextLike, key: string, owner: string): Promise<void> {
    const stored = this.#redis.key(key);
    await this.#redis.run(context, (client) => client.eval(RELEASE_IF_OWNER, 1, stored, owner));
  }
}
