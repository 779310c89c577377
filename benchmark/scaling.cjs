// Times one command or transition on one shape of service, in a process of its own.
const { mkdtempSync, rmSync, writeFileSync } = require("node:fs");
const { tmpdir } = require("node:os");
const { join } = require("node:path");
const { Container, ContainerConfigReader, Descriptor, Factory } = require("@mortise/container");

const nameOf = (id) => `bench:part:default:part${id}:1.0`;

class Part {
  configure(config) {
    this.needs = config.get("needs")?.split(" ") ?? [];
  }
  setReferences(references) {
    for (const need of this.needs ?? []) references.getRequired(Descriptor.fromString(need));
  }
  async open() {}
  async close() {}
}

const listed = (needsOf) => (id, size) => `descriptor: "${nameOf(id)}"\n  needs: "${needsOf(id, size)}"`;

/** The entry of each component. */
const SHAPES = {
  chain: listed((id) => (id === 0 ? "" : nameOf(id - 1))),
  cycle: listed((id, size) => nameOf((id + 1) % size)),
  "used by all": listed((id) => (id === 0 ? "" : nameOf(0))),
  "using all": listed((id) => (id === 1 ? "bench:part:*:*:*" : "")),
  "on demand": listed((id) => `bench:spare:default:spare${id}:1.0`),
  "by type": (id) => `type: "Part,${__filename}"\n  needs: "${id === 0 ? "" : "*:context-info:*:*:*"}"`,
};

/** Each gets a container that has read its file, and gives what is to be timed. */
const WORK = {
  "start and stop": (container) => () => container.open(null).then(() => container.close(null)),
  check: (container) => () => container.check(),
  graph: (container) => () => container.graph(),
  "print-config": (container) => () => container.printConfig(),
  async reload(container, path) {
    const next = ContainerConfigReader.readFromFile(null, path);
    next[0].config.put("version", 2);
    await container.open(null);
    return () => container.reload(null, next);
  },
  async "put and remove"(container, _path, size) {
    await container.open(null);
    const references = container._references;
    return async () => {
      for (let id = 0; id < size; id++) await references.put(`guest${id}`, new Part());
      for (let id = 0; id < size; id++) await (references.remove(`guest${id}`), references.settled());
      references.remove(references.getAll()[2]);
      await references.settled();
    };
  },
};

exports.Part = Part;
exports.shapes = Object.keys(SHAPES);
exports.works = Object.keys(WORK);

async function main(shape, work, size) {
  const folder = mkdtempSync(join(tmpdir(), "mortise-scaling-"));
  const path = join(folder, "config.yml");
  writeFileSync(path, Array.from({ length: size }, (_, id) => `- ${SHAPES[shape](id, size)}\n`).join(""));
  const factory = new Factory();
  // A spare has no settings, or the start would warn of each.
  factory.register(Descriptor.fromString("bench:spare:*:*:*"), () => ({ async open() {}, async close() {} }));
  factory.registerAsType(Descriptor.fromString("bench:*:default:*:1.0"), Part);
  const container = new Container();
  container.addFactory(factory);
  container.readConfigFromFile(null, path);
  const run = await WORK[work](container, path, size);
  const started = performance.now();
  await run();
  console.log(JSON.stringify({ time: performance.now() - started }));
  rmSync(folder, { recursive: true });
}

// Entries name this file as their module, so it must have finished loading.
if (require.main === module) setImmediate(main, process.argv[2], process.argv[3], Number(process.argv[4]));
