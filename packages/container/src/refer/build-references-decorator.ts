import type { Untyped } from "@mortise/commons";
import {
  CreateException,
  describeLocator,
  Descriptor,
  type IFactory,
  type Locator,
  ReferenceException,
} from "@mortise/components";
import { Member } from "../lifecycle/member";
import { ReferencesDecorator } from "./references-decorator";

function isFactory(component: unknown): component is IFactory {
  const candidate = component as Partial<IFactory>;
  return typeof candidate.canCreate === "function" && typeof candidate.create === "function";
}

/** Creates a missing required component, with a factory that is itself in the references. */
export class BuildReferencesDecorator extends ReferencesDecorator {
  /** Kept up to date, since searching the references for each entry would make a start quadratic. */
  #factories: IFactory[] = [];

  /** @internal Searches the references afresh. */
  findFactories(): IFactory[] {
    return (this.#factories = this.nextReferences.getAll().filter(isFactory));
  }

  /** The first factory in the references that can create it, or null. */
  findFactory(locator: unknown): IFactory | null {
    const canCreate = (factory: IFactory) => factory.canCreate(locator) != null;
    return this.#factories.find(canCreate) ?? this.findFactories().find(canCreate) ?? null;
  }

  /** Null if there is no factory. What the factory throws is passed on. */
  create(locator: unknown, factory: IFactory | null): Untyped {
    if (factory === null) return null;
    const component: unknown = factory.create(locator);
    if (component != null) return component;
    throw new CreateException(null, `the factory gave nothing for "${describeLocator(locator)}"`).withStackTrace("");
  }

  /** A descriptor with its wildcards filled in from the factory's registration. */
  clarifyLocator(locator: unknown, factory: IFactory | null): Untyped {
    const asked = Descriptor.from(locator);
    const known = asked === null || asked.isComplete() ? null : Descriptor.from(factory?.canCreate(locator));
    if (asked === null || known === null) return locator;
    return new Descriptor(
      asked.getGroup() ?? known.getGroup(),
      asked.getType() ?? known.getType(),
      asked.getKind() ?? known.getKind(),
      asked.getName() ?? known.getName(),
      asked.getVersion() ?? known.getVersion(),
    );
  }

  override put<T = Untyped>(locator: Locator<T>, component: NoInfer<T>): Untyped {
    const result: unknown = super.put<T>(locator, component);
    if (isFactory(component)) this.findFactories();
    return result;
  }

  override remove<T = Untyped>(locator: Locator<T>): T | null {
    this.#factories = [];
    return super.remove<T>(locator);
  }

  override removeAll<T = Untyped>(locator: Locator<T>): T[] {
    this.#factories = [];
    return super.removeAll<T>(locator);
  }

  override getOneRequired<T = Untyped>(locator: Locator<T>): T {
    return super.getOneOptional<T>(locator) ?? (this.#createOnDemand(locator) as T);
  }

  override find<T = Untyped>(locator: Locator<T>, required: boolean): T[] {
    const found = super.find<T>(locator, false);
    return required && found.length === 0 ? [this.#createOnDemand(locator) as T] : found;
  }

  #createOnDemand(locator: unknown): unknown {
    const factory = locator == null ? null : this.findFactory(locator);
    if (factory === null) throw new ReferenceException(null, locator);
    const clarified: unknown = this.clarifyLocator(locator, factory);
    let member = this.roster.heritage?.createdOnDemand(clarified, factory);
    if (!member) {
      member = new Member(this.create(locator, factory), clarified, this.roster.sourceOfPut("demand"));
      member.factory = factory;
    }
    this.roster.enroll(clarified, member.component, member);
    this.topReferences.put(clarified as object, member.component);
    return member.component;
  }
}
