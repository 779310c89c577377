import type { ServiceObservers } from "@mortise/observability";
import type { ObservableGauge, ObservableResult } from "@opentelemetry/api";
import { sdkMeter } from "../sdk";

/** Each component's last health result, read at each export. It starts no check. */
export class HealthGauge {
  readonly #observers: ServiceObservers;
  #gauge: ObservableGauge | null = null;

  constructor(observers: ServiceObservers) {
    this.#observers = observers;
  }

  /** With no SDK it does nothing, and may be called again. */
  start(): void {
    if (this.#gauge) return;
    const description = "1 if the component passed its last health check, and 0 if it failed or is broken.";
    this.#gauge = sdkMeter()?.createObservableGauge("mortise.component.healthy", { description }) ?? null;
    this.#gauge?.addCallback(this.#observe);
  }

  /** The SDK outlives a service, and must not keep it alive. */
  stop(): void {
    this.#gauge?.removeCallback(this.#observe);
    this.#gauge = null;
  }

  readonly #observe = (result: ObservableResult): void => {
    const { service, redact } = this.#observers;
    for (const [name, isHealthy] of service?.lastHealth?.() ?? [])
      result.observe(Number(isHealthy), { component: redact(name) });
  };
}
