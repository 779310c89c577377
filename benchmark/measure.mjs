// The ways to take one measurement of a container, each in a fresh process.
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { dependenciesOf } from "./parts.cjs";

// A variable such as NODE_OPTIONS or NODE_EXTRA_CA_CERTS can triple the time of an empty process, and flatter every ratio.
export const options = { cwd: import.meta.dirname, env: { NODE_ENV: "production" }, encoding: "utf8" };
const node = (...args) => JSON.parse(execFileSync(process.execPath, args, options));

const folder = mkdtempSync(join(tmpdir(), "mortise-benchmark-"));
process.on("exit", () => rmSync(folder, { recursive: true }));

export function fileOf(name, text) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

export function configFile(size, templated) {
  const entryOf = (_, id) => `- descriptor: "bench:part:default:part${id}:1.0"
  id: ${id}
  needs: "${dependenciesOf(id)}"
  level: ${templated ? "{{LEVEL}}" : "high"}
  port: ${templated ? "{{PORT}}{{^PORT}}8080{{/PORT}}" : "8080"}
`;
  return fileOf(`${size}-${templated}.yml`, Array.from({ length: size }, entryOf).join(""));
}

/** A compiled TypeScript project with these files, in which the benchmark's packages are installed. */
export function projectOf(name, sources) {
  const project = join(folder, name);
  mkdirSync(project);
  symlinkSync(join(import.meta.dirname, "node_modules"), join(project, "node_modules"), "junction");
  for (const [file, text] of Object.entries(sources)) writeFileSync(join(project, file), text);
  modules("emit", project);
  return project;
}

export const work = (peer, name, size, path = "") => node("worker.mjs", peer, name, size, path);

export const scaling = (shape, name, size) => node("scaling.cjs", shape, name, size);

export const modules = (name, project, size = 0) => node("modules.cjs", name, project, size);

export const described = (what, path) => node("describe.cjs", what, path);

export const command = (project) => node(join(project, "main.js"), "total");

export const logLine = (contestant) => node("log-lines.cjs", contestant);

export function coldProcess(peer, path = "") {
  const started = performance.now();
  const { memory } = node("cold.cjs", peer, path);
  return { time: performance.now() - started, memory };
}
