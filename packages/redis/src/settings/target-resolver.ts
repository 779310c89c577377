import { ConfigException, type ConfigParams } from "@mortise/commons";
import { type ContextLike, ContextResolver, type IReferences } from "@mortise/components";
import { ConnectionResolver, CredentialParams, CredentialResolver } from "@mortise/connect";
import { type Address, readAddress } from "./address";
import { BadSetting } from "./bad-setting";
import { type Target, targetOf, type Topology } from "./target";

/** Turns an entry's connections and credential into a target, asking the directories for those that have a key. */
export class TargetResolver {
  readonly #connections = new ConnectionResolver();
  readonly #credentials = new CredentialResolver();

  configure(config: ConfigParams): void {
    this.#connections.configure(config);
    this.#credentials.configure(config);
  }

  setReferences(references: IReferences): void {
    this.#connections.setReferences(references);
    this.#credentials.setReferences(references);
  }

  async resolve(context: ContextLike, topology: Topology): Promise<Target> {
    const addresses = await this.#addresses(context, topology);
    for (const key of addresses.flatMap(({ overridden }) => overridden))
      ContextResolver.getService(context)?.log?.(context, `Redis: ${key} is not used, since the URI wins over it`);
    return targetOf(addresses, await this.#credential(context), topology);
  }

  async #addresses(context: ContextLike, { kind }: Topology): Promise<[Address, ...Address[]]> {
    const resolver = this.#connections;
    const connections = kind === "server" ? [await resolver.resolve(context)] : await resolver.resolveAll(context);
    const [first, ...others] = connections.flatMap((one) => (one && readAddress(one, "connection")) ?? []);
    if (first) return [first, ...others];
    if (resolver.getAll().some((connection) => connection.useDiscovery()))
      throw new ConfigException(null, "NO_CONNECTION", "no discovery has a uri or host for connection.discovery_key");
    // No default host, or a misspelt key would quietly reach whatever Redis runs on this machine.
    throw new ConfigException(null, "NO_CONNECTION", "set connection.uri, or connection.host");
  }

  async #credential(context: ContextLike): Promise<CredentialParams> {
    const [own] = this.#credentials.getAll();
    const found = await this.#credentials.lookup(context);
    if (own && !found) throw new BadSetting("credential.store_key", "no credential store has it");
    // The keys that stand beside a store_key, such as ssl_ca_file, count as well.
    return new CredentialParams(found?.setDefaults(own ?? null));
  }
}
