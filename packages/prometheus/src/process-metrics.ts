import { collectDefaultMetrics, Registry } from "prom-client";

/** Gauges that are named as counters, which promtool refuses. Each is the sum of the metric without `_total`. */
const MISNAMED = ["nodejs_active_handles_total", "nodejs_active_requests_total", "nodejs_active_resources_total"];

let registry: Registry | null = null;

/** Node's default metrics. A process has one set, since prom-client cannot stop the monitors that it starts for them. */
export function processMetrics(): Registry {
  if (registry) return registry;
  registry = new Registry();
  collectDefaultMetrics({ register: registry });
  for (const name of MISNAMED) registry.removeSingleMetric(name);
  return registry;
}
