import { temporaryFile } from "test-support/files";
import { ConfigParams, JsonConfigReader, YamlConfigReader } from "../index";

const yaml = (text, parameters = {}) =>
  YamlConfigReader.readConfig(null, temporaryFile("config.yml", text), new ConfigParams(parameters)).getAsObject();
const json = (text) => JsonConfigReader.readConfig(null, temporaryFile("config.json", text)).getAsObject();

const NO_BREAK = "bad YAML: this line has a no-break space (U+00A0)";

test.each([
  ["- a:\n  \u00a0\u00a0b: 1", `:2: ${NO_BREAK}`],
  ["- a: 1\n\u00a0\u00a0b: 1", `:2: ${NO_BREAK}`],
  ["-\u00a0a: 1\n", `:1: ${NO_BREAK}`],
  ["a:\n  b:\u00a01", `:2: ${NO_BREAK}`],
  ["a:\u00a01\nb: 2\n\nc: 3", `:1: ${NO_BREAK}`],
  ["a: 1\nb\u00a0: 1", `:2: ${NO_BREAK}`],
  ["a:\n  \u00a0- 1", `:2: ${NO_BREAK}`],
  ["a: {b: 1,\u00a0c: 2}", `:1: ${NO_BREAK}`],
  ["a: 1\n\u200bb: 1", ":2: bad YAML: this line has a zero-width space (U+200B)"],
  ["a:\n\u3000b: 1", ":2: bad YAML: this line has an ideographic space (U+3000)"],
  ["a:\n\u2003b: 1", ":2: bad YAML: this line has an invisible character (U+2003)"],
  ["- a: 1\n\tb: 1", ":2: bad YAML: this line is indented with a tab"],
  ["a:\n\tb: 1", ":2: bad YAML: this line is indented with a tab"],
  ["a:\n  b: 1\n  \tc: 1", ":3: bad YAML: this line is indented with a tab"],
  ["```yaml\n- a: 1\n```", ":1: bad YAML: this line is a Markdown fence"],
  ["- a: 1\n```", ":2: bad YAML: this line is a Markdown fence"],
  ["~~~yaml\n- a: 1\n~~~", ":1: bad YAML: this line is a Markdown fence"],
  ["a: 1\n<<<<<<< HEAD\nb: 1\n=======\nb: 2\n>>>>>>> x", ":2: bad YAML: this line marks a merge conflict"],
  ["a: !!set {b, c}", ":1: bad YAML: a config cannot use the tag !!set"],
  ["a: !!omap [b: 1]", ":1: bad YAML: a config cannot use the tag !!omap"],
])("the YAML %j is refused by its cause", (text, message) => {
  expect(() => yaml(text)).toThrow(`config.yml${message}`);
});

test("such characters are text within a text, a comment or a parameter", () => {
  const text =
    'a: 10\u00a0km\nb: |\n  \u00a0one\n  \ttwo\n  ```\nc: "\n  \u00a0x"\n"\u00a0d": {{D}} #\u00a0\ne: !<tag:yaml.org,2002:str> ~';
  expect(yaml(text, { D: "\u00a0" })).toEqual({
    a: "10\u00a0km",
    b: "\u00a0one\n\ttwo\n```\n",
    c: " \u00a0x",
    "\u00a0d": "\u00a0",
    e: "~",
  });
  expect(yaml("a:\n  - 10\u00a0km")).toEqual({ "a.0": "10\u00a0km" });
  expect(yaml("- Attention\u00a0:danger")).toEqual({ 0: "Attention\u00a0:danger" });
});

test.each([
  ['{\n// note\n"a": 1}', ":2: bad JSON: JSON has no comments"],
  ['{"a": 1 /* note */}', ":1: bad JSON: JSON has no comments"],
  ['{"a":\n/* note */ 1}', ":2: bad JSON: JSON has no comments"],
  ['{"a": 1}\n# note', ":2: bad JSON: JSON has no comments"],
  ['{"a": 1,\n}', ":1: bad JSON: JSON allows no trailing comma"],
  ["[1,\n2,\n]", ":2: bad JSON: JSON allows no trailing comma"],
  ["{'a': 1}", ":1: bad JSON: JSON has no single quotes"],
  ['{"a": “b”}', ":1: bad JSON: this is a typographic quote"],
  ['{\n\u00a0"a": 1}', ":2: bad JSON: this line has a no-break space (U+00A0)"],
  ['```json\n{"a": 1}\n```', ":1: bad JSON: this line is a Markdown fence"],
])("the JSON %j is refused by its cause", (text, message) => {
  expect(() => json(text)).toThrow(`config.json${message}`);
});
