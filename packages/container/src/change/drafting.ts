import type { Blueprint } from "../build/blueprint";
import type { BuildHost } from "../build/entry-builder";
import type { Composition } from "../composition/composition";
import type { Compositions } from "../composition/compositions";
import type { Member } from "../composition/member";
import type { Problem } from "../problems/problem";
import type { EntryMembers } from "./entry-members";
import type { Reuse } from "./reuse";

/** All that a transition knows of `put` and `remove`, which may be called at any moment while it runs. */
export interface Puts {
  /** Whether the member was put, and is being brought up by itself. A transition leaves it alone. */
  isArriving(member: Member): boolean;
  /** Whether the member was taken out because it failed. */
  hasFailed(member: Member): boolean;
  /** Whether components that the transition is bringing up have put others, which it has yet to wait for. */
  readonly hasPutsOfTransition: boolean;
  /** Waits for those, and gives their problems, which refuse the transition. */
  settlePutsOfTransition(): Promise<Problem[]>;
}

/** What it takes to draft a composition. */
export interface DraftHost extends BuildHost {
  readonly compositions: Compositions;
  readonly puts: Puts;
}

/** What the rounds of one drafting share. */
export interface Drafting {
  readonly blueprint: Blueprint;
  /** Empty in a start. */
  readonly running: Composition;
  readonly reuse: Reuse;
  readonly entryMembers: EntryMembers;
  /** The members that the rounds have created or linked beside a running composition. */
  readonly own: Set<Member>;
  /** The last draft whose members have opened beside the running ones, or null. */
  readonly warmed: Composition | null;
}

/** Whether it is a running member, or a new one that has opened beside those, and can as far as is known go on untouched. */
export function isKept(member: Member, { own, reuse }: Drafting): boolean {
  return !member.isUnlinked && (member.isOpen || !own.has(member)) && !reuse.stale.has(member);
}
