import { type Decoration, Descriptor, type IFactory, type IReferences, Places, References } from "@mortise/components";
import type { ComponentConfig } from "../config/component-config";
import { type Addition, Additions } from "./additions";
import { isFactory } from "./factories";
import { ForeignPlaces, type MemberPlaces } from "./foreign-places";
import { Instances } from "./instances";
import { Member, type Note } from "./member";
import { Withdrawals } from "./withdrawals";

/** The members that exist already, which a draft takes over instead of making its own. */
export interface Existing {
  memberOf(identity: unknown): Member | undefined;
  createdOnDemand(locator: unknown, factory: IFactory | null, entry: ComponentConfig | null): Member | undefined;
  wrapperOf(inner: Member, decoration: Decoration, locator: unknown): Member | undefined;
}

/** What is known of the entries that do not run. */
export interface Reserve {
  /** Those that match, from which a component may yet be created on demand. The one to take comes first. */
  dormantFor(locator: unknown): readonly ComponentConfig[];
  /** Those of them that an optional look-up brings in too. */
  asleepFor(locator: unknown): readonly ComponentConfig[];
  /** Why nothing may be created for a locator, or null if something may. */
  whyLeftOut(locator: unknown): string | null;
}

/** Until a composition has been linked, this brings in the sleeping entries that a need or a look-up matches. */
export interface Waking {
  /** For a provider's need. Its steps give the new members, whose providers are only planned. */
  wakeFor(locator: unknown, kind: "one" | "many"): Generator<Promise<unknown>, Member[], unknown>;
  wouldWake(locator: unknown, kind: "one" | "many"): boolean;
  /** For a look-up, which cannot wait. */
  wakeAtOnce(locator: unknown, kind: "one" | "many"): void;
}

let lastSerial = 0;

/**
 * A set of members, with the store in which they have their places, and with who added each. It calls none of them.
 * A look-up finds a place, and the place names its member.
 */
export class Composition {
  /** In the order that they came. */
  readonly members = new Set<Member>();
  readonly entries = new Map<ComponentConfig, Member>();
  readonly additions = new Additions();
  readonly loggers = new Set<Member>();
  /** The loggers, counters and tracers. */
  readonly observers = new Set<Member>();
  readonly providers = new Set<Member>();
  /** Members that were removed from the store, and have yet to close. */
  readonly removed = new Set<Member>();
  /** A restart hands them on to the next composition. */
  readonly withdrawals: Withdrawals;
  reserve: Reserve | null = null;
  waking: Waking | null = null;
  /** Whether the members have been linked, so that one that is put from now on must be linked by itself. */
  isLinked = false;
  /** Without any, the members close in the reverse of their opening, and one order serves for both. */
  hasLookupsInOpen = false;

  readonly #instances = new Instances();
  #store: IReferences = new References();
  #places = this.#placesIn(this.#store);
  #existing: Existing | null;
  #version = 0;
  #factories: IFactory[] | null = null;
  #decorations: Decoration[] | null = null;
  /** The member whose component is on its way down a chain of decorators. */
  #beingPut: Member | null = null;

  constructor(existing: Existing | null = null, withdrawals = new Withdrawals()) {
    this.#existing = existing;
    this.withdrawals = withdrawals;
  }

  /** The components by their locators, as look-ups see them. */
  get store(): IReferences {
    return this.#store;
  }

  /** The same store, with the member of each place. */
  get places(): MemberPlaces {
    return this.#places;
  }

  /** Rises with every change. */
  get version(): number {
    return this.#version;
  }

  /** Null unless it is a draft. */
  get existing(): Existing | null {
    return this.#existing;
  }

  endDrafting(): void {
    this.#existing = null;
  }

