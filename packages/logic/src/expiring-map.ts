interface Entry<Value> {
  key: string;
  value: Value;
  expires: number;
  older: Entry<Value> | null;
  newer: Entry<Value> | null;
}

/**
 * Values that expire, with no timer. Entries are also linked in order of use, because taking the first key of a Map
 * after many deletions is not constant in time.
 */
export class ExpiringMap<Value> {
  readonly #entries = new Map<string, Entry<Value>>();
  #oldest: Entry<Value> | null = null;
  #newest: Entry<Value> | null = null;
  #sweepAtSize = 64;

  get(key: string): Value | null {
    const entry = this.#entries.get(requireKey(key));
    if (!entry) return null;
    this.#unlink(entry);
    if (entry.expires > performance.now()) return this.#link(entry).value;
    this.#entries.delete(entry.key);
    return null;
  }

  /** A lifetime of 0 is for ever. */
  set(key: string, value: Value, lifetime: number): void {
    this.delete(key);
    if (this.#entries.size >= this.#sweepAtSize) this.#sweep();
    const expires = lifetime > 0 ? performance.now() + lifetime : Infinity;
    const entry = this.#link({ key: requireKey(key), value, expires, older: null, newer: null });
    this.#entries.set(entry.key, entry);
  }

  delete(key: string): void {
    const entry = this.#entries.get(requireKey(key));
    if (!entry) return;
    this.#unlink(entry);
    this.#entries.delete(entry.key);
  }

  /** Drops the entries that were used longest ago. */
  shrinkTo(size: number): void {
    while (this.#oldest && this.#entries.size > size) this.delete(this.#oldest.key);
  }

  /** Runs each time the size has doubled, so its cost for each `set` is constant on average. */
  #sweep(): void {
    const now = performance.now();
    for (const { key, expires } of this.#entries.values()) if (expires <= now) this.delete(key);
    this.#sweepAtSize = Math.max(64, this.#entries.size * 2);
  }

  #link(entry: Entry<Value>): Entry<Value> {
    entry.older = this.#newest;
    entry.newer = null;
    if (this.#newest) this.#newest.newer = entry;
    else this.#oldest = entry;
    return (this.#newest = entry);
  }

  #unlink({ older, newer }: Entry<Value>): void {
    if (older) older.newer = newer;
    else this.#oldest = newer;
    if (newer) newer.older = older;
    else this.#newest = older;
  }
}

/** A number is the same key as its text, as it is in any remote store. */
function requireKey(key: string): string {
  if (key == null) throw new TypeError("The key cannot be null; it comes second, after the context");
  return String(key);
}
