import { captureConsole } from "test-support/console";
import { temporaryFile } from "test-support/files";
import { rejectionOf } from "test-support/probes";
import { ConfigParams, ConnectionResolver, Container, CredentialResolver, DependencyResolver } from "../index";
import { Descriptor, Factory, Need, SettingRules, Settings } from "../index";

captureConsole();

const PART = "test:part:default:default:1.0";
const LOGGER = "pip-services:logger:console:default:1.0";

class Part {
  configure(config) {
    const settings = config.setDefaults(ConfigParams.fromTuples("options.max_page_size", 100));
    settings.getAsInteger("port");
    settings.get("host1");
    settings.getSection("options").getAsLongWithDefault("min_timeout", 1);
    Settings.read(SettingRules.schema({ "pool.size": SettingRules.count }), config);
    DependencyResolver.fromTuples("persistence", "*:persistence:*:*:*").configure(config);
    for (const Resolver of [ConnectionResolver, CredentialResolver]) new Resolver(config);
  }
}

function containerOf(text, options = {}) {
  const factory = new Factory();
  factory.registerAsType(Descriptor.fromString(PART), Part);
  const needs = { settings: Need.settings(SettingRules.schema({ url: SettingRules.text })) };
  factory.provide(Descriptor.fromString("test:pool:*:*:1.0"), { needs, create: () => ({}) });
  const container = new Container(null, null, options);
  container.addFactory(factory);
  container.readConfigFromFile(null, temporaryFile("config.yml", text));
  return container;
}

const check = (body, descriptor = PART) => containerOf(`- descriptor: ${descriptor}\n  ${body}`).check();

test.each([
  ["levle: debug", LOGGER, "level"],
  ["Level: debug", LOGGER, "level"],
  ["level: info\n  leve: debug", LOGGER, "level"],
  ["options: {level: debug}", LOGGER, "level"],
  ["lifecyle: {open_timeout: 1, close_timeout: 1}", LOGGER, "lifecycle"],
  ["max_size: 5", "pip-services:cache:memory:default:1.0", "options.max_size"],
  ["uri: x", "test:pool:default:default:1.0", "url"],
  ["prot: 1", PART, "port"],
  ["options: {maxPageSize: 1}", PART, "options.max_page_size"],
  ["options: {min-timeout: 1}", PART, "options.min_timeout"],
  ["optoins: {a: 1, b: 2}", PART, "options"],
  ["pool: {szie: 1}", PART, "pool.size"],
  ["dependencies: {persistance: a:b:c:d:e}", PART, "dependencies.persistence"],
  ["connection: {hsot: a}", PART, "connection.host"],
  ["connections: [{host: a}, {protocl: b}]", PART, "connections.1.protocol"],
  ["credential: {pasword: hunter2}", PART, "credential.password"],
])("%j is a warning", async (body, descriptor, meant) => {
  const problems = await check(body, descriptor);
  const hint = `Did you mean "${meant}"?`;
  expect(problems).toMatchObject([
    { severity: "warning", code: "MISSPELT_KEY", hint, line: body.split("\n").length + 1 },
  ]);
  expect(JSON.stringify(problems)).not.toContain("hunter2");
});

test.each([
  "sort: name",
  "host2: a",
  "port: 1\n  ports: [1]",
  "options: {max_timeout: 1, port: 1}",
  "dependencies: {cache: a:b:c:d:e}",
  "connection: {database: a, id: 1, url: b, hosts: c}",
  "quite_another: 1",
])("%j is not", async (body) => {
  expect(await check(body)).toEqual([]);
});

test("a normal start says nothing, and a strict start or reload refuses it", async () => {
  const [good, bad] = ["level: none", "levle: none"].map((line) => `- descriptor: ${LOGGER}\n  ${line}`);
  expect(await rejectionOf(containerOf(bad, { strict: true }).open())).toMatchObject({ code: "MISSPELT_KEY" });
  for (const strict of [false, true]) {
    const container = containerOf(good, { strict });
    await container.open();
    const reloading = container.reload(null, [{ descriptor: LOGGER, level: "none", sorce: "a" }]);
    expect(
      await reloading.then(
        () => "reloaded",
        ({ code }) => code,
      ),
    ).toBe(strict ? "MISSPELT_KEY" : "reloaded");
    await container.close();
  }
});

test.each([
  ["name: ${NAME}", "UNEXPANDED_VARIABLE", "Write {{NAME}}."],
  ['name: "${name}"', "UNEXPANDED_VARIABLE", "Write {{name}}."],
  ["name: http://${HOST:-local}/a", "UNEXPANDED_VARIABLE", 'Write {{default HOST "..."}}.'],
  ["name: $(POD_NAME)", "UNEXPANDED_VARIABLE", "Write {{POD_NAME}}."],
  ["db_password: ${DB_PASSWORD:?}", "UNEXPANDED_VARIABLE", "Write {{required DB_PASSWORD}}."],
  ["name: shop\u00a0", "ODD_VALUE", "Type the spaces"],
  ["name: “shop”", "ODD_VALUE", "straight quotes"],
])("the value of %j is a warning", async (body, code, hint) => {
  expect(await check(body)).toMatchObject([
    { severity: "warning", code, line: 2, hint: expect.stringContaining(hint) },
  ]);
});

test.each(["name: !!str ${NAME}", "name: Hello ${user}", "db_password: a${BC}d", "name: x # ${NAME}", 'name: "“a”"'])(
  "the value of %j is not",
  async (body) => expect(await check(body)).toEqual([]),
);

test("in JSON, an escaped dollar sign says that a variable is meant as it is", async () => {
  const container = new Container();
  const text = `[{"descriptor": "pip-services:config-reader:memory:default:1.0",\n"a": "\${HOME}",\n"b": "\\u0024{HOME}"}]`;
  container.readConfigFromFile(null, temporaryFile("config.json", text));
  expect(await container.check()).toMatchObject([{ line: 2, hint: expect.stringContaining("\\u0024") }]);
});
