import { inspect } from "node:util";
import { ConfigParams, Descriptor, References } from "@mortise/components";
import {
  ConnectionParams,
  ConnectionResolver,
  CredentialParams,
  CredentialResolver,
  DefaultConnectFactory,
} from "./index";

function referencesWith(type, settings) {
  const descriptor = new Descriptor("pip-services", type, "memory", "default", "1.0");
  const component = new DefaultConnectFactory().create(descriptor);
  component.configure(ConfigParams.fromValue({ descriptor: `${descriptor}`, ...settings }));
  return References.fromTuples(descriptor, component);
}

test("connections come from the plural section, or else the singular", () => {
  const hostsOf = (value) => ConnectionParams.manyFromConfig(ConfigParams.fromValue(value)).map((one) => one.getHost());
  expect(hostsOf({ connections: [{ host: "a" }, { ip: "b" }], connection: { host: "c" } })).toEqual(["a", "b"]);
  expect([hostsOf({ connection: { host: "c" } }), hostsOf({})]).toEqual([["c"], []]);
  expect(ConnectionParams.fromConfig(new ConfigParams())).toBeNull();
});

test.each([
  [ConnectionParams, { Protocol: "http", Host: "h", Port: 80, Uri: "u", DiscoveryKey: "k" }],
  [CredentialParams, { Username: "u", Password: "p", AccessId: "i", AccessKey: "k", StoreKey: "s" }],
])("%p gets what was set, also after a trip through text", (Params, values) => {
  const params = new Params();
  for (const [name, value] of Object.entries(values)) params[`set${name}`](value);
  const copy = Params.fromString(params.toString());
  expect(Object.keys(values).map((name) => copy[`get${name}`]())).toEqual(Object.values(values));
});

test("a credential shows no value to util.inspect", () => {
  expect(inspect(CredentialParams.fromTuples("user", "alice").clone())).toBe("CredentialParams { user: '***' }");
});

test("a discovery key resolves from a string, a section or a list", async () => {
  const references = referencesWith("discovery", {
    text: "host=a;port=1",
    section: { host: "b" },
    list: ["host=c", { host: "d" }],
  });
  const connections = ["text", "section", "list", "descriptor"].map((key) => ({ discovery_key: key, protocol: "tcp" }));
  const resolver = new ConnectionResolver(ConfigParams.fromValue({ connections }), references);
  expect(await resolver.resolve(null)).toMatchObject({ host: "a", port: "1", protocol: "tcp" });
  expect((await resolver.resolveAll(null)).map((one) => one.getHost())).toEqual(["a", "b", "c", "d"]);
});

test("a registered connection is found by others", async () => {
  const references = referencesWith("discovery", {});
  const client = new ConnectionResolver(ConfigParams.fromString("connection.discovery_key=api"), references);
  expect(await client.resolve(null)).toBeNull();
  await new ConnectionResolver(null, references).register(
    null,
    ConnectionParams.fromString("discovery_key=api;port=9"),
  );
  expect((await client.resolve(null)).getPort()).toBe(9);
});

test("a credential comes from the config, or from a store", async () => {
  const references = referencesWith("credential-store", { db: "user=alice;pass=x=y" });
  const lookup = (line) => new CredentialResolver(ConfigParams.fromString(line), references).lookup(null);
  expect((await lookup("credential.username=bob")).getUsername()).toBe("bob");
  expect((await lookup("credential.store_key=db")).getPassword()).toBe("x=y");
  await references.getAll()[0].store(null, "db", null);
  expect([await lookup("credential.store_key=db"), await lookup("")]).toEqual([null, null]);
});

test("a key with no directory to ask is a missing reference", async () => {
  const resolver = new CredentialResolver(ConfigParams.fromString("credential.store_key=db"), new References());
  await expect(resolver.lookup(null)).rejects.toThrow("*:credential-store:*:*:*");
});
