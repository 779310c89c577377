import { CreateException, describeLocator, Descriptor, type IFactory, type Provider } from "@mortise/components";

/** How components are made. A `BuildReferencesDecorator` is one, whose subclass may do it differently. */
export interface Builder {
  findFactory(locator: unknown): IFactory | null;
  create(locator: unknown, factory: IFactory | null): unknown;
  clarifyLocator(locator: unknown, factory: IFactory | null): unknown;
}

export function isFactory(component: unknown): component is IFactory {
  const candidate = component as Partial<IFactory>;
  return typeof candidate.canCreate === "function" && typeof candidate.create === "function";
}

export function providerOf(factory: IFactory | null, locator: unknown): Provider | null {
  const recipe = factory?.recipeOf?.(locator) ?? null;
  return recipe?.kind === "type" ? null : recipe;
}

export function create(locator: unknown, factory: IFactory | null): unknown {
  if (factory === null) return null;
  const component: unknown = factory.create(locator);
  if (component != null) return component;
  throw new CreateException(null, `the factory gave nothing for "${describeLocator(locator)}"`).withStackTrace("");
}

export function clarifyLocator(locator: unknown, factory: IFactory | null): unknown {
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
