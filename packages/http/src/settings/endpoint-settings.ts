import { isIP } from "node:net";
import { ConfigException, type ConfigParams, type SettingRule, SettingRules, Settings } from "@mortise/commons";
import { originMatcher } from "./origins";

const UNITS: Record<string, number> = { b: 1, kb: 1024, mb: 1024 ** 2, gb: 1024 ** 3 };

const size: SettingRule<number> = {
  expected: "a size such as 4096, 512kb or 1mb",
  parse(text) {
    const [, amount, unit = "b"] = /^\s*(\d+(?:\.\d+)?)\s*([kmg]?b)?\s*$/.exec(text.toLowerCase()) ?? [];
    return Math.floor(Number(amount) * (UNITS[unit] ?? 1)) || null;
  },
};

const length: SettingRule<number> = {
  expected: "a whole number, 1 or more",
  parse: (text) => SettingRules.count.parse(text) || null,
};

/** Node's timers cannot count further. */
const timeout: SettingRule<number> = {
  expected: `${SettingRules.milliseconds.expected}, and under 24 days`,
  parse(text) {
    const milliseconds = SettingRules.milliseconds.parse(text);
    return milliseconds !== null && milliseconds < 24 * 86_400_000 ? milliseconds : null;
  },
};

const errorStatus: SettingRule<number> = {
  expected: "a status from 300 to 599, such as 400",
  parse(text) {
    const status = SettingRules.count.parse(text);
    return status !== null && status >= 300 && status <= 599 ? status : null;
  },
};

export const badSetting = (key: string, reason: string) =>
  new ConfigException(null, "BAD_SETTING", `${key}: ${reason}`).withDetails("key", key);

export const httpUri: SettingRule<URL> = {
  expected: "an http or https URI with a port from 0 to 65535",
  parse: (text) => (/^https?:\/\//i.test(text) && URL.canParse(text) ? new URL(text) : null),
};

export const protocolRule = SettingRules.oneOf("http", "https");

export const endpointSchema = SettingRules.schema({
  "connection.protocol": protocolRule,
  "connection.port": SettingRules.port,
  "connection.uri": httpUri,
  "options.request_max_size": size,
  "options.max_req_size": size,
  "options.maintenance_enabled": SettingRules.flag,
  "options.drain_delay": SettingRules.milliseconds,
  "options.max_param_length": length,
  "options.request_timeout": timeout,
  "options.keep_alive_timeout": timeout,
  "options.access_log": SettingRules.flag,
  "options.scope": SettingRules.flag,
  "options.rollback_from": errorStatus,
  "options.listen": SettingRules.flag,
});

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
  const [scope, rollbackFrom] = [settings["options.scope"] ?? false, settings["options.rollback_from"] ?? null];
  if (rollbackFrom !== null && !scope)
    throw badSetting("options.rollback_from", 'there is nothing to roll back without a scope; add "scope: true"');
  return {
    bodyLimit: settings["options.request_max_size"] ?? settings["options.max_req_size"] ?? null,
    maxParamLength: settings["options.max_param_length"] ?? null,
    requestTimeout: settings["options.request_timeout"] ?? null,
    keepAliveTimeout: settings["options.keep_alive_timeout"] ?? null,
    trustProxy: trustProxyOf(config),
    accessLog: settings["options.access_log"] ?? false,
    scope,
    rollbackFrom,
    listens: settings["options.listen"] ?? true,
    maintenance: settings["options.maintenance_enabled"] ?? false,
    drainDelay: settings["options.drain_delay"] ?? 0,
    // As written too, since an embedded browser may send an origin that no other would, such as "file://".
    corsOrigins: [
      ...checkedList(config, "cors_origins", origin, warn),
      ...listOf(config, "cors_origins").filter((item) => !origin.parse(item)),
    ],
    corsHeaders: listsHeaders ? checkedList(config, "cors_headers", headerName, warn) : ["*"],
    warnings,
  };
}
