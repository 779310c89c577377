// A whole short process: import, boot five parts, close, exit. It prints its peak memory.
const [peer, path] = process.argv.slice(2);

/** How to load each contestant that boots from a file. */
const LIBRARIES = {
  mortise: () => require("@mortise/container"),
  imported: () => import("@mortise/container"),
  pip: () => require("./peers/pip-library.cjs"),
};

async function boot() {
  const { dependenciesOf, verify } = require("./parts.cjs");
  if (peer in LIBRARIES) {
    const library = await LIBRARIES[peer]();
    const container = require("./peers/located.cjs").located(library).containerFrom(path);
    await container.open(null);
    await container.close(null);
  } else {
    const { start } = await import(`./peers/${peer}.mjs`);
    await (await start({ ids: [0, 1, 2, 3, 4], needsOf: dependenciesOf, delay: 0 })).stop();
  }
  verify(5, dependenciesOf, "closed");
}

(peer === "node" ? Promise.resolve() : boot()).then(() => {
  require("node:fs").writeSync(1, JSON.stringify({ memory: process.resourceUsage().maxRSS / 1024 }));
});
