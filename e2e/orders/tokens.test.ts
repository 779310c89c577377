import { randomUUID } from "node:crypto";
import { join } from "node:path";
import { request } from "test-support/http";
import { describeWithPostgres, startPostgres } from "test-support/postgres";
import { ROOT, start } from "test-support/processes";
import { tokenOf } from "./deployment";

describeWithPostgres("the orders example on Postgres", () => {
  test("a signed token answers 401 unless its subject is an e-mail address", async () => {
    const env = { HTTP_PORT: "0", JWT_SECRET: randomUUID(), DATABASE_URL: (await startPostgres()).url };
    const run = start([join(ROOT, "examples/orders/dist/main.js"), "--strict"], { env });
    await run.printed("Started orders");
    const url = await run.url();
    const placeAs = async (sub) => {
      const headers = { authorization: `Bearer ${tokenOf(sub, env.JWT_SECRET)}`, "idempotency-key": "a" };
      return (await request(`${url}/v1/orders`, { headers, body: { product: "tea", quantity: 1 } })).status;
    };

    const wrong = ["", "ada", 42, { name: "ada" }, "a\0da@example.com", `${"a".repeat(250)}@example.com`];
    expect(await Promise.all(wrong.map(placeAs))).toEqual(wrong.map(() => 401));
    expect(await placeAs("ada@example.com")).toBe(201);
  });
});
