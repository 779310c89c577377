import { ConfigParams, type ConfigSchema, type Redact, Secrets, SettingRules } from "@mortise/commons";
import type { SettingDescription } from "@mortise/components";
import type { Member } from "../composition/member";
import { classOf } from "../composition/schemas";
import { pathsTo } from "../config/tree";
import { Key } from "./schema/key-tree";
import { addLibrarySchema } from "./schema/library-schema";

/** A default that a schema declares. What a schema gives would not do, since it may have been made from a secret. */
interface Default {
  readonly key: string;
  readonly value: string;
  /** The optional section without which it does not apply. */
  readonly within: string | null;
}

function leavesOf(key: string, value: unknown, within: string | null): Default[] {
  const leaves = Object.entries(ConfigParams.fromValue({ [key]: value }).toJSON());
  return leaves.flatMap(([path, text]) => (text ? { key: path, value: String(text), within } : []));
}

function defaultsBeneath(section: Key, path: string, within: string | null): Default[] {
  return [...section.children].flatMap(([name, key]) => {
    if (name === "*") return [];
    const own = key.default === undefined ? [] : leavesOf(path + name, key.default, within);
    return [...defaultsBeneath(key, `${path}${name}.`, key.default === undefined ? path + name : within), ...own];
  });
}

function declaredBy(schema: ConfigSchema): Default[] {
  const rules = SettingRules.rulesOf(schema);
  if (rules) {
    return Object.entries(rules).flatMap(([key, { defaultText, ifUnset }]) =>
      key.includes("*") ? [] : leavesOf(key, defaultText ?? (typeof ifUnset === "object" ? ifUnset.value : null), null),
    );
  }
  const root = new Key();
  try {
    addLibrarySchema(root, schema);
  } catch {
    // Its library cannot list them.
  }
  return defaultsBeneath(root, "", null);
}

const declared = new WeakMap<ConfigSchema, Default[]>();

function defaultsOf(member: Member): Default[] {
  const schemas = [classOf(member)?.configSchema, ...(member.wanted ?? []).map(({ need }) => need.schema)];
  return schemas.flatMap((schema) => {
    if (schema && !declared.has(schema)) declared.set(schema, declaredBy(schema));
    return (schema && declared.get(schema)) ?? [];
  });
}

/** Those of a member's defaults that no key of its entry displaces. */
function defaultsInForce(member: Member, written: readonly string[]): Default[] {
  const defaults = defaultsOf(member);
  if (defaults.length === 0) return defaults;
  const paths = new Set(written.flatMap(pathsTo));
  // A connection that is given in one piece has its host and its port from there.
  const isGivenWhole = written.some((key) => /^(connection\.(uri|ip|discovery_key)$|connections\.)/.test(key));
  const isDisplaced = (key: string) =>
    paths.has(key.replace(/\.\d+(\..*)?$/, "")) ||
    pathsTo(key).some((path) => written.includes(path)) ||
    (isGivenWhole && key.startsWith("connection."));
  return defaults.filter(({ key, within }) => !isDisplaced(key) && (within === null || paths.has(within)));
}

/** A member's settings with their places, and then the defaults of its schemas for the keys that are not set. */
export function describeSettings(member: Member, redact: Redact): Record<string, SettingDescription> {
  const { entry } = member;
  if (entry === null || member.wrapping) return {};
  const settings = new Map<string, SettingDescription>();
  const isSetting = (key: string) => key !== "descriptor" && key !== "type" && entry.config.get(key) !== null;
  const written = entry.config.getKeys().filter(isSetting);
  const shown = written.length > 0 ? entry.masked() : {};
  for (const key of written) {
    const { file = null, line = null } = entry.lineOf(key);
    settings.set(Secrets.maskText(key), {
      value: redact(shown[key] ?? ""),
      isDefault: entry.isDefault(key),
      file,
      line,
    });
  }
  for (const { key, value } of defaultsInForce(member, written))
    settings.set(key, {
      value: Secrets.isSecretKey(key) ? Secrets.MASK : redact(value),
      isDefault: true,
      file: null,
      line: null,
    });
  return Object.fromEntries(settings);
}
