import fc from "fast-check";
import { labelName, metricName } from "./names";

const KINDS = ["increment", "timing", "stats", "last", "timestamp"];
const anyName = fc.oneof(fc.string({ unit: "binary" }), fc.stringMatching(/^[\w.]{0,8}(total|count|sum|seconds)?$/));

test.each([
  ["orders.create.call_count", "increment", "orders_create_call_count_total"],
  ["orders_total", "increment", "orders_total"],
  ["orders.create.exec_time", "timing", "orders_create_exec_time_seconds"],
  ["parseHTTPBody", "timing", "parse_http_body_seconds"],
  ["queue.count", "last", "queue_count_value"],
  ["2fa: codes/sent", "stats", "_2fa_codes_sent"],
  ["last.backup", "timestamp", "last_backup_timestamp_seconds"],
  ["…", "last", "unnamed"],
])("%s, for %s, is %s", (name, kind, exposed) => {
  expect(metricName(name, kind)).toBe(exposed);
});

test("any text gives a valid name, which maps to itself, and ends as a counter's only if it is one", () => {
  fc.assert(
    fc.property(anyName, fc.constantFrom(...KINDS), (name, kind) => {
      const exposed = metricName(name, kind);
      expect(exposed).toMatch(/^(?!__)[a-z_][a-z\d_]*$/);
      expect(metricName(exposed, kind)).toBe(exposed);
      expect(/_(total|count|sum|bucket)$/.exec(exposed)?.[1]).toBe(kind === "increment" ? "total" : undefined);
    }),
  );
});

test("any text gives a valid label that Prometheus does not reserve", () => {
  fc.assert(
    fc.property(fc.oneof(anyName, fc.constantFrom("le", "LE", "quantile", "__name__")), (name) => {
      expect(labelName(name)).toMatch(/^(?!__|le$|quantile$)[a-z_][a-z\d_]*$/);
    }),
  );
});
