import type { ComponentConfig } from "./component-config";

/** Key order and empty values make no difference to a component. With a prefix, only the keys that have it count. */
export function haveSameSettings({ config: one }: ComponentConfig, { config: other }: ComponentConfig, prefix = "") {
  const isSame = (key: string) => one.get(key) === other.get(key) || !key.startsWith(prefix);
  return one.getKeys().every(isSame) && other.getKeys().every((key) => one.get(key) !== null || isSame(key));
}
