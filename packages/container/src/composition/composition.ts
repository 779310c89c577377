import {
  Descriptor,
  type IFactory,
  type IReferences,
  type Locator,
  type NamedCalls,
  References,
} from "@mortise/components";
import type { ComponentConfig } from "../config/component-config";
import { type Addition, Additions, takeOutOf } from "./additions";
import { isFactory } from "./factories";
import { addTo } from "./graphs";
import { Member, type Note, type Source } from "./member";
import { methodsFor } from "./named-calls";
import { Plan } from "./plan";

/** The members that exist already, which a composition takes over instead of making its own. */
export interface Existing {
  memberOf(component: unknown): Member | undefined;
  createdOnDemand(locator: unknown, factory: IFactory): Member | undefined;
}

let lastSerial = 0;

/** A set of components: their store, what each uses, and who owns each. It calls none of them. */
export class Composition {
  /** By their keys, in the order that they came. */
  readonly members = new Map<unknown, Member>();
  readonly entries = new Map<ComponentConfig, Member>();
  readonly additions = new Additions();
  readonly loggers = new Set<Member>();
  /** The loggers, counters and tracers. */
  readonly observers = new Set<Member>();
  readonly providers = new Set<Member>();
  /** Members that were removed from the store, and have yet to close. */
  readonly removed = new Set<Member>();
  /** Whether the members have been linked, so that one that is put from now on must be linked by itself. */
  isLinked = false;
  /** Without any, the members close in the reverse of their opening, and one order serves for both. */
  hasLookupsInOpen = false;
  /** Rises with every change. */
  version = 0;
  existing: Existing | null = null;

  /** The providers' members, by their objects. */
  readonly #provided = new Map<unknown, Member[]>();
  #factories: IFactory[] | null = null;
  #planned: { plan: Plan; version: number } | null = null;

  constructor(public store: IReferences = new References()) {}

