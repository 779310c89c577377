import { ConfigParams } from "@mortise/commons";
import { Counter, Gauge, register, Registry } from "prom-client";
import { captureConsole } from "test-support/console";
import { PrometheusCounters } from "./prometheus-counters";

const printed = captureConsole();

function countersOf(options = {}) {
  const counters = new PrometheusCounters();
  counters.configure(ConfigParams.fromValue({ options: { default_metrics: false, ...options } }));
  const samples = async () => (await counters.getMetrics()).match(/^\w.*/gm);
  return { counters, samples };
}

afterEach(() => {
  register.clear();
  register.setContentType(Registry.PROMETHEUS_CONTENT_TYPE);
});

test("a metric whose collect does not end is left out, is not asked again, and returns once it has ended", async () => {
  const { counters, samples } = countersOf({ collect_timeout: 20 });
  const { promise, release } = stall();
  const collect = jest.fn(() => promise);
  new Gauge({ name: "depth", help: "-", collect });
  counters.incrementOne("orders");
  for (let scrape = 0; scrape < 3; scrape++) expect(await samples()).toEqual(["orders_total 1"]);
  expect(collect).toHaveBeenCalledTimes(1);
  expect(printed.err).toEqual([expect.stringMatching(/depth cannot be collected.*collect_timeout/)]);
  release();
  await new Promise(setImmediate);
  expect(await samples()).toEqual(["depth 0", "orders_total 1"]);
}, 3000);

function stall() {
  let release;
  return { promise: new Promise((resolve) => (release = resolve)), release };
}

test.each(["increment", "last", "stats", "endTiming"])("%s keeps apart label sets that read alike", async (method) => {
  const { counters, samples } = countersOf();
  counters[method]("x", 1, { a: "1,b:2", b: "3" });
  counters[method]("x", 1, { a: "1", b: "2,b:3" });
  const labels = (await samples()).map((line) => /a=".*?",b=".*?"/.exec(line)[0]);
  expect([...new Set(labels)]).toEqual(['a="1,b:2",b="3"', 'a="1",b="2,b:3"']);
});

test("a registry in OpenMetrics format makes the whole scrape that, before and after it has printed itself", async () => {
  register.setContentType(Registry.OPENMETRICS_CONTENT_TYPE);
  new Counter({ name: "pay_total", help: "-", enableExemplars: true }).inc({ exemplarLabels: { trace_id: "t" } });
  new Counter({ name: "refunds", help: "-" }).inc();
  const { counters } = countersOf();
  for (const name of ["orders", "refunds"]) counters.increment(name, 5);
  const expected = [
    ...["# HELP pay -", "# TYPE pay counter", expect.stringMatching(/^pay_total 1 # \{trace_id="t"\} 1 [\d.]+$/)],
    ...["# HELP refunds -", "# TYPE refunds counter", "refunds_total 1"],
    ...['# HELP orders The increment counter \\"orders\\".', "# TYPE orders counter", "orders_total 5", "# EOF", ""],
  ];
  expect((await counters.getMetrics()).split("\n")).toEqual(expected);
  await register.metrics();
  expect((await counters.getMetrics()).split("\n")).toEqual(expected);
});
