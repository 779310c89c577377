import { arrayIndex, defineOwn, entriesOf, isArray, isObject } from "../shapes";
import type { SchemaIssue, SchemaResult } from "./schema";
import { SettingKeys, withoutBrackets } from "./setting-keys";
import type { SettingRule } from "./setting-rule";

type Found = [path: string[], given: unknown];

/** What stands at a rule's key, or null. A `*` or `**` finds only what is there. */
function find(given: unknown, [name, ...rest]: readonly string[], path: string[] = []): Found[] {
  if (name === undefined) return [[path, given]];
  if (name === "*" || name === "**") {
    return Object.entries(isObject(given) ? given : {}).flatMap(([key, item]) =>
      find(item, name === "**" && isObject(item) ? [name] : rest, [...path, key]),
    );
  }
  const key = withoutBrackets(name);
  return find(isObject(given) && Object.hasOwn(given, key) ? given[key] : null, rest, [...path, key]);
}

/** The items of a YAML list. One with an empty item has a gap, and so arrives as a map of numbers. */
function itemsOf(given: unknown): string[] | null {
  const entries = entriesOf(given);
  const isList = entries.every(([key, item]) => arrayIndex(key) !== null && typeof item === "string");
  return isList && isObject(given) ? entries.map(([, item]) => item as string) : null;
}

/** Each reader gets a list of its own, which it may change. */
const copyOf = (value: unknown) => (isArray(value) ? [...value] : value);

const keyOf = (path: readonly string[]) => path.map((name) => (name.includes(".") ? `[${name}]` : name)).join(".");

/** Parses nested settings by rules, and gives the values by their dotted keys. */
export function validateByRules(
  rules: readonly (readonly [string, SettingRule<unknown>])[],
  settings: unknown,
): SchemaResult<Record<string, unknown>> {
  const value: Record<string, unknown> = {};
  const issues: SchemaIssue[] = [];
  for (const [pattern, rule] of rules) {
    for (const [path, given] of find(settings, SettingKeys.split(pattern))) {
      const key = pattern.includes("*") ? keyOf(path) : pattern;
      if (given == null) {
        if (rule.ifUnset === "refuse") issues.push({ path, message: `expected ${rule.expected}, but it is not set` });
        else if (rule.ifUnset) defineOwn(value, key, copyOf(rule.ifUnset.value));
        continue;
      }
      const items = rule.parseItems ? itemsOf(given) : null;
      const parsed = typeof given === "string" ? rule.parse(given) : items && (rule.parseItems?.(items) ?? null);
      const found = typeof given === "string" || items ? JSON.stringify(items ?? given) : "a section";
      if (parsed === null) issues.push({ path, message: `expected ${rule.expected}, but found ${found}` });
      else defineOwn(value, key, parsed);
    }
  }
  return issues.length > 0 ? { issues } : { value };
}
