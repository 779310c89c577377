import { type ConfigParams, SettingRules } from "@mortise/commons";
import { addressRules, tlsWishIn, type UnusedSetting } from "./address";
import { BadSetting } from "./bad-setting";
import { connectionsInUse, credentialsInUse, type Section, sectionsOf } from "./sections";
import { credentialRules, type Target, type Topology } from "./target";

/** Other clients read these under `options`. */
const MISPLACED = ["tls", "ssl", "db", "database", "username", "password"];

function unknownKeys(config: ConfigParams, { path, values }: Section, rules: object): UnusedSetting[] {
  const reason = `Redis reads only ${Object.keys(rules).join(", ")}`;
  const unknown = values.getKeys().filter((key) => !Object.hasOwn(rules, key));
  // A key within a text is not quoted: the text may be a bare URI or password.
  if (config.get(path)) return unknown.length > 0 ? [{ key: `a part of ${path}`, reason }] : [];
  return unknown.filter((key) => values.get(key)).map((key) => ({ key: `${path}.${key}`, reason }));
}

function unusedIn(config: ConfigParams, name: "connection" | "credential", inUse: Section[]): UnusedSetting[] {
  const [rules, reason] =
    name === "connection"
      ? [addressRules, "several connections need options.sentinel_master, or options.cluster: true"]
      : [credentialRules, "Redis takes one credential"];
  const sections = sectionsOf(config, name);
  const isShadowed = sections.some(({ path }) => path !== name) && config.getSectionNames().includes(name);
  const spare = sections.filter(({ path }) => !inUse.some((used) => used.path === path));
  return [
    ...(isShadowed ? [{ key: name, reason: `"${name}s" wins over it` }] : []),
    ...spare.map(({ path }) => ({ key: path, reason })),
    ...inUse.flatMap((section) => unknownKeys(config, section, rules)),
  ];
}

/** What an entry sets to no effect. That is no reason to refuse it: other components may share its sections. */
export function unusedSettings(config: ConfigParams, topology: Topology): UnusedSetting[] {
  const misplaced = MISPLACED.filter((name) => config.get(`options.${name}`));
  return [
    ...unusedIn(config, "connection", connectionsInUse(config, topology)),
    ...unusedIn(config, "credential", credentialsInUse(config)),
    ...misplaced.map((name) => ({ key: `options.${name}`, reason: `it belongs in connection.${name}` })),
  ];
}

/** Throws for an unused setting without which the target is wrong: in plain text, or in database 0. */
export function refuseUnmetWishes(config: ConfigParams, target: Target): void {
  const options = { path: "options", values: config.getSection("options") };
  for (const { path, values } of target.tls ? [] : [options, ...credentialsInUse(config)]) {
    const wish = tlsWishIn(values);
    if (wish) throw new BadSetting(`${path}.${wish}`, "it is not read here; for TLS, set connection.tls: true");
  }
  const name = ["db", "database"].find((one) => SettingRules.count.parse(options.values.get(one) ?? ""));
  if (name && target.database === 0)
    throw new BadSetting(`options.${name}`, `it is not read here; set connection.${name}`);
}
