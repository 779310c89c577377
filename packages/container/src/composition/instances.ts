import { addTo } from "./graphs";
import type { Member } from "./member";

export const isObject = (value: unknown): value is object =>
  typeof value === "function" || (typeof value === "object" && value !== null);

/**
 * Recognises an object that is handed in a second time, by `put`, `add` or a factory. It has one life under all its
 * locators, so its new place goes to the member that it has. A number or a text has no such identity.
 */
export class Instances {
  readonly #owners = new Map<unknown, Member>();
  /** Providers that gave an object which had a member already. */
  readonly #borrowers = new Map<unknown, Member[]>();

  memberOf(identity: unknown): Member | undefined {
    return this.#owners.get(identity) ?? (this.#borrowers.size > 0 ? this.#borrowers.get(identity)?.[0] : undefined);
  }

  add(member: Member): void {
    const identity = identityOf(member);
    if (identity === null) return;
    if (member.borrowsObject) addTo(this.#borrowers, identity, member);
    else this.#owners.set(identity, member);
  }

  delete(member: Member): void {
    const identity = identityOf(member);
    if (this.#owners.get(identity) === member) this.#owners.delete(identity);
    if (!member.borrowsObject) return;
    const others = this.#borrowers.get(identity)?.filter((other) => other !== member) ?? [];
    if (others.length > 0) this.#borrowers.set(identity, others);
    else this.#borrowers.delete(identity);
  }
}

export const identityOf = ({ component, givenAs }: Member): object | null =>
  isObject(component) ? component : givenAs;
