import { isDate } from "../shapes";

const DECIMAL = /^[+-]?(?:(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?|Infinity)$/;

function toNumber(value: unknown): number | null {
  if (typeof value === "string") return DECIMAL.test(value.trim()) ? Number(value) : null;
  const isNumeric = typeof value === "number" || typeof value === "boolean" || typeof value === "bigint";
  if (!isNumeric && !isDate(value)) return null;
  const number = Number(value);
  return Number.isNaN(number) ? null : number;
}

function toWholeNumber(value: unknown): number | null {
  const number = toNumber(value);
  // Adding 0 turns the -0 of a small negative fraction into 0.
  return number !== null && Number.isFinite(number) ? Math.trunc(number) + 0 : null;
}

/** Reads text that is wholly a decimal number, a boolean as 1 or 0, and a date as its milliseconds. */
export class DoubleConverter {
  static toNullableDouble(value: unknown): number | null {
    return toNumber(value);
  }

  static toDouble(value: unknown): number {
    return toNumber(value) ?? 0;
  }

  static toDoubleWithDefault<D = number>(value: unknown, defaultValue: D): number | D {
    return toNumber(value) ?? defaultValue;
  }
}

/** The same as {@link DoubleConverter}, since JavaScript has one kind of number. */
export class FloatConverter {
  static toNullableFloat(value: unknown): number | null {
    return toNumber(value);
  }

  static toFloat(value: unknown): number {
    return toNumber(value) ?? 0;
  }

  static toFloatWithDefault<D = number>(value: unknown, defaultValue: D): number | D {
    return toNumber(value) ?? defaultValue;
  }
}

/** Reads what {@link DoubleConverter} reads, and drops the fraction. */
export class LongConverter {
  static toNullableLong(value: unknown): number | null {
    return toWholeNumber(value);
  }

  static toLong(value: unknown): number {
    return toWholeNumber(value) ?? 0;
  }

  static toLongWithDefault<D = number>(value: unknown, defaultValue: D): number | D {
    return toWholeNumber(value) ?? defaultValue;
  }
}

/** The same as {@link LongConverter}: there is no 32-bit limit. */
export class IntegerConverter {
  static toNullableInteger(value: unknown): number | null {
    return toWholeNumber(value);
  }

  static toInteger(value: unknown): number {
    return toWholeNumber(value) ?? 0;
  }

  static toIntegerWithDefault<D = number>(value: unknown, defaultValue: D): number | D {
    return toWholeNumber(value) ?? defaultValue;
  }
}
