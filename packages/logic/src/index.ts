export { type ICache, MemoryCache, NullCache } from "./cache";
export { DefaultLockFactory, DefaultLogicFactory } from "./factories";
export type { ILockHold } from "./lease";
export { type ILock, type LeaseOptions, Lock, type LockedWork, MemoryLock, NullLock } from "./lock";
export { type IStateStore, MemoryStateStore, NullStateStore, type StateValue } from "./state-store";
export { CacheEntry, StateEntry } from "./stored-entries";
