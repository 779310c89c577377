import type { ServerResponse } from "node:http";
import type { Exchange } from "../work/exchange";

/** The requests that `inject` or `handler` has brought, over no connection of the endpoint's own. */
export class Guests {
  readonly #unanswered = new Set<Exchange>();

  get unanswered(): ReadonlySet<Exchange> {
    // A serverless adapter's response does not close when it is destroyed.
    for (const exchange of this.#unanswered) if (exchange.response?.destroyed) this.#unanswered.delete(exchange);
    return this.#unanswered;
  }

  get isEmpty(): boolean {
    return this.unanswered.size === 0;
  }

  add(exchange: Exchange, response: ServerResponse): void {
    this.#unanswered.add(exchange);
    response.once("close", () => this.#unanswered.delete(exchange));
    // A serverless adapter's response never closes, and that is the event which ends a request's span, log line and scope.
    response.once("finish", () => setImmediate(() => this.#unanswered.has(exchange) && response.emit("close")));
  }

  destroy(): void {
    for (const exchange of this.#unanswered) exchange.cut();
  }
}
