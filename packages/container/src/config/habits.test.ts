import fc from "fast-check";
import { captureConsole } from "test-support/console";
import { temporaryFile } from "test-support/files";
import {
  ConfigParams,
  Container,
  ContainerConfigReader,
  Descriptor,
  Factory,
  problemsOf,
  YamlConfigReader,
} from "../index";

const ENTRY = "- descriptor: app:part:default:default:1.0\n";

/** It takes any key, where a standard component warns of one that it does not read. */
class Part {
  configure() {}
}

function containerOf(line, options = {}, parameters = { PORT: 1, HOST: "a", REDIS: "a" }) {
  const container = new Container("app", null, options);
  const factory = new Factory();
  factory.registerAsType(Descriptor.fromString("app:part:*:*:1.0"), Part);
  container.addFactory(factory);
  const path = temporaryFile("config.yml", `${ENTRY}  ${line}\n`);
  container.readConfigFromFile(null, path, ConfigParams.fromValue(parameters));
  return container;
}

const entriesOf = (text, name = "config.yml") => ContainerConfigReader.readFromFile(null, temporaryFile(name, text));

function refusalOf(text, name = "config.yml") {
  try {
    entriesOf(text, name);
  } catch (error) {
    if (problemsOf(error).length === 0) throw error;
    return error.message;
  }
  return null;
}

const DOUBTED = [
  ["a: {{default 8080 PORT}}", "FOREIGN_TAG", "{{default PORT 8080}}"],
  [`a: '{{default "info" LEVEL}}'`, "FOREIGN_TAG", '{{default LEVEL "info"}}'],
  ["a: {{default true TLS}}", "FOREIGN_TAG", "{{default TLS true}}"],
  ['a: {{default "PORT" 8080}}', "FOREIGN_TAG", "{{default PORT 8080}}"],
  ...[":-", ":", ":=", "-"].map((sign) => [`a: {{PORT${sign}8080}}`, "FOREIGN_TAG", "{{default PORT 8080}}"]),
  ...["env.", "process.env.", "$", "env:"].map((prefix) => [`a: {{ ${prefix}PORT }}`, "FOREIGN_TAG", "{{PORT}}"]),
  ["a: {{default env.PORT 80}}", "FOREIGN_TAG", "{{default PORT 80}}"],
  ["a: {{#if env.PORT}}1{{/if}}", "FOREIGN_TAG", "{{#if PORT}}"],
  ["a: ${{ secrets.URL }}", "FOREIGN_TAG", "{{secret URL}}"],
  ["a: ${{PORT}}", "FOREIGN_TAG", "Delete it"],
  ["a: ${PORT}", "UNEXPANDED_VARIABLE", "{{PORT}}"],
  ["a: $PORT", "FOREIGN_VARIABLE", "{{PORT}}"],
  ["a: http://$API_HOST/a", "FOREIGN_VARIABLE", "{{API_HOST}}"],
  ["a: ${server.port:80}", "FOREIGN_VARIABLE", "{{default server.port"],
  ["a: '%APPDATA%\\a'", "FOREIGN_VARIABLE", "{{APPDATA}}"],
  ["a: redis://$REDIS:6379", "FOREIGN_VARIABLE", "{{REDIS}}"],
  ["a: $REDIS/data", "FOREIGN_VARIABLE", "{{REDIS}}"],
  ["a: '%REDIS%'", "FOREIGN_VARIABLE", "{{REDIS}}"],
  ["a: {{host:localhost}}", "FOREIGN_TAG", '{{default host "localhost"}}'],
  ["a: {{HOST-localhost}}", "FOREIGN_TAG", '{{default HOST "localhost"}}'],
  ["a: '${{default PRICE 5}}'", "FOREIGN_TAG", "${{{default PRICE 5}}}"],
  [`a: '\${{default DB_PASSWORD "dev"}}'`, "FOREIGN_TAG", "${{{...}}}"],
  ["password: #abc", "COMMENTED_VALUE", "quotes"],
  ["a: &abc123", "UNUSED_ANCHOR", "quotes"],
  ['a: "C:\\temp\\new"', "WINDOWS_PATH", "single quotes"],
  ["a: C:\\data\\{{PORT}}\\db", "WINDOWS_PATH", "\\\\{{NAME}}"],
];

