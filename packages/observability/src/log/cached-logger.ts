import {
  type ConfigParams,
  type ConfigSchema,
  type ErrorDescription,
  ErrorDescriptionFactory,
  SettingRules,
  Settings,
} from "@mortise/commons";
import { type ContextLike, ContextResolver, type IClosable } from "@mortise/components";
import { FlushTimer } from "../flush-timer";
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

const schema = SettingRules.schema({
  ...loggerRules,
  "options.interval": SettingRules.milliseconds,
  "options.max_cache_size": SettingRules.count,
});

/**
 * The base of loggers that save in batches: after the interval, when the cache is full, and on close.
 * A batch that fails is tried again with the next; until one succeeds, only the newest cacheful is kept.
 *
 * Config: `level`, `source`, `options.interval` (10000), `options.max_cache_size` (100).
 */
export abstract class CachedLogger extends Logger implements IClosable {
  static override configSchema: ConfigSchema = schema;

  protected _cache: LogMessage[] = [];
  protected _interval = 10_000;
  protected _maxCacheSize = 100;
  readonly #timer = new FlushTimer(() => this.dump());
  readonly #saving = new Set<Promise<void>>();
  #failing = false;

  override configure(config: ConfigParams): void {
    const settings = Settings.read(schema, config);
    this._interval = settings["options.interval"] ?? this._interval;
    this._maxCacheSize = settings["options.max_cache_size"] ?? this._maxCacheSize;
    super.configure(config);
  }

  /** Drops what has not been saved. */
  clear(): void {
    this._cache = [];
    this.#timer.cancel();
  }

  async dump(): Promise<void> {
    const messages = this._cache;
    if (messages.length === 0) return;
    this.clear();
    const saving = this.#saveOrKeep(messages).finally(() => this.#saving.delete(saving));
    this.#saving.add(saving);
    await saving;
  }

  async close(_context?: ContextLike): Promise<void> {
    await Promise.allSettled(this.#saving);
    await this.dump().finally(() => this.#timer.cancel());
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
    if (this.#failing) this.#dropOldest();
    if (!this.#failing && this._cache.length >= this._maxCacheSize) void this.#timer.flushNow();
    else this.#timer.schedule(this._interval);
  }

  async #saveOrKeep(messages: LogMessage[]): Promise<void> {
    try {
      await this.save(messages);
      this.#failing = false;
    } catch (error) {
      this.#failing = true;
      this._cache = [...messages, ...this._cache];
      this.#dropOldest();
      this.#timer.schedule(this._interval);
      throw error;
    }
  }

  #dropOldest(): void {
    this._cache.splice(0, this._cache.length - Math.max(this._maxCacheSize, 1));
  }
}
