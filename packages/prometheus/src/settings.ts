import { type ConfigParams, type SettingRule, SettingRules, Settings } from "@mortise/commons";

const limit: SettingRule<number> = {
  expected: "a whole number, 1 or more",
  parse: (text) => SettingRules.count.parse(text) || null,
};

const NO_PUSH = "since metrics are scraped from a metrics-controller, and not pushed";
const noPush: SettingRule<boolean> = {
  expected: `false, ${NO_PUSH}`,
  parse: (text) => (SettingRules.flag.parse(text) === false ? false : null),
};
const noGateway: SettingRule<never> = { expected: `no Pushgateway, ${NO_PUSH}`, parse: () => null };

const durations = SettingRules.listOf(SettingRules.milliseconds);
const ifAscending = (bounds: number[] | null | undefined) =>
  bounds?.length && bounds.every((bound, index) => bound > (bounds[index - 1] ?? -1)) ? bounds : null;
const buckets: SettingRule<number[]> = {
  expected: "durations in ascending order, such as 10ms,100ms,1s",
  parse: (text) => ifAscending(durations.parse(text)),
  parseItems: (items) => ifAscending(durations.parseItems?.(items)),
};

/** Pip.Services configs have these, and must load, but they mean nothing to a scrape. */
const IDLE_RULES = {
  level: SettingRules.text,
  interval: SettingRules.milliseconds,
  reset_timeout: SettingRules.milliseconds,
  source: SettingRules.text,
  instance: SettingRules.text,
};

export const countersSchema = SettingRules.schema({
  "options.buckets": buckets,
  "options.max_metrics": limit,
  "options.max_series": limit,
  "options.default_metrics": SettingRules.flag,
  push_enabled: noPush,
  connection: noGateway,
  connections: noGateway,
  ...IDLE_RULES,
});

export interface CountersSettings {
  /** In seconds. */
  buckets: number[];
  maxMetrics: number;
  maxSeries: number;
  defaultMetrics: boolean;
  /** Those that were given, and have no effect. */
  idleKeys: string[];
}

const DEFAULT_BUCKETS = [5, 10, 25, 50, 100, 250, 500, 1000, 2500, 5000, 10_000];

export function readSettings(config: ConfigParams): CountersSettings {
  const given = Settings.read(countersSchema, config);
  return {
    buckets: (given["options.buckets"] ?? DEFAULT_BUCKETS).map((milliseconds) => milliseconds / 1000),
    maxMetrics: given["options.max_metrics"] ?? 1000,
    maxSeries: given["options.max_series"] ?? 1000,
    defaultMetrics: given["options.default_metrics"] ?? true,
    idleKeys: Object.keys(IDLE_RULES).filter((key) => key in given),
  };
}
