import { inspect } from "node:util";
import fc from "fast-check";
import { ConfigParams, NameResolver, OptionsResolver, Secrets, SettingRules, Settings } from "../index";

test("settings are split into sections", () => {
  const config = ConfigParams.fromTuples("section1.key1", "AAA", "section1.key2", 123, "section2.key1", true);
  expect([config.getAsString("section1.key1"), config.getAsInteger("section1.key1")]).toEqual(["AAA", 0]);
  expect(config.getSectionNames()).toEqual(["section1", "section2"]);
  expect(config.getSection("section1").toString()).toBe("key1=AAA;key2=123");
  expect(config.getSection("section").length()).toBe(0);
  config.addSection("section3", ConfigParams.fromString("a=1"));
  expect(config.get("section3.a")).toBe("1");
});

test("a value is flattened, and loses no key", () => {
  const config = ConfigParams.fromValue({ a: { list: [1, { b: true }], _id: 5, none: {} }, get: { x: 1 } });
  expect({ ...config }).toEqual({ "a.list.0": "1", "a.list.1.b": "true", "a._id": "5", "a.none": null, "get.x": "1" });
});

test("override, setDefaults and mergeConfigs give new settings", () => {
  const [own, other] = [ConfigParams.fromString("a=1;b=1;unset="), ConfigParams.fromString("b=2;c=2;unset=2")];
  expect({ ...own.override(other) }).toEqual({ a: "1", b: "2", c: "2", unset: "2" });
  expect({ ...own.setDefaults(other) }).toEqual({ a: "1", b: "1", c: "2", unset: "2" });
  expect(ConfigParams.mergeConfigs(own, null, other)).toEqual(own.override(other));
  expect(own.get("b")).toBe("1");
});

test("a name comes from name, id or the descriptor", () => {
  const nameOf = (line) => NameResolver.resolve(ConfigParams.fromString(line), "fallback");
  const lines = ["id=i;name=n", "id=i", "descriptor=my:connector:aws:connector1:1.0", "descriptor=a:b:c:*:1", ""];
  expect(lines.map(nameOf)).toEqual(["n", "i", "connector1", "fallback", "fallback"]);
});

test("options come from their section", () => {
  expect({ ...OptionsResolver.resolve(ConfigParams.fromString("a=1;options.b=2")) }).toEqual({ b: "2" });
  expect({ ...OptionsResolver.resolve(ConfigParams.fromString("a=1")) }).toEqual({});
  expect({ ...OptionsResolver.resolve(ConfigParams.fromString("a=1"), true) }).toEqual({ a: "1" });
});

describe("secrets", () => {
  test.each([
    "password",
    "db.PASSWORD",
    "clientSecret",
    "api-key",
    "access_key",
    "credential.user",
    "credentials.0.id",
  ])("%s is masked by util.inspect", (key) => {
    const shown = inspect({ config: ConfigParams.fromTuples(key, "hunter2", "host", "db1") });
    expect(shown).not.toContain("hunter2");
    expect(shown).toContain("db1");
  });

  test.each(["token_ttl", "store_key", "passenger", "keyspace"])("%s is not a secret", (key) => {
    expect(Secrets.isSecretKey(key)).toBe(false);
  });

  test("a section stays masked once it is taken out", () => {
    const config = ConfigParams.fromTuples("credential.user", "hunter2");
    const store = ConfigParams.fromTuples("descriptor", "a:credential-store:memory:b:1", "db.user", "hunter2");
    const derived = [config.getSection("credential").clone().setDefaults(null), store, store.getSection("db")];
    derived.push(ConfigParams.fromTuples("type", "MemoryCredentialStore,./stores", "db.user", "hunter2"));
    expect(inspect(derived)).not.toContain("hunter2");
  });

  test.each([
    ["redis://:p@ss/word@host:6379/0", "redis://:***@host:6379/0"],
    ["pg://me:open sesame@host/db", "pg://me:***@host/db"],
    ["http://host:80/path", "http://host:80/path"],
    ["host=db;Password=a b&c;user=me", "host=db;Password=***;user=me"],
    ['host=db;pwd="a;b";user=me', "host=db;pwd=***;user=me"],
    ["https://host/?token=abc&page=2", "https://host/?token=***&page=2"],
  ])("%s is shown as %s", (text, shown) => {
    expect(Secrets.maskText(text)).toBe(shown);
  });

  test("a learnt secret is taken out of any message", () => {
    fc.assert(
      fc.property(fc.string({ minLength: 6 }), fc.string(), (secret, rest) => {
        fc.pre(!secret.includes("*"));
        const secrets = new Secrets();
        secrets.learn({ password: secret });
        expect(secrets.redact(`${rest}${secret} ${JSON.stringify(secret)}`)).not.toContain(secret);
      }),
    );
  });

  test("a short secret is masked only as a word", () => {
    const secrets = new Secrets();
    secrets.learn({ uri: "db://me:a@host" });
    expect(secrets.redact("bad login 'a'")).toBe("bad login '***'");
  });
});

describe("schemas", () => {
  const schema = SettingRules.schema({
    "options.timeout": SettingRules.milliseconds,
    mode: SettingRules.oneOf("a", "b"),
  });

  test("settings nest, with lists as arrays and nothing lost", () => {
    const entries = Object.entries({ "a.0": "x", "a.1": "y", "b.c": "1", b: "2", "__proto__.d": "3" });
    expect(JSON.stringify(Settings.nest(entries))).toBe('{"a":["x","y"],"b.c":"1","b":"2","__proto__":{"d":"3"}}');
  });

  test("reading gives the parsed values that were set", () => {
    const config = ConfigParams.fromString("options.timeout=5;mode=;other=x");
    expect(Settings.read(schema, config)).toEqual({ "options.timeout": 5 });
    config.put("mode", "B");
    expect(Settings.read(schema, config).mode).toBe("b");
  });

  test("every refused value is named", () => {
    expect(() => Settings.read(schema, ConfigParams.fromString("options.timeout=soon;mode=c"))).toThrow(
      'options.timeout: expected a whole number of milliseconds, or a duration such as 250ms, 30s, 5m, 2h or 1d, but found "soon"; mode: expected one of a, b',
    );
  });

  test("what was validated is not validated again", () => {
    let runs = 0;
    const counting = { "~standard": { validate: (value) => ({ value: { ...value, run: ++runs } }) } };
    const config = ConfigParams.fromString("descriptor=d;lifecycle.open_timeout=1;a=1");
    expect(Settings.validate(counting, config)).toEqual([]);
    expect(Settings.read(counting, config)).toEqual({ a: "1", run: 1 });
  });
});

test("a caller that passes no inspect function, as Chai does, still gets the settings with their secrets masked", () => {
  const config = ConfigParams.fromString("host=a;password=hunter2");
  expect(config[Symbol.for("nodejs.util.inspect.custom")](2, {})).toBe('ConfigParams {"host":"a","password":"***"}');
});
