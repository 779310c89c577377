import { StandardFactory } from "@mortise/components";
import { RedisLock } from "./redis-lock";
import { RedisCache, RedisStateStore } from "./redis-stores";

/** Creates the Redis lock, cache and state store. */
export class DefaultRedisFactory extends StandardFactory {
  constructor() {
    super();
    this.registerKinds("lock", { redis: RedisLock });
    this.registerKinds("cache", { redis: RedisCache });
    this.registerKinds("state-store", { redis: RedisStateStore });
  }
}
