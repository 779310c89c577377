import { join } from "node:path";
import fc from "fast-check";
import { temporaryFolder } from "test-support/files";
import { ConfigParams, ConnectionParams, Container, ContainerConfigReader, Descriptor, Settings } from "../index";

const [A, B] = ["test:part:default:a:1.0", "test:part:default:b:1.0"];
const LOGGER = "pip-services:logger:console:default:1.0";

function pathsOf(texts) {
  const names = texts.map((_, index) => (index === 0 ? "base.yml" : `overlay${index}.yml`));
  const folder = temporaryFolder(Object.fromEntries(names.map((name, index) => [name, texts[index]])));
  return names.map((name) => join(folder, name));
}

function read(texts, parameters = {}) {
  const [path, ...overlays] = pathsOf(texts);
  const entries = ContainerConfigReader.readFromFile(null, path, new ConfigParams(parameters), overlays);
  return entries.map(({ config }) => ({ descriptor: config.get("descriptor"), ...Settings.inputOf(config) }));
}

function containerOf(texts, container = new Container()) {
  const [path, ...overlays] = pathsOf(texts);
  container.readConfigFromFile(null, path, null, overlays);
  return container;
}

const entry = (descriptor, body = "") => `- descriptor: ${descriptor}\n${body.replace(/^(?=.)/gm, "  ")}\n`;
const merged = (base, overlay, parameters?) => read([entry(A, base), entry(A, overlay)], parameters)[0];
const found = (problems) => problems.map(({ file, line, code }) => `${file.replace(/.*\//, "")}:${line} ${code}`);

test("an entry is merged in its place, removed, or added at the end", () => {
  const base = entry(A, "x: 1") + entry(B, "x: 1") + entry(LOGGER);
  const overlay = entry("test:part:default:c:1.0", "remove: false") + entry(B, "remove: true") + entry(A, "y: 2");
  expect(read([base, overlay, entry(A, "x: 3")])).toEqual([
    { descriptor: A, x: "3", y: "2" },
    { descriptor: LOGGER },
    { descriptor: "test:part:default:c:1.0" },
  ]);
});

test.each([
  ["a section merges by key", "a: {b: 1, c: 2}", "a: {c: 3}", { a: { b: "1", c: "3" } }],
  ["so does a dotted key", "a: {b: 1, c: 2}", "a.c: 3", { a: { b: "1", c: "3" } }],
  ["a list is replaced whole", "a: [1, 2, 3]", "a: [4]", { a: ["4"] }],
  ["so is a list of sections", "a: [{b: 1, c: 2}]", "a: [{b: 3}]", { a: [{ b: "3" }] }],
  ["one item is changed by its number", "a: [1, 2]", "a.0: 3", { a: ["3", "2"] }],
  ["a value replaces a section", "a: {b: 1}", "a: x", { a: "x" }],
  ["a section replaces a value", "a: x", "a: {b: 1}", { a: { b: "1" } }],
  ["null, [] and an empty text clear", "a: {b: 1}\nc: [1]\nd: 1", 'a: null\nc: []\nd: ""', {}],
  ["a parameter that is not set changes nothing", "a: 1\nb: 1", 'a: {{X}}\nb: "{{X}}"', { a: "1", b: "1" }],
  ["nor does a list of such", "a: [1, 2]", "a:\n- {{X}}", { a: ["1", "2"] }],
  ["nor does a section that is left empty", "a: {b: 1}", "a:\n{{#if X}}\n  b: 2\n{{/if}}", { a: { b: "1" } }],
])("%s", (_name, base, overlay, settings) => {
  expect(merged(base, overlay)).toEqual({ descriptor: A, ...settings });
});

test("the merge is that of a JSON merge patch, whatever the files hold and however many there are", () => {
  const text = fc.constantFrom("1", "x", "a: #b");
  const { section } = fc.letrec((tie) => ({
    value: fc.oneof({ maxDepth: 3 }, text, fc.constant(null), fc.array(text, { maxLength: 3 }), tie("section")),
    section: fc.dictionary(fc.constantFrom("a", "b", "get"), tie("value"), { maxKeys: 3, noNullPrototype: true }),
  }));
  const isSection = (value) => typeof value === "object" && value !== null && !Array.isArray(value);
  const saysNothing = (value) => isSection(value) && Object.values(value).every(saysNothing);
  const patch = (before, change) => {
    if (saysNothing(change)) return before;
    if (!isSection(change)) return change;
    const result = isSection(before) ? { ...before } : {};
    for (const key of Object.keys(change)) result[key] = patch(result[key], change[key]);
    return result;
  };
  const change = fc.record({ descriptor: fc.constantFrom(A, B), remove: fc.nat(4).map((n) => n === 0), section });
  fc.assert(
    fc.property(section, fc.array(fc.array(change, { maxLength: 3 }), { maxLength: 3 }), (first, overlays) => {
      const expected = new Map([[A, first]]);
      for (const { descriptor, remove, section } of overlays.flat()) {
        if (remove) expected.delete(descriptor);
        else expected.set(descriptor, patch(expected.get(descriptor) ?? {}, section));
      }
      const files = [[{ descriptor: A, section: first }], ...overlays].map((entries) =>
        JSON.stringify(
          entries.map(({ section, ...rest }) => ({ ...rest, ...Object(section) })),
          null,
          1,
        ),
      );
      expect(read(files)).toEqual(
        [...expected].map(([descriptor, one]) => ({ descriptor, ...Settings.inputOf(ConfigParams.fromValue(one)) })),
      );
    }),
    { numRuns: 300 },
  );
});

