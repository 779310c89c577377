import { describeLocator } from "@mortise/components";
import type { MemberPlaces } from "./foreign-places";
import { addTo } from "./graphs";
import type { Member } from "./member";

/** A place in the store that no config describes: a `put`, or a creation on demand. */
export interface Addition {
  readonly locator: unknown;
  readonly member: Member;
  /** Null for outside code. */
  readonly owner: Member | null;
  /** What the owner was doing. */
  readonly step: "link" | "open" | "run";
  /** Rises with time. */
  readonly serial: number;
}

/** Who added what to a composition. A member stays for as long as an addition or an entry holds it in the store. */
export class Additions {
  readonly #byMember = new Map<Member, Addition[]>();
  readonly #byOwner = new Map<Member, Set<Addition>>();
  readonly #late = new Set<Member>();
  readonly #expectedAgain = new Set<Addition>();

  add(addition: Addition): void {
    const { member, owner, step } = addition;
    const isOnlyPlace = !this.#byMember.has(member) && (member.source === "put" || member.source === "demand");
    if (isOnlyPlace && (step !== "link" || owner === null || this.#late.has(owner))) this.#late.add(member);
    addTo(this.#byMember, member, addition);
    if (owner) this.#byOwner.set(owner, (this.#byOwner.get(owner) ?? new Set<Addition>()).add(addition));
  }

  delete(addition: Addition): void {
    const { member, owner } = addition;
    const rest = this.of(member).filter((other) => other !== addition);
    if (rest.length > 0) this.#byMember.set(member, rest);
    else if (this.#byMember.delete(member)) this.#late.delete(member);
    this.#expectedAgain.delete(addition);
    const owned = owner && this.#byOwner.get(owner);
    if (owned?.delete(addition) && owned.size === 0) this.#byOwner.delete(owner as Member);
  }

  passOn(addition: Addition, owner: Member | null): void {
    this.delete(addition);
    this.add({ ...addition, owner });
  }

  /** Their owner is about to link or open again. Each goes if the owner then puts another in its place. */
  expectAgain(additions: readonly Addition[]): void {
    for (const addition of additions) this.#expectedAgain.add(addition);
  }

  /** The addition from the owner's earlier linking or opening that a `put` under this locator repeats. */
  repeatedBy(owner: Member, locator: unknown): Addition | undefined {
    if (this.#expectedAgain.size === 0) return undefined;
    const name = describeLocator(locator);
    return this.ownedBy(owner).find((old) => this.#expectedAgain.has(old) && describeLocator(old.locator) === name);
  }

  of(member: Member): readonly Addition[] {
    return this.#byMember.get(member) ?? [];
  }

  ownedBy(owner: Member): Addition[] {
    return [...(this.#byOwner.get(owner) ?? [])];
  }

  /** Oldest first. */
  all(): Addition[] {
    return [...this.#byMember.values()].flat().sort((a, b) => a.serial - b.serial);
  }

  /** Whether it comes only after a start has linked the config's components, so that none of them counts on it. */
  isLate(member: Member): boolean {
    return this.#late.has(member);
  }

  /**
   * Gives the store the order of a fresh start, which decides who wins a look-up: what was added while linking, then
   * what was added while opening, by the order of opening, and then the rest, oldest first.
   */
  arrange(places: MemberPlaces, openingOrder: () => readonly Member[]): void {
    const all = this.all();
    if (all.every(({ step, member }) => step === "link" && !this.#late.has(member))) return;
    const positions = new Map(openingOrder().map((member, position) => [member, position]));
    const ranks = new Map<Addition, [stage: number, serial: number]>();
    for (const addition of all) {
      const { owner, step, serial } = addition;
      const ofOwner = owner && this.#late.has(owner) ? ranks.get(this.of(owner)[0] as Addition) : undefined;
      if (owner === null || step === "run") ranks.set(addition, [positions.size, serial]);
      else ranks.set(addition, ofOwner ?? [step === "link" ? -1 : (positions.get(owner) ?? 0), serial]);
    }
    for (const { locator, member } of all.toReversed()) places.remove(locator, member);
    for (const [{ locator, member }] of [...ranks].sort(([, a], [, b]) => a[0] - b[0] || a[1] - b[1]))
      places.put(locator, member);
  }
}
