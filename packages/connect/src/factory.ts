import { StandardFactory } from "@mortise/components";
import { MemoryCredentialStore } from "./credential-store";
import { MemoryDiscovery } from "./discovery";

/** Creates the memory discovery and the memory credential store. */
export class DefaultConnectFactory extends StandardFactory {
  constructor() {
    super();
    this.registerKinds("discovery", { memory: MemoryDiscovery });
    this.registerKinds("credential-store", { memory: MemoryCredentialStore });
  }
}
