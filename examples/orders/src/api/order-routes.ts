import type { FastifyInstance } from "fastify";
import type { ZodTypeProvider } from "fastify-type-provider-zod";
import { z } from "zod";
import type { Orders } from "../domain/orders";

const productId = z
  .string()
  .regex(/^[a-z0-9-]{1,40}$/)
  .meta({ examples: ["tea"] });
const quantity = z
  .int()
  .min(1)
  .max(100)
  .meta({ examples: [2] });
const cents = z
  .int()
  .min(0)
  .meta({ examples: [900] });

const product = z.object({
  id: productId,
  price_cents: cents,
  stock: z
    .int()
    .min(0)
    .meta({ examples: [40] }),
});
const order = z.object({
  id: z.uuid(),
  product: productId,
  quantity,
  total_cents: cents,
  placed_at: z.date(),
  receipt_sent_at: z.date().nullable(),
});
const failure = z.object({ code: z.string(), message: z.string(), trace_id: z.string() });

export function orderRoutes(app: FastifyInstance, orders: Orders): void {
  const routes = app.withTypeProvider<ZodTypeProvider>();
  const tags = ["Orders"];

  routes.route({
    method: "GET",
    url: "/products",
    schema: { tags, summary: "List the products", response: { 200: z.array(product).describe("All the products") } },
    handler: () => orders.listProducts(),
  });

  routes.route({
    method: "POST",
    url: "/orders",
    schema: {
      tags,
      summary: "Place an order",
      headers: z.object({
        "idempotency-key": z.string().min(1).max(100).describe("New for each order, and the same for its retries"),
      }),
      body: z.strictObject({ product: productId, quantity }),
      response: {
        201: order.describe("The order is stored"),
        409: failure.describe("There is not enough in stock"),
        422: failure.describe("The product is unknown, or the key has placed a different order"),
        503: failure.describe("Try again, with the same key"),
      },
    },
    async handler({ user, headers, body }, reply) {
      const placed = await orders.place(user.sub, headers["idempotency-key"], body);
      return reply.code(201).send(placed);
    },
  });

  routes.route({
    method: "GET",
    url: "/orders/:id",
    schema: {
      tags,
      summary: "Read one of your orders",
      params: z.object({ id: z.uuid() }),
      response: { 200: order.describe("The order"), 404: failure.describe("You have no such order") },
    },
    handler: ({ user, params }) => orders.find(user.sub, params.id),
  });
}
