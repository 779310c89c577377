import { ConfigException, type ConfigParams, type IConfigurable } from "@mortise/commons";
import type { ContextLike, IReferenceable, IReferences } from "@mortise/components";
import { ConnectionResolver, CredentialResolver } from "./resolvers";

const PROBLEMS = {
  NO_CONNECTION: "there is no connection: set connection.uri, or connection.host and connection.port",
  NO_PROTOCOL: "connection.protocol is not set",
  NO_HOST: "connection.host is not set",
  NO_PORT: "connection.port is not set",
  NO_CREDENTIAL: "https needs a credential: set credential.ssl_key_file and credential.ssl_crt_file",
  NO_SSL_KEY_FILE: "https needs credential.ssl_key_file",
  NO_SSL_CRT_FILE: "https needs credential.ssl_crt_file",
  MULTIPLE_CONNECTIONS_NOT_SUPPORTED: "several connections are set, but this component takes only one",
};

export function connectionError(context: ContextLike, code: keyof typeof PROBLEMS): ConfigException {
  return new ConfigException(context, code, PROBLEMS[code]);
}

/** The base of resolvers that combine a component's connections with its credential. */
export abstract class PairedResolvers implements IConfigurable, IReferenceable {
  protected _connectionResolver = new ConnectionResolver();
  protected _credentialResolver = new CredentialResolver();

  configure(config: ConfigParams): void {
    this._connectionResolver.configure(config);
    this._credentialResolver.configure(config);
  }

  setReferences(references: IReferences): void {
    this._connectionResolver.setReferences(references);
    this._credentialResolver.setReferences(references);
  }
}
