import { identityOf } from "./instances";
import type { Member } from "./member";

/** What stands for a member in a blueprint: its entry, or the instance from code. */
const listingOf = (member: Member) =>
  member.source === "entry" ? member.entry : member.source === "code" ? identityOf(member) : null;

/**
 * What a blueprint lists, and has since been removed from the running service. A restart applies that blueprint
 * again, and must not bring it back. A reload does bring it back, and so begins with no withdrawals.
 */
export class Withdrawals {
  /** Their removal has yet to have its turn, so their dependents still hold them. */
  readonly #pending = new Set<object | null>();
  readonly #done = new Set<object>();

  begin(member: Member): void {
    const listing = listingOf(member);
    if (listing !== null) this.#pending.add(listing);
  }

  /** For a member that has been put back. */
  cancel(member: Member): void {
    this.#pending.delete(listingOf(member));
  }

  complete(member: Member): void {
    const listing = listingOf(member);
    if (listing !== null && this.#pending.delete(listing)) this.#done.add(listing);
  }

  isPending(member: Member): boolean {
    return this.#pending.size > 0 && this.#pending.has(listingOf(member));
  }

  /** Whether a blueprint's entry or instance is to be left out. */
  excludes(listing: object): boolean {
    return this.#done.size > 0 && this.#done.has(listing);
  }
}
