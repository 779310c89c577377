import { Timers } from "@mortise/commons";
import { endCleanly, isEndless } from "./endless-streams";
import type { Exchange } from "./exchange";

/** For a `preClose` hook to say goodbye, and then again for a stream that was told to end. */
const STREAM_GRACE = 1000;
/** A hook that takes `done` and never calls it is harmless in Fastify, so it is not awaited for longer. */
const CALLBACK_GRACE = 2000;
/** A request that asked for a reload may not be awaiting it, and then ends within a moment. */
const RELOAD_CALLER_GRACE = 100;
const LONGEST_POLL = 20;

/**
 * The requests of one application that are using the service's components. One counts until it has been answered and
 * its steps and its scope have ended, since those go on after the client has gone.
 *
 * Waiting is done by polling, which keeps listeners off the path of every request.
 */
export class WorkInProgress {
  /** The callbacks that are still to come, such as the `done` of a hook. */
  pendingCallbacks = 0;
  /** Set once the work has ended, and the components behind it may close. */
  isOver = false;

  readonly #unanswered: () => Iterable<Exchange>;
  /** The requests with a step that is running. Adding to a Set and deleting again costs a request over 2 percent. */
  readonly #running: Exchange[] = [];
  /** The requests whose scope has outlasted their response. */
  readonly #lingering = new Set<Exchange>();
  readonly #toldToEndAt = new WeakMap<Exchange, number>();
  #streamsEndAt = Infinity;

  /** `unanswered` gives the open exchanges of the whole socket. */
  constructor(unanswered: () => Iterable<Exchange>) {
    this.#unanswered = unanswered;
  }

  beginStep(exchange: Exchange): void {
    if (exchange.runningSteps++ === 0) exchange.position = this.#running.push(exchange) - 1;
  }

  endStep(exchange: Exchange): void {
    if (exchange.runningSteps > 1) exchange.runningSteps--;
    else this.forget(exchange);
  }

  /** Stops waiting for a request's steps, whether or not they have ended. */
  forget(exchange: Exchange): void {
    if (exchange.runningSteps === 0) return;
    exchange.runningSteps = 0;
    const last = this.#running.pop() as Exchange;
    last.position = exchange.position;
    if (last !== exchange) this.#running[last.position] = last;
  }

  linger(exchange: Exchange): void {
    this.#lingering.add(exchange);
  }

  endLingering(exchange: Exchange): void {
    this.#lingering.delete(exchange);
  }

  /** Has the waits end the endless streams, once the application's own hooks have had their turn. */
  endStreamsAfter(goodbyes: Promise<void>): void {
    this.#streamsEndAt = performance.now() + STREAM_GRACE;
    void goodbyes.then(() => (this.#streamsEndAt = 0));
  }

  /** The requests whose end depends on a client or on a stream, and may therefore take long. */
  streams(): Exchange[] {
    return this.#exchanges().filter((exchange) => exchange.isStreaming || isEndless(exchange));
  }

  /** Resolves when these requests have ended, or when the signal aborts. */
  ended(chosen: readonly Exchange[], signal: AbortSignal | undefined): Promise<void> {
    const awaited = new Set(chosen);
    return this.#poll(signal, (exchanges) => !exchanges.some((exchange) => awaited.has(exchange)));
  }

  /** Resolves when no request is left and `isLast` says that none will come, or when the signal aborts. */
  finished(signal: AbortSignal | undefined, isLast: () => boolean): Promise<void> {
    let idleSince = performance.now();
    return this.#poll(signal, (exchanges) => {
      if (exchanges.length > 0 || !isLast()) idleSince = performance.now();
      else return this.pendingCallbacks === 0 || performance.now() - idleSince > CALLBACK_GRACE;
      return false;
    });
  }

  #exchanges(): Exchange[] {
    const unanswered = [...this.#unanswered()].filter(({ admittedTo }) => admittedTo === this);
    return [...new Set([...unanswered, ...this.#running, ...this.#lingering])];
  }

  async #poll(signal: AbortSignal | undefined, isDone: (exchanges: Exchange[]) => boolean): Promise<void> {
    const started = performance.now();
    for (let interval = 1; !signal?.aborted && !this.isOver; interval = Math.min(interval + 1, LONGEST_POLL)) {
      // Before the first look too: between two steps of a request there is a microtask in which it seems to have ended.
      await Timers.sleep(interval);
      const now = performance.now();
      for (const { scope } of this.#lingering) scope?.hurry();
      if (now >= this.#streamsEndAt) for (const stream of this.#exchanges().filter(isEndless)) this.#end(stream, now);
      const counts = (exchange: Exchange) => exchange.awaitedReloads === 0 || now - started < RELOAD_CALLER_GRACE;
      if (isDone(this.#exchanges().filter(counts))) return;
    }
  }

  #end(stream: Exchange, now: number): void {
    const toldAt = this.#toldToEndAt.get(stream) ?? now;
    this.#toldToEndAt.set(stream, toldAt);
    endCleanly(stream);
    if (now - toldAt < STREAM_GRACE) return;
    if (!stream.response?.destroyed) stream.cut();
    // Only once, so that what the cut sets off, such as the closing of its scope, is waited for.
    this.#toldToEndAt.set(stream, Infinity);
    this.forget(stream);
    stream.scope?.abandon();
  }
}
