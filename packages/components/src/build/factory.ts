import { ApplicationException, ErrorDescriptionFactory, InternalException, type Untyped } from "@mortise/commons";
import type { ContextLike } from "../context/context";
import type { Descriptor, Locator } from "../refer/descriptor";
import { LocatorIndex } from "../refer/locator-index";
import { describeLocator } from "../refer/locators";
import { type Decoration, decorationOf, type DecoratorOptions } from "./decoration";
import { descriptorOf } from "./need";
import { type FactoryOutline, type Maker, moduleOf, type ModuleOutline, type Registration } from "./outline";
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
import { Site } from "./site";

/** Creates components by locator. */
export interface IFactory {
  /** The registered locator that matches, or null. */
  canCreate(locator: unknown): Untyped;
  create(locator: unknown): Untyped;
  /** For a provider, a container follows this in place of calling `create`. */
  recipeOf?(locator: unknown): Recipe | null;
  /** For a container: the registration that `create` would follow. */
  registrationOf?(locator: unknown): Registration | null;
  /** For a container: its own outline, or those of the factories that it is made of, oldest first. */
  getOutlines?(): ReadonlyMap<IFactory, FactoryOutline>;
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

/** For each function that `registerAsType` has passed to `register`: the class behind it, and where it was given. */
const types = new WeakMap<object, { type: new (...args: never[]) => unknown; site: Site | null }>();

type Method = "register" | "registerAsType" | "provide" | "provideClass" | "provideScoped" | "decorate";

// eslint-disable-next-line @typescript-eslint/unbound-method -- it is not called
const siteOfCall = (method: Method) => new Site(Factory.prototype[method]);

export function refuseToMake(locator: unknown): never {
  const message = `"${describeLocator(locator)}" is a provider, which only a container or managed references can create`;
  throw new CreateException(null, message);
}

/** Creates components from registered classes and functions, and describes providers. Of several that match, the first registered wins. */
export class Factory implements IFactory {
  readonly #registrations = new LocatorIndex<Maker>();
  readonly #decorations: Decoration[] = [];
  readonly #neededModules = new Set<object>();

  /** The function gets the locator that was asked for. */
  register<T = Untyped>(locator: Locator<T>, factory: (locator: Untyped) => NoInfer<T>): void {
    if (locator == null) throw new TypeError("The locator to register cannot be null");
    if (typeof factory !== "function")
      throw new TypeError(`The factory for "${describeLocator(locator)}" must be a function`);
    const site = types.get(factory)?.site ?? (this.notesSites ? siteOfCall("register") : null);
    this.#add(this.locatorFor(locator), factory, null, site);
  }

  /** The constructor is called with no arguments. */
  registerAsType<T = Untyped>(locator: Locator<T>, type: new (...args: never[]) => NoInfer<T>): void {
    if (typeof type !== "function") throw new TypeError(`The type for "${describeLocator(locator)}" must be a class`);
    const make = () => new type();
    types.set(make, { type, site: siteOfCall("registerAsType") });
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
    const locator = this.descriptorFor(descriptor, "The first argument of provide");
    return this.#addProvider(locator, namedProvider(locator, "object", options), siteOfCall("provide"));
  }

  /** Describes a class that takes its needs in its constructor. Its objects get the usual lifecycle methods. */
  provideClass<T, Parameters extends unknown[], Made extends T = T>(
    descriptor: Descriptor<T> | string,
    type: new (...args: Parameters) => Made,
    ...[needs]: [] extends Parameters ? [needs?: NoInfer<NeedsFor<Parameters>>] : [needs: NoInfer<NeedsFor<Parameters>>]
  ): Descriptor<Provided<T, Made>> {
    const locator = this.descriptorFor(descriptor, "The first argument of provideClass");
    return this.#addProvider(locator, classProvider(locator, type, needs ?? []), siteOfCall("provideClass"));
  }

  /** Describes an object that each scope creates on first use, and closes when it ends. Ask for it with `Need.scoped`. */
  provideScoped<T, N extends Needs = Record<never, never>, Made extends T = T>(
    descriptor: Descriptor<T> | string,
    options: ScopedProviderOptions<Made, N>,
  ): ScopedDescriptor<Provided<T, Made>> {
    const locator = this.descriptorFor(descriptor, "The first argument of provideScoped");
    return this.#addProvider(locator, namedProvider(locator, "scoped", options), siteOfCall("provideScoped"));
  }

  /**
   * Wraps each component that matches, so that every need and look-up gets the wrapper. The component keeps its own
   * lifecycle. Of several decorators, the first registered is innermost.
   *
   * @example
   * orders.decorate(STORE, { needs: { cache: CACHE }, create: (store, { cache }) => new CachedStore(store, cache) });
   */
  decorate<T = Untyped, N extends Needs = Record<never, never>, Wrapper extends T = T>(
    descriptor: Descriptor<T> | string,
    options: DecoratorOptions<NoInfer<T>, N, Wrapper>,
  ): void {
    const target = this.descriptorFor(descriptor, "The first argument of decorate");
    const decoration = decorationOf(target, options, siteOfCall("decorate"));
    this.#decorations.push(decoration);
    this.#noteModulesOf(decoration.needs);
  }

  registrationOf(locator: unknown): Registration | null {
    return this.#registrations.oldestValue(locator) ?? null;
  }

  getOutlines(): ReadonlyMap<IFactory, FactoryOutline> {
    const [registrations, decorations] = [this.#registrations.values(), this.#decorations];
    return new Map([
      [this, { module: this.moduleOutline, registrations, decorations, neededModules: this.#neededModules }],
    ]);
  }

  recipeOf(locator: unknown): Recipe | null {
    const registration = this.#registrations.oldestValue(locator);
    if (registration?.provider) return registration.provider;
    const type = registration && types.get(registration.make)?.type;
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

  /** @internal */
  protected get moduleOutline(): ModuleOutline | null {
    return null;
  }

  /** @internal Each costs microseconds, which the hundreds of standard components would add to every start. */
  protected get notesSites(): boolean {
    return true;
  }

  /** @internal What a provider or a decorator is registered under. */
  protected descriptorFor(given: unknown, what: string): Descriptor {
    return descriptorOf(given, what);
  }

  /** @internal What a function or a class is registered under. */
  protected locatorFor(given: Locator): unknown {
    return given;
  }

  /** @internal Every registration ends here. */
  protected keep(maker: Maker): void {
    this.#registrations.add(maker.locator, maker);
    if (maker.provider) this.#noteModulesOf(maker.provider.needs);
  }

  #addProvider<T>(descriptor: Descriptor, provider: Provider, site: Site): Descriptor<T> {
    this.#add(descriptor, refuseToMake, provider, site);
    return descriptor as Descriptor<T>;
  }

  #add(locator: unknown, make: (locator: unknown) => unknown, provider: Provider | null, site: Site | null): void {
    this.keep({ locator, make, provider, site, module: this.moduleOutline });
  }

  #noteModulesOf(needs: Provider["needs"]): void {
    for (const { need } of needs) {
      this.#noteModuleOf(need.descriptor);
      if (need.kind === "references") need.selection.forEach((descriptor) => this.#noteModuleOf(descriptor));
    }
  }

  #noteModuleOf(descriptor: Descriptor | null): void {
    const module = moduleOf(descriptor);
    if (module && module !== this) this.#neededModules.add(module);
  }
}
