import fc from "fast-check";
import { temporaryFile, temporaryFolder } from "test-support/files";
import { ConfigParams, ContainerConfig, ContainerConfigReader, DefaultContainerFactory, Descriptor } from "../index";
import { JsonConfigReader, problemsOf, YamlConfigReader } from "../index";

const entriesOf = (content, name = "config.yml") =>
  ContainerConfigReader.readFromFile(null, temporaryFile(name, content), null).map((entry) =>
    entry.config.getAsObject(),
  );
const yaml = (text) => YamlConfigReader.readConfig(null, temporaryFile("config.yml", text)).getAsObject();
const json = (text) => JsonConfigReader.readConfig(null, temporaryFile("config.json", text)).getAsObject();

test("a scalar keeps its spelling", () => {
  const expected = { a: "007", b: "1.10", c: "2024-01-02", d: "True", e: "12345678901234567890", f: "null" };
  expect(yaml('a: 007\nb: 1.10\nc: 2024-01-02\nd: True\ne: 12345678901234567890\nf: "null"')).toEqual(expected);
  expect(json('{"a": 1.10, "b": 1e3, "c": null}')).toEqual({ a: "1.10", b: "1e3", c: null });
  expect(yaml("a:\nb: ~\nc: null\nd: !!str null")).toEqual({ a: null, b: null, c: null, d: "null" });
});

test("plain data has numbers and booleans only where the spelling allows", () => {
  const path = temporaryFile("a.yml", 'a: [1, 007, true, "2", 1.5, ~]');
  expect(YamlConfigReader.readObject(null, path)).toEqual({ a: [1, "007", true, "2", 1.5, null] });
});

test("anchors and merges work, and own keys win", () => {
  const text = "a: &a {x: 1, y: 1}\nb: &b {y: 2, z: 2}\nc:\n  x: 3\n  <<: [*a, *b]\nd: *a";
  expect(yaml(text)).toMatchObject({ "c.x": "3", "c.y": "1", "c.z": "2", "d.y": "1" });
});

test("any key is an ordinary key", () => {
  const [entry] = entriesOf("- descriptor: a:b:c:d:e\n  _id: 1\n  get: 2\n  __proto__: {x: 3}\n  a.b: 4");
  expect(Object.keys(entry).sort()).toEqual(["__proto__.x", "_id", "a.b", "descriptor", "get"]);
});

test("a file is a list or a map of entries, in the order written", () => {
  expect(entriesOf("9: {descriptor: a:b:c:d:1}\n1.x: {type: 'A,b'}")).toEqual([
    { descriptor: "a:b:c:d:1" },
    { type: "A,b" },
  ]);
  expect([entriesOf(""), entriesOf("---\n# none\n"), entriesOf("[]", "a.json")]).toEqual([[], [], []]);
  const config = ContainerConfig.fromValue(
    Array.from({ length: 12 }, (_, index) => ({ descriptor: `a:b:c:${index}:1` })),
  );
  expect(config.map((entry) => entry.descriptor.getName()).join()).toBe("0,1,2,3,4,5,6,7,8,9,10,11");
});

test("every encoding and line end reads alike", () => {
  const text = '- descriptor: a:b:c:d:e\n  name: "żółw 🐢"\n  note: |\n    one\n    two\n';
  const utf16 = () => Buffer.from(`\ufeff${text}`, "utf16le");
  for (const content of [`\ufeff${text}`, text.replaceAll("\n", "\r\n"), utf16(), utf16().swap16()]) {
    expect(entriesOf(content)).toEqual([{ descriptor: "a:b:c:d:e", name: "żółw 🐢", note: "one\ntwo\n" }]);
  }
  expect(() => entriesOf("[{'type': 'A'}]", "config.JSON")).toThrow("bad JSON");
});

test.each([
  ["Latin-1", Buffer.from("a: 1\nb: caf\xe9", "latin1"), 2],
  ["UTF-16 with no mark", Buffer.from("a: 1", "utf16le"), 1],
  ["half a surrogate pair", Buffer.from("\ufeffa: 1\n\nb: \ud83d", "utf16le"), 3],
])("%s is refused by line", (_name, bytes, line) => {
  expect(() => yaml(bytes)).toThrow(`config.yml:${line}: this line is not text in UTF-8`);
});

