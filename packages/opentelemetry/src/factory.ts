import { StandardFactory } from "@mortise/components";
import { OpenTelemetryCounters } from "./metrics/opentelemetry-counters";
import { OpenTelemetryTracer } from "./traces/opentelemetry-tracer";

/** Creates `tracer:opentelemetry` and `counters:opentelemetry`. */
export class DefaultOpenTelemetryFactory extends StandardFactory {
  constructor() {
    super();
    this.registerKinds("tracer", { opentelemetry: OpenTelemetryTracer });
    this.registerKinds("counters", { opentelemetry: OpenTelemetryCounters });
  }
}
