import { ConfigParams } from "@mortise/commons";
import { Descriptor, References } from "@mortise/components";
import { CompositeCounters, Logger } from "@mortise/observability";
import fc from "fast-check";
import { Counter, Gauge, Histogram, register, Registry } from "prom-client";
import { describeWithPrometheus, objectionsTo } from "test-support/prometheus";
import { PrometheusCounters } from "./prometheus-counters";

/** Counters behind a composite, as a component has them. */
function countersOf(options = {}) {
  const warnings = [];
  const logger = Object.assign(new Logger(), { write: (...record) => warnings.push(record[3]) });
  const prometheus = new PrometheusCounters();
  const references = References.fromTuples(
    ...[new Descriptor("a", "logger", "b", "c", "1"), logger],
    ...[new Descriptor("a", "counters", "b", "c", "1"), prometheus],
  );
  prometheus.configure(ConfigParams.fromValue({ options: { default_metrics: false, ...options } }));
  prometheus.setReferences(references);
  const samples = async () => (await prometheus.getMetrics()).split("\n").filter((line) => /^\w/.test(line));
  return { counters: new CompositeCounters(references), prometheus, samples, warnings };
}

afterEach(() => register.clear());

test("each kind of measurement becomes its type of metric, with times in seconds", async () => {
  const { counters, prometheus, samples, warnings } = countersOf({ buckets: "100ms,1s" });
  counters.incrementOne("orders", { paid: true });
  counters.increment("orders", 2, { paid: "true" });
  counters.endTiming("save", 250);
  counters.last("queue", 7);
  for (const size of [4, 10, 1]) counters.stats("basket", size);
  counters.timestamp("backup", new Date(1500));
  expect(await samples()).toEqual([
    'orders_total{paid="true"} 3',
    ...['save_seconds_bucket{le="0.1"} 0', 'save_seconds_bucket{le="1"} 1', 'save_seconds_bucket{le="+Inf"} 1'],
    ...["save_seconds_sum 0.25", "save_seconds_count 1", "queue 7"],
    ...['basket{quantile="0"} 1', 'basket{quantile="1"} 10', "basket_sum 15", "basket_count 3"],
    "backup_timestamp_seconds 1.5",
  ]);
  const types = (await prometheus.getMetrics()).match(/(?<=^# TYPE \w+ ).*/gm);
  expect([types, warnings]).toEqual([["counter", "histogram", "gauge", "summary", "gauge"], []]);
});

test("a histogram has the samples that prom-client's own has for the same values", async () => {
  const times = fc.array(fc.oneof(fc.nat(2000), fc.constantFrom(5, 100, 1000)), { minLength: 1 });
  await fc.assert(
    fc.asyncProperty(times, async (values) => {
      const { counters, samples } = countersOf({ buckets: "5ms,100ms,1s" });
      const registry = new Registry();
      const own = new Histogram({ name: "save_seconds", help: "-", buckets: [0.005, 0.1, 1], registers: [registry] });
      for (const value of values) counters.endTiming("save", value);
      for (const value of values) own.observe(value / 1000);
      expect(await samples()).toEqual((await registry.metrics()).match(/^\w.*/gm));
    }),
  );
});

test("labels that differ only in a secret share a series", async () => {
  const { counters, samples } = countersOf();
  for (const token of ["a", "b"]) counters.endTiming("login", 1, { token });
  expect((await samples()).filter((line) => line.includes("_count"))).toEqual(['login_seconds_count{token="***"} 2']);
});

test("labels that are equal once masked or cut count as one series towards the limit", async () => {
  const { counters, samples, warnings } = countersOf({ max_series: 2 });
  for (const token of "abcde") counters.incrementOne("logins", { token, by: "form" });
  for (const by of ["key", "other"]) counters.incrementOne("logins", { token: "f", by });
  expect(await samples()).toEqual([
    'logins_total{token="***",by="form"} 5',
    'logins_total{token="***",by="key"} 1',
    'logins_total{token="_overflow",by="_overflow"} 1',
  ]);
  expect(warnings).toHaveLength(1);
});

test("labels that UTF-8 cannot tell apart share a series", async () => {
  const { counters, samples } = countersOf();
  for (const text of ["\ud83d", "\ud83e"]) counters.incrementOne("notes", { text });
  expect(await samples()).toEqual(['notes_total{text="\ufffd"} 2']);
});

test("a metric of the application's that cannot be collected is left out of the scrape, with one warning", async () => {
  const { counters, samples, warnings } = countersOf();
  new Gauge({ name: "pool", help: "Pool", collect: () => Promise.reject(new Error("pg://u:hunter2@db is down")) });
  counters.incrementOne("orders");
  await samples();
  expect(await samples()).toEqual(["orders_total 1"]);
  expect(warnings).toEqual([expect.stringMatching(/pool cannot be collected.*u:\*\*\*@db is down/)]);
});

test("a timing keeps the labels that it began with", async () => {
  const { counters, samples } = countersOf();
  counters.beginTiming("save", { table: "orders" }).endTiming();
  expect(await samples()).toContain('save_seconds_count{table="orders"} 1');
});

test.each([
  ["a name that collides", (one) => one.incrementOne("a_b"), '"a.b" and "a_b" are both a_b_total'],
  ["another type", (one) => one.last("a.b", 5), '"a.b" is used for both increment and last'],
  ["a negative increment", (one) => one.increment("a.b", -1), "not a finite number, 0 or more"],
  ["a value that is no number", (one) => one.stats("c", NaN), '"c" got a value that is not a finite number'],
  ["a time that is no date", (one) => one.timestamp("c", null), '"c" got a value that is not a date'],
  ["no name", (one) => one.incrementOne(null), "a counter needs a name"],
  ["a label that cannot be printed", (one) => one.last("c", 1, { a: Object.create(null) }), "cannot be recorded"],
])("%s is left out, with one warning", async (_case, measure, warning) => {
  const { counters, samples, warnings } = countersOf();
  counters.incrementOne("a.b");
  for (let times = 0; times < 3; times++) measure(counters);
  expect([await samples(), warnings]).toEqual([["a_b_total 1"], [expect.stringContaining(warning)]]);
});

test("a label that the first use did not have is left out, and one that is missing is empty", async () => {
  const { counters, samples, warnings } = countersOf();
  counters.incrementOne("orders", { shop: "a" });
  counters.incrementOne("orders", { shop: "a", user: "ada" });
  counters.incrementOne("orders");
  expect(await samples()).toEqual(['orders_total{shop="a"} 2', 'orders_total{shop=""} 1']);
  expect(warnings).toEqual([expect.stringContaining('"orders" has the labels ["shop"]')]);
});

test("series past the limit share one, and names past the limit are left out", async () => {
  const { counters, samples, warnings } = countersOf({ max_series: 2, max_metrics: 1 });
  for (const user of ["a", "b", "c", "d", "e", "a"]) counters.incrementOne("visits", { user });
  for (const name of ["x", "y"]) counters.incrementOne(name);
  expect(await samples()).toEqual(['a"} 2', 'b"} 1', '_overflow"} 3'].map((end) => `visits_total{user="${end}`));
  expect(warnings).toEqual([expect.stringContaining("max_series (2)"), expect.stringContaining("max_metrics (1)")]);
});

test("a label's value is masked, escaped and cut", async () => {
  const { counters, samples } = countersOf();
  const labels = { uri: "pg://u:hunter2@db", apiKey: "hunter2", text: 'a"} 1\nb\\', long: "x".repeat(999) };
  counters.incrementOne("calls", labels);
  expect(await samples()).toEqual([
    `calls_total{uri="pg://u:***@db",api_key="***",text="a\\"} 1\\nb\\\\",long="${"x".repeat(200)}"} 1`,
  ]);
});

test("the application's own metrics are served too, and win over a counter of their name", async () => {
  const { counters, samples, warnings } = countersOf();
  new Counter({ name: "orders_total", help: "Orders" }).inc(5);
  counters.incrementOne("orders");
  expect([await samples(), warnings]).toEqual([["orders_total 5"], [expect.stringContaining("orders_total")]]);
});

test.each([
  [{ push_enabled: true }, "push_enabled: expected false, since metrics are scraped"],
  [{ connection: { host: "gateway" } }, "connection: expected no Pushgateway"],
  [{ options: { buckets: ["1s", "5ms"] } }, "options.buckets: expected durations in ascending order"],
  [{ options: { max_series: 0 } }, "options.max_series: expected a whole number, 1 or more"],
])("%j is refused", (settings, message) => {
  expect(() => new PrometheusCounters().configure(ConfigParams.fromValue(settings))).toThrow(message);
});

describeWithPrometheus("promtool", () => {
  test("parses whatever names and labels are given, and finds no series twice", async () => {
    const { counters, prometheus, samples } = countersOf();
    const text = fc.oneof(fc.string({ unit: "grapheme" }), fc.string({ unit: "binary-ascii" }));
    const key = fc.oneof(text, fc.constantFrom("le", "quantile", "constructor", "__proto__", "__name__"));
    const method = fc.constantFrom("increment", "endTiming", "stats", "last");
    for (const [call, name, labels] of fc.sample(fc.tuple(method, text, fc.dictionary(key, text, { maxKeys: 3 })), 300))
      counters[call](name, 1, labels);
    const series = (await samples()).map((line) => line.replace(/ \S+$/, ""));
    expect([series.length > 300, new Set(series).size]).toEqual([true, series.length]);
    // Exit 3 is advice on style, such as a random name that has a unit in it. Exit 1 is text that it cannot parse.
    expect(objectionsTo(await prometheus.getMetrics())).toMatch(/^$|^exit 3/);
    expect(objectionsTo('a{b="\\x"} 1\n')).toMatch(/^exit 1/);
  });
});
