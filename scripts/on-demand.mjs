// What a built package loads only when it is first used, since finding and parsing source is most of a cold start.
// The source imports these as it does anything else. The calls of `require` stay literal, so a bundler follows them.

/**
 * By package: other packages, and the parts of its own that get a file each, with their modules. Nothing that a stop, a
 * restart or a failure is the first to need belongs here, since a process in trouble may be unable to open a file. Nor
 * does a peer dependency, whose absence should show at the import.
 */
const ON_DEMAND = {
  commons: { packages: ["node:module"] },
  components: { packages: ["node:async_hooks"] },
  container: {
    packages: ["@mortise/connect", "@mortise/logic", "@handlebars/parser", "js-yaml", "node:diagnostics_channel"],
    parts: {
      inspection: [
        "config/watched-params",
        "inspect/dry-run",
        "inspect/graph",
        "inspect/list-components",
        "inspect/list-parameters",
        "inspect/misspelt-keys",
        "inspect/print-config",
        "inspect/table",
        "inspect/timings",
        "inspect/timings-chart",
        "inspect/warnings",
        "process/inspection",
      ],
      json: ["config/json-tree"],
      overlays: ["config/overlay"],
      watching: ["process/config-watcher", "process/watched-file"],
    },
  },
  http: { packages: ["@fastify/cors"] },
  jobs: { packages: ["croner"] },
  redis: { packages: ["ioredis"] },
};

/** The first read of a property replaces the proxy with the module, so later reads cost what any import does. */
const deferredImport = (variable, source) =>
  `let ${variable} = new Proxy({}, { get: (_, name) => (${variable} = require('${source}'))[name] });`;

/** It is an ordinary property from its first use on, which a test can spy on or replace. */
const DEFERRED_EXPORT = `
function exportOnDemand(name, read) {
  const settle = (value) => Object.defineProperty(exports, name, { value, writable: true })[name];
  Object.defineProperty(exports, name, { get: () => settle(read()), set: settle });
}
`;

/** A Rollup plugin for a package's main entry. */
export function onDemand(packageName) {
  const { packages = [], parts = {} } = ON_DEMAND[packageName] ?? {};
  const partNames = Object.keys(parts);
  const deferred = [...packages, ...partNames.map((name) => `./${name}.js`)];

  function fileOf(path) {
    const module = /.*\/src\/(.*)\.ts$/.exec(path.replaceAll("\\", "/"))[1];
    // The entry holds only the exports: an `import` has Node scan it for them, which is slower than compiling it.
    return module === "index" ? null : (partNames.find((name) => parts[name].includes(module)) ?? "core");
  }

  return {
    name: "on-demand",
    outputOptions: (options) => ({
      ...options,
      manualChunks: fileOf,
      chunkFileNames: "[name].js",
      hoistTransitiveImports: false,
    }),
    renderChunk(code) {
      const variables = new Set();
      const withImports = code.replace(/^const (\S+) = require\('(.+)'\);$/gm, (line, variable, source) =>
        deferred.includes(source) && variables.add(variable) ? deferredImport(variable, source) : line,
      );
      // The assignment stays, because Node finds the names that `import` may take by matching such text.
      const withExports = withImports.replace(/^exports\.(\w+) = ((\S+)\.\w+);$/gm, (line, name, value, variable) =>
        variables.has(variable) ? `exports.${name} = undefined, exportOnDemand('${name}', () => ${value});` : line,
      );
      return withExports === withImports ? withImports : withExports + DEFERRED_EXPORT;
    },
  };
}
