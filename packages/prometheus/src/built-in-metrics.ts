import type { LifecycleEvent } from "@mortise/components";
import {
  countLifecycleEvent,
  type ICounters,
  type IServiceObserver,
  type ObservedRequest,
} from "@mortise/observability";
import type { MetricStore } from "./metric-store";

/** Measures a service's requests and lifecycle. */
export class BuiltInMetrics implements IServiceObserver {
  readonly #counters: ICounters;

  /** The counters record in the store. */
  constructor(
    readonly store: MetricStore,
    counters: ICounters,
  ) {
    this.#counters = counters;
  }

  onEvent(event: LifecycleEvent): void {
    countLifecycleEvent(this.#counters, event);
  }

  measureRequest(): (request: ObservedRequest) => void {
    return this.#recordRequest;
  }

  /** With no route, the method is the client's own choice, and so is no label. */
  readonly #recordRequest = ({ method, route, status, duration }: ObservedRequest): void => {
    const labels = { method: route ? method : "other", route: route ?? "unmatched", status: status ?? "aborted" };
    this.store.record("timing", "http.request.duration", duration / 1000, labels);
  };
}
