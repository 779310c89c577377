import type { IReferenceable, IReferences } from "@mortise/components";
import { membersOfComposite } from "../members-of-composite";

/** Measures what a service does. */
export interface ICounters {
  beginTiming(name: string): CounterTiming;
  /** Keeps the count, minimum, maximum and average. */
  stats(name: string, value: number): void;
  last(name: string, value: number): void;
  timestamp(name: string, value: Date): void;
  timestampNow(name: string): void;
  increment(name: string, value: number): void;
  incrementOne(name: string): void;
}

/** Takes the result of a {@link CounterTiming}. */
export interface ICounterTimingCallback {
  endTiming(name: string, elapsed: number): void;
}

/** A measurement of time that is under way. */
export class CounterTiming {
  readonly #started = performance.now();
  readonly #name: string;
  #callback: ICounterTimingCallback | null;

  constructor(name = "", callback: ICounterTimingCallback | null = null) {
    this.#name = name;
    this.#callback = callback;
  }

  /** Records the milliseconds since the start, once. */
  endTiming(): void {
    this.#callback?.endTiming(this.#name, performance.now() - this.#started);
    this.#callback = null;
  }
}

/** The part of {@link ICounters} that is the same everywhere. */
export abstract class CountersBase implements ICounters, ICounterTimingCallback {
  abstract endTiming(name: string, elapsed: number): void;
  abstract stats(name: string, value: number): void;
  abstract last(name: string, value: number): void;
  abstract timestamp(name: string, value: Date): void;
  abstract increment(name: string, value: number): void;

  beginTiming(name: string): CounterTiming {
    return new CounterTiming(name, this);
  }

  timestampNow(name: string): void {
    this.timestamp(name, new Date());
  }

  incrementOne(name: string): void {
    this.increment(name, 1);
  }
}

/** Counts nothing. */
export class NullCounters extends CountersBase {
  endTiming(_name: string, _elapsed: number): void {}
  stats(_name: string, _value: number): void {}
  last(_name: string, _value: number): void {}
  timestamp(_name: string, _value: Date): void {}
  increment(_name: string, _value: number): void {}
}

/** Passes each measurement to all counters in the references. A component keeps one, and links it. */
export class CompositeCounters extends CountersBase implements IReferenceable {
  #counters: (ICounters & Partial<ICounterTimingCallback>)[] = [];

  constructor(references?: IReferences | null) {
    super();
    if (references) this.setReferences(references);
  }

  setReferences(references: IReferences): void {
    this.#counters = membersOfComposite(references, "counters");
  }

  override beginTiming(name: string): CounterTiming {
    const timings = this.#counters.map((counters) => counters.beginTiming(name));
    return new CounterTiming(name, { endTiming: () => timings.forEach((timing) => timing.endTiming()) });
  }

  endTiming(name: string, elapsed: number): void {
    for (const counters of this.#counters) counters.endTiming?.(name, elapsed);
  }

  stats(name: string, value: number): void {
    for (const counters of this.#counters) counters.stats(name, value);
  }

  last(name: string, value: number): void {
    for (const counters of this.#counters) counters.last(name, value);
  }

  timestamp(name: string, value: Date): void {
    for (const counters of this.#counters) counters.timestamp(name, value);
  }

  increment(name: string, value: number): void {
    for (const counters of this.#counters) counters.increment(name, value);
  }
}
