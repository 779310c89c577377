import type { Composition } from "../composition/composition";
import type { Compositions } from "../composition/compositions";
import type { Member } from "../composition/member";

type Work = (...args: unknown[]) => unknown;

/**
 * Knows whose code is running, so that a look-up, a `put` or a `remove` is attributed to that member. It is set around
 * the synchronous part of each lifecycle call, and around each call through the references that a member was given.
 */
export class Attribution {
  readonly #compositions: Compositions;
  #caller: Member | null = null;

  constructor(compositions: Compositions) {
    this.#compositions = compositions;
  }

  /** Null for code outside any component. */
  get caller(): Member | null {
    return this.#caller;
  }

  /** The composition that the caller sees: the draft if that is where it was linked, and otherwise the one in force. */
  get composition(): Composition {
    return this.#caller === null ? this.#compositions.inForce : this.#compositions.of(this.#caller);
  }

  /** Makes a member the caller, and gives the one before, which must be switched back to before anything is awaited. */
  switchTo(member: Member | null): Member | null {
    const outer = this.#caller;
    this.#caller = member;
    return outer;
  }

  /** Runs work with a member as the caller. The further parameters spare a look-up the cost of a closure. */
  actFor(member: Member | null, work: Work, self?: object, first?: unknown, second?: unknown): unknown {
    const outer = this.switchTo(member);
    try {
      return work.call(self, first, second);
    } finally {
      this.#caller = outer;
    }
  }
}
