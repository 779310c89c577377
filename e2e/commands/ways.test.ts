import { once } from "node:events";
import { join } from "node:path";
import { Container, Module } from "@mortise/container";
import { controllerOf, DefaultHttpFactory, pluginOf } from "@mortise/http";
import { captureConsole } from "test-support/console";
import { temporaryFile } from "test-support/files";
import { start } from "test-support/processes";
import { mortise } from "../fixtures/configs";
import { blocksOf } from "../fixtures/pages";

const printed = captureConsole();
const ENDPOINT = "pip-services:endpoint:http:default:1.0";

function guarded(options, rolesOfPlugin) {
  const parts = new Module("shop");
  const hook = pluginOf((app) => app.addHook("onRequest", async (_request, reply) => reply.code(401).send()));
  const PLUGIN = (rolesOfPlugin ? parts.role(...rolesOfPlugin) : parts).provideClass("auth", hook);
  const ROUTES = parts.provideClass(
    "controller",
    controllerOf((app) => app.get("/orders", () => ["tea"])),
  );
  parts.role("worker").provide("worker", { create: () => ({}) });
  const container = new Container(null, null, options).use(parts, new DefaultHttpFactory());
  container.addEntry(ENDPOINT, { connection: { host: "127.0.0.1", port: 0 } });
  return { container, PLUGIN, ROUTES };
}

test("a role that serves a controller without its endpoint's plugin gets a warning, in a check and in a start", async () => {
  const message = expect.stringMatching(/^in the role "worker": the plugin "shop:auth:.*"shop:controller:/);
  expect(await guarded({}, ["api"]).container.check()).toMatchObject([{ code: "UNGUARDED_ROUTES", message }]);
  await expect(guarded({ roles: ["worker"], strict: "all" }, ["api"]).container.open()).rejects.toThrow(
    "authentication",
  );
  expect(await guarded({}, ["api", "worker"]).container.check()).toEqual([]);
});

test("an endpoint in a slice opens no socket, and takes injected requests through the plugins that the slice has", async () => {
  const statusWith = async (rootsOf) => {
    const { container, ...parts } = guarded({});
    container.setOptions({ only: rootsOf(parts) });
    await container.open();
    const endpoint = container.get(ENDPOINT);
    const seen = [endpoint.getAddress(), (await endpoint.inject({ url: "/orders" })).statusCode];
    return (await container.close(), seen);
  };
  expect(await statusWith(({ ROUTES }) => [ROUTES])).toEqual([null, 200]);
  expect(await statusWith(({ ROUTES, PLUGIN }) => [ROUTES, PLUGIN])).toEqual([null, 401]);
  expect(printed.err).toEqual([]);
});

/** A program in which `parts` is a module that `service` uses. */
function sourceOf(code, args) {
  return `
    const { LOGGER, Module, ProcessContainer } = require("@mortise/container");
    const [parts, service] = [new Module("shop"), new ProcessContainer("shop")];
    service.use(parts).setConfigPath(null);
    ${code};
    service.run(${JSON.stringify(args)}).then(() => console.log("up"));`;
}

const program = (code, args) => start(["-e", sourceOf(code, args)], { cwd: __dirname });

test("a program with no roles and no commands leaves --role and other words to the application", async () => {
  const { code, stdout, stderr } = await program('parts.provide("a", { create: () => 1 })', [
    "migrate",
    "--role",
    "x",
    "--role",
  ]).ended;
  expect([code, stdout.includes("up\n"), stderr]).toEqual([0, true, ""]);
});

test("the value of an application's own flag is no command, and what follows the name is the command's", async () => {
  const echo = 'parts.command("echo", { run: (_needs, _context, args) => console.log(args.join(" ")) })';
  const { code, stdout } = await program(echo, ["--colour", "red", "echo", "--check", "-c", "x"]).ended;
  expect([code, stdout]).toEqual([0, "--check -c x\n"]);
});

test("the manual's REPL answers until its input ends", async () => {
  const recipe = blocksOf("docs/commands.md").find((code) => code.includes("repl.start"));
  const code = recipe.replace(/import (.*) from (.*);/g, "const $1 = require($2);");
  const session = program(
    `const [shop, POOL] = [parts, parts.provide("pool", { create: () => ({ size: 21 }) })]; ${code}`,
    ["console"],
  );
  session.child.stdin.end("pool.size * 2\n");
  expect(await session.ended).toEqual({ code: 0, stdout: "shop> 42\nshop> ", stderr: "" });
});

test("pino keeps off a command's stdout too, and Fastify is not loaded", async () => {
  const code = `
    service.use(new (require("@mortise/pino").DefaultPinoFactory)(), new (require("@mortise/http").DefaultHttpFactory)());
    service.addEntry("pip-services:logger:pino:default:1.0").addEntry("${ENDPOINT}");
    const run = ({ logger }, context) => (logger.info(context, "busy"), console.log(require.resolve("fastify") in require.cache));
    parts.command("talk", { needs: { logger: LOGGER }, run })`;
  expect(await program(code, ["talk"]).ended).toEqual({
    code: 0,
    stdout: "false\n",
    stderr: expect.stringContaining('"msg":"busy"'),
  });
});

