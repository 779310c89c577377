// An empty Postgres on a free loopback port, in a process of its own, since jest cannot load its WebAssembly.
const { PGlite } = require("@electric-sql/pglite");
const { PGLiteSocketServer } = require("@electric-sql/pglite-socket");

async function main() {
  const db = await PGlite.create();
  await db.exec("create table orders (item text unique deferrable initially deferred)");
  await new PGLiteSocketServer({ db, host: "127.0.0.1", port: Number(process.argv[2]), maxConnections: 20 }).start();
  console.log("Accepting connections");
}

void main();
