// A Rollup plugin that shortens a cold start, most of which goes to finding and parsing source.

/**
 * By package, the libraries that it loads at their first use. The source imports them by name, as it does any other.
 *
 * List no code of Mortise's own. A process in trouble may be unable to open a file, and after `jest.resetModules` a late
 * `require` gives a second copy of the classes. List no peer dependency either, since its absence should show at once.
 */
const ON_DEMAND = {
  commons: ["node:module"],
  components: ["node:async_hooks"],
  container: ["@handlebars/parser", "js-yaml", "node:diagnostics_channel"],
  http: ["@fastify/cors"],
  redis: ["ioredis"],
};

/** The first read of a property replaces the proxy with the library. The `require` stays literal, for bundlers. */
const deferredImport = (variable, library) =>
  `let ${variable} = new Proxy({}, { get: (_, name) => (${variable} = require('${library}'))[name] });`;

export function loadLess(packageName) {
  return {
    name: "load-less",
    // On `import`, Node scans the whole entry file for export names, more slowly than it compiles. So the code goes elsewhere.
    outputOptions: (options) => ({
      ...options,
      manualChunks: (path) => (/src[\\/]index\.ts$/.test(path) ? null : "core"),
      chunkFileNames: "[name].js",
      minifyInternalExports: false,
      hoistTransitiveImports: false,
    }),
    renderChunk: (code) =>
      code.replace(/^const (\S+) = require\('(.+)'\);$/gm, (line, variable, library) =>
        ON_DEMAND[packageName]?.includes(library) ? deferredImport(variable, library) : line,
      ),
  };
}
