import { describeWithPostgres, startPostgres } from "test-support/postgres";
import { connectPool } from "./drivers/postgres";
import { inTransaction } from "./transactions";

describeWithPostgres("on a real Postgres", () => {
  let pool;
  beforeEach(async () => {
    const database = { url: (await startPostgres()).url, max_connections: 3 };
    pool = await connectPool({ database, log: { error() {} } });
    await pool.query("create table items (id integer primary key); insert into items values (1)");
  });
  afterEach(() => pool.end());

  test("a transaction fails if its work has caught a failed statement, since Postgres then rolls it back", async () => {
    const swallowing = inTransaction(pool, async (tx) => {
      await tx.query("insert into items values (2)");
      await tx.query("insert into items values (1)").catch(() => {});
    });
    await expect(swallowing).rejects.toThrow("rolled back");
    expect((await pool.query("select * from items")).rows).toEqual([{ id: 1 }]);
  });

  test("Postgres itself ends a statement that waits too long for a lock, so no backend is left waiting", async () => {
    await inTransaction(pool, async (holder) => {
      await holder.query("select from items for update");
      const failure = await inTransaction(pool, (tx) => tx.query("delete from items")).catch((error) => error);
      const { rowCount } = await pool.query("select from pg_locks where not granted");
      expect([failure.message, rowCount]).toEqual(["canceling statement due to statement timeout", 0]);
    });
  });
});
