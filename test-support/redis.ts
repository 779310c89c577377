import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { temporaryFolder } from "./files";
import { until } from "./probes";
import { freePort } from "./processes";

const isInstalled = spawnSync("redis-server", ["--version"]).status === 0;

/** Skips, with the reason, where there is no redis-server. With REQUIRE_REDIS set, that is a failure instead. */
export function describeWithRedis(name, tests) {
  if (isInstalled) return describe(name, tests);
  if (process.env.REQUIRE_REDIS) throw new Error("REQUIRE_REDIS is set, but redis-server is not installed");
  process.stderr.write(`Skipped "${name}": redis-server is not installed\n`);
  describe.skip(`${name} (redis-server is not installed)`, tests);
}

const servers = new Set();
afterAll(() => servers.forEach((server) => server.kill("SIGKILL")));

/** A real Redis on a free loopback port, which is stopped after the test file has run. */
export async function startRedis(flags = [], wantedPort = null) {
  const port = wantedPort ?? (await freePort());
  const server = spawn("redis-server", [
    "--bind",
    "127.0.0.1",
    "--port",
    `${port}`,
    "--save",
    "",
    "--dir",
    temporaryFolder(),
    ...flags,
  ]);
  servers.add(server);
  let output = "";
  server.stdout.on("data", (text) => (output += text));
  await until(() => output.includes("Ready to accept connections"));
  return {
    port,
    server,
    uri: `redis://127.0.0.1:${port}`,
    command: (...words) =>
      execFileSync("redis-cli", ["-h", "127.0.0.1", "-p", `${port}`, ...words], { encoding: "utf8" }).trim(),
    kill: () => (server.kill("SIGKILL"), once(server, "exit")),
  };
}
