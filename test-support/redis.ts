import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { temporaryFile, temporaryFolder } from "./files";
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

async function launch(leadingArguments, flags, port, readyText) {
  const address = ["--bind", "127.0.0.1", "--port", `${port}`];
  const server = spawn("redis-server", [...leadingArguments, ...address, "--dir", temporaryFolder(), ...flags]);
  servers.add(server);
  let output = "";
  server.stdout.on("data", (text) => (output += text));
  await until(() => output.includes(readyText));
  const password = flags.includes("--requirepass") ? { REDISCLI_AUTH: flags[flags.indexOf("--requirepass") + 1] } : {};
  const options = { encoding: "utf8", env: { PATH: process.env.PATH, ...password } };
  return {
    port,
    server,
    uri: `redis://127.0.0.1:${port}`,
    command: (...words) => execFileSync("redis-cli", ["-h", "127.0.0.1", "-p", `${port}`, ...words], options).trim(),
    kill: () => (server.kill("SIGKILL"), once(server, "exit")),
  };
}

/** A real Redis on a free loopback port, which is stopped after the test file has run. */
export async function startRedis(flags = [], wantedPort = null) {
  const quickSync = ["--save", "", "--repl-diskless-sync-delay", "0"];
  return launch([], [...quickSync, ...flags], wantedPort ?? (await freePort()), "Ready to accept connections");
}

/** A sentinel of the master "main". Each of `settings` is a line of its config, less "sentinel" and the name. */
export async function startSentinel(masterPort, quorum, settings = [], flags = []) {
  const lines = [`monitor 127.0.0.1 ${masterPort} ${quorum}`, ...settings];
  const config = lines.map((line) => `sentinel ${line.replace(" ", " main ")}\n`).join("");
  return launch([temporaryFile("sentinel.conf", config), "--sentinel"], flags, await freePort(), "+monitor");
}

/** Masters that share the slots evenly, in their order. */
export async function startCluster(size, flags = []) {
  const masters = [];
  for (let index = 0; index < size; index++) {
    const master = await startClusterNode(flags, masters[0]);
    const [first, end] = [index, index + 1].map((share) => Math.floor((16384 * share) / size));
    master.command("cluster", "addslotsrange", `${first}`, `${end - 1}`);
    masters.push(master);
  }
  await until(() => masters.every((master) => master.command("cluster", "info").includes("cluster_state:ok")));
  return masters;
}

export async function startClusterNode(flags, known) {
  const busPort = `${await freePort()}`;
  const node = await startRedis(["--cluster-enabled", "yes", "--cluster-port", busPort, ...flags]);
  if (known) node.command("cluster", "meet", "127.0.0.1", `${known.port}`, known.busPort);
  return { ...node, busPort };
}
