import { Module, Need, ProcessContainer } from "@mortise/container";
import { controllerOf, DefaultHttpFactory } from "@mortise/http";
import { DefaultPrometheusFactory } from "@mortise/prometheus";
import type { FastifyInstance } from "fastify";
import type { Kysely, Transaction } from "kysely";
import { postgres } from "postgres-module";

interface Database {
  orders: { item: string };
}

class Orders {
  constructor(
    private readonly writer: () => Promise<Transaction<Database>>,
    private readonly reader: Kysely<Database>,
  ) {}

  async place(item: string) {
    await (await this.writer()).insertInto("orders").values({ item }).execute();
  }

  list() {
    return this.reader.selectFrom("orders").select("item").execute();
  }
}

function orderRoutes(routes: FastifyInstance, orders: Orders) {
  routes.get("/orders", () => orders.list());
  routes.post<{ Body: { items: string[]; ignoresErrors?: boolean } }>("/orders", async ({ body }) => {
    for (const item of body.items) {
      await orders.place(item).catch((error: unknown) => {
        if (!body.ignoresErrors) throw error;
      });
    }
    return {};
  });
}

const [primary, replica] = [postgres<Database>("primary"), postgres<Database>("replica")];
const shop = new Module("shop");
const ORDERS = shop.provideClass("orders", Orders, [Need.scoped(primary.TX), replica.DB]);
shop.provideClass("controller", controllerOf(orderRoutes), [ORDERS]);
// Only the module's own transaction needs this Kysely, so a write to this schema shows that it got the wrapper.
shop.decorate(primary.DB, { create: (db) => db.withSchema("shop") });

await new ProcessContainer("shop")
  .use(shop, new DefaultHttpFactory(), new DefaultPrometheusFactory())
  .run(process.argv);
