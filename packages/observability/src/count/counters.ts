import { type ConfigSchema, SettingRules } from "@mortise/commons";
import type { IReferenceable, IReferences } from "@mortise/components";
import { exposeState } from "../expose-state";
import { markAsComposite, membersOfComposite } from "../members-of-composite";
import type { CounterLabels } from "./labels";

/** Measures what a service does. Labels tell apart the series of one name, such as `{ status: "paid" }`. */
export interface ICounters {
  beginTiming(name: string, labels?: CounterLabels): CounterTiming;
  /** Keeps the count, minimum, maximum and average. */
  stats(name: string, value: number, labels?: CounterLabels): void;
  last(name: string, value: number, labels?: CounterLabels): void;
  timestamp(name: string, value: Date, labels?: CounterLabels): void;
  timestampNow(name: string, labels?: CounterLabels): void;
  increment(name: string, value: number, labels?: CounterLabels): void;
  incrementOne(name: string, labels?: CounterLabels): void;
}

/** Takes the result of a {@link CounterTiming}. */
export interface ICounterTimingCallback {
  endTiming(name: string, elapsed: number, labels?: CounterLabels): void;
}

/** A measurement of time that is under way. */
export class CounterTiming {
  readonly #started = performance.now();
  readonly #name: string;
  readonly #labels: CounterLabels | undefined;
  #callback: ICounterTimingCallback | null;

  constructor(name = "", callback: ICounterTimingCallback | null = null, labels?: CounterLabels) {
    this.#name = name;
    this.#labels = labels;
    this.#callback = callback;
  }

  /** Records the milliseconds since the start, once. */
  endTiming(): void {
    this.#callback?.endTiming(this.#name, performance.now() - this.#started, this.#labels);
    this.#callback = null;
  }
}

/** The part of {@link ICounters} that is the same everywhere. */
export abstract class CountersBase implements ICounters, ICounterTimingCallback {
  abstract endTiming(name: string, elapsed: number, labels?: CounterLabels): void;
  abstract stats(name: string, value: number, labels?: CounterLabels): void;
  abstract last(name: string, value: number, labels?: CounterLabels): void;
  abstract timestamp(name: string, value: Date, labels?: CounterLabels): void;
  abstract increment(name: string, value: number, labels?: CounterLabels): void;

  beginTiming(name: string, labels?: CounterLabels): CounterTiming {
    return new CounterTiming(name, this, labels);
  }

  timestampNow(name: string, labels?: CounterLabels): void {
    this.timestamp(name, new Date(), labels);
  }

  incrementOne(name: string, labels?: CounterLabels): void {
    this.increment(name, 1, labels);
  }
}

const { ignored } = SettingRules;
const idleSchema = SettingRules.complete(
  SettingRules.schema({ interval: ignored, reset_timeout: ignored, level: ignored }),
);

/** Counts nothing. */
export class NullCounters extends CountersBase {
  static configSchema: ConfigSchema = idleSchema;

  endTiming(_name: string, _elapsed: number, _labels?: CounterLabels): void {}
  stats(_name: string, _value: number, _labels?: CounterLabels): void {}
  last(_name: string, _value: number, _labels?: CounterLabels): void {}
  timestamp(_name: string, _value: Date, _labels?: CounterLabels): void {}
  increment(_name: string, _value: number, _labels?: CounterLabels): void {}
}

/** Passes each measurement to all counters in the references. A component keeps one, and links it. */
export class CompositeCounters extends CountersBase implements IReferenceable {
  static configSchema: ConfigSchema = idleSchema;

  declare protected _counters: (ICounters & Partial<ICounterTimingCallback>)[];
  readonly #state = exposeState(this, { _counters: [] as CompositeCounters["_counters"] });

  constructor(references?: IReferences | null) {
    super();
    markAsComposite(this);
    if (references) this.setReferences(references);
  }

  setReferences(references: IReferences): void {
    this.#state._counters = membersOfComposite(references, "counters");
  }

  override beginTiming(name: string, labels?: CounterLabels): CounterTiming {
    const timings = this.#state._counters.map((counters) => counters.beginTiming(name, labels));
    return new CounterTiming(name, { endTiming: () => timings.forEach((timing) => timing.endTiming()) });
  }

  endTiming(name: string, elapsed: number, labels?: CounterLabels): void {
    for (const counters of this.#state._counters) counters.endTiming?.(name, elapsed, labels);
  }

  stats(name: string, value: number, labels?: CounterLabels): void {
    for (const counters of this.#state._counters) counters.stats(name, value, labels);
  }

  last(name: string, value: number, labels?: CounterLabels): void {
    for (const counters of this.#state._counters) counters.last(name, value, labels);
  }

  timestamp(name: string, value: Date, labels?: CounterLabels): void {
    for (const counters of this.#state._counters) counters.timestamp(name, value, labels);
  }

  increment(name: string, value: number, labels?: CounterLabels): void {
    for (const counters of this.#state._counters) counters.increment(name, value, labels);
  }
}
