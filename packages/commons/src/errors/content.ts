import { Secrets } from "../config/secrets";
import { StringConverter } from "../convert/scalars";
import { entriesOf, isArray, isMapLike, isNativeMap, isNativeSet, isObject, isPlainObject } from "../shapes";

const MAX_DEPTH = 3;
const MAX_ITEMS = 20;

const isData = (value: object) =>
  isArray(value) || isPlainObject(value) || isMapLike(value) || isNativeMap(value) || isNativeSet(value);

function show(value: unknown, holders: readonly unknown[], leftOut: readonly string[] = []): string {
  if (typeof value === "string" && holders.length > 0) return JSON.stringify(value);
  if (typeof value === "function") return `[function ${value.name}]`;
  if (!isObject(value)) return String(value);
  if (ArrayBuffer.isView(value)) return `[${value.byteLength} bytes]`;
  const ownText = isData(value) ? null : StringConverter.toString(value);
  if (ownText && !ownText.startsWith("[object ")) return ownText;
  if (holders.includes(value)) return "[circular]";
  if (holders.length >= MAX_DEPTH) return "...";

  const isList = isArray(value) || isNativeSet(value);
  const all = isNativeMap(value)
    ? Array.from(
        value,
        ([key, item]) => [typeof key === "string" ? key : show(key, [...holders, value]), item] as const,
      )
    : entriesOf(isNativeSet(value) ? [...value] : value);
  const entries = all.filter(([key]) => !leftOut.includes(key));
  const items = entries.slice(0, MAX_ITEMS).map(([key, item]) => {
    const isSecret = Secrets.isSecretKey(key) || /^(set-)?cookies?$/i.test(key);
    return (isList ? "" : `${key}: `) + (isSecret ? Secrets.MASK : show(item, [...holders, value]));
  });
  if (entries.length > MAX_ITEMS) items.push(`and ${entries.length - MAX_ITEMS} more`);
  return isList ? `[${items.join(", ")}]` : `{${items.join(", ")}}`;
}

/** A thrown value that is no error, as text. Unlike `util.inspect`, it masks what stands under a secret's key. */
export function contentOf(value: unknown, leftOut: readonly string[] = []): string {
  try {
    return show(value, [], leftOut);
  } catch {
    return "a value that cannot be read";
  }
}
