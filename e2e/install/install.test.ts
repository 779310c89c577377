import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { ROOT, start } from "test-support/processes";
import { install, manifestOf, PACKAGES, run, tarballOf, version } from "./installing";

const PEERS = Object.keys(manifestOf(".").peerDependencies);

test.each(PACKAGES)("the tarball of %s holds only what it should, and passes publint and attw", (name) => {
  const files = run(ROOT, "tar", "-tzf", tarballOf(name)).split("\n");
  const others = files.filter(
    (file) => !/^package\/(dist\/(\w+\.js|types\/[\w/-]+\.d\.ts)|bin\/mortise\.js|templates\/.+)$/.test(file),
  );
  expect(others.sort()).toEqual(["package/LICENSE", "package/README.md", "package/package.json"]);
  run(ROOT, "node_modules/.bin/publint", "run", tarballOf(name), "--strict");
  run(ROOT, "node_modules/.bin/attw", tarballOf(name));
});

test.each([
  [["commons"], 'ConfigParams.fromString("a.b=7").getSection("a").getAsInteger("b")'],
  [["commons", "components"], 'References.fromTuples("seven", 7).getOneRequired("seven")'],
])("%j work with nothing else installed", (names, expression) => {
  const folder = install(...names.map(tarballOf));
  expect(run(folder, "npm", "ls", "--all", "--parseable").split("\n")).toHaveLength(names.length + 1);
  expect(run(folder, "node", "-p", `require("@mortise/${names.at(-1)}").${expression}`)).toBe("7");
});

describe.each([
  ["tarballs", () => PACKAGES.map(tarballOf), (name) => `@mortise/${name}`],
  ["git", () => [`git+${pathToFileURL(ROOT)}`], (name) => (name === "container" ? "mortise" : `mortise/${name}`)],
])("installed from %s", (source, specs, moduleOf) => {
  let folder, missingPeers;
  const write = (name, text) => writeFileSync(join(folder, name), text);
  beforeAll(() => {
    const withRange = (name) => `${name}@${manifestOf(".").devDependencies[name]}`;
    folder = install(...specs(), ...["typescript", "@types/node"].map(withRange));
    missingPeers = PEERS.filter((name) => !existsSync(join(folder, "node_modules", name)));
    if (missingPeers.length > 0)
      run(folder, "npm", "install", "--no-audit", "--no-fund", ...missingPeers.map(withRange));
  });

  test("a package brings its peer, and the root package leaves them all to the application", () => {
    // Fastify brings pino.
    expect(missingPeers).toEqual(source === "git" ? ["@opentelemetry/api", "prom-client"] : []);
  });

  test("an app that imports only the container runs, and closes on SIGTERM", async () => {
    write(
      "app.yml",
      "- descriptor: pip-services:logger:console:default:1.0\n- descriptor: app:job:default:{{default NAME 1}}:1.0",
    );
    write(
      "app.js",
      `const { Descriptor, Factory, FixedRateTimer, ProcessContainer } = require("${moduleOf("container")}");
      const timer = new FixedRateTimer(() => {}, 1000);
      const factory = new Factory();
      factory.register(Descriptor.fromString("app:job:*:*:*"), () => ({ open: () => timer.start(), close: () => console.log("job closed") }));
      const app = new ProcessContainer("app");
      app.addFactory(factory);
      app.run(process.argv);`,
    );
    const app = start(["app.js", "-c", "app.yml"], { cwd: folder });
    await app.printed("Started app");
    expect(await app.stop()).toMatchObject({ code: 0, stdout: expect.stringContaining("job closed") });
  });

  test("npx mortise runs a component from an ES module", () => {
    write(
      "part.mjs",
      `import { Descriptor } from "${moduleOf("container")}"; export class Part { open() { console.log(Descriptor.name); } }`,
    );
    write("part.yml", `- type: DefaultHttpFactory,${moduleOf("http")}\n- type: Part,./part.mjs`);
    expect([run(folder, "npx", "mortise", "-c", "part.yml"), run(folder, "npx", "mortise", "--version")]).toEqual([
      "Descriptor",
      version,
    ]);
  });

  test("require and import give the same classes, from every package", () => {
    write(
      "same.mjs",
      `import { createRequire } from "node:module";
      const require = createRequire(import.meta.url);
      const container = require("${moduleOf("container")}");
      const different = [];
      for (const name of ${JSON.stringify(PACKAGES.map(moduleOf))}) {
        const imported = await import(name);
        for (const [key, value] of Object.entries(require(name))) {
          if (imported[key] !== value || (key in container && container[key] !== value)) different.push(key);
        }
      }
      console.log(JSON.stringify([different, "ConfigParams" in container]));`,
    );
    expect(run(folder, "node", "same.mjs")).toBe("[[],true]");
  });

  test("a strict TypeScript consumer compiles, as CommonJS and as ESM", () => {
    const source = readFileSync(join(ROOT, "e2e/fixtures/typed-program.ts"), "utf8").replace(
      /@mortise\/(\w+)/g,
      (_, name) => moduleOf(name),
    );
    for (const name of ["consumer.cts", "consumer.mts"]) write(name, source);
    const flags = ["--strict", "--noEmit", "--module", "nodenext", "--target", "es2022", "--types", "node"];
    expect(run(folder, "npx", "tsc", ...flags, "consumer.cts", "consumer.mts")).toBe("");
  });
});
