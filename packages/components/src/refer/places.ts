import { NONE } from "./descriptor-table";
import { LocatorIndex } from "./locator-index";
import { indexOf, type IReferences, References } from "./references";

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
  readonly #references: IReferences;
  /** That of the references, or for references of another class a copy, which is brought up to date before each use. */
  readonly #index: LocatorIndex<unknown>;
  readonly #isCopy: boolean;
  readonly #holders: (Holder | undefined)[];
  readonly #holderFor: (locator: unknown, component: unknown) => Holder;

  /** `holderFor` gives the holder of a place that the references' own `put` has made, when it is first asked for. */
  constructor(references: IReferences, holderFor: (locator: unknown, component: unknown) => Holder) {
    this.#references = references;
    this.#isCopy = !(references instanceof References);
    this.#index = references instanceof References ? indexOf(references) : new LocatorIndex();
    this.#holders = this.#index.addColumn();
    this.#holderFor = holderFor;
  }

  /** Stores the holder's component in a new place. */
  put(locator: unknown, holder: Holder): void {
    this.#catchUp();
    this.#references.put(locator as object, holder.component);
    this.#catchUp();
    const position = this.#index.lastPositionIfHolding(holder.component);
    if (position !== NONE) this.#holders[position] = holder;
  }

  /** The holder of the place that was made last, if this component is in it. */
  justPut(component: unknown): Holder | undefined {
    this.#catchUp();
    const position = this.#index.lastPositionIfHolding(component);
    return position === NONE ? undefined : this.#holderAt(position);
  }

  /** The holder of the place that a look-up of one component finds. */
  newest(locator: unknown): Holder | undefined {
    this.#catchUp();
    const position = this.#index.newestPosition(locator);
    return position === NONE ? undefined : this.#holderAt(position);
  }

  /** The places that a look-up of one component or of many finds, newest first. */
  find(locator: unknown, kind: "one" | "many"): Place<Holder>[] {
    this.#catchUp();
    const index = this.#index;
    const positions = kind === "one" ? index.newest(locator) : index.matches(locator);
    return positions.map((position) => ({ locator: index.locatorAt(position), holder: this.#holderAt(position) }));
  }

  /** The holder of each place, oldest first. */
  all(): Holder[] {
    this.#catchUp();
    return this.#index.positions().map((position) => this.#holderAt(position));
  }

  /** Whether the holder has a place. */
  has(holder: Holder): boolean {
    return this.#positionsOf(holder).length > 0;
  }

  /** Takes out the holder's newest place that was made under this very locator. */
  remove(locator: unknown, holder: Holder): void {
    const position = this.#positionsOf(holder).findLast((at) => this.#index.locatorAt(at) === locator);
    if (position !== undefined) this.#removeAt([position]);
  }

  /** Takes out every place of the holder. */
  removeAll(holder: Holder): void {
    this.#removeAt(this.#positionsOf(holder));
  }

  /** Gives the holder's places to a successor. A holder whose component is about to change may succeed itself. */
  replace(holder: Holder, successor: Holder, component = successor.component): void {
    const positions = this.#positionsOf(holder);
    if (this.#isCopy) this.#rewriteOriginal(positions, component);
    this.#index.replace(positions, component);
    for (const position of positions) this.#holders[position] = successor;
  }

  #holderAt(position: number): Holder {
    const component = this.#index.valueAt(position);
    const holder = this.#holders[position];
    if (holder !== undefined && Object.is(holder.component, component)) return holder;
    return (this.#holders[position] = this.#holderFor(this.#index.locatorAt(position), component));
  }

  #positionsOf(holder: Holder): number[] {
    this.#catchUp();
    return this.#index.positionsOf(holder.component).filter((position) => this.#holderAt(position) === holder);
  }

  #removeAt(positions: readonly number[]): void {
    if (this.#isCopy) this.#rewriteOriginal(positions, undefined);
    if (positions.length > 0) this.#index.remove(positions);
  }

  /** All that `IReferences` can name exactly is the newest place, so the later ones are taken out and put back. */
  #rewriteOriginal(positions: readonly number[], replacement: unknown): void {
    const index = this.#index;
    const affected = index.positions().filter((position) => position >= (positions[0] ?? Infinity));
    for (const position of affected.toReversed()) this.#references.remove(index.valueAt(position) as object);
    for (const position of affected) {
      const component = positions.includes(position) ? replacement : index.valueAt(position);
      if (component !== undefined) this.#references.put(index.locatorAt(position) as object, component);
    }
  }

  #catchUp(): void {
    if (this.#isCopy) copyInto(this.#index, this.#references);
  }
}

/** References lose places anywhere but gain them only at the end, so one pass over both finds those that have stayed. */
function copyInto(index: LocatorIndex<unknown>, references: IReferences): void {
  const locators: unknown[] = references.getAllLocators();
  const components: unknown[] = references.getAll();
  const gone: number[] = [];
  let next = 0;
  for (const position of index.positions()) {
    if (index.locatorAt(position) === locators[next] && Object.is(index.valueAt(position), components[next])) next++;
    else gone.push(position);
  }
  index.remove(gone);
  for (; next < components.length; next++) index.add(locators[next], components[next]);
}
