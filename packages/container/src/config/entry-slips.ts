import type { ConfigParams } from "@mortise/commons";
import { isSlip } from "../problems/nearest";
import type { ProblemFields } from "../problems/problem";
import { Branch, type Child } from "./tree";

export const ENTRY_HINT =
  'The file is a list of entries, each starting like "- descriptor: group:type:kind:name:version".';
const NAMING_KEYS = ["descriptor", "type"];
const UNWRAP = "Delete that key, so that the entries are at the top of the file.";

const namesComponent = ({ node }: Child) =>
  node instanceof Branch && node.children.some(({ key }) => NAMING_KEYS.includes(key));
const isExtension = ({ key }: Child) => key === "$schema" || key.startsWith("x-");

/**
 * Whether this child of the root is for an editor, or only holds anchors, as `x-` keys do in Compose. In a list, that is an
 * item with no other keys. Whatever names a component is an entry, under any key.
 */
export function isPassedOver(child: Child): boolean {
  if (isExtension(child)) return !namesComponent(child);
  const { key, node } = child;
  return /^\d+$/.test(key) && node instanceof Branch && node.children.length > 0 && node.children.every(isExtension);
}

/** Why a child of the root that is a list or a text is no entry. */
export function whyNoEntry({ key, node }: Child, isInList: boolean): ProblemFields {
  const fields = (message: string, hint: string) => ({ code: "BAD_CONFIG", message, hint });
  if (node instanceof Branch && node.children.some(namesComponent)) {
    return isInList
      ? fields("these entries are in a list within the list", "Give each entry one dash.")
      : fields(`the entries are wrapped in ${JSON.stringify(key)}`, UNWRAP);
  }
  if (!(node instanceof Branch) && /^(descriptor|type)[:=]/.test(node.written))
    return fields("an entry must be a map, and this is one text", "Write a colon and a space after the key.");
  return fields('an entry must be a map with a "descriptor" or a "type"', ENTRY_HINT);
}

/** Why settings that have neither a descriptor nor a type were likely meant to, and the key that shows it. */
export function whyUnnamed(settings: ConfigParams): { key: string; cause: string; hint: string } | null {
  const keys = settings.getKeys();
  if (NAMING_KEYS.some((name) => settings.get(name) !== null)) return null;
  for (const key of keys) {
    const meant = NAMING_KEYS.find((name) => key !== name && isSlip(key, name));
    if (meant) return { key, cause: `this one has ${JSON.stringify(key)}`, hint: `Write "${meant}".` };
  }
  const nested = keys.find((key) => key.endsWith(".descriptor"));
  const [wrapper] = nested?.split(".") ?? [];
  return wrapper
    ? { key: wrapper, cause: `here it is nested under ${JSON.stringify(wrapper)}`, hint: ENTRY_HINT }
    : null;
}
