import { cpSync, existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { pathToFileURL } from "node:url";
import { temporaryFolder } from "test-support/files";
import { request } from "test-support/http";
import { until } from "test-support/probes";
import { freePort, ROOT, start } from "test-support/processes";
import { replayDockerfile } from "./docker";
import { PACKAGES, run, tarballOf } from "./installing";

const CONTAINER_ALONE = ["commons", "components", "connect", "logic", "observability", "container"];

const npm = (cwd, ...args) => run(cwd, "npm", ...args, "--no-audit", "--no-fund");
const textOf = (folder, path) => readFileSync(join(folder, path), "utf8");
const edit = (folder, path, from, to) => writeFileSync(join(folder, path), textOf(folder, path).replace(from, to));

function expectItsTestToPass(folder, tool = ["npm"]) {
  expect(run(folder, ...tool, "test")).toMatch(/pass 1\n. fail 0/);
  expect(run(folder, ...tool, "run", "check")).toMatch(/no problems$/);
}

async function expectItToServeUntilSigterm([command, ...args], cwd, env = {}) {
  const port = await freePort();
  const service = start(args, { command, cwd, env: { ...env, HTTP_HOST: "127.0.0.1", HTTP_PORT: port } });
  await service.printed("Started ");
  expect((await request(`http://127.0.0.1:${port}/hello/Ada`)).body.message).toBe("Hello, Ada!");
  expect((await request(`http://127.0.0.1:${port}/readyz`)).body).toEqual({ status: "ready" });
  expect(await service.stop()).toMatchObject({ code: 0, stdout: expect.stringContaining("Stopped "), stderr: "" });
}

// Each way installs from a copy, which the last test deletes, since a Docker build could not reach it either.
function fromTarballs(source) {
  cpSync(join(ROOT, "tarballs"), source, { recursive: true });
  return PACKAGES.map((name) => join(source, basename(tarballOf(name))));
}

function fromGit(source) {
  run(source, "git", "clone", "--quiet", "--bare", ROOT, ".");
  return [`git+${pathToFileURL(source)}`];
}

describe.each([
  ["tarballs", fromTarballs, "@mortise/http", { "@mortise/http": expect.stringMatching(/^file:vendor\//) }],
  ["git", fromGit, "mortise/http", { mortise: expect.stringMatching(/^git\+file:/) }],
])("in an empty folder, with Mortise installed from %s", (_way, specsFrom, http, dependencies) => {
  let folder, source;
  beforeAll(() => {
    [folder, source] = [temporaryFolder(), temporaryFolder()];
    npm(folder, "install", "--prefix", ".", ...specsFrom(source));
    run(folder, "npx", "--no", "mortise", "init");
    npm(folder, "install");
    npm(folder, "run", "build");
  });

  test("the service depends on Mortise in that way, and a second run changes nothing", () => {
    expect(JSON.parse(textOf(folder, "package.json")).dependencies).toMatchObject(dependencies);
    expect(textOf(folder, "src/wiring.ts")).toContain(`from "${http}"`);
    expect(textOf(folder, ".gitignore")).toContain("node_modules");
    expect(run(folder, "npx", "--no", "mortise", "init")).toContain("has every file of the service already");
  });

  test("its test and its check pass", () => expectItsTestToPass(folder));

  test("its start script answers a request, and exits 0 on SIGTERM", () =>
    expectItToServeUntilSigterm(JSON.parse(textOf(folder, "package.json")).scripts.start.split(" "), folder));

  test("a service in a subfolder depends on Mortise in the same way", () => {
    run(folder, "npx", "--no", "mortise", "init", "apps/second");
    const second = join(folder, "apps/second");
    expect(JSON.parse(textOf(second, "package.json")).dependencies).toMatchObject(dependencies);
    expect(textOf(second, "src/wiring.ts")).toContain(`from "${http}"`);
  });

  test("the Dockerfile's steps need nothing outside the folder, and leave an image that runs node itself", async () => {
    rmSync(source, { recursive: true });
    const { command, cwd, env } = replayDockerfile(folder);
    expect([command[0], env.HTTP_HOST]).toEqual(["node", "0.0.0.0"]);
    expect(["src", "node_modules/typescript"].filter((path) => existsSync(join(cwd, path)))).toEqual([]);
    await expectItToServeUntilSigterm(command, cwd, env);
  });

  test("npm run dev reloads an edited config, restarts on edited code, and closes on Ctrl-C", async () => {
    const port = await freePort();
    const dev = start(["run", "dev"], { command: "npm", cwd: folder, env: { HTTP_PORT: port }, detached: true });
    const answer = () => request(`http://127.0.0.1:${port}/hello/Ada`).catch(() => null);
    const answers = (message) => until(async () => (await answer())?.body.message === message, 60_000);
    try {
      await answers("Hello, Ada!");
      edit(folder, "config/config.yml", '"Hello"', '"Howdy"');
      await answers("Howdy, Ada!");
      expect(dev.count("Started ")).toBe(1);
      edit(folder, "src/greeter.ts", "${name}!", "${name}?");
      await answers("Howdy, Ada?");
    } finally {
      // A terminal sends Ctrl-C to the whole process group.
      process.kill(-dev.child.pid, "SIGINT");
    }
    await dev.ended;
    expect([dev.count("Stopped "), await answer()]).toEqual([2, null]);
  });
});

test("npm exec writes a service into a truly empty folder, with only the container's tarballs", () => {
  const folder = temporaryFolder();
  const packages = CONTAINER_ALONE.map((name) => `--package=${tarballOf(name)}`);
  // npm would otherwise keep the copy that it ran, and run it again for later tarballs.
  run(folder, "npm", "exec", "--yes", `--cache=${temporaryFolder()}`, ...packages, "--", "mortise", "init");
  npm(folder, "install");
  expectItsTestToPass(folder);
});

test("a project of npm init and tsc --init gets a service that works, with the tarball that it lacked", () => {
  const folder = temporaryFolder();
  run(folder, "npm", "init", "--yes");
  npm(folder, "install", ...CONTAINER_ALONE.map(tarballOf));
  run(folder, join(ROOT, "node_modules/.bin/tsc"), "--init");
  run(folder, "npx", "--no", "mortise", "init");
  npm(folder, "install");
  expectItsTestToPass(folder);
});

test("a pnpm project installs the tarballs with pnpm, and that copy writes a second service for pnpm", () => {
  const pnpm = ["npx", "--yes", "pnpm@10"];
  const folder = temporaryFolder({ "package.json": "{}", "pnpm-lock.yaml": "" });
  run(folder, "node", join(ROOT, "packages/container/bin/mortise.js"), "init");
  run(folder, ...pnpm, "install", "--no-frozen-lockfile");

  const second = temporaryFolder();
  expect(run(folder, ...pnpm, "exec", "mortise", "init", second)).toContain("pnpm install");
  run(second, ...pnpm, "install");
  expectItsTestToPass(second, pnpm);
});
