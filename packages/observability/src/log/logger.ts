import { format } from "node:util";
import {
  type ConfigParams,
  type ConfigSchema,
  ErrorDescriptionFactory,
  type IReconfigurable,
  Secrets,
  SettingRules,
  Settings,
  type Untyped,
} from "@mortise/commons";
import {
  type ContextInfo,
  type ContextLike,
  Descriptor,
  type IReferenceable,
  type IReferences,
  type IServiceState,
  Referencer,
  Scope,
} from "@mortise/components";
import { LogLevel, logLevelRule } from "./log-level";

/** Writes log messages. A message with arguments is formatted as by `util.format`. */
export interface ILogger {
  /** If it does, a container's warnings need no copy on stderr. */
  readonly writesToConsole?: boolean;
  getLevel(): LogLevel;
  setLevel(level: LogLevel): void;
  log(level: LogLevel, context: ContextLike, error: unknown, message: string, ...args: unknown[]): void;
  fatal(context: ContextLike, error: unknown, message: string, ...args: unknown[]): void;
  error(context: ContextLike, error: unknown, message: string, ...args: unknown[]): void;
  warn(context: ContextLike, message: string, ...args: unknown[]): void;
  info(context: ContextLike, message: string, ...args: unknown[]): void;
  debug(context: ContextLike, message: string, ...args: unknown[]): void;
  trace(context: ContextLike, message: string, ...args: unknown[]): void;
}

/** A message with no context belongs to the scope that it is logged in. */
export const orScope = (context: ContextLike): ContextLike => context ?? Scope.current()?.context ?? context;

export const loggerRules = {
  level: SettingRules.described(logLevelRule, "The most detailed level that is logged", "info"),
  source: SettingRules.described(
    SettingRules.text,
    "Names the writer in each record. Without it, the service's name does",
  ),
};
const schema = SettingRules.complete(SettingRules.schema(loggerRules));
const nullLevel = SettingRules.described(
  logLevelRule,
  "The level that it reports. It writes nothing at any level",
  "none",
);
const CONTEXT_INFO = new Descriptor<ContextInfo>("*", "context-info", "*", "*", "*");

export const serviceNameIn = (references: IReferences) => references.getOneOptional(CONTEXT_INFO)?.name ?? null;

/**
 * The base of loggers. A subclass implements `write`, which gets every level and decides what to keep.
 *
 * Config: `level` (info), `source` (the service's name).
 */
export abstract class Logger implements ILogger, IReconfigurable, IReferenceable {
  static configSchema: ConfigSchema = schema;

  /** How many commands are running, each of which has stdout to itself. */
  static #stdoutClaims = 0;

  protected _level = loggerRules.level.default;
  protected _source: string | null = null;
  #serviceName: string | null = null;
  #service: IServiceState | null = null;

  /** Whether a logger that writes to stdout should write to stderr instead, as it should during a command. */
  static get avoidsStdout(): boolean {
    return Logger.#stdoutClaims > 0;
  }

  /** Keeps the lines of the process's loggers off stdout while the work runs. */
  static async offStdout<T>(work: () => Promise<T>): Promise<T> {
    Logger.#stdoutClaims++;
    return work().finally(() => Logger.#stdoutClaims--);
  }

  configure(config: ConfigParams): void {
    const { level, source } = Settings.read(schema, config);
    this._level = level ?? this._level;
    this._source = source ?? this._source;
  }

  setReferences(references: IReferences): void {
    if (this._source === this.#serviceName) this._source = null;
    this.#serviceName = serviceNameIn(references);
    this._source ??= this.#serviceName;
    this.#service = Referencer.getService(references);
  }

  getLevel(): LogLevel {
    return this._level;
  }

  setLevel(level: LogLevel): void {
    this._level = level;
  }

  getSource(): string | null {
    return this._source;
  }

  /** Null goes back to the service's name. */
  setSource(source: string | null): void {
    this._source = source ?? this.#serviceName;
  }

  log(level: LogLevel, context: ContextLike, error: unknown, message: string, ...args: unknown[]): void {
    this.#formatAndWrite(level, context, error, message, args);
  }

  fatal(context: ContextLike, error: unknown, message: string, ...args: unknown[]): void {
    this.log(LogLevel.Fatal, context, error, message, ...args);
  }

  error(context: ContextLike, error: unknown, message: string, ...args: unknown[]): void {
    this.log(LogLevel.Error, context, error, message, ...args);
  }

  warn(context: ContextLike, message: string, ...args: unknown[]): void {
    this.log(LogLevel.Warn, context, null, message, ...args);
  }

  info(context: ContextLike, message: string, ...args: unknown[]): void {
    this.log(LogLevel.Info, context, null, message, ...args);
  }

  debug(context: ContextLike, message: string, ...args: unknown[]): void {
    this.log(LogLevel.Debug, context, null, message, ...args);
  }

  trace(context: ContextLike, message: string, ...args: unknown[]): void {
    this.log(LogLevel.Trace, context, null, message, ...args);
  }

  /** For a subclass to call. `log` does not, since a subclass may have a method of this name for something else. */
  protected formatAndWrite(
    level: LogLevel,
    context: ContextLike,
    error: Untyped,
    message: string,
    ...args: unknown[]
  ): void {
    this.#formatAndWrite(level, context, error, message, args);
  }

  protected abstract write(level: LogLevel, context: ContextLike, error: Untyped, message: string): void;

  /** For the words of an error. In a container it also masks the secrets of the config. */
  protected _maskSecrets(text: string): string {
    return this.#service?.redact(text) ?? Secrets.maskText(text);
  }

  /** An error's message, cause and stack as one text. */
  protected composeError(error: unknown): string {
    const { message, cause, stack_trace } = ErrorDescriptionFactory.createMasked(error, (text) =>
      this._maskSecrets(text),
    );
    return [message, cause && `Caused by: ${cause}`, stack_trace && `Stack trace: ${stack_trace}`]
      .filter(Boolean)
      .join(" ");
  }

  #formatAndWrite(level: LogLevel, context: ContextLike, error: unknown, message: string, args: unknown[]): void {
    this.write(level, orScope(context), error ?? null, format(message ?? "", ...args));
  }
}

/** Logs nothing. */
export class NullLogger extends Logger {
  static override configSchema: ConfigSchema = SettingRules.complete(
    SettingRules.schema({ ...loggerRules, level: nullLevel }),
  );

  protected override _level = nullLevel.default;

  reconfigure(config: ConfigParams): void {
    this.configure(config);
  }

  override log(..._record: Parameters<ILogger["log"]>): void {}

  protected write(): void {}
}
