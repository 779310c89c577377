import { CompositeFactory, DefaultContextFactory, type IFactory, StandardFactory } from "@mortise/components";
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

/** Creates every standard component but those of `@mortise/http` and `@mortise/redis`. Factories that are added win. */
export class DefaultContainerFactory extends CompositeFactory {
  constructor(...factories: IFactory[]) {
    super(
      new DefaultTestFactory(),
      new DefaultConfigFactory(),
      new DefaultLogicFactory(),
      new DefaultObservabilityFactory(),
      new DefaultContextFactory(),
      ...factories,
    );
  }
}
