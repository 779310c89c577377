import type { Untyped } from "../untyped";
import { MapConverter, type UntypedMap } from "./collections";
import { type TypeCode, TypeConverter } from "./type-converter";

/** Converts to and from JSON text. */
export class JsonConverter {
  /** Throws a `SyntaxError` if the text is not JSON. */
  static fromJson<T = Untyped>(type: TypeCode | null, text: string | null | undefined): T | null {
    return text == null ? null : TypeConverter.toType<T>(type, JSON.parse(text));
  }

  static toJson(value: unknown): string | null {
    return value == null ? null : (JSON.stringify(value) ?? null);
  }

  static toNullableMap(text: string | null | undefined): UntypedMap | null {
    try {
      return MapConverter.toNullableMap(JSON.parse(text ?? ""));
    } catch {
      return null;
    }
  }

  static toMap(text: string | null | undefined): UntypedMap {
    return JsonConverter.toNullableMap(text) ?? {};
  }

  static toMapWithDefault<D = UntypedMap>(text: string | null | undefined, defaultValue: D): UntypedMap | D {
    return JsonConverter.toNullableMap(text) ?? defaultValue;
  }
}
