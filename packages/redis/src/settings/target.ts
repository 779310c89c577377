import { SettingRules } from "@mortise/commons";
import type { CredentialParams } from "@mortise/connect";
import { type Address, addressRules } from "./address";
import { BadSetting } from "./bad-setting";

/** What the connections lead to: one server, the sentinels of a master, or nodes of a cluster. */
export type Topology = { kind: "server" } | { kind: "sentinel"; master: string } | { kind: "cluster" };

export interface Node {
  host: string;
  port: number;
}

export interface Login {
  username: string | undefined;
  password: string | undefined;
}

export const TLS_FILES = ["ssl_ca_file", "ssl_crt_file", "ssl_key_file"] as const;

export type TlsFiles = Record<(typeof TLS_FILES)[number], string | null>;

/** All that it takes to connect. */
export interface Target {
  topology: Topology;
  nodes: [Node, ...Node[]];
  database: number;
  family: number;
  login: Login;
  sentinelLogin: Login;
  /** Null without TLS. */
  tls: TlsFiles | null;
}

const SENTINEL_LOGIN = ["sentinel_username", "sentinel_password"];

const text = (description: string) => SettingRules.described(SettingRules.text, description);

export const credentialRules = {
  username: text("The user to log in as. It wins over that of the connection"),
  user: text("The same as username"),
  password: text("The password. It wins over that of the connection"),
  pass: text("The same as password"),
  store_key: text("The name under which a credential store has the credential"),
  ssl_ca_file: text("A PEM file of the authorities to trust, instead of Node's"),
  ssl_crt_file: text("A PEM file of the client's certificate"),
  ssl_key_file: text("A PEM file of the client's private key"),
  sentinel_username: text("The user to log in to the sentinels as"),
  sentinel_password: text("The password for the sentinels"),
};

function tlsFilesOf(credential: CredentialParams, secure: boolean): TlsFiles | null {
  const files = Object.fromEntries(TLS_FILES.map((name) => [name, credential.get(name)])) as TlsFiles;
  const given = TLS_FILES.find((name) => files[name]);
  if (given && !secure)
    throw new BadSetting(`credential.${given}`, "it needs TLS; use a rediss:// URI, or the protocol rediss");
  if (files.ssl_crt_file && !files.ssl_key_file)
    throw new BadSetting("credential.ssl_crt_file", "it needs credential.ssl_key_file");
  if (files.ssl_key_file && !files.ssl_crt_file)
    throw new BadSetting("credential.ssl_key_file", "it needs credential.ssl_crt_file");
  return secure ? files : null;
}

/** A credential wins over the login of a connection. */
export function targetOf(addresses: [Address, ...Address[]], credential: CredentialParams, topology: Topology): Target {
  function shared<Field extends keyof Address>(field: Field, what: string = field): Address[Field] | undefined {
    const values = new Set(addresses.map((address) => address[field]).filter((value) => value !== undefined));
    if (values.size > 1) throw new BadSetting("connections", `they must all have the same ${what}`);
    return [...values][0];
  }

  const isSentinel = topology.kind === "sentinel";
  const database = shared("database") ?? addressRules.database.default;
  if (topology.kind === "cluster" && database !== 0)
    throw new BadSetting("options.cluster", `a cluster has only database 0, but the connection asks for ${database}`);
  const stray = SENTINEL_LOGIN.find((name) => !isSentinel && credential.get(name));
  if (stray) throw new BadSetting(`credential.${stray}`, "it needs options.sentinel_master");

  // The login of a connection is for the host that it names, which under Sentinel is not the master.
  const listed = { username: shared("username"), password: shared("password") };
  const forData = isSentinel ? null : listed;
  const nodeOf = ({ host, port }: Address) => ({
    host,
    port: port ?? (isSentinel ? 26379 : addressRules.port.default),
  });
  return {
    topology,
    nodes: addresses.map(nodeOf) as Target["nodes"],
    database,
    family: shared("family") ?? addressRules.family.default,
    login: {
      username: credential.getUsername() ?? forData?.username,
      password: credential.getPassword() ?? forData?.password,
    },
    sentinelLogin: {
      username: credential.get("sentinel_username") ?? listed.username,
      password: credential.get("sentinel_password") ?? listed.password,
    },
    tls: tlsFilesOf(credential, shared("secure", "protocol") ?? false),
  };
}
