import { describeLocator, References } from "@mortise/components";
import { StillCreating } from "../calls/set-references";
import { runSteps, type Steps } from "../calls/steps";
import type { Composition, Waking } from "../composition/composition";
import { foundBy, Member } from "../composition/member";
import type { ComponentConfig } from "../config/component-config";
import { throwIfAny } from "../problems/problem";
import { wrap } from "./decorating";
import { type BuildHost, type EntryBuilder, locatorsFor } from "./entry-builder";
import { Provisioner } from "./provisioner";

/** An entry or an instance from code that is not created, or not stored, until something asks for it. */
export interface Sleeper {
  readonly locator: unknown;
  readonly entry: ComponentConfig | null;
  /** The entries that wake with it. */
  companions?(): readonly ComponentConfig[];
  /** Gives it its member and its places. */
  seat(): Steps<Member | null>;
}

type Kind = "one" | "many";

/** What is put or created on demand comes after all that is listed. */
const UNLISTED = Number.MAX_SAFE_INTEGER;

/**
 * Brings sleepers into a composition while it is filled and linked, each in its place in the order of the file. So a
 * look-up finds what it would in the whole service, and nothing else is created.
 */
export class Waker implements Waking {
  readonly #host: BuildHost;
  readonly #composition: Composition;
  readonly #builder: EntryBuilder;
  /** The members and the sleepers, as they are listed. */
  readonly #listed: (Member | Sleeper)[] = [];
  readonly #ranks = new Map<Member | Sleeper, number>();
  readonly #asleep = new Set<Sleeper>();
  readonly #byEntry = new Map<ComponentConfig | null, Sleeper>();
  readonly #byLocator = new References();
  readonly #followed = new Set<Member>();
  #hasWokenAny = false;

  constructor(host: BuildHost, composition: Composition, builder: EntryBuilder) {
    this.#host = host;
    this.#composition = composition;
    this.#builder = builder;
  }

  noteSeated(member: Member | null): void {
    if (member) this.#listed.push(member);
  }

  noteAsleep(sleeper: Sleeper): void {
    this.#listed.push(sleeper);
    this.#asleep.add(sleeper);
    this.#byEntry.set(sleeper.entry, sleeper);
    for (const locator of locatorsFor(sleeper.locator)) this.#byLocator.put(locator as object, sleeper);
  }

