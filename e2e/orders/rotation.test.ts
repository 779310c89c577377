import { Client } from "pg";
import { describeWithPostgres, startPostgres } from "test-support/postgres";
import { describeWithRedis, startRedis } from "test-support/redis";
import { Deployment } from "./deployment";

describeWithPostgres("the orders example on Postgres", () => {
  describeWithRedis("and Redis", () => {
    test("keeps its pool when a new login does not work in time, and tries the login again on SIGHUP", async () => {
      const [postgres, redis] = await Promise.all([startPostgres(), startRedis()]);
      const deployment = new Deployment(postgres.url, redis.uri);
      const pool = { descriptor: "orders:pool:pg:default:1.0", lifecycle: { retry_for: "500ms" } };
      deployment.write("site.json", JSON.stringify([pool]));
      const replica = await deployment.startReplica();

      deployment.write("database-url", postgres.urlOf("late", "a-late-password"));
      await replica.printed("The reload was refused");
      expect((await replica.send("/v1/products")).status).toBe(200);

      const admin = new Client(postgres.url);
      await admin.connect();
      await admin.query("create role late login superuser password 'a-late-password'");
      replica.child.kill("SIGHUP");
      await replica.printed("Reloaded");
      expect((await admin.query("select from pg_stat_activity where usename = 'late'")).rowCount).toBeGreaterThan(0);
      await admin.end();
    });
  });
});
