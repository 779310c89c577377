import { once } from "node:events";
import { createServer as createHttpServer, type Server } from "node:http";
import { createServer as createHttpsServer, type ServerOptions as TlsOptions } from "node:https";
import type { AddressInfo } from "node:net";
import { ConnectionException, type SettingRule } from "@mortise/commons";
import type { ConnectionParams } from "@mortise/connect";
import type { ServerOptions } from "../settings/server-options";
import { connectionRules } from "../settings/endpoint-rules";
import { badSetting } from "../settings/endpoint-settings";

/** Where an endpoint listens. */
export interface HttpAddress {
  protocol: "http" | "https";
  host: string;
  port: number;
  /** Such as `http://127.0.0.1:8080`. */
  url: string;
}

export type Wanted = Omit<HttpAddress, "url">;

/** What tells one endpoint's socket from another's. */
export interface SocketIdentity {
  /** The entry's name and `connection`, as they are written. */
  readonly entry: unknown;
  /** What the server is made with, and cannot change afterwards. */
  readonly server: unknown;
}

/** How often Node looks for requests that come too slowly. Its own 30 s would be added to every time-out. */
const CHECKING_INTERVAL = 1000;

const LISTEN_FAILURES: Record<string, string> = {
  EADDRINUSE: "the port is already in use",
  EACCES: "there is no permission to use that port",
  EADDRNOTAVAIL: "this machine has no such address",
  ENOTFOUND: "the host name is not known",
};

// Not `isIPv6`, whose pattern takes several milliseconds to compile.
const urlOf = ({ protocol, host, port }: Wanted) => `${protocol}://${host.includes(":") ? `[${host}]` : host}:${port}`;

/** A connection may come from a discovery component, where no schema has seen it. */
export function addressOf(connection: ConnectionParams | null): Wanted {
  function read<T>(key: string, rule: SettingRule<T>): T | null {
    const text = connection?.get(key) ?? null;
    const value = text === null ? null : rule.parse(text);
    if (text !== null && value === null) throw badSetting(`connection.${key}`, `expected ${rule.expected}`);
    return value;
  }
  const uri = read("uri", connectionRules.uri);
  if (uri) {
    const secure = uri.protocol === "https:";
    const host = uri.hostname.replace(/^\[|\]$/g, "");
    return { protocol: secure ? "https" : "http", host, port: Number(uri.port || (secure ? 443 : 80)) };
  }
  const { protocol, host, port } = connectionRules;
  return {
    protocol: read("protocol", protocol) ?? protocol.default,
    host: connection?.getHost() ?? host.default,
    port: read("port", port) ?? port.default,
  };
}

export function createServer({ http, https }: ServerOptions, tls: TlsOptions | null): Server {
  if (https && !tls) throw badSetting("connection.protocol", "the option fastify.https needs it to be https");
  const options = { connectionsCheckingInterval: CHECKING_INTERVAL, ...http };
  return tls ? createHttpsServer({ ...options, ...tls }) : createHttpServer(options);
}

export async function listen(server: Server, wanted: Wanted): Promise<HttpAddress> {
  try {
    await once(server.listen(wanted.port, wanted.host), "listening");
  } catch (error) {
    const { code = "", message } = error as NodeJS.ErrnoException;
    const text = `cannot listen on ${urlOf(wanted)}: ${LISTEN_FAILURES[code] ?? message}`;
    throw new ConnectionException(null, "CANNOT_LISTEN", text).withCause(error).withStackTrace("");
  }
  const { address: host, port } = server.address() as AddressInfo;
  const bound = { protocol: wanted.protocol, host, port };
  return { ...bound, url: urlOf(bound) };
}
