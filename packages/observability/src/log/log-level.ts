import { type SettingRule, SettingRules, StringConverter } from "@mortise/commons";

/** How much is logged. Each level includes those before it. */
export enum LogLevel {
  None = 0,
  Fatal = 1,
  Error = 2,
  Warn = 3,
  Info = 4,
  Debug = 5,
  Trace = 6,
}

const NAMES = ["none", "fatal", "error", "warn", "info", "debug", "trace"];
const LEVELS = new Map<string, LogLevel>([
  ...NAMES.flatMap((name, level) => [[name, level] as const, [String(level), level] as const]),
  ["nothing", LogLevel.None],
  ["warning", LogLevel.Warn],
]);

export const logLevelRule: SettingRule<LogLevel> = {
  expected: `one of ${NAMES.join(", ")}`,
  parse: (text) => LEVELS.get(text.trim().toLowerCase()) ?? null,
  json: {
    anyOf: [
      SettingRules.oneOf(...NAMES).json,
      // Accepted, though an editor should not offer them.
      { type: "integer", minimum: LogLevel.None, maximum: LogLevel.Trace },
      { type: "string", pattern: "^\\s*([0-6]|[Nn][Oo][Tt][Hh][Ii][Nn][Gg]|[Ww][Aa][Rr][Nn][Ii][Nn][Gg])\\s*$" },
    ],
  },
};

/** Converts log levels to and from their names and numbers. */
export class LogLevelConverter {
  static toLogLevel(value: unknown, defaultValue: LogLevel = LogLevel.Info): LogLevel {
    return logLevelRule.parse(StringConverter.toString(value)) ?? defaultValue;
  }

  /** The name in capitals, or `UNDEF` for `None`. */
  static toString(level: LogLevel): string {
    return (level === LogLevel.None ? undefined : NAMES[level]?.toUpperCase()) ?? "UNDEF";
  }

  static toInteger(level: LogLevel): number {
    return level;
  }
}