test("each problem names its own file and line", async () => {
  const base = entry(LOGGER, "format: xml\nlevel: info");
  const overlay = `# production\n${entry(LOGGER, "\nlevel: loud\nsorce: a")}${entry("no:such:thing:a:1")}`;
  expect(found(await containerOf([base, overlay]).check()).sort()).toEqual([
    "base.yml:2 BAD_SETTING",
    "overlay1.yml:4 BAD_SETTING",
    "overlay1.yml:5 MISSPELT_KEY",
    "overlay1.yml:6 CANNOT_CREATE",
  ]);
});

test.each([
  [entry(A, "remove: maybe"), "overlay1.yml:2: remove: expected true or false"],
  ["- type: A,b\n  remove: true", "overlay1.yml:2: only an entry with a descriptor can be removed"],
  [entry(A, "x: {{required X}}"), "overlay1.yml:2: the required parameter X is not set"],
  ["- [", "overlay1.yml:1: bad YAML"],
])("the overlay %j is refused", (overlay, message) => {
  expect(() => read([entry(A), overlay])).toThrow(message);
});

test("an item that has no place in the earlier list is refused", () => {
  expect(() => merged("a: x,y", "a.1: z")).toThrow("overlay1.yml:2: a.1: the earlier entry has no list with room");
  expect(() => merged("a: [x]", "a.5: z")).toThrow("a.5: the earlier entry has no list with room");
});

test("a connection that is one text keeps the keys that an overlay does not name", () => {
  const [path, overlay] = pathsOf([entry(A, "connection: host=db;port=1"), entry(A, "connection: {port: 2}")]);
  const [{ config }] = ContainerConfigReader.readFromFile(null, path, null, [overlay]);
  expect(ConnectionParams.fromConfig(config).toString()).toBe("host=db;port=2");
});

test("a secret of the config is one in its overlays", () => {
  const KEY_FILE = pathsOf(["in-its-file\n"])[0];
  expect(merged("a: {{secret KEY}}", "b: {{#if KEY}}{{KEY}}{{/if}}", { KEY_FILE })).toMatchObject({ b: "in-its-file" });
});

test("an overlay that is missing is called one", () => {
  const [path] = pathsOf([entry(A)]);
  expect(() => ContainerConfigReader.readFromFile(null, path, null, ["no.yml"])).toThrow(
    "no.yml: the overlay file does not exist",
  );
});

test("a required parameter is not missed once its every use has been overlaid or removed", () => {
  const base = entry(A, "x: {{required X}}\ny: {{secret Y}}") + entry(B, "y: {{secret Y}}");
  expect(read([base, entry(A, "x: 1\ny: 2") + entry(B, "remove: true")])).toEqual([{ descriptor: A, x: "1", y: "2" }]);
  expect(() => read([base, entry(A, "x: 1\ny: 2")])).toThrow(/^[^\n]*the secret Y is not set\n.*\n.*$/);
});

test("a descriptor that only resembles an earlier one is a warning", async () => {
  const overlay = entry("pip-services:logger:console:*:1.0") + entry(`${LOGGER}1`, "remove: true");
  const problems = await containerOf([entry(LOGGER), overlay]).check();
  expect(found(problems)).toEqual(["overlay1.yml:1 UNMATCHED_OVERLAY", "overlay1.yml:3 UNMATCHED_OVERLAY"]);
  expect(problems.map(({ hint }) => hint)).toEqual(Array(2).fill(`Did you mean "${LOGGER}"?`));
});

test("an overlay also changes and removes the entries of addEntry, in a start and a reload", async () => {
  const cache = "pip-services:cache:memory:default:1.0";
  const container = new Container().addEntry(LOGGER, { level: "none", source: "code" }).addEntry(cache);
  await containerOf(["", entry(LOGGER, "source: overlay") + entry(cache, "remove: true")], container).open();
  expect([container.get(LOGGER).getSource(), container.get(LOGGER).getLevel()]).toEqual(["overlay", 0]);
  expect(() => container.get(Descriptor.fromString(cache))).toThrow("no component matches");
  expect(await container.check()).toEqual([]);

  const [path, ...overlays] = pathsOf(["", entry(LOGGER, "level: none")]);
  const result = await container.reload(null, ContainerConfigReader.readFromFile(null, path, null, overlays));
  expect([result.added, result.reconfigured, container.get(LOGGER).getSource()]).toEqual([[cache], [LOGGER], "code"]);
  await container.close();
});
