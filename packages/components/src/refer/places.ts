import { NONE } from "./descriptor-table";
import type { LocatorIndex } from "./locator-index";
import { indexOf, type References } from "./references";

/** One place in some references: the locator that it was made under, and who holds it. */
export interface Place<Holder> {
  readonly locator: unknown;
  readonly holder: Holder;
}

/**
 * Tells who holds each place in some references. A container keeps its own record of each component there, and so tells
 * apart two components that are the same object or number. An application has no need of it.
 */
export class Places<Holder extends { readonly component: unknown }> {
  readonly #references: References;
  readonly #index: LocatorIndex<unknown>;
  readonly #holders: (Holder | undefined)[];
  readonly #holderFor: (locator: unknown, component: unknown) => Holder;

  /** `holderFor` gives the holder of a place that the references' own `put` has made, when it is first asked for. */
  constructor(references: References, holderFor: (locator: unknown, component: unknown) => Holder) {
    this.#references = references;
    this.#index = indexOf(references);
    this.#holders = this.#index.addColumn();
    this.#holderFor = holderFor;
  }

  /** Stores the holder's component in a new place. */
  put(locator: unknown, holder: Holder): void {
    this.#references.put(locator as object, holder.component);
    const position = this.#index.lastPositionIfHolding(holder.component);
    if (position !== NONE) this.#holders[position] = holder;
  }

  /** The holder of a component that has just been put: that of the last place if it is there, or else a new one. */
  justPut(locator: unknown, component: unknown): Holder {
    const position = this.#index.lastPositionIfHolding(component);
    return position === NONE ? this.#holderFor(locator, component) : this.#holderAt(position);
  }

  /** The holder of the place that a look-up of one component finds. */
  newest(locator: unknown): Holder | undefined {
    const position = this.#index.newestPosition(locator);
    return position === NONE ? undefined : this.#holderAt(position);
  }

  /** The places that a look-up of one component or of many finds, newest first. */
  find(locator: unknown, kind: "one" | "many"): Place<Holder>[] {
    const index = this.#index;
    const positions = kind === "one" ? index.newest(locator) : index.matches(locator);
    return positions.map((position) => ({ locator: index.locatorAt(position), holder: this.#holderAt(position) }));
  }

  /** The holder of each place, oldest first. */
  all(): Holder[] {
    return this.#index.positions().map((position) => this.#holderAt(position));
  }

  /** Whether the holder has a place. */
  has(holder: Holder): boolean {
    return this.#positionsOf(holder).length > 0;
  }

  /** Takes out the holder's newest place that was made under this very locator. */
  remove(locator: unknown, holder: Holder): void {
    const position = this.#positionsOf(holder).findLast((at) => this.#index.locatorAt(at) === locator);
    if (position !== undefined) this.#index.remove([position]);
  }

  /** Takes out every place of the holder. */
  removeAll(holder: Holder): void {
    this.#index.remove(this.#positionsOf(holder));
  }

  /** Gives the holder's places to a successor. A holder whose component is about to change may succeed itself. */
  replace(holder: Holder, successor: Holder, component = successor.component): void {
    const positions = this.#positionsOf(holder);
    this.#index.replace(positions, component);
    for (const position of positions) this.#holders[position] = successor;
  }

  /** Gives a successor the holder's places that were made under this very locator. */
  handOver(locator: unknown, holder: Holder, successor: Holder): void {
    const positions = this.#positionsOf(holder).filter((at) => this.#index.locatorAt(at) === locator);
    this.#index.replace(positions, successor.component);
    for (const position of positions) this.#holders[position] = successor;
  }

  #holderAt(position: number): Holder {
    const component = this.#index.valueAt(position);
    const holder = this.#holders[position];
    if (holder !== undefined && Object.is(holder.component, component)) return holder;
    return (this.#holders[position] = this.#holderFor(this.#index.locatorAt(position), component));
  }

  #positionsOf(holder: Holder): number[] {
    return this.#index.positionsOf(holder.component).filter((position) => this.#holderAt(position) === holder);
  }
}
