import {
  ConfigParams,
  ConsoleLogger,
  Container,
  Descriptor,
  Factory,
  Need,
  SettingRules,
  Settings,
} from "@mortise/container";
import { Job } from "@mortise/jobs";
import { captureConsole } from "test-support/console";
import { temporaryFile } from "test-support/files";
import * as v from "valibot";
import { z } from "zod";
import { standardFactory } from "./standard";

const printed = captureConsole();

class Sweep extends Job {
  run() {}
}

class Report extends Sweep {
  configure(config) {
    super.configure(config);
    config.get("zone");
  }
}

const classWith = (configSchema, configure = () => {}) =>
  Object.assign(
    class {
      configure = configure;
    },
    { configSchema },
  );

/** `what` is the type and kind of a standard component, or a class. */
function containerOf(what, body, options = {}) {
  const container = new Container(null, null, options);
  const factory = new Factory();
  const descriptor = typeof what === "string" ? `pip-services:${what}:default:1.0` : "app:part:default:default:1.0";
  if (typeof what !== "string") factory.registerAsType(Descriptor.fromString(descriptor), what);
  const needs = { settings: Need.settings(SettingRules.schema({ size: SettingRules.count })) };
  factory.provide(Descriptor.fromString("pip-services:pool:*:*:1.0"), { needs, create: () => ({}) });
  container.addFactory(standardFactory());
  container.addFactory(factory);
  container.readConfigFromFile(null, temporaryFile("config.yml", `- descriptor: ${descriptor}\n  ${body}`));
  return container;
}

const check = (what, body, options) => containerOf(what, body, options).check();
const saying = (text) => expect.stringContaining(text);

describe("a key that a standard component does not know", () => {
  test.each([
    [Sweep, "cron: '@daily'\n  tz: UTC", '"time_zone"'],
    [Sweep, "every: 1h\n  retries: 3", "use one of name, every"],
    [Report, "cron: '@daily'\n  own: 1\n  tz: UTC", '"time_zone"'],
    ["endpoint:http", "options: {body_limit: 1mb}", '"options.request_max_size"'],
    ["endpoint:http", "options: {debgu: true}", "Delete it"],
    ["endpoint:http", "connections: [{host: localhost, backlog: 1}]", "Delete it"],
    ["logger:console", "log_level: debug", '"level"'],
    ["logger:pino", "enabled: false", "remove: true"],
    ["cache:memory", "options: 5", '"options.timeout"'],
    ["cache:redis", "connection: {url: 'redis://:hunter2@localhost'}", '"connection.uri"'],
    ["cache:redis", "connection: {hostname: localhost}", '"connection.host"'],
    ["tracer:null", "extra: {a: 1, b: 2}", "reads no settings"],
  ])("of %p in %j is a warning", async (what, body, hint) => {
    const problems = await check(what, body, { strict: true });
    const line = body.split("\n").length + 1;
    expect(problems).toMatchObject([{ severity: "warning", code: "UNKNOWN_KEY", line, hint: saying(hint) }]);
    expect(JSON.stringify(problems)).not.toContain("hunter2");
  });

  test.each([
    [class extends ConsoleLogger {}, "log_level: debug"],
    [Report, "cron: '@daily'\n  zone: north\n  own: 1"],
    ["endpoint:http", "root_path: ''\n  options: {debug: true}\n  cors_origins: ['*']\n  credential:"],
    ["endpoint:http", "connections: [{host: localhost}, host=localhost;port=1]"],
    ["context-info:default", "properties: {a: {b: [1]}}"],
    ["discovery:memory", "db: {host: a}"],
    ["counters:log", "level: debug"],
    ["logger:console", "extra: 1\n  lifecycle: {allow: [UNKNOWN_KEY]}"],
  ])("is not reported for %p with %j", async (what, body) => expect(await check(what, body)).toEqual([]));

  test("has its value left out of the warning", async () => {
    expect(await check("logger:console", "dsn: hunter2")).toMatchObject([
      { code: "UNKNOWN_KEY", excerpt: "  dsn: ..." },
    ]);
    const reader = classWith(undefined, (config) => config.get("password"));
    expect(await check(reader, "pasword: hunter2")).toMatchObject([{ excerpt: "  pasword: ..." }]);
  });

  test("has one warning if it is misspelt", async () => {
    expect(await check("logger:console", "levle: debug")).toMatchObject([{ code: "MISSPELT_KEY" }]);
  });
});

