import { Descriptor, type IFactory, type IReferences, References } from "@mortise/components";
import type { ComponentConfig } from "../config/component-config";
import { type Addition, Additions, takeOutOf } from "./additions";
import { isFactory } from "./factories";
import { Member, type Note, type Source } from "./member";
import { Plan } from "./plan";

/** The members that exist already, which a composition takes over instead of making its own. */
export interface Existing {
  memberOf(component: unknown): Member | undefined;
  createdOnDemand(locator: unknown, factory: IFactory): Member | undefined;
}

let lastSerial = 0;

/** A set of components: their store, what each uses, and who owns each. It calls none of them. */
export class Composition {
  /** By component, in the order that they came. */
  readonly members = new Map<unknown, Member>();
  readonly entries = new Map<ComponentConfig, Member>();
  readonly additions = new Additions();
  readonly loggers = new Set<Member>();
  /** Members that were removed from the store, and have yet to close. */
  readonly removed = new Set<Member>();
  /** Whether the members have been linked, so that one that is put from now on must be linked by itself. */
  isLinked = false;
  /** Rises with every change. */
  version = 0;
  existing: Existing | null = null;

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
    return this.members.get(member.component) === member;
  }

  isRemoved(member: Member): boolean {
    return this.removed.size > 0 && this.removed.has(member);
  }

  /** The member that a component has, here or in the composition that this one follows. */
  memberOf(component: unknown): Member | undefined {
    return this.members.get(component) ?? this.existing?.memberOf(component);
  }

  /** Makes a member of a component that is in the store, or is about to be. */
  enroll(locator: unknown, component: unknown, source: Source = "put"): Member {
    return this.add(locator, this.memberOf(component) ?? new Member(component, locator, source));
  }

  add(locator: unknown, member: Member): Member {
    this.members.set(member.component, member);
    if (Descriptor.from(locator)?.getType() === "logger") this.loggers.add(member);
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

  delete(member: Member): void {
    if (this.has(member)) this.members.delete(member.component);
    this.loggers.delete(member);
    this.removed.delete(member);
    this.version++;
  }

  /** So that a pass over the members that has skipped it comes to it again. */
  moveToEnd(member: Member): void {
    this.members.delete(member.component);
    this.members.set(member.component, member);
  }

  isStored(member: Member): boolean {
    return this.store.getOptional<unknown>(member.component).includes(member.component);
  }

  /** Notes what a component found, if it is being linked or opened. Later look-ups make no dependency. */
  noteLookup(asker: Member, kind: Note["kind"], locator: unknown, required: boolean, found: unknown): void {
    if (asker.state !== "linking" && asker.state !== "opening") return;
    const isList = kind === "many" || kind === "all";
    const members = isList ? (found as unknown[]).map(this.#memberFor) : found === null ? [] : this.#memberFor(found);
    asker.note(kind, locator, required, members);
    this.version++;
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
    this.store.removeAll(member.component as object);
    for (const addition of this.additions.of(member)) this.additions.delete(addition);
    this.noticeFactory(member.component);
  }

  /** The list is kept, since searching the store for each entry would make a start quadratic. */
  get factories(): readonly IFactory[] {
    return (this.#factories ??= this.store.getAll().filter(isFactory));
  }

  /** The first factory in the store that can create it. */
  findFactory(locator: unknown): IFactory | null {
    return this.factories.find((factory) => factory.canCreate(locator) != null) ?? null;
  }

  /** To be told of each component that enters or leaves the store. */
  noticeFactory(component: unknown): void {
    if (this.#factories !== null && isFactory(component)) this.#factories = null;
  }

  readonly #memberFor = (component: unknown): Member => this.members.get(component) ?? this.enroll(null, component);
}
