import { unescape } from "node:querystring";
import { ConfigParams } from "@mortise/commons";
import { addressOf, partsOf, splitAt } from "./uri-parts";

/** The keys that have a place of their own in a URI. Any other goes into its query. */
const URI_KEYS = ["protocol", "username", "password", "servers", "host", "port", "path"];

/** Reshapes connection options into what a driver takes. No method changes its arguments. */
export class ConnectionUtils {
  /** Both sets in one. Where both have a key, its values are joined by a comma; if `keys` are given, only those are. */
  static concat(first: ConfigParams, second: ConfigParams, ...keys: string[]): ConfigParams {
    const joined = new ConfigParams(first);
    for (const key of second.getKeys()) {
      const [own, added] = [first.get(key), second.get(key)];
      if (added === null) continue;
      if (own === null) joined.put(key, added);
      else if (keys.length === 0 || keys.includes(key)) joined.put(key, `${own},${added}`);
    }
    return joined;
  }

  /** Moves a value to another key, unless that key has one already. */
  static rename(options: ConfigParams, from: string, to: string): ConfigParams {
    const renamed = new ConfigParams(options);
    if (options.get(from) === null || options.get(to) !== null) return renamed;
    renamed.put(to, options.get(from));
    renamed.remove(from);
    return renamed;
  }

  /**
   * Reads `protocol://username:password@host:port,host:port/path?key=value` into keys of those names, and `servers`.
   * With several servers, `host`, `port` and `servers` are lists with commas. Only the query is decoded.
   */
  static parseUri(uri: string | null, defaultProtocol: string | null, defaultPort: number | null): ConfigParams {
    const options = new ConfigParams();
    if (!uri) return options;
    const { protocol, servers: written, query, ...optional } = partsOf(uri);
    for (const pair of query ? query.split("&") : []) {
      const [key, value] = splitAt(pair, "=");
      // Unlike decodeURIComponent, this does not throw for a stray "%".
      options.put(unescape(key), value && unescape(value));
    }
    const servers = written.map(({ host, port }) => ({ host, port: port ?? defaultPort?.toString() ?? null }));
    options.append({
      protocol: protocol ?? defaultProtocol,
      ...Object.fromEntries(Object.entries(optional).filter(([, value]) => value !== null)),
      servers: servers.map(addressOf),
      host: servers.map(({ host }) => host),
      port: servers.map(({ port }) => port),
    });
    return options;
  }

  /** The reverse of `parseUri`. A missing host is written as `???`. */
  static composeUri(options: ConfigParams, defaultProtocol: string | null, defaultPort: number | null): string {
    const protocol = options.get("protocol") ?? defaultProtocol;
    const [username, password, path] = ["username", "password", "path"].map((key) => options.get(key));
    const ports = options.get("port")?.split(",") ?? [];
    const addresses = (options.get("host") ?? "???")
      .split(",")
      .map((host, index) => addressOf({ host, port: ports[index] || (defaultPort ? String(defaultPort) : null) }));
    const query = options
      .getKeys()
      .filter((key) => !URI_KEYS.includes(key))
      .map((key) => [key, options.get(key)].flatMap((part) => (part ? encodeURIComponent(part) : [])).join("="));
    return [
      protocol && `${protocol}://`,
      (username || password) && `${username ?? ""}${password ? `:${password}` : ""}@`,
      addresses.join(","),
      path && `/${path}`,
      query.length > 0 ? `?${query.join("&")}` : null,
    ].join("");
  }

  /** Only the given keys, or all if none is given. */
  static include(options: ConfigParams, ...keys: string[]): ConfigParams {
    const others = options.getKeys().filter((key) => keys.length > 0 && !keys.includes(key));
    return ConnectionUtils.exclude(options, ...others);
  }

  /** All but the given keys. */
  static exclude(options: ConfigParams, ...keys: string[]): ConfigParams {
    const rest = new ConfigParams(options);
    for (const key of keys) rest.remove(key);
    return rest;
  }
}
