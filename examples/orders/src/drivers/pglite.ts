import type { Database } from "./postgres";

/** An empty Postgres in this process's memory. It listens on loopback, so the same pool and SQL serve it. */
export async function startPglite(): Promise<Database & { stop(): Promise<void> }> {
  // Loaded here, since production does not install them.
  const { PGlite } = await import("@electric-sql/pglite");
  const { PGLiteSocketServer } = await import("@electric-sql/pglite-socket");
  const db = await PGlite.create();
  // More than one connection, since a pool opens the next before the server has seen the last one close.
  const server = new PGLiteSocketServer({ db, host: "127.0.0.1", port: 0, maxConnections: 10 });
  await server.start();
  return {
    url: `postgres://postgres@${server.getServerConn()}/postgres`,
    // PGlite has a single session, so transactions must take turns.
    max_connections: 1,
    stop: () => server.stop().then(() => db.close()),
  };
}
