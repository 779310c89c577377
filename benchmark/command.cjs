// Generates the services of the part `command`. In each, a job needs 3 parts, and the process prints its CPU time as it exits.
const { BASE, classOf, needsOf } = require("./modules.cjs");

const ROWS = 1000;
const JOB_PARTS = 3;

/** With a controller in each module, and the endpoint, that makes 150 parts. */
const LARGE = { classes: 139, modules: 10, hasHttp: true };
const SMALL = { classes: JOB_PARTS, modules: 1, hasHttp: false };

/** What each module holds, and the other modules' parts that it needs. */
function layoutOf({ classes, modules }) {
  const all = Array.from({ length: classes }, (_, id) => id);
  const moduleOf = (id) => Math.floor((id * modules) / classes);
  return Array.from({ length: modules }, (_, index) => {
    const ids = all.filter((id) => moduleOf(id) === index);
    const foreign = [...new Set(ids.flatMap(needsOf))].filter((id) => moduleOf(id) !== index);
    return {
      name: `module${index}`,
      ids,
      foreign: foreign.map((id) => ({ id, from: `module${moduleOf(id)}` })),
      controller: classes + index,
    };
  });
}

/** The job goes through all three parts. `finish` checks its result, and that exactly `size` parts were constructed. */
const JOB = `import { verify } from "./part";

let result;

export function job(part2, rows) {
  const [part1, part0] = part2.uses;
  if (part2.state !== "open") throw new Error("The job's parts are not open");
  result = rows * (part0.work0() + part1.work1() + part2.work2());
}

export function finish(size, needsOf) {
  const { user, system } = process.cpuUsage();
  if (result !== ${ROWS * 3}) throw new Error(\`The job gave \${result}\`);
  verify(size, needsOf, "closed");
  if (Object.keys(require.cache).some((file) => /[\\\\/]fastify[\\\\/]/.test(file))) throw new Error("Fastify was loaded");
  require("node:fs").writeSync(1, JSON.stringify({ time: (user + system) / 1000 }));
}`;

/** A controller needs the last class of its module. */
function finishOf(service, size) {
  const layout = layoutOf(service);
  const ofControllers = layout.map(({ ids }) => [ids.at(-1)]);
  const needs = [...layout.flatMap(({ ids }) => ids.map(needsOf)), ...ofControllers].slice(0, size);
  return `process.on("exit", () => finish(${size}, (id) => ${JSON.stringify(needs)}[id]));`;
}

const linesOf = (...lines) => lines.flat().filter(Boolean).join("\n");
const importsOf = (layout) => layout.map(({ name }) => `import { ${name} } from "./${name}";`);
const namesOf = (layout) => layout.map(({ name }) => name).join(", ");

function mortiseSources(service) {
  const { hasHttp } = service;
  const layout = layoutOf(service);
  const sourceOf = ({ name, ids, foreign, controller }) =>
    linesOf(
      'import { Module } from "@mortise/container";',
      hasHttp && 'import { RestController } from "@mortise/http";',
      'import { Part } from "./part";',
      foreign.map(({ id, from }) => `import { PART${id}, type Part${id} } from "./${from}";`),
      ids.map(classOf),
      `export const ${name} = new Module("${name}");`,
      ids.map((id) => {
        const needs = needsOf(id).map((need) => `PART${need}`);
        return `export const PART${id} = ${name}.provideClass("part${id}", Part${id}, [${needs.join(", ")}]);`;
      }),
      hasHttp &&
        `class Routes extends RestController {
  constructor(used: Part) { super(); this.part = new Part(${controller}, [used]); }
  register(routes) { routes.get("/id", () => this.part.id); }
}
${name}.provideClass("controller:http", Routes, [PART${ids.at(-1)}]);`,
    );
  return {
    ...BASE,
    ...Object.fromEntries(layout.map((module) => [`${module.name}.ts`, sourceOf(module)])),
    "job.ts": JOB,
    "main.ts": linesOf(
      'import { Need, ProcessContainer, SettingRules } from "@mortise/container";',
      hasHttp && 'import { DefaultHttpFactory } from "@mortise/http";',
      'import { finish, job } from "./job";',
      'import { PART2 } from "./module0";',
      importsOf(layout),
      `module0.command("total", {
  needs: { part: PART2, settings: Need.settings(SettingRules.schema({ rows: SettingRules.count })) },
  run: ({ part, settings }) => job(part, settings.rows),
});`,
      `const service = new ProcessContainer("bench").use(${namesOf(layout)});`,
      hasHttp &&
        `class WatchedHttpFactory extends DefaultHttpFactory {
  create() { throw new Error("The endpoint was constructed"); }
}
service.use(new WatchedHttpFactory());`,
      finishOf(service, JOB_PARTS),
      "service.setConfigPath(`${__dirname}/config.yml`);",
      "service.run(process.argv);",
    ),
    "config.yml": linesOf(
      `- descriptor: "module0:command:total:default:1.0"\n  rows: {{default ROWS ${ROWS}}}`,
      hasHttp && [
        '- descriptor: "pip-services:endpoint:http:default:1.0"\n  connection:\n    port: {{default PORT 8080}}',
        ...layout.map(({ name }) => `- descriptor: "${name}:controller:http:default:1.0"\n  base_route: ${name}`),
      ],
    ),
  };
}

