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

export const logLine = (contestant) => node("log-lines.cjs", contestant);

export const costOfMetrics = () => node("metrics-cost.mjs");

export function coldProcess(peer, path = "") {
  const started = performance.now();
  const { memory } = node("cold.cjs", peer, path);
  return { time: performance.now() - started, memory };
}

async function requestRate(peer, path, request) {
  const server = spawn(process.execPath, ["server.cjs", peer], { ...options, stdio: ["ignore", "pipe", "inherit"] });
  try {
    const url = `${String(await once(server.stdout, "data")).trim()}${path}`;
    const load = (duration) => autocannon({ url, duration, connections: 32, pipelining: 8, ...request });
    await load(1);
    const { errors, non2xx, mismatches, requests, duration } = await load(3);
    if (errors + non2xx + mismatches > 0) throw new Error(`${peer} gave wrong answers`);
    return { rate: requests.total / duration };
  } finally {
    server.kill();
  }
}

export const heartbeats = (peer) =>
  requestRate(peer, "/heartbeat", { verifyBody: (body) => /^"\d{4}-.*Z"$/.test(body) });

export const orders = (peer) =>
  requestRate(peer, "/orders", {
    method: "POST",
    headers: { "content-type": "application/json" },
    body: '{"item":"tea","count":3}',
    expectBody: '{"item":"tea","count":3,"id":1}',
  });
