export { ConnectionParams } from "./connection-params";
export { CredentialParams } from "./credential-params";
export { type ICredentialStore, MemoryCredentialStore } from "./credential-store";
export { type IDiscovery, MemoryDiscovery } from "./discovery";
export { DefaultConnectFactory } from "./factory";
export { ConnectionResolver, CredentialResolver } from "./resolvers";
