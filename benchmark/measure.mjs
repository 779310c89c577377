// The ways to take one measurement, each in a fresh process.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import autocannon from "autocannon";
import { dependenciesOf } from "./parts.cjs";

// A variable such as NODE_OPTIONS or NODE_EXTRA_CA_CERTS can triple the time of an empty process, and flatter every ratio.
const options = { cwd: import.meta.dirname, env: { NODE_ENV: "production" }, encoding: "utf8" };
const node = (...args) => JSON.parse(execFileSync(process.execPath, args, options));

const folder = mkdtempSync(join(tmpdir(), "mortise-benchmark-"));
process.on("exit", () => rmSync(folder, { recursive: true }));

export function configFile(size, templated) {
  const entryOf = (_, id) => `- descriptor: "bench:part:default:part${id}:1.0"
  id: ${id}
  needs: "${dependenciesOf(id)}"
  level: ${templated ? "{{LEVEL}}" : "high"}
  port: ${templated ? "{{PORT}}{{^PORT}}8080{{/PORT}}" : "8080"}
`;
  const path = join(folder, `${size}-${templated}.yml`);
  writeFileSync(path, Array.from({ length: size }, entryOf).join(""));
  return path;
}

export const work = (peer, name, size, path = "") => node("worker.mjs", peer, name, size, path);

export const scaling = (shape, name, size) => node("scaling.cjs", shape, name, size);

export function coldProcess(peer, path = "") {
  const started = performance.now();
  const { memory } = node("cold.cjs", peer, path);
  return { time: performance.now() - started, memory };
}

export const logLine = (contestant) => node("log-lines.cjs", contestant);

async function cpuSecondsOf(server) {
  server.send("cpu");
  const [{ user, system }] = await once(server, "message");
  return (user + system) / 1e6;
}

async function requireCounted(url, requests) {
  const metrics = await (await fetch(new URL("/metrics", url))).text();
  const counted = new RegExp(`_count{.*route="${new URL(url).pathname}",status="200"} (\\d+)`).exec(metrics)?.[1];
  if (!(Number(counted) >= requests)) throw new Error(`the metrics have ${counted} of ${requests} requests`);
}

/** Starts a server, and ends it after the work, which gets its process, its URL and the way to put a load on it. */
async function withServer(peer, { path, ...request }, work) {
  const server = spawn(process.execPath, ["--expose-gc", "server.cjs", peer], {
    ...options,
    stdio: ["ignore", "pipe", "inherit", "ipc"],
  });
  try {
    const url = `${String(await once(server.stdout, "data")).trim()}${path}`;
    async function load(seconds) {
      const settings = { url, duration: seconds, sampleInt: 50, connections: 32, pipelining: 8, ...request };
      const { errors, non2xx, mismatches, requests, duration } = await autocannon(settings);
      if (errors + non2xx + mismatches > 0) throw new Error(`${peer} gave wrong answers`);
      return { requests: requests.total, duration };
    }
    await load(1);
    return await work({ server, url, load });
  } finally {
    server.kill();
  }
}

async function rateOf({ load }) {
  const { requests, duration } = await load(3);
  return { rate: requests / duration };
}

const HEARTBEAT = { path: "/heartbeat", verifyBody: (body) => /^"\d{4}-.*Z"$/.test(body) };
const ORDER = {
  path: "/orders",
  method: "POST",
  headers: { "content-type": "application/json" },
  body: '{"item":"tea","count":3}',
  expectBody: '{"item":"tea","count":3,"id":1}',
};

export const heartbeats = (peer) => withServer(peer, HEARTBEAT, rateOf);

export const orders = (peer) => withServer(peer, ORDER, rateOf);

/** Each server's requests for a second of its CPU time. They take short turns, since the difference is less than the noise of long ones. */
async function ratesInTurns(servers) {
  const before = await Promise.all(servers.map(({ server }) => cpuSecondsOf(server)));
  const totals = servers.map(() => 0);
  for (let turn = 0; turn < 20; turn++)
    for (const [index, { load }] of servers.entries()) totals[index] += (await load(0.25)).requests;
  const after = await Promise.all(servers.map(({ server }) => cpuSecondsOf(server)));
  return totals.map((requests, index) => ({ requests, rate: requests / (after[index] - before[index]) }));
}

/** After a full collection of an idle server, Node 20 serves slower for good. Any service that runs for long has had one. */
async function age({ server, load }) {
  server.send("collect");
  await once(server, "message");
  await load(2);
}

/** The throughput of a route with metrics, as a share of that without. Loading prom-client is enough to age a process. */
export const throughputWithMetrics = (areAged) =>
  withServer("mortise", ORDER, (plain) =>
    withServer("metrics", ORDER, async (measured) => {
      for (const server of [plain, measured]) await (areAged ? age(server) : server.load(2));
      const [without, withMetrics] = await ratesInTurns([plain, measured]);
      await requireCounted(measured.url, withMetrics.requests);
      return { rate: withMetrics.rate / without.rate };
    }),
  );
