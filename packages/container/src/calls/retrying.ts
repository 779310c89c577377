import { ApplicationException, ErrorCategory, Timers } from "@mortise/commons";
import type { Member } from "../composition/member";
import { type Failure, verbOf } from "../problems/failures";
import type { Pending } from "./call";
import type { MaybePromise } from "./steps";
import type { Supervisor } from "./supervisor";

const FIRST_WAIT = 100;
const LONGEST_WAIT = 5000;

/** It doubles with each failed attempt. Up to half is taken off at random, so that replicas do not come back in step. */
export const backoff = (failures: number) =>
  Math.round(Math.min(FIRST_WAIT * 2 ** (failures - 1), LONGEST_WAIT) * (1 - Math.random() / 2));

/** Whether the config or the wiring is at fault, which no waiting mends. */
export function isMistake(error: unknown): boolean {
  if (!ApplicationException.isLike(error)) return false;
  if (error.code === "CANNOT_CREATE") return error.cause === undefined || isMistake(error.cause);
  return error.category === ErrorCategory.Misconfiguration || error.code === "REF_ERROR";
}

/** One step of a member that may be tried more than once. */
export interface Attempts {
  phase: "create" | "open";
  attempt: () => MaybePromise<Failure | null>;
  /** Clears up after a failed attempt, and says whether another can follow. It gives up when the signal aborts. */
  prepare: (failure: Failure, signal: AbortSignal) => MaybePromise<boolean>;
  onEnd?: (member: Member, failure: Failure | null) => void;
}

/** Makes attempts until one succeeds, `retry_for` is over, or the transition is interrupted. To its caller it is one call. */
export class Retrying implements Pending {
  isPending = true;
  failure: Failure | null = null;
  walker: Pending["walker"] = null;
  readonly since = Date.now();
  /** Whether an attempt has failed. */
  isRetrying = false;
  readonly #supervisor: Supervisor;
  readonly #attempts: Attempts;
  readonly #ended: Promise<Failure | null>;
  readonly #giveUp = new AbortController();

  constructor(
    readonly member: Member,
    supervisor: Supervisor,
    attempts: Attempts,
  ) {
    this.#supervisor = supervisor;
    this.#attempts = attempts;
    supervisor.waiting.add(this);
    this.#ended = this.#run().then((failure) => {
      [this.isPending, this.failure] = [false, failure];
      supervisor.waiting.delete(this);
      attempts.onEnd?.(member, failure);
      this.walker?.goOn();
      return failure;
    });
  }

  get phase(): Attempts["phase"] {
    return this.#attempts.phase;
  }

  outcome(): Promise<Failure | null> {
    return this.#ended;
  }

  watch(): Promise<Failure | null> {
    return this.#ended;
  }

  interrupt(): void {
    this.#giveUp.abort();
  }

  toString(): string {
    return `${JSON.stringify(this.member.name)} to ${verbOf(this.phase)}`;
  }

  async #run(): Promise<Failure | null> {
    const { member } = this;
    const [supervisor, { attempt, prepare }, { signal }] = [this.#supervisor, this.#attempts, this.#giveUp];
    const deadline = performance.now() + (member.lifecycle?.retry_for ?? 0);
    const remaining = () => Math.ceil(deadline - performance.now());
    for (let count = 1; ; count++) {
      const failure = await attempt();
      if (failure === null) return null;
      this.isRetrying = true;
      if (supervisor.interrupted || remaining() <= 0 || isMistake(failure.error))
        return { ...failure, attempts: count };

      const timer = Timers.after(remaining(), () => this.#giveUp.abort());
      const canGoOn = await prepare(failure, signal);
      clearTimeout(timer);
      if (!canGoOn) return { ...failure, attempts: count, interrupted: supervisor.interrupted };
      if (!signal.aborted) await Timers.sleep(this.#announce(failure, count, Math.max(remaining(), 0)), signal);
      if (signal.aborted)
        return { ...failure, overdue: undefined, attempts: count, interrupted: supervisor.interrupted };
      supervisor.breakdowns.delete(member);
    }
  }

  /** Gives the wait before the next attempt. */
  #announce(failure: Failure, count: number, remaining: number): number {
    const wait = Math.min(backoff(count), remaining);
    const found = this.#supervisor.problemOf(failure);
    const message = `${found.message}; that was attempt ${count}, and the next is in ${wait} ms`;
    this.#supervisor.report({ ...found, severity: "warning", code: "RETRYING", message, stack: null });
    this.#supervisor.emit(this.member, "retry", failure.error, { wait });
    this.#supervisor.onRetry();
    return wait;
  }
}
