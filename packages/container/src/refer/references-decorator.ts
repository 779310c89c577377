import type { Untyped } from "@mortise/commons";
import type { IReferences, Locator } from "@mortise/components";

/** Passes every call to the next references in a chain. A subclass adds one behaviour. */
export class ReferencesDecorator implements IReferences {
  nextReferences: IReferences;
  /** The top of the chain, which is what components are given. */
  topReferences: IReferences;

  constructor(nextReferences: IReferences | null, topReferences?: IReferences | null) {
    const next = nextReferences ?? topReferences;
    if (!next) throw new TypeError("A decorator needs the references that it decorates");
    this.nextReferences = next;
    this.topReferences = topReferences ?? this;
  }

  put<T = Untyped>(locator: Locator<T>, component: NoInfer<T>): Untyped {
    return this.nextReferences.put<T>(locator, component);
  }

  remove<T = Untyped>(locator: Locator<T>): T | null {
    return this.nextReferences.remove<T>(locator);
  }

  removeAll<T = Untyped>(locator: Locator<T>): T[] {
    return this.nextReferences.removeAll<T>(locator);
  }

  getAllLocators(): Untyped[] {
    return this.nextReferences.getAllLocators();
  }

  getAll(): Untyped[] {
    return this.nextReferences.getAll();
  }

  getOptional<T = Untyped>(locator: Locator<T>): T[] {
    return locator == null ? [] : this.find<T>(locator, false);
  }

  getRequired<T = Untyped>(locator: Locator<T>): T[] {
    return this.find<T>(locator, true);
  }

  getOneOptional<T = Untyped>(locator: Locator<T>): T | null {
    return this.nextReferences.getOneOptional<T>(locator);
  }

  getOneRequired<T = Untyped>(locator: Locator<T>): T {
    return this.nextReferences.getOneRequired<T>(locator);
  }

  find<T = Untyped>(locator: Locator<T>, required: boolean): T[] {
    return this.nextReferences.find<T>(locator, required);
  }
}
