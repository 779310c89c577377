import {
  type ConfigParams,
  type ConfigSchema,
  type ErrorDescription,
  ErrorDescriptionFactory,
  SettingRules,
  Settings,
} from "@mortise/commons";
import { type ContextLike, ContextResolver, type IClosable } from "@mortise/components";
import { Batches, batchRules } from "../batches";
import { exposeState } from "../expose-state";
import { type LogLevel, LogLevelConverter } from "./log-level";
import { Logger, loggerRules } from "./logger";

/** One record, as a {@link CachedLogger} saves it. */
export class LogMessage {
  time = new Date();
  source: string | null = null;
  level = "";
  trace_id: string | null = null;
  error: ErrorDescription | null = null;
  message = "";
}

const schema = SettingRules.schema({ ...loggerRules, ...batchRules });

/**
 * The base of loggers that save in batches: after the interval, when the cache is full, and on close.
 * A batch that fails is tried again with the next; until one succeeds, only the newest cacheful is kept.
 *
 * Config: `level`, `source`, `options.interval` (10000), `options.max_cache_size` (100).
 */
export abstract class CachedLogger extends Logger implements IClosable {
  static override configSchema: ConfigSchema = schema;

  protected _cache: LogMessage[] = [];
  /** Whether there is something to save. */
  declare protected _updated: boolean;
  declare protected _lastDumpTime: number;
  protected _interval = batchRules["options.interval"].default;
  protected _maxCacheSize = batchRules["options.max_cache_size"].default;
  readonly #state = exposeState(this, { _updated: false, _lastDumpTime: Date.now() });
  readonly #batches = new Batches<LogMessage>({
    state: () => ({ cache: this._cache, interval: this._interval, maxSize: this._maxCacheSize }),
    restore: (messages) => {
      this._cache = [...messages, ...this._cache];
      this.#state._updated = true;
    },
    dump: () => this.dump(),
  });

  override configure(config: ConfigParams): void {
    const settings = Settings.read(schema, config);
    this._interval = settings["options.interval"] ?? this._interval;
    this._maxCacheSize = settings["options.max_cache_size"] ?? this._maxCacheSize;
    super.configure(config);
  }

  /** Drops what has not been saved. */
  clear(): void {
    this._cache = [];
    this.#state._updated = false;
    this.#batches.cancel();
  }

  async dump(): Promise<void> {
    const messages = this._cache;
    if (messages.length === 0) return;
    this.clear();
    this.#state._lastDumpTime = Date.now();
    await this.#batches.save(messages, () => this.save(messages));
  }

  close(_context?: ContextLike): Promise<void> {
    return this.#batches.close();
  }

  protected abstract save(messages: LogMessage[]): Promise<void> | void;

  protected write(level: LogLevel, context: ContextLike, error: unknown, message: string): void {
    if (level > this.getLevel()) return;
    this._cache.push({
      time: new Date(),
      source: this._source,
      level: LogLevelConverter.toString(level),
      trace_id: ContextResolver.getTraceId(context),
      error: error == null ? null : ErrorDescriptionFactory.createMasked(error, (text) => this._maskSecrets(text)),
      message,
    });
    this.#saveWhenDue();
  }

  /** A subclass calls this after adding to `_cache`, so that it gets saved. */
  protected update(): void {
    this.#saveWhenDue();
  }

  #saveWhenDue(): void {
    this.#state._updated = true;
    this.#batches.schedule();
  }
}
