import type { Scope } from "@mortise/components";
import { ScopedValues } from "../build/scoped-values";
import { addTo } from "../composition/graphs";
import type { Member } from "../composition/member";

type Side = "old" | "new";

/**
 * Keeps each scope on one side of a rolling replacement, whether it asks an old component or a new one for a value.
 * Otherwise one unit of work could have two transactions, one on each pool.
 */
export class ScopeSides {
  readonly #sides = new WeakMap<Scope, Side>();
  readonly #paired = new Set<ScopedValues>();
  readonly #isEarlier: (scope: Scope) => boolean;

  /** An earlier scope that has no side yet takes the old one. Any other takes the side that it first asks. */
  constructor(isEarlier: (scope: Scope) => boolean) {
    this.#isEarlier = isEarlier;
  }

  /** Pairs each scoped provider that goes with the new one of its name. */
  pair(leaving: Iterable<Member>, arriving: Iterable<Member>): void {
    this.unpair();
    const olds = new Map<string, ScopedValues[]>();
    for (const member of leaving) {
      const values = ScopedValues.of(member);
      if (values) addTo(olds, member.name, values);
    }
    for (const member of arriving) {
      const values = ScopedValues.of(member);
      const old = values && olds.get(member.name)?.shift();
      if (old) this.#join({ old, new: values });
    }
  }

  unpair(): void {
    for (const values of this.#paired) values.chooseFor = null;
    this.#paired.clear();
  }

  #join(pair: Record<Side, ScopedValues>): void {
    for (const asked of ["old", "new"] as const) {
      pair[asked].chooseFor = (scope) => pair[this.#sideOf(scope, asked)];
      this.#paired.add(pair[asked]);
    }
  }

  #sideOf(scope: Scope, asked: Side): Side {
    const side = this.#sides.get(scope) ?? (this.#isEarlier(scope) ? "old" : asked);
    this.#sides.set(scope, side);
    return side;
  }
}
