import { ConfigParams } from "@mortise/container";
import { DefaultOpenTelemetryFactory } from "@mortise/opentelemetry";
import { DefaultPrometheusFactory } from "@mortise/prometheus";
import { metrics } from "@opentelemetry/api";
import { MeterProvider, MetricReader } from "@opentelemetry/sdk-metrics";
import { captureConsole } from "test-support/console";
import { until } from "test-support/probes";
import { entriesWith, POOL, shop } from "./shop";

captureConsole();

class AskedReader extends MetricReader {
  async onForceFlush() {}
  async onShutdown() {}
}

test("Prometheus and OpenTelemetry get the last health result, and start no check", async () => {
  const [reader, { container, database }] = [new AskedReader(), shop()];
  metrics.setGlobalMeterProvider(new MeterProvider({ readers: [reader] }));
  const counters = ["prometheus", "opentelemetry"].map((kind) => ({
    descriptor: `pip-services:counters:${kind}:default:1.0`,
  }));
  container.use(new DefaultPrometheusFactory(), new DefaultOpenTelemetryFactory());
  container.configure(ConfigParams.fromValue([...entriesWith(), ...counters]));
  await container.open();

  const probe = () => container.get("*:endpoint:*:*:*").inject("/readyz");
  async function gauges() {
    const scraped = await container.get("*:counters:prometheus:*:*").getMetrics();
    const exported = (await reader.collect()).resourceMetrics.scopeMetrics.flatMap((scope) => scope.metrics);
    const points = exported.find(({ descriptor }) => descriptor.name === "mortise.component.healthy")?.dataPoints ?? [];
    const [, value] = scraped.split(`mortise_component_healthy{component="${POOL}"} `);
    return [value?.[0], points.find(({ attributes }) => attributes.component === POOL)?.value];
  }

  try {
    expect(await gauges()).toEqual([undefined, undefined]);
    await probe();
    database.error = "refused";
    expect([await gauges(), database.checks]).toEqual([["1", 1], 1]);
    await probe();
    expect(await gauges()).toEqual(["0", 0]);
    database.error = null;
    await probe();
    database.error = "refused";
    container.get(POOL).fail(new Error("lost"));
    await until(() => container.describe().waitingFor.length > 0);
    expect(await gauges()).toEqual(["0", 0]);
  } finally {
    await container.close();
    metrics.disable();
  }
});
