import { type ConfigParams, type SettingRule, SettingRules, Settings } from "@mortise/commons";

const limit: SettingRule<number> = {
  ...SettingRules.count,
  expected: "a whole number, 1 or more",
  parse: (text) => SettingRules.count.parse(text) || null,
};

const NO_PUSH = "since metrics are scraped from a metrics-controller, and not pushed";
const noPush: SettingRule<boolean> = {
  ...SettingRules.flag,
  expected: `false, ${NO_PUSH}`,
  parse: (text) => (SettingRules.flag.parse(text) === false ? false : null),
};
const noGateway: SettingRule<never> = {
  expected: `no Pushgateway, ${NO_PUSH}`,
  parse: () => null,
  description: `Refused, ${NO_PUSH}`,
  json: { not: {} },
};

const durations = SettingRules.listOf(SettingRules.milliseconds);
const ifAscending = (bounds: number[] | null | undefined) =>
  bounds?.length && bounds.every((bound, index) => bound > (bounds[index - 1] ?? -1)) ? bounds : null;
const buckets: SettingRule<number[]> = {
  expected: "durations in ascending order, such as 10ms,100ms,1s",
  parse: (text) => ifAscending(durations.parse(text)),
  parseItems: (items) => ifAscending(durations.parseItems?.(items)),
  json: durations.json,
};

const idle = <T>(rule: SettingRule<T>) =>
  SettingRules.described(rule, "Has no effect on a scrape. Pip.Services had this key");

/** Pip.Services configs have these, and must load, but they mean nothing to a scrape. */
const IDLE_RULES = {
  level: idle(SettingRules.text),
  interval: idle(SettingRules.milliseconds),
  reset_timeout: idle(SettingRules.milliseconds),
  source: idle(SettingRules.text),
  instance: idle(SettingRules.text),
};

const name = SettingRules.unchecked(SettingRules.text);

const rules = {
  "options.buckets": SettingRules.described(
    buckets,
    "The bounds of every histogram, in ascending order",
    "5ms,10ms,25ms,50ms,100ms,250ms,500ms,1s,2.5s,5s,10s",
  ),
  "options.max_metrics": SettingRules.described(limit, "How many metrics it keeps at most", "1000"),
  "options.max_series": SettingRules.described(
    limit,
    "How many combinations of labels each metric has at most",
    "1000",
  ),
  "options.default_metrics": SettingRules.described(
    SettingRules.flag,
    "Whether Node's own metrics are served too",
    "true",
  ),
  "options.collect_timeout": SettingRules.described(
    SettingRules.milliseconds,
    "How long a scrape waits for a metric's collect; 0 is no limit",
    "5s",
  ),
  name: SettingRules.described(
    name,
    "Counters of the same name keep their values over a reload. Without it, the descriptor's name",
  ),
  id: SettingRules.described(name, "The same as name, which wins over it"),
  push_enabled: SettingRules.described(noPush, `Only false, ${NO_PUSH}`),
  connection: noGateway,
  connections: noGateway,
  ...IDLE_RULES,
  "options.interval": SettingRules.ignored,
  "options.reset_timeout": SettingRules.ignored,
  "options.retries": SettingRules.ignored,
  "options.connect_timeout": SettingRules.ignored,
  "options.timeout": SettingRules.ignored,
};

export const countersSchema = SettingRules.complete(SettingRules.schema(rules));

export interface CountersSettings {
  /** In seconds. */
  buckets: number[];
  maxMetrics: number;
  maxSeries: number;
  defaultMetrics: boolean;
  /** In milliseconds. */
  collectTimeout: number;
  /** Those that were given, and have no effect. */
  idleKeys: string[];
}

export function readSettings(config: ConfigParams): CountersSettings {
  const given = Settings.read(countersSchema, config);
  return {
    buckets: (given["options.buckets"] ?? rules["options.buckets"].default).map((milliseconds) => milliseconds / 1000),
    maxMetrics: given["options.max_metrics"] ?? rules["options.max_metrics"].default,
    maxSeries: given["options.max_series"] ?? rules["options.max_series"].default,
    defaultMetrics: given["options.default_metrics"] ?? rules["options.default_metrics"].default,
    collectTimeout: given["options.collect_timeout"] ?? rules["options.collect_timeout"].default,
    idleKeys: Object.keys(IDLE_RULES).filter((key) => key in given),
  };
}
