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
