import { Container, Descriptor, Factory, LOGGER, Need, Scope, WORK } from "@mortise/container";
import { controllerOf, DefaultHttpFactory } from "@mortise/http";
import { DefaultOpenTelemetryFactory } from "@mortise/opentelemetry";
import { SpanKind, SpanStatusCode } from "@opentelemetry/api";
import { InMemorySpanExporter, NodeTracerProvider, SimpleSpanProcessor } from "@opentelemetry/sdk-trace-node";
import { Queue, Worker } from "bullmq";
import { Pool } from "pg";
import { captureConsole } from "test-support/console";
import { request } from "test-support/http";
import { describeWithPostgres, startPostgres } from "test-support/postgres";
import { until } from "test-support/probes";
import { describeWithRedis, startRedis } from "test-support/redis";
import { runBlockOf } from "../fixtures/pages";

const printed = captureConsole();
const [POOL, TX, REPOSITORY, QUEUE, ORDERS, WORKER, API] = "pool tx repository queue orders worker api"
  .split(" ")
  .map((type) => Descriptor.fromString(`shop:${type}:a:b:1`));
const TRACE_ID = "4bf92f3577b34da6a3ce929d0e0e4736";
const TRACER = "mortise:tracer:opentelemetry:default:1.0";

const exporter = new InMemorySpanExporter();
new NodeTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] }).register();
beforeEach(() => exporter.reset());
const spanNamed = (name) => exporter.getFinishedSpans().find((span) => span.name === name);

/** The constraint is deferred, so a second order of one id fails only at its commit. */
const SCHEMA = "create table orders (id text unique deferrable initially deferred, shipped boolean default false)";

/** A shop with the manual's transaction and worker. `beforeShipping` runs in each message, before it takes a connection. */
async function startShop({ entries = [], beforeShipping = () => {}, ShopWorker = Worker } = {}) {
  const [postgres, { port }] = await Promise.all([startPostgres(), startRedis()]);
  const connection = { host: "127.0.0.1", port };
  const journal = [];
  const factory = new Factory();
  factory.provide(POOL, {
    create: () => new Pool({ connectionString: postgres.url }),
    open: (pool) => pool.query(SCHEMA),
    close: (pool) => (journal.push("pool closed"), pool.end()),
  });
  factory.provide(QUEUE, { create: () => new Queue("orders", { connection }), close: (queue) => queue.close() });
  factory.provide(ORDERS, {
    needs: { tx: Need.scoped(TX), pool: POOL, queue: QUEUE, work: WORK, logger: LOGGER },
    create: ({ tx, pool, queue, work, logger }) => ({
      async place(id) {
        Scope.current().afterSuccess(async () => {
          journal.push(`sent with ${(await pool.query("select from orders")).rowCount} committed`);
          await queue.add("ship", { id, carrier: work.carrier() });
        });
        await (await tx()).query("insert into orders values ($1)", [id]);
        return "placed";
      },
      async ship(id) {
        await beforeShipping();
        await (await tx()).query("update orders set shipped = true where id = $1", [id]);
        logger.info(null, "Shipping %s", id);
        Scope.current().afterSuccess(() => journal.push("shipped"));
      },
    }),
  });
  const routes = (app, orders) => void app.put("/orders/:id", ({ params }) => orders.place(params.id));
  factory.provideClass(API, controllerOf(routes), [ORDERS]);
  const names = { factory, Need, WORK, POOL, TX, REPOSITORY, ORDERS, WORKER, connection };
  runBlockOf("docs/providers.md", "provideScoped(TX", { ...names, Repository: class {} });
  runBlockOf("docs/providers.md", "provide(WORKER", { ...names, Worker: ShopWorker });

  const container = new Container("shop");
  for (const one of [factory, new DefaultHttpFactory(), new DefaultOpenTelemetryFactory()]) container.addFactory(one);
  const listening = { connection: { host: "127.0.0.1", port: 0 }, options: { scope: true } };
  container.addEntry("mortise:endpoint:http:default:1.0", listening);
  for (const entry of ["mortise:logger:console:default:1.0", WORKER, API, ...entries]) container.addEntry(entry);
  await container.open();
  const { url } = container.get("*:endpoint:*:*:*").getAddress();
  const headers = { traceparent: `00-${TRACE_ID}-00f067aa0ba902b7-01` };
  const place = async (id) => (await request(`${url}/orders/${id}`, { method: "PUT", headers })).status;
  return { container, journal, place, [Symbol.asyncDispose]: () => container.close() };
}

describeWithPostgres("on a real Postgres", () => {
  describeWithRedis("a BullMQ worker", () => {
    test("gets a message only after the commit, and logs with the request's trace id", async () => {
      await using shop = await startShop();
      expect(await shop.place("a")).toBe(200);
      await until(() => shop.journal.includes("shipped"));
      expect(await shop.place("a")).toBe(500);
      await shop.container.close();
      expect(shop.journal).toEqual(["sent with 1 committed", "shipped", "pool closed"]);
      expect(printed.out).toContainEqual(expect.stringMatching(`^\\[${TRACE_ID}:.*Shipping a`));
    });

    test("has a span that is a child of the request's, and fails its message with one log line", async () => {
      const beforeShipping = () => Promise.reject(new Error("no van"));
      await using shop = await startShop({ entries: [TRACER], beforeShipping });
      await shop.place("a");
      await until(async () => (await shop.container.get(QUEUE).getFailedCount()) === 1);
      expect(spanNamed("work ship")).toMatchObject({
        kind: SpanKind.CONSUMER,
        status: { code: SpanStatusCode.ERROR },
        parentSpanContext: { traceId: TRACE_ID, spanId: spanNamed("PUT /orders/:id").spanContext().spanId },
      });
      expect(printed.err).toEqual([expect.stringMatching(`^\\[${TRACE_ID}:.*Work ship failed.*no van`)]);
    });

    test("ends a message in progress before the pool closes, even if its close does not wait", async () => {
      let hasBegun, hasClosed;
      class HastyWorker extends Worker {
        close = () => super.close(true).then(() => (hasClosed = true));
      }
      const beforeShipping = () => ((hasBegun = true), until(() => hasClosed));
      await using shop = await startShop({ beforeShipping, ShopWorker: HastyWorker });
      await shop.place("a");
      await until(() => hasBegun);
      await shop.container.close();
      expect(shop.journal).toEqual(["sent with 1 committed", "shipped", "pool closed"]);
    });
  });
});
