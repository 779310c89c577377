/** Our maps, and those of the published Pip.Services packages. */
export interface MapLike {
  getKeys(): string[];
  get(key: string): unknown;
  put(key: string, value: unknown): void;
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null;
}

/** By tag, since `instanceof` fails for a value from another realm. */
function hasTag(value: unknown, tag: string): boolean {
  return isObject(value) && Object.prototype.toString.call(value) === tag;
}

export const isDate = (value: unknown): value is Date => hasTag(value, "[object Date]");
export const isNativeMap = (value: unknown): value is Map<unknown, unknown> => hasTag(value, "[object Map]");
export const isNativeSet = (value: unknown): value is Set<unknown> => hasTag(value, "[object Set]");
export const isArray = (value: unknown): value is unknown[] => Array.isArray(value);

export function isMapLike(value: unknown): value is MapLike {
  return isObject(value) && typeof value.getKeys === "function" && typeof value.get === "function";
}

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (!isObject(value)) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** A value as it is stored, which `get` may read differently. */
export const storedIn = (map: MapLike, key: string): unknown =>
  Object.hasOwn(map, key) ? Reflect.get(map, key) : map.get(key);

/** The entries of a map of any kind, an array or an object, as they are stored. */
export function entriesOf(value: unknown): [string, unknown][] {
  if (!isObject(value)) return [];
  if (isMapLike(value)) return value.getKeys().map((key) => [key, storedIn(value, key)]);
  if (isNativeMap(value)) return Array.from(value, ([key, item]) => [String(key), item]);
  return Object.entries(value);
}

/** Unlike an assignment, this cannot run a setter such as `__proto__`. */
export function defineOwn(target: object, key: string, value: unknown): void {
  Object.defineProperty(target, key, { value, writable: true, enumerable: true, configurable: true });
}

export function arrayIndex(name: string): number | null {
  return /^(0|[1-9]\d{0,8})$/.test(name) ? Number(name) : null;
}
