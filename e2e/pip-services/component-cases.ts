import fc from "fast-check";
import { listOf, mapOf, oneOf, recordOf, settings } from "./inputs";

const connection = recordOf({
  protocol: oneOf("http", "https", "https", "tcp", ""),
  host: oneOf("a", "b", "b", "::1", ""),
  port: oneOf("80", "443", "0", "x"),
});
const oddConnection = recordOf({
  protocol: oneOf("http", ""),
  ip: oneOf("10.0.0.1", ""),
  port: oneOf("80", ""),
  uri: oneOf("", "http://a", "HTTP://A:80/p", "https://u:p@a:443/x@y?q=1", "http://[::1]:5"),
});
const anyConnection = fc.oneof(connection, connection, oddConnection);
const credential = recordOf({
  ssl_key_file: oneOf("k", ""),
  ssl_crt_file: oneOf("c"),
  internal_network: oneOf("true", "false", ""),
});
const login = recordOf(
  Object.fromEntries(
    "username user password pass access_id client_id access_key client_key secret_key store_key"
      .split(" ")
      .map((name) => [name, oneOf(name, "", null)]),
  ),
);

function configured(library, name, values) {
  const component = new library[name]();
  const entries = Object.entries(values).flatMap(([section, keys]) =>
    Object.entries(keys).map(([key, value]) => [`${section}.${key}`, value]),
  );
  component.configure(library.ConfigParams.fromTuples(...entries.flat()));
  return component;
}
const sectionsFor = (connections) =>
  Object.fromEntries(connections.map((one, index) => [`connections.n${index}`, one]));
const read = (params, names) => params && names.split(" ").map((name) => params[name]());

const bracketsOnly = ({ ours, theirs }) => JSON.stringify(ours).replace("[::1]", "::1") === JSON.stringify(theirs);
/** An empty value and a null one read the same. */
const entriesOf = (config) =>
  config
    .getKeys()
    .sort()
    .map((key) => [key, config.get(key)]);

const uri = fc
  .tuple(
    oneOf("", "kafka://"),
    oneOf("", "", "u@", "u:p%40@", "u:p/w@", "u:@", "u:p@w@", ":p@"),
    listOf(oneOf("a", "a", "b:1", "b:1", "[::1]:2"), 1),
    oneOf("", "/", "/db/x"),
    oneOf("", "?", "?a=1&b", "?a=x%20y+z&a=&c=d=e", "?port=7", "?a%20b=x%20y+z", "?a=%20%zz"),
  )
  .map((parts) => parts.join(""));

