import type { Untyped } from "@mortise/commons";
import type { Descriptor } from "../refer/descriptor";
import { type Factory, type IFactory, unknownLocator } from "./factory";
import type { FactoryOutline, Registration } from "./outline";
import type { Recipe } from "./provider";

/** Several factories as one. Of several that can create a component, the one added last wins. */
export class CompositeFactory implements IFactory {
  /** Newest first. */
  #factories: IFactory[] = [];

  constructor(...factories: IFactory[]) {
    for (const factory of factories) this.add(factory);
  }

  add(factory: IFactory): void {
    if (typeof factory?.canCreate !== "function") throw new TypeError("A factory must have canCreate and create");
    this.#factories.unshift(factory);
  }

  remove(factory: IFactory): void {
    this.#factories = this.#factories.filter((added) => added !== factory);
  }

  /** The locators of those factories that can list theirs. */
  getAllLocators(): Untyped[] {
    return this.#factories.flatMap((factory): unknown[] => (factory as Partial<Factory>).getAllLocators?.() ?? []);
  }

  canCreate(locator: unknown): Untyped {
    for (const factory of this.#factories) {
      const registered: unknown = factory.canCreate(locator);
      if (registered != null) return registered;
    }
    return null;
  }

  recipeOf(locator: unknown): Recipe | null {
    return this.#factoryFor(locator)?.recipeOf?.(locator) ?? null;
  }

  registrationOf(locator: unknown): Registration | null {
    return this.#factoryFor(locator)?.registrationOf?.(locator) ?? null;
  }

  getOutlines(): ReadonlyMap<IFactory, FactoryOutline> {
    return new Map(this.#factories.toReversed().flatMap((factory) => [...(factory.getOutlines?.() ?? [])]));
  }

  create<T>(locator: Descriptor<T>): T;
  create(locator: unknown): Untyped;
  create(locator: unknown): unknown {
    const factory = this.#factoryFor(locator);
    if (!factory) throw unknownLocator(locator);
    return factory.create(locator);
  }

  #factoryFor(locator: unknown): IFactory | undefined {
    return this.#factories.find((factory) => factory.canCreate(locator) != null);
  }
}
