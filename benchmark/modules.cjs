// Times the type-check, the start or the check of a generated service of modules, by the CPU time of a process of its own.
const { join } = require("node:path");
const { dependenciesOf, verify } = require("./parts.cjs");

const IMPORT = 'import { Container, Module } from "@mortise/container";';

/** The TypeScript files of a service, by name: one for each module, and `main.ts`. */
exports.sourcesOf = (size, modules) => {
  const moduleOf = (id) => Math.floor((id * modules) / size);
  const members = Array.from({ length: modules }, () => []);
  for (let id = 0; id < size; id++) members[moduleOf(id)].push(id);

  function sourceOf(ids, module) {
    const foreign = [...new Set(ids.flatMap(needsOf))].filter((id) => moduleOf(id) !== module);
    return [
      'import { Module } from "@mortise/container";',
      'import { Part } from "./part";',
      ...foreign.map((id) => `import { PART${id}, type Part${id} } from "./module${moduleOf(id)}";`),
      ...ids.map(classOf),
      `export const module${module} = new Module("module${module}");`,
      ...ids.map((id) => {
        const needs = needsOf(id).map((need) => `PART${need}`);
        return `export const PART${id} = module${module}.provideClass("part${id}", Part${id}, [${needs.join(", ")}]);`;
      }),
    ].join("\n");
  }

  const names = members.map((_, module) => `module${module}`);
  return {
    ...Object.fromEntries(members.map((ids, module) => [`${names[module]}.ts`, sourceOf(ids, module)])),
    "main.ts": [
      IMPORT,
      ...names.map((name) => `import { ${name} } from "./${name}";`),
      `export const container = new Container("bench").use(${names.join(", ")});`,
    ].join("\n"),
    ...BASE,
  };
};

/** Two neighbours, which are mostly in the same module, and one part that is mostly in another. */
const needsOf = (id) => (id === 0 ? [] : [id - 1, Math.max(id - 3, 0), dependenciesOf(id)[0]]);

// The method of its own keeps the compiler from taking one class for another.
function classOf(id) {
  const parameters = needsOf(id).map((need, index) => `need${index}: Part${need}`);
  return `export class Part${id} extends Part {
  constructor(${parameters.join(", ")}) { super(${id}, [${parameters.map((_, index) => `need${index}`).join(", ")}]); }
  work${id}() { return ${id}; }
}`;
}

const compilerOptions = {
  strict: true,
  skipLibCheck: true,
  target: "es2022",
  module: "node16",
  types: ["node"],
  typeRoots: [join(__dirname, "../node_modules/@types")],
};

const BASE = {
  "tsconfig.json": JSON.stringify({ compilerOptions }),
  "part.js": `module.exports = require(${JSON.stringify(join(__dirname, "parts.cjs"))});`,
  "part.d.ts":
    "export class Part { constructor(id: number, uses: Part[]); open(): Promise<void>; close(): Promise<void> }",
};

/** A program that imports the same packages, and wires nothing. */
exports.emptySources = { ...BASE, "main.ts": IMPORT };

Object.assign(exports, { BASE, classOf, needsOf });

function report(since) {
  const { user, system } = process.cpuUsage(since);
  console.log(JSON.stringify({ time: (user + system) / 1000 }));
}

/** tsc takes its arguments from the process, and ends it. */
function tsc(folder, flag) {
  process.argv.splice(2, Infinity, "--project", folder, flag);
  process.on("exit", () => report());
  require("typescript/lib/tsc.js");
}

/** The service's own files are loaded within the time, since that is when its parts are registered. */
async function timed(folder, work) {
  require("@mortise/container");
  const started = process.cpuUsage();
  const result = await work(require(join(folder, "main.js")).container);
  report(started);
  return result;
}

const WORK = {
  emit: (folder) => tsc(folder, "--noCheck"),
  types: (folder) => tsc(folder, "--noEmit"),
  async start(folder, size) {
    await timed(folder, (container) => container.open(null));
    verify(size, needsOf, "open");
  },
  async check(folder, size) {
    const problems = await timed(folder, (container) => container.check());
    if (problems.length > 0) throw new Error(`The check found a problem: ${problems[0].message}`);
    verify(size, needsOf, "new");
  },
};

if (require.main === module) WORK[process.argv[2]](process.argv[3], Number(process.argv[4]));
