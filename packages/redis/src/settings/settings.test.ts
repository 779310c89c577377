import { inspect } from "node:util";
import { ConfigParams, Settings } from "@mortise/commons";
import { ContextResolver, Descriptor, References } from "@mortise/components";
import { MemoryCredentialStore, MemoryDiscovery } from "@mortise/connect";
import fc from "fast-check";
import { RedisCache } from "../index";
import { readAddress } from "./address";
import { TargetResolver } from "./target-resolver";

const issuesOf = (settings) =>
  Settings.validate(RedisCache.configSchema, ConfigParams.fromValue(settings)).map(
    ({ key, message }) => `${key}: ${message}`,
  );

function resolve(settings, topology = { kind: "server" }, context = null) {
  const directories = [
    [
      "discovery",
      new MemoryDiscovery(),
      { one: "host=a;rack=7", bad: "host=a;protocol=tls", secure: "host=a;secure=true", many: ["host=a", "host=b"] },
    ],
    ["credential-store", new MemoryCredentialStore(), { main: "password=stored" }],
  ].flatMap(([type, directory, items]) => {
    directory.configure(ConfigParams.fromValue(items));
    return [new Descriptor("a", type, "b", "c", "1"), directory];
  });
  expect(issuesOf(settings)).toEqual([]);
  const resolver = new TargetResolver();
  resolver.configure(ConfigParams.fromValue(settings));
  resolver.setReferences(new References(directories));
  return resolver.resolve(context, topology);
}

const TLS = { tls: expect.objectContaining({ ssl_ca_file: null }) };
const at = (host, port = 6379) => ({ nodes: [{ host, port }] });

test.each([
  [{ uri: "redis://h?db=3" }, { database: 3, tls: null }],
  [{ uri: "redis://h/3?db=3", database: 3 }, { database: 3 }],
  [{ uri: "redis://h", database: 2 }, { database: 2 }],
  [{ host: "h", db: 2 }, { database: 2 }],
  [{ uri: "redis://h?family=6&password=p%40" }, { family: 6, login: { password: "p@" } }],
  [{ host: "h", username: "u", password: "p" }, { login: { username: "u", password: "p" } }],
  [{ uri: "redis://h", protocol: "rediss" }, TLS],
  [{ uri: "rediss://h", protocol: "redis" }, TLS],
  [{ uri: "redis://h?ssl=true" }, TLS],
  [{ host: "h", protocol: "REDISS" }, TLS],
  [{ host: "h", tls: true }, TLS],
  [{ host: "h", protocol: "tcp", ssl: false }, { tls: null }],
  [{ uri: "redis://h", port: 7000 }, at("h", 7000)],
  [{ uri: "", host: "h", port: "" }, at("h")],
  [{ ip: "[::1]" }, at("::1")],
  ["host=h;port=7000", at("h", 7000)],
  [{ discovery_key: "one", port: 7000 }, at("a", 7000)],
  [{ discovery_key: "many" }, at("a")],
])("the connection %j is honoured", async (connection, target) => {
  expect(await resolve({ connection })).toMatchObject(target);
});

const [A, B] = [{ host: "a" }, { host: "b" }];
const cluster = { cluster: true };
const PLAIN_A = { ...at("a"), tls: null };

