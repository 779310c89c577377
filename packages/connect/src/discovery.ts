import { type ConfigParams, type ConfigSchema, type IReconfigurable, SettingRules } from "@mortise/commons";
import type { ContextLike } from "@mortise/components";
import { ConnectionParams } from "./connection-params";
import { namedSections } from "./sections";

/** A directory of connections by key. */
export interface IDiscovery {
  register(context: ContextLike, key: string, connection: ConnectionParams): Promise<ConnectionParams>;
  resolveOne(context: ContextLike, key: string): Promise<ConnectionParams | null>;
  resolveAll(context: ContextLike, key: string): Promise<ConnectionParams[]>;
}

/**
 * A directory of connections in the config.
 *
 * Config: for each key, `host=a;port=1`, a section, or a list of either.
 */
export class MemoryDiscovery implements IDiscovery, IReconfigurable {
  static configSchema: ConfigSchema = SettingRules.complete(
    SettingRules.schema({
      "**": SettingRules.described(
        SettingRules.anything,
        "The connection of a discovery_key: host=a;port=1, a section, or a list of either",
      ),
    }),
  );

  #items: [key: string, connection: ConnectionParams][] = [];

  constructor(config?: ConfigParams | null) {
    if (config) this.configure(config);
  }

  configure(config: ConfigParams): void {
    this.readConnections(config);
  }

  /** Replaces all connections. */
  readConnections(config: ConfigParams): void {
    this.#items = namedSections(config).map(([key, settings]) => [key, new ConnectionParams(settings)]);
  }

  async register(_context: ContextLike, key: string, connection: ConnectionParams): Promise<ConnectionParams> {
    this.#items.push([key, connection]);
    return connection;
  }

  async resolveOne(context: ContextLike, key: string): Promise<ConnectionParams | null> {
    return (await this.resolveAll(context, key))[0] ?? null;
  }

  async resolveAll(_context: ContextLike, key: string): Promise<ConnectionParams[]> {
    return this.#items.filter(([name]) => name === key).map(([, connection]) => connection);
  }
}
