// A Rollup plugin that shortens a cold start, most of which goes to finding and parsing source.

/**
 * By package, the libraries that it loads at their first use. The source imports them by name, as it does any other.
 *
 * List no code of Mortise's own. A process in trouble may be unable to open a file, and after `jest.resetModules` a late
 * `require` gives a second copy of the classes. List no peer dependency either, since its absence should show at once.
 */
const ON_DEMAND = {
  admin: ["@dagrejs/dagre"],
  commons: ["node:module"],
  components: ["node:async_hooks"],
  container: ["@handlebars/parser", "js-yaml", "node:diagnostics_channel"],
  http: ["@fastify/cors", "fastify", "light-my-request", "node:cluster", "node:https", "node:tls"],
  redis: ["ioredis"],
};

/** The first read of a property replaces the proxy with the library. The `require` stays literal, for bundlers. */
const deferredImport = (variable, library) =>
  `let ${variable} = new Proxy({}, { get: (_, name) => (${variable} = require('${library}'))[name] });`;

/** Rewrites the `require` of each library. If Rollup has written one in another way, it fails the build. */
export function deferImports(code, libraries) {
  let deferred = code;
  for (const library of libraries) {
    const call = `require('${library}')`;
    const lines = deferred.split("\n").filter((line) => line.includes(call));
    const variable = lines.length === 1 && /^const ([\w$]+) = require\('[^']+'\);$/.exec(lines[0])?.[1];
    if (!variable)
      throw new Error(
        `load-less cannot defer "${library}": it expects one line "const name = ${call};", and found ${JSON.stringify(lines)}`,
      );
    deferred = deferred.replace(lines[0], () => deferredImport(variable, library));
  }
  return deferred;
}

export function loadLess(packageName) {
  let hasCore = false;
  return {
    name: "load-less",
    // On `import`, Node scans the whole entry file for export names, more slowly than it compiles. So the code goes elsewhere.
    outputOptions: (options) => ({
      ...options,
      manualChunks: (path) => (/src[\\/]index\.ts$/.test(path) ? null : "core"),
      chunkFileNames: "[name].js",
      minifyInternalExports: false,
      hoistTransitiveImports: false,
      // No package exports that name, and the guard for it would be a third of the container's entry file.
      reexportProtoFromExternal: false,
    }),
    renderChunk(code, { name, imports }) {
      const libraries = ON_DEMAND[packageName] ?? [];
      if (name === "core") {
        hasCore = true;
        return deferImports(code, libraries);
      }
      const eager = imports.find((library) => libraries.includes(library));
      if (eager) throw new Error(`load-less cannot defer "${eager}", since ${name}.js imports it`);
      return null;
    },
    generateBundle() {
      if (!hasCore) throw new Error("load-less expects Rollup to make core.js");
    },
  };
}
