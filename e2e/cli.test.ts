import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { temporaryFolder } from "test-support/files";
import { MORTISE, start } from "test-support/processes";
import { LOGGER, mortise, part, typed, yamlOf } from "./fixtures/configs";

test.each([
  ["bad YAML", "- a: 1\n b: 2\n", /config.yml:2: bad YAML: /],
  ["an unclosed section", "# one\n{{#if A}}\n- a\n", /config.yml:2: the section that \{\{#if\}\} opens is not closed/],
  ["a descriptor of four fields", "# one\n- descriptor: a:b:c:d\n", /config.yml:2: descriptor "a:b:c:d" has 4 fields/],
  ["an unknown module", "# one\n- type: A,no-such-module\n", /config.yml:2: .*cannot find module "no-such-module"/],
  ["an unknown class", `# one\n${yamlOf([typed("Prat")])}`, /config.yml:2: .*exports no class "Prat"; it has: Part, /],
])("%s exits 1 with its line, no stack and no colour", async (_name, text, message) => {
  const { code, stdout, stderr } = await mortise(text).ended;
  expect([code, stdout, /\n\s+at /.test(stderr), stderr.includes("\x1b")]).toEqual([1, "", false, false]);
  expect(stderr).toMatch(message);
});

test("a constructor that throws exits 1 with its line and its own stack", async () => {
  const { code, stderr } = await mortise([LOGGER, typed("Broken")]).ended;
  expect(code).toBe(1);
  expect(stderr).toMatch(
    /config.yml:2: creating "Broken,.*" failed: no disk\n\s+at new Broken \(.*parts\.js:\d+:\d+\)\n$/,
  );
});

test("a missing file exits 1, and names the default path", async () => {
  const { code, stderr } = await start([MORTISE], { cwd: temporaryFolder() }).ended;
  expect([code, stderr]).toEqual([1, "./config/config.yml: the config file does not exist\n"]);
});

test("a file with no entries is worth a warning", async () => {
  expect(await mortise("").ended).toMatchObject({
    code: 0,
    stderr: expect.stringContaining("config.yml has no entries"),
  });
});

test("a module is CommonJS or ESM, a file or a package, from the working directory or else the config's folder", async () => {
  const announce = (name) => `class A { open() { console.log("${name}"); } }`;
  const cwd = temporaryFolder({
    "both.js": `exports.A = ${announce("working directory")}`,
    "conf/both.js": `exports.A = ${announce("wrong")}`,
    "conf/plain.mjs": `export ${announce("esm")}`,
    "conf/waits.mjs": `await null; export default ${announce("top-level await")}`,
    "node_modules/only-import/package.json": '{"type": "module", "exports": {".": {"import": "./main.js"}}}',
    "node_modules/only-import/main.js": `export ${announce("package")}`,
    "conf/config.yml": ["./both", "./plain.mjs", "waits.mjs", "only-import"]
      .map((name) => `- type: A,${name}\n`)
      .join(""),
  });
  const { code, stdout } = await start([MORTISE, "-c", join("conf", "config.yml")], { cwd }).ended;
  expect([code, stdout]).toEqual([0, "working directory\nesm\ntop-level await\npackage\n"]);
});

test("--param is repeatable, in every spelling, and wins over the environment", async () => {
  const args = ["-p", "a=1;B=x=y", "--param=C=3", "--params", "D=4", "--print-config", "--json"];
  const { stdout } = await mortise("- type: T\n  all: {{A}} {{B}} {{C}} {{D}} {{E}}", args, {
    env: { A: "env", E: "5" },
  }).ended;
  expect(JSON.parse(stdout)).toEqual([{ type: "T", all: "1 x=y 3 4 5" }]);
});

test.each([
  [["--chekc"], 'unknown option --chekc. Did you mean "--check"?'],
  [["stray"], "unexpected argument"],
  [["--config"], "--config needs a value"],
  [["--graph=png"], "--graph takes one of text, mermaid, dot, json"],
  [["--open-timeout=soon"], "--open-timeout takes a whole number"],
])("%j exits 2", async (args, message) => {
  expect(await start([MORTISE, ...args]).ended).toMatchObject({ code: 2, stderr: expect.stringContaining(message) });
});

test("--help and --version need no config", async () => {
  expect((await start([MORTISE, "-h"]).ended).stdout).toMatch(
    /^mortise - .*\n\nUsage: mortise [^]*--check [^]*--version/,
  );
  expect((await start([MORTISE, "--version"]).ended).stdout).toBe(
    `${jest.requireActual("@mortise/container/package.json").version}\n`,
  );
});

test("--check opens nothing, and exits 0 if there are only warnings", async () => {
  const { code, stdout, stderr } = await mortise([part("a"), part("a")], ["--check"]).ended;
  expect([code, stdout, stderr]).toEqual([
    0,
    expect.stringMatching(/^\S+: no problems, 1 warning\n$/),
    expect.stringContaining("listed twice"),
  ]);
});

test.each([
  ["- descriptor: a:b\n- descriptor: a:b:c:d:e\n", [1, 2]],
  ["- a: 1\n b: 2\n", [2]],
])("--check --json prints the problems of %j for a tool", async (text, lines) => {
  const run = mortise(text, ["--check", "--json"]);
  const { code, stdout, stderr } = await run.ended;
  expect([code, stderr]).toEqual([1, ""]);
  expect(JSON.parse(stdout)).toMatchObject({
    ok: false,
    problems: lines.map((line) => ({ file: run.path, line })),
    warnings: [],
  });
});

test("--graph prints the wiring and opens nothing", async () => {
  const { code, stdout } = await mortise([part("a"), LOGGER], ["--graph"]).ended;
  expect([code, stdout]).toEqual([
    0,
    `1. ${LOGGER.descriptor}\n2. test:part:default:a:1.0\n     uses ${LOGGER.descriptor}\n`,
  ]);
});

// util-linux's `script` gives a command a terminal.
const onTerminal = spawnSync("script", ["--version"]).status === 0 ? test : test.skip;

onTerminal("a terminal gets colour, unless NO_COLOR is set", async () => {
  const args = ["-qec", `"${process.execPath}" "${MORTISE}" -c no-such-file.yml`, "/dev/null"];
  const isColoured = async (env) => (await start(args, { command: "script", env }).ended).stdout.includes("\x1b[31m");
  expect([await isColoured({}), await isColoured({ NO_COLOR: "1" })]).toEqual([true, false]);
});

test("a service warns of an argument that is nearly a flag, and leaves the others to the application", async () => {
  const source = `const service = new (require("@mortise/container").ProcessContainer)();
    service.setConfigPath(null);
    service.run(process.argv);`;
  const args = ["--overlays", "production.yml", "--port=1", "--last", "--list", "orders", "--check", "--", "--chek"];
  const { code, stderr } = await start(["-e", source, "--", "app", ...args], { cwd: __dirname }).ended;
  expect([code, stderr]).toEqual([
    0,
    "Warning: --overlays is left to the application. If you meant --overlay, it has not been applied.\n",
  ]);
});

test("a type that names a package as the other way of installing does is told its name here", async () => {
  const { stderr } = await mortise("- type: DefaultHttpFactory,mortise/http\n").ended;
  expect(stderr).toContain('As Mortise is installed here, that package is "@mortise/http".');
});
