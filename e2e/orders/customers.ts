import { setTimeout as sleep } from "node:timers/promises";
import { startLoad } from "test-support/http";
import { until } from "test-support/probes";

const CLIENTS = 4;
/** Far more than a run sends. It ends the load if the test gets stuck. */
const MOST_REQUESTS = 20_000;

/** Clients behind a load balancer. Each places one order after another, and repeats one that failed under its key. */
export class Customers {
  /** `[key, order id]` for each answer of 201. */
  readonly acknowledged = [];
  readonly failures = [];
  inFlight = 0;

  #keys = 0;
  #requests = 0;
  #phases = ["starting"];
  #load;

  constructor(public replicas) {
    this.#load = startLoad(CLIENTS, async () => {
      const key = `key-${this.#keys++}`;
      // Every third order is sent twice at once, as by a client that loses patience.
      await Promise.all([this.place(key), this.#keys % 3 === 0 && this.place(key)]);
    });
  }

  /** Names what is happening now. A failure records the phases that its request lived through. */
  enter(phase) {
    this.#phases.push(phase);
  }

  async place(key, replica = this.replicas[this.#requests % this.replicas.length]) {
    if (++this.#requests > MOST_REQUESTS) throw new Error(`the load reached ${MOST_REQUESTS} requests`);
    const firstPhase = this.#phases.length - 1;
    this.inFlight++;
    const { status, body } = await replica
      .send("/v1/orders", { headers: { "idempotency-key": key }, body: { product: "tea", quantity: 1 } })
      .catch((error) => ({ status: error.code }));
    this.inFlight--;
    if (status === 201) return void this.acknowledged.push([key, body.id]);

    this.failures.push({ status, replica, phases: this.#phases.slice(firstPhase) });
    // Any other failure ends the client, and fails the test.
    if (status !== 503) throw new Error(`an order failed with ${status}`);
    await sleep(20);
    await this.place(key);
  }

  async placeMore() {
    const enough = this.acknowledged.length + 20;
    await until(() => this.acknowledged.length >= enough || this.failures.some(({ status }) => status !== 503));
  }

  stop() {
    return this.#load.stop();
  }
}
