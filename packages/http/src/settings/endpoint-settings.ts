import { isIP } from "node:net";
import { ConfigException, type ConfigParams, type SettingRule, SettingRules, Settings } from "@mortise/commons";
import { endpointRules, endpointSchema } from "./endpoint-rules";
import { originMatcher } from "./origins";

export const badSetting = (key: string, reason: string) =>
  new ConfigException(null, "BAD_SETTING", `${key}: ${reason}`).withDetails("key", key);

/** Null leaves a setting to the options that were given in code, or to its default. */
export interface EndpointSettings {
  bodyLimit: number | null;
  maxParamLength: number | null;
  requestTimeout: number | null;
  keepAliveTimeout: number | null;
  trustProxy: boolean | string[] | null;
  accessLog: boolean;
  scope: boolean;
  rollbackFrom: number | null;
  listens: boolean;
  maintenance: boolean;
  drainDelay: number;
  corsOrigins: (string | RegExp)[];
  corsHeaders: string[];
  /** About items that can never match. Configs that have them have always run, so they are not refused. */
  warnings: string[];
}

/** An item of a YAML list may hold several too, with commas. */
function listOf(config: ConfigParams, key: string): string[] {
  const section = config.getSection(key);
  const values = [config.get(key), ...section.getKeys().map((item) => section.get(item))];
  return values.flatMap((value) => (value === null ? [] : (SettingRules.list.parse(value) ?? value)));
}

function checkedList<T>(config: ConfigParams, key: string, rule: SettingRule<T>, onBad: (error: Error) => void): T[] {
  return listOf(config, key).flatMap((item) => {
    const value = rule.parse(item);
    if (value === null) onBad(badSetting(key, `expected ${rule.expected}, but found ${JSON.stringify(item)}`));
    return value === null ? [] : [value];
  });
}

const origin = {
  expected: "*, or origins such as https://shop.example or https://*.shop.example",
  parse: originMatcher,
};

const headerName: SettingRule<string> = {
  expected: "the names of headers",
  parse: (text) => (/^[\w!#$%&'*+.^`|~-]+$/.test(text) ? text.toLowerCase() : null),
};

const proxy: SettingRule<string> = {
  expected: "true, false, or the proxies' addresses, such as 10.0.0.0/8 or loopback",
  parse(text) {
    const [, address = "", bits] = /^([^/]+)(?:\/([1-9]\d*))?$/.exec(text) ?? [];
    const isRange = isIP(address) !== 0 && Number(bits ?? 0) <= (isIP(address) === 4 ? 32 : 128);
    return isRange || ["loopback", "linklocal", "uniquelocal"].includes(text) ? text : null;
  },
};

function refuse(error: Error): never {
  throw error;
}

function trustProxyOf(config: ConfigParams): boolean | string[] | null {
  const key = "options.trust_proxy";
  const text = config.get(key)?.trim() ?? "";
  // Elsewhere `1` means one hop. As a flag, it would trust every address that a client claims.
  const flag = /^[1-9]/.test(text) || text === "" ? null : SettingRules.flag.parse(text);
  const proxies = flag === null ? checkedList(config, key, proxy, refuse) : [];
  return proxies.length > 0 ? proxies : flag;
}

export function readEndpointSettings(config: ConfigParams): EndpointSettings {
  const settings = Settings.read(endpointSchema, config);
  const warnings: string[] = [];
  const warn = ({ message }: Error) => warnings.push(`${message}, which matches no web page`);
  const listsHeaders = listOf(config, "cors_headers").length > 0;
  const flag = (key: `options.${"scope" | "access_log" | "listen" | "maintenance_enabled"}`) =>
    settings[key] ?? endpointRules[key].default;
  const [scope, rollbackFrom] = [flag("options.scope"), settings["options.rollback_from"] ?? null];
  if (rollbackFrom !== null && !scope)
    throw badSetting("options.rollback_from", 'there is nothing to roll back without a scope; add "scope: true"');
  return {
    bodyLimit: settings["options.request_max_size"] ?? settings["options.max_req_size"] ?? null,
    maxParamLength: settings["options.max_param_length"] ?? null,
    requestTimeout: settings["options.request_timeout"] ?? null,
    keepAliveTimeout: settings["options.keep_alive_timeout"] ?? null,
    trustProxy: trustProxyOf(config),
    accessLog: flag("options.access_log"),
    scope,
    rollbackFrom,
    listens: flag("options.listen"),
    maintenance: flag("options.maintenance_enabled"),
    drainDelay: settings["options.drain_delay"] ?? endpointRules["options.drain_delay"].default,
    // As written too, since an embedded browser may send an origin that no other would, such as "file://".
    corsOrigins: [
      ...checkedList(config, "cors_origins", origin, warn),
      ...listOf(config, "cors_origins").filter((item) => !origin.parse(item)),
    ],
    corsHeaders: listsHeaders
      ? checkedList(config, "cors_headers", headerName, warn)
      : [...endpointRules.cors_headers.default],
    warnings,
  };
}
