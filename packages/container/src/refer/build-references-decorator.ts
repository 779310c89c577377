import type { Untyped } from "@mortise/commons";
import { type IFactory, type Locator, ReferenceException } from "@mortise/components";
import type { Composition } from "../composition/composition";
import { clarifyLocator, create, providerOf } from "../composition/factories";
import { Member } from "../composition/member";
import { CurrentStore } from "./current-store";
import { ReferencesDecorator } from "./references-decorator";
import { serviceBehind } from "./services";

/** Creates a missing required component, with a factory that is itself in the references. */
export class BuildReferencesDecorator extends ReferencesDecorator {
  readonly #service = serviceBehind(this);

  /** The first factory in the references that can create it, or null. */
  findFactory(locator: unknown): IFactory | null {
    const known = this.#composition.findFactory(locator);
    if (known !== null || this.nextReferences instanceof CurrentStore) return known;
    // Any other store may have been given a factory directly.
    const factories = this.nextReferences.getAll().filter((component) => this.#composition.isFactory(component));
    const found = factories.find((factory) => factory.canCreate(locator) != null) ?? null;
    if (found) this.#composition.noticeFactory(found);
    return found;
  }

  /** Null if there is no factory. What the factory throws is passed on. */
  create(locator: unknown, factory: IFactory | null): Untyped {
    return create(locator, factory);
  }

  /** A descriptor with its wildcards filled in from the factory's registration. */
  clarifyLocator(locator: unknown, factory: IFactory | null): Untyped {
    return clarifyLocator(locator, factory);
  }

  override put<T = Untyped>(locator: Locator<T>, component: NoInfer<T>): Untyped {
    const result: unknown = super.put<T>(locator, component);
    this.#composition.noticeFactory(component);
    return result;
  }

  override remove<T = Untyped>(locator: Locator<T>): T | null {
    const removed = super.remove<T>(locator);
    if (removed !== null) this.#composition.noticeFactory(removed);
    return removed;
  }

  override removeAll<T = Untyped>(locator: Locator<T>): T[] {
    const removed = super.removeAll<T>(locator);
    for (const component of removed) this.#composition.noticeFactory(component);
    return removed;
  }

  override getOneRequired<T = Untyped>(locator: Locator<T>): T {
    return super.getOneOptional<T>(locator) ?? (this.#createOnDemand(locator) as T);
  }

  override find<T = Untyped>(locator: Locator<T>, required: boolean): T[] {
    const found = super.find<T>(locator, false);
    return required && found.length === 0 ? [this.#createOnDemand(locator) as T] : found;
  }

  get #composition(): Composition {
    return this.#service.attribution.composition;
  }

  #createOnDemand(locator: unknown): unknown {
    const composition = this.#composition;
    const mayCreate = locator != null && !composition.reserve?.whyLeftOut(locator);
    const factory = mayCreate ? this.findFactory(locator) : null;
    if (mayCreate && composition.dormantEntryFor(locator))
      return this.#service.edits.inPlace.provideOnDemand(locator, factory, this);
    if (factory === null) throw new ReferenceException(null, locator);
    const clarified: unknown = this.clarifyLocator(locator, factory);
    const isPlain = composition.decorationsOf(clarified).length === 0;
    let member = isPlain ? composition.existing?.createdOnDemand(clarified, factory, null) : undefined;
    if (!member && (!isPlain || providerOf(factory, locator)))
      return this.#service.edits.inPlace.provideOnDemand(locator, factory, this);
    if (!member) {
      const created: unknown = this.create(locator, factory);
      const made = Object.assign(new Member(created, clarified, "demand"), { factory, demandedAs: locator });
      member = composition.memberOf(created) ?? made;
    }
    const { component } = composition.add(clarified, member);
    const place = (member.isOnDemand ? member.locator : clarified) as object;
    composition.putThrough(place, member, () => void this.topReferences.put(place, component));
    return component;
  }
}
