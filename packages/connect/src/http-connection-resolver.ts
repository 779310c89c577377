import { ConfigException, ConfigParams } from "@mortise/commons";
import type { ContextLike } from "@mortise/components";
import { ConnectionParams } from "./connection-params";
import type { CredentialParams } from "./credential-params";
import { connectionError, PairedResolvers } from "./paired-resolvers";
import { addressOf, partsOf } from "./uri-parts";

/** Any value of `internal_network` counts, even `false`, as in Pip.Services. */
const isInternal = (credential: CredentialParams) => credential.get("internal_network") !== null;

/** Throws unless there is a connection with a URI, or with all that one is made from. */
function assertUsable(
  context: ContextLike,
  connection: ConnectionParams | null | undefined,
  credential: CredentialParams | null,
): asserts connection {
  if (!connection) throw connectionError(context, "NO_CONNECTION");
  if (connection.getUri() !== null) return;
  const protocol = connection.getProtocolWithDefault("http");
  if (protocol !== "http" && protocol !== "https") {
    const message = "connection.protocol must be http or https";
    throw new ConfigException(context, "WRONG_PROTOCOL", message).withDetails("protocol", protocol);
  }
  if (connection.getHost() === null) throw connectionError(context, "NO_HOST");
  if (connection.getPort() === 0) throw connectionError(context, "NO_PORT");
  if (protocol === "http") return;
  if (!credential) throw connectionError(context, "NO_CREDENTIAL");
  if (isInternal(credential)) return;
  if (credential.get("ssl_key_file") === null) throw connectionError(context, "NO_SSL_KEY_FILE");
  if (credential.get("ssl_crt_file") === null) throw connectionError(context, "NO_SSL_CRT_FILE");
}

/** The parts of the connection's URI, or the URI of its parts. */
function missingForm(connection: ConnectionParams): object {
  const uri = connection.getUri();
  if (uri === null) {
    const address = addressOf({ host: connection.getHost() ?? "", port: connection.get("port") });
    return { uri: `${connection.getProtocolWithDefault("http")}://${address}` };
  }
  // The path is cut off first, since that of a web address may hold an "@".
  const { protocol, servers } = partsOf(/^(?:[^/]*\/\/)?[^/?#]*/.exec(uri.toLowerCase())?.[0] ?? "");
  return { protocol, ...servers[0] };
}

function completed(connections: ConnectionParams[], credential: CredentialParams | null): ConfigParams {
  const merged = new ConnectionParams(ConfigParams.mergeConfigs(...connections));
  merged.append(missingForm(merged));
  const needsCredential = merged.getProtocol() === "https" && credential !== null && !isInternal(credential);
  return merged.override(needsCredential ? credential : null);
}

/**
 * Gives an HTTP client or server its address both as `uri` and as `protocol`, `host` and `port`. For https the
 * credential is merged in, unless it has `internal_network`.
 *
 * Config: `connection(s).*` and `credential(s).*`.
 */
export class HttpConnectionResolver extends PairedResolvers {
  /** The first connection. */
  async resolve(context: ContextLike): Promise<ConfigParams> {
    const { connection, credential } = await this.#first(context);
    return completed([connection], credential);
  }

  /** All connections merged into one, in which later ones win. */
  async resolveAll(context: ContextLike): Promise<ConfigParams> {
    const connections = await this._connectionResolver.resolveAll(context);
    const credential = await this._credentialResolver.lookup(context);
    if (connections.length === 0) throw connectionError(context, "NO_CONNECTION");
    for (const connection of connections) assertUsable(context, connection, credential);
    return completed(connections, credential);
  }

  /** Announces the first connection to the discovery components, if it has a `discovery_key`. */
  async register(context: ContextLike): Promise<void> {
    await this._connectionResolver.register(context, (await this.#first(context)).connection);
  }

  async #first(context: ContextLike): Promise<{ connection: ConnectionParams; credential: CredentialParams | null }> {
    const connection = await this._connectionResolver.resolve(context);
    const credential = await this._credentialResolver.lookup(context);
    assertUsable(context, connection, credential);
    return { connection, credential };
  }
}
