import type { ConfigParams, IConfigurable } from "@mortise/commons";
import {
  type ContextLike,
  Descriptor,
  type IReferenceable,
  type IReferences,
  ReferenceException,
} from "@mortise/components";
import { ConnectionParams } from "./connection-params";
import { CredentialParams } from "./credential-params";
import type { ICredentialStore } from "./credential-store";
import type { IDiscovery } from "./discovery";

const DISCOVERY = new Descriptor<IDiscovery>("*", "discovery", "*", "*", "*");
const CREDENTIAL_STORE = new Descriptor<ICredentialStore>("*", "credential-store", "*", "*", "*");

/** Parameters from the config, some of which hold only a key to look up in a directory. */
abstract class Resolver<Params, Directory> implements IConfigurable, IReferenceable {
  #items: Params[] = [];
  #references: IReferences | null = null;

  constructor(config?: ConfigParams | null, references?: IReferences | null) {
    if (config) this.configure(config);
    if (references) this.setReferences(references);
  }

  /** Settings that name none leave those that there are. */
  configure(config: ConfigParams): void {
    const items = this.read(config);
    if (items.length > 0) this.#items = items;
  }

  setReferences(references: IReferences): void {
    this.#references = references;
    // Looked up now as well, so that the container opens the directories first.
    if (this.#items.some((item) => this.keyOf(item) !== null)) references.getOptional(this.locator());
  }

  /** As configured, with no key resolved. */
  getAll(): Params[] {
    return [...this.#items];
  }

  add(item: Params): void {
    this.#items.push(item);
  }

  protected abstract read(config: ConfigParams): Params[];
  protected abstract keyOf(item: Params): string | null;
  protected abstract locator(): Descriptor<Directory>;

  protected optionalDirectories(): Directory[] {
    return this.#references?.getOptional(this.locator()) ?? [];
  }

  /** For resolving a key, which is a mistake in the config if there is no directory to ask. */
  protected directories(context: ContextLike): Directory[] {
    const found = this.optionalDirectories();
    if (this.#references && found.length === 0) throw new ReferenceException(context, this.locator());
    return found;
  }

  /** The first item that needs no directory, or else the first answer of one. */
  protected async first(
    context: ContextLike,
    ask: (directory: Directory, key: string, item: Params) => Promise<Params | null>,
  ): Promise<Params | null> {
    const direct = this.#items.find((item) => this.keyOf(item) === null);
    if (direct) return direct;
    for (const item of this.#items) {
      for (const directory of this.directories(context)) {
        const found = await ask(directory, this.keyOf(item) ?? "", item);
        if (found) return found;
      }
    }
    return null;
  }
}

const combine = (own: ConnectionParams, found: ConnectionParams) => new ConnectionParams(own.override(found));

/**
 * Gives a component its connections, asking the discovery components for those with a `discovery_key`.
 *
 * Config: `connection.*`, or `connections.<name>.*`.
 */
export class ConnectionResolver extends Resolver<ConnectionParams, IDiscovery> {
  resolve(context: ContextLike): Promise<ConnectionParams | null> {
    return this.first(context, async (discovery, key, own) => {
      const found = await discovery.resolveOne(context, key);
      return found && combine(own, found);
    });
  }

  async resolveAll(context: ContextLike): Promise<ConnectionParams[]> {
    const resolved = this.getAll().filter((connection) => !connection.useDiscovery());
    for (const own of this.getAll()) {
      const key = own.getDiscoveryKey();
      if (key === null) continue;
      for (const discovery of this.directories(context)) {
        resolved.push(...(await discovery.resolveAll(context, key)).map((found) => combine(own, found)));
      }
    }
    return resolved;
  }

  /** Announces a connection that has a `discovery_key` to the discovery components, if any, and adds it here. */
  async register(context: ContextLike, connection: ConnectionParams): Promise<void> {
    const key = connection.getDiscoveryKey();
    if (key === null) return;
    for (const discovery of this.optionalDirectories()) await discovery.register(context, key, connection);
    this.add(connection);
  }

  protected read(config: ConfigParams): ConnectionParams[] {
    return ConnectionParams.manyFromConfig(config);
  }

  protected keyOf(connection: ConnectionParams): string | null {
    return connection.getDiscoveryKey();
  }

  protected locator(): Descriptor<IDiscovery> {
    return DISCOVERY;
  }
}

/**
 * Gives a component its credential, asking the credential stores for one with a `store_key`.
 *
 * Config: `credential.*`, or `credentials.<name>.*`.
 */
export class CredentialResolver extends Resolver<CredentialParams, ICredentialStore> {
  lookup(context: ContextLike): Promise<CredentialParams | null> {
    return this.first(context, (store, key) => store.lookup(context, key));
  }

  protected read(config: ConfigParams): CredentialParams[] {
    return CredentialParams.manyFromConfig(config);
  }

  protected keyOf(credential: CredentialParams): string | null {
    return credential.getStoreKey();
  }

  protected locator(): Descriptor<ICredentialStore> {
    return CREDENTIAL_STORE;
  }
}
