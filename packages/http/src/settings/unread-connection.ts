import { type ConfigParams, Secrets } from "@mortise/commons";
import { ConnectionParams } from "@mortise/connect";
import { connectionRules } from "./endpoint-rules";
import { badSetting } from "./endpoint-settings";

// With no host, an endpoint listens on every interface. A setting that it cannot read may have been meant to prevent that.

const namesHost = (connection: ConnectionParams) => Boolean(connection.getHost() ?? connection.getUri());

/** "hostname", "bind_address", "url", or "host:127.0.0.1", which lacks its space. */
const ADDRESS_NAME =
  /host|addr|bind|listen|interface|server|domain|discovery|:|(^|[._-])(ip(v?[46])?|ur[il])s?($|[._-])/i;
/** "localhost", "::1", "http://a", "127.0.0.1" or "db.internal". */
const ADDRESS_VALUE = /localhost|:|\d\.\d+\.\d|\w\.[a-z]/i;
/** Keys that belong under `connection`, where an entry has them outside it. */
const STRAY_KEY = /^(?:(?:options\.)?(host|hostname|ip)|(uri|url|port))$/i;

/** Whether a name is another but for its case, or for one letter that is missing, extra, wrong or swapped. */
function isSlip(written: string, meant: string): boolean {
  const name = written.toLowerCase();
  let at = 0;
  while (at < meant.length && name[at] === meant[at]) at++;
  const [rest, due] = [name.slice(at), meant.slice(at)];
  const swapped = due.charAt(1) + due.charAt(0) + due.slice(2);
  return rest === swapped || rest === due.slice(1) || rest.slice(1) === due || rest.slice(1) === due.slice(1);
}

/** `timeout: 500` cannot have been meant to say where to listen. A name with no value is a bare text, such as "myhost". */
function mayBeAddress(name: string, value: string | null): boolean {
  const last = name.slice(name.lastIndexOf(".") + 1);
  return value === null || ADDRESS_NAME.test(name) || ADDRESS_VALUE.test(value) || isSlip(last, "host");
}

const hasUnreadAddress = (connection: ConnectionParams) =>
  connection
    .getKeys()
    .some((name) => !Object.hasOwn(connectionRules, name) && mayBeAddress(name, connection.get(name)));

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

/** Throws for a misspelt `connection`, and for a key of one that stands outside it. */
function refuseStrayKeys(config: ConfigParams, hasConnection: boolean): void {
  // A controller passes on its whole entry, where a `url` or a `host` beside a connection may be its own setting.
  const ownsKeys = !hasConnection || config.get("descriptor")?.split(":")[1]?.trim() === "endpoint";
  for (const key of config.getKeys()) {
    const [section = ""] = key.split(".", 1);
    const isMisspelt =
      !/^connections?$/.test(section) && (isSlip(section, "connection") || isSlip(section, "connections"));
    if (isMisspelt && config.get(key) !== null) throw refusal(section, "write connection");
    const [, host, other] = STRAY_KEY.exec(key) ?? [];
    const name = (host ?? other)?.toLowerCase().replace("hostname", "host").replace("url", "uri");
    if (name && ownsKeys && config.get(key) !== null)
      throw refusal(key, `indent it under connection, as connection.${name}`);
  }
}

/**
 * Throws if the connection in use names no host, while the entry holds something unread that may have been meant as an
 * address. Otherwise it gives the warnings about connections that are not used.
 */
export function refuseUnreadConnection(config: ConfigParams): string[] {
  const listed = config
    .getSection("connections")
    .getSectionNames()
    .map((name) => `connections.${name}`);
  const at = (path: string) =>
    new ConnectionParams(ConnectionParams.fromString(config.get(path)).override(config.getSection(path)));
  const paths = (listed.length > 0 ? listed : ["connection"]).filter((path) => at(path).length() > 0);
  const path = paths.find((one) => !at(one).useDiscovery());
  // What a discovery has is known only on opening.
  if (path === undefined ? paths.length > 0 : namesHost(at(path))) return [];

  const isDoubtful = (key: string) => {
    const owner = paths.find((one) => key === one || key.startsWith(`${one}.`));
    if (owner === undefined)
      return path === undefined || !key.startsWith("connection.") || mayBeAddress(key, config.get(key));
    if (key === owner) {
      const text = ConnectionParams.fromString(config.get(key));
      return hasUnreadAddress(text) || (owner !== path && (namesHost(text) || text.useDiscovery()));
    }
    const name = key.slice(owner.length + 1);
    if (owner === path && Object.hasOwn(connectionRules, name)) return false;
    // A list under `connection` is not read at all.
    return /^\d+(\.|$)/.test(name) || mayBeAddress(name, config.get(key));
  };
  const keys = connectionKeysOf(config);
  const unread = keys.find(isDoubtful);
  if (unread !== undefined) throw refusal(unread, adviceOn(unread, config.get(unread)));
  refuseStrayKeys(config, path !== undefined);

  const hasOthers = keys.some((key) => key !== path && !key.startsWith(`${path}.`));
  return hasOthers ? [`An endpoint has one address, so it uses ${path} and ignores its other connections`] : [];
}

/** The same for what the discoveries have answered, which is null if none has the key. */
export function refuseUnreadDiscovery(asked: readonly ConnectionParams[], found: ConnectionParams | null): void {
  const key = "connection.discovery_key";
  if (found === null && asked.length > 0) throw badSetting(key, "no discovery has a connection under this key");
  if (!found?.useDiscovery() || namesHost(found) || !hasUnreadAddress(found)) return;
  throw badSetting(
    key,
    "its connection has no host or uri, and holds something that is not understood; give it a host",
  );
}
