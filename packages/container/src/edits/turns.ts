import type { MaybePromise, Steps } from "../calls/steps";
import type { Transition } from "../change/transition";

/** The queue in which a service's transitions take turns. */
export interface Turns {
  /** Resolves when the turns that are queued now have ended. Null if there is none. */
  readonly end: Promise<unknown> | null;
  /** That of the turn which is under way, or else an idle one. */
  readonly transition: Transition;
  enqueue<T>(work: () => Promise<T>): Promise<T>;
  /** Runs steps beside the queue, synchronously if they allow. A linking and a stop wait for them. */
  runAside<T>(steps: Steps<T>): MaybePromise<T>;
}
