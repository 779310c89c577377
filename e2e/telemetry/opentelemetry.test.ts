import { once } from "node:events";
import { symlinkSync } from "node:fs";
import { createServer, get } from "node:http";
import { join } from "node:path";
import { json } from "node:stream/consumers";
import { request } from "test-support/http";
import { until } from "test-support/probes";
import { ROOT, start } from "test-support/processes";
import { projectOf } from "../fixtures/pages";
import { configOf, LOOPBACK, own, PASSWORD, runShop, standard, startShop, SWEEP } from "./shop";

const TRACER = standard("tracer", "opentelemetry", { options: { flush_timeout: "9s" } });
const COUNTERS = standard("counters", "opentelemetry");
const DATABASE = own("database").descriptor;
const [TRACE_ID, PARENT_ID] = ["4bf92f3577b34da6a3ce929d0e0e4736", "00f067aa0ba902b7"];
const TRACE_PARENT = { traceparent: `00-${TRACE_ID}-${PARENT_ID}-01` };
const [SERVER, ERROR] = [2, 2];

const servers = [];
afterEach(() => servers.splice(0).forEach((server) => server.close().closeAllConnections()));

const plain = (attributes) => Object.fromEntries(attributes.map(({ key, value }) => [key, Object.values(value)[0]]));

/** Takes OTLP over HTTP on loopback. Without `answer`, it leaves each export waiting for ever. */
async function startCollector(answer = (response) => response.end("{}")) {
  const [spans, services] = [[], []];
  const server = createServer(async (sent, response) => {
    const { resourceSpans } = await json(sent);
    services.push(...resourceSpans.map(({ resource }) => plain(resource.attributes)["service.name"]));
    const received = resourceSpans.flatMap(({ scopeSpans }) => scopeSpans.flatMap((scope) => scope.spans));
    spans.push(...received.map((span) => ({ ...span, attributes: plain(span.attributes) })));
    answer?.(response);
  });
  servers.push(server);
  await once(server.listen(0, "127.0.0.1"), "listening");
  const named = (name) => spans.filter((span) => span.name === name);
  const childrenOf = ({ spanId }) => spans.filter(({ parentSpanId }) => parentSpanId === spanId);
  return { spans, services, named, childrenOf, COLLECTOR: `http://127.0.0.1:${server.address().port}` };
}

const metricsOf = ({ stderr }) => JSON.parse(/^Metrics: (.*)/m.exec(stderr)[1]);

