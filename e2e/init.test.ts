// `mortise init` on projects of every shape. e2e/install runs the services that it writes.
import { cpSync, existsSync, readdirSync, readFileSync, rmSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { temporaryFolder } from "test-support/files";
import { MORTISE, ROOT, start, TSC } from "test-support/processes";
import { openingOf, patternOf, projectWith } from "./manual/transcripts";

const CONTAINER = join(ROOT, "packages/container");
const NEEDED = ["commons", "components", "connect", "container", "http", "logic", "observability"];
const LISTED = { dependencies: { "@mortise/container": "0.1.0" } };

const project = (manifest, files = {}) => temporaryFolder({ "package.json": JSON.stringify(manifest), ...files });
const init = (cwd, ...args) => start([MORTISE, "init", ...args], { cwd }).ended;
const textOf = (...path) => readFileSync(join(...path), "utf8");
const manifestOf = (...folder) => JSON.parse(textOf(...folder, "package.json"));

function contentsOf(folder) {
  const files = readdirSync(folder, { recursive: true }).filter((path) => statSync(join(folder, path)).isFile());
  return Object.fromEntries(files.map((path) => [path, textOf(folder, path)]));
}

/** Runs the command from a copy that is installed in the project. */
function initFromCopyIn(cwd, ...args) {
  const copy = join(cwd, "node_modules/@mortise/container");
  for (const part of ["bin", "dist", "templates", "package.json"])
    cpSync(join(CONTAINER, part), join(copy, part), { recursive: true, filter: (path) => !path.endsWith("types") });
  const env = { NODE_PATH: join(CONTAINER, "node_modules") };
  return start([join(copy, "bin/mortise.js"), "init", ...args], { cwd, env }).ended;
}

function withTarballs(names) {
  const source = temporaryFolder(Object.fromEntries(names.map((name) => [`mortise-${name}-0.1.0.tgz`, name])));
  return { dependencies: { "@mortise/container": `file:${source}/mortise-container-0.1.0.tgz` } };
}

async function expectRefusal(folder, message, ...args) {
  const before = contentsOf(folder);
  expect(await init(folder, ...args)).toEqual({ code: 1, stdout: "", stderr: expect.stringMatching(message) });
  expect(contentsOf(folder)).toEqual(before);
}

test("the example of its page runs as printed", async () => {
  const [[{ command, output }]] = openingOf("docs/init.md").terminals;
  const { code, stdout } = await initFromCopyIn(project(LISTED), ...command.split(" ").slice(3));
  expect([code, stdout]).toEqual([0, expect.stringMatching(patternOf(output))]);
});

test.each([
  [["--token=hunter2"], "unknown option --token\n"],
  [["my", "shop"], "it takes one folder, and got 2"],
  [[" "], "the folder's name is empty"],
])("the arguments %j exit 2, and write nothing", async (args, message) => {
  const folder = temporaryFolder();
  expect(await init(folder, ...args)).toMatchObject({ code: 2, stderr: expect.stringContaining(message) });
  expect(readdirSync(folder)).toEqual([]);
});

describe("an existing project", () => {
  test("keeps its files, scripts and versions, and is told what that means", async () => {
    const files = { "src/main.ts": "mine", "config/config.yml": "mine", Dockerfile: "mine", "tsconfig.json": "{}" };
    const own = { ...LISTED, scripts: { test: "vitest" }, devDependencies: { typescript: "5" }, custom: [1] };
    const folder = project(own, files);
    const { code, stdout } = await init(folder);
    expect([code, contentsOf(folder)]).toEqual([0, expect.objectContaining(files)]);
    expect(manifestOf(folder)).toMatchObject(own);
    expect(stdout.match(/^Your .*? was kept/gm)).toEqual(
      ['script "test"', "tsconfig.json", "src/main.ts", "config/config.yml"].map((what) => `Your ${what} was kept`),
    );
  });

  test("with its own build and code, gets a Dockerfile that compiles only the service, into dist", async () => {
    const manifest = JSON.stringify({ ...LISTED, scripts: { build: "tsc --outDir lib" } });
    const cwd = projectWith({
      "package.json": manifest,
      "tsconfig.json": "{}",
      "src/old.ts": "export const f = (x) => x;",
    });
    await init(cwd);
    const args = /^RUN npx tsc (.*?) &&/m.exec(textOf(cwd, "Dockerfile"))[1].split(" ");
    const tsc = [...TSC, "--typeRoots", join(ROOT, "node_modules/@types")];
    expect(await start([...tsc, ...args], { cwd }).ended).toMatchObject({ code: 0, stdout: "" });
    expect(["main.js", "old.js"].map((name) => existsSync(join(cwd, "dist", name)))).toEqual([true, false]);
  });

  test.each(["src/main.ts", "src/wiring.ts", "config/config.yml"])(
    "with its own %s, is told so, and is promised no greeting",
    async (path) => {
      const { stdout } = await init(project(LISTED, { [path]: "mine" }));
      expect(stdout.match(/^Your .*? was kept/gm)).toEqual([`Your ${path} was kept`]);
      expect(stdout).not.toContain("/hello/world");
    },
  );

  test.each([
    [{ ".gitignore": "dist\r\n/vendor/\r\n", ".dockerignore": "vendor" }, [".dockerignore", ".gitignore"]],
    [{ ".gitignore": "vendors\n# vendor\n", ".dockerignore": "vendor\n!vendor\n" }, null],
  ])("with the ignore files %j, is told to take vendor out of %j", async (files, named) => {
    const { stdout } = await init(project(withTarballs(NEEDED), files));
    expect(stdout.match(/(?<="vendor" out of your )\.\w+/g)).toEqual(named);
  });

  test.each([
    ["src/main.ts", {}],
    ["src/wiring.ts", {}],
    ["tsconfig.service.json", { "tsconfig.json": "{}" }],
  ])("gets back only a deleted %s in a second run, with no note about its sources", async (path, files) => {
    const folder = project(LISTED, files);
    await init(folder);
    writeFileSync(join(folder, "tsconfig.json"), '{ "edited": true }');
    const before = contentsOf(folder);
    rmSync(join(folder, path));
    const { stdout } = await init(folder);
    expect(stdout).not.toMatch(/^Your (script|src|config)/m);
    expect(stdout).toContain("/hello/world");
    expect(contentsOf(folder)).toEqual(before);
  });

  test("gets back a deleted file in a second run, and nothing else changes", async () => {
    const folder = project(LISTED);
    await init(folder);
    writeFileSync(join(folder, "src/greeter.ts"), "edited");
    const before = contentsOf(folder);
    rmSync(join(folder, "Dockerfile"));
    expect((await init(folder)).stdout.match(/(?<=(created|updated) +)\S+/g)).toEqual(["Dockerfile"]);
    expect(contentsOf(folder)).toEqual(before);
  });

  test("keeps the byte order mark, the tabs and the line ends of its package.json", async () => {
    const text = `\uFEFF${JSON.stringify(LISTED, null, "\t")}\n`.replaceAll("\n", "\r\n");
    const folder = temporaryFolder({ "package.json": text });
    await init(folder);
    expect(textOf(folder, "package.json")).toMatch(/^\uFEFF\{\r\n(\t[^\r\n]+\r\n){15,}\}\r\n$/);
  });

  test("has nothing written through a link that leads nowhere", async () => {
    const [folder, elsewhere] = [project(LISTED), temporaryFolder()];
    symlinkSync(join(elsewhere, "target"), join(folder, "Dockerfile"));
    expect((await init(folder)).stdout).toMatch(/kept +Dockerfile/);
    expect(readdirSync(elsewhere)).toEqual([]);
  });

  test.each([
    ["", /package\.json: the file is empty/],
    ['{\n"a": "https://hunter2@git.example",\n}', /package\.json:2: JSON allows no trailing comma\n$/],
    ['{\n"a": "https://hunter2@git.example"\n"b": 1,\n}', /package\.json:3: this is not valid JSON\n$/],
    ['\uFEFF{\n"a": "// it\'s",\n// b\n"b": 1}', /package\.json:3: JSON has no comments\n$/],
    ['{"files": [\n"a",\n]}', /package\.json:2: JSON allows no trailing comma\n$/],
    ["```json\n{}\n```", /package\.json:1: this line is a Markdown fence\n$/],
    ["[]", /must hold a JSON object/],
    ['{"scripts": {"test": 1}}', /"scripts" must be an object whose values are strings/],
    [Buffer.from("\uFEFF{}", "utf16le"), /save the file as UTF-8/],
  ])("is left as it was if its package.json is %j", (text, message) =>
    expectRefusal(temporaryFolder({ "package.json": text }), message),
  );

  test("is left as it was if its package.json is a folder", () =>
    expectRefusal(temporaryFolder({ "package.json/a": "" }), /package\.json is not a file/));

  test("is left as it was if a file stands where a folder must go", async () => {
    await expectRefusal(project(LISTED, { src: "" }), /src is not a folder/);
    await expectRefusal(project(LISTED), /package\.json is not a folder/, "package.json/shop");
  });
});

describe("the source of Mortise", () => {
  test("tarballs are copied, with those beside them that the service needs", async () => {
    const folder = project(withTarballs([...NEEDED, "redis"]));
    await init(folder);
    const copies = Object.entries(manifestOf(folder).dependencies);
    expect(copies.map(([name, spec]) => [name, textOf(folder, spec.replace("file:", ""))])).toEqual(
      NEEDED.map((name) => [`@mortise/${name}`, name]),
    );
  });

  test("a tarball that is missing, or that differs from its copy, is refused", async () => {
    await expectRefusal(project(withTarballs(NEEDED.filter((name) => name !== "http"))), /needs @mortise\/http/);
    const stale = { "vendor/mortise-http-0.1.0.tgz": "another build" };
    await expectRefusal(project(withTarballs(NEEDED), stale), /mortise-http-0\.1\.0\.tgz differs from/);
  });

  test("a link to a folder is refused", () =>
    expectRefusal(project({ dependencies: { mortise: "file:../clone" } }), /is a link to the folder/));

  test.each([
    ["git+https://ada:hunter2@git.example/mortise.git#v1", "git+https://git.example/mortise.git#v1"],
    ["git+https://hunter2@git.example/mortise.git", "git+https://git.example/mortise.git"],
    ["https://git.example/mortise.tgz?token=hunter2", "https://git.example/mortise.tgz"],
    ["git+ssh://git:hunter2@git.example/mortise.git", "git+ssh://git@git.example/mortise.git"],
  ])("%s is passed on without its credentials", async (spec, passedOn) => {
    const folder = project({ dependencies: { mortise: spec } });
    const { stdout } = await initFromCopyIn(folder, "shop");
    expect(manifestOf(folder, "shop").dependencies).toEqual({ mortise: passedOn });
    expect(stdout).toContain("without its credentials");
    expect(stdout + JSON.stringify(contentsOf(join(folder, "shop")))).not.toContain("hunter2");
  });

  test("a copy that no project lists is refused", async () => {
    const folder = temporaryFolder();
    expect(await initFromCopyIn(folder, "shop")).toMatchObject({ code: 1, stderr: expect.stringMatching(/global/) });
    expect(existsSync(join(folder, "shop"))).toBe(false);
  });
});

test.each([
  ["Crème Brûlée", "creme-brulee", "cd 'Crème Brûlée'"],
  ["it's $&", "it-s", "cd 'it'\\''s $&'"],
  ["商店", "service", "cd '商店'"],
])("the folder %s gives the name %s, and is quoted for the shell", async (name, packageName, step) => {
  const folder = project(LISTED);
  expect((await initFromCopyIn(folder, name)).stdout).toContain(step);
  expect(manifestOf(folder, name).name).toBe(packageName);
  expect(textOf(folder, name, "src/main.ts")).toContain(`new ProcessContainer("${packageName}",`);
});
