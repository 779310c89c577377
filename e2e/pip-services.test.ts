import * as ours from "@mortise/container";
import fc from "fast-check";
import * as commons3 from "pip-services3-commons-nodex";
import * as components3 from "pip-services3-components-nodex";
import * as commons4 from "pip-services4-commons-node";
import { captureConsole } from "test-support/console";
import { temporaryFile } from "test-support/files";

const printed = captureConsole();
const published = { ...commons3, ...components3, ...commons4 };

/** Runs the same code on both libraries. Each use leaves out the inputs that docs/migration.md lists as differences. */
function agree(arbitraries, run) {
  const plain = (library, args) => JSON.stringify(run(library, ...args));
  fc.assert(
    fc.property(fc.tuple(...arbitraries), (args) => void expect(plain(ours, args)).toBe(plain(published, args))),
  );
}

const word = fc.constantFrom("a", "b", "key", "Some text", "x_y");
const whole = fc.integer({ min: -1e6, max: 1e6 });
const fraction = fc.double({ noNaN: true, min: -1e9, max: 1e9 });
const date = fc.date({ noInvalidDate: true, min: new Date(1), max: new Date(4e12) });
const data = fc.letrec((tie) => ({
  map: fc.dictionary(fc.constantFrom("a", "b", "c"), tie("value"), { minKeys: 1, noNullPrototype: true }),
  value: fc.oneof(
    { maxDepth: 2 },
    word,
    whole,
    fc.boolean(),
    tie("map"),
    fc.array(tie("value"), { minLength: 1, maxLength: 2 }),
  ),
}));

describe("the published packages give the same results", () => {
  test.each([
    ["Boolean", fc.oneof(word, whole, fc.boolean(), fc.constantFrom("1", "0", "T", "f", "YES", "no", "2"))],
    ["Integer", fc.oneof(word, whole, whole.map(String), fc.boolean(), date)],
    ["Long", fc.oneof(word, whole, whole.map(String), fc.boolean(), date)],
    ["Float", fc.oneof(word, fraction, fraction.map(String), fc.boolean(), date)],
    ["Double", fc.oneof(word, fraction, fraction.map(String), fc.boolean(), date)],
    ["String", fc.oneof(fc.string({ minLength: 1 }), fraction, fc.boolean(), date, fc.array(whole, { minLength: 1 }))],
    [
      "DateTime",
      fc.oneof(
        word,
        whole,
        date,
        date.map((one) => one.toISOString()),
        fc.constant("1975/04/08"),
      ),
    ],
    ["Array", data.value],
    ["Map", data.value],
  ])("converting to %s", (type, values) => {
    agree([fc.option(values)], (library, value) => {
      const converter = library[`${type}Converter`];
      return [converter[`toNullable${type}`](value), converter[`to${type}WithDefault`](value, "default")];
    });
  });

  test("for type codes and their matching", () => {
    const names = fc.constantFrom(
      "int",
      "long",
      "float",
      "double",
      "string",
      "bool",
      "date",
      "map",
      "list",
      "x[]",
      "object",
      "other",
    );
    agree(
      [fc.oneof(data.value, fraction, date), fc.oneof(names, fc.nat(12))],
      ({ TypeConverter, TypeMatcher }, value, type) => [
        TypeConverter.toString(TypeConverter.toTypeCode(value)),
        TypeMatcher.matchValueType(type, value),
      ],
    );
  });

  test("for reflection", () => {
    const path = fc
      .array(fc.constantFrom("a", "B", "c"), { minLength: 1, maxLength: 3 })
      .map((names) => names.join("."));
    agree([data.map, path], ({ ObjectReader, RecursiveObjectReader, RecursiveObjectWriter }, value, name) => {
      const copy = {};
      RecursiveObjectWriter.copyProperties(copy, value);
      return [
        copy,
        ObjectReader.getPropertyNames(value),
        RecursiveObjectReader.getProperties(value),
        RecursiveObjectReader.getProperty(value, name),
      ];
    });
  });

  test.each(["AnyValueMap", "StringValueMap"])("for %s", (name) => {
    const values = fc.dictionary(word, fc.oneof(word, whole.filter(Boolean), fc.constant(true)), {
      noNullPrototype: true,
    });
    agree([values, word], (library, value, key) => {
      const map = library[name].fromValue(value);
      return [
        map.getKeys(),
        map.length(),
        `${map}`,
        map.getAsString(key),
        map.getAsNullableLong(key),
        map.getAsDoubleWithDefault(key, 5),
      ];
    });
  });

  test("for ConfigParams", () => {
    agree([data.map, data.map], ({ ConfigParams }, first, second) => {
      const [one, other] = [first, second].map(ConfigParams.fromValue);
      return [
        one,
        one.getSectionNames(),
        one.getSection("a"),
        one.override(other),
        one.setDefaults(other),
        ConfigParams.fromString(`${one}`),
      ];
    });
  });

  test("for descriptors, references and factories", () => {
    const text = fc
      .array(fc.constantFrom("a", "a", "b", "*"), { minLength: 5, maxLength: 5 })
      .map((fields) => fields.join(":"));
    agree([fc.array(text, { size: "medium" }), text], ({ Descriptor, Factory, References }, stored, wanted) => {
      const [references, factory, locator] = [new References(), new Factory(), Descriptor.fromString(wanted)];
      stored.forEach((one, index) => {
        references.put(Descriptor.fromString(one), { index });
        factory.register(Descriptor.fromString(one), () => index);
      });
      return [
        locator.isComplete(),
        `${factory.canCreate(locator)}`,
        references.getOptional(locator),
        references.remove(locator),
        references.getAll(),
      ];
    });
  });

  test.each(["BadRequest", "NotFound", "Config", "Connection", "Invocation", "File", "Conflict"])(
    "for %sException",
    (name) => {
      agree([word, word], (library, code, message) => {
        const error = new library[`${name}Exception`]("t1", code, message).withDetails("id", 7);
        const { category, status, details, trace_id } = ours.ErrorDescriptionFactory.create(error);
        return [error.code, error.message, category, status, details, trace_id];
      });
    },
  );

  test("for a templated file", () => {
    const path = temporaryFile("config.yml", "a:\n  b: {{B}}{{^B}}text{{/B}}\n{{#if C}}\nc: [1, {{C}}]\n{{/if}}\n");
    agree(
      [fc.record({ B: word, C: word }, { requiredKeys: [], noNullPrototype: true })],
      ({ ConfigParams, YamlConfigReader }, parameters) =>
        YamlConfigReader.readConfig(null, path, ConfigParams.fromValue(parameters)),
    );
  });
});

