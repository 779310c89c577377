import { type ConfigParams, type SettingRule, SettingRules, Settings } from "@mortise/commons";

const UNITS: Record<string, number> = { b: 1, kb: 1024, mb: 1024 ** 2, gb: 1024 ** 3 };

const size: SettingRule<number> = {
  expected: "a size such as 4096, 512kb or 1mb",
  parse(text) {
    const [, amount, unit = "b"] = /^\s*(\d+(?:\.\d+)?)\s*([kmg]?b)?\s*$/.exec(text.toLowerCase()) ?? [];
    return Math.floor(Number(amount) * (UNITS[unit] ?? 1)) || null;
  },
};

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
});

export interface EndpointSettings {
  bodyLimit: number;
  maintenance: boolean;
  drainDelay: number;
  corsOrigins: string[];
  corsHeaders: string[];
}

/** Written as a list, or as text with commas. */
function listOf(config: ConfigParams, key: string): string[] {
  const section = config.getSection(key);
  const values = [config.get(key), ...section.getKeys().map((item) => section.get(item))];
  return values.flatMap((value) => value?.split(",") ?? []).flatMap((item) => item.trim() || []);
}

export function readEndpointSettings(config: ConfigParams): EndpointSettings {
  const settings = Settings.read(endpointSchema, config);
  return {
    bodyLimit: settings["options.request_max_size"] ?? settings["options.max_req_size"] ?? 1024 ** 2,
    maintenance: settings["options.maintenance_enabled"] ?? false,
    drainDelay: settings["options.drain_delay"] ?? 0,
    corsOrigins: listOf(config, "cors_origins"),
    corsHeaders: listOf(config, "cors_headers"),
  };
}
