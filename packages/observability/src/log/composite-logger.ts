import { type ConfigParams, type ConfigSchema, SettingRules } from "@mortise/commons";
import type { ContextLike, ILiveReconfigurable, IReferences } from "@mortise/components";
import { isComposite, markAsComposite, membersOfComposite } from "../members-of-composite";
import { type LogLevel, logLevelRule } from "./log-level";
import { type ILogger, Logger, loggerRules, orScope } from "./logger";

const passedLevel = SettingRules.described(
  logLevelRule,
  "The most detailed level that is passed on to the loggers",
  "trace",
);

/**
 * Passes each message to every logger in the references. A component keeps one, and links it in `setReferences`.
 *
 * Config: `level` (trace, which leaves the choice to each logger).
 */
export class CompositeLogger extends Logger implements ILiveReconfigurable {
  static override configSchema: ConfigSchema = SettingRules.complete(
    SettingRules.schema({ ...loggerRules, level: passedLevel }),
  );

  protected override _level = passedLevel.default;
  #loggers: ILogger[] = [];

  constructor(references?: IReferences | null) {
    super();
    markAsComposite(this);
    if (references) this.setReferences(references);
  }

  /** Whether a logger only passes messages on to the others, as this class and that of Pip.Services do. */
  static isComposite(logger: unknown): boolean {
    return isComposite(logger);
  }

  override setReferences(references: IReferences): void {
    // A container warns of the others, such as a bare pino instance.
    this.#loggers = membersOfComposite<ILogger>(references, "logger").filter((one) => typeof one.log === "function");
  }

  reconfigure(config: ConfigParams): void {
    this.setLevel(passedLevel.default);
    this.configure(config);
  }

  /** Each logger formats for itself, so a message that none of them wants costs next to nothing. */
  override log(level: LogLevel, context: ContextLike, error: unknown, message: string, ...args: unknown[]): void {
    if (level > this._level) return;
    for (const logger of this.#loggers) logger.log(level, orScope(context), error, message, ...args);
  }

  protected write(level: LogLevel, context: ContextLike, error: unknown, message: string): void {
    this.log(level, context, error, message);
  }
}
