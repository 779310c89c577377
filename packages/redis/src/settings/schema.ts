import {
  ConfigParams,
  type ConfigSchema,
  type RuleValues,
  type SchemaResult,
  type SettingRule,
  SettingRules,
} from "@mortise/commons";
import { CredentialParams, sectionRules } from "@mortise/connect";
import { addressRules, readAddress } from "./address";
import { BadSetting } from "./bad-setting";
import { connectionsInUse, credentialsInUse, isDiscovered } from "./sections";
import { credentialRules, targetOf, type Topology } from "./target";
import { refuseUnmetWishes } from "./unused";

const positive: SettingRule<number> = {
  ...SettingRules.milliseconds,
  expected: "a whole number of milliseconds, 1 or more, or a duration such as 2s",
  parse: (text) => SettingRules.milliseconds.parse(text) || null,
};

/** `checkTogether` reads these, in the sections that are in use. They are listed so that a check can tell a misspelling. */
const sectionKeys = [
  ...Object.keys(addressRules).map((name) => `connection.${name}`),
  ...Object.keys(credentialRules).map((name) => `credential.${name}`),
];

const listedRules = {
  ...sectionRules("connection", addressRules),
  ...sectionRules("credential", credentialRules),
  "options.retries": SettingRules.ignored,
};

export const sharedRules = {
  "connection.port": addressRules.port,
  "connection.database": addressRules.database,
  "options.prefix": SettingRules.described(SettingRules.text, "Goes before every key"),
  "options.probe_prefix": SettingRules.described(
    SettingRules.text,
    "How the key starts that permissions and health are checked with, for a user who may use only some keys",
  ),
  "options.connect_timeout": SettingRules.described(positive, "The time limit for connecting", "3s"),
  "options.command_timeout": SettingRules.described(positive, "The time limit for each command", "2s"),
  "options.sentinel_master": SettingRules.described(
    SettingRules.text,
    "The name of the master, if the connections are its sentinels",
  ),
  "options.cluster": SettingRules.described(SettingRules.flag, "With true, the connections are nodes of a cluster"),
};

type SharedValues = RuleValues<typeof sharedRules>;

/** Null for settings that say nothing about it. */
export function topologyOf(values: SharedValues): Topology | null {
  const { "options.sentinel_master": master, "options.cluster": isCluster } = values;
  if (master && isCluster) throw new BadSetting("options.cluster", "set either this or options.sentinel_master");
  if (master) return { kind: "sentinel", master };
  return isCluster === undefined ? null : { kind: isCluster ? "cluster" : "server" };
}

/** Throws for what no single key shows. What a directory holds is known, and checked, only on opening. */
function checkTogether(config: ConfigParams, topology: Topology): void {
  const connections = connectionsInUse(config, topology);
  const direct = connections.filter((connection) => !isDiscovered(connection));
  const [first, ...others] = direct.flatMap(({ path, values }) => {
    const address = readAddress(values, path);
    if (address === null && connections.length > 1) throw new BadSetting(path, "set its uri, or its host");
    return address ?? [];
  });
  if (!first) return;
  const credential = new CredentialParams(credentialsInUse(config)[0]?.values);
  refuseUnmetWishes(config, targetOf([first, ...others], credential, topology));
}

/** The schema of a Redis component that has these keys of its own. */
export function redisSchema<Rules extends Record<string, SettingRule<unknown>>>(
  ownRules: Rules,
): ConfigSchema<SharedValues & RuleValues<Rules>> {
  const eachKey = SettingRules.schema({ ...listedRules, ...sharedRules, ...ownRules });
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
  const checkedKeys = Object.entries({ ...sharedRules, ...ownRules }).flatMap(([key, rule]) =>
    rule.isUnchecked ? [] : key,
  );
  const keys = [...new Set([...sectionKeys, ...checkedKeys])];
  const standard = { ...eachKey["~standard"], keys, validate };
  return SettingRules.complete({ "~standard": standard });
}
