import {
  CompositeFactory,
  DefaultContextFactory,
  type Factory,
  type IFactory,
  StandardFactory,
} from "@mortise/components";
import { DefaultLogicFactory } from "@mortise/logic";
import { DefaultObservabilityFactory } from "@mortise/observability";
import { DefaultConfigFactory } from "./config/config-factories";
import { Shutdown } from "./shutdown";

/** Creates {@link Shutdown}, for fault drills. */
export class DefaultTestFactory extends StandardFactory {
  constructor() {
    super();
    this.registerKinds("shutdown", { "*": Shutdown });
  }
}

/** A factory that is made when it is first asked, since a start seldom asks them all, and each registers dozens of descriptors. */
function deferred(make: () => Factory): IFactory & Pick<Factory, "getAllLocators"> {
  let made: Factory | undefined;
  const factory = () => (made ??= make());
  return {
    canCreate: (locator): unknown => factory().canCreate(locator),
    create: (locator): unknown => factory().create(locator),
    recipeOf: (locator) => factory().recipeOf(locator),
    registrationOf: (locator) => factory().registrationOf(locator),
    getAllLocators: (): unknown[] => factory().getAllLocators(),
  };
}

/** Creates every standard component but those of the optional packages. Factories that are added win. */
export class DefaultContainerFactory extends CompositeFactory {
  constructor(...factories: IFactory[]) {
    super(
      deferred(() => new DefaultTestFactory()),
      deferred(() => new DefaultConfigFactory()),
      deferred(() => new DefaultLogicFactory()),
      deferred(() => new DefaultObservabilityFactory()),
      deferred(() => new DefaultContextFactory()),
      ...factories,
    );
  }
}