describe("an endpoint's connection that is not understood", () => {
  const unread = [
    ["connection: http://me:hunter2@127.0.0.1:8080", "as connection.uri"],
    ["connection: {url: 'http://127.0.0.1:8080'}", "as connection.uri"],
    ["connection: {hostname: 127.0.0.1, port: 0}", "set connection.host"],
    ["connection: [{host: 127.0.0.1}]", "with no list"],
    ["connection: {host:127.0.0.1, port: 0}", "a space after the colon"],
    ["connection:\n    host:127.0.0.1", "a space after the colon"],
    ["connection: {hots: web, port: 0}", "set connection.host"],
    ["connection: {on: 127.0.0.1, port: 0}", "set connection.host"],
    ["connection: 8080", "set connection.host"],
    ["connections: http://127.0.0.1", "as connection.uri"],
    ["connections: {host: 127.0.0.1}", "set connection.host"],
    ["connections: [{port: 0}, {host: 127.0.0.1}]", "set connection.host"],
    ["connection: {host: 127.0.0.1}\n  connections: [{port: 0}]", "set connection.host"],
  ];

  describe.each(["endpoint:http", "status-controller:http", "metrics-controller:prometheus"])("in %s", (what) => {
    test.each(unread)("is refused: %j", async (body, advice) => {
      const problems = await check(what, `${body}\n- descriptor: pip-services:counters:prometheus:default:1.0`);
      expect(problems).toMatchObject([{ severity: "error", message: saying(advice), line: 2 }]);
      expect(JSON.stringify(problems)).not.toContain("hunter2");
    });
  });

  test.each(["connection: {port: 0, host: {{UNSET}} }", "connection: port=0", "connections: [{port: 0}]"])(
    "is not mistaken for %j",
    async (body) => expect(await check("endpoint:http", body)).toEqual([]),
  );

  test.each([
    ["connection:\n  host: 127.0.0.1\n  port: 0", "as connection.host"],
    ["connection:\n    port: 0\n  ip: 127.0.0.1", "as connection.ip"],
    ["url: http://me:hunter2@127.0.0.1", "as connection.uri"],
    ["port: 8080", "as connection.port"],
    ["conection: {host: 127.0.0.1}", "write connection"],
    ["Connection: {host: 127.0.0.1}", "write connection"],
    ["connetcions: [{host: 127.0.0.1}]", "write connection"],
  ])("is refused where it stands astray: %j", async (body, advice) => {
    const problems = await check("endpoint:http", body);
    expect(problems.filter(({ severity }) => severity === "error")).toMatchObject([{ message: saying(advice) }]);
    expect(JSON.stringify(problems)).not.toContain("hunter2");
  });

  test.each([
    ["endpoint:http", "connection: {protocol: http, port: 8080, timeout: 500}", ["UNKNOWN_KEY"]],
    ["endpoint:http", "connection: port=8080;timeout=500", ["DOUBTFUL_VALUE"]],
    ["endpoint:http", "connections: {a: {port: 80}, b: {port: 81}}", []],
    ["endpoint:http", "connection: {host: 127.0.0.1}\n  port: 80", ["MISSPELT_KEY"]],
    ["status-controller:http", "connection: {port: 80}\n  url: http://127.0.0.1", ["MISSPELT_KEY"]],
  ])("is not refused in %s with %j, which hides no address", async (what, body, codes) => {
    expect(await check(what, body)).toMatchObject(codes.map((code) => ({ severity: "warning", code })));
  });

  test.each([
    ["other: host=127.0.0.1", "no discovery has"],
    ["web: http://127.0.0.1:0", "has no host or uri"],
  ])("is refused on opening, if a discovery has %j", async (item, message) => {
    const body = `connection: {discovery_key: web}\n- descriptor: pip-services:discovery:memory:default:1.0\n  ${item}`;
    await using container = containerOf("endpoint:http", body);
    await expect(container.open()).rejects.toThrow(message);
  });
});

describe("a value that was hardly meant as it is read", () => {
  test.each([
    ["cache:memory", "options: {max_size: 1.000}", "1.000 is read as 1,"],
    ["cache:memory", "options: {timeout: 30.000}", "30.000 is read as 30,"],
    ["cache:memory", "lifecycle: {open_timeout: 30.000}", "30.000 is read as 30,"],
    ["endpoint:http", "options: {request_max_size: 1.500}", "1.500 is read as 1,"],
    ["pool:default", "size: 1.000", "1.000 is read as 1,"],
    ["lock:redis", "connection: redis://:hunter2@localhost", "key=value"],
    ["lock:redis", "credential: hunter2", "its secret value"],
    [Sweep, "cron: '@daily'\n  time_zone: BST", "Asia/Dhaka"],
  ])("of %p in %j is a warning", async (what, body, message) => {
    const problems = await check(what, body);
    expect(problems).toMatchObject([{ severity: "warning", code: "DOUBTFUL_VALUE", message: saying(message) }]);
    expect(JSON.stringify(problems)).not.toContain("hunter2");
  });

  test.each(["UTC", "CET", "Europe/London"])("is not the zone %s", async (zone) => {
    expect(await check(Sweep, `cron: '@daily'\n  time_zone: ${zone}`)).toEqual([]);
  });

  test("is a warning at a start too", async () => {
    await using container = containerOf(Sweep, "cron: '@daily'\n  time_zone: BST");
    await container.open();
    expect(JSON.stringify(printed)).toContain("Asia/Dhaka");
  });
});

