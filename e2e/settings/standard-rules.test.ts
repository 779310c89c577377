import { SettingRules } from "@mortise/container";
import { Job } from "@mortise/jobs";
import fc from "fast-check";
import { fastify } from "fastify";
import { standardFactory } from "./standard";

const factory = standardFactory();
const classes = [...new Set([Job, ...factory.getAllLocators().map((locator) => factory.create(locator).constructor)])];

test.each(classes.map((type) => [type.name, type]))("%s lists and describes all its keys", (_name, type) => {
  expect(Object.hasOwn(type, "configSchema")).toBe(true);
  expect(SettingRules.coverageOf(type.configSchema)).not.toBeNull();
  const rules = Object.entries(SettingRules.rulesOf(type.configSchema));
  expect(rules.length).toBeGreaterThan(0);
  expect(rules.filter(([, { description, json }]) => !description || !json)).toEqual([]);
  for (const [, rule] of rules.filter(([, one]) => one.defaultText))
    expect(rule.parse(rule.defaultText)).toEqual(rule.default);
});

test("a rule's JSON Schema accepts whatever the rule does, bare or in quotes", async () => {
  const app = fastify({ ajv: { customOptions: { coerceTypes: false, allowUnionTypes: true } } });
  await app.post("/", { schema: { body: {} } }, () => "").ready();
  const rules = new Set(classes.flatMap((type) => Object.values(SettingRules.rulesOf(type.configSchema))));
  const checks = [...rules].map((rule) => ({ rule, accepts: app.validatorCompiler({ schema: rule.json }) }));
  const words =
    "true no on off y f json exit https warning nothing debug utc a,b 1h30m 10mib 1.5s 5min 1s,2s https://a:1";
  const word = fc.mixedCase(fc.constantFrom(...words.split(" "), "0", "1", "4", "404", "007", "1e3", "+1.0"));
  const padding = fc.constantFrom("", "", " ");
  const bare = (text) =>
    /^(true|false)$/.test(text) ? text === "true" : Number.isNaN(Number(text)) ? text : Number(text);
  fc.assert(
    fc.property(padding, word, padding, (before, text, after) => {
      // An editor may underline a text that no check refuses, and that a check warns of.
      const undoubted = checks.filter(({ rule }) => !(rule.isUnchecked && rule.doubt?.(text)));
      const refused = undoubted.filter(
        ({ rule, accepts }) =>
          (rule.parse(before + text + after) !== null && !accepts(before + text + after)) ||
          (rule.parse(text) !== null && String(bare(text)) === text && !accepts(bare(text))) ||
          (rule.parseItems?.([text]) && !accepts([text, null])),
      );
      expect(refused.map(({ rule }) => rule.description)).toEqual([]);
    }),
    { numRuns: 500 },
  );
  await app.close();
});
