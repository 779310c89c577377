import { CompositeFactory, DefaultContextFactory, type IFactory, StandardFactory } from "@mortise/components";
import { DefaultConnectFactory } from "@mortise/connect";
import { DefaultLogicFactory } from "@mortise/logic";
import { DefaultObservabilityFactory } from "@mortise/observability";
import { DefaultConfigReaderFactory } from "./config/file-readers";
import { Shutdown } from "./shutdown";

class FaultDrillFactory extends StandardFactory {
  constructor() {
    super();
    this.registerKinds("shutdown", { "*": Shutdown });
  }
}

/** Creates every standard component but those of `@mortise/http` and `@mortise/redis`. Factories that are added win. */
export class DefaultContainerFactory extends CompositeFactory {
  constructor(...factories: IFactory[]) {
    super(
      new FaultDrillFactory(),
      new DefaultConfigReaderFactory(),
      new DefaultConnectFactory(),
      new DefaultLogicFactory(),
      new DefaultObservabilityFactory(),
      new DefaultContextFactory(),
      ...factories,
    );
  }
}
