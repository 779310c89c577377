/** One server of a URI. The host of an IPv6 address has no brackets. */
export interface Server {
  host: string;
  port: string | null;
}

/** The parts of a URI as they are written, with nothing decoded. */
export interface UriParts {
  protocol: string | null;
  username: string | null;
  password: string | null;
  servers: Server[];
  path: string | null;
  query: string | null;
}

/** The text before a separator, and the text after it. A separator at the very start does not count. */
export function splitAt(text: string, separator: string): [before: string, after: string | null] {
  const index = text.indexOf(separator, 1);
  return index < 0 ? [text, null] : [text.slice(0, index), text.slice(index + separator.length)];
}

/** A login may be a password alone, as in `redis://:password@host`. */
function loginOf(login: string): [username: string | null, password: string | null] {
  return login.startsWith(":") ? [null, login.slice(1)] : splitAt(login, ":");
}

function serverOf(address: string): Server {
  const [, ipv6, ipv6Port = null] = /^\[(.*)\](?::(.*))?$/.exec(address) ?? [];
  const [host, port] = ipv6 === undefined ? splitAt(address, ":") : [ipv6, ipv6Port];
  return { host, port };
}

/** `URL` will not do: it refuses a list of servers, and drops a port that is the protocol's default. */
export function partsOf(uri: string): UriParts {
  const [location, query] = splitAt(uri, "?");
  const [start, afterProtocol] = splitAt(location, "://");
  const rest = afterProtocol ?? start;
  // The login ends at the last "@", since a password may hold one too.
  const loginEnd = rest.lastIndexOf("@");
  const [username, password] = loginEnd < 0 ? [null, null] : loginOf(rest.slice(0, loginEnd));
  const [addresses, path] = splitAt(rest.slice(loginEnd + 1), "/");
  const protocol = afterProtocol === null ? null : start;
  return { protocol, username, password, servers: addresses.split(",").map(serverOf), path, query };
}

/** `host:port`, with an IPv6 address in brackets. */
export function addressOf({ host, port }: Server): string {
  const name = /^[\da-f]*:[\da-f]*:/i.test(host) ? `[${host}]` : host;
  return port ? `${name}:${port}` : name;
}
