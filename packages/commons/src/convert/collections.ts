import { defineOwn, entriesOf, isArray, isDate, isNativeSet, isObject } from "../shapes";
import type { Untyped } from "../untyped";

/** A plain object with values of any type. */
export type UntypedMap = Record<string, Untyped>;

const hasEntries = (value: unknown): value is object => isObject(value) && !isDate(value);

/** An object gives its values, and a single value a list of one. */
export class ArrayConverter {
  static toNullableArray(value: unknown): Untyped[] | null {
    if (value == null) return null;
    if (isArray(value)) return value;
    if (isNativeSet(value)) return [...value];
    return hasEntries(value) ? entriesOf(value).map(([, item]) => item) : [value];
  }

  static toArray(value: unknown): Untyped[] {
    return ArrayConverter.toNullableArray(value) ?? [];
  }

  static toArrayWithDefault<D = Untyped[]>(value: unknown, defaultValue: D): Untyped[] | D {
    return ArrayConverter.toNullableArray(value) ?? defaultValue;
  }

  /** Like `toArray`, but splits text at its commas. */
  static listToArray(value: unknown): Untyped[] {
    return typeof value === "string" ? value.split(",") : ArrayConverter.toArray(value);
  }
}

/** An object gives its properties, and an array its items by index. */
export class MapConverter {
  static toNullableMap(value: unknown): UntypedMap | null {
    return hasEntries(value) ? Object.fromEntries(entriesOf(value)) : null;
  }

  static toMap(value: unknown): UntypedMap {
    return MapConverter.toNullableMap(value) ?? {};
  }

  static toMapWithDefault<D = UntypedMap>(value: unknown, defaultValue: D): UntypedMap | D {
    return MapConverter.toNullableMap(value) ?? defaultValue;
  }
}

/** Like {@link MapConverter} at every depth: nested objects and arrays become maps too. A cycle stays a cycle. */
export class RecursiveMapConverter {
  static toNullableMap(value: unknown): UntypedMap | null {
    if (!hasEntries(value)) return null;
    const root = {};
    // A Map also iterates over what is added on the way, so it is both the queue and the memory.
    const copies = new Map<object, object>([[value, root]]);
    for (const [source, copy] of copies) {
      for (const [key, item] of entriesOf(source)) {
        if (hasEntries(item) && !copies.has(item)) copies.set(item, {});
        defineOwn(copy, key, hasEntries(item) ? copies.get(item) : item);
      }
    }
    return root;
  }

  static toMap(value: unknown): UntypedMap {
    return RecursiveMapConverter.toNullableMap(value) ?? {};
  }

  static toMapWithDefault<D = UntypedMap>(value: unknown, defaultValue: D): UntypedMap | D {
    return RecursiveMapConverter.toNullableMap(value) ?? defaultValue;
  }
}
