import { identityOf } from "./instances";
import type { Member } from "./member";

/** What would bring a member back: its entry, the instance from code, or its owner's note of having put it. */
function listingOf({ base: member }: Member): object | null {
  if (member.source === "entry") return member.entry;
  if (member.source === "code") return identityOf(member);
  return member.source === "put" ? member : null;
}

/**
 * What has been removed from the running service. A restart applies its blueprint
 * again, and must not bring it back. A reload does bring it back, and so begins with no withdrawals.
 */
export class Withdrawals {
  /** Their removal has yet to have its turn, so their dependents still hold them. */
  readonly #pending = new Set<object | null>();
  #done: WeakSet<object> | null = null;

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
    if (listing !== null && this.#pending.delete(listing)) (this.#done ??= new WeakSet()).add(listing);
  }

  get hasPending(): boolean {
    return this.#pending.size > 0;
  }

  isPending(member: Member): boolean {
    return this.hasPending && this.#pending.has(listingOf(member));
  }

  /** Whether an entry, an instance from code or a member that was put is to be left out. */
  excludes(listing: object): boolean {
    return this.#done?.has(listing) ?? false;
  }

  /** Lets all come back. False if nothing was left out. */
  revoke(): boolean {
    const hadAny = this.#done !== null;
    this.#done = null;
    return hadAny;
  }
}
