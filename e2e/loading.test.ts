import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { temporaryFolder } from "test-support/files";
import { ROOT, start } from "test-support/processes";

const LOGGER = "pip-services:logger:null:default:1.0";
const folder = temporaryFolder({
  "plain.yml": `- descriptor: "${LOGGER}"\n`,
  "templated.yml": `- descriptor: "${LOGGER}"\n  level: {{default LEVEL "info"}}\n`,
  "plain.json": JSON.stringify([{ descriptor: LOGGER }]),
});

/** Runs code in a new process, and gives what it returned and the packages that it loaded after the import. */
async function run(code) {
  const source = `
    const mortise = require("@mortise/container");
    const imported = new Set(Object.keys(require.cache));
    const container = new mortise.Container();
    const read = (name, ...overlays) => container.readConfigFromFile(null, name, null, overlays);
    const live = () => container.open(null).then(() => container.close(null));
    process.chdir(process.argv[1]);
    (async () => { ${code} })().then((result) => console.log(JSON.stringify({ result, files: Object.keys(require.cache).filter((file) => !imported.has(file)) })));`;
  const { stdout, stderr } = await start(["-e", source, folder], { cwd: __dirname }).ended;
  expect(stderr).toBe("");
  const { result, files } = JSON.parse(stdout);
  return { result, loaded: files.map((file) => /.*(?:node_modules|packages)\/(.*)\/dist\//.exec(file)[1]).sort() };
}

test.each([
  ["entries from code", `container.addEntry("${LOGGER}"); await container.check();`, []],
  ["a JSON file and an overlay", 'read("plain.json", "plain.json");', []],
  ["a plain YAML file", 'read("plain.yml");', ["js-yaml"]],
  ["a template", 'read("templated.yml");', ["@handlebars/parser", "js-yaml"]],
])("a program with %s loads only the parsers that it needs", async (_, code, loaded) => {
  expect((await run(`${code} await live();`)).loaded).toEqual(loaded);
});

test("a reload, a restart, a mistake, a failure and a stop load no file, since a process in trouble may be unable to", async () => {
  const { result, loaded } = await run(`
    const calls = [];
    let breakDown;
    const factory = new mortise.Factory();
    factory.provide("app:pool:a:b:1", {
      create: (_needs, context) => ((breakDown = () => context.fail(new Error("lost"))), calls.push("create"), {}),
      close: () => { if (calls.push("close") > 6) throw new Error("stuck"); },
    });
    container.addFactory(factory);
    const configOf = (size) => [{ descriptor: "app:pool:a:b:1", size, lifecycle: { on_failure: "restart" } }];
    container.configure(mortise.ConfigParams.fromValue(configOf(1)));
    container.add("*:logger:*:*:*", { log() {}, getLevel: () => 6, writesToConsole: true });
    await container.open(null);
    const standard = ["cache", "discovery"].map((type) => ({ descriptor: "pip-services:" + type + ":memory:default:1.0" }));
    await container.reload(null, [...configOf(2), ...standard]);
    await container.reload(null, [...configOf(2), { descriptor: "app:typo:a:b:1" }]).catch(({ code }) => calls.push(code));
    await new Promise((resolve) => (container.subscribe(({ phase }) => phase === "restart" && resolve()), breakDown()));
    await container.close(null).catch(({ code }) => calls.push(code));
    return calls.sort().join();`);
  expect({ result, loaded }).toEqual({
    result: "CANNOT_CREATE,CLOSE_FAILED,close,close,close,create,create,create",
    loaded: [],
  });
});

test.each([
  ["container", "Container", "js-yaml"],
  ["container", "Container", "@handlebars/parser"],
  ["http", "DefaultHttpFactory", "@fastify/cors"],
  ["http", "DefaultHttpFactory", "fastify"],
  ["redis", "DefaultRedisFactory", "ioredis"],
])("to import %s and construct its %s does not load %s", async (name, type, library) => {
  const source = `new (require("@mortise/${name}").${type})();
    const file = require.resolve("${library}", { paths: [require.resolve("@mortise/${name}")] });
    console.log(file in require.cache, (require(file), file in require.cache));`;
  expect(await start(["-e", source], { cwd: __dirname }).ended).toEqual({
    code: 0,
    stdout: "false true\n",
    stderr: "",
  });
});

test.each(readdirSync(join(ROOT, "packages")))("the entry of %s has no class for an import to scan", (name) => {
  expect(readFileSync(require.resolve(`@mortise/${name}`), "utf8")).not.toMatch(/\bclass\b/);
});

test("a container goes on working after a test has reset the modules", async () => {
  const { ConfigParams, ConnectionParams, Container } = jest.requireActual("@mortise/container");
  jest.resetModules();
  const container = new Container();
  container.readConfigFromFile(null, join(folder, "plain.json"), null, [join(folder, "templated.yml")]);
  expect([await container.check(), new ConnectionParams() instanceof ConfigParams]).toEqual([[], true]);
});
