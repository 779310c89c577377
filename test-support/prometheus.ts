import { spawn, spawnSync } from "node:child_process";
import { join } from "node:path";
import { temporaryFolder } from "./files";
import { request } from "./http";
import { until } from "./probes";
import { freePort } from "./processes";

const isInstalled = ["prometheus", "promtool"].every((command) => spawnSync(command, ["--version"]).status === 0);

/** Skips, with the reason, where Prometheus is missing. With REQUIRE_PROMETHEUS set, that is a failure instead. */
export function describeWithPrometheus(name, tests) {
  const reason = "prometheus or promtool is not installed";
  if (isInstalled) return describe(name, tests);
  if (process.env.REQUIRE_PROMETHEUS) throw new Error(`REQUIRE_PROMETHEUS is set, but ${reason}`);
  process.stderr.write(`Skipped "${name}": ${reason}\n`);
  describe.skip(`${name} (${reason})`, tests);
}

/** What promtool objects to in a scrape's text. */
export function objectionsTo(metrics) {
  const { status, stdout, stderr } = spawnSync("promtool", ["check", "metrics"], { input: metrics, encoding: "utf8" });
  return status === 0 ? "" : `exit ${status}: ${stdout}${stderr}`;
}

const servers = new Set();
afterAll(() => servers.forEach((server) => server.kill("SIGKILL")));

/** A real Prometheus on a free loopback port, which scrapes a service. It gives the function that makes a query. */
export async function startPrometheus(serviceUrl) {
  const address = `127.0.0.1:${await freePort()}`;
  const job = { job_name: "shop", scrape_interval: "1s", static_configs: [{ targets: [new URL(serviceUrl).host] }] };
  const folder = temporaryFolder({ "prometheus.yml": JSON.stringify({ scrape_configs: [job] }) });
  const flags = {
    "config.file": join(folder, "prometheus.yml"),
    "storage.tsdb.path": join(folder, "data"),
    "web.listen-address": address,
  };
  const args = Object.entries(flags).map(([name, value]) => `--${name}=${value}`);
  servers.add(spawn("prometheus", args, { stdio: "ignore" }));

  /** Waits until the query has a result. */
  return async (query) => {
    const url = `http://${address}/api/v1/query?query=${encodeURIComponent(query)}`;
    let found = [];
    await until(async () => (found = (await request(url).catch(() => null))?.body.data?.result ?? []).length, 40_000);
    return found.map(({ metric, value }) => ({ ...metric, value: Number(value[1]) }));
  };
}
