import { StandardFactory } from "@mortise/components";
import { MemoryCredentialStore, MemoryDiscovery } from "@mortise/connect";
import { JsonConfigReader, YamlConfigReader } from "./file-readers";
import { MemoryConfigReader } from "./memory-config-reader";

/** Creates the JSON, YAML and memory config readers. */
export class DefaultConfigReaderFactory extends StandardFactory {
  constructor() {
    super();
    this.registerKinds("config-reader", { json: JsonConfigReader, yaml: YamlConfigReader, memory: MemoryConfigReader });
  }
}

/** Creates the config readers, the memory discovery and the memory credential store. */
export class DefaultConfigFactory extends DefaultConfigReaderFactory {
  constructor() {
    super();
    this.registerKinds("discovery", { memory: MemoryDiscovery });
    this.registerKinds("credential-store", { memory: MemoryCredentialStore });
  }
}
