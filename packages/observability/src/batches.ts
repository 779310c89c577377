import { SettingRules } from "@mortise/commons";
import { Drops } from "./drops";
import { FlushTimer } from "./flush-timer";

export const batchRules = {
  "options.interval": SettingRules.described(
    SettingRules.milliseconds,
    "How long records gather before they are saved",
    "10s",
  ),
  "options.max_cache_size": SettingRules.described(
    SettingRules.count,
    "How many records are saved without waiting",
    "100",
  ),
};

/** A cached logger or tracer. It holds the records and the limits itself, since its subclasses may replace them. */
export interface BatchOwner<T> {
  state(): { cache: T[]; interval: number; maxSize: number };
  /** Puts records whose saving failed back, ahead of the newer ones. */
  restore(records: T[]): void;
  dump(): unknown;
}

/** Saving has stalled when this many saves are under way, and none has ended for this many milliseconds. */
const STALL = { saves: 100, after: 10_000 };

/** Decides when a cache of records is saved, and keeps it bounded while saving fails or has stalled. */
export class Batches<T> {
  readonly #owner: BatchOwner<T>;
  readonly #timer = new FlushTimer(() => this.#owner.dump());
  readonly #saving = new Set<Promise<void>>();
  readonly #drops = new Drops({
    began: "Records are dropped while saving fails or does not end",
    ended: (count) => `${count} records were dropped while saving failed or did not end`,
  });
  #failing = false;
  /** When the last save ended, or the first of those under way began. */
  #progressTime = 0;

  constructor(owner: BatchOwner<T>) {
    this.#owner = owner;
  }

  /** Has a full cache saved now, and any other after the interval. After a failure or in a stall it always waits. */
  schedule(): void {
    const { cache, interval, maxSize } = this.#owner.state();
    const isBlocked = this.#failing || this.#hasStalled;
    if (isBlocked) this.#drops.add(cache.splice(0, cache.length - Math.max(maxSize, 1)).length);
    if (!isBlocked && cache.length >= maxSize) void this.#timer.flushNow();
    else this.#timer.schedule(interval);
  }

  cancel(): void {
    this.#timer.cancel();
  }

  async save(records: T[], write: () => unknown): Promise<void> {
    if (this.#saving.size === 0) this.#progressTime = performance.now();
    const saving = this.#saveOrKeep(records, write).finally(() => {
      this.#saving.delete(saving);
      this.#progressTime = performance.now();
    });
    this.#saving.add(saving);
    await saving;
  }

  /** Waits for the saves that are under way, and then saves the rest. */
  async close(): Promise<void> {
    await Promise.allSettled(this.#saving);
    try {
      await this.#owner.dump();
    } finally {
      this.cancel();
      this.#drops.end();
    }
  }

  get #hasStalled(): boolean {
    return this.#saving.size >= STALL.saves && performance.now() - this.#progressTime >= STALL.after;
  }

  async #saveOrKeep(records: T[], write: () => unknown): Promise<void> {
    try {
      await write();
      this.#failing = false;
      this.#drops.end();
    } catch (error) {
      this.#failing = true;
      this.#owner.restore(records);
      this.schedule();
      throw error;
    }
  }
}
