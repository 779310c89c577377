import type { Pool, PoolClient } from "pg";
import { Outage } from "./errors";

export async function begin(pool: Pool): Promise<PoolClient> {
  let client: PoolClient | undefined;
  try {
    client = await pool.connect();
    await client.query("begin");
    return client;
  } catch (cause) {
    client?.release(true);
    throw new Outage("Postgres", cause);
  }
}

/** Commits, or rolls back if the work has failed. A connection on which that fails is not used again. */
export async function finish(client: PoolClient, workError: unknown): Promise<void> {
  const { command } = await client.query(workError === null ? "commit" : "rollback").catch((error: unknown) => {
    client.release(true);
    throw error;
  });
  client.release();
  // Postgres answers such a COMMIT with ROLLBACK, and with no error.
  if (workError === null && command !== "COMMIT")
    throw new Error("the transaction was rolled back, since one of its statements had failed");
}

/** A transaction for work that is no part of a request. */
export async function inTransaction(pool: Pool, work: (tx: PoolClient) => Promise<void>): Promise<void> {
  const tx = await begin(pool);
  try {
    await work(tx);
  } catch (error) {
    // If the rollback fails too, the first error says more.
    await finish(tx, error).catch(() => {});
    throw error;
  }
  await finish(tx, null);
}
