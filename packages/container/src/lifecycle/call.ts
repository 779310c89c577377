import { InternalException } from "@mortise/commons";
import type { IReadyAware } from "@mortise/components";
import type { ComponentPhase } from "./events";
import { type HookContext, stopReason } from "./hook-context";
import type { Member } from "./member";
import { type LifecycleOptions, LONGEST_TIMER } from "./options";
import type { MaybePromise } from "./steps";

export interface Failure {
  member: Member;
  phase: ComponentPhase;
  error: unknown;
  /** It came after the call was told to give up, so it may be no more than the answer to that. */
  interrupted: boolean;
  /** After a time-out, whether the call succeeds in the end. */
  overdue: Promise<boolean> | null;
}

/** What a call needs of its supervisor. */
export interface CallHost {
  readonly options: LifecycleOptions;
  readonly interrupted: boolean;
  readonly waiting: Set<Call>;
  announce(call: Call): void;
}

/** What only a call that really takes time needs. */
interface Watch {
  ended: Promise<Failure | null>;
  resolve: (failure: Failure | null) => void;
  timers: NodeJS.Timeout[];
  interrupted: boolean;
  resolveOverdue?: (succeeded: boolean) => void;
}

/** Awaiting this gives a promise that is already settled the time to say so. */
export const NEXT_TURN = Promise.resolve();

/** These wind things down, so a stop does not cut them short. */
const WINDING_DOWN: readonly ComponentPhase[] = ["drain", "close", "unlink", "pause"];

export const verbOf = (phase: ComponentPhase) => (phase === "ready" ? "get ready" : phase);

/** One call into a component. Most end at once, and those get no timer and no promise of their own. */
export class Call {
  isPending = true;
  failure: Failure | null = null;
  readonly #host: CallHost;
  readonly #onEnd: ((call: Call) => void) | undefined;
  #watch: Watch | null = null;

  constructor(
    readonly member: Member,
    readonly phase: ComponentPhase,
    readonly context: HookContext | null,
    /** Null if nobody wants to know how long it takes. */
    readonly started: number | null,
    host: CallHost,
    onEnd?: (call: Call) => void,
  ) {
    this.#host = host;
    this.#onEnd = onEnd;
  }

  succeed(): void {
    if (this.isPending) this.#end(null);
    else this.#watch?.resolveOverdue?.(true);
  }

  fail(thrown: unknown): void {
    if (this.isPending) this.#end(this.#failure(thrown ?? new Error(`it threw ${String(thrown)}`), null));
    else this.#watch?.resolveOverdue?.(false);
  }

  /** How it ends. It never rejects. */
  outcome(): MaybePromise<Failure | null> {
    return this.isPending ? NEXT_TURN.then(this.watch.bind(this)) : this.failure;
  }

  /** The same, for a caller that has awaited {@link NEXT_TURN} itself. It sets the time limit. */
  watch(): MaybePromise<Failure | null> {
    return this.isPending ? (this.#watch ?? this.#startWatch()).ended : this.failure;
  }

  /** Aborts its signal, and leaves it its close time-out to end. */
  interrupt(): void {
    if (this.#watch === null || this.#watch.interrupted || WINDING_DOWN.includes(this.phase)) return;
    this.#watch.interrupted = true;
    this.#limitTo(this.#watch, this.#limitOf("close"));
    this.context?.abort(stopReason);
  }

  #startWatch(): Watch {
    let resolve: Watch["resolve"] = () => {};
    const ended = new Promise<Failure | null>((given) => (resolve = given));
    const watch = (this.#watch = { ended, resolve, timers: [], interrupted: false });
    this.#host.waiting.add(this);
    this.#limitTo(watch, this.#limitOf(this.phase));
    if (this.#host.interrupted) this.interrupt();
    return watch;
  }

  #limitTo(watch: Watch, limit: number): void {
    const expire = () => {
      const since = watch.interrupted ? " of being told to stop" : "";
      const message = `${JSON.stringify(this.member.name)} did not ${verbOf(this.phase)} within ${limit} ms${since}`;
      const error = new InternalException(null, `${this.phase.toUpperCase()}_TIMEOUT`, message).withStackTrace("");
      this.#end(this.#failure(error, new Promise((resolve) => (watch.resolveOverdue = resolve))));
      this.context?.abort(() => error);
    };
    if (limit > 0) watch.timers.push(setTimeout(expire, Math.min(limit, LONGEST_TIMER)));
  }

  #limitOf(phase: ComponentPhase): number {
    const { lifecycle, component } = this.member;
    if (!WINDING_DOWN.includes(phase)) return lifecycle?.open_timeout ?? this.#host.options.openTimeout;
    const limit = lifecycle?.close_timeout ?? this.#host.options.closeTimeout;
    return limit > 0 && phase === "drain" ? limit + (Number((component as IReadyAware).drainDelay) || 0) : limit;
  }

  #failure(error: unknown, overdue: Failure["overdue"]): Failure {
    return { member: this.member, phase: this.phase, error, interrupted: this.#watch?.interrupted ?? false, overdue };
  }

  #end(failure: Failure | null): void {
    this.isPending = false;
    this.failure = failure;
    if (this.#watch) {
      this.#host.waiting.delete(this);
      this.#watch.timers.forEach(clearTimeout);
      this.#watch.resolve(failure);
    }
    this.#onEnd?.(this);
    this.#host.announce(this);
  }
}
