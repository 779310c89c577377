import { configOf, LOOPBACK, runShop, standard } from "./shop";

test("--timings prints its chart on stderr after the start, and leaves stdout to the logs", async () => {
  const shop = runShop(configOf([], { database: { waits: true } }), {}, "--timings");
  await shop.printed("The database waits");
  await new Promise((resolve) => setTimeout(resolve, 300));
  shop.child.kill("SIGUSR2");
  await shop.printed("quicker steps");
  const { stderr } = await shop.stop();
  expect(stderr).toMatch(/^open shop:database:default:default +\| *#+ *\| +[\d.]+ m?s$/m);
  expect(stderr.split("\n").filter((line) => line.length > 80)).toEqual([]);
  expect(shop.lines().at(-1).msg).toMatch(/^Stopped shop/);
});

test("--check --strict has nothing to say of any key of the telemetry", async () => {
  const flush = { options: { flush_timeout: "1s" } };
  const limits = { buckets: ["1ms", "1s"], max_series: 9, max_metrics: 9, default_metrics: false };
  const entries = [
    standard("counters", "prometheus", { options: limits, push_enabled: false }),
    standard("metrics-controller", "prometheus", { route: "m", base_route: "v1", connection: LOOPBACK }),
    standard("tracer", "opentelemetry", flush),
    standard("counters", "opentelemetry", flush),
  ];
  const check = (config) => runShop(configOf(config), {}, "--check", "--strict").ended;
  expect(await check(entries)).toMatchObject({ code: 0, stderr: "" });
  const { stderr } = await check([standard("counters", "prometheus", { options: { max_serie: 9 } })]);
  expect(stderr).toContain('Did you mean "options.max_series"?');
});