test.each([
  [{ connection: { uri: "redis://h", ...A, port: 7000 } }, at("h"), ["connection.host", "connection.port"]],
  [{ connection: { uri: "redis://h/1", database: 0 } }, { database: 1 }, ["connection.database"]],
  [{ connection: { ...A, database: 1, db: 2 } }, { database: 1 }, ["connection.db"]],
  [
    { connection: { uri: "redis://:own@h", password: "hunter2" } },
    { login: { password: "own" } },
    ["connection.password"],
  ],
  [{ connection: { ...A, timeout: 5, secure: false, url: "" } }, PLAIN_A, ["connection.timeout", "connection.secure"]],
  [{ connection: { discovery_key: "one", name: "x" } }, PLAIN_A, ["connection.name"]],
  [{ connection: { ...A, protocol: "http" } }, PLAIN_A, ["connection.protocol"]],
  [
    { connection: { uri: "rediss://h", protocol: "tls", secure: true } },
    TLS,
    ["connection.secure", "connection.protocol"],
  ],
  [
    { connection: { uri: "rediss://h", tls: { rejectUnauthorized: false } } },
    TLS,
    ["connection.tls.rejectUnauthorized"],
  ],
  [{ connection: { ...A, ssl: { enabled: false } } }, PLAIN_A, ["connection.ssl.enabled"]],
  [{ connection: { uri: "redis://h/1" }, options: { db: 0 } }, { database: 1 }, ["options.db"]],
  [{ connection: "host=a;hunter2=x" }, PLAIN_A, ["a part of connection"]],
  [{ connections: [A, { port: "x" }] }, PLAIN_A, ["connections.1"]],
  [{ connections: [{ discovery_key: "one" }, B] }, at("b"), ["connections.0"]],
  [{ connection: A, connections: [B] }, at("b"), ["connection"]],
  [{ connection: A, credential: { access_key: "hunter2" } }, PLAIN_A, ["credential.access_key"]],
  [{ connection: A, credential: "hunter2==" }, PLAIN_A, ["a part of credential"]],
  [{ connection: A, credential: { store_key: "none" } }, PLAIN_A, ["credential.store_key"]],
  [
    { connection: A, credentials: [{ store_key: "main", username: "u" }, { password: "p" }] },
    { login: { username: undefined, password: "p" } },
    ["credentials.0"],
  ],
  [
    { connection: { uri: "rediss://h/2" }, options: { ssl: true, db: 2, password: "hunter2" } },
    { ...TLS, database: 2 },
    ["options.ssl", "options.db", "options.password"],
  ],
  [{ connection: { ...A, protocol: "" }, credential: { access_key: "" }, options: { db: "" } }, PLAIN_A, []],
])("%j is accepted, and the log names what is not used", async (settings, target, unused) => {
  const lines = [];
  const service = { log: (_context, line) => lines.push(line) };
  const context = { get: (key) => (key === ContextResolver.SERVICE_KEY ? service : null) };
  expect(await resolve(settings, undefined, context)).toMatchObject(target);
  expect(lines.map((line) => /^Redis: (.*) is not used: /.exec(line)[1])).toEqual(unused);
  expect(lines.join()).not.toContain("hunter2");
});

test.each([
  [{ connection: { uri: "redis://:hunter2@h?timeout=5" } }, 'connection.uri: its option "timeout" is not understood'],
  [{ connection: { uri: "redis://h?db=x" } }, 'connection.uri: expected a whole number, 0 or more for its option "db"'],
  [{ connection: { uri: "redis://h/1?db=2" } }, "connection.uri: it gives two different values"],
  [{ connection: { uri: "redis://h?db=1&db=2" } }, "connection.uri: it gives two different values"],
  [{ connection: { uri: "redis://user:123?hunter2@h" } }, "connection.uri: expected a URI"],
  [{ connection: { uri: "redis://user:123#hunter2@h" } }, "connection.uri: expected a URI"],
  [{ connection: { ...A, protocol: "tls" } }, "connection.protocol: expected redis, or rediss"],
  [{ connection: "host=a;protocol=https" }, "connection.protocol: expected redis, or rediss"],
  [{ connections: [{ ...A, port: "x" }] }, "connections.0.port: expected a port"],
  [{ connection: { ...A, secure: true } }, "connection.secure: it is not understood"],
  [
    { connection: { ...A, tls: { rejectUnauthorized: false } } },
    "connection.tls.rejectUnauthorized: it is not understood",
  ],
  [{ connection: { ...A, tls: "perhaps" } }, "connection.tls: expected true or false"],
  [{ connections: ["redis://:hunter2@h", A], options: cluster }, "connections.0: set its uri, or its host"],
  [{ connections: [A, { port: 1 }], options: cluster }, "connections.1: set its uri, or its host"],
  [{ connections: [A, { uri: "rediss://b" }], options: cluster }, "connections: they must all have the same protocol"],
  [{ connection: { ...A, database: 1 }, options: cluster }, "options.cluster: a cluster has only database 0"],
  [{ connection: A, options: { ...cluster, sentinel_master: "m" } }, "options.cluster: set either this or"],
  [{ connection: A, options: { ssl: true } }, "options.ssl: it is not read here; for TLS, set connection.tls"],
  [{ connection: A, options: { db: 2 } }, "options.db: it is not read here; set connection.db"],
  [{ connection: A, credential: { use_ssl: true } }, "credential.use_ssl: it is not read here"],
  [{ connection: A, credential: { ssl_ca_file: "ca.pem" } }, "credential.ssl_ca_file: it needs TLS"],
  [{ connection: { ...A, tls: true }, credential: { ssl_crt_file: "a" } }, "it needs credential.ssl_key_file"],
  [{ connection: A, credential: { sentinel_password: "hunter2" } }, "it needs options.sentinel_master"],
])("%j is refused by the schema", (settings, message) => {
  const issues = issuesOf(settings);
  expect(issues).toEqual([expect.stringContaining(message)]);
  expect(issues[0]).not.toContain("hunter2");
});