describe.each(DOUBTED)("%s", (line, code, hint) => {
  test(`gets the warning ${code}, which the entry can allow`, async () => {
    expect(await containerOf(line).check()).toMatchObject([
      { severity: "warning", code, line: 2, hint: expect.stringContaining(hint) },
    ]);
    expect(await containerOf(`${line}\n  lifecycle: { allow: [${code}] }`).check()).toEqual([]);
  });
});

describe("a start", () => {
  const printed = captureConsole();

  test.each(["password: ${DB_PASSWORD}", "a: {{default 8080 PORT}}", "a: $PORT"])("warns of %s", async (line) => {
    const container = containerOf(line);
    await container.open();
    await container.close();
    expect(printed.err).toEqual([expect.stringContaining("config.yml:2")]);
  });
});

test("only strict all refuses the new warnings", async () => {
  for (const [line] of DOUBTED.filter(([, code]) => code !== "UNEXPANDED_VARIABLE")) {
    const severityOf = async (strict) => (await containerOf(line, { strict }).check())[0].severity;
    expect([await severityOf(true), await severityOf("all")]).toEqual(["warning", "error"]);
  }
});

test.each([
  'a: {{default "" PORT}}',
  "a: {{db.host}}{{my-name}}{{this.env.PORT}}",
  "a: ${{{PORT}}}",
  "a: 1 # not {{PORT:-80}}",
  "a: [$SYS/broker, 5 $US, $2b$10$ABC, '%E2%82%AC', ^a$, $$HOME]",
  "a: !!str $PORT",
  "a: ['%ERROR%', $LATEST, $OTHER/data]",
  'a: "Q:\\nA:\\n"',
  "a: {{host-name}}{{other:name}}",
  "a: # none",
  "a: {{UNSET}} #none",
  "a: #section\n    b: 1",
  "a: &a\n  b: *a",
  "a: &a null",
  "a: &a {{UNSET}}",
  'a: "C:\\\\temp\\\\new"',
  "a: 'C:\\temp\\\\{{PORT}}'",
  'a: "one\\ntwo \\{{name}}"',
  "a: |\n    a:\n      b",
])("%j gets no warning", async (line) => {
  expect(await containerOf(line).check()).toEqual([]);
});

test("a dotted name is right where code passes nested parameters", async () => {
  expect(await containerOf("a: {{env.PORT}}", {}, { env: { HOST: "a" } }).check()).toEqual([]);
});

test.each([
  ["{{default HOST 127.0.0.1}}", 'Write {{default HOST "127.0.0.1"}}.'],
  ["{{default DIR /var/data}}", 'Write {{default DIR "/var/data"}}.'],
  ["{{A}}:{{HOST:-127.0.0.1}}", "Write {{default HOST"],
  ['{{X | default "a"}}', 'Write {{default X "a"}}.'],
  ["{{ X | default('a') }}", 'Write {{default X "a"}}.'],
  ["{{ .Values.port | default 80 | quote }}", "Write {{default port 80}}."],
  ["${{ env.X || 'a' }}", 'Write {{default X "a"}}.'],
  ["{{ lookup('env', 'X') }}", "Write {{X}}."],
  ['{{required "X is needed" .Values.X}}', "Write {{required X}}."],
  ["{{- if .Values.X }}", "Write {{#if X}}."],
  ["\n{% if x %}", "Jinja"],
  ['{ { default X "a" } }', `'{{default X "a"}}'`],
  ["*/5 * * * * # often", "Put it in quotes: '*/5 * * * *'"],
  ["@daily", "Put it in quotes: '@daily'"],
  ["*", "Put it in quotes: '*'"],
  ["*.{{DOMAIN}}", "Put it in quotes: '*.{{DOMAIN}}'"],
  ["a: b", "Put it in quotes: 'a: b'"],
  ["'it's'", "Put it in quotes: 'it''s'"],
  ["[a] b", "Put it in quotes: '[a] b'"],
  ['"C:\\Users\\me"', "Put it in single quotes: 'C:\\Users\\me'"],
  ["1\n b: 2", "does not line up"],
  ["1\n  b:2\n  c: 3", "lacks its colon, or the space"],
])("the value %j is refused with the advice %j", (value, advice) => {
  expect(refusalOf(`${ENTRY}  a: ${value}\n`)).toContain(advice);
});

