import { type ConfigParams, type ConfigSchema, type IReconfigurable, SettingRules, Settings } from "@mortise/commons";
import type { ContextLike, IReferenceable, IReferences } from "@mortise/components";
import { CompositeLogger } from "../log/composite-logger";
import { logLevelRule } from "../log/log-level";
import { type ITracer, TraceTiming } from "./tracers";

const level = SettingRules.described(logLevelRule, "The level at which an operation that succeeds is logged", "debug");
const schema = SettingRules.complete(SettingRules.schema({ "options.log_level": level }));

/** Some callers give the whole name as the component, and no operation. */
const nameOf = (component: string, operation: string | null) => [component, operation].filter(Boolean).join(".");

/**
 * Writes each operation to the loggers. A failure is logged as an error.
 *
 * Config: `options.log_level` (debug).
 */
export class LogTracer implements ITracer, IReconfigurable, IReferenceable {
  static configSchema: ConfigSchema = schema;

  readonly #logger = new CompositeLogger();
  #level = level.default;

  configure(config: ConfigParams): void {
    this.#level = Settings.read(schema, config)["options.log_level"] ?? this.#level;
  }

  setReferences(references: IReferences): void {
    this.#logger.setReferences(references);
  }

  trace(context: ContextLike, component: string, operation: string | null, duration: number): void {
    this.#logger.log(this.#level, context, null, "Executed %s in %d msec", nameOf(component, operation), duration);
  }

  failure(context: ContextLike, component: string, operation: string | null, error: unknown, duration: number): void {
    this.#logger.error(context, error, "Failed to execute %s in %d msec", nameOf(component, operation), duration);
  }

  beginTrace(context: ContextLike, component: string, operation: string): TraceTiming {
    return new TraceTiming(context, component, operation, this);
  }
}
