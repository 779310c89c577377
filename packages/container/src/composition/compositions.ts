import { Composition } from "./composition";
import type { Member } from "./member";
import { planOf } from "./plan";

/** A service's composition in force, and the draft that a transition may be making beside it. */
export class Compositions {
  #inForce = new Composition();
  #drafting: { draft: Composition; own: Set<Member> } | null = null;

  get inForce(): Composition {
    return this.#inForce;
  }

  /** The composition that a member's look-ups and puts go to. */
  of(member: Member): Composition {
    return this.#drafting?.own.has(member) ? this.#drafting.draft : this.#inForce;
  }

  /** `own` are the members that the transition has created or linked. They see the draft, and all others do not. */
  beginDraft(draft: Composition, own: Set<Member>): void {
    this.#drafting = { draft, own };
  }

  /** Takes a member out of the draft. If it does not run, the transition closes it with the others that it left over. */
  dropFromDraft(member: Member): void {
    if (!this.#inForce.has(member)) this.#drafting?.own.add(member);
    this.#drafting?.draft.delete(member);
  }

  endDraft(): void {
    this.#drafting?.draft.endDrafting();
    this.#drafting = null;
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
