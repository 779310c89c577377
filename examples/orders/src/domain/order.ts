import type { ClientBase } from "pg";

export interface Product {
  id: string;
  price_cents: number;
  stock: number;
}

/** What a customer asks for. */
export interface Purchase {
  product: string;
  quantity: number;
}

export interface Order extends Purchase {
  id: string;
  customer: string;
  total_cents: number;
  placed_at: Date;
  receipt_sent_at: Date | null;
}

/** Holds an order until the transaction ends. Unlike a row lock, it also works for an order that is not committed yet. */
export async function lockOrder(tx: ClientBase, id: string): Promise<void> {
  await tx.query("select pg_advisory_xact_lock(hashtextextended($1, 0))", [id]);
}
