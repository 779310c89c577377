import { StandardFactory } from "@mortise/components";
import { MemoryCache, NullCache } from "./cache";
import { MemoryLock, NullLock } from "./lock";
import { MemoryStateStore, NullStateStore } from "./state-store";

/** Creates the null and memory locks. */
export class DefaultLockFactory extends StandardFactory {
  constructor() {
    super();
    this.registerKinds("lock", { null: NullLock, memory: MemoryLock });
  }
}

/** Creates the null and memory locks, caches and state stores. */
export class DefaultLogicFactory extends DefaultLockFactory {
  constructor() {
    super();
    this.registerKinds("cache", { null: NullCache, memory: MemoryCache });
    this.registerKinds("state-store", { null: NullStateStore, memory: MemoryStateStore });
  }
}
