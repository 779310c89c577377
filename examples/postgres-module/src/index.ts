import { COUNTERS, LOGGER, Module, Need, SettingRules } from "@mortise/container";
import { Kysely, PostgresDialect } from "kysely";
import pg from "pg";

const { count, milliseconds, text } = SettingRules;
const SETTINGS = SettingRules.schema({
  url: SettingRules.required(text),
  max: count,
  connect_timeout: milliseconds,
  statement_timeout: milliseconds,
});

/** A pool, Kysely on it, and a transaction for each scope. Call it once for each name, and share what it returns. */
export function postgres<Database>(name = "default") {
  const parts = new Module("postgres", name);
  const labels = { pool: name };

  const POOL = parts.provide("pool", {
    needs: { settings: Need.settings(SETTINGS), logger: LOGGER, counters: COUNTERS },
    create({ settings, logger, counters }) {
      const pool = new pg.Pool({
        connectionString: settings.url,
        max: settings.max,
        connectionTimeoutMillis: settings.connect_timeout,
        statement_timeout: settings.statement_timeout,
      });
      // An "error" event with no listener ends the process, as when Postgres restarts.
      pool.on("error", (error) => {
        logger.error(null, error, "Pool %s lost an idle connection", name);
        counters.incrementOne("postgres.connections.lost", labels);
      });
      pool.on("connect", (client) => {
        // A client in use fails its next query instead.
        client.on("error", () => {});
        logger.info(null, "Pool %s opened a connection", name);
        counters.incrementOne("postgres.connections.opened", labels);
      });
      return pool;
    },
    // A pool connects on first use, so a wrong login would otherwise fail a request and not the start.
    open: (pool) => pool.query("select 1"),
    health: (pool) => pool.query("select 1"),
    close: (pool) => pool.end(),
  });
  parts.defaults(POOL, { max: 10, connect_timeout: "5s", statement_timeout: "10s" });

  const DB = parts.provide("kysely", {
    needs: { pool: POOL, counters: COUNTERS },
    create: ({ pool, counters }) =>
      new Kysely<Database>({
        dialect: new PostgresDialect({ pool }),
        log: ({ level }) =>
          counters.incrementOne("postgres.queries", { ...labels, outcome: level === "error" ? "failure" : "success" }),
      }),
    // Kysely's disposer would end the pool, which is its own provider's to end.
    close: () => {},
  });

  const TX = parts.provideScoped("transaction", {
    needs: { db: DB },
    create: ({ db }) => db.startTransaction().execute(),
    async close(transaction, error) {
      try {
        // After a failed statement, even one that the work caught, Postgres answers COMMIT with ROLLBACK. Kysely then throws.
        if (error === null) await transaction.commit().execute();
      } finally {
        // After any other failed commit, only a rollback gives the connection back to the pool. If that fails too,
        // Kysely discards the connection, and the first error is the one to report.
        if (!transaction.isCommitted && !transaction.isRolledBack) {
          await transaction
            .rollback()
            .execute()
            .catch(() => {});
        }
      }
    },
  });

  return { POOL, DB, TX };
}
