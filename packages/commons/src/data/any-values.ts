// These classes share a file because each one's getters return the others.
/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging, @typescript-eslint/no-empty-object-type
   -- defineGetters implements what the merged interfaces declare. */
import { ArrayConverter } from "../convert/collections";
import { StringConverter } from "../convert/scalars";
import { type TypeCode, TypeConverter } from "../convert/type-converter";
import { isDate, isObject } from "../shapes";
import type { Untyped } from "../untyped";
import { EntryMap, putMaps, putTuples } from "./entry-map";
import { defineGetters } from "./getters";

/**
 * The converting getters of every value holder. `Key` is what picks the value: nothing, an index or a name.
 * `getAsNullableX` gives null for a value that does not convert, and `getAsX` the type's empty value.
 */
export interface ValueGetters<Key extends unknown[]> {
  getAsNullableString(...key: Key): string | null;
  /** Gives null for a missing value, as Pip.Services does; `getAsNullableString` says so in its type. */
  getAsString(...key: Key): string;
  getAsStringWithDefault<D = string>(...args: [...Key, defaultValue: D]): string | D;
  getAsNullableBoolean(...key: Key): boolean | null;
  getAsBoolean(...key: Key): boolean;
  getAsBooleanWithDefault<D = boolean>(...args: [...Key, defaultValue: D]): boolean | D;
  getAsNullableInteger(...key: Key): number | null;
  getAsInteger(...key: Key): number;
  getAsIntegerWithDefault<D = number>(...args: [...Key, defaultValue: D]): number | D;
  getAsNullableLong(...key: Key): number | null;
  getAsLong(...key: Key): number;
  getAsLongWithDefault<D = number>(...args: [...Key, defaultValue: D]): number | D;
  getAsNullableFloat(...key: Key): number | null;
  getAsFloat(...key: Key): number;
  getAsFloatWithDefault<D = number>(...args: [...Key, defaultValue: D]): number | D;
  getAsNullableDouble(...key: Key): number | null;
  getAsDouble(...key: Key): number;
  getAsDoubleWithDefault<D = number>(...args: [...Key, defaultValue: D]): number | D;
  getAsNullableDateTime(...key: Key): Date | null;
  getAsDateTime(...key: Key): Date;
  getAsDateTimeWithDefault<D = Date>(...args: [...Key, defaultValue: D]): Date | D;
  getAsNullableArray(...key: Key): AnyValueArray | null;
  getAsArray(...key: Key): AnyValueArray;
  getAsArrayWithDefault<D = AnyValueArray>(...args: [...Key, defaultValue: D]): AnyValueArray | D;
  getAsNullableMap(...key: Key): AnyValueMap | null;
  getAsMap(...key: Key): AnyValueMap;
  getAsMapWithDefault<D = AnyValueMap>(...args: [...Key, defaultValue: D]): AnyValueMap | D;
  getAsNullableType<T = Untyped>(type: TypeCode, ...key: Key): T | null;
  getAsType<T = Untyped>(type: TypeCode, ...key: Key): T;
  getAsTypeWithDefault<T = Untyped>(type: TypeCode, ...args: [...Key, defaultValue: T]): T;
}

/** An object that can copy itself. */
export interface ICloneable {
  clone(): Untyped;
}

const wrappers = {
  Array: (value: unknown) => AnyValueArray.fromValue(value),
  Map: (value: unknown) => AnyValueMap.fromValue(value),
};

/** Ours, or one from the published Pip.Services packages. */
export function unwrapValue(value: unknown): unknown {
  const isWrapper = isObject(value) && typeof value.getTypeCode === "function" && "value" in value;
  return isWrapper ? value.value : value;
}

function sameText(left: unknown, right: unknown): boolean {
  if (left == null || right == null) return left == null && right == null;
  if (left === right) return true;
  const text = StringConverter.toString(left);
  // Every plain object has this text, so it proves nothing.
  return text !== "[object Object]" && text === StringConverter.toString(right);
}

function sameAsType(type: TypeCode, left: unknown, right: unknown): boolean {
  if (left == null || right == null) return left == null && right == null;
  const [first, second] = [left, right].map((value) => TypeConverter.toNullableType<unknown>(type, value));
  if (isDate(first) && isDate(second)) return first.getTime() === second.getTime();
  return first !== null && sameText(first, second);
}

export interface AnyValue extends ValueGetters<[]> {}

/** One value of any type, with converting getters. */
export class AnyValue implements ICloneable {
  value: Untyped;

  static {
    defineGetters(this.prototype, { keyCount: 0, read: (self): unknown => self.value, wrappers });
  }

