import type { UntypedMap } from "../convert/collections";
import { StringConverter } from "../convert/scalars";
import { entriesOf, isMapLike, storedIn } from "../shapes";
import type { Untyped } from "../untyped";

/**
 * The storage of the value maps. Entries are own enumerable properties, so `for…in`, spread and `map[key]` work.
 * A key that names a method, such as `get` or `__proto__`, is kept aside, where it hides nothing.
 */
export abstract class EntryMap {
  #reserved: Map<string, unknown> | undefined;

  constructor(values?: unknown) {
    if (values != null) this.append(values);
  }

  get(key: string): Untyped {
    return (Object.hasOwn(this, key) ? (this as UntypedMap)[key] : this.#reserved?.get(key)) ?? null;
  }

  put(key: string, value: unknown): void {
    if (key in Object.getPrototypeOf(this)) (this.#reserved ??= new Map()).set(key, value);
    else (this as UntypedMap)[key] = value;
  }

  remove(key: string): void {
    delete (this as UntypedMap)[key];
    this.#reserved?.delete(key);
  }

  getKeys(): string[] {
    const keys = Object.keys(this);
    return this.#reserved ? [...keys, ...this.#reserved.keys()] : keys;
  }

  /** Puts every entry of a map or an object. */
  append(values: unknown): void {
    if (isMapLike(values)) for (const key of values.getKeys()) this.put(key, storedIn(values, key));
    else for (const [key, value] of entriesOf(values)) this.put(key, value);
  }

  clear(): void {
    for (const key of this.getKeys()) this.remove(key);
  }

  length(): number {
    return this.getKeys().length;
  }

  /** With no key, all entries as a plain object. */
  getAsObject(key?: string): Untyped {
    return key === undefined ? this.toJSON() : this.get(key);
  }

  /** With one argument, replaces all entries. */
  setAsObject(...args: [values: unknown] | [key: string, value: unknown]): void {
    if (args.length === 2) return this.put(...args);
    const entries = entriesOf(args[0]);
    this.clear();
    for (const [key, value] of entries) this.put(key, value);
  }

  /** A shallow copy, of the same class. */
  clone(): this {
    const copy = new (this.constructor as new () => this)();
    copy.append(this);
    return copy;
  }

  toJSON(): UntypedMap {
    return Object.fromEntries(entriesOf(this));
  }

  /** `key=value;key=value`, where a null value leaves its key bare. */
  toString(): string {
    const format = ([key, value]: [string, unknown]) =>
      value == null ? key : `${key}=${StringConverter.toString(value)}`;
    return entriesOf(this).map(format).join(";");
  }
}

/** Puts `key, value, key, value…`. A last key with no value is left out. */
export function putTuples<T extends EntryMap>(map: T, tuples: readonly unknown[] | null): T {
  for (let index = 0; tuples && index + 1 < tuples.length; index += 2) {
    map.put(StringConverter.toString(tuples[index]), tuples[index + 1]);
  }
  return map;
}

export function putMaps<T extends EntryMap>(map: T, sources: readonly unknown[]): T {
  for (const source of sources) map.append(source);
  return map;
}
