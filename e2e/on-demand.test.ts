import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { temporaryFolder } from "test-support/files";
import { ROOT, start } from "test-support/processes";

const LOGGER = "pip-services:logger:null:default:1.0";
const folder = temporaryFolder({
  "plain.yml": `- descriptor: "${LOGGER}"\n`,
  "templated.yml": `- descriptor: "${LOGGER}"\n  level: {{default LEVEL "info"}}\n`,
  "plain.json": JSON.stringify([{ descriptor: LOGGER }]),
  "cache.yml": '- descriptor: "pip-services:cache:memory:default:1.0"\n',
  "discovery.yml": '- descriptor: "pip-services:discovery:memory:default:1.0"\n',
});

/** Runs code in a new process, and gives what it returned and the files that it loaded beyond those of every start. */
async function run(code) {
  const source = `
    const mortise = require("@mortise/container");
    const container = new mortise.Container();
    const read = (name, ...overlays) => container.readConfigFromFile(null, name, null, overlays);
    const live = () => container.open(null).then(() => container.close(null));
    process.chdir(process.argv[1]);
    (async () => { ${code} })().then((result) => console.log(JSON.stringify({ result, files: Object.keys(require.cache) })));`;
  const { stdout, stderr } = await start(["-e", source, folder], { cwd: __dirname }).ended;
  expect(stderr).toBe("");
  const { result, files } = JSON.parse(stdout);
  const names = files.map((file) => /.*(?:node_modules|packages)\/(.*)\/dist\/(?:cjs\/)?([\w-]+)/.exec(file));
  const always = /^(commons|components|observability|container) (index|core)$|^(connect|logic) index$/;
  const loaded = names.map(([, name, file]) => `${name} ${file}`).filter((name) => !always.test(name));
  return { result, loaded: loaded.sort() };
}

const YAML = "js-yaml js-yaml";

test.each([
  ["entries from code", `container.addEntry("${LOGGER}"); await live();`, []],
  ["a plain YAML file", 'read("plain.yml"); await live();', [YAML]],
  ["a template", 'read("templated.yml"); await live();', ["@handlebars/parser index", YAML]],
  ["a JSON file", 'read("plain.json"); await live();', ["container json"]],
  ["an overlay", 'read("plain.yml", "plain.yml"); await live();', ["container overlays", YAML]],
  ["a cache", 'read("cache.yml"); await live();', [YAML, "logic core"]],
  ["a discovery", 'read("discovery.yml"); await live();', ["connect core", YAML, "logic core"]],
  ["a check", `container.addEntry("${LOGGER}"); await container.check();`, ["container inspection"]],
])("a program with %s loads only what that needs", async (_, code, loaded) => {
  expect((await run(code)).loaded).toEqual(loaded);
});

test("a process's start loads no more than a container's, and none of Node's modules for scopes", async () => {
  const { result, loaded } = await run(`
    const before = new Set(process.moduleLoadList);
    const service = new mortise.ProcessContainer();
    await service.run(["--config", "plain.yml"]);
    await service.close(null);
    return process.moduleLoadList.filter((name) => !before.has(name) && /async_hooks/.test(name));`);
  expect({ result, loaded }).toEqual({ result: [], loaded: [YAML] });
});

test("a reload, a restart, a failure and a stop load no file, since a process in trouble may be unable to", async () => {
  const { result, loaded } = await run(`
    const calls = [];
    let breakDown;
    const factory = new mortise.Factory();
    factory.provide("app:pool:a:b:1", {
      create: (_needs, context) => ((breakDown = () => context.fail(new Error("lost"))), calls.push("create"), {}),
      close: () => { if (calls.push("close") > 5) throw new Error("stuck"); },
    });
    container.addFactory(factory);
    const configOf = (size) => [{ descriptor: "app:pool:a:b:1", size, lifecycle: { on_failure: "restart" } }];
    container.configure(mortise.ConfigParams.fromValue(configOf(1)));
    container.add("*:logger:*:*:*", { log() {}, getLevel: () => 6, writesToConsole: true });
    await container.open(null);
    await container.reload(null, configOf(2));
    await new Promise((resolve) => (container.subscribe(({ phase }) => phase === "restart" && resolve()), breakDown()));
    await container.close(null).catch(({ code }) => calls.push(code));
    return calls.sort().join();`);
  expect({ result, loaded }).toEqual({ result: "CLOSE_FAILED,close,close,close,create,create,create", loaded: [] });
});

test.each([
  ["http", "DefaultHttpFactory", "@fastify/cors"],
  ["jobs", "Job", "croner"],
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

test("the container exports every value of the packages beneath it, also of those that it loads on demand", async () => {
  const { result } = await run(`
    return ["commons", "components", "connect", "logic", "observability"].flatMap((name) =>
      Object.entries(require("@mortise/" + name)).flatMap(([key, value]) => (mortise[key] === value ? [] : key)));`);
  expect(result).toEqual([]);
});

test("an export that is loaded on demand can be replaced, before its first use and after", async () => {
  const { result } = await run(`
    const real = mortise.MemoryCache;
    mortise.MemoryCache = mortise.MemoryLock = "stand-in";
    return [real.name, ...["MemoryCache", "MemoryLock"].map((name) => Object.getOwnPropertyDescriptor(mortise, name))];`);
  const replaced = { value: "stand-in", writable: true, enumerable: true, configurable: true };
  expect(result).toEqual(["MemoryCache", replaced, replaced]);
});