  /** For the end of the filling. `isDue` says which entries must run after all, since a module was loaded after them. */
  *begin(isDue: (entry: ComponentConfig) => boolean): Steps {
    if (this.#asleep.size === 0) return;
    this.#composition.waking = this;
    this.#listed.forEach((one, rank) => this.#ranks.set(one, rank));
    const due = [...this.#asleep].filter(({ entry }) => entry !== null && isDue(entry));
    yield* this.#follow([...this.#composition.members, ...(yield* this.#wake(due))]);
  }

  /** For the end of the linking. The members then have the order of the file, which decides that of their opening. */
  end(): void {
    const composition = this.#composition;
    composition.waking = null;
    if (!this.#hasWokenAny) return;
    this.#orderPlaces();
    for (const member of [...composition.members].sort((a, b) => this.#rankOf(a) - this.#rankOf(b)))
      composition.moveToEnd(member);
  }

  *wakeFor(locator: unknown, kind: Kind): Steps<Member[]> {
    const woken = yield* this.#follow(yield* this.#wake(this.#dueFor(locator, kind)));
    this.#orderMatchesOf(locator);
    return woken;
  }

  wouldWake(locator: unknown, kind: Kind): boolean {
    return this.#dueFor(locator, kind).length > 0;
  }

  /** If a creation has to be awaited, it throws {@link StillCreating}, and the caller is linked again afterwards. */
  wakeAtOnce(locator: unknown, kind: Kind): void {
    if (!this.wouldWake(locator, kind)) return this.#orderMatchesOf(locator);
    const { supervisor, standIn } = this.#host;
    const { caller } = supervisor.attribution;
    // A check goes on with stand-ins, to find every problem.
    const refuseIfFailed = () => throwIfAny(standIn ? [] : this.#builder.problems);
    const outcome = runSteps(this.#wakeAndCreate(locator, kind));
    if (!(outcome instanceof Promise)) return refuseIfFailed();
    const created = outcome.then(() => {
      refuseIfFailed();
      const { additions } = this.#composition;
      if (caller) additions.expectAgain(additions.ownedBy(caller).filter(({ member }) => !member.isOnDemand));
    });
    throw new StillCreating(describeLocator(locator), created);
  }

  /** Has a component created that no entry lists, for no member's sake. A provider is only planned. */
  *demand(locator: unknown): Steps {
    const composition = this.#composition;
    const provisioner = new Provisioner(this.#host, composition, this.#builder);
    yield* provisioner.demand(locator, composition.findFactory(locator), null, "link");
    yield* this.#follow(provisioner.demanded);
  }

  *#wakeAndCreate(locator: unknown, kind: Kind): Steps {
    const provisioner = new Provisioner(this.#host, this.#composition, this.#builder);
    yield* provisioner.resolveAll(yield* this.wakeFor(locator, kind));
    yield* provisioner.create(false);
  }

  /** The sleepers that a look-up would find if all were awake: every match, or for a look-up of one, the winner. */
  #dueFor(locator: unknown, kind: Kind): Sleeper[] {
    const matches = this.#byLocator.getOptional<Sleeper>(locator).filter((one) => this.#asleep.has(one));
    const [newest] = matches;
    if (kind === "many" || !newest) return matches.reverse();
    const isBeaten = this.#composition
      .membersFound("many", locator)
      .some((one) => this.#rankOf(one) > this.#rankOf(newest));
    return isBeaten ? [] : [newest];
  }

  /** Gives the members, with their wrappers. */
  *#wake(sleepers: readonly Sleeper[]): Steps<Member[]> {
    const [composition, woken] = [this.#composition, [] as Member[]];
    const due = new Set(sleepers);
    for (const sleeper of due) {
      for (const other of sleeper.companions?.().flatMap((entry) => this.#byEntry.get(entry) ?? []) ?? [])
        due.add(other);
      let member = this.#asleep.delete(sleeper) ? yield* sleeper.seat() : null;
      if (member === null) continue;
      this.#hasWokenAny = true;
      this.#ranks.set(member, this.#rankOf(sleeper));
      const { locator } = composition.places.find(sleeper.locator, "one")[0] ?? sleeper;
      for (const decoration of composition.decorationsOf(locator))
        member = wrap(composition, locator, member, decoration, this.#builder.problems);
      woken.push(...member.layers);
    }
    return woken;
  }

  /**
   * Wakes the entries that these members name in `lifecycle.after`. A member that a reload keeps makes no new look-ups, so this
   * also wakes what its notes ask for. It gives the members, and then those that it has woken.
   */
  *#follow(members: readonly Member[]): Steps<Member[]> {
    const [queue, woken] = [[...members], [...members]];
    for (const member of queue) {
      if (this.#followed.has(member)) continue;
      this.#followed.add(member);
      const notes = member.isUnlinked && !member.provider ? [] : member.notes.filter(({ step }) => step !== "open");
      const asked = [
        ...(member.lifecycle?.after ?? []).map(({ descriptor }) => ({ locator: descriptor, kind: "many" })),
        ...notes,
      ];
      for (const { locator, kind } of asked) {
        const more = kind === "one" || kind === "many" ? yield* this.#wake(this.#dueFor(locator, kind)) : [];
        queue.push(...more);
        woken.push(...more);
      }
      queue.push(...notes.flatMap(foundBy).filter(({ source }) => source === "demand" || source === "put"));
    }
    // A replay of a kept member reads the store directly, so the store must be in order now.
    if (woken.length > 0 && this.#composition.existing) this.#orderPlaces();
    return woken;
  }

  #rankOf(one: Member | Sleeper): number {
    return this.#ranks.get(one instanceof Member ? one.base : one) ?? UNLISTED;
  }

  /** Most look-ups have one match, and to order the store for each would make a large slice quadratic. */
  #orderMatchesOf(locator: unknown): void {
    const ranks = this.#hasWokenAny
      ? this.#composition.membersFound("many", locator).map((one) => this.#rankOf(one))
      : [];
    if (ranks.some((rank, index) => rank > (ranks[index - 1] ?? rank))) this.#orderPlaces();
  }

  #orderPlaces(): void {
    const { places, store } = this.#composition;
    const locators: unknown[] = store.getAllLocators();
    const present = places.all().map((holder, index) => ({ holder, locator: locators[index] }));
    const ordered = present.toSorted((a, b) => this.#rankOf(a.holder) - this.#rankOf(b.holder));
    const first = ordered.findIndex((place, index) => place !== present[index]);
    if (first === -1) return;
    for (const { locator, holder } of present.slice(first).reverse()) places.remove(locator, holder);
    for (const { locator, holder } of ordered.slice(first)) places.put(locator, holder);
  }
}
