import type { ServiceObservers } from "@mortise/observability";
import { Gauge } from "prom-client";

/** It is filled at each scrape, so that a component which has gone leaves no series behind. It starts no check. */
export function healthGauge(observersOf: () => ServiceObservers): Gauge {
  return new Gauge({
    name: "mortise_component_healthy",
    help: "1 if the component passed its last health check, and 0 if it failed or is broken.",
    labelNames: ["component"],
    registers: [],
    collect() {
      const { service, redact } = observersOf();
      this.reset();
      for (const [name, isHealthy] of service?.lastHealth?.() ?? [])
        this.set({ component: redact(name) }, Number(isHealthy));
    },
  });
}