test("each limit is refused by name", () => {
  const levels = [..."abcdefg"].map(
    (name, level) => `${name}: &${name} [${Array(10).fill(level ? `*${"abcdefg"[level - 1]}` : 1)}]`,
  );
  expect(() => yaml(levels.join("\n"))).toThrow(/limit of [\d,]+ values/);
  expect(() => yaml("#".repeat(16 * 1024 * 1024 + 1))).toThrow("limit of 16 MiB");
  for (const read of [yaml, json]) {
    const nested = (depth) => `${"[".repeat(depth)}1${"]".repeat(depth)}`;
    expect(Object.values(read(nested(100)))).toEqual(["1"]);
    for (const depth of [101, 100_000]) expect(() => read(nested(depth))).toThrow("limit of 100 levels");
  }
});

test.each([
  ["- a: 1\n b: 2", ":2: bad YAML"],
  ["- type: A\n  a: 1\n  a: 2", ":3: this key is given twice; the first is on line 2"],
  ["- type: A\n  a.b: 1\n  a:\n    b: 2", ':4: the setting "a.b" is given twice'],
  ["- &a {self: *a}", ":1: bad YAML: a value starts with"],
  ["- type: A\n---\n- type: B", ":3: bad YAML: a second document"],
  ["- type: A\n  a: !!js/function x", ":2: bad YAML: a value starts with"],
  ["descriptor: a:b:c:d:e", ":1: expected a list of entries"],
  ["- type: A\n- a:b:c:d:e", ":2: an entry must be a map"],
  ["- type: A\n- name: x", ':2: an entry needs a "descriptor" or a "type"'],
  ["- name: x\n  descriptor: a:b:c:d", ':2: descriptor "a:b:c:d" has 4 fields, but needs 5'],
])("%j is refused by line", (text, message) => {
  expect(() => entriesOf(text)).toThrow(`config.yml${message}`);
});

test("all unreadable entries are listed at once", () => {
  const failure = () => entriesOf("- descriptor: a:b\n- type: A\n- type: a,b,c");
  expect(failure).toThrow(expect.objectContaining({ code: "BAD_DESCRIPTOR", category: "Misconfiguration" }));
  try {
    failure();
  } catch (error) {
    expect(problemsOf(error).map(({ line }) => line)).toEqual([1, 3]);
  }
});

test("a missing file and a folder say what they are", () => {
  const folder = temporaryFolder();
  expect(() => ContainerConfigReader.readFromFile(null, `${folder}/a.yml`)).toThrow(
    "a.yml: the config file does not exist",
  );
  expect(() => ContainerConfigReader.readFromFile(null, folder)).toThrow(
    expect.objectContaining({ category: "FileError" }),
  );
});

test.each([
  "password: hunter2\n   bad: 1",
  "a: [\npassword: hunter2",
  'password: "hunter2\nb: 1',
  "password: *hunter2",
  "password: !hunter2",
  "password: !hunter2!x y",
  "password: hunter2: x",
  "password: x\n  hunter2: y",
  "{password: hunter2, ]",
  "password: {{hunter2",
  "password: a{{hunter2 b}}",
  "password: a{{#hunter2}}",
  "uri: redis://u:hunter2@h: x",
  "password: hunter2\npassword: hunter2",
])("the error for %j shows no secret", (text) => {
  expect(() => yaml(text)).toThrow(/config\.yml:\d/);
  expect(() => yaml(text)).not.toThrow("hunter2");
});

test("the JSON reader agrees with JSON.parse on what is JSON, and on what it means", () => {
  const pieces = fc.array(
    fc.constantFrom("[", "]", "{", " }", ",", ":", '"a"', '"\\u00e9"', '"\\x"', '"', "1", "01", "-", "true", "\n"),
    { minLength: 1 },
  );
  const texts = fc.oneof(
    pieces.map((parts) => parts.join("")),
    fc.json({ maxDepth: 3 }),
  );
  const outcome = (read) => {
    try {
      return JSON.stringify(read());
    } catch (error) {
      return error.code === "DUPLICATE_KEY" ? null : "refused";
    }
  };
  fc.assert(
    fc.property(texts, (text) => {
      fc.pre(!text.includes("{{") && text.trim() !== "");
      const ours = outcome(() => JsonConfigReader.readObject(null, temporaryFile("a.json", text)));
      fc.pre(ours !== null);
      expect(ours).toBe(outcome(() => JSON.parse(text)));
    }),
  );
});

test("a config reader is a standard component, with default parameters", async () => {
  const reader = new DefaultContainerFactory().create(Descriptor.fromString("pip-services:config-reader:yaml:x:1.0"));
  reader.configure(
    ConfigParams.fromValue({ path: temporaryFile("a.yml", "a: {{A}}{{B}}"), parameters: { A: 1, B: 1 } }),
  );
  expect((await reader.readConfig(null, ConfigParams.fromString("B=2"))).get("a")).toBe("12");
});
