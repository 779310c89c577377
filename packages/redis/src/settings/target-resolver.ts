import { ConfigException, ConfigParams } from "@mortise/commons";
import { type ContextLike, ContextResolver, type IReferences } from "@mortise/components";
import { ConnectionResolver, CredentialParams, CredentialResolver } from "@mortise/connect";
import { type Address, readAddress, type UnusedSetting } from "./address";
import { type Target, targetOf, type Topology } from "./target";
import { refuseUnmetWishes, unusedSettings } from "./unused";

function logUnused(context: ContextLike, { key, reason }: UnusedSetting): void {
  ContextResolver.getService(context)?.log?.(context, `Redis: ${key} is not used: ${reason}`);
}

/** Turns an entry's connections and credential into a target, asking the directories for those that have a key. */
export class TargetResolver {
  readonly #connections = new ConnectionResolver();
  readonly #credentials = new CredentialResolver();
  #config = new ConfigParams();

  configure(config: ConfigParams): void {
    this.#config = config;
    this.#connections.configure(config);
    this.#credentials.configure(config);
  }

  setReferences(references: IReferences): void {
    this.#connections.setReferences(references);
    this.#credentials.setReferences(references);
  }

  async resolve(context: ContextLike, topology: Topology): Promise<Target> {
    const addresses = await this.#addresses(context, topology);
    const target = targetOf(addresses, await this.#credential(context), topology);
    refuseUnmetWishes(this.#config, target);
    for (const setting of [...unusedSettings(this.#config, topology), ...addresses.flatMap(({ unused }) => unused)])
      logUnused(context, setting);
    return target;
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
    const listed = this.#credentials.getAll();
    const own = listed.find((credential) => !credential.useCredentialStore()) ?? listed[0];
    const found = await this.#credentials.lookup(context);
    if (own && !found) logUnused(context, { key: "credential.store_key", reason: "no credential store has it" });
    // The keys that stand beside a store_key, such as ssl_ca_file, count as well.
    return new CredentialParams(found?.setDefaults(own ?? null) ?? own);
  }
}
