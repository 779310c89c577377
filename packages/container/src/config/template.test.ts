import fc from "fast-check";
import { temporaryFile } from "test-support/files";
import { ConfigParams, JsonConfigReader, YamlConfigReader } from "../index";

const read = (text, parameters = {}) =>
  YamlConfigReader.readConfig(null, temporaryFile("config.yml", text), new ConfigParams(parameters)).getAsObject();
const valueOf = (template, parameters) => read(`value: ${template}\n`, parameters).value;

describe("a parameter's value is text", () => {
  const FORMS = ["{{P}}", '"{{P}}"', "'{{P}}'", "{{{P}}}", '"{{{P}}}"', "{{required P}}", "{{default P 1}}"];
  const VALUES = [
    "a #b",
    "a: b",
    "007",
    "*x",
    'it\'s "x"',
    "C:\\new",
    "{{Q}}",
    "two\n- lines: 2",
    "null",
    "~",
    " a&b ",
    "$&",
    "zqx0z",
  ];

  test.each(FORMS)("in %s", (form) => {
    for (const P of VALUES)
      expect(read(`password: ${form}\nnext: 1`, { P, Q: "no" })).toEqual({ password: P, next: "1" });
  });

  test("whatever it holds, in YAML and in JSON", () => {
    const yaml = temporaryFile("a.yml", "# {{P}}\nflow: [{{P}}, x{{P}}1]\nblock: |-\n  {{P}}\n");
    const json = temporaryFile("a.json", '{"flow": [{{P}}, "x{{P}}1"], "block": "{{P}}"}');
    fc.assert(
      fc.property(fc.string({ unit: "binary", minLength: 1 }), (P) => {
        const expected = { "flow.0": P, "flow.1": `x${P}1`, block: P };
        expect({ ...YamlConfigReader.readConfig(null, yaml, new ConfigParams({ P })) }).toEqual(expected);
        expect({ ...JsonConfigReader.readConfig(null, json, new ConfigParams({ P })) }).toEqual(expected);
      }),
    );
  });

  test("and one that is not set renders as nothing", () => {
    expect(read('a: {{X}}\nb: "{{X}}"\nc: x{{X}}y')).toEqual({ a: null, b: "", c: "xy" });
    expect(JsonConfigReader.readObject(null, temporaryFile("a.json", '{"a": {{X}}, "b": 1}'))).toEqual({
      a: null,
      b: 1,
    });
  });
});

test.each([
  ["{{#X}}on{{/X}}{{^X}}off{{/X}}"],
  ["{{#if X}}on{{else}}off{{/if}}"],
  ["{{#unless X}}off{{else}}on{{/unless}}"],
  ["{{^if X}}off{{else}}on{{/if}}"],
  ["{{#if UNSET}}no{{else if X}}on{{else}}off{{/if}}"],
])("%s is a switch", (template) => {
  const states = (values) => values.map((X) => valueOf(template, { X })).join();
  expect(states([null, "", "false", "FALSE", "No", "off", "0"])).toBe("off,off,off,off,off,off,off");
  expect(states(["true", "1", "00", "anything"])).toBe("on,on,on,on");
});

test.each([
  ["{{N}}{{^N}}5{{/N}}"],
  ["{{N}}{{#unless N}}5{{/unless}}"],
  ["{{#if N}}{{N}}{{else}}5{{/if}}"],
  ["{{#N}}{{N}}{{/N}}{{^N}}5{{/N}}"],
  ["{{default N 5}}"],
])("%s asks only whether N is set", (template) => {
  expect([{ N: 0 }, { N: "false" }, { N: "" }, {}].map((parameters) => valueOf(template, parameters))).toEqual([
    "0",
    "false",
    "5",
    "5",
  ]);
});

test.each([
  ["{{#A}}{{B}}{{/A}}", "b"],
  ["{{a}}{{Mixed}}{{mixed}}", "a12"],
  ["x {{~A~}} y", "xay"],
  ["x{{! note }}{{!-- {{A}} --}}y", "xy"],
  ['"\\{{A}} {{default U 007}}"', "{{A}} 007"],
  ["{{default U 1.10}}", "1.10"],
  ["{{default U 30s}} {{default U 1.5h}}", "30s 1.5h"],
  ['{{default U "a: #b"}}', "a: #b"],
  ["{{default U V B}}", "b"],
  ["{{#if (default U true)}}on{{/if}}", "on"],
  ["x{{constructor}}{{__proto__}}", "x"],
])("%s renders as %s", (template, expected) => {
  expect(valueOf(template, { A: "a", B: "b", Mixed: 1, mixed: 2 })).toBe(expected);
});

