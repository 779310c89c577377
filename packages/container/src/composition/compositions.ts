import { Composition } from "./composition";
import type { Member } from "./member";
import { planOf } from "./plan";

/** A composition that is not in force, and the members that see it. */
interface Aside {
  readonly composition: Composition;
  readonly members: Set<Member>;
  readonly isDraft: boolean;
}

/**
 * A service's composition in force, and the one that a transition may keep beside it: the draft of the next, or after a
 * rolling switch the previous one, until its members have closed.
 */
export class Compositions {
  #inForce = new Composition();
  #aside: Aside | null = null;

  get inForce(): Composition {
    return this.#inForce;
  }

  /** The composition that a member's look-ups and puts go to. */
  of(member: Member): Composition {
    return this.#aside?.members.has(member) ? this.#aside.composition : this.#inForce;
  }

  /** `own` are the members that the transition has created or linked. They see the draft, and all others do not. */
  beginDraft(draft: Composition, own: Set<Member>): void {
    this.#aside = { composition: draft, members: own, isDraft: true };
  }

  /** The members go on seeing the composition that has just been replaced. */
  keepForRetiring(previous: Composition, members: Set<Member>): void {
    this.endAside();
    this.#aside = { composition: previous, members, isDraft: false };
  }

  /** Whether the composition is in force, or is a draft whose members are opening, so that a removal from it must be carried out. */
  takesRemovals(composition: Composition): boolean {
    return composition === this.#inForce || (composition.isLinked && this.#aside?.isDraft === true);
  }

  /** For a member that has been put into a composition. If that is not in force, the member belongs to the transition. */
  noteNewcomer(member: Member, composition: Composition): void {
    if (composition === this.#aside?.composition && !this.#inForce.has(member)) this.#aside.members.add(member);
  }

  /** Takes a member out of the composition aside. If it is not in force, the transition closes it with those left over. */
  dropFromAside(member: Member): void {
    if (!this.#inForce.has(member)) this.#aside?.members.add(member);
    this.#aside?.composition.delete(member);
  }

  endAside(): void {
    this.#aside?.composition.endDrafting();
    this.#aside = null;
  }

  putInForce(next: Composition): void {
    next.entries.forEach((member, entry) => (member.entry = entry));
    next.additions.arrange(next.places, () => planOf(next).opening.members);
    next.isLinked = true;
    if (next !== this.#inForce && next.withdrawals.hasPending) handOverRemovals(next);
    this.#inForce = next;
  }
}

/** A removal that is waiting for its turn goes on in the next composition. */
function handOverRemovals(next: Composition): void {
  for (const member of next.members) {
    if (!next.withdrawals.isPending(member)) continue;
    next.removeFromStore(member);
    next.noteRemoved(member);
  }
}
