import { Pool } from "pg";
import { z } from "zod";
import type { Log } from "../log";

export const databaseSettings = z.object({
  url: z.string().regex(/^postgres(ql)?:\/\//, "must begin with postgres://"),
  max_connections: z.coerce.number().int().min(1).default(10),
});

export type Database = z.output<typeof databaseSettings>;

/** It logs in before it returns, so a reload with a wrong password is refused while the old pool still serves. */
export async function connectPool({ database, log }: { database: Database; log: Log }): Promise<Pool> {
  const pool = new Pool({
    connectionString: database.url,
    max: database.max_connections,
    connectionTimeoutMillis: 10_000,
    // The server keeps this limit, and ends the statement. It is the shorter one, so that the connection can roll back.
    statement_timeout: 9000,
    // The client keeps this one, for a server that is silent. Alone, it would leave the statement running.
    query_timeout: 10_000,
  });
  // An "error" event with no listener ends the process. The pool emits it for an idle client, and replaces that client.
  pool.on("error", (error) => log.error(null, error, "An idle connection to Postgres was lost"));
  // A client that is in use emits it itself, and its next query fails as well.
  pool.on("connect", (client) => client.on("error", () => {}));
  await pool.query("select 1");
  return pool;
}
