export { DefaultRedisFactory } from "./factory";
export { RedisLock } from "./redis-lock";
export { RedisCache, RedisStateStore } from "./redis-stores";
