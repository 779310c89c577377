import { get } from "node:http";
import { request } from "test-support/http";
import { until } from "test-support/probes";
import { describeWithPrometheus, objectionsTo, startPrometheus } from "test-support/prometheus";
import { configOf, LOOPBACK, own, PASSWORD, runShop, standard, startShop, SWEEP } from "./shop";

const counters = (settings) => standard("counters", "prometheus", settings);
const METRICS = standard("metrics-controller", "prometheus");
const DATABASE = own("database").descriptor;

const samplesOf = async (shop, name) =>
  (await shop.send("/metrics")).body
    .split("\n")
    .flatMap((line) => (line.startsWith(name) ? line.slice(name.length) : []));

describeWithPrometheus("a real Prometheus", () => {
  test("scrapes a service and answers queries, and promtool has no objection", async () => {
    const shop = await startShop(configOf([counters(), METRICS, SWEEP]));
    for (const path of ["/orders/1", "/orders/2", "/broken", "/nowhere"]) await shop.send(path);
    await shop.printed("Swept");
    const query = await startPrometheus(shop.urls[0]);

    const requests = 'sum by (method, route, status) (http_request_duration_seconds_count{route!="/metrics"})';
    expect(new Set(await query(requests))).toEqual(
      new Set([
        { method: "GET", route: "/orders/:id", status: "200", value: 2 },
        { method: "GET", route: "/broken", status: "500", value: 1 },
        { method: "other", route: "unmatched", status: "404", value: 1 },
      ]),
    );
    expect(await query("orders_found_total")).toMatchObject([{ password: "***", store: "***", value: 2 }]);
    expect(await query('orders_find_seconds_bucket{le="+Inf"}')).toMatchObject([{ value: 2 }]);
    expect(await query("mortise_job_failures_total")).toMatchObject([{ job: "shop", name: "sweep", value: 1 }]);
    expect(await query("mortise_job_runs_total >= 2 and mortise_job_duration_seconds_count >= 1")).toHaveLength(1);
    expect(await query(`mortise_component_open_seconds{component="${DATABASE}"} > 0`)).toHaveLength(1);
    expect(await query("nodejs_heap_size_used_bytes > 0")).toHaveLength(1);

    const { body, headers } = await shop.send("/metrics");
    expect([objectionsTo(body), body.includes(PASSWORD)]).toEqual(["", false]);
    expect(headers["content-type"]).toMatch(/^text\/plain; version=0\.0\.4/);
  });

  test("scrapes an application whose registry is in OpenMetrics format, and has a gauge that never ends", async () => {
    const config = configOf([counters({ options: { collect_timeout: 200 } }), METRICS]);
    const shop = await startShop(config, { OWN_METRICS: "1" });
    await shop.send("/orders/1");
    const query = await startPrometheus(shop.urls[0]);
    for (const name of ["pay_total", "orders_found_total", "orders_find_seconds_count"])
      expect(await query(name)).toMatchObject([{ value: 1 }]);
    expect(await query("process_cpu_seconds_total > 0")).toHaveLength(1);
    expect((await shop.send("/metrics")).headers["content-type"]).toMatch(/^application\/openmetrics-text/);
    expect([(await shop.stop()).code, shop.count("stuck cannot be collected")]).toEqual([0, 1]);
  });
});

test("no path, method or header of a client's makes a new series", async () => {
  const shop = await startShop(configOf([counters(), METRICS]));
  const methods = ["GET", "PUT", "PURGE", "MKCOL", "SEARCH"];
  for (const [id, method] of methods.entries()) {
    await shop.send(`/orders/${id}?page=${id}`, { headers: { host: `h${id}`, trace_id: `t${id}` } });
    await shop.send(`/missing/${id}`, { method });
    await shop.send(`/orders/%E0${id}`);
  }
  const leaving = get(`${shop.urls[0]}/slow`).on("error", () => {});
  await shop.printed("The handler waits");
  leaving.destroy();

  const requests = async () =>
    (await samplesOf(shop, "http_request_duration_seconds_count")).filter((line) => !line.includes("/metrics"));
  await until(async () => (await requests()).length >= 4);
  expect(await requests()).toEqual([
    '{method="GET",route="/orders/:id",status="200"} 5',
    '{method="other",route="unmatched",status="404"} 5',
    '{method="other",route="unmatched",status="400"} 5',
    '{method="GET",route="/slow",status="aborted"} 1',
  ]);
});

