import {
  ConfigException,
  type ConfigParams,
  type ConfigSchema,
  describeError,
  type RuleValues,
  type SchemaResult,
  type SettingRule,
  SettingRules,
  Settings,
} from "@mortise/commons";
import { cronSchedule, intervalSchedule, type Schedule } from "./schedule";
import { timeZone } from "./time-zone";

export interface JobSettings {
  name: string;
  schedule: Schedule;
  isExclusive: boolean;
  isScoped: boolean;
  lockTtl: number;
}

const duration: SettingRule<number> = {
  ...SettingRules.milliseconds,
  expected: "a duration of more than 0, such as 250ms, 30s, 5m, 2h or 1d",
  parse: (text) => SettingRules.milliseconds.parse(text) || null,
};

const rules = {
  name: SettingRules.described(
    SettingRules.text,
    "Names the job in logs, counters and lock keys. Without it, the descriptor or the type does",
  ),
  every: SettingRules.described(duration, "The interval between runs, such as 30s, counted from 1970"),
  cron: SettingRules.described(SettingRules.text, 'When it runs, such as "0 3 * * *", instead of every'),
  time_zone: SettingRules.described(timeZone, "The zone of cron, such as Europe/Berlin", "UTC"),
  exclusive: SettingRules.described(
    SettingRules.flag,
    "Whether only one replica takes each run, under a lock",
    "false",
  ),
  "options.scope": SettingRules.described(SettingRules.flag, "Whether each run has a scope", "false"),
  "options.lock_ttl": SettingRules.described(
    duration,
    "How long a replica that dies in a run blocks the others",
    "30s",
  ),
  "dependencies.lock": SettingRules.described(
    SettingRules.unchecked(SettingRules.list),
    "The descriptor of an exclusive job's lock. Without it, the last lock listed",
  ),
};

type Values = RuleValues<typeof rules>;
type Scheduled = Values & { schedule: Schedule };

const refusal = (path: string[], message: string) => ({ issues: [{ path, message }] });

function withSchedule(values: Values): SchemaResult<Scheduled> {
  const { every, cron, time_zone } = values;
  if (cron === undefined) {
    if (every === undefined) return refusal([], 'a job needs "every", such as 30s, or "cron", such as "0 3 * * *"');
    if (time_zone !== undefined) return refusal(["time_zone"], 'it applies only to "cron", and this job has "every"');
    return { value: { ...values, schedule: intervalSchedule(every) } };
  }
  if (every !== undefined) return refusal(["cron"], 'a job has either "every" or "cron", not both');
  try {
    const schedule = cronSchedule(cron, time_zone ?? rules.time_zone.default);
    if (schedule.after(Date.now()) < Infinity) return { value: { ...values, schedule } };
    return refusal(["cron"], `${JSON.stringify(cron)} matches no date`);
  } catch (error) {
    const isWrongLength = !/^\s*(@\S+|\S+(\s+\S+){4,5})\s*$/.test(cron);
    const reason = isWrongLength
      ? "it needs five fields, or six with the seconds first"
      : describeError(error).message.replace(/^CronPattern: /, "");
    return refusal(["cron"], `${JSON.stringify(cron)} is not a cron expression: ${reason}`);
  }
}

const eachKey = SettingRules.schema(rules);

const together: ConfigSchema<Scheduled> = {
  "~standard": {
    ...eachKey["~standard"],
    validate(settings) {
      const result = eachKey["~standard"].validate(settings) as SchemaResult<Values>;
      return result.issues ? result : withSchedule(result.value);
    },
  },
};

export const jobSchema = SettingRules.complete(together, "subclasses");

export function readJobSettings(config: ConfigParams, className: string): JobSettings {
  const values = Settings.read(jobSchema, config);
  // Without its version, so that two releases of a job exclude each other during a deployment.
  const descriptor = config.get("descriptor")?.split(":").slice(0, 4).join(":");
  // The entry's word for the class comes first, since `exports.Cleanup = class {}` has no name of its own.
  const type = config.get("type")?.split(",")[0]?.trim();
  const name = values.name ?? descriptor ?? type;
  // A minifier renames the class in each build, and two builds would then hold different locks.
  if (name === undefined && values.exclusive)
    throw new ConfigException(null, "BAD_SETTING", 'an exclusive job that has no entry needs a "name"');
  return {
    name: name ?? className,
    schedule: values.schedule,
    isExclusive: values.exclusive ?? rules.exclusive.default,
    isScoped: values["options.scope"] ?? rules["options.scope"].default,
    lockTtl: values["options.lock_ttl"] ?? rules["options.lock_ttl"].default,
  };
}