/** Nest runs a module's hooks all at once, so each part waits for its dependencies itself. */
const HOOKED_PART = `import { Part as Plain } from "./part";

export class Part extends Plain {
  onModuleInit() {
    return (this.opening ??= Promise.all(this.uses.map((used) => used.onModuleInit())).then(() => this.open()));
  }
  onModuleDestroy() { return this.close(); }
}`;

function nestSources(service) {
  const { classes, modules, hasHttp } = service;
  const layout = layoutOf(service);
  function sourceOf({ name, ids, foreign, controller }) {
    const imported = [...new Set(foreign.map(({ from }) => from))];
    const providers = ids.map((id) => `Part${id}`).join(", ");
    return linesOf(
      'import { Controller, Get, Injectable, Module } from "@nestjs/common";',
      'import { Part } from "./hooked-part";',
      imported.map((from) => `import { ${from} } from "./${from}";`),
      foreign.map(({ id, from }) => `import { Part${id} } from "./${from}";`),
      ids.map((id) => `@Injectable()\n${classOf(id)}`),
      hasHttp &&
        `@Controller("${name}")
class Routes extends Part {
  constructor(used: Part${ids.at(-1)}) { super(${controller}, [used]); }
  @Get("id") getId() { return this.id; }
}`,
      `@Module({ imports: [${imported.join(", ")}], controllers: [${hasHttp ? "Routes" : ""}], providers: [${providers}], exports: [${providers}] })`,
      `export class ${name} {}`,
    );
  }
  const { compilerOptions } = JSON.parse(BASE["tsconfig.json"]);
  return {
    ...BASE,
    ...Object.fromEntries(layout.map((module) => [`${module.name}.ts`, sourceOf(module)])),
    "tsconfig.json": JSON.stringify({
      compilerOptions: { ...compilerOptions, experimentalDecorators: true, emitDecoratorMetadata: true },
    }),
    "hooked-part.ts": HOOKED_PART,
    "job.ts": JOB,
    "main.ts": linesOf(
      'import "reflect-metadata";',
      'import { Module } from "@nestjs/common";',
      'import { NestFactory } from "@nestjs/core";',
      'import { finish, job } from "./job";',
      'import { Part2 } from "./module0";',
      importsOf(layout),
      `@Module({ imports: [${namesOf(layout)}] })\nclass Root {}`,
      finishOf(service, classes + (hasHttp ? modules : 0)),
      `NestFactory.createApplicationContext(Root, { logger: false }).then((app) => {
  job(app.get(Part2), Number(process.env.ROWS ?? ${ROWS}));
  return app.close();
});`,
    ),
  };
}

/** Each contestant's files, by name. */
exports.commandSources = () => ({
  mortise: mortiseSources(LARGE),
  "mortise, only the 3": mortiseSources(SMALL),
  nest: nestSources(LARGE),
  "nest, only the 3": nestSources(SMALL),
});
