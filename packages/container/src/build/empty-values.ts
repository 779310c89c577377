import type { ComponentConfig } from "../config/component-config";
import { Branch } from "../config/tree";

/** A schema does not see an empty value, and says that the key is missing. This tells what stands there, if anything. */
export function noteOnEmpty({ config, origin }: ComponentConfig, key: string): string {
  const node = origin?.keys.get(key)?.node;
  if (!node || config.get(key) !== null) return "";
  if (!(node instanceof Branch)) return " (its value is empty, which counts as not set)";
  return node.children.length > 0 ? "" : ` (written as ${node.isList ? "[]" : "{}"}, which counts as not set)`;
}