test("a size needs no quotes as a fallback", () => {
  expect(entriesOf(`${ENTRY}  a: {{default A 10mb}} {{default A 1.5GiB}}`)[0].config.get("a")).toBe("10mb 1.5GiB");
});

const SIGNS = fc.string({ unit: fc.constantFrom(..."*@&!%`|>[]{}:,-?'\"\\$ a"), maxLength: 5 });

test("the quoted value that an error advises is read as what was written", () => {
  const valueOf = (value) => YamlConfigReader.readConfig(null, temporaryFile("a.yml", `a: ${value}\n`)).get("a");
  fc.assert(
    fc.property(SIGNS, (signs) => {
      const value = `${signs}z`.trim();
      fc.pre(!value.includes("{{"));
      const advised = /Put it in quotes: (.*)/.exec(refusalOf(`${ENTRY}  a: ${value}\n`) ?? "")?.[1];
      if (advised) expect(valueOf(advised)).toBe(value);
    }),
    { numRuns: 300 },
  );
});

test("no error or warning shows a secret", async () => {
  const places = fc.constantFrom(
    "password: V",
    "credential:\n    user: V",
    "uri: redis://u:V@h",
    "a: 'x'\n  tokens:\n    - V",
  );
  const forms = fc.constantFrom(
    "W",
    "$W",
    "{{W:-W}}",
    "{{default A W.1.2}}",
    "{{A | default 'W'}}",
    "{ { W } }",
    '"C:\\W"',
  );
  await fc.assert(
    fc.asyncProperty(places, forms, SIGNS, async (place, form, signs) => {
      const line = place.replace("V", () => signs + form.replaceAll("W", "HUNTER2"));
      const said = refusalOf(`${ENTRY}  ${line}\n`) ?? JSON.stringify(await containerOf(line).check());
      expect(said).not.toContain("HUNTER2");
    }),
    { numRuns: 300 },
  );
});

test.each([
  ["- Descriptor: a:b:c:d:e", 'this one has "Descriptor"'],
  ["- desciptor: a:b:c:d:e", 'Write "descriptor".'],
  ["- descriptor:a:b:c:d:e", "a colon and a space"],
  ["components:\n  - descriptor: a:b:c:d:e", 'wrapped in "components"'],
  ["components:\n  log:\n    descriptor: a:b:c:d:e", 'nested under "log"'],
  ["x-a: &a 1\n- descriptor: a:b:c:d:e", '"- x-defaults:"'],
])("%j is refused by its cause", (text, cause) => {
  expect(refusalOf(text)).toContain(cause);
});

test.each([
  ["config.yml", "x-shared: &shared { a: 1 }\none: { descriptor: a:b:c:d:e, <<: *shared }"],
  ["config.yml", "- x-shared: &shared { a: 1 }\n- { descriptor: a:b:c:d:e, <<: *shared }"],
  ["config.yml", "x-ray: { descriptor: a:b:c:d:e, a: 1 }"],
  ["config.json", '{"$schema": "./schema.json", "one": {"descriptor": "a:b:c:d:e", "a": 1}}'],
])("the %s %j has one entry", (name, text) => {
  expect(entriesOf(text, name).map(({ config }) => config.get("a"))).toEqual(["1"]);
});
