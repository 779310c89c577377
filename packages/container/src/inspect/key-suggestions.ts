import { type SettingRule, SettingRules } from "@mortise/commons";
import { didYouMean, isSlip, nearestWords } from "../problems/nearest";

export type Rules = Readonly<Record<string, SettingRule<unknown>>>;

/** By our name for a setting, what other tools call it. */
const OTHER_NAMES: Record<string, string[]> = {
  time_zone: ["tz", "zone"],
  cron: ["schedule"],
  every: ["interval", "period"],
  level: ["log_level", "min_level", "verbosity"],
  log_level: ["level"],
  format: ["json", "pretty"],
  request_max_size: ["body_limit", "max_body_size", "max_request_size"],
  cors_origins: ["cors", "origin", "origins", "allowed_origins"],
  uri: ["url", "uris", "dsn", "connection_string"],
  host: ["hostname", "hosts", "address", "bind", "server"],
  timeout: ["ttl", "expiry", "max_age"],
  max_size: ["size", "capacity", "max_entries", "max_items"],
  prefix: ["key_prefix", "namespace"],
  route: ["path"],
  base_route: ["base_path", "prefix"],
  path: ["file"],
};

const SWITCH = /^(options\.)?(enabled?|disabled?|active)$/;

const lastNameOf = (key: string) => key.slice(key.lastIndexOf(".") + 1);
const sectionOf = (key: string) => key.slice(0, key.lastIndexOf(".") + 1);

/** The keys that have an effect, without the patterns. */
const usefulKeys = (rules: Rules) =>
  Object.keys(rules).filter(
    (key) => !key.includes("*") && rules[key]?.description !== SettingRules.ignored.description,
  );

/** Those in the key's own section, if there are any. */
function closest(key: string, candidates: string[]): string[] {
  const beside = candidates.filter((other) => sectionOf(other) === sectionOf(key));
  return (beside.length > 0 ? beside : candidates).slice(0, 3);
}

/** The keys that mean what this one means elsewhere. */
export function synonymsOf(key: string, rules: Rules): string[] {
  const isOurName = (other: string) =>
    Object.hasOwn(OTHER_NAMES, lastNameOf(other)) &&
    OTHER_NAMES[lastNameOf(other)]?.some((name) => isSlip(lastNameOf(key), name));
  return closest(key, usefulKeys(rules).filter(isOurName));
}

/** What to write in the place of a key that the rules do not list. */
export function adviceOnKey(key: string, rules: Rules): string {
  if (SWITCH.test(key))
    return "An entry runs if it is listed. To leave it out, use an overlay with remove: true, or {{#if}}.";
  const keys = usefulKeys(rules);
  const name = lastNameOf(key);
  const beneath = keys.filter((other) => other.startsWith(`${key}.`)).slice(0, 3);
  const misplaced = closest(
    key,
    keys.filter((other) => isSlip(name, lastNameOf(other))),
  );
  const alike = closest(
    key,
    keys.filter((other) => nearestWords(name, [lastNameOf(other)]).length > 0),
  );
  const meant = [beneath, misplaced, synonymsOf(key, rules), alike].find((some) => some.length > 0);
  if (meant) return didYouMean(meant) ?? "";

  const section = sectionOf(key);
  const inSection = keys.filter((other) => other.startsWith(section));
  const [prefix, listed] = inSection.length > 0 ? [section, inSection] : ["", keys];
  const names = [...new Set(listed.map((other) => prefix + other.slice(prefix.length).split(".", 1).join()))];
  return names.length > 0 ? `Delete it, or use one of ${names.join(", ")}.` : "Delete it: this kind reads no settings.";
}
