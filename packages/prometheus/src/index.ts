export { DefaultPrometheusFactory } from "./factory";
export { PrometheusMetricsController } from "./metrics-controller";
export { PrometheusCounters } from "./prometheus-counters";
