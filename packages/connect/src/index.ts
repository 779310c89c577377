export { CompositeConnectionResolver } from "./composite-connection-resolver";
export { ConnectionParams } from "./connection-params";
export { ConnectionUtils } from "./connection-utils";
export { CredentialParams } from "./credential-params";
export { type ICredentialStore, MemoryCredentialStore } from "./credential-store";
export { type IDiscovery, MemoryDiscovery } from "./discovery";
export { DefaultConnectFactory } from "./factory";
export { HttpConnectionResolver } from "./http-connection-resolver";
export { ConnectionResolver, CredentialResolver } from "./resolvers";
