// The parts of the benchmark that measure containers.
import { commandSources } from "./command.cjs";
import { describedConfig } from "./describe.cjs";
import {
  coldProcess,
  command,
  configFile,
  described,
  fileOf,
  logLine,
  modules,
  projectOf,
  scaling,
  work,
} from "./measure.mjs";
import { emptySources, sourcesOf } from "./modules.cjs";
import { chart, compare, each, format, ratio, ROUNDS, target } from "./report.mjs";
import { shapes, works } from "./scaling.cjs";

const INJECTORS = ["awilix", "inversify", "typed-inject", "nest"];

export default {
  async find() {
    const found = {};
    for (const size of [1000, 10_000]) {
      const results = (found[size] = await compare(`Find one of ${format(size)}`, "ns", {
        ...each(["mortise", "map", ...INJECTORS, "pip"], (peer) => work(peer, "held", size)),
        "mortise, provided": () => work("mortise", "provided", size),
        "mortise, wildcard": () => work("mortise", "wildcard", size),
        "mortise, built anew": () => work("mortise", "anew", size),
        "mortise, by text": () => work("mortise", "text", size),
      }));
      target("to the fastest peer", ratio(results, "mortise", ...INJECTORS), "at most", 1);
      target("wildcard to exact", ratio(results, "mortise, wildcard", "mortise"), "at most", 2);
      target("built anew, to awilix", ratio(results, "mortise, built anew", "awilix"), "at most", 1.5);
      target("by text, to awilix", ratio(results, "mortise, by text", "awilix"), "at most", 1);
    }
    chart("Find one of 1,000", found[1000], ["mortise", "mortise, by text", "awilix", "inversify", "nest"]);
  },

  async boot() {
    for (const size of [10_000, 100]) {
      const contestants = {
        mortise: () => work("mortise", "code", size),
        "mortise, providers": () => work("mortise", "providers", size),
        ...each(["map", ...INJECTORS, "pip"], (peer) => work(peer, "code", size)),
      };
      const title = `Register, link, open and close ${format(size)}`;
      const results = await compare(`${title}, from code`, "ms", contestants, size === 100 ? ROUNDS * 3 : ROUNDS);
      if (size > 100) target("to the fastest peer", ratio(results, "mortise", ...INJECTORS), "at most", 0.5);
      target("providers, to the fastest peer", ratio(results, "mortise, providers", ...INJECTORS), "at most", 1);
      chart(title, results, ["mortise", "mortise, providers", ...INJECTORS]);
    }
    const warm = each(["mortise", "awilix", "inversify"], (peer) => work(peer, "warm", 10_000));
    await compare("The same for 10,000, the seventh time in one process", "ms", warm);
  },

  async yaml() {
    const [small, large, plain] = [configFile(1000, true), configFile(10_000, true), configFile(1000, false)];
    const results = await compare("Read, link, open and close 1,000, from a templated YAML file", "ms", {
      ...each(["mortise", "pip"], (peer) => work(peer, "yaml", 1000, small)),
      "mortise, no tags": () => work("mortise", "yaml", 1000, plain),
      "mortise, 10,000": () => work("mortise", "yaml", 10_000, large),
    });
    target("to Pip", ratio(results, "mortise", "pip"), "at most", 0.12);
    target("time, 10,000 to 1,000", ratio(results, "mortise, 10,000", "mortise"), "at most", 12);
    target("memory, 10,000 to 1,000", results["mortise, 10,000"].memory / results.mortise.memory, "at most", 12);
    chart("Boot 1,000 from templated YAML", results, ["mortise", "pip"]);
  },

  async reload() {
    const path = configFile(10_000, true);
    const runs = { boot: [], reload: [] };
    const contestants = each(["boot", "reload"], (name) => {
      runs[name].push(work("mortise", name, 10_000, path));
      return runs[name].at(-1);
    });
    const results = await compare("Read a file of 10,000, and start or replace one", "ms", contestants);
    target("reload to boot", ratio(results, "reload", "boot"), "at most", 1 / 3);
    const withoutReading = each(["boot", "reload"], (name) => ({ time: runs[name].pop().afterReading }));
    await compare("The same, once the file has been read", "ms", withoutReading);
  },

  async scaling() {
    console.log("\nThe time for 10,000 components to that for 1,000");
    for (const name of works) {
      const ratios = shapes.map((shape) => scaling(shape, name, 10_000).time / scaling(shape, name, 1000).time);
      const worst = Math.max(...ratios);
      target(`${name}, at worst (${shapes[ratios.indexOf(worst)]})`, worst, "at most", 12);
    }
  },

  async modules() {
    const services = { 50: projectOf("50", sourcesOf(50, 4)), 500: projectOf("500", sourcesOf(500, 40)) };
    const contestants = (name) => each([50, 500], (size) => modules(name, services[size], size));
    const title = "50 classes in 4 modules, and 500 in 40";

    const empty = projectOf("empty", emptySources);
    const programs = { ...contestants("types"), empty: () => modules("types", empty) };
    // The time for 50 is a small difference of two large figures, so it takes more rounds.
    const types = await compare(`Type-check ${title}`, "ms of CPU", programs, ROUNDS * 3);
    const [small, large] = [50, 500].map((size) => types[size].value - types.empty.value);
    console.log(`  less the empty program: ${format(small)} and ${format(large)} ms of CPU`);
    // A difference below zero would meet any target.
    if (small > 0) target("500 to 50", large / small, "at most", 12);
    else console.log("  no ratio, since the noise hides the time for 50; raise ROUNDS");

    for (const name of ["start", "check"]) {
      const results = await compare(`Load, register and ${name} ${title}`, "ms of CPU", contestants(name));
      target("500 to 50", ratio(results, 500, 50), "at most", 12);
    }
  },

  async describe() {
    const path = fileOf("described.yml", describedConfig());
    const contestants = each(["start", "first", "later", "page"], (what) => described(what, path));
    const results = await compare(
      "The start of 1,000 components, their JSON, and the admin page's longest hold",
      "ms",
      contestants,
    );
    for (const name of ["first", "later"])
      target(`the ${name} JSON to the start`, ratio(results, name, "start"), "at most", 0.1);
    target("the page to the start", ratio(results, "page", "start"), "at most", 1);
  },

  async command() {
    const sources = commandSources();
    const names = Object.keys(sources);
    const projects = new Map(names.map((name, index) => [name, projectOf(`command${index}`, sources[name])]));
    const contestants = each(names, (name) => command(projects.get(name)));
    const title = "A whole process that runs a command, which needs 3 of 150 parts";
    const results = await compare(title, "ms of CPU", contestants, ROUNDS * 5);
    target("to a service of only the 3", ratio(results, "mortise", "mortise, only the 3"), "at most", 1.25);
    target("to Nest", ratio(results, "mortise", "nest"), "at most", 0.25);
  },

  async parallel() {
    const contestants = each(["mortise", "nest"], (peer) => work(peer, "parallel", 20));
    const results = await compare("Start 20 of 50 ms each, in parallel", "ms", contestants);
    target("to Nest", ratio(results, "mortise", "nest"), "at most", 1);
  },

  async cold() {
    const [plain, templated] = [configFile(5, false), configFile(5, true)];
    const contestants = {
      ...each(["node", "mortise", ...INJECTORS, "pip"], (peer) => coldProcess(peer, plain)),
      "mortise, templated": () => coldProcess("mortise", templated),
      "mortise, by import": () => coldProcess("imported", plain),
    };
    const results = await compare(
      "A cold process: import, boot 5 (Mortise and Pip from YAML), exit",
      "ms",
      contestants,
      ROUNDS * 5,
    );
    for (const name of ["mortise", "mortise, templated"]) {
      target(`${name} to an empty node`, ratio(results, name, "node"), "at most", 1.7);
      target(`${name}, more MiB`, results[name].memory - results.node.memory, "at most", 12);
    }
    chart("A cold process that boots 5", results, ["node", "mortise", ...INJECTORS, "pip"]);
  },

  async pino() {
    const contestants = each(["mortise", "composite", "pino"], logLine);
    const results = await compare("A log line, written to the null device", "ns of CPU", contestants, ROUNDS * 3);
    target("to bare pino", ratio(results, "mortise", "pino"), "at most", 1.25);
    target("through a composite logger, to bare pino", ratio(results, "composite", "pino"), "at most", 1.25);
  },
};
