// Kysely over a provided pool, which starts and stops. With the argument "mended", its provider names a close.
import { Container, Factory } from "@mortise/container";
import { Kysely, PostgresDialect, sql } from "kysely";
import pg from "pg";

const factory = new Factory();
const POOL = factory.provide("shop:pool:pg:default:1.0", {
  create: () => new pg.Pool({ connectionString: process.env.DATABASE_URL }),
  close: (pool) => pool.end(),
});
const DB = factory.provide("shop:db:kysely:default:1.0", {
  needs: { pool: POOL },
  create: ({ pool }) => new Kysely({ dialect: new PostgresDialect({ pool }) }),
  open: (db) => sql`select 1`.execute(db),
  ...(process.argv.includes("mended") && { close: () => {} }),
});

const container = new Container("shop").addEntry(DB);
container.addFactory(factory);
await container.open();
await container.close().catch((error) => console.error(error.message));
