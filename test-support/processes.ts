import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { join } from "node:path";
import { until } from "./probes";

export const ROOT = join(__dirname, "..");
export const MORTISE = join(ROOT, "packages/container/bin/mortise.js");

// In a process that lives for a few seconds, V8's optimizing compilers take more of the processor than they save.
/** Node's arguments for running tsc. */
export const TSC = ["--no-opt", "--always-sparkplug", join(ROOT, "node_modules/typescript/bin/tsc")];
/** Node's flag for a process that runs PGlite. It leaves the WebAssembly unoptimized, which halves the cost of a start. */
export const FOR_PGLITE = "--liftoff-only";
/** Node's arguments for an empty Postgres, to be followed by its port. */
export const PGLITE_SERVER = [FOR_PGLITE, join(ROOT, "e2e/providers/pglite-server.js")];

const children = new Set();
afterEach(() => children.forEach((child) => child.kill("SIGKILL")));

/** Starts a real process, with none of this one's environment but the path. It is killed when the test ends. */
export function start(args, { command = process.execPath, env = {}, ...options } = {}) {
  const child = spawn(command, args, { cwd: ROOT, env: { PATH: process.env.PATH, ...env }, ...options });
  const run = { child, stdout: "", stderr: "" };
  children.add(child);
  for (const stream of ["stdout", "stderr"])
    child[stream].setEncoding("utf8").on("data", (text) => (run[stream] += text));
  run.ended = once(child, "close").then(([code, signal]) => {
    children.delete(child);
    return { code: code ?? signal, stdout: run.stdout, stderr: run.stderr };
  });
  run.count = (text) => (run.stdout + run.stderr).split(text).length - 1;
  run.printed = async (text, times = 1) => {
    await until(() => run.count(text) >= times || !children.has(child)).catch(() => {});
    if (run.count(text) < times) throw new Error(`"${text}" was not printed:\n${run.stdout}${run.stderr}`);
  };
  run.stop = (signal = "SIGTERM") => (child.kill(signal), run.ended);
  /** Where its first HTTP endpoint listens, once the service has started. In a JSON log, a quote ends the address. */
  run.url = async () => (await run.printed("Started "), /Listening on ([^\s"]+)/.exec(run.stdout)[1]);
  return run;
}

export async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}
