import { execFileSync, spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { chownSync, existsSync, readdirSync } from "node:fs";
import { delimiter, join } from "node:path";
import { temporaryFolder } from "./files";
import { until } from "./probes";
import { freePort } from "./processes";

/** Debian keeps the server's programs off the path, in a folder for each version. */
const DEBIAN = "/usr/lib/postgresql";
const debianFolders = existsSync(DEBIAN) ? readdirSync(DEBIAN).map((version) => join(DEBIAN, version, "bin")) : [];
const programs = [...(process.env.PATH ?? "").split(delimiter), ...debianFolders].find((folder) =>
  ["initdb", "postgres"].every((name) => existsSync(join(folder, name))),
);

/** Skips, with the reason, where there is no Postgres server. With REQUIRE_POSTGRES set, that is a failure instead. */
export function describeWithPostgres(name, tests) {
  const reason = "the Postgres server is not installed";
  if (programs) return describe(name, tests);
  if (process.env.REQUIRE_POSTGRES) throw new Error(`REQUIRE_POSTGRES is set, but ${reason}`);
  process.stderr.write(`Skipped "${name}": ${reason}\n`);
  describe.skip(`${name} (${reason})`, tests);
}

const stops = [];
afterEach(() => Promise.all(stops.splice(0).map((stop) => stop())));

/** Postgres refuses to run as root. */
function unprivilegedUser() {
  if (process.getuid?.() !== 0) return null;
  const [uid, gid] = ["-u", "-g"].map((flag) => Number(execFileSync("id", [flag, "nobody"], { encoding: "utf8" })));
  return { uid, gid };
}

/** A real, empty Postgres on a free loopback port, which asks for passwords. It is stopped when the test ends. */
export async function startPostgres() {
  const [password, user] = [randomUUID(), unprivilegedUser()];
  const folder = temporaryFolder({ password });
  if (user) for (const path of [folder, join(folder, "password")]) chownSync(path, user.uid, user.gid);
  const options = { ...user, cwd: folder, env: { PATH: process.env.PATH, LC_ALL: "C" } };

  const login = ["--username=postgres", "--pwfile=password", "--auth=scram-sha-256"];
  execFileSync(join(programs, "initdb"), ["--pgdata=data", "--encoding=UTF8", "--no-sync", ...login], options);

  const port = await freePort();
  // -k "" makes no Unix socket, and -F turns fsync off.
  const flags = ["-D", "data", "-h", "127.0.0.1", "-p", `${port}`, "-k", "", "-F"];
  let server, exited;
  // On SIGQUIT the server ends its child processes too.
  const stop = (signal = "SIGQUIT") => (server.kill(signal), exited);
  async function launch() {
    server = spawn(join(programs, "postgres"), flags, options);
    exited = once(server, "exit");
    let output = "";
    server.stderr.on("data", (text) => (output += text));
    await until(() => output.includes("ready to accept connections") || server.exitCode !== null);
    if (server.exitCode !== null) throw new Error(`Postgres did not start:\n${output}`);
  }
  stops.push(stop);
  await launch();

  // SIGINT is the fast shutdown of `pg_ctl restart`.
  const restart = () => stop("SIGINT").then(launch);
  const urlOf = (name, secret) => `postgres://${name}:${secret}@127.0.0.1:${port}/postgres`;
  return { url: urlOf("postgres", password), urlOf, stop, launch, restart };
}
