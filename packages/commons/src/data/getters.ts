import { TypeCode, TypeConverter } from "../convert/type-converter";
import type { Untyped } from "../untyped";
import type { AnyValueArray, AnyValueMap } from "./any-values";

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

/** How a holder finds a value, and how it wraps a collection. */
interface Holder<Self> {
  keyCount: 0 | 1;
  read: (self: Self, key: never) => unknown;
  wrappers: Record<"Array" | "Map", (value: unknown) => unknown>;
}

const SCALARS = ["String", "Boolean", "Integer", "Long", "Float", "Double", "DateTime"] as const;

/** Implements {@link ValueGetters} on a class's prototype. */
export function defineGetters<Self extends object>(prototype: Self, { keyCount, read, wrappers }: Holder<Self>): void {
  const define = (name: string, method: (this: Self, ...args: never[]) => unknown) =>
    Object.defineProperty(prototype, name, { value: method, writable: true, configurable: true });

  function defineFamily(name: string, convert: (value: unknown) => unknown, empty: () => unknown): void {
    define(`getAsNullable${name}`, function (key) {
      return convert(read(this, key));
    });
    define(`getAs${name}`, function (key) {
      return convert(read(this, key)) ?? empty();
    });
    define(`getAs${name}WithDefault`, function (...args) {
      return convert(read(this, args[0] as never)) ?? args[keyCount];
    });
  }

  for (const name of SCALARS) {
    const type = TypeCode[name];
    const empty = () => (type === TypeCode.String ? null : TypeConverter.toType<unknown>(type, null));
    defineFamily(name, (value) => TypeConverter.toNullableType(type, value), empty);
  }
  for (const [name, wrap] of Object.entries(wrappers)) {
    defineFamily(
      name,
      (value) => (value == null ? null : wrap(value)),
      () => wrap(null),
    );
  }
  define("getAsNullableType", function (type, key) {
    return TypeConverter.toNullableType(type, read(this, key));
  });
  define("getAsType", function (type, key) {
    return TypeConverter.toType(type, read(this, key));
  });
  define("getAsTypeWithDefault", function (type, ...args) {
    return TypeConverter.toTypeWithDefault(type, read(this, args[0] as never), args[keyCount]);
  });
}
