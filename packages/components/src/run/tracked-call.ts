import type { IServiceState } from "../context/context";

let lastSerial = 0;

/** The calls that have not ended, by the name of the function that awaits each. */
const running = new Map<string, TrackedCall>();

/**
 * Background work that its owner waits for when it drains or closes, such as a job's run. If the work itself awaits the
 * reload or the stop, each would wait for the other, so the owner stops waiting once the call is blocked.
 *
 * @example
 * onDrain(context) {
 *   return Promise.race([this.call.ended, this.call.blockedBy(ContextResolver.getService(context))]);
 * }
 */
export class TrackedCall {
  /** Settles as the work does. */
  readonly ended: Promise<void>;
  /** The service of each reload or stop that the work is waiting for. */
  readonly #blockers: IServiceState[] = [];
  readonly #waiting: { service: IServiceState | null; resolve: () => void }[] = [];

  /** The work begins at once. */
  constructor(work: () => unknown) {
    const name = `tracked call ${++lastSerial}`;
    const call = async () => {
      try {
        await work();
      } finally {
        running.delete(name);
      }
    };
    running.set(name, this);
    this.ended = Object.defineProperty(call, "name", { value: name })();
  }

  /**
   * The tracked calls that are waiting for the caller, as V8 follows them through `await`. Unlike an
   * `AsyncLocalStorage`, this costs the rest of the program nothing.
   */
  static async awaitingCaller(): Promise<TrackedCall[]> {
    // The first turn lets the callers begin to wait, and the second lets a promise that one has returned be followed.
    await Promise.resolve();
    await Promise.resolve();
    // eslint-disable-next-line @typescript-eslint/unbound-method -- it is only put back
    const { prepareStackTrace, stackTraceLimit } = Error;
    Error.prepareStackTrace = (_error, frames) => frames.map((frame) => frame.getFunctionName());
    Error.stackTraceLimit = 100;
    const names: unknown = new Error().stack;
    Object.assign(Error, { prepareStackTrace, stackTraceLimit });
    return Array.isArray(names) ? names.flatMap((name: string) => running.get(name) ?? []) : [];
  }

  /** A service returns each reload and stop through this. A tracked call that awaits the result is blocked until then. */
  static blockOn<T>(transition: Promise<T>, service: IServiceState): Promise<T> {
    return running.size === 0 ? transition : TrackedCall.#blockOn(transition, service);
  }

  /** Resolves as soon as the work is waiting for a reload or a stop of this service, and otherwise never. */
  blockedBy(service: IServiceState | null): Promise<void> {
    if (service !== null && this.#blockers.includes(service)) return Promise.resolve();
    return new Promise((resolve) => this.#waiting.push({ service, resolve }));
  }

  static async #blockOn<T>(transition: Promise<T>, service: IServiceState): Promise<T> {
    const calls = await TrackedCall.awaitingCaller();
    for (const call of calls) {
      call.#blockers.push(service);
      for (const waiting of call.#waiting) if (waiting.service === service) waiting.resolve();
    }
    try {
      return await transition;
    } finally {
      for (const call of calls) call.#blockers.splice(call.#blockers.indexOf(service), 1);
    }
  }
}
