import type { Pool } from "pg";
import { inTransaction } from "../transactions";

/** Each runs once in a database's life, so change the schema by adding one at the end. */
const MIGRATIONS = [
  `create table products (
     id text primary key,
     price_cents integer not null,
     stock integer not null check (stock >= 0)
   );
   create table orders (
     id uuid primary key default gen_random_uuid(),
     customer text not null,
     idempotency_key text not null,
     product text not null references products,
     quantity integer not null,
     total_cents integer not null,
     placed_at timestamptz not null default now(),
     receipt_sent_at timestamptz,
     unique (customer, idempotency_key)
   );
   create index on orders (placed_at) where receipt_sent_at is null`,
  `insert into products values ('tea', 450, 100000), ('teapot', 3900, 3)`,
];

/** Lifts the client's time limit, since a migration may be slow. To pg, 0 would mean the pool's limit. */
const unhurried = (text: string) => ({ text, query_timeout: 2 ** 31 - 1 });

export function migrate(pool: Pool): Promise<void> {
  return inTransaction(pool, async (tx) => {
    await tx.query("set local statement_timeout = 0");
    // Replicas that start together take turns. Even "if not exists" fails when two of them run it at once.
    await tx.query(unhurried("select pg_advisory_xact_lock(hashtextextended('migrations', 0))"));
    await tx.query("create table if not exists migrations (number integer primary key)");
    for (const [index, sql] of MIGRATIONS.entries()) {
      const { rowCount } = await tx.query("insert into migrations values ($1) on conflict do nothing", [index + 1]);
      if (rowCount === 1) await tx.query(unhurried(sql));
    }
  });
}
