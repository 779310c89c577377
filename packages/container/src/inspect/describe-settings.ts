import { type ConfigSchema, ConfigParams, type Redact, Secrets, SettingRules, Settings } from "@mortise/commons";
import type { SettingDescription } from "@mortise/components";
import type { Member } from "../composition/member";
import { classOf } from "../composition/schemas";
import type { ComponentConfig } from "../config/component-config";
import { pathsTo } from "../config/tree";

/** A schema, and what it made of the settings. */
interface Parsed {
  readonly schema: ConfigSchema;
  readonly value: unknown;
}

function parsedBy(member: Member, entry: ComponentConfig): Parsed[] {
  const ofNeeds = (member.wanted ?? []).flatMap(({ need: { schema }, settings }) =>
    schema ? { schema, value: settings } : [],
  );
  const schema = classOf(member)?.configSchema;
  return schema ? [...ofNeeds, { schema, value: Settings.parsed(schema, entry.given) }] : ofNeeds;
}

/** In any realm, the prototype of a plain object is the last. */
const isOfNoClass = (value: object) => Object.getPrototypeOf(Object.getPrototypeOf(value) ?? Object.prototype) === null;

/** Only plain data is followed, since a schema may give a client, a URL or a buffer. */
function leavesOf(value: unknown, key: string, depth = 0): [string, string][] {
  if (["string", "number", "boolean", "bigint"].includes(typeof value)) return [[key, String(value)]];
  const isPlain = Array.isArray(value) || (typeof value === "object" && value !== null && isOfNoClass(value));
  if (!isPlain || depth > 8) return [];
  return Object.entries(value as object).flatMap(([name, item]) =>
    leavesOf(item, key ? `${key}.${name}` : name, depth + 1),
  );
}

function defaultsOf({ schema, value }: Parsed): [string, string][] {
  const rules = Object.entries(SettingRules.rulesOf(schema) ?? {}).filter(([key]) => !key.includes("*"));
  const stated = rules.flatMap(([key, { defaultText }]): [string, string][] =>
    defaultText ? [[key, defaultText]] : [],
  );
  return [...leavesOf(value, ""), ...stated];
}

/** A member's settings with their places, and then the defaults of its schemas for the keys that are not set. */
export function describeSettings(member: Member, redact: Redact): Record<string, SettingDescription> {
  const { entry } = member;
  if (entry === null || member.wrapping) return {};
  const settings = new Map<string, SettingDescription>();
  const written = entry.config.getKeys().filter((key) => entry.config.get(key) !== null);
  const shown = entry.masked();
  for (const key of written.filter((one) => one !== "descriptor" && one !== "type")) {
    const { file = null, line = null } = entry.lineOf(key);
    settings.set(Secrets.maskText(key), {
      value: redact(shown[key] ?? ""),
      isDefault: entry.isDefault(key),
      file,
      line,
    });
  }

  const [values, sections] = [new Set(written), new Set(written.flatMap(pathsTo))];
  const isUnset = ([key]: [string, string]) =>
    key !== "" && !sections.has(key) && !pathsTo(key).some((path) => values.has(path));
  // A connection that is given in one piece has its host and its port from there.
  const isGivenWhole = written.some((key) => /^(connection\.(uri|ip|discovery_key)$|connections\.)/.test(key));
  const applies = ([key]: [string, string]) => !(isGivenWhole && key.startsWith("connection."));
  const defaults = parsedBy(member, entry).flatMap(defaultsOf).filter(isUnset).filter(applies);
  // The descriptor and the type tell whether every setting is a secret.
  const names = ["descriptor", "type"].map((key) => [key, entry.config.get(key)] as const);
  const masked = defaults.length > 0 ? Secrets.mask(new ConfigParams(new Map([...names, ...defaults]))) : {};
  for (const [key] of defaults)
    settings.set(Secrets.maskText(key), { value: redact(masked[key] ?? ""), isDefault: true, file: null, line: null });
  return Object.fromEntries(settings);
}
