import { InternalException, type Untyped } from "@mortise/commons";
import type { ContextLike } from "../context/context";
import type { Locator } from "./descriptor";
import { LocatorIndex } from "./locator-index";
import { describeLocator, locatorMatches } from "./locators";

/** Components by locator. The newest match comes first, so a later registration overrides an earlier one. */
export interface IReferences {
  /** In a running container the result is a promise, for the linking and opening that follow. */
  put<T = Untyped>(locator: Locator<T>, component: NoInfer<T>): Untyped;
  /** Removes the newest match. */
  remove<T = Untyped>(locator: Locator<T>): T | null;
  removeAll<T = Untyped>(locator: Locator<T>): T[];
  /** In insertion order. */
  getAllLocators(): Untyped[];
  /** In insertion order. */
  getAll(): Untyped[];
  getOptional<T = Untyped>(locator: Locator<T>): T[];
  getRequired<T = Untyped>(locator: Locator<T>): T[];
  getOneOptional<T = Untyped>(locator: Locator<T>): T | null;
  getOneRequired<T = Untyped>(locator: Locator<T>): T;
  /** With `required`, finding nothing throws a `ReferenceException`. */
  find<T = Untyped>(locator: Locator<T>, required: boolean): T[];
}

/** A required component is missing. Its code is `REF_ERROR`. */
export class ReferenceException extends InternalException {
  /** What was looked for. */
  declare readonly locator: unknown;

  constructor(context: ContextLike, locator: unknown) {
    super(context, "REF_ERROR", `no component matches ${JSON.stringify(describeLocator(locator))}`);
    this.withDetails("locator", describeLocator(locator));
    Object.defineProperty(this, "locator", { value: locator });
  }
}

function requireComponent(locator: unknown, component: unknown): void {
  if (component == null) throw new TypeError(`The component for "${describeLocator(locator)}" cannot be null`);
}

function requireLocator(locator: unknown): void {
  if (locator == null) throw new TypeError("The locator to look up cannot be null");
}

/** A component with the locator that it is stored under. */
export class Reference {
  readonly #locator: unknown;
  readonly #component: unknown;

  constructor(locator: unknown, component: unknown) {
    requireComponent(locator, component);
    this.#locator = locator;
    this.#component = component;
  }

  /** A component is also its own locator. */
  match(locator: unknown): boolean {
    return this.#component === locator || locatorMatches(this.#locator, locator);
  }

  getComponent(): Untyped {
    return this.#component;
  }

  getLocator(): Untyped {
    return this.#locator;
  }
}

/** The index behind some references, for this package alone. */
export let indexOf: (references: References) => LocatorIndex<unknown>;

/** The plain, indexed {@link IReferences}. It does nothing to the components that it holds. */
export class References implements IReferences {
  readonly #index = new LocatorIndex<unknown>();

  static {
    indexOf = (references) => references.#index;
  }

  /** `tuples` is `locator, component, locator, component…`. */
  constructor(tuples: readonly unknown[] | null = null) {
    for (let index = 0; tuples && index + 1 < tuples.length; index += 2) this.put(tuples[index], tuples[index + 1]);
  }

  static fromTuples(...tuples: unknown[]): References {
    return new References(tuples);
  }

  put<T = Untyped>(locator: Locator<T>, component: NoInfer<T>): void {
    requireComponent(locator, component);
    this.#index.add(locator, component);
  }

  remove<T = Untyped>(locator: Locator<T>): T | null {
    return (this.#index.remove(this.#index.newest(locator))[0] ?? null) as T | null;
  }

  removeAll<T = Untyped>(locator: Locator<T>): T[] {
    return this.#index.remove(this.#index.matches(locator)) as T[];
  }

  /** Whether this very component is stored. Unlike a look-up, it reads nothing of it. */
  holdsComponent(component: unknown): boolean {
    return this.#index.holds(component);
  }

  /** Puts a component in the place of another, under the same locators. */
  replaceComponent(old: unknown, component: unknown): void {
    requireComponent(old, component);
    this.#index.replace(this.#index.positionsOf(old), component);
  }

  getAllLocators(): Untyped[] {
    return this.#index.locators();
  }

  getAll(): Untyped[] {
    return this.#index.values();
  }

  getOptional<T = Untyped>(locator: Locator<T>): T[] {
    return locator == null ? [] : this.find<T>(locator, false);
  }

  getRequired<T = Untyped>(locator: Locator<T>): T[] {
    return this.find<T>(locator, true);
  }

  getOneOptional<T = Untyped>(locator: Locator<T>): T | null {
    return (this.#index.newestValue(locator) ?? null) as T | null;
  }

  getOneRequired<T = Untyped>(locator: Locator<T>): T {
    const component = this.#index.newestValue(locator);
    if (component !== undefined) return component as T;
    requireLocator(locator);
    throw new ReferenceException(null, locator);
  }

  find<T = Untyped>(locator: Locator<T>, required: boolean): T[] {
    requireLocator(locator);
    const components = this.#index.valuesAt(this.#index.matches(locator)) as T[];
    if (required && components.length === 0) throw new ReferenceException(null, locator);
    return components;
  }
}
