import { StandardFactory } from "@mortise/components";
import { PrometheusMetricsController } from "./metrics-controller";
import { PrometheusCounters } from "./prometheus-counters";

/** Creates `counters:prometheus`, and the controller that serves them. */
export class DefaultPrometheusFactory extends StandardFactory {
  constructor() {
    super();
    this.registerKinds("counters", { prometheus: PrometheusCounters });
    for (const type of ["metrics-controller", "metrics-service"])
      this.registerKinds(type, { prometheus: PrometheusMetricsController });
  }
}
