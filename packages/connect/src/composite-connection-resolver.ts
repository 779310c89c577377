import { ConfigException, ConfigParams } from "@mortise/commons";
import type { ContextLike } from "@mortise/components";
import type { ConnectionParams } from "./connection-params";
import { CredentialParams } from "./credential-params";
import { connectionError, PairedResolvers } from "./paired-resolvers";

/**
 * Merges a component's connections, credential and options into one set for a driver. The credential wins, then the
 * earlier connection, and the options fill the rest. A subclass overrides the steps that differ for its driver.
 *
 * Config: `connection(s).*`, `credential(s).*` and `options.*`.
 */
export class CompositeConnectionResolver extends PairedResolvers {
  protected _options = new ConfigParams();
  /** Whether there may be more than one connection. */
  protected _clusterSupported = true;
  /** With a default, a connection may leave that key out. The default is not added to the result. */
  protected _defaultProtocol: string | null = null;
  protected _defaultPort = 0;
  /** Null allows any. */
  protected _supportedProtocols: string[] | null = null;

  override configure(config: ConfigParams): void {
    super.configure(config);
    this._options = config.getSection("options");
  }

  async resolve(context: ContextLike): Promise<ConfigParams> {
    const connections = await this._connectionResolver.resolveAll(context);
    if (connections.length > 1 && !this._clusterSupported)
      throw connectionError(context, "MULTIPLE_CONNECTIONS_NOT_SUPPORTED");
    return this.compose(context, connections, await this._credentialResolver.lookup(context), this._options);
  }

  /** Checks and merges parameters that are already resolved. */
  compose(
    context: ContextLike,
    connections: ConnectionParams[],
    credential: CredentialParams | null,
    parameters: ConfigParams | null,
  ): ConfigParams {
    const login = credential ?? new CredentialParams();
    for (const connection of connections) this.validateConnection(context, connection);
    this.validateCredential(context, login);
    return this.composeOptions(connections, login, parameters ?? new ConfigParams());
  }

  protected validateConnection(context: ContextLike, connection: ConnectionParams): void {
    if (connection == null) throw connectionError(context, "NO_CONNECTION");
    if (connection.getUri() !== null) return;
    const protocol = connection.getProtocol() ?? this._defaultProtocol;
    if (protocol === null) throw connectionError(context, "NO_PROTOCOL");
    if (this._supportedProtocols?.includes(protocol) === false) {
      const message = `connection.protocol must be one of ${this._supportedProtocols.join(", ")}`;
      throw new ConfigException(context, "UNSUPPORTED_PROTOCOL", message);
    }
    if (connection.getHost() === null) throw connectionError(context, "NO_HOST");
    if (connection.getPortWithDefault(this._defaultPort) === 0) throw connectionError(context, "NO_PORT");
  }

  /** Accepts any, since what a credential needs depends on the driver. */
  protected validateCredential(_context: ContextLike, _credential: CredentialParams): void {}

  protected composeOptions(
    connections: ConnectionParams[],
    credential: CredentialParams,
    parameters: ConfigParams,
  ): ConfigParams {
    let options = new ConfigParams();
    for (const connection of connections) options = this.mergeConnection(options, connection);
    return this.finalizeOptions(this.mergeOptional(this.mergeCredential(options, credential), parameters));
  }

  protected mergeConnection(options: ConfigParams, connection: ConnectionParams): ConfigParams {
    return options.setDefaults(connection);
  }

  protected mergeCredential(options: ConfigParams, credential: CredentialParams): ConfigParams {
    return options.override(credential);
  }

  protected mergeOptional(options: ConfigParams, parameters: ConfigParams): ConfigParams {
    return options.setDefaults(parameters);
  }

  protected finalizeOptions(options: ConfigParams): ConfigParams {
    return options;
  }
}
