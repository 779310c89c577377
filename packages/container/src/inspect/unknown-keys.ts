import { Secrets, SettingKeys, SettingRules } from "@mortise/commons";
import type { Member } from "../composition/member";
import { asksForSettings } from "../composition/needs";
import { classOf, completeRulesOf, overridesConfigure } from "../composition/schemas";
import type { ComponentConfig } from "../config/component-config";
import { pathsTo } from "../config/tree";
import { MAX_ADVICE, quoted } from "../problems/failures";
import type { Problem } from "../problems/problem";
import { adviceOnKey, type Rules, synonymsOf } from "./key-suggestions";
import { warning } from "./wiring-warnings";

const CONTAINER_KEYS = /^(descriptor$|type$|remove$|lifecycle(\.|$))/;

/** The shortest part of a key that the rules have no place for, or null. An empty section is no mistake. */
function unknownPartOf(key: string, isEmpty: boolean, rules: Rules): string | null {
  if (SettingRules.ruleFor(rules, key)) return null;
  const names = SettingKeys.split(key);
  const patterns = Object.keys(rules).map((pattern) => SettingKeys.split(pattern));
  const isListed = (depth: number) =>
    patterns.some((pattern) => SettingKeys.matches(pattern.slice(0, depth).join("."), names.slice(0, depth).join(".")));
  const wrong = names.findIndex((_, index) => !isListed(index + 1));
  if (wrong >= 0) return names.slice(0, wrong + 1).join(".");
  return isEmpty ? null : key;
}

/**
 * The keys that a component with a complete schema does not have. `misspelt` are those that have a warning already.
 * Where other code gets the settings too, a key counts only if that code did not read it, and it is another name for one of ours.
 */
export function unknownKeys(entry: ComponentConfig, member: Member, misspelt: readonly Problem[]): Problem[] {
  const type = classOf(member);
  const rules = type && completeRulesOf(type);
  if (!rules) return [];
  const { config } = entry;
  const isShared =
    overridesConfigure(type) ||
    Object.hasOwn(member.component ?? {}, "configure") ||
    member.wanted?.some(asksForSettings);
  const isMistaken = (key: string) =>
    !pathsTo(key).some((path) => member.reads?.keys.has(path) || member.reads?.sections.has(path)) &&
    synonymsOf(key, rules).some((meant) => config.get(meant) === null);
  const warned = new Set(misspelt.map(({ key }) => key));
  const isExempt = (key: string) =>
    CONTAINER_KEYS.test(key) ||
    (member.provider !== null && /^dependencies(\.|$)/.test(key)) ||
    // A module's defaults are for its own component, which a later factory may have replaced.
    (entry.isDefault(key) && !member.registration?.module) ||
    pathsTo(key).some((path) => warned.has(path));

  const parts = config
    .getKeys()
    .flatMap((key) => (isExempt(key) ? [] : (unknownPartOf(key, config.get(key) === null, rules) ?? [])));
  const unknown = [...new Set(parts)].filter((key) => !isShared || isMistaken(key));
  return unknown.slice(0, MAX_ADVICE).flatMap((key) => {
    const message = `${quoted(member)} does not read the setting ${JSON.stringify(Secrets.maskText(key))}`;
    return warning("UNKNOWN_KEY", message, adviceOnKey(key, rules), {
      component: member.name,
      ...entry.placeOfName(key),
    });
  });
}
