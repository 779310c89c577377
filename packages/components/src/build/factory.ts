import { ApplicationException, ErrorDescriptionFactory, InternalException, type Untyped } from "@mortise/commons";
import type { ContextLike } from "../context/context";
import type { Descriptor, Locator } from "../refer/descriptor";
import { LocatorIndex } from "../refer/locator-index";
import { describeLocator } from "../refer/locators";
import { descriptorOf } from "./need";
import {
  classProvider,
  namedProvider,
  type Needs,
  type NeedsFor,
  type Provided,
  type Provider,
  type ProviderOptions,
  type Recipe,
  type ScopedDescriptor,
  type ScopedProviderOptions,
} from "./provider";

/** Creates components by locator. */
export interface IFactory {
  /** The registered locator that matches, or null. */
  canCreate(locator: unknown): Untyped;
  create(locator: unknown): Untyped;
  /** For a provider, a container follows this in place of calling `create`. */
  recipeOf?(locator: unknown): Recipe | null;
}

/** A component could not be created. Its code is `CANNOT_CREATE`. */
export class CreateException extends InternalException {
  /** Text is taken as the message, and anything else as the locator that no factory knows. */
  constructor(context?: ContextLike, messageOrLocator?: unknown) {
    const isMessage = typeof messageOrLocator === "string";
    super(context, "CANNOT_CREATE", isMessage ? messageOrLocator : noFactoryFor(messageOrLocator));
    if (!isMessage) this.withDetails("locator", describeLocator(messageOrLocator));
  }
}

const noFactoryFor = (locator: unknown) => `no factory can create ${JSON.stringify(describeLocator(locator))}`;

/** The constructor alone would take a locator that is text for a message. */
export function unknownLocator(locator: unknown): CreateException {
  return new CreateException(null, noFactoryFor(locator)).withDetails("locator", describeLocator(locator));
}

export function creationFailure(name: string, cause: unknown): CreateException {
  const { message } = ErrorDescriptionFactory.create(cause);
  return new CreateException(null, `creating ${JSON.stringify(name)} failed: ${message}`).withCause(cause);
}

/** The class behind each function that `registerAsType` has passed to `register`. */
const types = new WeakMap<object, new (...args: never[]) => unknown>();

function refuseToMake(locator: unknown): never {
  const message = `"${describeLocator(locator)}" is a provider, which only a container or managed references can create`;
  throw new CreateException(null, message);
}

/** Creates components from registered classes and functions, and describes providers. Of several that match, the first registered wins. */
export class Factory implements IFactory {
  readonly #registrations = new LocatorIndex<{ make: (locator: unknown) => unknown; provider?: Provider }>();

  /** The function gets the locator that was asked for. */
  register<T = Untyped>(locator: Locator<T>, factory: (locator: Untyped) => NoInfer<T>): void {
    if (locator == null) throw new TypeError("The locator to register cannot be null");
    if (typeof factory !== "function")
      throw new TypeError(`The factory for "${describeLocator(locator)}" must be a function`);
    this.#registrations.add(locator, { make: factory });
  }

  /** The constructor is called with no arguments. */
  registerAsType<T = Untyped>(locator: Locator<T>, type: new (...args: never[]) => NoInfer<T>): void {
    if (typeof type !== "function") throw new TypeError(`The type for "${describeLocator(locator)}" must be a class`);
    const make = () => new type();
    types.set(make, type);
    this.register<T>(locator, make);
  }

  /**
   * Describes an object that knows nothing of Mortise, such as a third-party client. A container creates it. Like
   * `provideClass` and `provideScoped`, it returns the descriptor, for other providers to need.
   */
  provide<T, N extends Needs = Record<never, never>, Made extends T = T>(
    descriptor: Descriptor<T> | string,
    options: ProviderOptions<Made, N>,
  ): Descriptor<Provided<T, Made>> {
    const locator = descriptorOf(descriptor, "The first argument of provide");
    return this.#addProvider(locator, namedProvider(locator, "object", options));
  }

  /** Describes a class that takes its needs in its constructor. Its objects get the usual lifecycle methods. */
  provideClass<T, Parameters extends unknown[], Made extends T = T>(
    descriptor: Descriptor<T> | string,
    type: new (...args: Parameters) => Made,
    ...[needs]: [] extends Parameters ? [needs?: NoInfer<NeedsFor<Parameters>>] : [needs: NoInfer<NeedsFor<Parameters>>]
  ): Descriptor<Provided<T, Made>> {
    const locator = descriptorOf(descriptor, "The first argument of provideClass");
    return this.#addProvider(locator, classProvider(locator, type, needs ?? []));
  }

  /** Describes an object that each scope creates on first use, and closes when it ends. Ask for it with `Need.scoped`. */
  provideScoped<T, N extends Needs = Record<never, never>, Made extends T = T>(
    descriptor: Descriptor<T> | string,
    options: ScopedProviderOptions<Made, N>,
  ): ScopedDescriptor<Provided<T, Made>> {
    const locator = descriptorOf(descriptor, "The first argument of provideScoped");
    return this.#addProvider(locator, namedProvider(locator, "scoped", options));
  }

  recipeOf(locator: unknown): Recipe | null {
    const registration = this.#registrations.oldestValue(locator);
    if (registration?.provider) return registration.provider;
    const type = registration && types.get(registration.make);
    return type ? { kind: "type", type } : null;
  }

  /** Every registered locator, in order. A container suggests the nearest of these for a misspelt one. */
  getAllLocators(): Untyped[] {
    return this.#registrations.locators();
  }

  canCreate(locator: unknown): Untyped {
    return this.#registrations.oldestLocator(locator) ?? null;
  }

  /** Throws a {@link CreateException} for an unknown locator, and for a constructor that throws, with the cause. */
  create<T>(locator: Descriptor<T>): T;
  create(locator: unknown): Untyped;
  create(locator: unknown): unknown {
    const registration = this.#registrations.oldestValue(locator);
    if (!registration) throw unknownLocator(locator);
    try {
      return registration.make(locator);
    } catch (cause) {
      throw ApplicationException.isLike(cause) && cause.code === "CANNOT_CREATE"
        ? cause
        : creationFailure(describeLocator(locator), cause);
    }
  }

  #addProvider<T>(descriptor: Descriptor, provider: Provider): Descriptor<T> {
    this.#registrations.add(descriptor, { make: refuseToMake, provider });
    return descriptor as Descriptor<T>;
  }
}
