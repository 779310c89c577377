import { type ConfigParams, type ConfigSchema, type IReconfigurable, SettingRules, Settings } from "@mortise/commons";
import type { ContextLike, IClosable } from "@mortise/components";
import { exposeState } from "../expose-state";
import { FlushTimer } from "../flush-timer";
import { CountersBase } from "./counters";
import { type CounterLabels, maskLabels } from "./labels";

/** What a {@link Counter} measures. */
export enum CounterType {
  Interval = 0,
  LastValue = 1,
  Statistics = 2,
  Timestamp = 3,
  Increment = 4,
}

/** The measurements under one name. Its type decides which fields are set. */
export class Counter {
  declare last?: number;
  declare count?: number;
  declare min?: number;
  declare max?: number;
  declare average?: number;
  declare time?: Date;

  constructor(
    public name: string,
    public type: CounterType,
  ) {}
}

/** From this many counters on, new labels are left out, so that they cannot fill the memory. */
const MAX_COUNTERS = 2000;

/** With no prototype, so that a counter may have any name, such as `constructor`. */
const emptyCache = () => Object.create(null) as Record<string, Counter>;

export const counterRules = {
  interval: SettingRules.described(SettingRules.milliseconds, "How long after a change the counters are saved", "5m"),
  reset_timeout: SettingRules.described(
    SettingRules.milliseconds,
    "How often the counters start anew; 0 is never",
    "0",
  ),
  "options.interval": SettingRules.described(SettingRules.milliseconds, "The same as interval, which wins over it"),
  "options.reset_timeout": SettingRules.described(
    SettingRules.milliseconds,
    "The same as reset_timeout, which wins over it",
  ),
};
const schema = SettingRules.schema(counterRules);

/**
 * The base of counters that gather in memory, and save after each interval with a change, and on close.
 * Labels become part of a counter's name, as in `orders{status="paid"}`.
 *
 * Config: `interval` (300000), `reset_timeout` (0, never), also under `options`.
 */
export abstract class CachedCounters extends CountersBase implements IReconfigurable, IClosable {
  static configSchema: ConfigSchema = schema;

  protected _interval = counterRules.interval.default;
  protected _resetTimeout = counterRules.reset_timeout.default;
  /** The counters by name. */
  declare protected _cache: Record<string, Counter>;
  /** Whether there is something to save. */
  declare protected _updated: boolean;
  declare protected _lastDumpTime: number;
  declare protected _lastResetTime: number;
  readonly #state = exposeState(this, {
    _cache: emptyCache(),
    _updated: false,
    _lastDumpTime: Date.now(),
    _lastResetTime: Date.now(),
  });
  readonly #timer = new FlushTimer(() => this.dump());
  /** Counting the keys of `_cache` for each measurement would be slow. A save corrects it for a subclass's edits. */
  #size = 0;

  configure(config: ConfigParams): void {
    const settings = Settings.read(schema, config);
    this._interval = settings.interval ?? settings["options.interval"] ?? this._interval;
    this._resetTimeout = settings.reset_timeout ?? settings["options.reset_timeout"] ?? this._resetTimeout;
  }

  getInterval(): number {
    return this._interval;
  }

  setInterval(interval: number): void {
    this._interval = interval;
  }

  /** Creates the counter if it is missing or of another type. */
  get(name: string, type: CounterType): Counter {
    if (!name) throw new TypeError("A counter needs a name");
    this.#resetIfDue();
    const known = this.#state._cache[name];
    if (known?.type === type) return known;
    if (!known) this.#size++;
    return (this.#state._cache[name] = new Counter(name, type));
  }

  getAll(): Counter[] {
    this.#resetIfDue();
    return Object.values(this.#state._cache);
  }

  clear(name: string): void {
    if (this.#state._cache[name]) this.#size--;
    delete this.#state._cache[name];
  }

  clearAll(): void {
    this.#state._cache = emptyCache();
    this.#size = 0;
    this.#state._updated = false;
  }

  /** Saves now, if anything has changed. */
  async dump(): Promise<void> {
    this.#timer.cancel();
    if (!this.#state._updated) return;
    const counters = Object.values(this.#state._cache);
    this.#size = counters.length;
    this.#state._updated = false;
    this.#state._lastDumpTime = Date.now();
    try {
      await this.save(counters);
    } catch (error) {
      this.#state._updated = true;
      throw error;
    }
  }

  async close(_context?: ContextLike): Promise<void> {
    await this.dump();
  }

  endTiming(name: string, elapsed: number, labels?: CounterLabels): void {
    this.#sample(this.#counterOf(name, CounterType.Interval, labels), elapsed);
  }

  stats(name: string, value: number, labels?: CounterLabels): void {
    this.#sample(this.#counterOf(name, CounterType.Statistics, labels), value);
  }

  last(name: string, value: number, labels?: CounterLabels): void {
    this.#counterOf(name, CounterType.LastValue, labels).last = value;
    this.#saveLater();
  }

  timestamp(name: string, value: Date, labels?: CounterLabels): void {
    this.#counterOf(name, CounterType.Timestamp, labels).time = value;
    this.#saveLater();
  }

  increment(name: string, value: number, labels?: CounterLabels): void {
    const counter = this.#counterOf(name, CounterType.Increment, labels);
    counter.count = (counter.count ?? 0) + value;
    this.#saveLater();
  }

  protected abstract save(counters: Counter[]): Promise<void> | void;

  /** A subclass calls this after changing a counter, so that it gets saved. */
  protected update(): void {
    this.#saveLater();
  }

  #saveLater(): void {
    this.#state._updated = true;
    this.#timer.schedule(this._interval);
  }

  #counterOf(name: string, type: CounterType, labels: CounterLabels | undefined): Counter {
    return this.get(name && labels ? this.#seriesOf(name, labels) : name, type);
  }

  #seriesOf(name: string, labels: CounterLabels): string {
    const pairs = Object.entries(maskLabels(labels)).map(([key, value]) => `${key}=${JSON.stringify(value)}`);
    const series = `${name}{${pairs.sort().join(",")}}`;
    const fits = this.#size < MAX_COUNTERS || series in this.#state._cache;
    return pairs.length > 0 && fits ? series : name;
  }

  #sample(counter: Counter, value: number): void {
    const { count = 0, min = value, max = value, average = 0 } = counter;
    counter.last = value;
    counter.count = count + 1;
    counter.min = Math.min(min, value);
    counter.max = Math.max(max, value);
    counter.average = (average * count + value) / (count + 1);
    this.#saveLater();
  }

  #resetIfDue(): void {
    if (this._resetTimeout === 0 || Date.now() - this.#state._lastResetTime < this._resetTimeout) return;
    this.#state._lastResetTime = Date.now();
    // What was measured since the last save would otherwise be lost.
    void this.#timer.flushNow();
    this.clearAll();
  }
}
