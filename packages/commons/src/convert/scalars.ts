import { isDate, isObject } from "../shapes";

const BOOLEAN_WORDS = new Map([
  ...["1", "true", "t", "yes", "y", "on"].map((word) => [word, true] as const),
  ...["0", "false", "f", "no", "n", "off"].map((word) => [word, false] as const),
]);

/** Reads `1`, `true`, `t`, `yes`, `y`, `on` and their opposites in any case. A number or date is true unless it is 0. */
export class BooleanConverter {
  static toNullableBoolean(value: unknown): boolean | null {
    if (typeof value === "boolean") return value;
    if (typeof value === "number" || typeof value === "bigint" || isDate(value)) {
      const number = Number(value);
      return Number.isNaN(number) ? null : number !== 0;
    }
    return BOOLEAN_WORDS.get(StringConverter.toString(value).trim().toLowerCase()) ?? null;
  }

  static toBoolean(value: unknown): boolean {
    return BooleanConverter.toNullableBoolean(value) ?? false;
  }

  static toBooleanWithDefault<D = boolean>(value: unknown, defaultValue: D): boolean | D {
    return BooleanConverter.toNullableBoolean(value) ?? defaultValue;
  }
}

/** Writes a date in ISO 8601, and anything else as its `toString` does. */
export class StringConverter {
  static toNullableString(value: unknown): string | null {
    if (typeof value === "string") return value;
    if (value == null) return null;
    if (isDate(value)) return Number.isNaN(value.getTime()) ? null : value.toISOString();
    // Data may have no prototype, or a key named "toString".
    if (isObject(value) && typeof value.toString !== "function") return Object.prototype.toString.call(value);
    return (value as { toString(): string }).toString();
  }

  static toString(value: unknown): string {
    return StringConverter.toNullableString(value) ?? "";
  }

  static toStringWithDefault<D = string>(value: unknown, defaultValue: D): string | D {
    return StringConverter.toNullableString(value) ?? defaultValue;
  }
}
