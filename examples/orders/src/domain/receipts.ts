import type { Pool } from "pg";
import { inTransaction } from "../transactions";
import type { Mailer } from "./mailer";
import { lockOrder, type Order } from "./order";

/** Mails each order's receipt. One is mailed twice only if the commit that follows its mailing fails. */
export class Receipts {
  constructor(
    private readonly pool: Pool,
    private readonly mailer: Mailer,
    private readonly counters: { incrementOne(name: string): void },
  ) {}

  /** Does nothing for an order that has its receipt, or that was rolled back after its job had been queued. */
  async send(orderId: string): Promise<void> {
    await inTransaction(this.pool, async (tx) => {
      await lockOrder(tx, orderId);
      const sql = "update orders set receipt_sent_at = now() where id = $1 and receipt_sent_at is null returning *";
      const [order] = (await tx.query<Order>(sql, [orderId])).rows;
      if (!order) return;
      const total = (order.total_cents / 100).toFixed(2);
      const text = `Receipt for order ${order.id}: ${order.quantity} x ${order.product}, EUR ${total}`;
      await this.mailer.send({ to: order.customer, text });
      this.counters.incrementOne("receipts.sent");
    });
  }

  /** Catches up on the jobs that Redis lost or that ran out of attempts, and on every order if there is no queue. */
  async sendMissing(signal: AbortSignal): Promise<void> {
    const sql = "select id from orders where receipt_sent_at is null order by placed_at";
    const { rows } = await this.pool.query<{ id: string }>(sql);
    const failures: unknown[] = [];
    for (const { id } of rows) {
      signal.throwIfAborted();
      // One address that is refused must not hold up the rest, night after night.
      await this.send(id).catch((error) => failures.push(error));
    }
    if (failures.length > 0)
      throw new Error(`${failures.length} of ${rows.length} receipts were not sent`, { cause: failures[0] });
  }
}
