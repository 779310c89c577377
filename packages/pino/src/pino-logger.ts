import type { ConfigParams, ConfigSchema } from "@mortise/commons";
import { type ContextLike, ContextResolver, type ILiveReconfigurable } from "@mortise/components";
import { Logger, LogLevel, LogOutput } from "@mortise/observability";
import pino from "pino";
import { ErrorFormat } from "./error-format";
import { type Instance, levelOf, METHODS } from "./levels";

/** What a {@link PinoLogger} takes from code. */
export interface PinoOptions {
  /** The application's own instance, with its format and destinations. The lines go through a child of it. */
  logger?: pino.Logger<never, boolean> | undefined;
}

const STANDARD_OUTPUT: pino.DestinationStream = {
  write: (line) => LogOutput.of(Logger.avoidsStdout ? "stderr" : "stdout").write(line),
};

const asGiven = (value: unknown) => value;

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

  readonly #root: Instance;
  readonly #errors: ErrorFormat;
  readonly #defaultLevel: LogLevel;
  /** The child that has the source, which pino then serializes only once. */
  #bound: { source: string | null; child: Instance } | null = null;

  constructor(options: PinoOptions | null = null) {
    super();
    const given = givenLoggerOf(options);
    this.writesToConsole = given === undefined;
    this.#root = given ?? pino({ level: METHODS[this._level] }, STANDARD_OUTPUT);
    this.#errors = new ErrorFormat(this.#root);
    this._level = this.#defaultLevel = levelOf(this.#root);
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
    const trace_id = ContextResolver.getTraceId(context);
    // Even an undefined field would replace the one that the instance's mixin gives.
    const fields = trace_id == null ? {} : { trace_id };
    const method = METHODS[level] ?? "info";
    if (error === null) return this.#child()[method](fields, message);
    const serialized = this.#errors.serialize(error, (text) => this._maskSecrets(text));
    this.#child()[method]({ ...fields, [this.#errors.key]: serialized.value }, message || serialized.message);
  }

  #child(): Instance {
    const source = this._source;
    if (this.#bound?.source === source) return this.#bound.child;
    // This class decides the level, and has serialized the error.
    const options = { level: "trace", serializers: { [this.#errors.key]: asGiven } };
    this.#bound = { source, child: this.#root.child({ source: source ?? undefined }, options) };
    return this.#bound.child;
  }
}
