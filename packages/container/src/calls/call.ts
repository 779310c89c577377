import { InternalException, Timers } from "@mortise/commons";
import type { ComponentPhase, IReadyAware } from "@mortise/components";
import type { Member } from "../composition/member";
import { type Failure, verbOf } from "../problems/failures";
import { type Problem, problem } from "../problems/problem";
import { readable } from "../problems/stack";
import { type HookContext, stopReason } from "./hook-context";
import type { LifecycleOptions } from "./options";
import type { MaybePromise } from "./steps";

/** What the container waits for: a call, or a series of attempts. */
export type Pending = Pick<
  Call,
  "member" | "phase" | "since" | "isPending" | "failure" | "walker" | "outcome" | "watch" | "interrupt" | "toString"
>;

/** What a call needs of its supervisor. */
export interface CallHost {
  readonly options: LifecycleOptions;
  readonly interrupted: boolean;
  readonly waiting: Set<Pending>;
  report(problem: Problem): void;
  end(call: Call): void;
}

/** Runs the moment that a call ends, before anybody else hears of it. */
export type OnEnd = (member: Member, failure: Failure | null) => void;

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

/** How often a call that is still under way is mentioned in the log. */
const REMINDER_INTERVAL = 5000;

/** A call into a component that gave a promise, or threw. Most promises settle at once, and those get no timer. */
export class Call {
  isPending = true;
  failure: Failure | null = null;
  /** Goes on when it has ended. */
  walker: { goOn(): void } | null = null;
  /** When the wait for it began, by `Date.now`. */
  since = 0;
  readonly #host: CallHost;
  #watch: Watch | null = null;

  constructor(
    readonly member: Member,
    readonly phase: ComponentPhase,
    readonly context: HookContext | null,
    /** Null if nobody wants to know how long it takes. */
    readonly started: number | null,
    readonly onEnd: OnEnd | undefined,
    host: CallHost,
  ) {
    this.#host = host;
  }

  succeed(): void {
    if (this.isPending) this.#end(null);
    else this.#watch?.resolveOverdue?.(true);
  }

  fail(thrown: unknown): void {
    if (this.isPending) this.#end(this.#failure(readable(thrown) ?? new Error(`it threw ${String(thrown)}`)));
    else this.#watch?.resolveOverdue?.(false);
  }

  /** How it ends. It never rejects. */
  outcome(): MaybePromise<Failure | null> {
    return this.isPending ? NEXT_TURN.then(this.watch.bind(this)) : this.failure;
  }

  /** The same, for a caller that has given it the time to end by itself. It sets the time limit. */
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

  toString(): string {
    return `${JSON.stringify(this.member.name)} to ${verbOf(this.phase)}`;
  }

  #startWatch(): Watch {
    let resolve: Watch["resolve"] = () => {};
    const ended = new Promise<Failure | null>((given) => (resolve = given));
    const watch = (this.#watch = { ended, resolve, timers: [], interrupted: false });
    this.since = Date.now();
    this.#host.waiting.add(this);
    this.#limitTo(watch, this.#limitOf(this.phase));
    this.#remindOf(watch);
    if (this.#host.interrupted) this.interrupt();
    return watch;
  }

  #remindOf(watch: Watch): void {
    let waited = 0;
    const remind = () => {
      waited += REMINDER_INTERVAL;
      if (waited <= this.#drainDelay) return;
      const message = `still waiting for ${this.toString()}, after ${waited / 1000} s`;
      this.#host.report(problem({ severity: "warning", code: "STILL_WAITING", message, ...this.member.place() }));
    };
    // It must not keep the process alive, which would hide a call that can never end.
    watch.timers.push(setInterval(remind, REMINDER_INTERVAL).unref());
  }

  #limitTo(watch: Watch, limit: number): void {
    const expire = () => {
      const since = watch.interrupted ? " of being told to stop" : "";
      const message = `${JSON.stringify(this.member.name)} did not ${verbOf(this.phase)} within ${limit} ms${since}`;
      const error = new InternalException(null, `${this.phase.toUpperCase()}_TIMEOUT`, message).withStackTrace("");
      this.context?.abort(() => error);
      this.#end({ ...this.#failure(error), overdue: new Promise((resolve) => (watch.resolveOverdue = resolve)) });
    };
    if (limit > 0) watch.timers.push(Timers.after(limit, expire));
  }

  #limitOf(phase: ComponentPhase): number {
    const { lifecycle } = this.member;
    if (!WINDING_DOWN.includes(phase)) return lifecycle?.open_timeout ?? this.#host.options.openTimeout;
    const limit = lifecycle?.close_timeout ?? this.#host.options.closeTimeout;
    return limit > 0 ? limit + this.#drainDelay : 0;
  }

  /** How long the call waits on purpose. */
  get #drainDelay(): number {
    return this.phase === "drain"
      ? Number(((this.member.methods ?? this.member.component) as IReadyAware).drainDelay) || 0
      : 0;
  }

  #failure(error: unknown): Failure {
    return { member: this.member, phase: this.phase, error, interrupted: this.#watch?.interrupted ?? false };
  }

  #end(failure: Failure | null): void {
    this.isPending = false;
    this.failure = failure;
    if (this.#watch) {
      this.#host.waiting.delete(this);
      this.#watch.timers.forEach(clearTimeout);
      this.#watch.resolve(failure);
    }
    this.#host.end(this);
    this.walker?.goOn();
  }
}
