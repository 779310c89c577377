import { Timers } from "@mortise/commons";

/** How long a call that has outlasted its limit is shared, before it counts as lost. It doubles with each one lost. */
const FIRST_LOSS = 60_000;
const LONGEST_LOSS = 16 * FIRST_LOSS;

interface Call<T> {
  readonly result: Promise<T>;
  readonly lostAfter: number;
  /** From this time on, a caller makes a new call. Infinity while this one is within its limit. */
  lostAt: number;
}

/** How long a call of {@link SharedCalls} may take. */
export interface CallLimit {
  /** In milliseconds; 0 is no limit. */
  timeout: number;
  /** Of the error that a call which takes longer fails with. */
  message: string;
}

/**
 * Asks things that may hang, such as health checks, within a limit. Callers share a subject's call until it has really
 * ended, so calls do not pile up behind one that is stuck: past its limit, they get its failure at once.
 */
export class SharedCalls<T> {
  readonly #calls = new WeakMap<object, Call<T>>();

  /** The signal aborts at the limit. */
  call(subject: object, limit: CallLimit, ask: (signal: AbortSignal) => Promise<T> | T): Promise<T> {
    const earlier = this.#calls.get(subject);
    if (earlier && performance.now() < earlier.lostAt) return earlier.result;

    const expiry = new AbortController();
    const expired = new Promise<never>((_resolve, reject) =>
      expiry.signal.addEventListener("abort", () => reject(expiry.signal.reason as Error)),
    );
    const expire = () => {
      call.lostAt = performance.now() + call.lostAfter;
      expiry.abort(new Error(limit.message));
    };
    const timer = limit.timeout > 0 ? Timers.after(limit.timeout, expire) : undefined;
    const answer = new Promise<T>((resolve) => resolve(ask(expiry.signal))).finally(() => {
      clearTimeout(timer);
      if (this.#calls.get(subject) === call) this.#calls.delete(subject);
    });
    const call: Call<T> = {
      result: Promise.race([answer, expired]),
      lostAfter: earlier ? Math.min(2 * earlier.lostAfter, LONGEST_LOSS) : FIRST_LOSS,
      lostAt: Infinity,
    };
    this.#calls.set(subject, call);
    return call.result;
  }
}