describe("a getter", () => {
  const checkRead = (body, read) => check(classWith(undefined, read), body);

  test.each([
    ["a: 30s", (config) => config.getAsIntegerWithDefault("a", 1), '"30s" is not understood as a whole number'],
    ["a: {b: maybe}", (config) => config.getSection("a").getAsBoolean("b"), "as true or false"],
    ["a: 1,5", (config) => config.getAsNullableDouble("a"), "counts as not set"],
    ["a: 1.500", (config) => config.getAsLong("a"), "1.500 is read as 1,"],
    ["a: 0.5", (config) => config.getAsInteger("a"), "without its fraction"],
    ["password: hunter2", (config) => config.getAsInteger("password"), "the value is not understood"],
  ])("that misreads %j is a warning", async (body, read, message) => {
    const problems = await checkRead(body, read);
    expect(problems).toMatchObject([{ code: "UNCONVERTED_VALUE", line: 2, message: saying(message) }]);
    expect(JSON.stringify(problems)).not.toContain("hunter2");
  });

  test.each([
    ["a: auto", (config) => config.getAsNullableInteger("a") ?? config.getAsString("a")],
    ["a: 1.500", (config) => config.getAsFloat("a")],
    ["a:", (config) => config.getAsIntegerWithDefault("a", 1)],
    ["a: 5", (config) => expect(config.getAsIntegerWithDefault("a", 1)).toBe(5)],
  ])("that reads %j as it is meant is not", async (body, read) => expect(await checkRead(body, read)).toEqual([]));
});

describe.each([
  ["zod", z.object({ tenants: z.record(z.string(), z.object({ rps: z.coerce.number().default(5) })) })],
  [
    "valibot",
    v.object({ tenants: v.record(v.string(), v.object({ rps: v.optional(v.pipe(v.string(), v.digits())) })) }),
  ],
  ["rules", SettingRules.schema({ "tenants.*.rps": SettingRules.count })],
])("under a record of %s", (_name, schema) => {
  const checkTenants = (text) => check(classWith(schema), `tenants:\n    ${text}`);

  test("a dotted key is a warning that shows it in brackets", async () => {
    const found = [{ code: "DOTTED_KEY", line: 3, hint: saying('"[initech.com]"') }];
    expect(await checkTenants("initech.com: {rps: 1}")).toMatchObject(found);
  });

  test.each(['"[initech.com]": {rps: 1}', "initech.rps: 1"])("%j is not", async (text) => {
    expect(await checkTenants(text)).toEqual([]);
  });

  test("a bad value beneath brackets has its line", async () => {
    expect(await checkTenants('"[initech.com]":\n      rps: x')).toMatchObject([
      { key: "tenants.[initech.com].rps", line: 4 },
    ]);
  });
});

test("a dotted key that a schema passes on as a section is no warning", async () => {
  const schema = z.looseObject({ driver: z.record(z.string(), z.unknown()) });
  expect(await check(classWith(schema), "driver: {ssl.ca: a}\n  options.other: 1")).toEqual([]);
});

describe("a library's message", () => {
  const number = z.coerce.number().optional();
  const schema = z.object({ concurrency: number, password: number, hosts: z.array(z.string()) });

  test("shows what was written, unless it is a secret", async () => {
    const problems = await check(classWith(schema), "concurrency: four\n  password: hunter2\n  hosts: []");
    expect(problems.map(({ message }) => /\(written.*/.exec(message)?.[0])).toEqual([
      '(written as "four")',
      undefined,
      "(written as [], which counts as not set)",
    ]);
  });

  test.each([
    ["sk_live_hunter2", z.string().min(40)],
    ["hunter", z.string().regex(/\d/, "must have a number")],
    ["postgres://app:hunter2", z.url()],
    ["//app:hunter2@db/x", z.url()],
    ["hunter2", z.array(z.string())],
    ["sk_live_hunter2", number],
  ])("does not show %j, which may be a secret under a plain key", (text, key) => {
    const read = () => Settings.read(z.object({ key }), ConfigParams.fromTuples("key", text));
    expect(read).toThrow(/^key: (?!.*hunter)/);
  });

  test("shows nothing of a credential's section", () => {
    const section = ConfigParams.fromTuples("credential.concurrency", "hunter2").getSection("credential");
    expect(() => Settings.read(schema, section)).toThrow(/^(?!.*hunter2)/);
  });
});

test.each([
  ["list", (at) => `    - a${at}`],
  ["map", (at) => `    tenant${at.toString(36)}: a`],
])("a check is quick where a component reads a %s of 20,000 items, or half of it", async (_name, lineOf) => {
  const body = `items:\n${Array.from({ length: 20_000 }, (_, at) => lineOf(at)).join("\n")}`;
  for (const count of [10_000, Infinity]) {
    const read = (config) =>
      config
        .getKeys()
        .slice(0, count)
        .forEach((key) => config.get(key));
    expect(await check(classWith(undefined, read), body)).toEqual([]);
  }
});
