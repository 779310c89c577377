import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { temporaryFolder } from "test-support/files";
import { request } from "test-support/http";
import { start } from "test-support/processes";
import { blocksOf } from "../fixtures/pages";
import { install, run, tarballOf } from "./installing";

const TARBALLS = ["commons", "components", "connect", "logic", "observability", "container", "http"].map(tarballOf);
const SOURCES = ["main", "store", "wiring"];

let project;
const nodes = { 20: process.execPath };
const tool = (name) => join(project, "node_modules/.bin", name);

/** A copy of the service within the project, as a package of this type. */
function copyOfService(name, type) {
  const folder = join(project, name);
  cpSync(join(__dirname, "service"), folder, { recursive: true });
  writeFileSync(join(folder, "package.json"), JSON.stringify({ type }));
  return folder;
}

beforeAll(() => {
  project = install(...TARBALLS, "tsx@4", "esbuild@0.28", "vitest@3", "jest@30");
  for (const version of [22, 24]) nodes[version] = join(install(`node@${version}`), "node_modules/node/bin/node");
  for (const [type, format] of Object.entries({ commonjs: "cjs", module: "esm" })) {
    copyOfService(`${type}-ts`, type);
    const folder = copyOfService(`${type}-js`, type);
    for (const name of [...SOURCES, "in-runner"]) {
      const code = run(folder, tool("esbuild"), `${name}.ts`, `--format=${format}`);
      writeFileSync(join(folder, `${name}.js`), code.replace(/(from |require\()"(\.\/\w+)\.ts"/g, '$1"$2.js"'));
    }
  }
});

async function expectTheUsualLife(command, args, cwd, extension) {
  const launch = (env) => start([...args, "-c", "config.yml"], { command, cwd, env: { EXTENSION: extension, ...env } });
  const service = launch({});
  expect((await request(await service.url())).body).toEqual({ isSameClass: true });
  expect(await service.stop()).toMatchObject({ code: 0, stdout: expect.stringContaining("store closed") });
  expect(service.count("module ran")).toBe(1);

  const { code, stdout, stderr } = await launch({ FAILS: "true" }).ended;
  expect(stderr).toMatch(/^config.yml:4: "app:store:default:default:1.0" failed to open: no disk\n.*\n\s+at .*open/m);
  expect([code, stdout.includes("Started")]).toEqual([1, false]);
}

describe.each(["commonjs", "module"])("a project of the type %s", (type) => {
  test.each([20, 22, 24])("runs compiled on Node %d", (version) =>
    expectTheUsualLife(nodes[version], ["main.js"], join(project, `${type}-js`), "js"),
  );

  test.each([20, 22, 24])("runs with --import tsx on Node %d", (version) =>
    expectTheUsualLife(nodes[version], ["--import", "tsx", "main.ts"], join(project, `${type}-ts`), "ts"),
  );

  test("runs with the tsx command", () =>
    expectTheUsualLife(tool("tsx"), ["main.ts"], join(project, `${type}-ts`), "ts"));
});

test.each([20, 24])(
  "a CommonJS entry in a project of ES modules has one copy of them under tsx on Node %d",
  (version) => {
    const folder = copyOfService(`mixed-${version}`, "module");
    writeFileSync(join(folder, "main.cjs"), 'require("./main.ts");');
    return expectTheUsualLife(nodes[version], ["-r", "tsx/cjs", "main.cjs"], folder, "ts");
  },
);

test("the command fills Node's compile cache, and runs as well where that cannot be written", async () => {
  const command = join(project, "node_modules/@mortise/container/bin/mortise.js");
  const check = (TMPDIR) =>
    start([command, "--list=components"], { command: nodes[22], cwd: temporaryFolder(), env: { TMPDIR } }).ended;
  const folder = temporaryFolder({ file: "" });
  expect(await check(folder)).toMatchObject({ code: 0, stderr: "" });
  expect(readdirSync(join(folder, "node-compile-cache"), { recursive: true }).length).toBeGreaterThan(6);
  expect(await check(join(folder, "file"))).toMatchObject({ code: 0, stderr: "" });
});

test("Node 24 runs the TypeScript files as they are", () =>
  expectTheUsualLife(nodes[24], ["main.ts"], join(project, "module-ts"), "ts"));

test("under the tsx command, a Ctrl-C and its echo are one signal", async () => {
  const folder = copyOfService("echo", "module");
  const store = join(folder, "store.ts");
  const slowClose =
    'async close() { console.log("closing in", process.pid); await new Promise((go) => setTimeout(go, 1000));';
  writeFileSync(store, readFileSync(store, "utf8").replace("close(): void {", slowClose));
  const service = start(["main.ts", "-c", "config.yml"], { command: tool("tsx"), cwd: folder });
  await service.url();
  // Whether tsx repeats a signal is a race, so the test sends the echo itself, as soon as the closing has begun.
  const echo = (text) =>
    /closing in \d+/.test(text) && process.kill(Number(/closing in (\d+)/.exec(text)[1]), "SIGINT");
  service.child.stdout.on("data", echo);
  expect(await service.stop("SIGINT")).toMatchObject({ code: 0, stdout: expect.stringContaining("store closed") });
});

describe.each(["cjs", "esm"])("a bundle in the format %s", (format) => {
  test.each([[[]], [["--minify"]]])("runs with no node_modules, built with %j", (flags) => {
    const folder = temporaryFolder({ "config.yml": readFileSync(join(__dirname, "service/config.yml")) });
    const file = join(folder, format === "esm" ? "app.mjs" : "app.cjs");
    const banner = /--banner:js='(.*)'/.exec(blocksOf("docs/loaders.md").join())[1];
    const options = ["--bundle", "--platform=node", `--format=${format}`, `--outfile=${file}`, ...flags];
    if (format === "esm") options.push(`--banner:js=${banner}`);
    run(join(project, "module-ts"), tool("esbuild"), "bundled.ts", ...options);
    return expectTheUsualLife(process.execPath, [file], folder, "ts");
  });
});

test.each([
  ["jest", "commonjs-js", "in-runner.js", ["--json"]],
  ["vitest", "module-ts", "in-runner.ts", ["run", "--globals", "--reporter=json"]],
])("the service's tests pass under %s", (runner, name, file, args) => {
  const folder = join(project, name);
  cpSync(join(folder, file), join(folder, file.replace(".", ".test.")));
  const report = run(folder, tool(runner), ...args)
    .split("\n")
    .findLast((line) => line.startsWith("{"));
  expect(JSON.parse(report)).toMatchObject({ numPassedTests: 2, numFailedTests: 0 });
});

test("with the manual's override, HTTP installs under --engine-strict on Node 20", () => {
  const manifest = blocksOf("docs/loaders.md").find((code) => code.includes("overrides"));
  const folder = temporaryFolder({ "package.json": manifest });
  run(folder, "npm", "install", "--engine-strict", "--no-audit", "--no-fund", ...TARBALLS);
  expect(run(folder, "node", "-p", 'typeof require("@mortise/http").HttpEndpoint')).toBe("function");
});
