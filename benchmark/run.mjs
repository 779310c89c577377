// Runs Mortise beside its peers. Usage: pnpm bench [part]… A run of all the parts also draws the chart of the docs.
import { readFileSync, writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { drawChart } from "./chart.mjs";
import containers from "./containers.mjs";
import { charted } from "./report.mjs";
import servers from "./servers.mjs";

const PARTS = { ...containers, ...servers };
const named = process.argv.slice(2);
const unknown = named.find((name) => !Object.hasOwn(PARTS, name));
if (unknown) {
  console.error(`There is no benchmark "${unknown}". There are: ${Object.keys(PARTS).join(", ")}`);
  process.exit(2);
}

const manifestOf = (folder) => JSON.parse(readFileSync(new URL(`${folder}/package.json`, import.meta.url)));
const peers = Object.keys(manifestOf(".").dependencies).filter((name) => !name.startsWith("@mortise/"));
console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`);
console.log(peers.map((name) => `${name} ${manifestOf(`node_modules/${name}`).version}`).join(", "));

for (const name of named.length > 0 ? named : Object.keys(PARTS)) await PARTS[name]();
if (named.length === 0) writeFileSync(new URL("../docs/performance.svg", import.meta.url), drawChart(charted));
