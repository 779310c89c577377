import { ConfigException, type SettingRule, SettingRules } from "@mortise/commons";
import type { ConnectionParams, CredentialParams } from "@mortise/connect";

export interface Target {
  host: string;
  port: number;
  db: number;
  secure: boolean;
  username?: string;
  password?: string;
}

const redisUri: SettingRule<Target> = {
  expected: "a URI such as redis://user:password@host:6379/0, with special characters percent-encoded",
  parse(text) {
    try {
      const { protocol, hostname, port, pathname, username, password } = new URL(text);
      if (!/^rediss?:$/.test(protocol) || !hostname || !/^(\/\d*)?$/.test(pathname)) return null;
      return {
        host: hostname.replace(/^\[|\]$/g, ""),
        port: Number(port || 6379),
        db: Number(pathname.slice(1)),
        secure: protocol === "rediss:",
        username: decodeURIComponent(username) || undefined,
        password: decodeURIComponent(password) || undefined,
      };
    } catch {
      return null;
    }
  },
};

const positive: SettingRule<number> = {
  expected: "a whole number of milliseconds, 1 or more",
  parse: (text) => SettingRules.milliseconds.parse(text) || null,
};

export const connectionRules = {
  "connection.uri": redisUri,
  "connection.port": SettingRules.port,
  "connection.database": SettingRules.count,
  "options.prefix": SettingRules.text,
  "options.connect_timeout": positive,
  "options.command_timeout": positive,
};

/** A credential wins over the one in a URI. */
export function targetOf(connection: ConnectionParams | null, credential: CredentialParams | null): Target {
  const [uri, host] = [connection?.getUri(), connection?.getHost()];
  // No default host, or a misspelt key would quietly reach whatever Redis runs on this machine.
  if (!connection || !(uri || host))
    throw new ConfigException(null, "NO_CONNECTION", "set connection.uri, or connection.host");
  const target = uri
    ? redisUri.parse(uri)
    : {
        host: host ?? "",
        port: connection.getPortWithDefault(6379),
        db: connection.getAsInteger("database"),
        secure: connection.getProtocol() === "rediss",
      };
  if (target === null) throw new ConfigException(null, "BAD_SETTING", `connection.uri: expected ${redisUri.expected}`);
  return {
    ...target,
    username: credential?.getUsername() ?? target.username,
    password: credential?.getPassword() ?? target.password,
  };
}
