import type { LifecycleEvent } from "@mortise/components";
import {
  type CounterLabels,
  type IServiceObserver,
  maskLabels,
  type ObservedRequest,
  type ServiceObservers,
  type WorkSpan,
} from "@mortise/observability";
import { ROOT_CONTEXT } from "@opentelemetry/api";
import { sdkTracer } from "../sdk";
import { requestSpan } from "./request-span";
import { recordFailure, workSpanOf } from "./spans";
import { TransitionSpans } from "./transition-spans";

/** Makes the spans that no component asks for: those of requests, jobs, starts, reloads and restarts. */
export class ServiceTracing implements IServiceObserver {
  readonly #observers: ServiceObservers;
  readonly #transition = new TransitionSpans();
  readonly #linkedAt = performance.now();

  constructor(observers: ServiceObservers) {
    this.#observers = observers;
  }

  onEvent(event: LifecycleEvent): void {
    const { service, redact } = this.#observers;
    const { phase, component, duration, error } = event;
    if (phase === "start" || phase === "reload" || phase === "restart") {
      const [tracer, name] = [sdkTracer(), component === null ? phase : `${phase} ${component}`];
      this.#transition.conclude(tracer, name, duration, error, redact);
      if (phase === "start" && tracer === null) service?.log?.(null, "No OpenTelemetry SDK is registered for traces");
    } else if (service?.phase === "reloading" || service?.started === false) this.#transition.note(event);
  }

  /** The event of a failed start comes after the rollback, too late for the span to be exported. */
  concludeFailedStart(): void {
    const { service, redact } = this.#observers;
    if (service?.phase !== "stopping" || service.started) return;
    const error = this.#transition.firstError ?? "the start did not get to its end";
    this.#transition.conclude(sdkTracer(), "start", performance.now() - this.#linkedAt, error, redact);
  }

  traceRequest(request: ObservedRequest): WorkSpan | null {
    const tracer = sdkTracer();
    return tracer && requestSpan(tracer, request, this.#observers.redact);
  }

  traceWork(name: string, attributes: CounterLabels): WorkSpan | null {
    const { redact } = this.#observers;
    const span = sdkTracer()?.startSpan(redact(name), { attributes: maskLabels(attributes, redact) }, ROOT_CONTEXT);
    if (span === undefined) return null;
    return workSpanOf(span, ROOT_CONTEXT, (error) => {
      if (error !== null) recordFailure(span, error, redact);
      span.end();
    });
  }
}
