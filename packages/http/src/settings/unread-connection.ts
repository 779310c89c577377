import { type ConfigParams, Secrets } from "@mortise/commons";
import { ConnectionParams } from "@mortise/connect";
import { connectionRules } from "./endpoint-rules";
import { badSetting } from "./endpoint-settings";

// With no host, an endpoint listens on every interface. A setting that it cannot read may have been meant to prevent that.

const namesHost = (connection: ConnectionParams) => Boolean(connection.getHost() ?? connection.getUri());

const unreadNames = (connection: ConnectionParams) =>
  connection.getKeys().filter((name) => !Object.hasOwn(connectionRules, name));

/** The keys of an entry's connections that say something. YAML reads `{host:127.0.0.1}` as a key with no value. */
export const connectionKeysOf = (config: ConfigParams) =>
  config.getKeys().filter((key) => /^connections?(\.|$)/.test(key) && (config.get(key) !== null || key.includes(":")));

function refusal(key: string, advice: string): Error {
  const reason = `it is not understood, and the endpoint would listen on every interface; ${advice}`;
  return badSetting(Secrets.maskText(key), reason);
}

/** It quotes no value, since a URI may hold a password. */
function adviceOn(key: string, value: string | null): string {
  if (/^connection\.\d+(\.|$)/.test(key)) return "write connection.host and connection.port, with no list";
  if (/^connections?\.ur[il]s?$/.test(key) || `${key} ${value}`.includes("://"))
    return "write the URI as connection.uri";
  if (/(^|\.)(host|port):/.test(value ?? key)) return 'put a space after the colon, as in "host: 127.0.0.1"';
  if (/\.(host|ip|port|protocol)$/.test(key)) return "it has one address, so set connection.host, and no connections";
  return "set connection.host, to 0.0.0.0 if every interface is meant";
}

/** Throws if the connection in use names no host, while the entry's connections hold something that is not read. */
export function refuseUnreadConnection(config: ConfigParams): void {
  const listed = config
    .getSection("connections")
    .getSectionNames()
    .map((name) => `connections.${name}`);
  const at = (path: string) =>
    new ConnectionParams(ConnectionParams.fromString(config.get(path)).override(config.getSection(path)));
  const paths = (listed.length > 0 ? listed : ["connection"]).filter((path) => at(path).length() > 0);
  const path = paths.find((one) => !at(one).useDiscovery());
  // What a discovery has is known only on opening.
  if (path === undefined ? paths.length > 0 : namesHost(at(path))) return;

  const isRead = (key: string) =>
    key === path
      ? unreadNames(ConnectionParams.fromString(config.get(key))).length === 0
      : path !== undefined && key.startsWith(`${path}.`) && Object.hasOwn(connectionRules, key.slice(path.length + 1));
  const unread = connectionKeysOf(config).find((key) => !isRead(key));
  if (unread !== undefined) throw refusal(unread, adviceOn(unread, config.get(unread)));
}

/** The same for what the discoveries have answered, which is null if none has the key. */
export function refuseUnreadDiscovery(asked: readonly ConnectionParams[], found: ConnectionParams | null): void {
  const key = "connection.discovery_key";
  if (found === null && asked.length > 0) throw badSetting(key, "no discovery has a connection under this key");
  if (!found?.useDiscovery() || namesHost(found) || unreadNames(found).length === 0) return;
  throw badSetting(
    key,
    "its connection has no host or uri, and holds something that is not understood; give it a host",
  );
}
