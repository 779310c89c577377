import fc from "fast-check";
import { load } from "js-yaml";
import { temporaryFile } from "test-support/files";
import { ConfigParams, ContainerConfigReader } from "../index";

const ENTRY = "- descriptor: a:b:c:d:1\n";
const BASE = `${ENTRY}  a: earlier\n  list: [x, y]\n`;

function settingsOf(text, parameters = {}, overlays = []) {
  const paths = overlays.map((one) => temporaryFile(one.startsWith("[") ? "overlay.json" : "overlay.yml", one));
  const path = temporaryFile("config.yml", text);
  const [{ config }] = ContainerConfigReader.readFromFile(null, path, new ConfigParams(parameters), paths);
  return Object.fromEntries(config.getKeys().map((key) => [key, config.get(key)]));
}

const QUOTINGS = [(tag) => `'${tag.replaceAll("'", "''")}'`, (tag) => JSON.stringify(tag)];

test("a tag in either kind of quotes is valid YAML, and means what it does without them", () => {
  const word = fc.string({ unit: fc.constantFrom(..."ab '#:,[\\-"), minLength: 1, maxLength: 6 });
  const tags = fc.oneof(
    fc.constantFrom("{{X}}", "{{{X}}}", "{{default X 007}}", '{{default (secret X) ""}}', "{{#X}}{{X}}{{/X}}"),
    word.map((text) => `{{default X "${text}."}}`),
  );
  const places = fc.constantFrom(
    "  a: TAG\n",
    "  list:\n    - TAG\n",
    "  list:\n    - z\n    - TAG\n",
    "  a: { b: TAG }\n",
  );
  fc.assert(
    fc.property(tags, places, fc.constantFrom({}, { X: "it's-set" }), (tag, place, parameters) => {
      const withTag = (written) => ENTRY + place.replace("TAG", () => written);
      const meaningOf = (text) => [settingsOf(text, parameters), settingsOf(BASE, parameters, [text])];
      for (const quote of QUOTINGS) {
        expect(() => load(withTag(quote(tag)))).not.toThrow();
        expect(meaningOf(withTag(quote(tag)))).toEqual(meaningOf(withTag(tag)));
      }
    }),
    { numRuns: 60 },
  );
});

test.each([
  [`'{{default X ''a''}}'`, "a"],
  [`'{{default X ''}}'`, null],
  [`'{{default X "a\\b"}}'`, "a\\b"],
  [`"{{default X 'a\\b'}}"`, "a\\b"],
  [`"{{default X \\"a\\\\b\\"}}"`, "a\\b"],
  [`'{{default X "it''s"}}'`, "it's"],
  [`{{default X "it''s"}}`, "it''s"],
  [`"{{default X "a\\"b"}}"`, 'a"b'],
])("%s gives %s", (value, expected) => {
  expect(settingsOf(`${ENTRY}  a: ${value}\n`).a).toBe(expected);
});

test('in a JSON overlay, an unset parameter keeps the earlier value, and "" clears it', () => {
  const overlaid = (value) => settingsOf(BASE, {}, [JSON.stringify([{ descriptor: "a:b:c:d:1", a: value }])]).a;
  expect(["{{X}}", '{{default X "b"}}', ""].map(overlaid)).toEqual(["earlier", "b", null]);
});

test("a section in comments leaves the file YAML", () => {
  const text = `${ENTRY}  # {{#if X}}\n  a: 1\n  # {{else}}\n  b: 2\n  # {{/if}}\n`;
  expect(() => load(text)).not.toThrow();
  expect([{ X: 1 }, {}].map((given) => Object.keys(settingsOf(text, given))[1])).toEqual(["a", "b"]);
});