describe.each([
  ["alone", {}],
  ["beside the HTTP instrumentation", { INSTRUMENT: "1" }],
])("%s", (_name, env) => {
  test("a request has one server span, whose trace id is in its log lines and its error answer", async () => {
    const { spans, named, childrenOf, COLLECTOR } = await startCollector();
    const shop = await startShop(configOf([TRACER, COUNTERS]), { COLLECTOR, ...env });
    await shop.send("/orders/7", { headers: TRACE_PARENT, body: { item: "tea" } });
    const { body } = await shop.send("/broken", { headers: { "x-trace-id": "of-the-client" } });
    const ended = await shop.stop();

    const [order, broken, ...others] = spans.filter(({ kind }) => kind === SERVER);
    expect([ended.code, others]).toEqual([0, []]);
    expect(order).toMatchObject({
      name: "POST /orders/:id",
      traceId: TRACE_ID,
      parentSpanId: PARENT_ID,
      status: { code: 0 },
      attributes: {
        "http.request.method": "POST",
        "http.route": "/orders/:id",
        "http.response.status_code": 200,
        "url.path": "/orders/7",
        "url.scheme": "http",
      },
    });
    expect(childrenOf(order)).toEqual(named("orders.find"));
    expect(childrenOf(order)).toHaveLength(1);

    expect(broken).toMatchObject({
      name: "GET /broken",
      traceId: body.trace_id,
      status: { code: ERROR },
      attributes: { "error.type": expect.any(String), "mortise.correlation_id": "of-the-client" },
    });
    expect(plain(broken.events[0].attributes)["exception.message"]).toBe("the password *** is wrong");
    expect(childrenOf(broken)).toMatchObject([{ name: "database.connect", status: { code: ERROR } }]);
    const lines = shop.lines().filter(({ trace_id }) => trace_id === broken.traceId);
    expect(lines.map(({ msg }) => msg)).toEqual(["About to fail", "GET /broken failed"]);
    expect(JSON.stringify([spans, ended])).not.toContain(PASSWORD);

    const metrics = metricsOf(ended);
    expect(metrics.filter(({ name }) => name === "http.server.request.duration")).toMatchObject([
      {
        unit: "s",
        dataPoints: ["/orders/:id", "/broken"].map((route) => ({
          attributes: { "http.route": route },
          value: { count: 1 },
        })),
      },
    ]);
    expect(metrics.find(({ name }) => name === "orders.found").dataPoints).toMatchObject([
      { attributes: { password: "***", store: "***" }, value: 1 },
    ]);
    expect(metrics.find(({ name }) => name === "orders.find")).toMatchObject({ type: "HISTOGRAM", unit: "s" });
    expect(metrics.map(({ name }) => name)).toContain("mortise.component.open.seconds");
  });

  test("a request that a reload holds back keeps its trace, and the reload has a span", async () => {
    const { spans, named, childrenOf, COLLECTOR } = await startCollector();
    const shop = await startShop(configOf([TRACER]), { COLLECTOR, ...env });
    const replacedTracer = { ...TRACER, lifecycle: { open_timeout: 30_000 } };
    const reloading = shop.reload(
      configOf([replacedTracer, standard("heartbeat-controller", "http")], { database: { waits: true } }),
    );
    await shop.printed("The database waits");
    const held = shop.send("/orders/1", { headers: TRACE_PARENT });
    await shop.printed("A request arrived meanwhile");
    shop.child.kill("SIGUSR2");
    expect([(await held).body.trace_id, (await reloading).status]).toEqual([TRACE_ID, 200]);
    await shop.stop();

    const traced = spans.filter(({ traceId }) => traceId === TRACE_ID);
    expect(traced.map(({ name }) => name)).toEqual(["orders.find", "GET /orders/:id"]);
    expect(
      named("reload")
        .flatMap(childrenOf)
        .filter(({ name }) => name.endsWith(DATABASE)),
    ).toMatchObject(["create", "close", "open"].map((phase) => ({ name: `${phase} ${DATABASE}` })));
  });
});

test("a request that the instrumentation ignores gets no span", async () => {
  const { spans, COLLECTOR } = await startCollector();
  const shop = await startShop(configOf([TRACER]), { COLLECTOR, INSTRUMENT: "1" });
  for (const id of ["ignored", "1"])
    expect((await shop.send(`/orders/${id}`)).body.trace_id).toMatch(/^(?!0+$)\w{32}$/);
  await shop.stop();
  expect(spans.filter(({ kind }) => kind === SERVER)).toMatchObject([{ attributes: { "url.path": "/orders/1" } }]);
});

