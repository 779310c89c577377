import { inspect } from "node:util";
import { captureConsole } from "test-support/console";
import { temporaryFile, temporaryFolder } from "test-support/files";
import { rejectionOf } from "test-support/probes";
import { ConfigParams, Container, Descriptor, Factory, YamlConfigReader } from "../index";

const printed = captureConsole();

const read = (text, parameters) =>
  YamlConfigReader.readConfig(null, temporaryFile("config.yml", text), new ConfigParams(parameters));
const fromFile = (content) => read("a: {{secret KEY}}", { KEY_FILE: temporaryFile("key", content) }).get("a");

test("a secret is the variable, or else the file", () => {
  const KEY_FILE = temporaryFile("key", "from-file\n");
  const values = [{ KEY: "from-env", KEY_FILE }, { KEY: "", KEY_FILE }, { key_file: KEY_FILE }];
  expect(values.map((one) => read("a: {{secret KEY}}", one).get("a"))).toEqual(["from-env", "from-file", "from-file"]);
});

test("a secret's file reads alike however it was saved", () => {
  const secret = " pä: #ss 'w\"ord ";
  const utf16 = () => Buffer.from(`\ufeff${secret}\r\n`, "utf16le");
  const files = [
    secret,
    `${secret}\n`,
    `${secret}\r\n`,
    `\ufeff${secret}`,
    `\n${secret}\n\n \n`,
    utf16(),
    utf16().swap16(),
  ];
  expect(files.map(fromFile)).toEqual(files.map(() => secret));
  expect(fromFile("first-line\r\n\r\nlast-line\r\n")).toBe("first-line\n\nlast-line");
});

test.each([
  [() => ({}), "the secret KEY is not set\n  1 | a: ...\n  Set KEY, or set KEY_FILE"],
  [() => ({ KEY_FILE: "./no/such" }), "from KEY_FILE (./no/such): the secret file does not exist"],
  [() => ({ KEY_FILE: "postgres://u:mistaken@db.local" }), "from KEY_FILE: the secret file does not exist"],
  [() => ({ KEY_FILE: temporaryFolder() }), "this is a folder, not a secret file"],
  [() => ({ KEY_FILE: temporaryFile("key", "\n") }), "the file is empty"],
  [() => ({ KEY_FILE: temporaryFile("key", Buffer.from("caf\xe9", "latin1")) }), "its line 1 is not text in UTF-8"],
])("a secret that cannot be had is refused at its tag: %#", (parameters, message) => {
  const failure = () => read("a: {{secret KEY}}", parameters());
  expect(failure).toThrow(message);
  expect(failure).toThrow("config.yml:1: ");
});

test("a condition sees a secret's file, and a secret with a fallback is optional", () => {
  const text = 'a: {{#if URL}}{{secret URL}}{{else}}none{{/if}}\nb: {{default (secret URL) "dev"}}';
  expect(read(text, { URL_FILE: temporaryFile("url", "url-of-file") }).toString()).toBe("a=url-of-file;b=url-of-file");
  expect(read(text, {}).toString()).toBe("a=none;b=dev");
  expect(() => read(text, { URL_FILE: "/no/such" })).toThrow("does not exist");
  expect(read("a: {{secret}}", { secret: "a variable" }).get("a")).toBe("a variable");
});

test("a space at the end of a secret is kept, and a start warns of it", async () => {
  const path = temporaryFile(
    "config.yml",
    "- descriptor: pip-services:context-info:default:a:1.0\n  a: {{secret KEY}}",
  );
  await using container = new Container();
  container.readConfigFromFile(null, path, new ConfigParams({ KEY_FILE: temporaryFile("key", "padded-word \r\n") }));
  await container.open();
  expect(printed.err).toEqual([
    expect.stringMatching(/config.yml:2: warning: a: the secret begins or ends with a space/),
  ]);
});

test("a secret cannot be a part of a descriptor", () => {
  const path = temporaryFile("config.yml", "- descriptor: a:b:c:{{secret KEY}}:1.0");
  const failure = () => new Container().readConfigFromFile(null, path, new ConfigParams({ KEY: "in-a-name" }));
  expect(failure).toThrow("config.yml:1: descriptor: it names the component in logs");
  expect(failure).not.toThrow("in-a-name");
});

test("a secret is masked under any key: in the printed config, in inspect, in problems and in logged errors", async () => {
  const text = `
- descriptor: pip-services:logger:console:default:1.0
- descriptor: test:postgres:default:default:1.0
  word: {{secret WORD}}
  glued: x{{secret PIN}}x
  owner: {{secret SAME}}
  keys: { "{{secret WORD}}": admin }
  password: written-in-the-file`;
  const container = new Container();
  const factory = new Factory();
  let settings;
  factory.register(Descriptor.fromString("test:postgres:*:*:1.0"), () => ({
    configure: (config) => (settings = config),
    setReferences(references) {
      const error = new Error("refused", { cause: { sent: `${settings.get("word")} ${settings.get("password")}` } });
      references.getOneRequired(Descriptor.fromString("*:logger:*:*:*")).error(null, error, "Logged");
      throw error;
    },
  }));
  container.addFactory(factory);
  const parameters = new ConfigParams({ WORD: "open-sesame", PIN: "4711", SAME: "postgres" });
  container.readConfigFromFile(null, temporaryFile("config.yml", text), parameters);

  expect(JSON.parse(container.printConfig("json"))[1]).toEqual({
    descriptor: "test:postgres:default:default:1.0",
    ...{ word: "***", glued: "***", owner: "***", keys: { "***": "admin" }, password: "***" },
  });
  const { message } = await rejectionOf(container.open());
  expect(message).toContain('failed to link: refused: {sent: "*** ***"}');
  expect(printed.err.join()).toContain('Caused by: {sent: "*** ***"}');
  expect(inspect(settings)).not.toContain("open-sesame");
});
