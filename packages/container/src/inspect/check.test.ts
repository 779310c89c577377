import { temporaryFile } from "test-support/files";
import { containerOfProbes, failWith, probe, rejectionOf } from "test-support/probes";
import { ConfigParams, Container, Descriptor, Factory, ReferenceException } from "../index";

const d = Descriptor.fromString;

class Service {
  configure(config) {
    this.needs = config.get("needs")?.split(",") ?? [];
    if (config.get("login")) throw new Error(`cannot log in with ${config.get("credential.password")}`);
  }
  setReferences(references) {
    for (const need of this.needs) references.getOneRequired(d(need)).prepare().twice.toFixed();
  }
  prepare = () => ({ twice: 2 });
}

function containerOf(text, name = "config.yml") {
  const factory = new Factory();
  factory.registerAsType(d("shop:service:default:*:1.0"), Service);
  factory.registerAsType(d("shop:persistence:memory:*:1.0"), Service);
  factory.register(d("shop:broken:default:*:1.0"), failWith("no disk"));
  const container = new Container();
  container.addFactory(factory);
  try {
    container.readConfigFromFile(null, temporaryFile(name, text), null);
  } catch {
    // The check reports these too.
  }
  return container;
}

const check = (...args) => containerOf(...args).check();
const summary = (problems) => problems.map(({ line, code }) => `${line} ${code}`);

const MISTAKES = [
  { descriptor: "shop:persistance:memory:default:1.0" },
  { descriptor: "shop:service:default:1.0" },
  { descriptor: "pip-services:logger:console:default:1.0", level: "verbos" },
  { descriptor: "shop:broken:default:default:1.0" },
  {
    descriptor: "shop:service:default:api:1.0",
    needs: "shop:persistence:*:*:1.0,shop:broken:*:*:*,shop:mailer:*:*:1.0",
  },
];
const CODES = ["CANNOT_CREATE", "BAD_DESCRIPTOR", "BAD_SETTING", "CANNOT_CREATE", "REF_ERROR"];

test("five mistakes give five problems with the right lines, below a skipped section", async () => {
  const entries = MISTAKES.map(
    (entry) =>
      `- ${Object.entries(entry)
        .map(([key, value]) => `${key}: "${value}"`)
        .join("\n  ")}`,
  );
  const problems = await check(`{{#if OFF}}\n- a\n- b\n{{/if}}\n${entries.join("\n")}`);
  expect(summary(problems)).toEqual([5, 6, 8, 9, 10].map((line, index) => `${line} ${CODES[index]}`));
  expect(problems.map(({ stack }) => stack !== null)).toEqual([false, false, false, true, false]);
  expect(problems[0]).toMatchObject({
    excerpt: '- descriptor: "shop:persistance:memory:default:1.0"',
    hint: 'Did you mean "shop:persistence:memory:*:1.0"?',
  });
  expect(problems[2]).toMatchObject({ key: "level", excerpt: '  level: "verbos"' });
});

test("and in a JSON file", async () => {
  const problems = await check(JSON.stringify(MISTAKES, null, 2), "config.json");
  expect(summary(problems)).toEqual([3, 6, 10, 13, 16].map((line, index) => `${line} ${CODES[index]}`));
});

test("a missing reference names who asked, where, and what is near, in a start too", async () => {
  const container = containerOf(
    "- descriptor: shop:persistence:memory:main:1.0\n- descriptor: shop:service:default:api:1.0\n  needs: shop:persistense:*:*:1.0",
  );
  const error = await rejectionOf(container.open(null));
  expect(error).toBeInstanceOf(ReferenceException);
  expect(error.message.replace(/^.*config/, "config").split("\n")).toEqual([
    'config.yml:2: "shop:service:default:api:1.0" needs "shop:persistense:*:*:1.0", but no component matches',
    "  2 | - descriptor: shop:service:default:api:1.0",
    '  Did you mean "shop:persistence:memory:main:1.0"?',
  ]);
});

test.each([
  [
    "two missing references of one entry",
    "- {descriptor: shop:service:default:a:1.0, needs: 'x:one:*:*:*,x:two:*:*:*'}",
    ["1 REF_ERROR", "1 REF_ERROR"],
  ],
  [
    "one reference that two miss",
    "- {descriptor: shop:service:default:a:1.0, needs: x:y:*:*:*}\n- {descriptor: shop:service:default:b:1.0, needs: x:y:*:*:*}",
    ["1 REF_ERROR"],
  ],
  [
    "a factory that does not load",
    "- type: AppFactory,./nowhere\n- descriptor: app:thing:default:a:1.0",
    ["1 CANNOT_CREATE"],
  ],
  ["a module that two entries name", "- type: A,./nowhere\n- type: B,./nowhere", ["1 CANNOT_CREATE"]],
  [
    "a required parameter",
    "- descriptor: pip-services:logger:console:a:1.0\n  level: x{{required L}}\n- descriptor: {{required D}}",
    ["2 MISSING_PARAMETER", "3 MISSING_PARAMETER"],
  ],
  [
    "a lifecycle section",
    "- descriptor: shop:service:default:a:1.0\n  lifecycle:\n    open_timout: 5\n    close_timeout: soon\n    after:\n      - x:y:*:*:*",
    ["3 BAD_SETTING", "4 BAD_SETTING", "6 REF_ERROR"],
  ],
  ["a sound config", "- descriptor: shop:service:default:a:1.0", []],
])("%s", async (_name, text, expected) => {
  expect(summary(await check(text))).toEqual(expected);
});