  /** The order of all its members. */
  get plan(): Plan {
    const { version } = this;
    if (this.#planned?.version !== version)
      this.#planned = { plan: new Plan([...this.members.values()], this), version };
    return this.#planned.plan;
  }

  has(member: Member): boolean {
    return this.members.get(member.key) === member;
  }

  isRemoved(member: Member): boolean {
    return this.removed.size > 0 && this.removed.has(member);
  }

  /** Of several members with the same value, the one that a locator finds. */
  memberHolding(component: unknown, locator: unknown = null): Member | undefined {
    const member = this.members.get(component);
    const provided = this.#provided.size === 0 ? undefined : this.#provided.get(component);
    if (provided === undefined || (provided.length === 1 && !member)) return member ?? provided?.[0];
    return provided.findLast((one) => Descriptor.from(one.locator)?.equals(locator)) ?? member ?? provided[0];
  }

  /** The members that a look-up finds, newest first. */
  membersFound(kind: "one" | "many", locator: Locator): Member[] {
    if (kind === "many") return this.membersFor(this.store.getOptional<unknown>(locator), locator);
    const found = this.store.getOneOptional<unknown>(locator);
    return found === null ? [] : [this.#memberFor(found, locator)];
  }

  /** The member that a component has, here or in the composition that this one follows. */
  memberOf(component: unknown): Member | undefined {
    return this.memberHolding(component) ?? this.existing?.memberOf(component);
  }

  /** Makes a member of a component that is in the store, or is about to be. */
  enroll(
    locator: unknown,
    component: unknown,
    source: Source = "put",
    calls: NamedCalls<unknown> | null = null,
  ): Member {
    let member = this.memberOf(component);
    if (member === undefined) {
      member = new Member(component, locator, source);
      if (calls) member.methods = methodsFor(component, calls);
    }
    return this.add(locator, member);
  }

  add(locator: unknown, member: Member): Member {
    this.members.set(member.key, member);
    if (member.provider && !this.providers.has(member)) {
      this.providers.add(member);
      addTo(this.#provided, member.component, member);
    }
    const type = Descriptor.from(locator)?.getType();
    if (type === "logger") this.loggers.add(member);
    if (type === "logger" || type === "counters" || type === "tracer") this.observers.add(member);
    this.hasLookupsInOpen ||= member.lookedUpInOpen;
    this.noticeFactory(member.component);
    this.version++;
    return member;
  }

  /** Enrolls what was put into the store directly, beneath the decorators. */
  enrollStored(): void {
    const locators: unknown[] = this.store.getAllLocators();
    this.store.getAll().forEach((component: unknown, index) => this.enroll(locators[index], component));
  }

  /** Stores a member, with no decorator involved. */
  seat(locator: unknown, member: Member): Member {
    this.store.put(locator as object, member.component);
    return this.add(locator, member);
  }

  /** Puts a provider's object in the place that was held for it. */
  realize(member: Member, object: unknown): void {
    if (this.store instanceof References) this.store.replaceComponent(member.component, object);
    else if (this.store.remove(member.component as object)) this.store.put(member.locator as object, object);
    this.#forgetObjectOf(member);
    member.component = object;
    addTo(this.#provided, object, member);
    this.noticeFactory(object);
  }

  delete(member: Member): void {
    if (this.has(member)) this.members.delete(member.key);
    if (this.providers.delete(member)) this.#forgetObjectOf(member);
    this.loggers.delete(member);
    this.observers.delete(member);
    this.removed.delete(member);
    this.version++;
  }

  /** So that a pass over the members that has skipped it comes to it again. */
  moveToEnd(member: Member): void {
    this.members.delete(member.key);
    this.members.set(member.key, member);
  }

  isStored(member: Member): boolean {
    if (this.store instanceof References) return this.store.holdsComponent(member.component);
    return this.store.getOptional<unknown>(member.component).includes(member.component);
  }

  /** Notes what a component found, if it is being linked or opened. Later look-ups make no dependency. */
  note(asker: Member, kind: Note["kind"], locator: unknown, required: boolean, found: Note["found"]): void {
    const { state } = asker;
    if (state !== "linking" && state !== "opening") return;
    asker.note(kind, locator, required, found);
    if (state === "opening") this.hasLookupsInOpen = true;
    this.version++;
  }

  /** The same for a look-up of one component, which is null if it missed. */
  noteOne(asker: Member, locator: unknown, required: boolean, found: unknown): void {
    this.note(asker, "one", locator, required, found === null ? [] : this.#memberFor(found, locator));
  }

  /** Notes that a member is in the store on behalf of an owner. */
  noteAddition(locator: unknown, member: Member, owner: Member | null, step: Addition["step"]): void {
    this.additions.add({ locator, member, owner, step, serial: ++lastSerial });
  }

  /** Takes an addition out of the store, and says whether that leaves its member with no place there. */
  removeAddition(addition: Addition): boolean {
    const { member } = addition;
    takeOutOf(this.store, addition);
    this.additions.delete(addition);
    this.noticeFactory(member.component);
    return !this.isStored(member);
  }

  /** Takes a member out of the store, under all its locators. */
  removeFromStore(member: Member): void {
    if (this.isStored(member)) this.store.removeAll(member.component as object);
    for (const addition of this.additions.of(member)) this.additions.delete(addition);
    this.noticeFactory(member.component);
  }

  /** The list is kept, since searching the store for each entry would make a start quadratic. */
  get factories(): readonly IFactory[] {
    return (this.#factories ??= this.store.getAll().filter((component) => this.isFactory(component)));
  }

  isFactory(component: unknown): component is IFactory {
    return !this.memberHolding(component)?.methods && isFactory(component);
  }

  /** The first factory in the store that can create it. */
  findFactory(locator: unknown): IFactory | null {
    return this.factories.find((factory) => factory.canCreate(locator) != null) ?? null;
  }

  /** To be told of each component that enters or leaves the store. */
  noticeFactory(component: unknown): void {
    if (this.#factories !== null && this.isFactory(component)) this.#factories = null;
  }

  #memberFor(component: unknown, locator: unknown): Member {
    return this.memberHolding(component, locator) ?? this.enroll(null, component);
  }

  /** A value that several providers gave is found once for each, and stands for each in turn. */
  membersFor(components: readonly unknown[], locator: unknown): Member[] {
    const turns = new Map<unknown, Member[]>();
    return components.map((component) => {
      const sharing = this.#provided.get(component) ?? [];
      if (sharing.length < 2) return this.#memberFor(component, locator);
      const matches = (one: Member) => locator === null || Descriptor.from(one.locator)?.equals(locator);
      if (!turns.has(component)) turns.set(component, sharing.filter(matches));
      return turns.get(component)?.pop() ?? this.#memberFor(component, locator);
    });
  }

  #forgetObjectOf(member: Member): void {
    const others = this.#provided.get(member.component)?.filter((other) => other !== member) ?? [];
    if (others.length > 0) this.#provided.set(member.component, others);
    else this.#provided.delete(member.component);
  }
}
