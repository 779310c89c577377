import { type ConfigParams, type ConfigSchema, SettingRules, Settings } from "@mortise/commons";
import { type ContextLike, ContextResolver, type ILiveReconfigurable } from "@mortise/components";
import { formatJson, formatText } from "./log-format";
import { LogLevel, LogLevelConverter } from "./log-level";
import { LogOutput } from "./log-output";
import { Logger, loggerRules } from "./logger";

const format = SettingRules.described(
  SettingRules.oneOf("text", "json"),
  "Lines for people, or one JSON object a line",
  "text",
);
const schema = SettingRules.complete(SettingRules.schema({ ...loggerRules, format }));

/**
 * Writes `[trace:LEVEL:time] text`, or one JSON object a line. Warnings and worse go to stderr, and in a command all do.
 * Line breaks in a message are escaped, so that it cannot pass for a second record.
 *
 * Config: `level` (info), `source`, `format` (text, json).
 */
export class ConsoleLogger extends Logger implements ILiveReconfigurable {
  static override configSchema: ConfigSchema = schema;

  #format = format.default;

  override configure(config: ConfigParams): void {
    this.#format = Settings.read(schema, config).format ?? this.#format;
    super.configure(config);
  }

  reconfigure(config: ConfigParams): void {
    this.setLevel(loggerRules.level.default);
    this.setSource(null);
    this.#format = format.default;
    this.configure(config);
  }

  override log(level: LogLevel, context: ContextLike, error: unknown, message: string, ...args: unknown[]): void {
    if (level !== LogLevel.None && level <= this.getLevel()) super.log(level, context, error, message, ...args);
  }

  protected write(level: LogLevel, context: ContextLike, error: unknown, message: string): void {
    const record = {
      time: new Date().toISOString(),
      level: LogLevelConverter.toString(level),
      source: this._source,
      trace_id: ContextResolver.getTraceId(context),
      message,
      error,
    };
    const line = (this.#format === "json" ? formatJson : formatText)(record, (text) => this._maskSecrets(text));
    LogOutput.of(level <= LogLevel.Warn || Logger.avoidsStdout ? "stderr" : "stdout").print(line);
  }
}
