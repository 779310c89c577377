import type { UntypedMap } from "../convert/collections";
import { unwrapValue } from "../data/any-values";
import { arrayIndex, entriesOf, isArray, isMapLike, isNativeMap, isObject } from "../shapes";
import type { Untyped } from "../untyped";
import { findName, PropertyReflector } from "./members";

const isCollection = (value: unknown) => isArray(value) || isMapLike(value) || isNativeMap(value);

function findKey(collection: unknown, name: string): string | undefined {
  if (isArray(collection)) return (arrayIndex(name) ?? Infinity) < collection.length ? name : undefined;
  const keys = entriesOf(collection).map(([key]) => key);
  return findName(keys, name);
}

/** Like {@link PropertyReflector}, and also reads maps by key and arrays by index. */
export class ObjectReader {
  /** The value inside an `AnyValue`, or else the value itself. */
  static getValue(target: unknown): Untyped {
    return unwrapValue(target) ?? null;
  }

  static hasProperty(target: unknown, name: string): boolean {
    const value = unwrapValue(target);
    if (!isObject(value) || name == null) return false;
    return isCollection(value) ? findKey(value, name) !== undefined : PropertyReflector.hasProperty(value, name);
  }

  static getProperty(target: unknown, name: string): Untyped {
    const value = unwrapValue(target);
    if (!isObject(value) || name == null) return null;
    if (!isCollection(value)) return PropertyReflector.getProperty(value, name);
    const key = findKey(value, name);
    if (key === undefined) return null;
    return (isArray(value) ? value[Number(key)] : value.get(key)) ?? null;
  }

  static getPropertyNames(target: unknown): string[] {
    return Object.keys(ObjectReader.getProperties(target));
  }

  static getProperties(target: unknown): UntypedMap {
    const value = unwrapValue(target);
    if (!isObject(value)) return {};
    return isCollection(value) ? Object.fromEntries(entriesOf(value)) : PropertyReflector.getProperties(value);
  }
}

/** Like {@link PropertyReflector}, and also writes maps by key and arrays by index. */
export class ObjectWriter {
  static setProperty(target: unknown, name: string, value: unknown): void {
    if (isMapLike(target)) return target.put(findKey(target, name) ?? name, value);
    if (isNativeMap(target)) return void target.set(findKey(target, name) ?? name, value);
    if (!isArray(target)) return PropertyReflector.setProperty(target, name, value);

    const index = arrayIndex(name);
    if (index !== null) target[index] = value;
  }

  static setProperties(target: unknown, values: unknown): void {
    for (const [name, value] of entriesOf(values)) ObjectWriter.setProperty(target, name, value);
  }
}