test("a lock that would never lock is a warning", async () => {
  const run = containerOfProbes(Container, [probe("a")], {
    "a.setReferences": (references) => void references.getOneRequired(d("*:lock:*:*:*")),
  });
  expect(await run.container.check()).toMatchObject([
    { severity: "warning", code: "NULL_COMPONENT", component: probe("a").descriptor },
  ]);
});

test.each([
  ["- type: Pool", { hint: 'A type is "Class,module".' }],
  ["- type: Pool,./pool.ts", { hint: "Name the compiled JavaScript file.", excerpt: "- type: Pool,./pool.ts" }],
  [
    "- descriptor: pip-services:logger:elasticsearch:a:1.0",
    { hint: expect.stringMatching(/^Did you mean .* If not, add a factory/) },
  ],
])("%s gets advice", async (text, expected) => {
  expect(await check(text)).toMatchObject([expected]);
});

test("a descriptor that is looked up as text is called that", async () => {
  const run = containerOfProbes(Container, [probe("a")], {
    "a.setReferences": (references) => references.getOneRequired("*:*:*:a:*"),
  });
  expect(await run.container.check()).toMatchObject([{ hint: expect.stringContaining("Descriptor.fromString") }]);
});

test("a standard descriptor with no factory says which package to add, once", async () => {
  const kinds = ["endpoint:http", "status-service:http", "cache:redis"];
  const problems = await check(kinds.map((kind) => `- descriptor: pip-services:${kind}:default:1.0`).join("\n"));
  expect(problems.map(({ hint }) => hint)).toEqual([
    expect.stringMatching(/@mortise\/http.*DefaultHttpFactory/),
    expect.stringMatching(/@mortise\/redis.*DefaultRedisFactory/),
  ]);
});

test("a check links and unlinks, opens nothing, and warns of repeats and whole cycles", async () => {
  const run = containerOfProbes(Container, [
    probe("a", { uses: "b" }),
    probe("b", { uses: "c" }),
    probe("c", { uses: "a" }),
    probe("d"),
    probe("d"),
  ]);
  const warnings = await run.container.check();
  expect(
    warnings.map(({ severity, message }) => `${severity}: ${message.replace(/test:probe:default:|:1.0/g, "")}`),
  ).toEqual(['warning: "d" is listed twice', "warning: these components form a cycle: a -> b -> c -> a"]);
  expect([run.callsOf("open").length, run.callsOf("unsetReferences").length]).toEqual([0, 5]);
});

test("a file that could not be read fails the check and the start, instead of leaving an empty service", async () => {
  const container = containerOf("- a: 1\n b: 2").add("user", {
    setReferences: (references) => references.getOneRequired("absent"),
  });
  expect(summary(await container.check())).toEqual(["2 BAD_YAML"]);
  await expect(container.open(null)).rejects.toMatchObject({ code: "BAD_YAML" });
});

test("a check of an open container disturbs nothing", async () => {
  const run = containerOfProbes(Container, []);
  await run.container.add("a", run.createProbe("a")).open(null);
  run.journal.length = 0;
  expect([await run.container.check(), run.journal]).toEqual([[], []]);
});

test("no secret is in a problem or in the printed config", async () => {
  const container = containerOf(`
- {descriptor: shop:service:default:a:1.0, login: yes, credential: {password: hunter2}}
- descriptor: shop:unknown:default:a:1.0 # hunter3
  uri: postgres://me:hunter4@db/shop
  api: {token: hunter5, dsn: "host=db;pwd=hunter6"}
- descriptor: pip-services:credential-store:memory:a:1.0
  db: user=hunter7
`);
  const printed = [
    JSON.stringify(await container.check()),
    container.printConfig(),
    (await rejectionOf(container.open())).stack,
  ];
  expect(printed.join()).not.toMatch(/hunter\d/);
  expect(printed[0]).toContain("cannot log in with ***");
  expect(JSON.parse(container.printConfig("json"))[1]).toMatchObject({
    uri: "postgres://me:***@db/shop",
    api: { dsn: "host=db;pwd=***" },
  });
});

describe("a graph", () => {
  const entries = [probe("api", { uses: "db,spare", lifecycle: { after: "*:*:*:log:*" } }), probe("db"), probe("log")];
  const graphOf = (format, config = entries) => containerOfProbes(Container, config).container.graph(format);

  test("lists the components in start order, with what each uses", async () => {
    expect((await graphOf("text")).replace(/test:probe:default:|:1.0/g, "").split("\n")).toEqual([
      "1. db",
      "2. log",
      "3. spare (created on demand)",
      "4. api",
      "     uses db",
      "     uses spare",
      "     after log",
    ]);
    expect(JSON.parse(await graphOf("json")).components[3]).toMatchObject({ order: 4, uses: [1, 3], after: [2] });
    expect(await graphOf("mermaid")).toContain("c4 --> c1\n  c4 --> c3\n  c4 -.-> c2");
    expect(await graphOf("dot")).toContain("c4 -> c3;\n  c4 -> c2 [style=dashed];");
  });

  test("keeps a descriptor's text as text", async () => {
    const config = [probe('a"]\\\n<b>&lt;')];
    expect(await graphOf("dot", config)).toContain(
      String.raw`[label="1. test:probe:default:a\"]\\\\n<b>&amp;lt;:1.0"]`,
    );
    expect(await graphOf("mermaid", config)).toContain(
      '["1: test:probe:default:a#34;#93;#92;#92;n#60;b#62;#38;lt#59;:1.0"]',
    );
  });

  test("of a broken config is refused with its problems", async () => {
    const container = new Container();
    container.configure(ConfigParams.fromValue([{ descriptor: "a:b:c:d:e" }]));
    await expect(container.graph()).rejects.toThrow("no factory can create");
  });
});
