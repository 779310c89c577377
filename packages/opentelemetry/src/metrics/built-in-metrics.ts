import type { LifecycleEvent } from "@mortise/components";
import {
  countLifecycleEvent,
  type ICounters,
  type IServiceObserver,
  type ObservedRequest,
} from "@mortise/observability";
import { context as scopes } from "@opentelemetry/api";
import { boundedAttributesOf, instrumentationIn } from "../http-conventions";
import { sdkMeter } from "../sdk";
import { type Instrument, instrumentOf } from "./instruments";

/** Measures a service's requests and lifecycle. */
export class BuiltInMetrics implements IServiceObserver {
  readonly #counters: ICounters;
  #recordRequest: ((request: ObservedRequest) => void) | null = null;

  constructor(counters: ICounters) {
    this.#counters = counters;
  }

  onEvent(event: LifecycleEvent): void {
    countLifecycleEvent(this.#counters, event);
  }

  /** The HTTP instrumentation records the same metric, so its requests are left to it. */
  measureRequest(): ((request: ObservedRequest) => void) | null {
    this.#recordRequest ??= requestRecorder();
    return this.#recordRequest && instrumentationIn(scopes.active()) === null ? this.#recordRequest : null;
  }
}

function requestRecorder(): ((request: ObservedRequest) => void) | null {
  const meter = sdkMeter();
  const record: Instrument | null = meter && instrumentOf(meter, "timing", "http.server.request.duration");
  return record && ((request) => record(request.duration / 1000, boundedAttributesOf(request)));
}
