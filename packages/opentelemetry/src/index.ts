export { DefaultOpenTelemetryFactory } from "./factory";
export { OpenTelemetryCounters } from "./metrics/opentelemetry-counters";
export { OpenTelemetryTracer } from "./traces/opentelemetry-tracer";
