import { BadRequestException, type Lock, Scope, ScopeKey } from "@mortise/container";
import { type FastifyInstance, RestController } from "@mortise/http";
import type { Batch, Gateway, Latch, Notifier } from "./parts";

const CLERK = new ScopeKey<string>("clerk");

export interface Options {
  tenant: string;
  verbose: boolean;
  files: string[];
}

export class BillingController extends RestController {
  constructor(
    private readonly options: Options,
    private readonly gateway: Gateway,
    private readonly batch: () => Promise<Batch>,
    private readonly lock: Lock,
    private readonly latch: Latch,
    private readonly notifier: Notifier | null,
  ) {
    super();
  }

  register(routes: FastifyInstance): void {
    const { options, gateway, lock, latch, notifier } = this;
    routes.addHook("onRequest", async ({ headers }) => void Scope.current()?.set(CLERK, `${headers["x-clerk"]}`));

    routes.get("/about", async () => ({
      ...options,
      currency: gateway.currency,
      connection: gateway.connection,
      notifies: notifier !== null,
    }));

    routes.post<{ Body: { id: string; amount: number } }>("/invoices", async ({ body, context }, reply) => {
      await this.#record(body.id, body.amount);
      if (body.amount <= 0) throw new BadRequestException(context, "BAD_AMOUNT", "the amount must be positive");
      (await this.batch()).write("last-invoice", body.id);
      notifier?.notify(`invoice ${body.id}`);
      reply.code(201);
      return { id: body.id };
    });

    routes.post("/audits", ({ context }) =>
      lock.withLock(context, `audit:${options.tenant}`, { ttl: 90_000 }, async (signal) => {
        await latch.wait("audit");
        return { isLost: signal.aborted };
      }),
    );

    routes.post("/release", async () => (latch.release(), {}));
    routes.post("/disconnect", async () => (gateway.disconnect(new Error("the line is dead")), {}));
  }

  async #record(id: string, amount: number): Promise<void> {
    const { currency } = this.gateway;
    const signature = this.gateway.sign(`${id} ${amount} ${currency}`);
    const clerk = Scope.current()?.get(CLERK);
    (await this.batch()).write(`invoice:${this.options.tenant}:${id}`, { amount, currency, clerk, signature });
  }
}
