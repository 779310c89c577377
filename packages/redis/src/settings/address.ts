import { type ConfigParams, type RuleValues, type SettingRule, SettingRules } from "@mortise/commons";
import { BadSetting } from "./bad-setting";

/** What one connection says. */
export interface Address {
  host: string;
  port: number | undefined;
  secure: boolean;
  database: number | undefined;
  family: number | undefined;
  username: string | undefined;
  password: string | undefined;
  /** The keys that name another host or port than the URI does, which wins. */
  overridden: string[];
}

const protocol: SettingRule<string> = {
  expected: "redis, or rediss for TLS",
  parse: (text) => SettingRules.oneOf("redis", "rediss", "tcp").parse(text),
};

const family: SettingRule<number> = {
  expected: "4 or 6, or 0 for either",
  parse: (text) => (/^[046]$/.test(text) ? Number(text) : null),
};

/** These may stand in a connection, or in the query of its URI. */
const optionRules = {
  database: SettingRules.count,
  db: SettingRules.count,
  family,
  username: SettingRules.text,
  password: SettingRules.text,
  tls: SettingRules.flag,
  ssl: SettingRules.flag,
};

export const addressRules = {
  uri: SettingRules.text,
  host: SettingRules.text,
  ip: SettingRules.text,
  port: SettingRules.port,
  protocol,
  discovery_key: SettingRules.text,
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

const withoutBrackets = (host: string) => host.replace(/^\[(.*)\]$/, "$1");

/** Null for a connection that names no host. `path` is where it stands in the entry. */
export function readAddress(connection: ConfigParams, path: string): Address | null {
  const texts = Object.keys(addressRules).map((name): [string, string | null] => [name, connection.get(name)]);
  const own = Object.assign({}, ...parseFields(texts, (name) => [`${path}.${name}`, ""])) as Fields;
  const [uri, ...query] = own.uri ? readUri(own.uri, `${path}.uri`) : [];
  const ownHost = own.host ?? own.ip;
  const host = uri?.host ?? ownHost;
  if (!host) return null;

  const sources = [uri ?? {}, ...query, own];
  function agreed<Name extends keyof Fields>(...names: [Name, ...Name[]]): Fields[Name] {
    const values = new Set(sources.flatMap((fields) => names.map((name) => fields[name])));
    values.delete(undefined);
    if (values.size <= 1) return [...values][0];
    const key = names.find((name) => own[name] !== undefined) ?? "uri";
    throw new BadSetting(`${path}.${key}`, `the connection gives two different values for its ${names[0]}`);
  }

  const isOtherHost = ownHost !== undefined && withoutBrackets(ownHost) !== withoutBrackets(host);
  const port = uri?.port ?? (isOtherHost ? undefined : own.port);
  const isOtherPort = own.port !== undefined && own.port !== port;
  return {
    host: withoutBrackets(host),
    port,
    // A wish for TLS wins wherever it stands, so that no password goes out in plain text against it.
    secure: sources.some((fields) => fields.protocol === "rediss" || fields.tls || fields.ssl),
    database: agreed("database", "db"),
    family: agreed("family"),
    username: agreed("username"),
    password: agreed("password"),
    overridden: [...(isOtherHost ? [`${path}.host`] : []), ...(isOtherPort ? [`${path}.port`] : [])],
  };
}
