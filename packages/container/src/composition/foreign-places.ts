import { type IReferences, type Place, type Places, Reference, References } from "@mortise/components";
import { addTo } from "./graphs";
import type { Member } from "./member";

/** What a composition asks of its store, beyond values. */
export type MemberPlaces = Pick<Places<Member>, keyof Places<Member>>;

/**
 * The places in a store of the application's own class, at the bottom of a chain that was built by hand. Such a store has
 * its own rules and gives only values, so this keeps a record of each place beside it. It cannot tell apart two equal
 * values under one locator.
 */
export class ForeignPlaces implements MemberPlaces {
  readonly #store: IReferences;
  readonly #memberFor: (locator: unknown, component: unknown) => Member;
  readonly #byComponent = new Map<unknown, Place<Member>[]>();

  constructor(store: IReferences, memberFor: (locator: unknown, component: unknown) => Member) {
    this.#store = store;
    this.#memberFor = memberFor;
  }

  put(locator: unknown, holder: Member): void {
    this.#store.put(locator as object, holder.component);
    addTo(this.#byComponent, holder.component, { locator, holder });
  }

  justPut(locator: unknown, component: unknown): Member {
    const known = this.#byComponent.get(component)?.findLast((place) => place.locator === locator);
    return (known ?? this.#record(locator, component)).holder;
  }

  newest(locator: unknown): Member | undefined {
    return this.find(locator, "one")[0]?.holder;
  }

  find(locator: unknown, kind: "one" | "many"): Place<Member>[] {
    const store = this.#store;
    const found = kind === "one" ? [store.getOneOptional<unknown>(locator)] : store.getOptional<unknown>(locator);
    return found.flatMap((component) => {
      if (component == null) return [];
      const known = this.#byComponent.get(component) ?? [];
      const matching = known.findLast((place) => new Reference(place.locator, component).match(locator));
      return matching ?? known.at(-1) ?? this.#record(null, component);
    });
  }

  all(): Member[] {
    const locators: unknown[] = this.#store.getAllLocators();
    return this.#store.getAll().map((component: unknown, index) => this.justPut(locators[index], component));
  }

  has(holder: Member): boolean {
    return this.#placesOf(holder).length > 0;
  }

  /** By the locator if that finds it, since a component that is a text may be the locator of another. */
  remove(locator: unknown, holder: Member): void {
    const isNewest = locator != null && this.#store.getOneOptional<unknown>(locator) === holder.component;
    this.#store.remove((isNewest ? locator : holder.component) as object);
    this.#placesOf(holder);
  }

  removeAll(holder: Member): void {
    for (const { locator } of this.#placesOf(holder)) this.remove(locator, holder);
  }

  replace(holder: Member, successor: Member, component = successor.component): void {
    const [store, old, places] = [this.#store, holder.component, this.#placesOf(holder)];
    const isSoleHolder = places.length === this.#byComponent.get(old)?.length;
    if (store instanceof References && isSoleHolder) store.replaceComponent(old, component);
    else {
      this.removeAll(holder);
      for (const { locator } of places) store.put(locator as object, component);
    }
    this.#placesOf(holder);
    for (const { locator } of places) addTo(this.#byComponent, component, { locator, holder: successor });
  }

  handOver(locator: unknown, holder: Member, successor: Member): void {
    this.remove(locator, holder);
    this.put(locator, successor);
  }

  #record(locator: unknown, component: unknown): Place<Member> {
    const place = { locator, holder: this.#memberFor(locator, component) };
    addTo(this.#byComponent, component, place);
    return place;
  }

  /** Those that the store still has. The records of the others are dropped. */
  #placesOf(holder: Member): Place<Member>[] {
    const { component } = holder;
    const isStored = ({ locator }: Place<Member>) => this.#store.getOptional(locator ?? component).includes(component);
    const kept = this.#byComponent.get(component)?.filter((place) => place.holder !== holder || isStored(place)) ?? [];
    if (kept.length > 0) this.#byComponent.set(component, kept);
    else this.#byComponent.delete(component);
    return kept.filter((place) => place.holder === holder);
  }
}
