import { TypeCode, TypeConverter } from "../convert/type-converter";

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
