import type { ConfigParams, ConfigSchema } from "@mortise/commons";
import { type ContextLike, ContextResolver, type ILiveReconfigurable } from "@mortise/components";
import { Logger, LogLevel, LogLevelConverter } from "@mortise/observability";
import pino from "pino";
import { errorFields } from "./error-fields";
import { Stdout } from "./stdout";

/** What a {@link PinoLogger} takes from code. */
export interface PinoOptions {
  /** The application's own instance, with its format and destinations. The lines go through a child of it. */
  logger?: pino.Logger<never, boolean> | undefined;
}

/** By {@link LogLevel}. */
const METHODS = ["silent", "fatal", "error", "warn", "info", "debug", "trace"] as const;

export function givenLoggerOf(options: PinoOptions | null): PinoOptions["logger"] {
  const { logger, ...others } = options ?? {};
  if (Object.keys(others).length > 0)
    throw new TypeError("The only option is logger, which takes a pino instance: { logger: pino(…) }");
  if (logger !== undefined && !(["child", ...METHODS] as const).every((name) => typeof logger?.[name] === "function"))
    throw new TypeError("The option logger must be a pino instance that has the standard levels");
  return logger;
}

/**
 * Writes one JSON line for each message, with `source`, `trace_id` and `err` beside pino's own fields.
 *
 * Config: `level` (info, or that of the application's instance), `source` (the service's name).
 */
export class PinoLogger extends Logger implements ILiveReconfigurable {
  static override configSchema: ConfigSchema = Logger.configSchema;

  /** False with the application's own instance, whose destination is not known. */
  readonly writesToConsole: boolean;

  readonly #root: pino.Logger<never, boolean>;
  readonly #defaultLevel: LogLevel;
  /** The child that has the source, which pino then serializes only once. */
  #bound: { source: string | null; child: pino.Logger<never, boolean> } | null = null;

  constructor(options: PinoOptions | null = null) {
    super();
    const given = givenLoggerOf(options);
    this.writesToConsole = given === undefined;
    this.#root = given ?? pino({ level: METHODS[this._level] }, new Stdout());
    const { level } = this.#root;
    this._level = this.#defaultLevel = level === "silent" ? LogLevel.None : LogLevelConverter.toLogLevel(level);
  }

  reconfigure(config: ConfigParams): void {
    this.setLevel(this.#defaultLevel);
    this.setSource(null);
    this.configure(config);
  }

  override log(level: LogLevel, context: ContextLike, error: unknown, message: string, ...args: unknown[]): void {
    if (level !== LogLevel.None && level <= this._level) super.log(level, context, error, message, ...args);
  }

  protected write(level: LogLevel, context: ContextLike, error: unknown, message: string): void {
    const trace_id = ContextResolver.getTraceId(context) ?? undefined;
    const method = METHODS[level] ?? "info";
    if (error === null) return this.#child()[method]({ trace_id }, message);
    const err = errorFields(error, (text) => this._maskSecrets(text));
    // With no message, pino takes the error's.
    this.#child()[method]({ trace_id, err }, message || undefined);
  }

  #child(): pino.Logger<never, boolean> {
    const source = this._source;
    if (this.#bound?.source === source) return this.#bound.child;
    // This class decides the level, and has serialized the error.
    const options = { level: "trace", serializers: { err: (fields: unknown) => fields } };
    this.#bound = { source, child: this.#root.child({ source: source ?? undefined }, options) };
    return this.#bound.child;
  }
}
