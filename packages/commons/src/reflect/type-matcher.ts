import { DateTimeConverter } from "../convert/date-time";
import { TypeCode, TypeConverter } from "../convert/type-converter";

const { Integer, Long, Float, Double } = TypeCode;
const NUMBERS = [Integer, Long, Float, Double];

const ACCEPTED_BY_NAME: [names: string[], codes: TypeCode[]][] = [
  [
    ["int", "integer", "long"],
    [Integer, Long],
  ],
  [["float"], NUMBERS],
  [["double"], [Float, Double]],
  [["string"], [TypeCode.String]],
  [["bool", "boolean"], [TypeCode.Boolean]],
  [["date", "datetime"], [TypeCode.DateTime]],
  [
    ["timespan", "duration"],
    [...NUMBERS, TypeCode.Duration],
  ],
  [["enum"], [Integer, TypeCode.String, TypeCode.Enum]],
  [["map", "dict", "dictionary"], [TypeCode.Map]],
  [["array", "list"], [TypeCode.Array]],
];

function isDateText(type: TypeCode, value: unknown): boolean {
  return type === TypeCode.String && DateTimeConverter.toNullableDateTime(value) !== null;
}

function typeOf(value: unknown): TypeCode {
  if (value == null) throw new TypeError("The value to match cannot be null");
  return TypeConverter.toTypeCode(value);
}

/** Checks a value against a type given as a {@link TypeCode}, a name or a class. A null type matches anything. */
export class TypeMatcher {
  static matchValueType(expectedType: unknown, actualValue: unknown): boolean {
    return expectedType == null || TypeMatcher.matchType(expectedType, typeOf(actualValue), actualValue);
  }

  static matchValueTypeByName(expectedType: string | null, actualValue: unknown): boolean {
    return TypeMatcher.matchValueType(expectedType, actualValue);
  }

  static matchType(expectedType: unknown, actualType: TypeCode, actualValue: unknown = null): boolean {
    if (expectedType == null) return true;
    if (typeof expectedType === "string") return TypeMatcher.matchTypeByName(expectedType, actualType, actualValue);
    if (typeof expectedType === "function") return actualValue != null && Object(actualValue) instanceof expectedType;

    const expected = expectedType as TypeCode;
    if (expected === TypeCode.DateTime && isDateText(actualType, actualValue)) return true;
    return expected === actualType || (NUMBERS.includes(expected) && NUMBERS.includes(actualType));
  }

  static matchTypeByName(expectedType: string | null, actualType: TypeCode, actualValue: unknown = null): boolean {
    const name = expectedType?.toLowerCase() ?? "object";
    if (name === "object") return true;
    if (name.endsWith("[]")) return actualType === TypeCode.Array;
    const codes = ACCEPTED_BY_NAME.find(([names]) => names.includes(name))?.[1] ?? [];
    return codes.includes(actualType) || (codes.includes(TypeCode.DateTime) && isDateText(actualType, actualValue));
  }
}