test("values survive reloads, also one that replaces the counters, and nothing is counted twice", async () => {
  const shop = await startShop(configOf([counters(), METRICS]));
  const changes = [
    configOf([counters(), METRICS], { database: { version: 2 } }),
    configOf([counters({ options: { max_series: 50 } }), METRICS]),
    configOf([counters({ lifecycle: { open_timeout: 30_000 } }), METRICS]),
    configOf([counters(), METRICS], { database: { fails: true } }),
  ];
  const results = [];
  for (const config of changes) {
    results.push((await shop.reload(config)).body);
    await shop.send("/orders/1");
  }
  expect([results[1].reconfigured, results[2].replaced]).toEqual([
    [counters().descriptor],
    expect.arrayContaining([counters().descriptor]),
  ]);
  expect(await samplesOf(shop, "orders_find_seconds_count")).toEqual([" 4"]);
  expect(await samplesOf(shop, 'http_request_duration_seconds_count{method="GET",route="/orders/:id"')).toEqual([
    ',status="200"} 4',
  ]);
  expect(await samplesOf(shop, "mortise_reloads_total")).toEqual(['{outcome="success"} 3', '{outcome="failure"} 1']);
  expect(await samplesOf(shop, `mortise_component_close_seconds{component="${DATABASE}"}`)).toHaveLength(1);
});

test("a restart is counted under the component that broke", async () => {
  const shop = await startShop(configOf([counters(), METRICS], { database: { lifecycle: { on_failure: "restart" } } }));
  await shop.send("/break", { method: "POST" });
  await shop.printed("Restarted");
  expect(await samplesOf(shop, "mortise_restarts_total")).toEqual([`{component="${DATABASE}",outcome="success"} 1`]);
});

test("a reload can add the metrics to a running endpoint, which it keeps", async () => {
  const shop = await startShop(configOf([]));
  const { body } = await shop.reload(configOf([counters(), METRICS]));
  await shop.send("/orders/1");
  expect(body.kept).toContain(standard("endpoint", "http").descriptor);
  expect(await samplesOf(shop, "http_request_duration_seconds_count")).toEqual([
    '{method="GET",route="/orders/:id",status="200"} 1',
  ]);
});

test("the entries of a Pip.Services config load, and serve on their own port, past the plugins", async () => {
  const pipEntries = [
    counters({ level: "info", interval: 30_000, push_enabled: false }),
    standard("metrics-service", "prometheus", { connection: { protocol: "http", ...LOOPBACK } }),
  ];
  const shop = await startShop(configOf([...pipEntries, own("auth")]));
  const onSharedPort = await shop.send("/metrics");
  const onOwnPort = await request(`${shop.urls[1]}/metrics`);
  expect([onSharedPort.status, onOwnPort.status]).toEqual([401, 200]);
  expect(onOwnPort.body).toContain('route="unmatched",status="401"} 1');
  expect(shop.lines().filter(({ level }) => level >= 40)).toMatchObject([
    { msg: expect.stringContaining("can be deleted: level, interval") },
  ]);
});

test.each([
  [
    { connection: LOOPBACK, dependencies: { endpoint: "*:endpoint:*:*:*" } },
    "either connection or dependencies.endpoint",
  ],
  [{ dependencies: { "prometheus-counters": "*:logger:*:*:*" } }, "not Mortise's Prometheus counters"],
])("--check refuses a controller with %j", async (settings, message) => {
  const check = runShop(configOf([counters(), { ...METRICS, ...settings }]), {}, "--check");
  expect(await check.ended).toMatchObject({ code: 1, stderr: expect.stringContaining(message) });
});