export const COMPONENT_CASES = [
  {
    name: "ConnectionParams",
    inputs: [anyConnection],
    run: ({ ConnectionParams }, values) => {
      const params = new ConnectionParams(values);
      return [
        read(params, "getProtocol getHost getPort getUri useDiscovery"),
        params.getPortWithDefault(1),
        params.getProtocolWithDefault("x"),
      ];
    },
  },
  {
    name: "CredentialParams",
    inputs: [login],
    run: ({ CredentialParams }, values) =>
      read(new CredentialParams(values), "getUsername getPassword getAccessId getAccessKey useCredentialStore"),
  },
  {
    name: "connections in a config",
    inputs: [
      mapOf(oneOf("connection.host", "connections.a.host", "connections.b.port", "other"), oneOf("1", "", null)),
    ],
    run: ({ ConfigParams, ConnectionParams }, values) => ConnectionParams.manyFromConfig(new ConfigParams(values)),
  },
  {
    name: "ConnectionResolver.register",
    differences: {
      Registering: ({ ours }, line, links) => links === "unlinked" && ours[0].length === 1,
    },
    inputs: [oneOf("host=a", "host=a;discovery_key=k"), oneOf("unlinked", "no discovery", "discovery")],
    run: async (library, line, links) => {
      const discovery = new library.MemoryDiscovery();
      const tuples =
        links === "discovery" ? [new library.Descriptor("a", "discovery", "b", "c", "1.0"), discovery] : [];
      const resolver = new library.ConnectionResolver(
        null,
        links === "unlinked" ? null : new library.References(tuples),
      );
      await resolver.register(null, library.ConnectionParams.fromString(line));
      return [resolver.getAll(), await discovery.resolveAll(null, "k")];
    },
  },
  ...["resolve", "resolveAll", "register"].map((method) => ({
    name: `HttpConnectionResolver.${method}`,
    differences: {
      ...(method !== "register" && {
        "IPv6 addresses": bracketsOnly,
        "Hosts under ip": ({ ours, theirs }) => theirs.uri?.includes("//null:") && ours.host == null,
      }),
      ...(method === "resolveAll" && {
        "No connection": ({ ours, theirs }) => ours === "throws NO_CONNECTION" && theirs.uri === "http://null",
      }),
    },
    inputs: [fc.array(anyConnection, { maxLength: 2 }), credential],
    run: (library, connections, credential) =>
      configured(library, "HttpConnectionResolver", { ...sectionsFor(connections), credential })[method]("t1"),
  })),
  {
    name: "CompositeConnectionResolver",
    differences: {
      "No cluster": ({ theirs }, connections) =>
        theirs === "throws MULTIPLE_CONNECTIONS_NOT_SUPPORTED" &&
        connections.filter((one) => Object.keys(one).length > 0).length === 1,
      Defaults: ({ ours, theirs }) =>
        typeof ours === "object" && Object.keys(ours).every((key) => ours[key] === theirs[key] || theirs[key] === ""),
    },
    inputs: [
      fc.array(anyConnection, { maxLength: 2 }),
      recordOf({ username: oneOf("u"), host: oneOf("c") }),
      recordOf({ username: oneOf("o"), retries: oneOf("3", "") }),
      recordOf({
        _clusterSupported: fc.boolean(),
        _defaultProtocol: oneOf("tcp"),
        _defaultPort: oneOf(9),
        _supportedProtocols: oneOf([], ["tcp", "http"]),
      }),
    ],
    run: (library, connections, credential, options, members) =>
      Object.assign(
        configured(library, "CompositeConnectionResolver", { ...sectionsFor(connections), credential, options }),
        members,
      ).resolve("t1"),
  },
  {
    name: "ConnectionUtils.concat",
    inputs: [settings, settings, listOf(oneOf("a", "b", "z"))],
    run: ({ ConfigParams, ConnectionUtils }, first, second, keys) => {
      const joined = ConnectionUtils.concat(new ConfigParams(first), new ConfigParams(second), ...keys);
      return entriesOf(joined);
    },
  },
  {
    name: "ConnectionUtils.rename, include and exclude",
    inputs: [settings, listOf(oneOf("a", "b", "z"))],
    run: ({ ConfigParams, ConnectionUtils }, values, keys) => {
      const options = new ConfigParams(values);
      return [
        ConnectionUtils.rename(options, "a", "b"),
        ConnectionUtils.include(options, ...keys),
        ConnectionUtils.exclude(options, ...keys),
        options,
      ].map(entriesOf);
    },
  },
  {
    name: "ConnectionUtils.parseUri",
    differences: {
      "Null arguments": ({ theirs }, text, protocol, port) => port === null && theirs === "throws",
      "IPv6 addresses": (_, text) => text.includes("[::1]"),
      "Empty keys": ({ theirs }) => theirs[""] === null,
      "Parts of a URI": (_, text) => /@.*@|\?port=/.test(text),
      "A password alone": (_, text) => /(^|\/):p@/.test(text),
    },
    inputs: [fc.oneof(uri, uri, oneOf(null, "")), oneOf("tcp", null), oneOf(9, 9, 0, null)],
    run: ({ ConnectionUtils }, ...args) => ConnectionUtils.parseUri(...args),
  },
  {
    name: "ConnectionUtils.composeUri",
    differences: {
      "IPv6 addresses": bracketsOnly,
      "A password alone": (_, { username, password }) => !username && Boolean(password),
    },
    inputs: [
      recordOf({
        protocol: oneOf("x", ""),
        username: oneOf("u", ""),
        password: oneOf("p@", ""),
        host: oneOf("a", "a,b", "::1", ""),
        port: oneOf("1", ",2", ""),
        path: oneOf("db", ""),
        servers: oneOf("a:1"),
        "a b": oneOf("c&d", "", null),
      }),
      oneOf("tcp", null),
      oneOf(9, 0, null),
    ],
    run: ({ ConfigParams, ConnectionUtils }, values, ...defaults) =>
      ConnectionUtils.composeUri(new ConfigParams(values), ...defaults),
  },
  {
    name: "MemoryConfigReader",
    differences: {
      "Parameters are text": (_, values, parameters) => parameters?.A === "x;y=z",
      "False parameters": (_, values, parameters) => parameters?.A === "false",
    },
    inputs: [
      fc.option(mapOf(oneOf("a", "b.c"), oneOf("x", "{{A}}", "{{#if A}}on{{/if}}{{^A}}off{{/A}}", null))),
      fc.option(recordOf({ A: oneOf("1", "", "x;y=z", "false") })),
    ],
    run: async ({ ConfigParams, MemoryConfigReader }, values, parameters) => {
      const config = await new MemoryConfigReader(values && new ConfigParams(values)).readConfig(
        null,
        parameters && new ConfigParams(parameters),
      );
      return entriesOf(config);
    },
  },
  {
    name: "CacheEntry and StateEntry",
    inputs: [oneOf(null, "", "k"), oneOf(null, 0, { a: 1 }), oneOf(-60_000, 60_000), oneOf(-60_000, 60_000)],
    run: ({ CacheEntry, StateEntry }, key, value, timeout, nextTimeout) => {
      const [cached, state] = [new CacheEntry(key, value, timeout), new StateEntry(key, value)];
      const minutesTo = (time) => Math.round((time - Date.now()) / 60_000);
      const view = () => [
        read(cached, "getKey getValue isExpired"),
        read(state, "getKey getValue"),
        minutesTo(cached.getExpiration()),
        minutesTo(state.getLastUpdateTime()),
      ];
      const before = view();
      for (const entry of [cached, state]) entry.setValue("next", nextTimeout);
      return [before, view()];
    },
  },
  {
    name: "CachedTracer",
    inputs: [oneOf(null, "t1"), oneOf(null, "", "list"), oneOf(0, 5), oneOf(null, "down")],
    run: async (library, traceId, operation, duration, reason) => {
      const tracer = configured(library, "CachedTracer", { options: { max_cache_size: 5 } });
      const saved = [];
      tracer.save = (traces, done) => (saved.push(...traces), done(null));
      if (reason) tracer.failure(traceId, "orders", operation, new Error(reason), duration);
      else tracer.trace(traceId, "orders", operation, duration);
      const wasUpdated = tracer._updated;
      await tracer.dump();
      const records = saved.map((one) => [
        one.source,
        one.component,
        one.operation,
        one.trace_id ?? one.correlation_id,
        one.duration,
        one.error?.message,
      ]);
      return [wasUpdated, records, tracer._updated, tracer._cache];
    },
  },
  {
    name: "CachedCounters",
    inputs: [
      fc.array(fc.tuple(oneOf("increment", "last", "stats", "endTiming", "clear"), oneOf("a", "b"), oneOf(0, 1, -4)), {
        maxLength: 5,
      }),
    ],
    run: ({ CachedCounters }, calls) => {
      const counters = new CachedCounters();
      counters.save = () => {};
      for (const [method, ...args] of calls) counters[method](...args);
      return [counters._cache, Boolean(counters._updated)];
    },
  },
];
