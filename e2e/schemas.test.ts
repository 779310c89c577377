import { Container, Descriptor, Factory, Settings } from "@mortise/container";
import { temporaryFile } from "test-support/files";
import * as v from "valibot";
import { z } from "zod";

const zodSchema = z.strictObject({
  pool: z.object({ size: z.coerce.number().min(1) }),
  hosts: z.array(z.string()).default([]),
  password: z.string().regex(/^\d+$/).optional(),
});
const valibotSchema = v.strictObject({
  pool: v.object({ size: v.pipe(v.string(), v.transform(Number), v.number(), v.minValue(1)) }),
  hosts: v.optional(v.array(v.string()), []),
  password: v.optional(v.pipe(v.string(), v.digits())),
});

describe.each([
  ["zod", zodSchema],
  ["valibot", valibotSchema],
  ["asynchronous zod", zodSchema.refine(async () => true)],
])("a schema of %s", (_name, schema) => {
  class Pool {
    static configSchema = schema;
    configure(config) {
      this.settings = Settings.read(Pool.configSchema, config);
    }
  }

  function containerOf(settings) {
    const factory = new Factory();
    factory.registerAsType(Descriptor.fromString("a:pool:*:*:*"), Pool);
    const container = new Container();
    container.addFactory(factory);
    container.readConfigFromFile(null, temporaryFile("config.yml", `- descriptor: a:pool:b:c:1\n${settings}`), null);
    return container;
  }

  test("gives the component its parsed settings", async () => {
    await using container = containerOf(
      "  pool: {size: 3}\n  hosts: [a, b]\n  password: {{UNSET}}\n  lifecycle: {open_timeout: 0}",
    );
    await container.open(null);
    expect(container.get("a:pool:*:*:*").settings).toEqual({ pool: { size: 3 }, hosts: ["a", "b"] });
  });

  test("names each refused key with its line, and shows no secret", async () => {
    const problems = await containerOf("  pool:\n    size: 0\n  password: hunter2").check();
    expect(problems.map(({ key, line }) => `${line} ${key}`)).toEqual(["3 pool.size", "4 password"]);
    expect(JSON.stringify(problems)).not.toContain("hunter2");
  });

  test("puts a missing key at the line of its section", async () => {
    expect(await containerOf("  hosts: [a]\n  pool:\n    other: 1").check()).toMatchObject([
      { key: "pool.size", line: 3 },
    ]);
  });
});

test.each([
  ["zod", z.object({ pool: z.object({ size: z.string().optional() }), labels: z.record(z.string(), z.string()) })],
  ["valibot", v.object({ pool: v.object({ size: v.optional(v.string()) }), labels: v.record(v.string(), v.string()) })],
])("a key that is close to one in a schema of %s is a warning", async (_name, configSchema) => {
  const factory = new Factory();
  factory.registerAsType(Descriptor.fromString("a:pool:*:*:*"), Object.assign(class {}, { configSchema }));
  const container = new Container().addEntry("a:pool:b:c:1", { pool: { szie: 1 }, labels: { zone: 1, zones: 2 } });
  container.addFactory(factory);
  expect(await container.check()).toMatchObject([{ code: "MISSPELT_KEY", key: "pool.szie" }]);
});
