import { type ConfigParams, type RuleValues, type SettingRule, SettingRules } from "@mortise/commons";
import { BadSetting } from "./bad-setting";

/** A setting that has no effect, which the log tells of. */
export interface UnusedSetting {
  key: string;
  reason: string;
}

/** What one connection says. */
export interface Address {
  host: string;
  port: number | undefined;
  secure: boolean;
  database: number | undefined;
  family: number | undefined;
  username: string | undefined;
  password: string | undefined;
  unused: UnusedSetting[];
}

/** Redis does not speak `http`, but a connection that other components share may name it, and it means no TLS. */
const PLAIN_PROTOCOLS = ["redis", "tcp", "http"];

const TLS_KEY = /^(use|enable)?_?(tls|ssl|secure)([._]|$)/i;

/** A detail such as `tls.rejectUnauthorized` presumes TLS, even if it is false. */
const TLS_DETAIL = /^(tls|ssl)\.(?!enabled$)/;

const protocol: SettingRule<string> = { ...SettingRules.text, parse: (text) => text.trim().toLowerCase() };

const family: SettingRule<number> = {
  expected: "4 or 6, or 0 for either",
  parse: (text) => (/^[046]$/.test(text) ? Number(text) : null),
  json: SettingRules.oneOf("0", "4", "6").json,
};

/** These may stand in a connection, or in the query of its URI. */
const optionRules = {
  database: SettingRules.described(SettingRules.count, "The number of the database", "0"),
  db: SettingRules.described(SettingRules.count, "The same as database"),
  family: SettingRules.described(family, "4 or 6, to use only IPv4 or IPv6; 0 is either", "0"),
  username: SettingRules.described(SettingRules.text, "The user to log in as, unless the credential names one"),
  password: SettingRules.described(SettingRules.text, "The password, unless the credential has one"),
  tls: SettingRules.described(SettingRules.flag, "With true, it connects by TLS, as the protocol rediss does"),
  ssl: SettingRules.described(SettingRules.flag, "The same as tls"),
};

export const addressRules = {
  uri: SettingRules.described(SettingRules.text, "The server, such as redis://host:6379/0, or rediss:// for TLS"),
  host: SettingRules.described(SettingRules.text, "The server's name or address, instead of uri"),
  ip: SettingRules.described(SettingRules.text, "The same as host"),
  port: SettingRules.described(
    SettingRules.port,
    "The server's port. A sentinel's is 26379 if this is not set",
    "6379",
  ),
  protocol: SettingRules.described(protocol, "redis, or rediss for TLS", "redis"),
  discovery_key: SettingRules.described(SettingRules.text, "The name under which a discovery has the connection"),
  ...optionRules,
};

type Fields = RuleValues<typeof addressRules>;

function parseFields(texts: Iterable<[string, string | null]>, placeOf: (name: string) => [string, string]): Fields[] {
  return [...texts].flatMap(([name, text]): Fields[] => {
    if (!text) return [];
    const rule: SettingRule<unknown> = addressRules[name as keyof Fields];
    const value = rule.parse(text);
    if (value !== null) return [{ [name]: value }];
    const [key, within] = placeOf(name);
    throw new BadSetting(key, `expected ${rule.expected}${within}`);
  });
}

/** No message quotes the URI, since a password that is not encoded may turn up in any part of it. */
function splitUri(uri: string, key: string): { fields: Fields; query: URLSearchParams } {
  try {
    const url = new URL(uri);
    const isSound = /^rediss?:$/.test(url.protocol) && url.hostname && /^(\/\d*)?$/.test(url.pathname);
    if (!isSound || (url.search + url.hash).includes("@")) throw new URIError();
    const fields = {
      host: url.hostname,
      port: url.port ? Number(url.port) : undefined,
      protocol: url.protocol.slice(0, -1),
      database: url.pathname.length > 1 ? Number(url.pathname.slice(1)) : undefined,
      username: decodeURIComponent(url.username) || undefined,
      password: decodeURIComponent(url.password) || undefined,
    };
    return { fields, query: url.searchParams };
  } catch {
    const example = "redis://user:password@host:6379/0";
    throw new BadSetting(key, `expected a URI such as ${example}, with special characters percent-encoded`);
  }
}

