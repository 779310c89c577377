import { planWrapper } from "../build/decorating";
import { type BuildHost, EntryBuilder } from "../build/entry-builder";
import { type Steps, wait } from "../calls/steps";
import type { Compositions } from "../composition/compositions";
import type { Member } from "../composition/member";
import { Plan } from "../composition/plan";
import type { Problem } from "../problems/problem";
import type { Departures } from "./departures";
import type { InPlace } from "./provide-in-place";

interface SuccessorHost extends BuildHost {
  readonly compositions: Compositions;
}

/** Each has a builder of its own, so that one which fails takes no other along. */
interface Succession {
  readonly old: Member;
  readonly successor: Member | null;
  readonly builder: EntryBuilder;
}

/** A new wrapper around the inner member, or around its successor. Null if that has none. */
function wrapperAfter({ wrapping, locator }: Member, successors: ReadonlyMap<Member, Member | null>): Member | null {
  const inner = wrapping && (successors.has(wrapping.inner) ? successors.get(wrapping.inner) : wrapping.inner);
  return wrapping && inner ? planWrapper(locator, inner, wrapping.decoration) : null;
}

/** Outside a reload, replaces members that have closed and cannot open again. Each successor takes the same places. */
export class Successors {
  readonly #host: SuccessorHost;
  readonly #inPlace: InPlace;
  readonly #departures: Departures;

  constructor(host: SuccessorHost, inPlace: InPlace, departures: Departures) {
    this.#host = host;
    this.#inPlace = inPlace;
    this.#departures = departures;
  }

  /** Gives the successors, and what was created for them. One that was created on demand is left to be demanded again. */
  *createFor(closed: readonly Member[], problems: Problem[]): Steps<Member[]> {
    const { lookUps, compositions } = this.#host;
    const successions: Succession[] = [];
    const successors = new Map<Member, Member | null>();
    for (const old of closed) {
      const builder = new EntryBuilder(this.#host, compositions.inForce);
      const successor = old.isOnDemand
        ? null
        : old.entry
          ? yield* builder.build(old.entry, old.source)
          : wrapperAfter(old, successors);
      successors.set(old, successor);
      successions.push({ old, successor, builder });
    }
    const wrapped = new Set(closed.flatMap(({ wrapping }) => wrapping?.inner ?? []));

    // All take their places before any provider is created, since a need may now find another of them than before.
    const waiting = new Set(
      successions.flatMap((succession) => this.#swap(succession, wrapped.has(succession.old)) ?? []),
    );
    const created: Member[] = [];
    const endCreating = lookUps.beginCreating();
    for (const { successor, builder } of successions) {
      if (successor && waiting.delete(successor))
        created.push(...(yield* this.#inPlace.create(builder, () => wait([successor]), waiting)));
      this.#takeProblems(builder, problems);
    }
    endCreating();
    return created;
  }

  /** For references that are opened again: a provided object that has been closed is never used again. */
  *renewProviders(): Steps<Problem[]> {
    const composition = this.#host.compositions.inForce;
    const problems: Problem[] = [];
    const closed = [...composition.providers].filter(({ state }) => state === "released");
    const inOrder = new Plan(closed, composition).opening.members;
    for (const old of inOrder.toSorted((a, b) => Number(b.isOnDemand) - Number(a.isOnDemand))) {
      const owner = composition.additions.of(old)[0]?.owner ?? null;
      yield* this.createFor([old], problems);
      if (problems.length === 0) continue;
      // It stands for its entry in the next attempt.
      composition.noteAddition(old.locator, composition.seat(old.locator, old), owner, "run");
      break;
    }
    return problems;
  }

  /** Gives the successor, if there is one and it or its wrapper has a place. */
  #swap({ old, successor }: Succession, isWrapped: boolean): Member | null {
    const composition = this.#host.compositions.inForce;
    for (const addition of composition.additions.ownedBy(old)) composition.additions.passOn(addition, successor);
    if (successor === null) {
      composition.removeFromStore(old);
      for (const layer of old.layers)
        if (layer === old || (old.isOnDemand && layer.isUnlinked)) composition.delete(layer);
      composition.withdrawals.begin(old);
      composition.withdrawals.complete(old);
      return null;
    }
    composition.succeed(old, successor);
    if (isWrapped || composition.places.has(successor)) return successor;
    // The old one was removed while this was being built.
    this.#departures.depart(successor, composition, null);
    return null;
  }

  /** To lack a need that was removed is no failure of a running service. */
  #takeProblems(builder: EntryBuilder, problems: Problem[]): void {
    const { supervisor } = this.#host;
    const missing = builder.problems.find(({ code }) => code === "REF_ERROR");
    if (missing && !supervisor.state.is("linking"))
      supervisor.report({ ...missing, severity: "warning", hint: "It was taken out." });
    else problems.push(...builder.problems);
  }
}