  constructor(value: unknown = null) {
    this.value = unwrapValue(value);
  }

  getTypeCode(): TypeCode {
    return TypeConverter.toTypeCode(this.value);
  }

  getAsObject(): Untyped {
    return this.value;
  }

  setAsObject(value: unknown): void {
    this.value = value;
  }

  /** Also true for a value with the same text, so 1 equals "1". */
  equals(other: unknown): boolean {
    return sameText(this.value, unwrapValue(other));
  }

  equalsAsType(type: TypeCode, other: unknown): boolean {
    return sameAsType(type, this.value, unwrapValue(other));
  }

  /** A hash of the text, so that equal values have equal codes. */
  hashCode(): number {
    let hash = 0;
    for (const character of StringConverter.toString(this.value)) {
      hash = (Math.imul(hash, 31) + (character.codePointAt(0) ?? 0)) | 0;
    }
    return hash;
  }

  clone(): AnyValue {
    return new AnyValue(this.value);
  }

  toString(): string {
    return StringConverter.toString(this.value);
  }
}

export interface AnyValueArray extends ValueGetters<[index: number]> {}

/** An array with converting getters. */
export class AnyValueArray extends Array<Untyped> implements ICloneable {
  static {
    defineGetters(this.prototype, { keyCount: 1, read: (self, index): unknown => self.get(index), wrappers });
  }

  /** `map` and `filter` would otherwise pass a length to the constructor. */
  static override get [Symbol.species](): ArrayConstructor {
    return Array;
  }

  constructor(values: readonly unknown[] | null = null) {
    super();
    this.append(values);
  }

  static fromValues(...values: unknown[]): AnyValueArray {
    return new AnyValueArray(values);
  }

  static fromValue(value: unknown): AnyValueArray {
    return new AnyValueArray(ArrayConverter.toNullableArray(value));
  }

  /** With `removeDuplicates`, empty and repeated items are left out. */
  static fromString(text: string | null, separator = ",", removeDuplicates = false): AnyValueArray {
    const items = text ? text.split(separator) : [];
    return new AnyValueArray(removeDuplicates ? [...new Set(items)].filter((item) => item !== "") : items);
  }

  get(index: number): Untyped {
    return this[index] ?? null;
  }

  put(index: number, value: unknown): void {
    this[index] = value;
  }

  remove(index: number): void {
    this.splice(index, 1);
  }

  append(values: readonly unknown[] | null): void {
    for (const value of Array.from(values ?? [])) this.push(value);
  }

  clear(): void {
    this.length = 0;
  }

  /** With no index, all items as a plain array. */
  getAsObject(index?: number): Untyped {
    return index === undefined ? Array.from<unknown>(this) : this.get(index);
  }

  /** With one argument, replaces all items. */
  setAsObject(...args: [values: unknown] | [index: number, value: unknown]): void {
    if (args.length === 2) return this.put(...args);
    const items = Array.from<unknown>(ArrayConverter.toArray(args[0]));
    this.clear();
    this.append(items);
  }

  getAsValue(index: number): AnyValue {
    return new AnyValue(this.get(index));
  }

  /** Also true for an item with the same text, so `[1]` contains "1". */
  contains(value: unknown): boolean {
    return this.some((item) => sameText(item, value));
  }

  containsAsType(type: TypeCode, value: unknown): boolean {
    return this.some((item) => sameAsType(type, item, value));
  }

  clone(): AnyValueArray {
    return new AnyValueArray(this);
  }

  override toString(): string {
    return this.map((item) => StringConverter.toString(item)).join(",");
  }
}

export interface ValueMap extends ValueGetters<[key: string]> {}

/** What {@link AnyValueMap} and `StringValueMap` have in common. */
export abstract class ValueMap extends EntryMap implements ICloneable {
  static {
    defineGetters(this.prototype, { keyCount: 1, read: (self, key): unknown => self.get(key), wrappers });
  }

  getAsValue(key: string): AnyValue {
    return new AnyValue(this.get(key));
  }
}

/** A map of values of any type, with converting getters. It keeps `0`, `false` and `""`. */
export class AnyValueMap extends ValueMap {
  static fromValue(value: unknown): AnyValueMap {
    return new AnyValueMap(value);
  }

  static fromTuples(...tuples: unknown[]): AnyValueMap {
    return putTuples(new AnyValueMap(), tuples);
  }

  static fromTuplesArray(tuples: readonly unknown[] | null): AnyValueMap {
    return putTuples(new AnyValueMap(), tuples);
  }

  /** Later maps win. */
  static fromMaps(...maps: unknown[]): AnyValueMap {
    return putMaps(new AnyValueMap(), maps);
  }
}
