import fc from "fast-check";
import { ConfigParams, Secrets, SettingRules, Settings } from "../index";

const { milliseconds, list } = SettingRules;
const UNITS = { d: 86_400_000, h: 3_600_000, m: 60_000, s: 1000, ms: 1 };
const NAMES = {
  d: ["d", "day", "days"],
  h: ["h", "hr", "hrs", "hour", "hours"],
  m: ["m", "min", "mins", "minute", "minutes"],
  s: ["s", "sec", "secs", "second", "seconds"],
  ms: ["ms", "msec", "msecs", "millisecond", "milliseconds"],
};

describe("a duration", () => {
  test.each([
    ["250ms", 250],
    ["30s", 30_000],
    ["5m", 300_000],
    ["2h", 7_200_000],
    ["1d", 86_400_000],
    ["1.1s", 1100],
    [" 30 s ", 30_000],
    ["1h30m", 5_400_000],
    ["1m 5s", 65_000],
    ["30sec", 30_000],
    ["5min", 300_000],
    ["2 hours 1 minute", 7_260_000],
    ["0s", 0],
    ["1500", 1500],
    ["1e3", 1000],
    ["007", 7],
  ])("%j is %d ms", (text, value) => expect(milliseconds.parse(text)).toBe(value));

  test.each([
    "",
    "s",
    "5M",
    "5mon",
    "1min1m",
    "1w",
    "-1s",
    "1.5",
    "0.5ms",
    "1,5s",
    "30s5",
    "5s1m",
    "1s1s",
    "1e3s",
    "999999999999d",
  ])("%j is refused", (text) => expect(milliseconds.parse(text)).toBeNull());

  test("is the sum of its parts", () => {
    const parts = fc.record(Object.fromEntries(Object.keys(UNITS).map((unit) => [unit, fc.nat(9999)])), {
      requiredKeys: [],
    });
    fc.assert(
      fc.property(parts, fc.constantFrom("", " "), fc.nat(), (amounts, gap, pick) => {
        const units = Object.keys(UNITS).filter((unit) => unit in amounts);
        fc.pre(units.length > 0);
        const sum = units.reduce((total, unit) => total + amounts[unit] * UNITS[unit], 0);
        expect(
          milliseconds.parse(units.map((unit) => amounts[unit] + NAMES[unit][pick % NAMES[unit].length]).join(gap)),
        ).toBe(sum);
      }),
    );
  });

  test("with no unit means what a count does, and with an unknown one nothing", () => {
    const bare = fc.oneof(fc.integer(), fc.double()).map(String);
    fc.assert(fc.property(bare, (text) => milliseconds.parse(text) === SettingRules.count.parse(text)));
    const unknown = fc.stringMatching(/^[a-zA-Zµ]{1,4}$/).filter((unit) => !Object.values(NAMES).flat().includes(unit));
    fc.assert(fc.property(fc.nat(), unknown, (amount, unit) => milliseconds.parse(amount + unit) === null));
  });
});

describe("a list", () => {
  const schema = SettingRules.schema({ hosts: list, ports: SettingRules.listOf(SettingRules.port) });
  const read = (settings) => Settings.read(schema, ConfigParams.fromValue(settings));

  test.each([
    [
      ["a", "b,c"],
      ["a", "b,c"],
    ],
    [
      ["a", null, "b"],
      ["a", "b"],
    ],
    ["a, b,", ["a", "b"]],
    ["a", ["a"]],
    ['["a,b", "c\\"]", 1.10, true]', ["a,b", 'c"]', "1.10", "true"]],
    ["[]", []],
    ["[::1]:80,[::2]:80", ["[::1]:80", "[::2]:80"]],
  ])("%j is read", (hosts, items) => expect(read({ hosts })).toEqual({ hosts: items }));

  test.each(["[a, b]", '["a"', '["a",]', '[["a"]]', { a: "b" }, [{ a: "b" }]].map((one) => [one]))(
    "%j is refused",
    (hosts) => expect(() => read({ hosts })).toThrow("hosts: expected a list"),
  );

  test("of a rule parses each item, and names the rule for a bad one", () => {
    expect(read({ ports: "80,443" })).toEqual({ ports: [80, 443] });
    expect(() => read({ ports: [80, "http"] })).toThrow(/each item is a port .* found \["80","http"\]/);
  });

  test("gives the same items from YAML and from JSON", () => {
    fc.assert(
      fc.property(fc.array(fc.string({ unit: "binary", minLength: 1 }), { minLength: 1 }), (hosts) => {
        expect([read({ hosts }), read({ hosts: JSON.stringify(hosts) })]).toEqual([{ hosts }, { hosts }]);
      }),
    );
  });
});

test("a key that ends in pass or pwd is a secret's, unless the word is another", () => {
  const keys = [
    "dbpass",
    "DBPASS",
    "dbpwd",
    "db_pass_2",
    "standbypass",
    "proxyauthorization",
    "bypass",
    "cache_bypass",
    "compass",
  ];
  expect(keys.filter((key) => !Secrets.isSecretKey(key))).toEqual(["bypass", "cache_bypass", "compass"]);
});

test("a schema refuses a required key that is not set, and fills in a default", () => {
  const { required, withDefault, text } = SettingRules;
  const schema = SettingRules.schema({
    path: required(text),
    "retry.every": withDefault(milliseconds, 500),
    note: text,
  });
  const read = (values) => Settings.read(schema, ConfigParams.fromValue(values));
  expect(read({ path: "a" })).toEqual({ path: "a", "retry.every": 500 });
  expect(read({ path: "a", retry: { every: "2s" } })).toEqual({ path: "a", "retry.every": 2000 });
  expect(() => read({ path: "" })).toThrow("path: expected text, but it is not set");
  expect(() => read({ path: "a", retry: { every: "soon" } })).toThrow("retry.every: expected a whole number");
});

test("each reader gets its own copy of a default list, and a wrapped rule can be spread", () => {
  const schema = SettingRules.schema({ hosts: { ...SettingRules.withDefault(list, []), expected: "hosts" } });
  const read = (values) => Settings.read(schema, ConfigParams.fromValue(values)).hosts;
  read({}).push("mine");
  expect([read({}), read({ hosts: "a,b" }), read({ hosts: ["c"] })]).toEqual([[], ["a", "b"], ["c"]]);
});

test("a described rule knows its default, which a schema leaves to the component, and keeps what else the rule says", () => {
  const timeout = SettingRules.described(SettingRules.milliseconds, "How long a query may take", "30s");
  const url = SettingRules.described(SettingRules.required(SettingRules.text), "Where the server is");
  const schema = SettingRules.schema({ timeout, url });
  expect([timeout.default, schema["~standard"].validate({ url: "a" })]).toEqual([30_000, { value: { url: "a" } }]);
  expect(schema["~standard"].validate({}).issues).toMatchObject([{ path: ["url"] }]);
  expect(SettingRules.rulesOf(schema).url.description).toBe("Where the server is");
  expect(() => SettingRules.described(SettingRules.port, "The port", "http")).toThrow("is not a port");
});
