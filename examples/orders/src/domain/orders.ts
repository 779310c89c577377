import type { ClientBase } from "pg";
import { Outage, Refusal } from "../errors";
import { lockOrder, type Order, type Product, type Purchase } from "./order";

export interface ReceiptQueue {
  add(name: "receipt", data: { orderId: string }): Promise<unknown>;
}

/** Takes orders. Each call works in the request's transaction, so an error undoes all that the request has written. */
export class Orders {
  constructor(
    private readonly transaction: () => Promise<ClientBase>,
    private readonly queue: ReceiptQueue | null,
  ) {}

  async listProducts(): Promise<Product[]> {
    const tx = await this.transaction();
    return (await tx.query<Product>("select * from products order by id")).rows;
  }

  async find(customer: string, id: string): Promise<Order> {
    const tx = await this.transaction();
    const [order] = (await tx.query<Order>("select * from orders where customer = $1 and id = $2", [customer, id]))
      .rows;
    if (!order) throw new Refusal(404, "UNKNOWN_ORDER", `you have no order ${id}`);
    return order;
  }

  /** A customer who repeats a key gets the order that it placed before, so a retry never orders twice. */
  async place(customer: string, key: string, purchase: Purchase): Promise<Order> {
    const tx = await this.transaction();
    // If another transaction is inserting the same key, Postgres waits for its outcome.
    const inserted = await tx.query<Order>(
      `insert into orders (customer, idempotency_key, product, quantity, total_cents)
       select $1, $2, id, $4, price_cents * $4 from products where id = $3
       on conflict (customer, idempotency_key) do nothing returning *`,
      [customer, key, purchase.product, purchase.quantity],
    );
    const [order] = inserted.rows;
    if (!order) return this.#placedBefore(customer, key, purchase);

    await this.#takeFromStock(purchase);
    await this.#queueReceipt(order);
    return order;
  }

  async #placedBefore(customer: string, key: string, { product, quantity }: Purchase): Promise<Order> {
    const tx = await this.transaction();
    const sql = "select * from orders where customer = $1 and idempotency_key = $2";
    const [order] = (await tx.query<Order>(sql, [customer, key])).rows;
    // The key is free, so the insert found no product.
    if (!order) throw new Refusal(422, "UNKNOWN_PRODUCT", `there is no product "${product}"`);
    if (order.product !== product || order.quantity !== quantity)
      throw new Refusal(422, "KEY_REUSED", "this idempotency key has placed a different order");
    return order;
  }

  async #takeFromStock({ product, quantity }: Purchase): Promise<void> {
    const tx = await this.transaction();
    const sql = "update products set stock = stock - $2 where id = $1 and stock >= $2";
    const { rowCount } = await tx.query(sql, [product, quantity]);
    if (rowCount === 0) throw new Refusal(409, "OUT_OF_STOCK", `there is not enough ${product} in stock`);
  }

  /** The job is queued before the commit, so an order whose job cannot be queued is rolled back. */
  async #queueReceipt({ id }: Order): Promise<void> {
    if (!this.queue) return;
    // A worker may take the job at once. The lock makes it wait until the order is committed or rolled back.
    await lockOrder(await this.transaction(), id);
    try {
      await this.queue.add("receipt", { orderId: id });
    } catch (cause) {
      throw new Outage("the receipt queue", cause);
    }
  }
}
