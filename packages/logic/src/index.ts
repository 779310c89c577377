export { type ICache, MemoryCache, NullCache } from "./cache";
export { DefaultLockFactory, DefaultLogicFactory } from "./factories";
export { type ILock, Lock, MemoryLock, NullLock } from "./lock";
export { type IStateStore, MemoryStateStore, NullStateStore, type StateValue } from "./state-store";