  /** For a chain of decorators that brings a store of its own. */
  useStore(store: IReferences): void {
    if (store === this.#store) return;
    this.#store = store;
    this.#places = this.#placesIn(store);
  }

  has(member: Member): boolean {
    return this.members.has(member);
  }

  isRemoved(member: Member): boolean {
    return this.removed.size > 0 && this.removed.has(member);
  }

  /** The members that a look-up finds, newest first. */
  membersFound(kind: "one" | "many", locator: unknown): Member[] {
    return this.#places.find(locator, kind).map(({ holder }) => holder);
  }

  /** The member that an object has already, here or in the composition that this one follows. */
  memberOf(identity: unknown): Member | undefined {
    return this.#instances.memberOf(identity) ?? this.#existing?.memberOf(identity);
  }

  /** Whether the object is that of a member here. */
  hasObject(object: unknown): boolean {
    return this.#instances.memberOf(object) !== undefined;
  }

  /** The member of a component that has just been put through a chain of decorators. */
  memberPut(locator: unknown, component: unknown): Member {
    return this.#places.justPut(locator, component);
  }

  /** Has the member's component put by a chain of decorators, which carries no more than the value. */
  putThrough(locator: unknown, member: Member, put: () => void): void {
    const outer = this.#beingPut;
    this.#beingPut = member;
    try {
      put();
      this.#places.justPut(locator, member.component);
    } finally {
      this.#beingPut = outer;
    }
  }

  /** Gives a member to a component that came by a plain `put`. */
  enroll(locator: unknown, component: unknown): Member {
    const known = this.#beingPut?.component === component ? this.#beingPut : this.memberOf(component);
    return this.add(locator, known ?? new Member(component, locator, "put"));
  }

  /** Enrolls what was put into the store directly, beneath the decorators. */
  enrollStored(): void {
    this.#places.all();
  }

  /** Takes a member in, with no place in the store as yet. */
  add(locator: unknown, member: Member): Member {
    if (!this.members.has(member)) {
      this.members.add(member);
      this.#instances.add(member);
      if (member.provider) this.providers.add(member);
    }
    const type = Descriptor.from(locator)?.getType();
    if (member.wrapping) this.#addWrapped(member.wrapping.inner);
    if (type === "logger") this.loggers.add(member);
    if (type === "logger" || type === "counters" || type === "tracer") this.observers.add(member);
    this.hasLookupsInOpen ||= member.lookedUpInOpen;
    this.noticeFactory(member.component);
    this.#version++;
    return member;
  }

  /** Gives a member a place, with no decorator involved. */
  seat(locator: unknown, member: Member): Member {
    this.#places.put(locator, member);
    return this.add(locator, member);
  }

  /** Gives a wrapper the place that its inner member has under this locator. */
  wrap(locator: unknown, inner: Member, wrapper: Member): void {
    this.#places.handOver(locator, inner, wrapper);
    this.add(locator, wrapper);
  }

  /** Puts a provider's object in the place that was held for it. */
  realize(member: Member, object: unknown): void {
    this.#places.replace(member, member, object);
    this.#instances.delete(member);
    member.component = object;
    member.borrowsObject = this.hasObject(object);
    if (this.has(member)) this.#instances.add(member);
    this.noticeFactory(object);
  }

  /** Gives a member's places, entry and additions to another, and deletes it. */
  succeed(old: Member, successor: Member): void {
    this.#places.replace(old, successor);
    this.noticeFactory(old.component);
    this.delete(old);
    this.add(successor.locator, successor);
    successor.vitals = old.vitals;
    if (old.entry && this.entries.get(old.entry) === old) this.entries.set(old.entry, successor);
    for (const addition of this.additions.of(old)) {
      this.additions.delete(addition);
      this.additions.add({ ...addition, member: successor });
    }
  }

  delete(member: Member): void {
    if (this.members.delete(member)) this.#instances.delete(member);
    this.providers.delete(member);
    this.loggers.delete(member);
    this.observers.delete(member);
    this.removed.delete(member);
    this.#version++;
  }

  /** So that a pass over the members that has skipped it comes to it again. */
  moveToEnd(member: Member): void {
    this.members.delete(member);
    this.members.add(member);
  }

  /** Notes what a component found, if it is being linked or opened. Later look-ups make no dependency. */
  note(member: Member, kind: Note["kind"], locator: unknown, required: boolean, found: Note["found"]): void {
    if (!member.takesNotes) return;
    if (member.state === "opening") this.hasLookupsInOpen = true;
    this.noteNeed(member, kind, locator, required, found);
  }

  /** Notes what a provider's need found. */
  noteNeed(member: Member, kind: Note["kind"], locator: unknown, required: boolean, found: Note["found"]): void {
    member.note(kind, locator, required, found);
    this.#version++;
  }

  /** Notes that a member is in the store on behalf of an owner. */
  noteAddition(locator: unknown, member: Member, owner: Member | null, step: Addition["step"]): void {
    this.additions.add({ locator, member, owner, step, serial: ++lastSerial });
  }

  /** Notes that `remove` has taken out the member's place that was made under this very locator. */
  noteVacated(locator: unknown, member: Member): void {
    const addition = this.additions.of(member).findLast((one) => one.locator === locator);
    if (addition) this.additions.delete(addition);
    this.#version++;
  }

  /** Notes that a member has lost its last place, and must close. */
  noteRemoved(member: Member): void {
    this.removed.add(member);
    this.#version++;
  }

  /** Takes an addition out of the store, and says whether that leaves its member with no place there. */
  removeAddition(addition: Addition): boolean {
    const { locator, member } = addition;
    this.#places.remove(locator, member);
    this.additions.delete(addition);
    this.noticeFactory(member.component);
    return !this.#places.has(member);
  }

  /** Takes a member out of the store, under all its locators. */
  removeFromStore(member: Member): void {
    this.#places.removeAll(member);
    for (const addition of this.additions.of(member)) this.additions.delete(addition);
    this.noticeFactory(member.component);
  }

  /** The list is kept, since searching the store for each entry would make a start quadratic. */
  get factories(): readonly IFactory[] {
    return (this.#factories ??= this.#store.getAll().filter((component) => this.isFactory(component)));
  }

  /** Nothing is read of an object that has named calls. */
  isFactory(component: unknown): component is IFactory {
    return !this.#instances.memberOf(component)?.methods && isFactory(component);
  }

  /** The first factory in the store that can create it. */
  findFactory(locator: unknown): IFactory | null {
    return this.factories.find((factory) => factory.canCreate(locator) != null) ?? null;
  }

  /** The entry with which a required look-up would have a component created, if it has one. */
  dormantEntryFor(locator: unknown): ComponentConfig | null {
    return this.reserve?.dormantFor(locator)[0] ?? null;
  }

  /** Those of all the factories in the store, the innermost first. */
  get decorations(): readonly Decoration[] {
    const outlines = () => this.factories.flatMap((factory) => [...(factory.getOutlines?.().values() ?? [])]);
    const all = () => new Set(outlines().flatMap((outline) => outline.decorations));
    return (this.#decorations ??= [...all()].sort((a, b) => a.serial - b.serial));
  }

  decorationsOf(locator: unknown): Decoration[] {
    return this.decorations.filter(({ target }) => target.equals(locator));
  }

  /** To be told of each component that enters or leaves the store. */
  noticeFactory(component: unknown): void {
    if (this.#factories !== null && this.isFactory(component)) this.#factories = this.#decorations = null;
  }

  /** The container logs through the wrapper alone. */
  #addWrapped(inner: Member): void {
    this.add(null, inner);
    if (this.#places.has(inner)) return;
    this.loggers.delete(inner);
    this.observers.delete(inner);
  }

  #placesIn(store: IReferences): MemberPlaces {
    const enroll = (locator: unknown, component: unknown) => this.enroll(locator, component);
    // A subclass may have changed what any method does.
    return store.constructor === References
      ? new Places(store as References, enroll)
      : new ForeignPlaces(store, enroll);
  }
}
