import { StringConverter } from "../convert/scalars";
import { ValueMap } from "./any-values";
import { putMaps, putTuples } from "./entry-map";

/** A map that stores text, with converting getters. An empty string reads as null. */
export class StringValueMap extends ValueMap {
  static fromValue(value: unknown): StringValueMap {
    return new StringValueMap(value);
  }

  static fromTuples(...tuples: unknown[]): StringValueMap {
    return putTuples(new StringValueMap(), tuples);
  }

  static fromTuplesArray(tuples: readonly unknown[] | null): StringValueMap {
    return putTuples(new StringValueMap(), tuples);
  }

  /** Later maps win. */
  static fromMaps(...maps: unknown[]): StringValueMap {
    return putMaps(new StringValueMap(), maps);
  }

  /** Reads `a=1;b=x=y`. Keys and values are trimmed, and a bare key is null. */
  static fromString(line: string | null): StringValueMap {
    const map = new StringValueMap();
    for (const pair of line?.split(";") ?? []) {
      const split = pair.indexOf("=");
      const key = (split < 0 ? pair : pair.slice(0, split)).trim();
      if (key !== "") map.put(key, split < 0 ? null : pair.slice(split + 1).trim());
    }
    return map;
  }

  override get(key: string): string | null {
    const value: unknown = super.get(key);
    return value === "" ? null : StringConverter.toNullableString(value);
  }

  override put(key: string, value: unknown): void {
    super.put(key, StringConverter.toNullableString(value));
  }
}
