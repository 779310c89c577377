import {
  ConfigParams,
  type ConfigSchema,
  type RuleValues,
  type SchemaResult,
  type SettingRule,
  SettingRules,
} from "@mortise/commons";
import { ConnectionParams, CredentialParams } from "@mortise/connect";
import { addressRules, readAddress } from "./address";
import { BadSetting } from "./bad-setting";
import { credentialRules, targetOf, type Topology } from "./target";

const positive: SettingRule<number> = {
  expected: "a whole number of milliseconds, 1 or more, or a duration such as 2s",
  parse: (text) => SettingRules.milliseconds.parse(text) || null,
};

const under = (section: string, rules: Record<string, SettingRule<unknown>>): object =>
  Object.fromEntries(Object.entries(rules).map(([name, rule]) => [`${section}.${name}`, rule]));

const sharedRules = {
  ...under("connection", addressRules),
  ...under("credential", credentialRules),
  "options.prefix": SettingRules.text,
  "options.connect_timeout": positive,
  "options.command_timeout": positive,
  "options.sentinel_master": SettingRules.text,
  "options.cluster": SettingRules.flag,
};

type SharedValues = RuleValues<typeof sharedRules>;

/** Null for settings that say nothing about it. */
export function topologyOf(values: SharedValues): Topology | null {
  const { "options.sentinel_master": master, "options.cluster": isCluster } = values;
  if (master && isCluster) throw new BadSetting("options.cluster", "set either this or options.sentinel_master");
  if (master) return { kind: "sentinel", master };
  return isCluster === undefined ? null : { kind: isCluster ? "cluster" : "server" };
}

/** The connections or credentials of an entry, by their paths. Any key in them that has no rule is refused. */
function sectionsOf(config: ConfigParams, name: "connection" | "credential", rules: object): [string, ConfigParams][] {
  const listed = config.getSection(`${name}s`).getSectionNames();
  if (config.get(`${name}s`)) throw new BadSetting(`${name}s`, `expected a list, with one item for each ${name}`);
  if (listed.length > 0 && config.getSectionNames().includes(name))
    throw new BadSetting(name, `set either this or "${name}s"`);

  const paths = listed.length > 0 ? listed.map((item) => `${name}s.${item}`) : [name];
  return paths.flatMap((path): [string, ConfigParams][] => {
    const section = ConfigParams.fromString(config.get(path)).override(config.getSection(path));
    const unknown = section.getKeys().find((key) => !Object.hasOwn(rules, key));
    if (unknown === undefined) return section.length() > 0 ? [[path, section]] : [];
    const known = Object.keys(rules).join(", ");
    // A key within a text is not quoted: the text may be a bare URI or password.
    if (config.get(path)) throw new BadSetting(path, `expected a section whose keys are among ${known}`);
    const lacksHost = name === "connection" && !["uri", "host", "ip", "discovery_key"].some((key) => section.get(key));
    const hint = lacksHost ? `set ${path}.uri, or ${path}.host` : `a Redis ${name} may have ${known}`;
    throw new BadSetting(`${path}.${unknown}`, `it is not understood; ${hint}`);
  });
}

/** Other clients read these under `options`. Passing over one would mean plain text, or the wrong database. */
function refuseMisplaced(config: ConfigParams): void {
  for (const key of config.getKeys()) {
    const [, name] = /^options\.(tls|ssl|db|database|username|password)(\.|$)/.exec(key) ?? [];
    if (name && SettingRules.flag.parse(config.get(key) ?? "") !== false)
      throw new BadSetting(key, `it is not read here; set connection.${name}`);
  }
}

/** Throws for what no single key shows. What a directory holds is known, and checked, only on opening. */
function checkTogether(config: ConfigParams, topology: Topology): void {
  refuseMisplaced(config);
  const connections = sectionsOf(config, "connection", addressRules);
  const credentials = sectionsOf(config, "credential", credentialRules).map(([, one]) => new CredentialParams(one));
  const direct = connections.filter(([, connection]) => !new ConnectionParams(connection).useDiscovery());

  // Several keys for a directory are alternatives, which are asked in turn.
  if (topology.kind === "server" && connections.length > 1 && direct.length > 0)
    throw new BadSetting("connections", "several need options.sentinel_master, or options.cluster: true");
  if (credentials.length > 1 && credentials.some((one) => !one.useCredentialStore()))
    throw new BadSetting("credentials", "Redis takes one, and the others would not be used");

  const [first, ...others] = direct.flatMap(([path, connection]) => {
    const address = readAddress(connection, path);
    if (address === null && connections.length > 1) throw new BadSetting(path, "set its uri, or its host");
    return address ?? [];
  });
  if (first) targetOf([first, ...others], credentials[0] ?? new CredentialParams(), topology);
}

/** The schema of a Redis component that has these keys of its own. */
export function redisSchema<Rules extends Record<string, SettingRule<unknown>>>(
  ownRules: Rules,
): ConfigSchema<SharedValues & RuleValues<Rules>> {
  const eachKey = SettingRules.schema({ ...sharedRules, ...ownRules });
  const validate = (settings: unknown) => {
    const result = eachKey["~standard"].validate(settings) as SchemaResult<SharedValues & RuleValues<Rules>>;
    if (result.issues) return result;
    try {
      checkTogether(ConfigParams.fromValue(settings), topologyOf(result.value) ?? { kind: "server" });
      return result;
    } catch (error) {
      if (!(error instanceof BadSetting)) throw error;
      return { issues: [{ path: error.key.split("."), message: error.reason }] };
    }
  };
  return { ...eachKey, "~standard": { ...eachKey["~standard"], validate } };
}
