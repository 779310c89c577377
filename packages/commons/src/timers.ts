/** Timers for waits that come from settings. Node's own take a wait of over 24.8 days for one of 1 ms. */
export class Timers {
  /** The longest wait that Node can count, in milliseconds. */
  static readonly LONGEST = 2 ** 31 - 1;

  /** For a wait that is passed to a library, which sets the timer itself. */
  static clamp(milliseconds: number): number {
    return Math.min(milliseconds, Timers.LONGEST);
  }

  /** `setTimeout`, with the wait clamped. */
  static after(milliseconds: number, callback: () => void): ReturnType<typeof setTimeout> {
    return setTimeout(callback, Timers.clamp(milliseconds));
  }

  /**
   * Calls `check` before each use of the signal's `aborted`, `reason` or `throwIfAborted`. No timer fires during
   * synchronous work, so a signal with a deadline needs a `check` that reads the clock and aborts it.
   */
  static checkOnRead(signal: AbortSignal, check: () => unknown): void {
    const inherited = Object.getPrototypeOf(signal) as AbortSignal;
    const read = (name: "aborted" | "reason"): unknown => {
      check();
      return Reflect.get(inherited, name, signal);
    };
    const throwIfAborted = () => {
      check();
      inherited.throwIfAborted.call(signal);
    };
    Object.defineProperties(signal, {
      aborted: { get: () => read("aborted"), configurable: true },
      reason: { get: () => read("reason"), configurable: true },
      throwIfAborted: { value: throwIfAborted, configurable: true, writable: true },
    });
  }

  /** Resolves after the clamped wait, or as soon as the signal aborts. It never rejects. */
  static sleep(milliseconds: number, signal?: AbortSignal): Promise<void> {
    if (signal?.aborted) return Promise.resolve();
    return new Promise((resolve) => {
      const end = () => {
        clearTimeout(timer);
        signal?.removeEventListener("abort", end);
        resolve();
      };
      const timer = Timers.after(milliseconds, end);
      signal?.addEventListener("abort", end);
    });
  }
}
