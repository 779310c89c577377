import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer as createHttpServer, type Server } from "node:http";
import { createServer as createHttpsServer } from "node:https";
import { type AddressInfo, isIPv6 } from "node:net";
import { ConfigException, ConnectionException, type SettingRule, SettingRules } from "@mortise/commons";
import type { ConnectionParams, CredentialParams } from "@mortise/connect";
import { httpUri, protocolRule } from "./endpoint-settings";

/** Where an endpoint listens. */
export interface HttpAddress {
  protocol: "http" | "https";
  host: string;
  port: number;
  /** Such as `http://127.0.0.1:8080`. */
  url: string;
}

type Wanted = Omit<HttpAddress, "url">;

/** Longer than the 60 s of the common load balancers, so that they close an idle connection first. */
const KEEP_ALIVE_TIMEOUT = 72_000;

const LISTEN_FAILURES: Record<string, string> = {
  EADDRINUSE: "the port is already in use",
  EACCES: "there is no permission to use that port",
  EADDRNOTAVAIL: "this machine has no such address",
  ENOTFOUND: "the host name is not known",
};

const urlOf = ({ protocol, host, port }: Wanted) => `${protocol}://${isIPv6(host) ? `[${host}]` : host}:${port}`;

const badSetting = (key: string, reason: string) =>
  new ConfigException(null, "BAD_SETTING", `${key}: ${reason}`).withDetails("key", key);

/** A connection may come from a discovery component, where no schema has seen it. */
export function addressOf(connection: ConnectionParams | null): Wanted {
  function read<T>(key: string, rule: SettingRule<T>): T | null {
    const text = connection?.get(key) ?? null;
    const value = text === null ? null : rule.parse(text);
    if (text !== null && value === null) throw badSetting(`connection.${key}`, `expected ${rule.expected}`);
    return value;
  }
  const uri = read("uri", httpUri);
  if (uri) {
    const secure = uri.protocol === "https:";
    const host = uri.hostname.replace(/^\[|\]$/g, "");
    return { protocol: secure ? "https" : "http", host, port: Number(uri.port || (secure ? 443 : 80)) };
  }
  const host = connection?.getHost() ?? "0.0.0.0";
  return { protocol: read("protocol", protocolRule) ?? "http", host, port: read("port", SettingRules.port) ?? 3000 };
}

function readPem(credential: CredentialParams | null, key: string): Buffer {
  const path = credential?.get(key);
  if (!path) throw badSetting(`credential.${key}`, "https needs this setting");
  try {
    return readFileSync(path);
  } catch (error) {
    throw badSetting(`credential.${key}`, `the file cannot be read (${(error as NodeJS.ErrnoException).code})`);
  }
}

export function createServer({ protocol }: Wanted, credential: CredentialParams | null): Server {
  const options = { keepAliveTimeout: KEEP_ALIVE_TIMEOUT };
  if (protocol === "http") return createHttpServer(options);
  const [key, cert] = [readPem(credential, "ssl_key_file"), readPem(credential, "ssl_crt_file")];
  const ca = credential?.get("ssl_ca_file") ? readPem(credential, "ssl_ca_file") : undefined;
  try {
    return createHttpsServer({ ...options, key, cert, ca });
  } catch (error) {
    throw badSetting("credential", `the key and the certificate cannot be used: ${(error as Error).message}`);
  }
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