/** The fields of a URI, and then those of each option in its query. */
function readUri(uri: string, key: string): [Fields, ...Fields[]] {
  const { fields, query } = splitUri(uri, key);
  for (const name of query.keys()) {
    if (Object.hasOwn(optionRules, name)) continue;
    const known = Object.keys(optionRules).join(", ");
    throw new BadSetting(key, `its option ${JSON.stringify(name)} is not understood; a URI may have ${known}`);
  }
  return [fields, ...parseFields(query, (name) => [key, ` for its option "${name}"`])];
}

/** The first key that seems to ask for TLS, such as `secure` or `tls.ca`. */
export function tlsWishIn(section: ConfigParams): string | undefined {
  const asks = (key: string, text: string | null) =>
    text && (TLS_DETAIL.test(key) || (TLS_KEY.test(key) && SettingRules.flag.parse(text) !== false));
  return section.getKeys().find((key) => asks(key, section.get(key)));
}

/** For a connection without TLS: no password may go out in plain text against a setting that was not understood. */
function refuseUnreadTls(
  connection: ConfigParams,
  path: string,
  { protocol = addressRules.protocol.default }: Fields,
): void {
  if (!PLAIN_PROTOCOLS.includes(protocol))
    throw new BadSetting(`${path}.protocol`, "expected redis, or rediss for TLS");
  const wish = tlsWishIn(connection);
  if (wish) throw new BadSetting(`${path}.${wish}`, `it is not understood; for TLS, set ${path}.tls: true`);
}

const withoutBrackets = (host: string) => host.replace(/^\[(.*)\]$/, "$1");

/** Null for a connection that names no host. `path` is where it stands in the entry. */
export function readAddress(connection: ConfigParams, path: string): Address | null {
  const texts = Object.keys(addressRules).map((name): [string, string | null] => [name, connection.get(name)]);
  const own = Object.assign({}, ...parseFields(texts, (name) => [`${path}.${name}`, ""])) as Fields;
  const [uri, ...query] = own.uri ? readUri(own.uri, `${path}.uri`) : [];
  const ownHost = own.host ?? own.ip;
  const host = uri?.host ?? ownHost;
  if (!host) return null;

  const inUri = [uri ?? {}, ...query];
  // A wish for TLS wins wherever it stands, so that no password goes out in plain text against it.
  const secure = [...inUri, own].some((fields) => fields.protocol === "rediss" || fields.tls || fields.ssl);
  if (!secure) refuseUnreadTls(connection, path, own);

  const unused: UnusedSetting[] = [];
  const passOver = (name: string, winner = "the URI") =>
    unused.push({ key: `${path}.${name}`, reason: `${winner} wins over it` });

  /** The URI's value, or else that of the first of these keys. */
  function chosen<Name extends keyof Fields>(...names: [Name, ...Name[]]): Fields[Name] {
    const valuesIn = (fields: Fields) => names.map((name) => fields[name]).filter((value) => value !== undefined);
    const [ofUri, other] = new Set(inUri.flatMap(valuesIn));
    if (other !== undefined) throw new BadSetting(`${path}.uri`, `it gives two different values for its ${names[0]}`);
    const value = ofUri ?? valuesIn(own)[0];
    for (const name of names.filter((name) => (own[name] ?? value) !== value))
      passOver(name, ofUri === undefined ? `${path}.${names[0]}` : undefined);
    return value;
  }

  const isOtherHost = ownHost !== undefined && withoutBrackets(ownHost) !== withoutBrackets(host);
  const port = uri?.port ?? (isOtherHost ? undefined : own.port);
  if (isOtherHost) passOver("host");
  if (own.port !== undefined && own.port !== port) passOver("port");
  if (own.protocol && !["redis", "rediss", "tcp"].includes(own.protocol))
    unused.push({ key: `${path}.protocol`, reason: "the protocols are redis and rediss" });
  return {
    host: withoutBrackets(host),
    port,
    secure,
    database: chosen("database", "db"),
    family: chosen("family"),
    username: chosen("username"),
    password: chosen("password"),
    unused,
  };
}
