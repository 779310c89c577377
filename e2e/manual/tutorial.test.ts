import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { request } from "test-support/http";
import { until } from "test-support/probes";
import { FOR_PGLITE, freePort, MORTISE, ROOT, start, TSC } from "test-support/processes";
import { read } from "../fixtures/pages";
import { exampleIn, expectToRunAsPrinted, projectWith } from "./transcripts";

// The install tests run `init` after real installs. With a version for a source, it needs no tarballs here.
const installed = () => ({ "package.json": '{"dependencies": {"@mortise/container": "0.1.0"}}' });

test("the tutorial's service compiles, and does what the tutorial says", async () => {
  const { files, terminals } = exampleIn(read("docs/tutorial.md"));
  const cwd = projectWith(installed());
  const node = (...args) => start(args, { cwd }).ended;
  await node(MORTISE, "init");
  await start(["-c", /^rm .*/m.exec(read("docs/tutorial.md"))[0]], { cwd, command: "sh" }).ended;
  for (const [path, text] of Object.entries(files)) writeFileSync(join(cwd, path), text);
  const types = ["--typeRoots", join(ROOT, "node_modules/@types")];
  expect(await node(...TSC, ...types)).toMatchObject({ code: 0, stdout: "" });

  expect(await node(FOR_PGLITE, "--test", "dist/notes.test.js")).toMatchObject({
    code: 0,
    stdout: expect.stringContaining("pass 1"),
  });
  expect(existsSync(join(cwd, "data"))).toBe(false);

  const env = { HTTP_PORT: `${await freePort()}` };
  const service = start([FOR_PGLITE, "dist/main.js", "--watch", "--strict"], { cwd, env });
  // PGlite compiles its WebAssembly and creates a database, which takes long on a busy machine.
  await until(() => service.count("Started ") > 0 || service.child.exitCode !== null, 50_000);
  await expectToRunAsPrinted({ files, terminals }, env, cwd);

  const config = join(cwd, "config/config.yml");
  writeFileSync(config, readFileSync(config, "utf8").replace("PAGE_SIZE 2", "PAGE_SIZE 1"));
  await service.printed("Reloaded");
  expect((await request(`http://127.0.0.1:${env.HTTP_PORT}/notes`)).body).toEqual(["tea"]);
  expect(await service.stop("SIGINT")).toMatchObject({ code: 0, stderr: "" });
}, 180_000);
