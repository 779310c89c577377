// Runs Mortise beside its peers. Usage: pnpm bench [find|code|yaml|scaling|parallel|cold|http|metrics|pino]…
import { readFileSync } from "node:fs";
import { cpus } from "node:os";
import { coldProcess, configFile, costOfMetrics, heartbeats, logLine, orders, scaling, work } from "./measure.mjs";
import { shapes, works } from "./scaling.cjs";

const ROUNDS = Number(process.env.ROUNDS ?? 5);
const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];
const format = (number) => number.toLocaleString("en", { maximumSignificantDigits: 3 });

/** Takes the contestants in turn, round after round, so that a slow spell of the machine falls on them all. */
async function compare(title, unit, contestants, rounds = ROUNDS) {
  const samples = Object.fromEntries(Object.keys(contestants).map((name) => [name, []]));
  for (let round = 0; round < rounds; round++) {
    for (const [name, measure] of Object.entries(contestants)) samples[name].push(await measure());
  }
  console.log(`\n${title}`);
  const medians = Object.entries(samples).map(([name, runs]) => {
    const [main, memory] = [runs.map(({ time, rate }) => time ?? rate), median(runs.map((run) => run.memory))];
    const spread = `(${format(Math.min(...main))} to ${format(Math.max(...main))})`;
    console.log(
      `  ${name.padEnd(20)}${format(median(main)).padStart(9)} ${unit} ${spread}${memory ? `, ${format(memory)} MiB` : ""}`,
    );
    return [name, { value: median(main), memory }];
  });
  return Object.fromEntries(medians);
}

function target(what, figure, relation, limit) {
  const isMet = relation === "at most" ? figure <= limit : figure >= limit;
  console.log(`  ${isMet ? "met   " : "MISSED"} ${what}: ${format(figure)}, target ${relation} ${limit}`);
}

const each = (peers, measure) => Object.fromEntries(peers.map((peer) => [peer, () => measure(peer)]));
const ratio = (results, name, ...others) =>
  results[name].value / Math.min(...others.map((other) => results[other].value));

const BENCHMARKS = {
  async find() {
    for (const size of [1000, 10_000]) {
      const peers = ["mortise", "map", "inversify", "awilix", "nest", "pip"];
      const results = await compare(`Find one of ${format(size)}`, "ns", {
        ...each(peers, (peer) => work(peer, "held", size)),
        "mortise, wildcard": () => work("mortise", "wildcard", size),
        "pip, wildcard": () => work("pip", "wildcard", size),
      });
      target("to the faster of inversify and awilix", ratio(results, "mortise", "inversify", "awilix"), "at most", 1);
      target("wildcard to exact", ratio(results, "mortise, wildcard", "mortise"), "at most", 2);
    }
    const sizes = each(["1000", "10000"], (size) => work("mortise", "anew", size));
    target(
      "10,000 to 1,000",
      ratio(await compare("Find by a descriptor built anew", "ns", sizes), "10000", "1000"),
      "at most",
      2,
    );
  },

  async code() {
    const peers = ["awilix", "inversify", "nest", "pip"];
    const contestants = each(["mortise", "map", ...peers], (peer) => work(peer, "code", 10_000));
    const results = await compare("Register, link, open and close 10,000, from code", "ms", contestants);
    target("to the fastest peer", ratio(results, "mortise", ...peers), "at most", 0.5);
    await compare(
      "The same, the seventh time in one process",
      "ms",
      each(["mortise", "awilix", "inversify"], (peer) => work(peer, "warm", 10_000)),
    );
  },

  async yaml() {
    const [small, large, plain] = [configFile(1000, true), configFile(10_000, true), configFile(1000, false)];
    const results = await compare("The same for 1,000, from a templated YAML file", "ms", {
      ...each(["mortise", "pip"], (peer) => work(peer, "yaml", 1000, small)),
      "mortise, no tags": () => work("mortise", "yaml", 1000, plain),
      "mortise, 10,000": () => work("mortise", "yaml", 10_000, large),
    });
    target("to Pip", ratio(results, "mortise", "pip"), "at most", 0.1);
    target("time, 10,000 to 1,000", ratio(results, "mortise, 10,000", "mortise"), "at most", 12);
    target("memory, 10,000 to 1,000", results["mortise, 10,000"].memory / results.mortise.memory, "at most", 12);
  },

  async scaling() {
    console.log("\nThe time for 10,000 components to that for 1,000");
    for (const name of works) {
      const ratios = shapes.map((shape) => scaling(shape, name, 10_000).time / scaling(shape, name, 1000).time);
      const worst = Math.max(...ratios);
      target(`${name}, at worst (${shapes[ratios.indexOf(worst)]})`, worst, "at most", 12);
    }
  },

  async parallel() {
    const contestants = each(["mortise", "nest"], (peer) => work(peer, "parallel", 20));
    target(
      "to Nest",
      ratio(await compare("Start 20 of 50 ms each, in parallel", "ms", contestants), "mortise", "nest"),
      "at most",
      1,
    );
  },

  async cold() {
    const [plain, templated] = [configFile(5, false), configFile(5, true)];
    const contestants = {
      ...each(["node", "mortise", "awilix", "inversify", "pip", "nest"], (peer) => coldProcess(peer, plain)),
      "mortise, templated": () => coldProcess("mortise", templated),
    };
    const results = await compare("A cold process: import, boot 5 from YAML, exit", "ms", contestants, ROUNDS * 5);
    for (const name of ["mortise", "mortise, templated"]) {
      target(`${name} to an empty node`, ratio(results, name, "node"), "at most", 1.7);
      target(`${name}, more MiB`, results[name].memory - results.node.memory, "at most", 12);
    }
  },

  async http() {
    const results = await compare("/heartbeat", "requests a second", each(["mortise", "fastify"], heartbeats));
    target("to bare Fastify", ratio(results, "mortise", "fastify"), "at least", 0.85);
    const title = "A controller's route, with a JSON body and a schema";
    const posts = await compare(title, "requests a second", each(["mortise", "fastify"], orders));
    target("to bare Fastify", ratio(posts, "mortise", "fastify"), "at least", 0.95);
  },

  async metrics() {
    const title = "A controller's route, in requests for a second of the server's CPU time";
    const results = await compare(title, "of those without", { "with metrics": costOfMetrics });
    target("with metrics to without", results["with metrics"].value, "at least", 0.9);
  },

  async pino() {
    const contestants = each(["mortise", "composite", "pino"], logLine);
    const results = await compare("A log line, written to the null device", "ns of CPU", contestants, ROUNDS * 3);
    target("to bare pino", ratio(results, "mortise", "pino"), "at most", 1.25);
    target("through a composite logger, to bare pino", ratio(results, "composite", "pino"), "at most", 1.25);
  },
};

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(BENCHMARKS);
const unknown = chosen.find((name) => !Object.hasOwn(BENCHMARKS, name));
if (unknown) {
  console.error(`There is no benchmark "${unknown}". There are: ${Object.keys(BENCHMARKS).join(", ")}`);
  process.exit(2);
}

const versionOf = (name) =>
  JSON.parse(readFileSync(new URL(`node_modules/${name}/package.json`, import.meta.url))).version;
const peers = [
  "awilix",
  "inversify",
  "@nestjs/core",
  "pip-services3-container-nodex",
  "fastify",
  "pino",
  "prom-client",
];
console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`);
console.log(peers.map((name) => `${name} ${versionOf(name)}`).join(", "));
for (const name of chosen) await BENCHMARKS[name]();
