import {
  type ConfigParams,
  type ConfigSchema,
  type ErrorDescription,
  ErrorDescriptionFactory,
  type IReconfigurable,
  SettingRules,
  Settings,
  type Untyped,
} from "@mortise/commons";
import {
  type ContextLike,
  ContextResolver,
  type IClosable,
  type IReferenceable,
  type IReferences,
  type IServiceState,
  Referencer,
} from "@mortise/components";
import { Batches, batchRules } from "../batches";
import { loggerRules, orScope, serviceNameIn } from "../log/logger";
import { type ITracer, TraceTiming } from "./tracers";

/** One operation, as a {@link CachedTracer} saves it. */
export class OperationTrace {
  /** When it ended. */
  time = new Date();
  source: string | null = null;
  component = "";
  operation = "";
  trace_id: string | null = null;
  /** In milliseconds. */
  duration = 0;
  error: ErrorDescription | null = null;
}

const schema = SettingRules.schema({ source: loggerRules.source, ...batchRules });

/**
 * The base of tracers that save in batches. It saves and retries as a `CachedLogger` does.
 *
 * Config: `source` (the service's name), `options.interval` (10000), `options.max_cache_size` (100).
 */
export abstract class CachedTracer implements ITracer, IReconfigurable, IReferenceable, IClosable {
  static configSchema: ConfigSchema = schema;

  protected _source: string | null = null;
  protected _cache: OperationTrace[] = [];
  /** Whether there is something to save. */
  protected _updated = false;
  protected _lastDumpTime = Date.now();
  protected _interval = batchRules["options.interval"].default;
  protected _maxCacheSize = batchRules["options.max_cache_size"].default;
  #service: IServiceState | null = null;
  readonly #batches = new Batches<OperationTrace>({
    state: () => ({ cache: this._cache, interval: this._interval, maxSize: this._maxCacheSize }),
    restore: (traces) => {
      this._cache = [...traces, ...this._cache];
      this._updated = true;
    },
    dump: () => this.dump(),
  });

  configure(config: ConfigParams): void {
    const settings = Settings.read(schema, config);
    this._source = settings.source ?? this._source;
    this._interval = settings["options.interval"] ?? this._interval;
    this._maxCacheSize = settings["options.max_cache_size"] ?? this._maxCacheSize;
  }

  setReferences(references: IReferences): void {
    this._source ??= serviceNameIn(references);
    this.#service = Referencer.getService(references);
  }

  trace(context: ContextLike, component: string, operation: string, duration: number): void {
    this.write(context, component, operation, null, duration);
  }

  failure(context: ContextLike, component: string, operation: string, error: unknown, duration: number): void {
    this.write(context, component, operation, error, duration);
  }

  beginTrace(context: ContextLike, component: string, operation: string): TraceTiming {
    return new TraceTiming(context, component, operation, this);
  }

  /** Drops what has not been saved. */
  clear(): void {
    this._cache = [];
    this._updated = false;
    this.#batches.cancel();
  }

  async dump(): Promise<void> {
    const traces = this._cache;
    if (traces.length === 0) return;
    this.clear();
    this._lastDumpTime = Date.now();
    await this.#batches.save(traces, () => this.#saveAndWait(traces));
  }

  close(_context?: ContextLike): Promise<void> {
    return this.#batches.close();
  }

  /** Calls back when it is done, with the error if it failed. One that takes no callback may give a promise instead. */
  protected abstract save(traces: OperationTrace[], callback: (error?: unknown) => void): Promise<void> | void;

  protected write(context: ContextLike, component: string, operation: string, error: Untyped, duration: number): void {
    const redact = this.#service?.redact.bind(this.#service);
    this._cache.push({
      time: new Date(),
      source: this._source,
      component,
      operation,
      trace_id: ContextResolver.getTraceId(orScope(context)),
      duration,
      error: error == null ? null : ErrorDescriptionFactory.createMasked(error, redact),
    });
    this.update();
  }

  /** A subclass calls this after adding to `_cache`, so that it gets saved. */
  protected update(): void {
    this._updated = true;
    this.#batches.schedule();
  }

  async #saveAndWait(traces: OperationTrace[]): Promise<void> {
    let callback!: (error?: unknown) => void;
    const calledBack = new Promise<unknown>((resolve) => (callback = resolve));
    await this.save(traces, callback);
    const error = this.save.length < 2 ? null : await calledBack;
    // eslint-disable-next-line @typescript-eslint/only-throw-error -- it is the subclass's own failure
    if (error != null) throw error;
  }
}
