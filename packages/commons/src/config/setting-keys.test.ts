import fc from "fast-check";
import { ConfigParams, Secrets, SettingKeys, SettingRules, Settings } from "../index";

const { anything, count, schema, unchecked } = SettingRules;

describe("a name in brackets", () => {
  test("reaches a schema whole, and without them", () => {
    const name = fc.stringMatching(/^[a-c.:*]{1,6}$/);
    fc.assert(
      fc.property(fc.array(name, { minLength: 1, maxLength: 4 }), (names) => {
        const key = names.map((one) => (one.includes(".") ? `[${one}]` : one)).join(".");
        expect(Settings.inputOf(ConfigParams.fromTuples(key, "1"))).toEqual(
          names.reduceRight((inner, one) => ({ [one]: inner }), "1"),
        );
        expect(SettingKeys.spellingOf([key])(names)).toBe(key);
      }),
    );
  });

  test("loses no character of any key", () => {
    fc.assert(fc.property(fc.stringMatching(/^[a.[\]]{0,12}$/), (key) => SettingKeys.split(key).join(".") === key));
  });

  test("is one section, is no parent of a dotted key, and may name a secret", () => {
    const config = ConfigParams.fromTuples("[a.b]", 1, "a.b.c", 2, "[::1]:80", 3);
    expect(config.getSectionNames()).toEqual(["[a.b]", "a", "[::1]:80"]);
    expect(Settings.inputOf(config)).toEqual({ "a.b": "1", a: { b: { c: "2" } }, "[::1]:80": "3" });
    expect(Secrets.isSecretKey("headers.[x.api_key]")).toBe(true);
  });
});

test("a rule's key may stand for any name, or for all beneath", () => {
  const rules = schema({ "tenants.*.rps": count, "limits.**": count });
  const read = (settings) => Settings.read(rules, ConfigParams.fromValue(settings));
  expect(read({ tenants: { a: { rps: 1 }, "[b.com]": { rps: 2 }, c: { other: 1 } }, limits: { x: { y: 3 } } })).toEqual(
    {
      "tenants.a.rps": 1,
      "tenants.[b.com].rps": 2,
      "limits.x.y": 3,
    },
  );
  expect(() => read({ tenants: { "[b.com]": { rps: "x" } } })).toThrow("tenants.[b.com].rps: expected a whole number");
});

test("a key that is only listed refuses nothing", () => {
  const rules = schema({ size: unchecked(count), "more.**": anything });
  expect(Settings.read(rules, ConfigParams.fromValue({ size: { a: "x" }, more: [[1]] }))).toEqual({});
  expect(Object.keys(SettingRules.rulesOf(rules))).toEqual(["size", "more.**"]);
});

test("a getter reads on and off", () => {
  const config = ConfigParams.fromTuples("tls", "on", "cache", "OFF");
  expect([config.getAsBoolean("tls"), config.getAsBooleanWithDefault("cache", true)]).toEqual([true, false]);
});