test("required names every variable that is missing, once, and only where it is rendered", () => {
  const text = "a: {{required DB_URL}}\nb: {{required DB_URL}}\nc: {{required KEY}}\n{{#if X}}{{required NOT}}{{/if}}";
  expect(() => read(text)).toThrow(
    /^[^\n]*:1: the required parameter DB_URL is not set\n.*\n.*\n.*:3: .* KEY is not set\n.*\n.*$/,
  );
});

test.each([
  ["a: 1\n{{#if X}}\nb: 2\nc: 3\n", ":2: the section that {{#if}} opens is not closed"],
  ["{{#A}}\n{{#B}}\n{{/A}}\n", ":2: the section that {{#B}} opens is not closed before {{/A}} on line 3"],
  ["a: 1\n{{/if}}\n", ":2: {{/if}} closes a section, but none is open"],
  ["a: 1\nb: {{X\nc: 2\nd: {{Y}}", ":2: this {{...}} tag is malformed"],
  ["a: {{X}}\n\nb: {{X}\n", ":3: this {{...}} tag is malformed"],
  ["a: 1\n{{#each X}}{{/each}}", ':2: there is no helper "each"'],
  ["a: {{> partial}}", ":1: partials and decorators are not supported"],
  ["a: {{default X}}", ":1: default takes a variable and a fallback"],
  ["{{#if}}{{/if}}", ":1: #if takes one variable"],
  [`${"{{^X}}".repeat(101)}${"{{/X}}".repeat(101)}`, "over the limit of 100 levels"],
  [`{{#if X}}${"{{else if X}}".repeat(20_000)}{{/if}}`, "over the limit of 100 levels"],
  [`{{default X ${"(default X ".repeat(20_000)}}}`, "over the limit of 100 levels"],
  [`${"{{^X}}".repeat(20_000)}${"{{/X}}".repeat(20_000)}`, "over the limit of 100 levels"],
])("broken template %# is refused by line", (text, message) => {
  expect(() => read(text)).toThrow(message);
});

test("an error names the line as written, whatever the template did above it", () => {
  const above = fc.constantFrom(
    "{{#if OFF}}\n- a\n- b\n{{/if}}\n",
    "{{#if ON}}\n- a\n{{else}}\n- b\n{{/if}}\n",
    "- {{LINES}}\n",
    "{{! one\ntwo }}\n",
    "- a {{~#if ON~}}\n\n  b{{/if}}\n",
    "- '\\{{a}}'\n",
    "\n# note\n",
  );
  fc.assert(
    fc.property(fc.array(above), (parts) => {
      const text = parts.join("");
      expect(() => read(`${text}- *missing\n- z\n`, { ON: 1, LINES: "1\n2\n3" })).toThrow(
        `config.yml:${text.split("\n").length}: `,
      );
    }),
    { numRuns: 100 },
  );
});

test.each([
  ["{{this.X}}{{./X}}{{this/X}}{{@root.X}}{{#X}}{{../X}}{{/X}}", "11111"],
  ["{{#X}}{{this}}{{.}}{{/X}}{{required this.X}}", "111"],
  ["{{#if X}}a{{/X}}{{#unless Y}}b{{/Y}}{{#if Y}}c{{/Y}}", "ab"],
  ["{{ #X }}a{{ /X }}{{ ^Y }}b{{ /Y }}{{ #if X }}c{{ /if }}", "abc"],
  ["{{#X}}a{{/if}}{{^Y}}b{{/unless}}{{#unless Y}}c{{/if}}", "abc"],
  ["{{{#X}}}a{{{/X}}}{{{#if X}}}{{{X}}}{{{/if}}}{{default Y 007}}", "a1007"],
])("%s, as Handlebars or Pip.Services 3 reads it, renders as %s", (template, expected) => {
  expect(valueOf(template, { X: 1 })).toBe(expected);
});