test("a published factory and its components run in our container, beside ours", async () => {
  class Worker {
    resolver = commons3.DependencyResolver.fromTuples("cache", new commons3.Descriptor("*", "cache", "*", "*", "1.0"));
    logger = new components3.CompositeLogger();
    setReferences(references) {
      for (const part of [this.resolver, this.logger]) part.setReferences(references);
      this.cache = this.resolver.getOneRequired("cache");
    }
    async open(context) {
      await this.cache.store(context, "key", "value", 60_000);
      this.logger.info(context, "worker is open");
    }
  }
  const factory = new components3.Factory();
  factory.registerAsType(new commons3.Descriptor("app", "worker", "default", "*", "1.0"), Worker);

  await using container = new ours.Container();
  for (const one of [factory, new components3.DefaultCacheFactory()]) container.addFactory(one);
  const descriptors = [
    "app:worker:default:*:1.0",
    "pip-services:cache:memory:default:1.0",
    "mortise:logger:console:default:1.0",
  ];
  container.configure(commons3.ConfigParams.fromValue(descriptors.map((descriptor) => ({ descriptor }))));
  await container.open("t1");

  const cache = container.get(new commons3.Descriptor("*", "cache", "*", "*", "*"));
  expect([cache instanceof components3.MemoryCache, await cache.retrieve(null, "key")]).toEqual([true, "value"]);
  expect(printed.out).toContainEqual(expect.stringMatching(/^\[t1:INFO:.*worker is open$/));
});

describe.each([
  ["under its own name", (name) => name],
  ["renamed by a minifier", () => "e"],
])("a published composite %s", (_, rename) => {
  const NAMES = ["CompositeLogger", "CompositeCounters", "CompositeTracer"];
  const callIt = (name, value) => Object.defineProperty(components3[name], "name", { value });
  beforeEach(() => NAMES.forEach((name) => callIt(name, rename(name))));
  afterEach(() => NAMES.forEach((name) => callIt(name, name)));

  const subclassOf = (name) =>
    class extends components3[name] {
      region = "eu";
    };

  test.each([
    ["CompositeLogger", "logger", (logger) => logger.info(null, "text"), "log"],
    ["CompositeCounters", "counters", (counters) => counters.increment("a", 1), "increment"],
    ["CompositeTracer", "tracer", (tracer) => tracer.trace(null, "a", "b", 1), "trace"],
  ])("is left out of our %s, and so is its subclass", (name, type, record, method) => {
    const [member, composite] = [{ [method]: jest.fn() }, new ours[name]()];
    const theirs = [new components3[name](), new (subclassOf(name))()];
    const locator = new ours.Descriptor("app", type, "default", "default", "1.0");
    const references = new ours.References([member, composite, ...theirs].flatMap((one) => [locator, one]));
    for (const one of [composite, ...theirs]) one.setReferences(references);
    record(composite);
    expect(member[method]).toHaveBeenCalledTimes(1);
  });

  test("does not double the lines of a container", async () => {
    const factory = new ours.Factory();
    factory.registerAsType(new ours.Descriptor("app", "logger", "relay", "*", "1.0"), subclassOf("CompositeLogger"));
    await using container = new ours.Container();
    container.addFactory(factory);
    const descriptors = ["app:logger:relay:default:1.0", "mortise:logger:console:default:1.0"];
    container.configure(ours.ConfigParams.fromValue(descriptors.map((descriptor) => ({ descriptor }))));
    await container.open("t1");
    expect(printed.out.filter((line) => /started/i.test(line))).toHaveLength(1);
  });
});
