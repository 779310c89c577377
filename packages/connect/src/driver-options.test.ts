import { inspect } from "node:util";
import { ConfigParams, References } from "@mortise/components";
import {
  CompositeConnectionResolver,
  ConnectionParams,
  ConnectionResolver,
  ConnectionUtils,
  HttpConnectionResolver,
} from "./index";

function resolved(resolver, line) {
  resolver.configure(ConfigParams.fromString(line));
  return resolver.resolve(null);
}

test("a connection is registered with the resolver even if there is no discovery", async () => {
  const resolver = new ConnectionResolver(null, new References());
  await resolver.register(null, ConnectionParams.fromString("discovery_key=api;port=9"));
  expect(resolver.getAll().map((one) => one.getPort())).toEqual([9]);
});

test.each([
  ["connection.ip=10.0.0.1;connection.port=80", { uri: "http://10.0.0.1:80" }],
  ["connection.host=::1;connection.port=80", { uri: "http://[::1]:80" }],
  ["connection.uri=https://[::1]:443/a@b", { protocol: "https", host: "::1", port: "443" }],
])("the HTTP connection %s is completed", async (line, expected) => {
  expect(await resolved(new HttpConnectionResolver(), line)).toMatchObject(expected);
});

test.each([HttpConnectionResolver, CompositeConnectionResolver])("%p keeps a credential masked", async (Resolver) => {
  const options = await resolved(new Resolver(), "connection.uri=https://a;credential.pin=hunter2");
  expect([options.get("pin"), inspect(options).includes("hunter2")]).toEqual(["hunter2", false]);
});

test("a subclass of the composite resolver takes one connection, and overrides its steps", async () => {
  class BrokerResolver extends CompositeConnectionResolver {
    _clusterSupported = false;
    validateCredential(_context, credential) {
      if (credential.getUsername() === null) throw new Error("no user");
    }
    finalizeOptions(options) {
      return ConnectionUtils.rename(options, "uri", "broker");
    }
  }
  const options = await resolved(new BrokerResolver(), "connection.uri=mq://a;credential.user=u");
  expect(options.toJSON()).toEqual({ broker: "mq://a", user: "u" });
  await expect(resolved(new BrokerResolver(), "connection.uri=mq://a")).rejects.toThrow("no user");
});

test("a URI with an @ in its password and an IPv6 server is read, and written back", () => {
  const uri = "mongodb://u:p@w@[::1]:1,b:2/db?tls=true";
  const options = ConnectionUtils.parseUri(uri, null, null);
  expect(options).toMatchObject({ username: "u", password: "p@w", host: "::1,b", port: "1,2", path: "db" });
  expect(ConnectionUtils.composeUri(options, null, null)).toBe(uri);
});

test("a password with no user name is read as the password, is masked, and is written back", () => {
  const options = ConnectionUtils.parseUri("redis://:hunter2@cache:6379", null, null);
  expect([options.get("username"), options.get("password")]).toEqual([null, "hunter2"]);
  expect(inspect(options)).not.toContain("hunter2");
  expect(ConnectionUtils.composeUri(options, null, null)).toBe("redis://:hunter2@cache:6379");
});

test("a query is decoded, and a stray percent sign is kept", () => {
  const options = ConnectionUtils.parseUri("db://a?name=x%20y&load=100%", null, null);
  expect([options.get("name"), options.get("load")]).toEqual(["x y", "100%"]);
});
