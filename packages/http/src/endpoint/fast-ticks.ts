import { executionAsyncResource } from "node:async_hooks";

const kept: object[] = [];

/**
 * Keeps one of `process.nextTick`'s objects alive. If a full garbage collection finds none, V8 drops their shape, and on
 * Node 20 each tick is then ten times slower for good, which costs a tenth of the throughput. Loading
 * prom-client is enough to set off such a collection.
 */
export function keepTicksFast(): void {
  if (kept.length === 0) process.nextTick(() => (kept[0] = executionAsyncResource()));
}