test("on a port that a request's reload opened, ignored requests do not take that request's trace id", async () => {
  const { COLLECTOR } = await startCollector();
  const shop = await startShop(configOf([TRACER]), { COLLECTOR, INSTRUMENT: "1" });
  const metrics = standard("metrics-controller", "prometheus", { connection: LOOPBACK });
  const body = configOf([TRACER, standard("counters", "prometheus"), metrics]);
  await shop.send("/reload", { headers: TRACE_PARENT, body });
  await shop.printed("Listening on", 2);
  const [, url] = shop.stdout.match(/(?<=Listening on )[^"]+/g);
  expect((await request(`${url}/orders/ignored`)).body.trace_id).toMatch(new RegExp(`^(?!${TRACE_ID})\\w{32}$`));
});

test.each(["onStart", "onEnd"])("a span processor whose %s throws fails no request, job or stop", async (hook) => {
  const { COLLECTOR } = await startCollector();
  const shop = await startShop(configOf([TRACER, SWEEP]), { COLLECTOR, FAULTY_HOOK: hook });
  for (const id of [1, 2]) expect((await shop.send(`/orders/${id}`)).status).toBe(200);
  await shop.printed("Swept", 2);
  expect((await shop.stop()).code).toBe(0);
  expect(shop.count("Telemetry failed for a request: the processor is faulty")).toBe(1);
  expect(shop.count("a span cannot be recorded: the processor is faulty")).toBe(1);
  expect(shop.count("Job sweep cannot be traced")).toBeGreaterThan(0);
});

test("neither a context of the caller's own making nor a label that cannot be printed throws", async () => {
  const { named, COLLECTOR } = await startCollector();
  const shop = await startShop(configOf([TRACER, COUNTERS]), { COLLECTOR });
  expect((await shop.send("/odd")).status).toBe(200);
  await shop.stop();
  expect(named("odd.context")).toMatchObject([{ parentSpanId: named("GET /odd")[0].spanId }]);
  expect(shop.count("a measurement cannot be recorded")).toBe(1);
});

test("a span has no secret of the path or the query, an unknown route gives no name, and a probe has none", async () => {
  const { spans, COLLECTOR } = await startCollector();
  const shop = await startShop(configOf([TRACER, standard("health-controller", "http")]), { COLLECTOR });
  for (const path of ["/reset/t0ps3cret?key=t0ps3cret", "/readyz", "/nowhere"]) await shop.send(path);
  await shop.send("/reset/t0ps3cret", { method: "PURGE" });
  await shop.stop();
  expect(spans.filter(({ kind }) => kind === SERVER)).toMatchObject([
    { name: "GET /reset/:token", attributes: { "url.path": "/reset/:token" } },
    { name: "GET", status: { code: 0 }, attributes: { "http.response.status_code": 404 } },
    { name: "HTTP", attributes: { "http.request.method": "_OTHER", "http.request.method_original": "PURGE" } },
  ]);
  expect(JSON.stringify(spans)).not.toContain("t0ps3cret");
});

test("a start has a child for each component that opens, and each run of a job is a trace", async () => {
  const { named, childrenOf, COLLECTOR } = await startCollector();
  const shop = await startShop(configOf([TRACER, SWEEP]), { COLLECTOR });
  await shop.printed("Swept");
  await shop.stop();

  const [whole] = named("start");
  const opened = childrenOf(whole).filter(({ name }) => name.startsWith("open "));
  expect(opened.map(({ attributes }) => attributes["mortise.component"])).toEqual(
    [standard("endpoint", "http"), own("database"), own("orders")].map(({ descriptor }) => descriptor),
  );
  const times = [whole.startTimeUnixNano, ...opened.flatMap((one) => [one.startTimeUnixNano, one.endTimeUnixNano])];
  expect([...times, whole.endTimeUnixNano].toSorted()).toEqual([...times, whole.endTimeUnixNano]);

  const [failed, swept] = named("job sweep");
  const traceIdOf = (text) => shop.lines().find(({ msg }) => msg === text).trace_id;
  expect(failed).toMatchObject({ traceId: traceIdOf("Job sweep failed"), status: { code: ERROR } });
  expect(swept).toMatchObject({ traceId: traceIdOf("Swept"), status: { code: 0 } });
  expect([swept.parentSpanId, childrenOf(swept)]).toMatchObject([undefined, [{ name: "sweep.delete" }]]);
});

test("a restart has a span, with the closing and the opening of the component beneath it", async () => {
  const { named, childrenOf, COLLECTOR } = await startCollector();
  const database = { lifecycle: { on_failure: "restart" } };
  const shop = await startShop(configOf([TRACER], { database }), { COLLECTOR });
  await shop.send("/break", { method: "POST" });
  await shop.printed("Restarted");
  await shop.stop();
  const steps = named(`restart ${DATABASE}`)
    .flatMap(childrenOf)
    .map(({ name }) => name);
  expect(steps).toEqual(expect.arrayContaining([`close ${DATABASE}`, `open ${DATABASE}`]));
});

test("a start that fails is exported, and names the component", async () => {
  const { named, childrenOf, COLLECTOR } = await startCollector();
  expect((await runShop(configOf([TRACER], { database: { fails: true } }), { COLLECTOR }).ended).code).toBe(1);
  const failure = { code: ERROR, message: "the password *** is wrong" };
  expect(named("start")).toMatchObject([{ status: failure }]);
  expect(childrenOf(named("start")[0]).filter(({ status }) => status.code === ERROR)).toMatchObject([
    { name: `open ${DATABASE}`, status: failure },
  ]);
});

test.each([
  ["never answers", null],
  ["cuts every connection", (response) => response.destroy()],
])("a collector that %s holds up no request, and a stop ends well with a warning", async (_how, answer) => {
  const { spans, COLLECTOR } = await startCollector(answer);
  const impatient = { ...TRACER, options: { flush_timeout: "200ms" } };
  const shop = await startShop(configOf([impatient]), { COLLECTOR, BATCH_DELAY: "10" });
  await until(() => spans.length > 0);
  for (let id = 0; id < 20; id++) expect((await shop.send(`/orders/${id}`)).status).toBe(200);
  expect((await shop.stop()).code).toBe(0);
  expect(shop.lines().filter(({ level }) => level >= 40)).toMatchObject([
    { msg: expect.stringContaining("The last spans may not have been exported") },
  ]);
});

test("with no SDK, a service says so, and keeps its clients' trace ids", async () => {
  const shop = await startShop(configOf([TRACER, COUNTERS]));
  expect((await shop.send("/orders/1?trace_id=abc")).body).toEqual({ id: "1", trace_id: "abc" });
  expect(await shop.stop()).toMatchObject({ code: 0, stdout: expect.stringContaining("No OpenTelemetry SDK") });
});

test("the manual's service does what the manual says", async () => {
  const { named, services, COLLECTOR } = await startCollector();
  const cwd = projectOf("docs/telemetry.md");
  symlinkSync(join(ROOT, "e2e/node_modules/@opentelemetry"), join(cwd, "node_modules/@opentelemetry"));
  const env = { HTTP_PORT: "0", OTEL_EXPORTER_OTLP_ENDPOINT: COLLECTOR };
  const run = start(["--require", "./tracing.js", "main.js"], { cwd, env });
  await run.printed("Started shop");
  const [url] = /http:[^"]+/.exec(run.stdout);
  await request(`${url}/orders/7`);
  expect((await request(`${url}/metrics`)).body).toContain('\norders_read_total{source="cache"} 1\n');
  const { code, stdout } = await run.stop();
  await until(() => named("GET /orders/:id").length > 0);
  expect([services[0], code, stdout]).toEqual([
    "shop",
    0,
    expect.stringContaining(`"${named("GET /orders/:id")[0].traceId}","msg":"Reading order 7"`),
  ]);
});

test("a stream that fails after its headers fails its span, and one that the client leaves does not", async () => {
  const { named, COLLECTOR } = await startCollector();
  const shop = await startShop(configOf([TRACER]), { COLLECTOR });
  for (const kind of ["node", "web", "raw", "endless"]) {
    const [response] = await once(get(`${shop.urls[0]}/stream/${kind}`), "response");
    if (kind === "endless") response.destroy();
    await new Promise((resolve) =>
      response
        .on("error", () => {})
        .on("close", resolve)
        .resume(),
    );
  }
  await shop.stop();
  for (const kind of ["node", "web", "raw"])
    expect(named(`GET /stream/${kind}`)).toMatchObject([
      {
        status: { code: ERROR, message: "the cursor is gone" },
        attributes: { "http.response.status_code": 200, "error.type": expect.any(String) },
      },
    ]);
  expect(named("GET /stream/endless")).toMatchObject([{ status: { code: 0 } }]);
});

test.each([
  [false, { "server.address": "::1", "server.port": 81, "client.address": "127.0.0.1" }],
  [true, { "server.address": "shop.example", "server.port": 8443, "client.address": "203.0.113.7" }],
])("a span names the server and the client, with trust_proxy %s", async (trust_proxy, attributes) => {
  const { named, COLLECTOR } = await startCollector();
  const config = configOf([TRACER]);
  config[1].options = { trust_proxy };
  const shop = await startShop(config, { COLLECTOR });
  const headers = { host: "[::1]:81", "x-forwarded-host": "shop.example:8443", "x-forwarded-for": "203.0.113.7" };
  await shop.send("/orders/1", { headers });
  await shop.stop();
  expect(named("GET /orders/:id")).toMatchObject([{ attributes }]);
});
