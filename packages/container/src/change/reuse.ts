import { type Decoration, describeLocator, Descriptor, type IFactory, Reference } from "@mortise/components";
import type { Composition, Existing } from "../composition/composition";
import { addTo, usersIn } from "../composition/graphs";
import { Instances } from "../composition/instances";
import type { Member } from "../composition/member";
import { ComponentConfig } from "../config/component-config";
import { haveSameSettings } from "../config/same-settings";

const NO_ENTRY = /* @__PURE__ */ new ComponentConfig();

/** For two locators of one name. That settles it for descriptors, but two classes may have one name. */
const isSameLocator = (one: unknown, other: unknown) =>
  Descriptor.from(one) !== null || new Reference(one, {}).match(other);

/** For a member that was created on demand. It has settings only if it came from a dormant entry. */
export function hasSettingsOf(member: Member, entry: ComponentConfig | null): boolean {
  return haveSameSettings(member.entry ?? NO_ENTRY, entry ?? NO_ENTRY);
}

/**
 * Which members the next composition can take over. A member is stale if it cannot go on as it is: its entry changed,
 * a look-up of its would find something else, or it uses, or was put by, a stale member.
 */
export class Reuse implements Existing {
  /** The stale members that have yet to be closed and unlinked. */
  readonly stale = new Set<Member>();
  /** Those that the current round has found to be stale. */
  newlyStale: Member[] = [];
  /** Members that were stale. In place of those that the container created, it creates others. */
  readonly #everStale = new Set<Member>();
  readonly #running: Composition;
  /** The members that were offered, and do not run. */
  readonly #others = new Set<Member>();
  readonly #otherInstances = new Instances();
  readonly #onDemand = new Map<string, Member[]>();
  /** By the member that each wraps. */
  readonly #wrappers = new Map<Member, Member[]>();
  #users: Map<Member, Member[]> | null = null;

  constructor(running: Composition) {
    this.#running = running;
  }

  beginRound(): void {
    this.newlyStale = [];
  }

  /** Whether the current round has built on a member that cannot stay. */
  get hasNewlyStale(): boolean {
    return this.newlyStale.length > 0;
  }

  /** Offers members for reuse: those that run, those of an earlier draft, and those that an undo may bring back. */
  offer(members: Iterable<Member>): void {
    for (const member of members) {
      if (!this.knows(member)) {
        this.#others.add(member);
        this.#otherInstances.add(member);
      }
      const inner = member.wrapping?.inner;
      if (inner && !this.#wrappers.get(inner)?.includes(member)) addTo(this.#wrappers, inner, member);
      if (member.isOnDemand && !inner && !this.#onDemand.get(member.name)?.includes(member))
        addTo(this.#onDemand, member.name, member);
    }
    this.#users = null;
  }

  memberOf(identity: unknown): Member | undefined {
    return this.#running.memberOf(identity) ?? this.#otherInstances.memberOf(identity);
  }

  knows(member: Member): boolean {
    return this.#running.has(member) || this.#others.has(member);
  }

  /** A closed provided object is never used again, so an undo creates its users anew as well. */
  replaceDependentsOfClosed(providers: Iterable<Member>): void {
    const closed = new Set([...providers].filter(({ state }) => state === "released"));
    for (const member of closed) {
      this.#everStale.add(member);
      for (const user of this.usersOf(member)) if (user.state === "released") closed.add(user);
    }
  }

  /** For a member that has broken. Even if it has closed already, another is created in its place. */
  markBroken(member: Member): void {
    this.markStale(member);
    this.#everStale.add(member);
  }

  createdOnDemand(locator: unknown, factory: IFactory | null, entry: ComponentConfig | null): Member | undefined {
    const namesakes = this.#onDemand.get(describeLocator(locator));
    return namesakes?.find(
      (one) =>
        one.factory === factory &&
        isSameLocator(one.locator, locator) &&
        hasSettingsOf(one, entry) &&
        this.canServe(one),
    );
  }

  wrapperOf(inner: Member, decoration: Decoration, locator: unknown): Member | undefined {
    const isSame = (one: Member) => one.wrapping?.decoration === decoration && String(one.locator) === String(locator);
    return this.#wrappers.get(inner)?.find((one) => isSame(one) && this.canServe(one));
  }

  /** Whether a member that the container created can serve again, so that no other need be. */
  canServe(member: Member): boolean {
    return !this.#everStale.has(member) && !member.isPlanned && !(member.isSingleUse && member.state === "released");
  }

  markStale(first: Member): void {
    const queue = [first];
    for (const member of queue) {
      // A provider takes its needs as it is created, and any other member as it is linked.
      const holdsNeeds = member.provider ? !member.isPlanned && member.state !== "released" : !member.isUnlinked;
      if (this.stale.has(member) || !holdsNeeds) continue;
      this.#everStale.add(member);
      this.stale.add(member);
      this.newlyStale.push(member);
      for (const user of this.usersOf(member)) queue.push(user);
      member.eachUse((used, { kind }) => kind === "put" && used.source === "put" && queue.push(used));
    }
  }

  usersOf(member: Member): readonly Member[] {
    this.#users ??= usersIn(new Set([...this.#running.members, ...this.#others.values()]));
    return this.#users.get(member) ?? [];
  }
}
