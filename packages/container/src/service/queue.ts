import { Scope } from "@mortise/components";
import { type MaybePromise, runSteps, type Steps } from "../calls/steps";
import type { Rollout } from "../change/rollout";
import type { Transition } from "../change/transition";
import type { Turns } from "../edits/turns";

/** Lets a service's starts, reloads, restarts, removals and stops take turns, each with a transition of its own. */
export class Queue implements Turns {
  readonly #newTransition: () => Transition;
  readonly #aside = new Set<Promise<unknown>>();
  #transition: Transition | null = null;
  /** It never rejects. */
  #end: Promise<unknown> | null = null;

  constructor(newTransition: () => Transition) {
    this.#newTransition = newTransition;
  }

  get end(): Promise<unknown> | null {
    return this.#end;
  }

  get transition(): Transition {
    return (this.#transition ??= this.#newTransition());
  }

  /** That of the turn which is under way, or null. */
  get rollout(): Rollout | null {
    return this.#transition?.rollout ?? null;
  }

  /** What is under way beside the queue, such as a `putFromConfig`. */
  get aside(): ReadonlySet<Promise<unknown>> {
    return this.#aside;
  }

  /** With `isUrgent`, a turn that is free begins at once. */
  enqueue<T>(work: () => Promise<T>, isUrgent = false): Promise<T> {
    // Outside any scope, or all that a reload opens would belong to the request that asked for it.
    const takeTurn = () => Scope.outside(work).finally(() => (this.#transition = null));
    this.rollout?.noticeWaiters();
    let release = (_ended: unknown) => {};
    const before = this.#end;
    const end = new Promise((resolve) => (release = resolve)).then(() => {
      if (this.#end === end) this.#end = null;
    });
    this.#end = end;
    const result = isUrgent && before === null ? takeTurn() : Promise.resolve(before).then(takeTurn);
    result.then(release, release);
    return result;
  }

  runAside<T>(steps: Steps<T>): MaybePromise<T> {
    const outcome = runSteps(steps);
    if (!(outcome instanceof Promise)) return outcome;
    this.#aside.add(outcome);
    return outcome.finally(() => this.#aside.delete(outcome));
  }
}
