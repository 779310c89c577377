import { isIP } from "node:net";
import type { ConnectionOptions } from "node:tls";
import { type AbstractConnector, type RedisOptions, SentinelConnector } from "ioredis";

/** The name that TLS sends to a host, by which a proxy picks the server and its certificate. An address is never sent. */
export const serverNameOf = (host: string) => (isIP(host) ? undefined : host);

export const tlsFor = (host: string, tls: ConnectionOptions | undefined): ConnectionOptions | undefined =>
  tls && { ...tls, servername: serverNameOf(host) };

/** The `host:port` that ioredis gives to `natMap`. An IPv6 address has no brackets there. */
export function splitAddress(address: string): { host: string; port: number } {
  const colon = address.lastIndexOf(":");
  return { host: address.slice(0, colon), port: Number(address.slice(colon + 1)) };
}

/** What ioredis's connector has, but declares as private. */
type OpenConnector = new (options: unknown) => AbstractConnector & {
  connect: AbstractConnector["connect"];
  connectToSentinel(sentinel: { host: string }, options?: RedisOptions): unknown;
};

/** The options that send each sentinel, and the master, its own name. ioredis has only one TLS setting for all sentinels. */
export function sentinelTlsOptions(tls: ConnectionOptions | undefined): RedisOptions {
  class Connector extends (SentinelConnector as unknown as OpenConnector) {
    override connectToSentinel(sentinel: { host: string }, options?: RedisOptions): unknown {
      return super.connectToSentinel(sentinel, { ...options, tls: tlsFor(sentinel.host, tls) });
    }
  }
  // What this gives for the master goes to `tls.connect`, with `tls` laid over it.
  const natMap = (address: string) => {
    const node = splitAddress(address);
    return { ...node, servername: serverNameOf(node.host) };
  };
  return { Connector, natMap, tls, enableTLSForSentinelMode: tls !== undefined };
}