test("a command that ignores the signal is given the shutdown's time-out, and one that can never end is reported", async () => {
  const stuck =
    'parts.command("stuck", { run: () => new Promise(() => (setInterval(() => {}, 9), console.log("begun"))) })';
  const ignoring = program(stuck, ["--shutdown-timeout=200", "stuck"]);
  await ignoring.printed("begun");
  const stalled = program('parts.command("stuck", { run: () => new Promise(() => {}) })', ["stuck"]);
  const stderr = expect.stringContaining('waiting for the command "stuck"');
  expect(await Promise.all([ignoring.stop(), stalled.ended])).toMatchObject([
    { code: 143, stderr },
    { code: 1, stderr },
  ]);
});

/** Runs a command of `program` in a shell's line, in which `$RUN` stands for it. */
function inShell(run, line) {
  const main = temporaryFile("main.js", sourceOf(`parts.command("go", { run: ${run} })`, ["go"]));
  const env = { RUN: `${process.execPath} ${main}`, NODE_PATH: join(__dirname, "../node_modules") };
  return start(["-o", "pipefail", "-c", line], { command: "bash", env }).ended;
}

test("a command whose output cannot be written exits 1, and one whose reader has gone is stopped", async () => {
  const endless =
    "async (_needs, { signal }) => { while (!signal.aborted) await new Promise((go) => setTimeout(go, 1, console.log(1))); }";
  const ended = [inShell('() => process.stdout.write("x")', "$RUN > /dev/full"), inShell(endless, "$RUN | head -1")];
  expect(await Promise.all(ended)).toMatchObject([
    { code: 1, stderr: expect.stringContaining("ENOSPC") },
    { code: 141, stdout: "1\n" },
  ]);
});

test("a signal ends the wait for a reader that takes nothing", async () => {
  const code = `service.subscribe(({ phase }) => phase === "stop" && setTimeout(() => console.error("waiting"), 50));
    parts.command("dump", { run: () => process.stdout.write("x".repeat(5_000_000)) })`;
  const dump = program(code, ["dump"]);
  dump.child.stdout.pause();
  await dump.printed("waiting");
  dump.child.kill("SIGTERM");
  expect((await once(dump.child, "exit"))[0]).toBe(143);
});

test("a slip of a command's name is refused after an application's flag too", async () => {
  expect((await program('parts.command("migrate", { run() {} })', ["--verbose", "migrat"]).ended).code).toBe(2);
});

test("a config from a pipe is still there for the start after a word has been looked at", async () => {
  const main = temporaryFile(
    "main.js",
    'new (require("@mortise/container").ProcessContainer)("shop").run(process.argv)',
  );
  const line = `${process.execPath} ${main} -c <(echo '- descriptor: pip-services:logger:console:default:1.0') --mode fast`;
  const { stdout } = await start(["-c", line], {
    command: "bash",
    env: { NODE_PATH: join(__dirname, "../node_modules") },
  }).ended;
  expect(stdout).toContain("Started shop");
});

test.each([
  ["- descriptor: [", "config.yml:1"],
  ["- type: orders,./no-such-file", "cannot find module"],
])("the mortise command reports the config %p, though a command is named", async (config, words) => {
  expect(await mortise(config, ["migrate"]).ended).toMatchObject({ code: 1, stderr: expect.stringContaining(words) });
});

test("a component that breaks under a command interrupts it, and the process exits 1", async () => {
  const code = `
    const POOL = parts.provide("pool", { create: (_needs, context) => ({ lose: () => context.fail(new Error("lost")) }) });
    const run = ({ pool }, { signal }) => new Promise((resolve) => (signal.addEventListener("abort", resolve), pool.lose()));
    parts.command("fill", { needs: { pool: POOL }, run })`;
  expect(await program(code, ["fill"]).ended).toMatchObject({ code: 1, stderr: expect.stringContaining("lost") });
});

test("an endpoint whose first load of Fastify fails opens at its next attempt", async () => {
  const code = `
    const { prototype } = require("node:module"), { require: load } = prototype;
    let failures = 1;
    prototype.require = function (name) {
      if (name === "fastify" && failures-- > 0) throw Object.assign(new Error("too many open files"), { code: "EMFILE" });
      return load.call(this, name);
    };
    service.use(new (require("@mortise/http").DefaultHttpFactory)()).addEntry("pip-services:logger:console:default:1.0");
    service.addEntry("${ENDPOINT}", { connection: { host: "127.0.0.1", port: 0 }, lifecycle: { retry_for: "20s" } })`;
  const service = program(code, []);
  expect([(await fetch(await service.url())).status, service.count("too many open files")]).toEqual([404, 1]);
});