test.each([
  [{ connection: { discovery_key: "bad" } }, "connection.protocol: expected redis, or rediss"],
  [{ connection: { discovery_key: "none" } }, "no discovery has a uri or host"],
  [{ connection: { discovery_key: "secure" } }, "connection.secure: it is not understood"],
  [{ connection: { discovery_key: "one" }, options: { tls: true } }, "options.tls: it is not read here"],
])("%j is refused once the directories have answered", async (settings, message) => {
  await expect(resolve(settings)).rejects.toThrow(message);
});

test("discovery keys are alternatives for one server, and give all the nodes of a cluster", async () => {
  expect(await resolve({ connections: [{ discovery_key: "none" }, { discovery_key: "one" }] })).toMatchObject(at("a"));
  const { nodes } = await resolve({ connection: { discovery_key: "many" }, options: cluster }, { kind: "cluster" });
  expect(nodes.map(({ host }) => host)).toEqual(["a", "b"]);
});

test("a stored credential is joined with the keys beside its store_key", async () => {
  const credential = { store_key: "main", ssl_ca_file: "ca.pem" };
  expect(await resolve({ connection: { uri: "rediss://:listed@h" }, credential })).toMatchObject({
    login: { password: "stored" },
    tls: { ssl_ca_file: "ca.pem" },
  });
});

test("under Sentinel, a URI's login is the sentinel's, and the credential is the master's", async () => {
  const settings = { connections: [{ uri: "redis://:watch@a/2" }, B], options: { sentinel_master: "m" } };
  const target = await resolve(settings, { kind: "sentinel", master: "m" });
  expect(target).toMatchObject({ database: 2, login: { password: undefined }, sentinelLogin: { password: "watch" } });
  expect(target.nodes.map(({ port }) => port)).toEqual([26379, 26379]);
});

test("any password and database come through a URI as they were", () => {
  const text = fc.string({ unit: "grapheme", minLength: 1 });
  fc.assert(
    fc.property(text, fc.nat(99), fc.boolean(), (password, database, inQuery) => {
      const encoded = encodeURIComponent(password);
      const uri = inQuery ? `redis://h?db=${database}&password=${encoded}` : `redis://:${encoded}@h/${database}`;
      expect(readAddress(ConfigParams.fromTuples("uri", uri), "connection")).toMatchObject({ password, database });
    }),
  );
});

test("no refusal quotes a password that was left unencoded", () => {
  const noise = fc.string({ unit: fc.constantFrom(..."1a?#/&=@:% ") });
  fc.assert(
    fc.property(noise, noise, (before, after) => {
      const uri = `redis://user:${before}hunter2${after}@h`;
      expect(inspect(issuesOf({ connection: { uri } }))).not.toContain("hunter2");
    }),
  );
});
