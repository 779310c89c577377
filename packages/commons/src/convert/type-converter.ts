import { isArray, isDate } from "../shapes";
import type { Untyped } from "../untyped";
import { ArrayConverter, MapConverter } from "./collections";
import { DateTimeConverter } from "./date-time";
import { DoubleConverter, LongConverter } from "./numbers";
import { BooleanConverter, StringConverter } from "./scalars";

/** The types that {@link TypeConverter} knows. */
export enum TypeCode {
  Unknown = 0,
  String = 1,
  Boolean = 2,
  Integer = 3,
  Long = 4,
  Float = 5,
  Double = 6,
  DateTime = 7,
  Duration = 8,
  Object = 9,
  Enum = 10,
  Array = 11,
  Map = 12,
}

type Conversion = [convert: (value: unknown) => unknown, fallback: () => unknown];

const whole: Conversion = [(value) => LongConverter.toNullableLong(value), () => 0];
const fractional: Conversion = [(value) => DoubleConverter.toNullableDouble(value), () => 0];

const CONVERSIONS: Partial<Record<TypeCode, Conversion>> = {
  [TypeCode.String]: [(value) => StringConverter.toNullableString(value), () => ""],
  [TypeCode.Boolean]: [(value) => BooleanConverter.toNullableBoolean(value), () => false],
  [TypeCode.Integer]: whole,
  [TypeCode.Long]: whole,
  [TypeCode.Float]: fractional,
  [TypeCode.Double]: fractional,
  [TypeCode.DateTime]: [(value) => DateTimeConverter.toNullableDateTime(value), () => new Date()],
  [TypeCode.Array]: [(value) => ArrayConverter.toNullableArray(value), () => []],
  [TypeCode.Map]: [(value) => MapConverter.toNullableMap(value), () => ({})],
};

/** Converts to the type that a {@link TypeCode} names. A code with no converter lets the value through. */
export class TypeConverter {
  /** A whole number is `Long`, another `Double`, a function `Object`, and any other object `Map`. */
  static toTypeCode(value: unknown): TypeCode {
    if (value == null) return TypeCode.Unknown;
    if (isArray(value)) return TypeCode.Array;
    if (isDate(value)) return TypeCode.DateTime;
    switch (typeof value) {
      case "string":
        return TypeCode.String;
      case "boolean":
        return TypeCode.Boolean;
      case "bigint":
        return TypeCode.Long;
      case "number":
        return Number.isInteger(value) ? TypeCode.Long : TypeCode.Double;
      case "object":
        return TypeCode.Map;
      default:
        return TypeCode.Object;
    }
  }

  static toNullableType<T = Untyped>(type: TypeCode | null, value: unknown): T | null {
    const conversion = CONVERSIONS[type ?? TypeCode.Unknown];
    return ((conversion ? conversion[0](value) : value) ?? null) as T | null;
  }

  /** Falls back to the type's empty value, and for a date to the current time. */
  static toType<T = Untyped>(type: TypeCode | null, value: unknown): T {
    return (TypeConverter.toNullableType<T>(type, value) ?? CONVERSIONS[type ?? TypeCode.Unknown]?.[1]() ?? null) as T;
  }

  static toTypeWithDefault<T = Untyped>(type: TypeCode | null, value: unknown, defaultValue: T): T {
    return TypeConverter.toNullableType<T>(type, value) ?? defaultValue;
  }

  /** The code's name in lower case. */
  static toString(type: TypeCode): string {
    return (TypeCode[type] ?? "unknown").toLowerCase();
  }
}
